//! An expression that is parsed once, for many uses.

use alloc::boxed::Box;
use alloc::string::String;
use core::str::FromStr;

use crate::eval::{self, Expr, Settings};
use crate::{Bindings, Error, Options, Value};

/// An expression, most often an expression string, that is parsed once and rendered many times.
///
/// ```
/// use arrai_lit::{Bindings, Template};
///
/// let template = Template::parse(r#"$"${name}: ${scores:02d:, }""#)?;
/// let ann = Bindings::new().bind("name", "Ann").bind("scores", [7, 10]);
/// assert_eq!(template.render(&ann)?, "Ann: 07, 10");
/// assert_eq!(template.render(&ann.bind("scores", [3]))?, "Ann: 03");
/// # Ok::<(), arrai_lit::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Template {
    /// Kept to give errors their lines and columns.
    text: Box<str>,
    expr: Expr,
    settings: Settings,
}

impl Template {
    /// Checks the syntax. Names are looked up only when it is rendered.
    ///
    /// ```
    /// # use arrai_lit::Template;
    /// assert!(Template::parse("$'${price * count_of_items}'").is_ok());
    /// assert_eq!(Template::parse("$'${price *}'").unwrap_err().span(), 11..12);
    /// ```
    pub fn parse(text: &str) -> Result<Self, Error> {
        Options::new().template(text)
    }

    pub(crate) fn new(text: &str, expr: Expr, settings: Settings) -> Self {
        Self { text: text.into(), expr, settings }
    }

    /// Its value. A name in `bindings` hides the same name in its [`Options`], and each call has the
    /// limits to itself.
    ///
    /// ```
    /// use arrai_lit::{Bindings, Template};
    ///
    /// let doubled = Template::parse("list >> . * 2")?;
    /// assert_eq!(doubled.evaluate(&Bindings::new().bind("list", [1, 2]))?.to_string(), "[2, 4]");
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn evaluate(&self, bindings: &Bindings) -> Result<Value, Error> {
        eval::evaluate(
            &self.expr,
            &self.settings,
            bindings,
            &mut self.settings.meter(self.text.len(), bindings),
        )
        .map_err(|error| error.or_at(0..self.text.len()).locate(&self.text))
    }

    /// Like [`evaluate`](Self::evaluate), where the value must be a string.
    ///
    /// ```
    /// use arrai_lit::{Bindings, ErrorKind, Template};
    ///
    /// let bindings = Bindings::new().bind("n", 2);
    /// assert_eq!(Template::parse("$'${n + 1}'")?.render(&bindings)?, "3");
    /// assert_eq!(Template::parse("n + 1")?.render(&bindings).unwrap_err().kind(), ErrorKind::Type);
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn render(&self, bindings: &Bindings) -> Result<String, Error> {
        let value = self.evaluate(bindings)?;
        value.as_str().map(String::from).ok_or_else(|| {
            let error = value.type_error("a string as the template's value").at(0..self.text.len());
            error.with_hint("embed it, as in `$\"${value}\"`").locate(&self.text)
        })
    }
}

impl FromStr for Template {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::parse(text)
    }
}
