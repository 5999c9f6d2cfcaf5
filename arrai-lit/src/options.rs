use alloc::sync::Arc;
use alloc::vec::Vec;
use core::ops::Range;
use core::str::FromStr;

use lit_common::kit::limits::Limits;
use lit_common::kit::parse::{embed, parse_saved};
use winnow::Parser;
use winnow::error::{FromExternalError, ParserError};

use crate::document::blame_repeated_key;
use crate::eval::{Definition, Settings};
use crate::{Bindings, Error, Limit, Scan, Template, TextStream, Value, grammar, read};

/// Reads a text that is one literal or expression, with any blanks and comments around it.
///
/// ```
/// assert_eq!(arrai_lit::parse("(width: 3.5) # metres")?["width"], 3.5);
/// assert_eq!(arrai_lit::parse("let n = 2; [1, 2] >> . * n")?.to_string(), "[2, 4]");
/// # Ok::<(), arrai_lit::Error>(())
/// ```
pub fn parse(text: &str) -> Result<Value, Error> {
    Options::new().parse(text)
}

/// Like [`parse`], for a file as it was saved (see [`Source`](crate::Source)). Spans count in `bytes`.
///
/// ```
/// assert_eq!(arrai_lit::parse_bytes(b"\xEF\xBB\xBF42\r\n")?, 42);
/// # Ok::<(), arrai_lit::Error>(())
/// ```
pub fn parse_bytes(bytes: &[u8]) -> Result<Value, Error> {
    Options::new().parse_bytes(bytes)
}

/// A winnow parser for one literal at the front of `input`. It leaves the rest.
///
/// Expressions inside the literal's brackets and quotes are evaluated. Operators, names and
/// grouping outside them are the caller's, except in `-2`, `7+8.9i` and `2\[1]` written with no
/// blanks.
///
/// Wrap it in [`commit`](crate::commit) to stop `alt` at an ill-formed literal, and call
/// [`Error::locate`] for a line and column.
///
/// ```
/// let mut input = "[1 + 1] ++ more";
/// let value: Result<_, arrai_lit::Error> = arrai_lit::literal(&mut input);
/// assert_eq!((value?, input), ([2].into(), " ++ more"));
/// # Ok::<(), arrai_lit::Error>(())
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
/// A token is a number without its sign, a character, a string, `true` or `false`. An expression
/// string is one if it embeds nothing; otherwise the tokens are those of its expressions. An
/// attribute's name is one only in quotes, and a macro's body has none.
///
/// ```
/// let tokens: Vec<_> = arrai_lit::scan("let a1 = -5; a1 # 6").collect();
/// assert_eq!(tokens.len(), 1);
/// assert_eq!((tokens[0].span.clone(), &tokens[0].value), (10..11, &Ok(5.into())));
/// ```
pub fn scan(program: &str) -> Scan<'_> {
    Options::new().scan(program)
}

/// How to read: the limits, the names that a text may use, and the layout of templates.
///
/// ```
/// use arrai_lit::{ErrorKind, Limit, Options};
///
/// let options = Options::new().bind("n", 7).limit(Limit::Nesting, 1);
/// assert_eq!(options.parse("[n]")?.to_string(), "[7]");
/// assert_eq!(options.parse("[[n]]").unwrap_err().kind(), ErrorKind::Limit(Limit::Nesting));
/// # Ok::<(), arrai_lit::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Options(pub(crate) Settings);

impl Options {
    /// The defaults, which [`parse`] and the other free functions use.
    ///
    /// ```
    /// const OPTIONS: arrai_lit::Options = arrai_lit::Options::new();
    /// assert_eq!(OPTIONS.parse("6 * 7")?, 42);
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub const fn new() -> Self {
        Self(Settings {
            limits: Limits::DEFAULT,
            bindings: Bindings::new(),
            definitions: Vec::new(),
            keep_last_newline: false,
        })
    }

    /// Changes a limit. [`Limit::Nesting`], [`Limit::Digits`], [`Limit::Memory`] and
    /// [`Limit::Steps`] apply to arr.ai.
    ///
    /// ```
    /// use arrai_lit::{ErrorKind, Limit, Options};
    ///
    /// let error = Options::new().limit(Limit::Digits, 3).parse("[123, 1234]").unwrap_err();
    /// assert_eq!((error.kind(), error.span()), (ErrorKind::Limit(Limit::Digits), 6..10));
    /// ```
    #[must_use]
    pub const fn limit(mut self, limit: Limit, max: usize) -> Self {
        self.0.limits = self.0.limits.with(limit, max);
        self
    }

    /// Gives a value to a name that the text may use. A `let` in the text hides it.
    ///
    /// ```
    /// let options = arrai_lit::Options::new().bind("port", 80);
    /// assert_eq!(options.parse("port + 8000")?, 8080);
    /// assert_eq!(options.parse("let port = 443; port")?, 443);
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    #[must_use]
    pub fn bind(mut self, name: impl AsRef<str>, value: impl Into<Value>) -> Self {
        self.0.bindings = self.0.bindings.bind(name, value);
        self
    }

