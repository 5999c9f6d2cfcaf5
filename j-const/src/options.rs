use core::str::FromStr;

use lit_common::kit::limits::Limits;
use lit_common::kit::parse::{embed, parse_all, parse_saved};
use winnow::Parser;
use winnow::error::{FromExternalError, ParserError};

use crate::{Edition, Error, Explanation, Limit, Scan, TextStream, Value, constant, grammar};

/// Reads a text that is one constant, with any blanks and comments around it.
///
/// ```
/// assert_eq!(j_const::parse("2 _3 1e2 NB. metres")?, j_const::Value::from([2, -3, 100]));
/// # Ok::<(), j_const::Error>(())
/// ```
pub fn parse(text: &str) -> Result<Value, Error> {
    Options::new().parse(text)
}

/// Like [`parse`], for a file as it was saved (see [`Source`](crate::Source)). Spans count in `bytes`.
///
/// ```
/// assert_eq!(j_const::parse_bytes(b"\xEF\xBB\xBF42\r\n")?.as_i64(), Some(42));
/// # Ok::<(), j_const::Error>(())
/// ```
pub fn parse_bytes(bytes: &[u8]) -> Result<Value, Error> {
    Options::new().parse_bytes(bytes)
}

/// A winnow parser for one constant, with all its list, at the front of `input`. It leaves the rest.
///
/// Wrap it in [`commit`](crate::commit) to stop `alt` at an ill-formed constant, and call
/// [`Error::locate`] for a line and column.
///
/// ```
/// let mut input = "2 3 $ 5";
/// let value: Result<_, j_const::Error> = j_const::literal(&mut input);
/// assert_eq!((value?, input), ([2, 3].into(), " $ 5"));
/// # Ok::<(), j_const::Error>(())
/// ```
pub fn literal<'a, I, E>(input: &mut I) -> Result<Value, E>
where
    I: TextStream<'a>,
    E: ParserError<I> + FromExternalError<I, Error>,
{
    Options::new().literal().parse_next(input)
}

/// Finds each numeric constant of a program, with all its list, lazily and in linear time.
///
/// It skips strings, comments and prose: the lines after `0 : 0`, `noun define` or `Note`, and the
/// text of `{{)n … }}`. The body of `3 : 0` or `verb define` is code.
///
/// ```
/// let tokens: Vec<_> = j_const::scan("x1 =: 2 3 $ 1: '4' NB. 5").collect();
/// assert_eq!(tokens.len(), 1);
/// assert_eq!((tokens[0].span.clone(), &tokens[0].value), (6..9, &Ok([2, 3].into())));
/// ```
pub fn scan(program: &str) -> Scan<'_> {
    Options::new().scan(program)
}

/// Like [`parse`], but tells the levels of each word and why the constant has its type.
///
/// ```
/// let account = j_const::explain("1r4 0.5")?.to_string();
/// assert!(account.contains("1r4 = 0.25"));
/// assert!(account.contains("type: floating"));
/// # Ok::<(), j_const::Error>(())
/// ```
pub fn explain(text: &str) -> Result<Explanation, Error> {
    Options::new().explain(text)
}

/// How to read: the edition and the limits.
///
/// ```
/// use j_const::{Edition, Options, Type};
///
/// assert_eq!(Options::new().parse("1.0")?.datatype(), Type::Boolean);
/// assert_eq!(Options::new().edition(Edition::J9).parse("1.0")?.datatype(), Type::Floating);
/// # Ok::<(), j_const::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Options {
    pub(crate) edition: Edition,
    pub(crate) limits: Limits,
}

impl Options {
    /// The defaults.
    ///
    /// ```
    /// assert_eq!(j_const::Options::new().parse("1r3"), j_const::parse("1r3"));
    /// ```
    pub const fn new() -> Self {
        Self { edition: Edition::J8, limits: Limits::DEFAULT }
    }

