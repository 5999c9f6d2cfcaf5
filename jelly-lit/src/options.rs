use alloc::string::String;
use alloc::vec::Vec;
use core::str::FromStr;

use lit_common::kit::limits::Limits;
use lit_common::kit::parse::{Input, Parsed, embed, parse_all};
use winnow::Parser;
use winnow::error::{FromExternalError, ParserError};

#[cfg(feature = "golf")]
use crate::Phrase;
use crate::code::{self, Code, Foreign};
use crate::dictionary::LazyDictionary;
use crate::{
    Dictionary, Error, Explanation, Limit, Scan, Shortest, TextStream, Value, code_page, encoding,
    grammar, read, warning,
};

/// Reads a text that is one literal, with nothing around it.
///
/// ```
/// assert_eq!(jelly_lit::parse("“©ṭBF’")?.as_i64(), Some(123_454_321));
/// # Ok::<(), jelly_lit::Error>(())
/// ```
pub fn parse(text: &str) -> Result<Value, Error> {
    Options::new().parse(text)
}

/// Like [`parse`], for a file as it was saved (see [`Source`](crate::Source)). Spans count in `bytes`.
///
/// Blanks may stand around the literal. A file in Jelly's own code page takes [`Options::code_page`].
///
/// ```
/// assert_eq!(jelly_lit::parse_bytes(b"\xEF\xBB\xBF42\r\n")?.as_i64(), Some(42));
/// # Ok::<(), jelly_lit::Error>(())
/// ```
pub fn parse_bytes(bytes: &[u8]) -> Result<Value, Error> {
    Options::new().parse_bytes(bytes)
}

/// A winnow parser for one literal, with its list, at the front of `input`. It leaves the rest.
///
/// Wrap it in [`commit`](crate::commit) to stop `alt` at an ill-formed literal, and call
/// [`Error::locate`] for a line and column. A `0` is a literal unless a `ȷ` or `ı` ends the digits
/// after it, so those digits are read too.
///
/// ```
/// let mut input = "1,2,³";
/// let value: Result<_, jelly_lit::Error> = jelly_lit::literal(&mut input);
/// assert_eq!((value?, input), ([1, 2].into(), ",³"));
/// # Ok::<(), jelly_lit::Error>(())
/// ```
pub fn literal<'a, I, E>(input: &mut I) -> Result<Value, E>
where
    I: TextStream<'a>,
    E: ParserError<I> + FromExternalError<I, Error>,
{
    Options::new().literal().parse_next(input)
}

/// Finds each literal token of a program, lazily and in linear time. A token includes its list.
///
/// As the interpreter does, it drops every character outside the code page.
///
/// ```
/// let tokens: Vec<_> = jelly_lit::scan("Ø0+1,2").collect();
/// assert_eq!(tokens.len(), 1);
/// assert_eq!((tokens[0].span.clone(), &tokens[0].value), (4..7, &Ok([1, 2].into())));
/// ```
pub fn scan(program: &str) -> Scan<'_> {
    Options::new().scan(program)
}

/// The shortest literal for a value. One that has no literal is an error with its path.
///
/// ```
/// use jelly_lit::shortest;
///
/// assert_eq!(shortest(&123_454_321.into())?.as_str(), "“©ṭBF’");
/// assert_eq!(shortest(&[-1.0, 500.0].into())?.as_str(), "-1.0,.ȷ");
/// assert_eq!(shortest(&["a", "é"].into()).unwrap_err().path(), Some("[1][0]"));
/// # Ok::<(), jelly_lit::Error>(())
/// ```
pub fn shortest(value: &Value) -> Result<Shortest, Error> {
    Options::new().shortest(value)
}

/// The shortest phrase that a search finds for a value: a nilad, and atoms that unpack it.
///
/// It is never longer than the [`shortest`] literal, and it has been run and has given the value.
///
/// ```
/// let squares = jelly_lit::golf(&(1..=12).map(|n| n * n).collect())?;
/// assert_eq!(squares.as_str(), "12R²");
/// assert_eq!(jelly_lit::golf(&[7, 3].into())?.as_str(), "7,3");
/// # Ok::<(), jelly_lit::Error>(())
/// ```
#[cfg(feature = "golf")]
pub fn golf(value: &Value) -> Result<Phrase, Error> {
    Options::new().golf(value)
}