    /// Names an expression, which may be a function, as if each text began `let name = text;`.
    ///
    /// It may use the names bound and defined so far. The span of an error here counts in `text`. A
    /// later error inside the function has its span in the call, and its message says where in `text`
    /// it arose.
    ///
    /// ```
    /// let options = arrai_lit::Options::new().define("twice", r"\x x * 2")?;
    /// assert_eq!(options.parse("twice(21)")?, 42);
    /// assert_eq!(options.parse("twice('a')").unwrap_err().span(), 6..9);
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn define(mut self, name: impl AsRef<str>, text: &str) -> Result<Self, Error> {
        let definition = read::expr_at(text, 0..text.len(), &self.0.limits)
            .and_then(|expr| Definition::new(name.as_ref(), text, expr, &self.0))
            .map_err(|error| self.placed(error.or_at(0..text.len()), text))?;
        self.0.definitions.push(Arc::new(definition));
        Ok(self)
    }

    /// Whether an expression string keeps the line end before its closing quote.
    ///
    /// arr.ai drops it, but the example in its documentation keeps it.
    ///
    /// ```
    /// let text = "$`\n  a\n`";
    /// assert_eq!(arrai_lit::parse(text)?, "a");
    /// assert_eq!(arrai_lit::Options::new().keep_last_newline(true).parse(text)?, "a\n");
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    #[must_use]
    pub const fn keep_last_newline(mut self, keep: bool) -> Self {
        self.0.keep_last_newline = keep;
        self
    }

    /// [`parse`] with these options.
    ///
    /// ```
    /// let options = arrai_lit::Options::new().bind("sizes", [1, 2]);
    /// assert_eq!(options.parse("sizes >> . * 10")?.to_string(), "[10, 20]");
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn parse(&self, text: &str) -> Result<Value, Error> {
        self.value_at(text, 0..text.len())
    }

    /// [`parse_bytes`] with these options.
    ///
    /// ```
    /// let options = arrai_lit::Options::new().bind("user", "ann");
    /// assert_eq!(options.parse_bytes(b"\xEF\xBB\xBF(owner: user)\r\n")?["owner"], "ann");
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn parse_bytes(&self, bytes: &[u8]) -> Result<Value, Error> {
        parse_saved(bytes, |text| self.parse(text))
    }

    /// [`literal`] with these options.
    ///
    /// ```
    /// use arrai_lit::{Error, Options};
    /// use winnow::{Parser, combinator::preceded};
    ///
    /// let literal = Options::new().bind("n", 2).literal::<_, Error>();
    /// let sizes = preceded("sizes = ", literal).parse_next(&mut "sizes = [n, n * 2]")?;
    /// assert_eq!(sizes.to_string(), "[2, 4]");
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn literal<'a, I, E>(&self) -> impl Parser<I, Value, E> + use<'a, I, E>
    where
        I: TextStream<'a>,
        E: ParserError<I> + FromExternalError<I, Error>,
    {
        let settings = self.0.clone();
        move |stream: &mut I| {
            embed(stream, &settings.limits, |input| {
                let value = read::expr(input, grammar::literal).and_then(|expr| {
                    let meter = &mut settings.meter(input.offset(), &Bindings::new());
                    read::value(expr, &settings, meter).or_else(Error::fail)
                });
                value.map_err(|failure| {
                    failure.map(|e| blame_repeated_key(e, input.text(), &settings))
                })
            })
        }
    }

    /// [`scan`] with these options. A token uses no names, so those bound or defined do not matter.
    ///
    /// ```
    /// # use arrai_lit::{Limit, Options};
    /// let tokens = Options::new().limit(Limit::Digits, 3).scan("f(123, 1234)");
    /// assert_eq!(tokens.map(|token| token.value.is_ok()).collect::<Vec<_>>(), [true, false]);
    /// ```
    pub fn scan<'a>(&self, program: &'a str) -> Scan<'a> {
        Scan::new(program, &self.0)
    }

    /// [`Template::parse`] with these options, which also apply each time it is rendered.
    ///
    /// ```
    /// use arrai_lit::{Bindings, Options};
    ///
    /// let template = Options::new().bind("site", "example.org").template("$'${user}@${site}'")?;
    /// assert_eq!(template.render(&Bindings::new().bind("user", "ann"))?, "ann@example.org");
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn template(&self, text: &str) -> Result<Template, Error> {
        let expr = read::expr_at(text, 0..text.len(), &self.0.limits);
        Ok(Template::new(text, expr.map_err(|error| self.placed(error, text))?, self.0.clone()))
    }

    /// The value of the part of `text` at `span`.
    pub(crate) fn value_at(&self, text: &str, span: Range<usize>) -> Result<Value, Error> {
        let meter = &mut self.0.meter(text.len(), &Bindings::new());
        read::value_at(text, span, &self.0, meter).map_err(|error| self.placed(error, text))
    }

    fn placed(&self, error: Error, text: &str) -> Error {
        blame_repeated_key(error, text, &self.0).locate(text)
    }
}

impl FromStr for Value {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        parse(text)
    }
}
