use core::fmt;

use crate::Text;
use crate::entries::Entries;

/// The value of `type {…}`: the name of each property's type, with its `?` if it admits nil.
///
/// [`Types`](crate::Types) checks values against named ones.
///
/// ```
/// let value = conduct_lit::parse("type {name: str, age: num?}")?;
/// assert_eq!(value.as_type().and_then(|user| user.get("age")), Some("num?"));
/// # Ok::<(), conduct_lit::Error>(())
/// ```
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Type(pub(crate) Entries<Text>);

impl Type {
    /// The name of a property's type, with its `?` if it has one.
    ///
    /// ```
    /// let user = conduct_lit::Type::from_iter([("age", "num?")]);
    /// assert_eq!((user.get("age"), user.get("name")), (Some("num?"), None));
    /// ```
    pub fn get(&self, key: &str) -> Option<&str> {
        self.0.get(key).map(Text::as_str)
    }

    /// Each property and its type, in order.
    ///
    /// ```
    /// let user = conduct_lit::parse("type {name: str, age: num?}")?;
    /// assert!(user.as_type().unwrap().iter().eq([("name", "str"), ("age", "num?")]));
    /// # Ok::<(), conduct_lit::Error>(())
    /// ```
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (&str, &str)> {
        self.0.as_slice().iter().map(|(key, name)| (key.as_str(), name.as_str()))
    }
}

impl fmt::Debug for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<K: AsRef<str>, N: AsRef<str>> FromIterator<(K, N)> for Type {
    fn from_iter<I: IntoIterator<Item = (K, N)>>(properties: I) -> Self {
        let mut entries = Entries::new();
        for (key, name) in properties {
            entries.insert(key.as_ref(), name.as_ref().into());
        }
        Self(entries)
    }
}
