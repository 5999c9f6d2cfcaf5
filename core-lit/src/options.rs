use core::str::FromStr;

use lit_common::kit;
use lit_common::kit::limits::Limits;
use winnow::Parser;
use winnow::error::{FromExternalError, ParserError};

use crate::{Error, Limit, Scan, TextStream, Value, grammar};

/// Reads a text that is one literal, with any blanks and comments around it.
///
/// ```
/// assert_eq!(core_lit::parse("3.5 // metres")?.as_f64(), Some(3.5));
/// # Ok::<(), core_lit::Error>(())
/// ```
pub fn parse(text: &str) -> Result<Value, Error> {
    Options::new().parse(text)
}

/// Like [`parse`], for a file as it was saved (see [`Source`](crate::Source)). Spans count in `bytes`.
///
/// ```
/// assert_eq!(core_lit::parse_bytes(b"\xEF\xBB\xBF42\r\n")?.as_i64(), Some(42));
/// # Ok::<(), core_lit::Error>(())
/// ```
pub fn parse_bytes(bytes: &[u8]) -> Result<Value, Error> {
    Options::new().parse_bytes(bytes)
}

/// A winnow parser for one literal, with no sign, at the front of `input`. It leaves the rest.
///
/// Wrap it in [`commit`](crate::commit) to stop `alt` at an ill-formed literal, and call
/// [`Error::locate`] for a line and column.
///
/// ```
/// let mut input = "23test";
/// let value: Result<_, core_lit::Error> = core_lit::literal(&mut input);
/// assert_eq!((value?.as_i64(), input), (Some(23), "test"));
/// # Ok::<(), core_lit::Error>(())
/// ```
pub fn literal<'a, I, E>(input: &mut I) -> Result<Value, E>
where
    I: TextStream<'a>,
    E: ParserError<I> + FromExternalError<I, Error>,
{
    Options::new().literal().parse_next(input)
}

/// Finds each literal token of a program, lazily and in linear time.
///
/// ```
/// let tokens: Vec<_> = core_lit::scan("val x1 = -31 // 6").collect();
/// assert_eq!(tokens.len(), 1);
/// assert_eq!((tokens[0].span.clone(), &tokens[0].value), (10..12, &Ok(31.into())));
/// ```
pub fn scan(program: &str) -> Scan<'_> {
    Options::new().scan(program)
}

/// How to read: the limits.
///
/// ```
/// use core_lit::{ErrorKind, Limit, Options};
///
/// let error = Options::new().limit(Limit::Digits, 3).parse("1234").unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Limit(Limit::Digits));
/// ```
#[derive(Clone, Debug, Default)]
pub struct Options {
    limits: Limits,
}

impl Options {
    /// The defaults, which [`parse`] and the other free functions use.
    ///
    /// ```
    /// const OPTIONS: core_lit::Options = core_lit::Options::new();
    /// assert_eq!(OPTIONS.parse("42")?, 42);
    /// # Ok::<(), core_lit::Error>(())
    /// ```
    pub const fn new() -> Self {
        Self { limits: Limits::DEFAULT }
    }

    /// Changes a limit. Only [`Limit::Digits`] applies to Quill.
    ///
    /// ```
    /// use core_lit::{Limit, Options};
    ///
    /// let options = Options::new().limit(Limit::Digits, 3);
    /// assert!(options.parse("3.14").is_ok());
    /// assert_eq!(options.parse("3.142").unwrap_err().span(), 0..5);
    /// ```
    #[must_use]
    pub const fn limit(mut self, limit: Limit, max: usize) -> Self {
        self.limits = self.limits.with(limit, max);
        self
    }

    /// [`parse`] with these options.
    ///
    /// ```
    /// # use core_lit::{Limit, Options};
    /// let error = Options::new().limit(Limit::Digits, 3).parse("1234").unwrap_err();
    /// assert_eq!(error.message(), "over the digits limit of 3 digits in one number");
    /// ```
    pub fn parse(&self, text: &str) -> Result<Value, Error> {
        kit::parse::parse_all(text, &self.limits, grammar::document)
    }

    /// [`parse_bytes`] with these options.
    ///
    /// ```
    /// # use core_lit::{Limit, Options};
    /// let options = Options::new().limit(Limit::Digits, 3);
    /// assert_eq!(options.parse_bytes(b"\xEF\xBB\xBF1234").unwrap_err().span(), 3..7);
    /// ```
    pub fn parse_bytes(&self, bytes: &[u8]) -> Result<Value, Error> {
        kit::parse::parse_saved(bytes, |text| self.parse(text))
    }

    /// [`literal`] with these options.
    ///
    /// ```
    /// use core_lit::{Error, Limit, Options, Value};
    /// use winnow::{Parser, combinator::separated};
    ///
    /// let literal = Options::new().limit(Limit::Digits, 3).literal::<_, Error>();
    /// let values: Vec<Value> = separated(1.., literal, ", ").parse_next(&mut "404, true")?;
    /// assert_eq!(values, [Value::Int(404), Value::Bool(true)]);
    /// # Ok::<(), core_lit::Error>(())
    /// ```
    pub fn literal<'a, I, E>(&self) -> impl Parser<I, Value, E> + use<'a, I, E>
    where
        I: TextStream<'a>,
        E: ParserError<I> + FromExternalError<I, Error>,
    {
        let limits = self.limits;
        move |input: &mut I| kit::parse::embed(input, &limits, grammar::literal)
    }

    /// [`scan`] with these options.
    ///
    /// ```
    /// # use core_lit::{Limit, Options};
    /// let tokens = Options::new().limit(Limit::Digits, 3).scan("f(123, 1234)");
    /// assert_eq!(tokens.map(|token| token.value.is_ok()).collect::<Vec<_>>(), [true, false]);
    /// ```
    pub fn scan<'a>(&self, program: &'a str) -> Scan<'a> {
        Scan::new(program, &self.limits)
    }
}

impl FromStr for Value {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        parse(text)
    }
}
