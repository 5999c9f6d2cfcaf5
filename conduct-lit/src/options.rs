use core::ops::Range;
use core::str::FromStr;

use lit_common::kit::limits::Limits;
use lit_common::kit::parse::{Input, Parsed, embed, parse_all, parse_saved, run_span};
use winnow::Parser;
use winnow::error::{FromExternalError, ParserError};

use crate::eval::Values;
use crate::types::Definitions;
use crate::{Error, Limit, Node, Scan, TextStream, Types, Value, grammar};

/// Reads a text that is one literal, with any blanks and comments around it.
///
/// ```
/// assert_eq!(conduct_lit::parse("{width: 0x10} // pixels")?["width"], 16);
/// # Ok::<(), conduct_lit::Error>(())
/// ```
pub fn parse(text: &str) -> Result<Value, Error> {
    Options::new().parse(text)
}

/// Like [`parse`], for a file as it was saved (see [`Source`](crate::Source)). Spans count in `bytes`.
///
/// ```
/// assert_eq!(conduct_lit::parse_bytes(b"\xEF\xBB\xBF42\r\n")?.as_i64(), Some(42));
/// # Ok::<(), conduct_lit::Error>(())
/// ```
pub fn parse_bytes(bytes: &[u8]) -> Result<Value, Error> {
    Options::new().parse_bytes(bytes)
}

/// A winnow parser for one literal at the front of `input`. It leaves the rest.
///
/// Wrap it in [`commit`](crate::commit) to stop `alt` at an ill-formed literal, and call
/// [`Error::locate`] for a line and column.
///
/// ```
/// let mut input = "[1, 2].length";
/// let value: Result<_, conduct_lit::Error> = conduct_lit::literal(&mut input);
/// assert_eq!((value?, input), ([1, 2].into(), ".length"));
/// # Ok::<(), conduct_lit::Error>(())
/// ```
pub fn literal<'a, I, E>(input: &mut I) -> Result<Value, E>
where
    I: TextStream<'a>,
    E: ParserError<I> + FromExternalError<I, Error>,
{
    Options::new().literal().parse_next(input)
}

/// Finds each unsigned number, string, `nil`, `true` and `false` of a program, lazily and in linear time.
///
/// ```
/// let tokens: Vec<_> = conduct_lit::scan("let x1 = -31 // 6").collect();
/// assert_eq!(tokens.len(), 1);
/// assert_eq!((tokens[0].span.clone(), &tokens[0].value), (10..12, &Ok(31.into())));
/// ```
pub fn scan(program: &str) -> Scan<'_> {
    Options::new().scan(program)
}

/// How to read: the limits.
///
/// ```
/// use conduct_lit::{ErrorKind, Limit, Options};
///
/// let error = Options::new().limit(Limit::Nesting, 1).parse("[[]]").unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Limit(Limit::Nesting));
/// ```
#[derive(Clone, Debug, Default)]
pub struct Options {
    pub(crate) limits: Limits,
}

impl Options {
    /// The defaults, which [`parse`] and the other free functions use.
    ///
    /// ```
    /// const OPTIONS: conduct_lit::Options = conduct_lit::Options::new();
    /// assert_eq!(OPTIONS.parse("0x2A")?, 42);
    /// # Ok::<(), conduct_lit::Error>(())
    /// ```
    pub const fn new() -> Self {
        Self { limits: Limits::DEFAULT }
    }

    /// Changes a limit. [`Limit::Nesting`] and [`Limit::Digits`] apply to Conduct.
    ///
    /// ```
    /// use conduct_lit::{Limit, Options};
    ///
    /// let deep = "[".repeat(150) + &"]".repeat(150);
    /// assert!(conduct_lit::parse(&deep).is_err());
    /// assert!(Options::new().limit(Limit::Nesting, 150).parse(&deep).is_ok());
    /// ```
    #[must_use]
    pub const fn limit(mut self, limit: Limit, max: usize) -> Self {
        self.limits = self.limits.with(limit, max);
        self
    }

    /// [`parse`] with these options.
    ///
    /// ```
    /// # use conduct_lit::{Limit, Options};
    /// let error = Options::new().limit(Limit::Digits, 3).parse("[123, 1234]").unwrap_err();
    /// assert_eq!(error.span(), 6..10);
    /// ```
    pub fn parse(&self, text: &str) -> Result<Value, Error> {
        self.value_at(text, 0..text.len(), grammar::document)
    }

