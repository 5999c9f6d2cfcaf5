use alloc::string::String;
use alloc::vec;
use core::{fmt, slice};

use crate::Text;
use crate::Value;
use crate::entries::Entries;

/// Properties in the order written. Two compounds are equal only if that order is the same.
///
/// ```
/// use conduct_lit::Compound;
///
/// let mut point = Compound::from_iter([("x", 1), ("y", 2)]);
/// point.insert("x", 3);
/// assert_eq!(point.to_string(), "{x: 3, y: 2}");
/// ```
#[derive(Clone, Default, PartialEq)]
pub struct Compound(pub(crate) Entries<Value>);

impl Compound {
    /// An empty compound, `{}`.
    ///
    /// ```
    /// let mut point = conduct_lit::Compound::new();
    /// point.extend([("x", 1), ("y", 2)]);
    /// assert_eq!(point.to_string(), "{x: 1, y: 2}");
    /// ```
    pub const fn new() -> Self {
        Self(Entries::new())
    }

    /// How many properties it has. A repeated key counts once.
    ///
    /// ```
    /// assert_eq!(conduct_lit::parse("{x: 1, y: 2, x: 3}")?.as_compound().unwrap().len(), 2);
    /// # Ok::<(), conduct_lit::Error>(())
    /// ```
    pub fn len(&self) -> usize {
        self.0.as_slice().len()
    }

    /// Whether it is `{}`.
    ///
    /// ```
    /// assert!(conduct_lit::parse("{}")?.as_compound().unwrap().is_empty());
    /// assert!(!conduct_lit::parse("{x: nil}")?.as_compound().unwrap().is_empty());
    /// # Ok::<(), conduct_lit::Error>(())
    /// ```
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Whether it has the property, even with the value nil.
    ///
    /// ```
    /// let user = conduct_lit::Compound::from_iter([("boss", ())]);
    /// assert!(user.contains_key("boss"));
    /// assert!(!user.contains_key("age"));
    /// ```
    pub fn contains_key(&self, key: &str) -> bool {
        self.get(key).is_some()
    }

    /// The value of a property.
    ///
    /// ```
    /// let point = conduct_lit::Compound::from_iter([("x", 1)]);
    /// assert_eq!((point.get("x"), point.get("y")), (Some(&1.into()), None));
    /// ```
    pub fn get(&self, key: &str) -> Option<&Value> {
        self.0.get(key)
    }

    /// The value of a property, to change it.
    ///
    /// ```
    /// let mut point = conduct_lit::Compound::from_iter([("x", 1)]);
    /// *point.get_mut("x").unwrap() = 5.into();
    /// assert_eq!(point["x"], 5);
    /// ```
    pub fn get_mut(&mut self, key: &str) -> Option<&mut Value> {
        self.0.get_mut(key)
    }

    /// Sets a property and gives its old value. A new key goes last; an old one stays where it is.
    ///
    /// ```
    /// let mut point = conduct_lit::Compound::from_iter([("x", 1), ("y", 2)]);
    /// assert_eq!(point.insert("z", 3), None);
    /// assert_eq!(point.insert("x", 0), Some(1.into()));
    /// assert_eq!(point.to_string(), "{x: 0, y: 2, z: 3}");
    /// ```
    pub fn insert(&mut self, key: impl AsRef<str>, value: impl Into<Value>) -> Option<Value> {
        self.0.insert(key.as_ref(), value.into())
    }

    /// Takes out a property and keeps the others in order, in time proportional to their number.
    ///
    /// ```
    /// let mut point = conduct_lit::Compound::from_iter([("x", 1), ("y", 2), ("z", 3)]);
    /// assert_eq!(point.remove("x"), Some(1.into()));
    /// assert_eq!(point.to_string(), "{y: 2, z: 3}");
    /// ```
    pub fn remove(&mut self, key: &str) -> Option<Value> {
        self.0.remove(key)
    }

