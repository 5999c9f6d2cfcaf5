//! Sets, and finding the sugar that fits one.

use alloc::string::String;
use alloc::vec::Vec;
use core::cmp::Ordering;

use super::size::Parts;
use super::{Name, Tuple, Value};

/// A set with no sugar, such as `{1, 2}` or a relation.
///
/// The empty set, `true`, strings, bytes, arrays and dictionaries have their own variants of
/// [`Value`]. [`Value::members`] reads any of them as a set.
///
/// ```
/// use arrai_lit::{Value, parse};
///
/// assert!(matches!(parse("{|x, y| (1, 2)}")?, Value::Set(_)));
/// assert!(matches!(parse("{|@, @item| (0, 2)}")?, Value::Array(_)));
/// # Ok::<(), arrai_lit::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Set(pub(super) Parts<Value>);

impl Set {
    /// The members, in order.
    ///
    /// ```
    /// let arrai_lit::Value::Set(set) = arrai_lit::parse("{3, 1, 3}")? else { panic!() };
    /// assert_eq!(set.as_slice(), [1, 3]);
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn as_slice(&self) -> &[Value] {
        &self.0
    }

    /// Whether `value` is a member.
    ///
    /// ```
    /// let arrai_lit::Value::Set(set) = arrai_lit::parse("{1, 'a'}")? else { panic!() };
    /// assert!(set.contains(&1.0.into()));
    /// assert!(!set.contains(&"b".into()));
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn contains(&self, value: &Value) -> bool {
        self.0.binary_search(value).is_ok()
    }

    /// Whether any member has attributes, as those of a relation do. Such members come last.
    pub(super) fn has_rows(&self) -> bool {
        self.0.last().and_then(Value::as_tuple).is_some_and(|last| !last.is_empty())
    }
}

/// By their members, except that a relation with fewer rows comes first.
impl Ord for Set {
    fn cmp(&self, other: &Self) -> Ordering {
        let rows = |set: &Self| set.has_rows().then_some(set.0.len());
        rows(self).cmp(&rows(other)).then_with(|| self.0.cmp(&other.0))
    }
}

impl PartialOrd for Set {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// The attribute beside `@` that makes a set of pairs a string, bytes, an array or a dictionary.
///
/// Pairs sort in this order, after all other tuples.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sugar {
    Char,
    Item,
    Value,
    Byte,
}

impl Sugar {
    const fn name(self) -> &'static str {
        match self {
            Self::Char => "@char",
            Self::Byte => "@byte",
            Self::Item => "@item",
            Self::Value => "@value",
        }
    }

    /// The member of such a set that has `value` at `key`.
    pub(crate) fn pair(self, key: Value, value: Value) -> Value {
        let attributes = [(Name::new_static("@"), key), (Name::new_static(self.name()), value)];
        Value::Tuple(Tuple(Vec::from(attributes).into()))
    }

    /// The reverse of [`pair`](Self::pair).
    pub(crate) fn of(member: &Value) -> Option<(Self, &Value, &Value)> {
        Self::of_tuple(member.as_tuple()?)
    }

    pub(crate) fn of_tuple(member: &Tuple) -> Option<(Self, &Value, &Value)> {
        let [(at, key), (name, value)] = member.attributes() else { return None };
        let mut all = [Self::Char, Self::Byte, Self::Item, Self::Value].into_iter();
        Some((all.find(|sugar| at == "@" && name == sugar.name())?, key, value))
    }
}

impl Value {
    /// The set of `members`, as the variant that fits it.
    ///
    /// ```
    /// # use arrai_lit::Value;
    /// assert_eq!(Value::set([2, 1, 2]).to_string(), "{1, 2}");
    /// assert_eq!(Value::set([Value::tuple([("@", 0), ("@char", 97)])]), "a");
    /// ```
    pub fn set<V: Into<Self>>(members: impl IntoIterator<Item = V>) -> Self {
        let mut members: Vec<Self> = members.into_iter().map(Into::into).collect();
        members.sort_unstable();
        members.dedup();
        match members.as_slice() {
            [] => Self::Empty,
            [Self::Tuple(only)] if only.is_empty() => Self::True,
            _ => sugared(&members).unwrap_or_else(|| Self::Set(Set(members.into()))),
        }
    }
}

/// The string, bytes, array or dictionary that has these members, which are in order.
fn sugared(members: &[Value]) -> Option<Value> {
    let (sugar, ..) = Sugar::of(members.first()?)?;
    let pair = |member| Sugar::of(member).filter(|found| found.0 == sugar).map(|(_, k, v)| (k, v));
    let pairs: Vec<(&Value, &Value)> = members.iter().map(pair).collect::<Option<_>>()?;
    let values = pairs.iter().map(|&(_, value)| value);
    let indices = || {
        let indices: Vec<i64> = pairs.iter().map(|(key, _)| key.as_i64()).collect::<Option<_>>()?;
        indices.is_sorted_by(|a, b| a < b).then_some(indices)
    };
    let offset_if_no_hole = || {
        let indices = indices()?;
        indices.is_sorted_by(|a, b| a + 1 == *b).then(|| indices[0])
    };
    match sugar {
        Sugar::Char => {
            let text: String = values.map(Value::as_char).collect::<Option<_>>()?;
            Value::from(text).shifted(offset_if_no_hole()?).ok()
        }
        Sugar::Byte => {
            let bytes: Vec<u8> = values.map(Value::as_byte).collect::<Option<_>>()?;
            Value::bytes(bytes).shifted(offset_if_no_hole()?).ok()
        }
        Sugar::Item => Some(Value::array_at(&indices()?, values.cloned().collect())),
        Sugar::Value => {
            let parts = pairs.iter().flat_map(|&pair| <[&Value; 2]>::from(pair)).cloned();
            Value::from_interleaved(&mut parts.collect(), 0).ok()
        }
    }
}