    /// [`parse_bytes`] with these options.
    ///
    /// ```
    /// # use conduct_lit::{Limit, Options};
    /// let options = Options::new().limit(Limit::Digits, 3);
    /// assert_eq!(options.parse_bytes(b"\xEF\xBB\xBF1234").unwrap_err().span(), 3..7);
    /// ```
    pub fn parse_bytes(&self, bytes: &[u8]) -> Result<Value, Error> {
        parse_saved(bytes, |text| self.parse(text))
    }

    /// [`literal`] with these options.
    ///
    /// ```
    /// use conduct_lit::{Error, Limit, Options};
    /// use winnow::{Parser, combinator::preceded};
    ///
    /// let flat = Options::new().limit(Limit::Nesting, 1).literal::<_, Error>();
    /// let mut assignment = preceded("sizes = ", flat);
    /// assert_eq!(assignment.parse_next(&mut "sizes = [1, 2]")?.to_string(), "[1, 2]");
    /// assert!(assignment.parse_next(&mut "sizes = [[1]]").is_err());
    /// # Ok::<(), conduct_lit::Error>(())
    /// ```
    pub fn literal<'a, I, E>(&self) -> impl Parser<I, Value, E> + use<'a, I, E>
    where
        I: TextStream<'a>,
        E: ParserError<I> + FromExternalError<I, Error>,
    {
        let limits = self.limits;
        move |stream: &mut I| {
            embed(stream, &limits, |input| {
                input.report_to(Values::default(), grammar::literal).map(Values::finish)
            })
        }
    }

    /// [`scan`] with these options.
    ///
    /// ```
    /// # use conduct_lit::{Limit, Options};
    /// let tokens = Options::new().limit(Limit::Digits, 3).scan("f(123, 1234)");
    /// assert_eq!(tokens.map(|token| token.value.is_ok()).collect::<Vec<_>>(), [true, false]);
    /// ```
    pub fn scan<'a>(&self, program: &'a str) -> Scan<'a> {
        Scan::new(program, &self.limits)
    }

    /// Reads definitions of the form `const Name = type {…}`, as `text.parse::<Types>()` does.
    ///
    /// ```
    /// let types = conduct_lit::Options::new().parse_types("const Point = type {x: num, y: num}")?;
    /// assert!(types.check(&"{x: 1, y: 2}".parse()?, "Point").is_ok());
    /// # Ok::<(), conduct_lit::Error>(())
    /// ```
    pub fn parse_types(&self, text: &str) -> Result<Types, Error> {
        let definitions = parse_all(text, &self.limits, |input| {
            input.report_to(Definitions::default(), grammar::definitions)
        })?;
        Types::define(&definitions).map_err(|error| error.locate(text))
    }

    /// [`parse`], then [`Types::check`]. A failed check has the field's span as well as its path.
    ///
    /// ```
    /// let types = "const User = type {age: num}".parse()?;
    /// let error = conduct_lit::Options::new().parse_as("{age: '7'}", &types, "User").unwrap_err();
    /// assert_eq!((error.path(), error.span()), (Some("age"), 6..9));
    /// # Ok::<(), conduct_lit::Error>(())
    /// ```
    pub fn parse_as(&self, text: &str, types: &Types, name: &str) -> Result<Value, Error> {
        let value = self.parse(text)?;
        let Some(mismatch) = types.mismatch(&value, name)? else { return Ok(value) };
        // A property that is missing is blamed on the brace of the compound that lacks it.
        let document = self.document(text);
        let found =
            mismatch.steps().try_fold(document.root(), |node, step| node.get(step).ok_or(node));
        let span = found.map_or_else(|node| node.span().start..node.span().start + 1, Node::span);
        Err(mismatch.at(span).locate(text))
    }

    /// The value that `rule` reports for the part of `text` at `span`.
    pub(crate) fn value_at<'a>(
        &self,
        text: &'a str,
        span: Range<usize>,
        rule: fn(&mut Input<'a, Values>) -> Parsed<()>,
    ) -> Result<Value, Error> {
        run_span(text, span, &self.limits, |input| input.report_to(Values::default(), rule))
            .map(Values::finish)
            .map_err(|error| error.locate(text))
    }
}

impl FromStr for Value {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        parse(text)
    }
}

impl FromStr for Types {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Options::new().parse_types(text)
    }
}
