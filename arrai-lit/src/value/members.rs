use core::iter::FusedIterator;
use core::str::Chars;

use super::{Sugar, Value};

/// The members of a set, with its sugar removed; see [`Value::members`].
///
/// ```
/// let array = arrai_lit::parse("[7, 8]")?;
/// let mut members = array.members().unwrap();
/// assert_eq!(members.next(), Some(arrai_lit::parse("(@: 0, @item: 7)")?));
/// # Ok::<(), arrai_lit::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use = "members are made lazily"]
pub struct Members<'a> {
    set: &'a Value,
    nth: usize,
    len: usize,
    /// What is left of a string, whose characters cannot be reached by index.
    characters: Chars<'a>,
}

impl Value {
    /// The members in order, if it is a set. Those of a string, bytes, array or dictionary are tuples.
    ///
    /// ```
    /// let text = arrai_lit::Value::from("hi");
    /// let members: Vec<_> = text.members().unwrap().map(|pair| pair.to_string()).collect();
    /// assert_eq!(members, ["(@: 0, @char: 104)", "(@: 1, @char: 105)"]);
    /// ```
    pub fn members(&self) -> Option<Members<'_>> {
        let mut characters = "".chars();
        let len = match self {
            Self::Int(_) | Self::Float(_) | Self::Complex(_) | Self::Tuple(_) => return None,
            Self::Empty => 0,
            Self::True => 1,
            Self::Set(set) => set.as_slice().len(),
            Self::String(text) => {
                characters = text.as_str().chars();
                characters.clone().count()
            }
            Self::Bytes(bytes) => bytes.as_slice().len(),
            Self::Array(array) => array.items().len(),
            Self::Dict(dict) => dict.entries().len(),
        };
        Some(Members { set: self, nth: 0, len, characters })
    }
}

/// Those of the empty set.
impl Default for Members<'_> {
    fn default() -> Self {
        Self { set: &Value::Empty, nth: 0, len: 0, characters: "".chars() }
    }
}

impl Iterator for Members<'_> {
    type Item = Value;

    fn next(&mut self) -> Option<Value> {
        let nth = (self.nth < self.len).then_some(self.nth)?;
        self.nth += 1;
        let index = |offset: i64| Value::from(offset + nth as i64);
        Some(match self.set {
            Value::Set(set) => set.as_slice()[nth].clone(),
            Value::String(text) => {
                Sugar::Char.pair(index(text.offset()), u32::from(self.characters.next()?).into())
            }
            Value::Bytes(bytes) => {
                Sugar::Byte.pair(index(bytes.offset()), bytes.as_slice()[nth].into())
            }
            Value::Array(array) => {
                Sugar::Item.pair(array.index(nth).into(), array.items()[nth].clone())
            }
            Value::Dict(dict) => {
                let [key, value] = dict.entries()[nth].clone();
                Sugar::Value.pair(key, value)
            }
            // The only other set with a member is `true`.
            _ => Value::from(()),
        })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.len - self.nth, Some(self.len - self.nth))
    }
}

impl ExactSizeIterator for Members<'_> {}

impl FusedIterator for Members<'_> {}