    /// Changes the edition, which is [`Edition::J8`] by default.
    ///
    /// ```
    /// use j_const::{Edition, Options, Type};
    ///
    /// assert_eq!(Options::new().edition(Edition::J9).parse("1j0")?.datatype(), Type::Complex);
    /// # Ok::<(), j_const::Error>(())
    /// ```
    #[must_use]
    pub const fn edition(mut self, edition: Edition) -> Self {
        self.edition = edition;
        self
    }

    /// Changes a limit. [`Limit::Digits`] and [`Limit::RationalDigits`] apply to J, and
    /// [`Limit::Memory`] to the filling of a table's short rows.
    ///
    /// ```
    /// use j_const::{ErrorKind, Limit, Options};
    ///
    /// let error = Options::new().limit(Limit::Digits, 3).parse("1234x").unwrap_err();
    /// assert_eq!(error.kind(), ErrorKind::Limit(Limit::Digits));
    /// ```
    #[must_use]
    pub const fn limit(mut self, limit: Limit, max: usize) -> Self {
        self.limits = self.limits.with(limit, max);
        self
    }

    /// [`parse`] with these options.
    ///
    /// ```
    /// let options = j_const::Options::new().edition(j_const::Edition::J9);
    /// assert_eq!(options.parse("1.0 2")?.to_string(), "1.0 2.0");
    /// # Ok::<(), j_const::Error>(())
    /// ```
    pub fn parse(&self, text: &str) -> Result<Value, Error> {
        parse_all(text, &self.limits, |input| {
            grammar::document(input, |input| constant::literal(input, self.edition))
        })
    }

    /// [`parse_bytes`] with these options.
    ///
    /// ```
    /// let options = j_const::Options::new().edition(j_const::Edition::J9);
    /// assert_eq!(options.parse_bytes(b"\xEF\xBB\xBF1.0 2\r\n")?.to_string(), "1.0 2.0");
    /// # Ok::<(), j_const::Error>(())
    /// ```
    pub fn parse_bytes(&self, bytes: &[u8]) -> Result<Value, Error> {
        parse_saved(bytes, |text| self.parse(text))
    }

    /// [`literal`] with these options.
    ///
    /// ```
    /// use winnow::Parser;
    ///
    /// let options = j_const::Options::new().edition(j_const::Edition::J9);
    /// let mut input = "1.0 + y";
    /// let value: Result<_, j_const::Error> = options.literal().parse_next(&mut input);
    /// assert_eq!((value?, input), (1.0.into(), " + y"));
    /// # Ok::<(), j_const::Error>(())
    /// ```
    pub fn literal<'a, I, E>(&self) -> impl Parser<I, Value, E> + use<'a, I, E>
    where
        I: TextStream<'a>,
        E: ParserError<I> + FromExternalError<I, Error>,
    {
        let Self { edition, limits } = *self;
        move |input: &mut I| embed(input, &limits, |input| constant::literal(input, edition))
    }

    /// [`scan`] with these options.
    ///
    /// ```
    /// let options = j_const::Options::new().edition(j_const::Edition::J9);
    /// let token = options.scan("f =: {{ y * 2.0 }}").next().unwrap();
    /// assert_eq!(token.value?.datatype(), j_const::Type::Floating);
    /// # Ok::<(), j_const::Error>(())
    /// ```
    pub fn scan<'a>(&self, program: &'a str) -> Scan<'a> {
        Scan::new(program, self.edition, &self.limits)
    }

    /// [`explain`] with these options.
    ///
    /// ```
    /// let options = j_const::Options::new().edition(j_const::Edition::J9);
    /// assert!(options.explain("1.0")?.to_string().contains("type: floating"));
    /// # Ok::<(), j_const::Error>(())
    /// ```
    pub fn explain(&self, text: &str) -> Result<Explanation, Error> {
        parse_all(text, &self.limits, |input| {
            grammar::document(input, |input| {
                let list = grammar::list(input)?;
                Explanation::new(&list, self.edition).or_else(Error::fail)
            })
        })
    }
}

impl FromStr for Value {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        parse(text)
    }
}
