use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use crate::Value;
use crate::value::Name;

/// Values for the names that a text uses and does not define with `let`, and for its arguments.
///
/// ```
/// use arrai_lit::Bindings;
///
/// let bindings = Bindings::new().bind("name", "Ann").bind("scores", [7, 9]);
/// assert_eq!(bindings.get("name").unwrap(), "Ann");
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Bindings {
    named: BTreeMap<Name, Value>,
    arguments: Vec<Value>,
}

impl Bindings {
    /// No names and no arguments.
    ///
    /// ```
    /// use arrai_lit::{Bindings, ErrorKind, Template};
    ///
    /// let error = Template::parse("$'Hi, ${name}'")?.render(&Bindings::new()).unwrap_err();
    /// assert_eq!(error.kind(), ErrorKind::UnknownName);
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub const fn new() -> Self {
        Self { named: BTreeMap::new(), arguments: Vec::new() }
    }

    /// Gives `name` a value, and replaces any that it had.
    ///
    /// ```
    /// use arrai_lit::{Bindings, Template};
    ///
    /// let defaults = Bindings::new().bind("host", "localhost").bind("port", 80);
    /// let address = Template::parse("$'${host}:${port}'")?;
    /// assert_eq!(address.render(&defaults.bind("port", 8080))?, "localhost:8080");
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    #[must_use]
    pub fn bind(mut self, name: impl AsRef<str>, value: impl Into<Value>) -> Self {
        self.extend([(name, value)]);
        self
    }

    /// Adds an argument, for a template that is a function. It is called with each in turn.
    ///
    /// ```
    /// use arrai_lit::{Bindings, Template};
    ///
    /// let greeting = Template::parse(r#"\word \(:name, ...) $"${word}, ${name}""#)?;
    /// let ada = arrai_lit::parse("(name: 'Ada', born: 1815)")?;
    /// assert_eq!(greeting.render(&Bindings::new().argument("Hello").argument(ada))?, "Hello, Ada");
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    #[must_use]
    pub fn argument(mut self, value: impl Into<Value>) -> Self {
        self.arguments.push(value.into());
        self
    }

    /// The value of `name`.
    ///
    /// ```
    /// let bindings = arrai_lit::Bindings::from_iter([("port", 80)]);
    /// assert_eq!((bindings.get("port"), bindings.get("host")), (Some(&80.into()), None));
    /// ```
    pub fn get(&self, name: &str) -> Option<&Value> {
        self.named.get(name)
    }

    pub(crate) fn names(&self) -> impl Iterator<Item = &str> {
        self.named.keys().map(Name::as_str)
    }

    pub(crate) fn arguments(&self) -> &[Value] {
        &self.arguments
    }

    /// The bytes of all the values.
    pub(crate) fn size(&self) -> usize {
        let values = self.named.values().chain(&self.arguments);
        values.map(|value| value.size().bytes()).fold(0, usize::saturating_add)
    }
}

impl<N: AsRef<str>, V: Into<Value>> Extend<(N, V)> for Bindings {
    fn extend<I: IntoIterator<Item = (N, V)>>(&mut self, pairs: I) {
        self.named.extend(pairs.into_iter().map(|(name, value)| (Name::new(name), value.into())));
    }
}

impl<N: AsRef<str>, V: Into<Value>> FromIterator<(N, V)> for Bindings {
    fn from_iter<I: IntoIterator<Item = (N, V)>>(pairs: I) -> Self {
        let mut bindings = Self::new();
        bindings.extend(pairs);
        bindings
    }
}
