use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::ops::Range;

use crate::kit::message::{Locator, describe, excerpt};
use crate::{Limit, Position, Step};

/// Why a literal could not be read or written, and where.
///
/// It is one word in size. `Display` gives the line and column, the path, the cause and the hint on
/// one line.
///
/// ```
/// let error = lit_common::Source::decode(b"1\n\xFF").unwrap_err();
/// assert_eq!(
///     error.to_string(),
///     "line 2, column 1: expected UTF-8 or UTF-16 text, but found the byte 0xFF \
///      (`ÿ` in Windows-1252) (hint: save the file as UTF-8)"
/// );
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    cause: Cause,
    span: Option<Range<usize>>,
    enclosing: Option<(Range<usize>, &'static str)>,
    hint: Option<Cow<'static, str>>,
    position: Option<Position>,
    path: String,
    /// The same path whole, the innermost step first.
    steps: Vec<Step<'static>>,
    /// The length of the text that the spans count in, if that may be the tail of a longer one.
    tail_len: Option<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Cause {
    Mismatch { expected: Cow<'static, str>, found: Cow<'static, str> },
    Message(Cow<'static, str>),
}

/// The class of an [`Error`]. Match on this, since the wording of a message may change.
///
/// ```
/// use lit_common::{ErrorKind, Source};
///
/// let bytes = b"caf\xE9";
/// let source = match Source::decode(bytes) {
///     Err(error) if error.kind() == ErrorKind::Encoding => Source::decode_lossy(bytes)?,
///     other => other?,
/// };
/// assert_eq!(source.text(), "caf\x1A");
/// # Ok::<(), lit_common::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text ended early: more of it could make it valid.
    UnexpectedEnd,
    /// The text breaks the grammar.
    Syntax,
    /// A number is ill-formed.
    Number,
    /// An escape in a string is ill-formed.
    Escape,
    /// The bytes are not text, or a character is outside the language's set.
    Encoding,
    /// A well-formed number is outside the range allowed, such as an integer beyond Quill's 64 bits.
    OutOfRange,
    /// A key or name is given twice where the language forbids it.
    Duplicate,
    /// A name is not defined.
    UnknownName,
    /// A value has the wrong type, such as a string where a number is needed.
    Type,
    /// An expression has no value.
    Evaluation,
    /// The language has this construct, but the crate does not.
    Unsupported,
    /// The language has no literal for the value.
    Unrepresentable,
    /// Jelly's dictionary is missing or is not the right file.
    Dictionary,
    /// The input passes a limit.
    Limit(Limit),
    /// A reader or a writer failed.
    Io,
}

impl Error {
    /// The class of the error.
    ///
    /// ```
    /// use lit_common::{ErrorKind, Source};
    ///
    /// assert_eq!(Source::decode(b"caf\xE9").unwrap_err().kind(), ErrorKind::Encoding);
    /// ```
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The bytes at fault, or `0..0` for an error that is not about a text.
    ///
    /// ```
    /// let bytes = b"caf\xE9 noir";
    /// let error = lit_common::Source::decode(bytes).unwrap_err();
    /// assert_eq!(&bytes[error.span()], b"\xE9");
    /// ```
    pub fn span(&self) -> Range<usize> {
        self.0.span.clone().unwrap_or_default()
    }

    /// The span of the innermost bracket or quote open at the fault, and what it opens.
    ///
    /// For the Conduct text `{a: [1 2]}` it is `Some((4..5, "array"))`.
    pub fn enclosing(&self) -> Option<(Range<usize>, &'static str)> {
        self.0.enclosing.clone()
    }

    /// The line and column where the span starts.
    ///
    /// An error from a `literal` parser has none until [`locate`](Self::locate) is called.
    ///
    /// ```
    /// let position = lit_common::Source::decode(b"1\r\ncaf\xE9").unwrap_err().position().unwrap();
    /// assert_eq!((position.line, position.column), (2, 4));
    /// ```
    pub fn position(&self) -> Option<Position> {
        self.0.position
    }

    /// The keys and indices that lead to the value at fault, if it is inside another.
    ///
    /// Reading the Conduct text `{ports: [80, -1]}` into a struct with `ports: Vec<u16>` gives
    /// `Some("ports[1]")`.
    pub fn path(&self) -> Option<&str> {
        let path = &self.0.path;
        (!path.is_empty()).then(|| path.strip_prefix('.').unwrap_or(path))
    }

    /// The cause, without the position, the path or the hint.
    ///
    /// ```
    /// let error = lit_common::Source::decode(b"\x81").unwrap_err();
    /// assert_eq!(error.message(), "expected UTF-8 or UTF-16 text, but found the byte 0x81");
    /// ```
    pub fn message(&self) -> Cow<'_, str> {
        match &self.0.cause {
            Cause::Mismatch { expected, found } => {
                format!("expected {expected}, but found {found}").into()
            }
            Cause::Message(message) => Cow::Borrowed(message),
        }
    }

    /// What should have stood at the span, if the error is about that.
    ///
    /// ```
    /// let error = lit_common::Source::decode(b"\x81").unwrap_err();
    /// assert_eq!(error.expected(), Some("UTF-8 or UTF-16 text"));
    /// ```
    pub fn expected(&self) -> Option<&str> {
        match &self.0.cause {
            Cause::Mismatch { expected, .. } => Some(expected),
            Cause::Message(_) => None,
        }
    }

    /// What stood at the span instead of what was [`expected`](Self::expected).
    ///
    /// ```
    /// let error = lit_common::Source::decode(b"\x81").unwrap_err();
    /// assert_eq!(error.found(), Some("the byte 0x81"));
    /// ```
    pub fn found(&self) -> Option<&str> {
        match &self.0.cause {
            Cause::Mismatch { found, .. } => Some(found),
            Cause::Message(_) => None,
        }
    }

    /// How to fix it, where that is known.
    ///
    /// ```
    /// let error = lit_common::Source::decode(b"caf\xE9").unwrap_err();
    /// assert_eq!(error.hint(), Some("save the file as UTF-8"));
    /// ```
    pub fn hint(&self) -> Option<&str> {
        self.0.hint.as_deref()
    }

    /// Gives a line and column to an error from a `literal` parser. `text` is the whole text that the
    /// caller's grammar read.
    ///
    /// A bare `&str` stream does not know how far it has come, so its spans count from the start of
    /// the literal; this also moves them to count in `text`.
    ///
    /// ```
    /// use winnow::{Parser, token::one_of};
    ///
    /// let text = "width =\n  ?";
    /// let mut rest = &text[10..];
    /// let error: lit_common::Error = one_of('0'..='9').parse_next(&mut rest).unwrap_err();
    /// assert_eq!((error.span(), error.position()), (0..1, None));
    ///
    /// let error = error.locate(text);
    /// assert_eq!((error.span(), error.position().unwrap().line), (10..11, 2));
    /// ```
    #[must_use]
    pub fn locate(mut self, text: &str) -> Self {
        let shift = self.0.tail_len.take().map_or(0, |len| text.len().saturating_sub(len));
        self.map_offsets(|offset| offset + shift).locate_with(&mut Locator::new(text))
    }
}

