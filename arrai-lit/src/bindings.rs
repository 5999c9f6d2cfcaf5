use alloc::collections::BTreeMap;

use crate::Value;
use crate::value::Name;

/// Values for the names that a text uses and does not define with `let`.
///
/// ```
/// use arrai_lit::Bindings;
///
/// let bindings = Bindings::new().bind("name", "Ann").bind("scores", [7, 9]);
/// assert_eq!(bindings.get("name").unwrap(), "Ann");
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Bindings(BTreeMap<Name, Value>);

impl Bindings {
    /// No names.
    pub const fn new() -> Self {
        Self(BTreeMap::new())
    }

    /// Gives `name` a value, in place of any that it had.
    #[must_use]
    pub fn bind(mut self, name: impl AsRef<str>, value: impl Into<Value>) -> Self {
        self.extend([(name, value)]);
        self
    }

    /// The value of `name`.
    pub fn get(&self, name: &str) -> Option<&Value> {
        self.0.get(name)
    }

    /// The bytes of all the values.
    pub(crate) fn size(&self) -> usize {
        self.0.values().map(|value| value.size().bytes()).fold(0, usize::saturating_add)
    }
}

impl<N: AsRef<str>, V: Into<Value>> Extend<(N, V)> for Bindings {
    fn extend<I: IntoIterator<Item = (N, V)>>(&mut self, pairs: I) {
        self.0.extend(pairs.into_iter().map(|(name, value)| (Name::new(name), value.into())));
    }
}

impl<N: AsRef<str>, V: Into<Value>> FromIterator<(N, V)> for Bindings {
    fn from_iter<I: IntoIterator<Item = (N, V)>>(pairs: I) -> Self {
        let mut bindings = Self::new();
        bindings.extend(pairs);
        bindings
    }
}