/// The value of a phrase of the kind that [`golf`] writes, in a program with no arguments.
///
/// This is no interpreter: any other atom, or one used in another way, is
/// [`Unsupported`](crate::ErrorKind::Unsupported).
///
/// ```
/// assert_eq!(jelly_lit::parse_phrase("“¢£¤‘Ä×⁵")?.to_string(), "[10,30,60]");
/// assert!(jelly_lit::parse_phrase("5ÆP").is_err());
/// # Ok::<(), jelly_lit::Error>(())
/// ```
#[cfg(feature = "golf")]
pub fn parse_phrase(text: &str) -> Result<Value, Error> {
    Options::new().parse_phrase(text)
}

/// How the value of a literal comes about, part by part.
///
/// ```
/// let explanation = jelly_lit::explain("2ȷ")?;
/// assert!(explanation.to_string().contains("exponent: 3, by default"));
/// # Ok::<(), jelly_lit::Error>(())
/// ```
pub fn explain(text: &str) -> Result<Explanation, Error> {
    Options::new().explain(text)
}

/// How to read and write: the encoding, the dictionary and the limits.
///
/// ```
/// use jelly_lit::Options;
///
/// let options = Options::new().code_page(true).open_end(true);
/// let bytes = options.shortest(&"a b ".into())?.to_code_page();
/// assert_eq!(bytes, b"\xFEa b ");
/// assert_eq!(options.parse_bytes(&bytes)?, "a b ");
/// # Ok::<(), jelly_lit::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Options {
    limits: Limits,
    dictionary: LazyDictionary,
    foreign: Foreign,
    is_code_page: bool,
    is_padded: bool,
    has_open_end: bool,
}

impl Options {
    /// The defaults.
    ///
    /// ```
    /// const FOR_FILES: jelly_lit::Options = jelly_lit::Options::new().code_page(true);
    /// assert_eq!(FOR_FILES.parse_bytes(b"2\x1A6")?, 2_000_000);
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    pub const fn new() -> Self {
        Self {
            limits: Limits::DEFAULT,
            dictionary: LazyDictionary::DEFAULT,
            foreign: Foreign::Refused,
            is_code_page: false,
            is_padded: false,
            has_open_end: false,
        }
    }

    /// Changes a limit. [`Nesting`](Limit::Nesting), [`Digits`](Limit::Digits),
    /// [`CompressedPiece`](Limit::CompressedPiece) and [`Memory`](Limit::Memory) apply to Jelly,
    /// and [`Steps`](Limit::Steps) to its phrases.
    ///
    /// ```
    /// use jelly_lit::{ErrorKind, Limit, Options};
    ///
    /// let error = Options::new().limit(Limit::Digits, 100).parse("ȷ100").unwrap_err();
    /// assert_eq!(error.kind(), ErrorKind::Limit(Limit::Digits));
    /// ```
    #[must_use]
    pub const fn limit(mut self, limit: Limit, max: usize) -> Self {
        self.limits = self.limits.with(limit, max);
        self
    }

    /// Uses this dictionary, or none at all, and never looks for one on disk.
    ///
    /// ```
    /// let error = jelly_lit::Options::new().dictionary(None).parse("“3ḅaė;œ»").unwrap_err();
    /// assert_eq!(error.kind(), jelly_lit::ErrorKind::Dictionary);
    /// ```
    #[must_use]
    pub fn dictionary(mut self, dictionary: impl Into<Option<Dictionary>>) -> Self {
        self.dictionary = dictionary.into().map_or(LazyDictionary::None, LazyDictionary::Given);
        self
    }

    /// Whether each byte of a file is a character of the code page.
    ///
    /// Every byte counts, so a line feed that an editor adds at the end is read as `½`.
    ///
    /// ```
    /// assert_eq!(jelly_lit::Options::new().code_page(true).parse_bytes(b"\xFEab\xFF")?, "ab");
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    #[must_use]
    pub const fn code_page(mut self, is_code_page: bool) -> Self {
        self.is_code_page = is_code_page;
        self
    }