/// How the dialects build errors. Like `kit`, this is no part of the stable interface.
#[doc(hidden)]
impl Error {
    #[cold]
    fn with_cause(kind: ErrorKind, cause: Cause) -> Self {
        Self(Box::new(Details {
            kind,
            cause,
            span: None,
            enclosing: None,
            hint: None,
            position: None,
            path: String::new(),
            steps: Vec::new(),
            tail_len: None,
        }))
    }

    /// An error with no place yet.
    #[cold]
    pub fn new(kind: ErrorKind, message: impl Into<Cow<'static, str>>) -> Self {
        Self::with_cause(kind, Cause::Message(message.into()))
    }

    /// "expected X, but found Y", with no place yet.
    #[cold]
    pub fn mismatch(
        kind: ErrorKind,
        expected: impl Into<Cow<'static, str>>,
        found: impl Into<Cow<'static, str>>,
    ) -> Self {
        Self::with_cause(kind, Cause::Mismatch { expected: expected.into(), found: found.into() })
    }

    /// A failure of a reader or a writer.
    #[cfg(feature = "std")]
    #[cold]
    pub fn io(what: &str, cause: &std::io::Error) -> Self {
        Self::new(ErrorKind::Io, format!("{what}: {cause}"))
    }

    /// Says that `expected` should stand at `offset`, and names what does.
    #[cold]
    pub fn unexpected(text: &str, offset: usize, expected: impl Into<Cow<'static, str>>) -> Self {
        let found = describe(text.get(offset..).unwrap_or_default());
        let kind = if found.len == 0 { ErrorKind::UnexpectedEnd } else { ErrorKind::Syntax };
        let mut error = Self::mismatch(kind, expected, found.name).at(offset..offset + found.len);
        error.0.hint = found.hint.map(Cow::Borrowed);
        error
    }

