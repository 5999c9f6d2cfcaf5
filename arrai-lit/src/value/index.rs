//! Looking into a value by name, index or key.

use alloc::string::String;
use core::ops;

use super::Value;

/// What [`Value::get`] and indexing take: a `&str`, a `String`, a `usize` or a [`Value`].
///
/// It cannot be implemented outside this crate.
///
/// ```
/// use arrai_lit::{Value, parse};
///
/// let game = parse("(players: ['Ann'], board: {[0, 1]: 'x'})")?;
/// assert_eq!(game["players"][0], "Ann");
/// assert_eq!(game["board"][Value::from([0, 1])], "x");
/// # Ok::<(), arrai_lit::Error>(())
/// ```
pub trait Index: sealed::Find {}

mod sealed {
    pub trait Find {
        fn find<'v>(&self, within: &'v super::Value) -> Option<&'v super::Value>;
    }
}

use sealed::Find;

impl<K: Find + ?Sized> Index for K {}

impl Find for Value {
    fn find<'v>(&self, within: &'v Value) -> Option<&'v Value> {
        match within {
            Value::Tuple(tuple) => tuple.get(self.as_str()?),
            Value::Array(array) => array.get(self.as_i64()?),
            Value::Dict(dict) => dict.get(self),
            _ => None,
        }
    }
}

impl Find for str {
    fn find<'v>(&self, within: &'v Value) -> Option<&'v Value> {
        match within {
            Value::Tuple(tuple) => tuple.get(self),
            _ => Value::from(self).find(within),
        }
    }
}

impl Find for String {
    fn find<'v>(&self, within: &'v Value) -> Option<&'v Value> {
        Find::find(self.as_str(), within)
    }
}

impl Find for usize {
    fn find<'v>(&self, within: &'v Value) -> Option<&'v Value> {
        Value::from(*self).find(within)
    }
}

impl<K: Find + ?Sized> Find for &K {
    fn find<'v>(&self, within: &'v Value) -> Option<&'v Value> {
        (**self).find(within)
    }
}

impl Value {
    /// A tuple's attribute, an array's item, or a dictionary's value.
    ///
    /// ```
    /// let car = arrai_lit::parse(r#"(owners: ["Ann"], parts: {"wheel": 4})"#)?;
    /// assert_eq!(car["parts"].get("wheel"), Some(&4.into()));
    /// assert_eq!(car["owners"].get(1), None);
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn get(&self, key: impl Index) -> Option<&Self> {
        key.find(self)
    }
}

/// Like [`get`](Value::get), but gives the empty set for what is not there. It never panics.
impl<K: Index> ops::Index<K> for Value {
    type Output = Self;

    fn index(&self, key: K) -> &Self {
        self.get(key).unwrap_or(&Self::Empty)
    }
}