    /// The properties, in order.
    ///
    /// ```
    /// let point = conduct_lit::Compound::from_iter([("y", 2), ("x", 1)]);
    /// let pairs: Vec<_> = point.iter().map(|(key, value)| format!("{key}={value}")).collect();
    /// assert_eq!(pairs, ["y=2", "x=1"]);
    /// ```
    pub fn iter(&self) -> Iter<'_> {
        Iter(self.0.as_slice().iter())
    }

    /// The keys, in order.
    ///
    /// ```
    /// let point = conduct_lit::Compound::from_iter([("y", 2), ("x", 1)]);
    /// assert_eq!(point.keys().collect::<Vec<_>>(), ["y", "x"]);
    /// ```
    pub fn keys(&self) -> impl ExactSizeIterator<Item = &str> {
        self.iter().map(|(key, _)| key)
    }

    /// The values, in order.
    ///
    /// ```
    /// let stock = conduct_lit::Compound::from_iter([("nuts", 2), ("bolts", 5)]);
    /// assert_eq!(stock.values().filter_map(|count| count.as_u64()).sum::<u64>(), 7);
    /// ```
    pub fn values(&self) -> impl ExactSizeIterator<Item = &Value> {
        self.iter().map(|(_, value)| value)
    }

    /// The values, in order, to change them.
    ///
    /// ```
    /// let mut secrets = conduct_lit::Compound::from_iter([("token", "abc"), ("pin", "123")]);
    /// secrets.values_mut().for_each(|secret| *secret = "*".into());
    /// assert_eq!(secrets.to_string(), r#"{token: "*", pin: "*"}"#);
    /// ```
    pub fn values_mut(&mut self) -> impl ExactSizeIterator<Item = &mut Value> {
        self.0.values_mut()
    }
}

impl fmt::Debug for Compound {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<K: AsRef<str>, V: Into<Value>> Extend<(K, V)> for Compound {
    fn extend<I: IntoIterator<Item = (K, V)>>(&mut self, properties: I) {
        for (key, value) in properties {
            self.insert(key, value);
        }
    }
}

impl<K: AsRef<str>, V: Into<Value>> FromIterator<(K, V)> for Compound {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(properties: I) -> Self {
        let mut compound = Self::new();
        compound.extend(properties);
        compound
    }
}

/// The properties of a borrowed [`Compound`].
///
/// ```
/// let point = conduct_lit::Compound::from_iter([("x", 1), ("y", 2)]);
/// let mut properties = point.iter();
/// assert_eq!(properties.next(), Some(("x", &1.into())));
/// assert_eq!(properties.len(), 1);
/// ```
#[derive(Clone, Debug)]
pub struct Iter<'a>(slice::Iter<'a, (Text, Value)>);

impl<'a> Iterator for Iter<'a> {
    type Item = (&'a str, &'a Value);

    fn next(&mut self) -> Option<Self::Item> {
        self.0.next().map(|(key, value)| (key.as_str(), value))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl ExactSizeIterator for Iter<'_> {}

impl<'a> IntoIterator for &'a Compound {
    type Item = (&'a str, &'a Value);
    type IntoIter = Iter<'a>;

    fn into_iter(self) -> Iter<'a> {
        self.iter()
    }
}

/// The properties of an owned [`Compound`].
///
/// ```
/// let point = conduct_lit::Compound::from_iter([("y", 2), ("x", 1)]);
/// let sorted: std::collections::BTreeMap<String, _> = point.into_iter().collect();
/// assert!(sorted.keys().eq(["x", "y"]));
/// ```
#[derive(Clone, Debug)]
pub struct IntoIter(vec::IntoIter<(Text, Value)>);

impl Iterator for IntoIter {
    type Item = (String, Value);

    fn next(&mut self) -> Option<Self::Item> {
        self.0.next().map(|(key, value)| (key.into(), value))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl ExactSizeIterator for IntoIter {}

impl IntoIterator for Compound {
    type Item = (String, Value);
    type IntoIter = IntoIter;

    fn into_iter(self) -> IntoIter {
        IntoIter(self.0.into_vec().into_iter())
    }
}