    /// Whether a character outside the code page is dropped, as by the interpreter, or is an error.
    ///
    /// ```
    /// assert!(jelly_lit::parse("“café”").is_err());
    /// assert_eq!(jelly_lit::Options::new().drop_foreign(true).parse("“café”")?, "caf");
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    #[must_use]
    pub const fn drop_foreign(mut self, is_dropped: bool) -> Self {
        self.foreign = if is_dropped { Foreign::Dropped } else { Foreign::Refused };
        self
    }

    /// Whether spaces, tabs and line ends may stand around the literal, as in a file they always may.
    ///
    /// ```
    /// assert!(jelly_lit::parse("12 \n").is_err());
    /// assert_eq!(jelly_lit::Options::new().padded(true).parse("12 \n")?, 12);
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    #[must_use]
    pub const fn padded(mut self, is_padded: bool) -> Self {
        self.is_padded = is_padded;
        self
    }

    /// Whether the literal ends its program, so that [`shortest`] may leave a last string open.
    ///
    /// ```
    /// let last = jelly_lit::Options::new().open_end(true).shortest(&"1 + 2".into())?;
    /// assert_eq!(last.as_str(), "“1 + 2");
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    #[must_use]
    pub const fn open_end(mut self, has_open_end: bool) -> Self {
        self.has_open_end = has_open_end;
        self
    }

    /// [`parse`] with these options.
    ///
    /// ```
    /// assert_eq!(jelly_lit::Options::new().drop_foreign(true).parse("1\u{202F}000")?, 1000);
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    pub fn parse(&self, text: &str) -> Result<Value, Error> {
        parse_all(text, &self.limits, |input| {
            self.run(input, |code, dictionary| read::document(code, dictionary, self.is_padded))
        })
    }

    /// [`parse_bytes`] with these options.
    ///
    /// ```
    /// let error = jelly_lit::Options::new().code_page(true).parse_bytes(b"\xFEa\xFF,+").unwrap_err();
    /// assert_eq!(error.span(), 4..5);
    /// ```
    pub fn parse_bytes(&self, bytes: &[u8]) -> Result<Value, Error> {
        let padded = self.clone().padded(true);
        if self.is_code_page {
            let text = code_page::decode(bytes);
            let in_bytes = |offset| text[..offset].chars().count();
            return padded.parse(&text).map_err(|error| {
                let likely = warning::mistaken_code_page(bytes, &text);
                likely.unwrap_or(error).map_offsets(in_bytes)
            });
        }
        let source = encoding::unicode(bytes)?;
        padded.parse(source.text()).map_err(|error| error.map_offsets(source.file_offsets()))
    }

    /// The text that [`parse_bytes`](Self::parse_bytes) reads in a file, for a scan.
    ///
    /// ```
    /// use jelly_lit::Options;
    ///
    /// assert_eq!(Options::new().code_page(true).decode(b"\xFE\xFF,1")?, "“”,1");
    /// assert!(Options::new().decode(b"\xFE\xFF,1").is_err());
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    pub fn decode(&self, bytes: &[u8]) -> Result<String, Error> {
        if self.is_code_page {
            return Ok(code_page::decode(bytes));
        }
        encoding::unicode(bytes).map(|source| source.text().into())
    }

    /// The signs that a file means something other than what [`decode`](Self::decode) makes of it.
    /// Their spans count in that text.
    ///
    /// They are: Unicode that is read as the code page; bytes of the code page that
    /// [`drop_foreign`](Self::drop_foreign) would drop; and a final line end that the interpreter
    /// would take into an open string.
    ///
    /// ```
    /// let options = jelly_lit::Options::new().code_page(true);
    /// assert!(options.warnings(b"\xFEab\xFF").is_empty());
    /// assert!(options.warnings("“ab”".as_bytes())[0].message().contains("UTF-8"));
    /// ```
    pub fn warnings(&self, bytes: &[u8]) -> Vec<Error> {
        let Ok(text) = self.decode(bytes) else { return Vec::new() };
        if self.is_code_page {
            return warning::mistaken_code_page(bytes, &text).into_iter().collect();
        }
        let dropped = (self.foreign == Foreign::Dropped).then(|| warning::dropped_byte(&text));
        dropped.flatten().into_iter().chain(warning::lost_line_end(bytes, &text)).collect()
    }

