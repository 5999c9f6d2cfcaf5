use alloc::format;
use alloc::vec::Vec;
use core::fmt;

use super::Value;
use super::size::Parts;
use crate::{Error, ErrorKind};

/// A dictionary, such as `{"a": 1}`. Its keys are values of any kind, and are kept in order.
///
/// It has at least one entry, since `{}` is [`Value::Empty`].
///
/// ```
/// let arrai_lit::Value::Dict(dict) = arrai_lit::parse("{'a': 1, 7: 2}")? else { panic!() };
/// assert!(dict.iter().map(|(key, _)| key.to_string()).eq(["7", r#""a""#]));
/// # Ok::<(), arrai_lit::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Dict(
    /// Keys and values interleaved, as the grammar reads them.
    pub(super) Parts<Value>,
);

impl Dict {
    /// The value for `key`. Keys compare by value, so `1.0` finds the key `1`.
    ///
    /// ```
    /// let names = arrai_lit::parse("{1: 'one'}")?;
    /// assert_eq!(names.as_dict().unwrap().get(&1.0.into()), Some(&"one".into()));
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn get(&self, key: &Value) -> Option<&Value> {
        let found = self.entries().binary_search_by(|[other, _]| other.cmp(key)).ok()?;
        Some(&self.entries()[found][1])
    }

    /// Each key with its value, in the order of the keys.
    ///
    /// ```
    /// let squares = arrai_lit::parse("{3: 9, 2: 4}")?;
    /// let pairs = squares.as_dict().unwrap().iter().map(|(key, value)| format!("{key}={value}"));
    /// assert_eq!(pairs.collect::<Vec<_>>(), ["2=4", "3=9"]);
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (&Value, &Value)> {
        self.entries().iter().map(|[key, value]| (key, value))
    }

    /// The same keys with other values, of which there must be as many.
    pub(crate) fn with_values(&self, values: Vec<Value>) -> Self {
        debug_assert_eq!(values.len(), self.entries().len());
        let entries = self.iter().zip(values).flat_map(|((key, _), value)| [key.clone(), value]);
        Self(entries.collect::<Vec<_>>().into())
    }

    pub(super) fn entries(&self) -> &[[Value; 2]] {
        self.0.as_chunks().0
    }
}

impl fmt::Debug for Dict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.iter()).finish()
    }
}

impl Value {
    /// A dictionary, or the empty set if there is no entry. A repeated key is an error.
    ///
    /// ```
    /// # use arrai_lit::Value;
    /// assert_eq!(Value::dict([("b", 2), ("a", 1)])?.to_string(), r#"{"a": 1, "b": 2}"#);
    /// assert!(Value::dict([("a", 1), ("a", 2)]).is_err());
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn dict<K: Into<Self>, V: Into<Self>>(
        entries: impl IntoIterator<Item = (K, V)>,
    ) -> Result<Self, Error> {
        let parts = entries.into_iter().flat_map(|(key, value)| [key.into(), value.into()]);
        Self::from_interleaved(&mut parts.collect(), 0)
    }

    /// The dictionary of the keys and values in `parts` from `first` on, which it takes out.
    #[inline]
    pub(crate) fn from_interleaved(parts: &mut Vec<Self>, first: usize) -> Result<Self, Error> {
        let entries = parts[first..].as_chunks_mut().0;
        entries.sort_unstable_by(|[a, _], [b, _]| a.cmp(b));
        if let Some(pair) = entries.windows(2).find(|pair| pair[0][0] == pair[1][0]) {
            return Err(pair[0][0].as_repeated_key());
        }
        Ok(if entries.is_empty() {
            Self::Empty
        } else {
            Self::Dict(Dict(Parts::take(parts, first)))
        })
    }

    /// The error for a dictionary that has this key twice.
    #[cold]
    pub(crate) fn as_repeated_key(&self) -> Error {
        let error =
            Error::new(ErrorKind::Duplicate, format!("the key `{}` is repeated", self.brief()));
        match self {
            Self::Empty => error.with_hint("`{}`, `false`, `\"\"` and `[]` are one value"),
            _ => error,
        }
    }
}