    /// Sets the span.
    #[must_use]
    pub fn at(mut self, span: Range<usize>) -> Self {
        self.0.span = Some(span);
        self
    }

    /// Sets the span unless there is one.
    #[must_use]
    pub fn or_at(mut self, span: Range<usize>) -> Self {
        self.0.span.get_or_insert(span);
        self
    }

    /// Takes the span, the line and the column of `other`.
    #[must_use]
    pub fn at_place_of(mut self, other: &Self) -> Self {
        (self.0.span, self.0.position) = (other.0.span.clone(), other.0.position);
        self
    }

    /// Whether it has a span.
    pub fn is_placed(&self) -> bool {
        self.0.span.is_some()
    }

    /// Sets the kind, except that [`ErrorKind::UnexpectedEnd`] stays.
    #[must_use]
    pub fn of_kind(mut self, kind: ErrorKind) -> Self {
        if self.0.kind != ErrorKind::UnexpectedEnd {
            self.0.kind = kind;
        }
        self
    }

    /// Sets the hint.
    #[must_use]
    pub fn with_hint(mut self, hint: impl Into<Cow<'static, str>>) -> Self {
        self.0.hint = Some(hint.into());
        self
    }

    /// Records the open bracket or quote, unless one further in is recorded.
    #[must_use]
    pub fn inside(mut self, opening: Range<usize>, what: &'static str) -> Self {
        self.0.enclosing.get_or_insert((opening, what));
        self
    }

    /// Puts a field's name at the front of the path.
    #[must_use]
    pub fn in_field(mut self, name: &str) -> Self {
        let is_plain = name.chars().all(|c| c.is_alphanumeric() || "_$@".contains(c));
        let step = if is_plain && !name.is_empty() {
            format!(".{}", excerpt(name))
        } else {
            format!("[\"{}\"]", excerpt(name))
        };
        self.0.path.insert_str(0, &step);
        self.0.steps.push(String::from(name).into());
        self
    }

    /// Puts an item's index at the front of the path.
    #[must_use]
    pub fn in_item(mut self, index: usize) -> Self {
        self.0.path.insert_str(0, &format!("[{index}]"));
        self.0.steps.push(index.into());
        self
    }

    /// The path, from the outside in.
    pub fn steps(&self) -> impl Iterator<Item = &Step<'static>> {
        self.0.steps.iter().rev()
    }

    /// Sets the line and column from the text that `locator` walks.
    #[must_use]
    pub fn locate_with(mut self, locator: &mut Locator<'_>) -> Self {
        self.0.position = self.0.span.as_ref().map(|span| locator.position(span.start));
        self
    }

    /// Passes each end of each span through `map`.
    #[must_use]
    pub fn map_offsets(mut self, mut map: impl FnMut(usize) -> usize) -> Self {
        let Details { span, enclosing, .. } = &mut *self.0;
        for span in enclosing.iter_mut().map(|(span, _)| span).chain(span) {
            *span = map(span.start)..map(span.end);
        }
        self
    }

    /// Moves the spans from `rest` to a stream in which `rest` starts at `start`.
    pub(crate) fn embedded(mut self, start: usize, rest: &str) -> Self {
        self.0.tail_len = Some(start + rest.len());
        self.0.position = None;
        self.map_offsets(|offset| offset + start)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(Position { line, column }) = self.position() {
            write!(f, "line {line}, column {column}: ")?;
        } else if let Some(span) = &self.0.span {
            write!(f, "byte {}: ", span.start)?;
        }
        if let Some(path) = self.path() {
            write!(f, "at `{path}`: ")?;
        }
        f.write_str(&self.message())?;
        self.hint().map_or(Ok(()), |hint| write!(f, " (hint: {hint})"))
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Error({:?}, {:?}, {self})", self.kind(), self.span())
    }
}

impl core::error::Error for Error {}