    /// [`literal`] with these options.
    ///
    /// ```
    /// use winnow::Parser;
    ///
    /// let mut input = "“café”ṚY";
    /// let value: Result<_, jelly_lit::Error> =
    ///     jelly_lit::Options::new().drop_foreign(true).literal().parse_next(&mut input);
    /// assert_eq!((value, input), (Ok("caf".into()), "ṚY"));
    /// ```
    pub fn literal<'a, I, E>(&self) -> impl Parser<I, Value, E> + use<'a, I, E>
    where
        I: TextStream<'a>,
        E: ParserError<I> + FromExternalError<I, Error>,
    {
        let options = self.clone();
        let rule = |code: &mut Code<'a>, dictionary: &mut LazyDictionary| {
            grammar::within_nesting(code)?;
            read::token(code, dictionary)
        };
        move |input: &mut I| embed(input, &options.limits, |input| options.run(input, rule))
    }

    /// [`scan`] with these options. For a file, scan what [`decode`](Self::decode) makes of it.
    ///
    /// ```
    /// let options = jelly_lit::Options::new().code_page(true);
    /// let program = options.decode(b"R+\x1A")?;
    /// assert_eq!(options.scan(&program).next().map(|token| token.value), Some(Ok(1000.into())));
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    pub fn scan<'a>(&self, program: &'a str) -> Scan<'a> {
        Scan::new(program, &self.limits, self.dictionary.clone())
    }

    /// [`shortest`] with these options.
    ///
    /// ```
    /// let options = jelly_lit::Options::new().dictionary(None);
    /// assert_eq!(options.shortest(&["1+2", "3+4"].into())?.as_str(), "“1+2“3+4”");
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    pub fn shortest(&self, value: &Value) -> Result<Shortest, Error> {
        Shortest::find(value, &self.limits, &mut self.dictionary.clone(), self.has_open_end)
    }

    /// [`golf`] with these options. [`Steps`](Limit::Steps) bounds the search.
    ///
    /// ```
    /// let options = jelly_lit::Options::new().dictionary(None);
    /// assert_eq!(options.golf(&"abababababab".into())?.as_str(), "⁾abẋ6");
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    #[cfg(feature = "golf")]
    pub fn golf(&self, value: &Value) -> Result<Phrase, Error> {
        Phrase::find(value, &self.limits, self.dictionary.clone(), self.has_open_end)
    }

    /// [`parse_phrase`] with these options.
    ///
    /// ```
    /// use jelly_lit::{ErrorKind, Limit, Options};
    ///
    /// let error = Options::new().limit(Limit::Memory, 1 << 20).parse_phrase("ȷ5R").unwrap_err();
    /// assert_eq!(error.kind(), ErrorKind::Limit(Limit::Memory));
    /// ```
    #[cfg(feature = "golf")]
    pub fn parse_phrase(&self, text: &str) -> Result<Value, Error> {
        parse_all(text, &self.limits, |input| self.run(input, crate::golf::value))
    }

    /// [`explain`] with these options.
    ///
    /// ```
    /// assert_eq!(jelly_lit::Options::new().drop_foreign(true).explain("“café”")?.byte_count(), 5);
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    pub fn explain(&self, text: &str) -> Result<Explanation, Error> {
        let value = self.parse(text)?;
        // Each part is worked out again, and its memory was charged for the first time.
        let limits = self.limits.with(Limit::Memory, usize::MAX);
        parse_all(text, &limits, |input| {
            self.run(input, |code, dictionary| Explanation::of(code, dictionary, value))
        })
    }

    fn run<'a, T>(
        &self,
        input: &mut Input<'a>,
        rule: impl FnOnce(&mut Code<'a>, &mut LazyDictionary) -> Parsed<T>,
    ) -> Parsed<T> {
        let mut dictionary = self.dictionary.clone();
        code::on_input(input, self.foreign, |code| rule(code, &mut dictionary))
    }
}

impl Default for Options {
    fn default() -> Self {
        Self::new()
    }
}

impl FromStr for Value {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        parse(text)
    }
}
