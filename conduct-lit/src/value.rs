use alloc::vec::Vec;

use crate::{Compound, Index, Text, Type};

/// The value of a Conduct literal.
///
/// `Display` writes a literal that [`parse`](crate::parse) reads back equal, and `{:#}` lays it
/// out. Indexing gives nil for what is missing, as property access does in Conduct.
///
/// ```
/// let user = conduct_lit::parse("{name: 'Ada', roles: ['admin']}")?;
/// assert_eq!(user["roles"][0], "admin");
/// assert!(user["address"]["city"].is_nil());
/// # Ok::<(), conduct_lit::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
// A tag of one word keeps every move of a value aligned, which parsing shows in its speed.
#[repr(u64)]
pub enum Value {
    /// `nil`.
    #[default]
    Nil,
    /// `true` or `false`.
    Bool(bool),
    /// Every number is a double. NaN has no literal: it prints as `NaN`, which `parse` refuses.
    Number(f64),
    /// `"text"` or `'text'`.
    String(Text),
    /// `[1, 'a']`.
    Array(Vec<Value>),
    /// `{key: 'value'}`.
    Compound(Compound),
    /// `type {name: str, age: num?}`.
    Type(Type),
}

impl Value {
    /// The property or item, if this is a compound or an array that has it.
    pub fn get(&self, index: impl Index) -> Option<&Self> {
        index.find(self)
    }

    /// Like [`get`](Self::get), to change it.
    pub fn get_mut(&mut self, index: impl Index) -> Option<&mut Self> {
        index.find_mut(self)
    }

    /// Takes the value out, and leaves nil.
    #[must_use]
    pub fn take(&mut self) -> Self {
        core::mem::take(self)
    }

    /// Conduct's `!!`: the value, unless it is nil, `[]` or `{}`. Follow it with `?` to leave the scope.
    ///
    /// ```
    /// fn city(user: &conduct_lit::Value) -> Option<&str> {
    ///     user["address"].non_nil()?["city"].as_str()
    /// }
    /// assert_eq!(city(&"{address: {city: 'Oslo'}}".parse()?), Some("Oslo"));
    /// assert_eq!(city(&"{address: {}}".parse()?), None);
    /// # Ok::<(), conduct_lit::Error>(())
    /// ```
    #[doc(alias = "!!")]
    pub fn non_nil(&self) -> Option<&Self> {
        match self {
            Self::Nil => None,
            Self::Array(items) if items.is_empty() => None,
            Self::Compound(compound) if compound.is_empty() => None,
            _ => Some(self),
        }
    }

    /// Whether a condition takes it for true: all but `false`, nil, `[]` and `{}` do.
    pub fn is_truthy(&self) -> bool {
        self.non_nil().is_some_and(|value| value.as_bool() != Some(false))
    }

    /// Whether it is `nil` itself.
    pub fn is_nil(&self) -> bool {
        matches!(self, Self::Nil)
    }

    /// The boolean, if it is one.
    pub fn as_bool(&self) -> Option<bool> {
        if let Self::Bool(truth) = self { Some(*truth) } else { None }
    }

    /// The number, if it is one.
    pub fn as_f64(&self) -> Option<f64> {
        if let Self::Number(number) = self { Some(*number) } else { None }
    }

    /// The number, if it is whole and fits.
    pub fn as_i64(&self) -> Option<i64> {
        self.as_f64().and_then(whole)?.try_into().ok()
    }

    /// The number, if it is whole and fits.
    pub fn as_u64(&self) -> Option<u64> {
        self.as_f64().and_then(whole)?.try_into().ok()
    }

    /// The text, if it is a string.
    pub fn as_str(&self) -> Option<&str> {
        if let Self::String(text) = self { Some(text) } else { None }
    }

    /// The items, if it is an array.
    pub fn as_array(&self) -> Option<&[Self]> {
        if let Self::Array(items) = self { Some(items) } else { None }
    }

    /// The items, if it is an array, to change them.
    pub fn as_array_mut(&mut self) -> Option<&mut Vec<Self>> {
        if let Self::Array(items) = self { Some(items) } else { None }
    }

    /// The compound, if it is one.
    pub fn as_compound(&self) -> Option<&Compound> {
        if let Self::Compound(compound) = self { Some(compound) } else { None }
    }

    /// The compound, if it is one, to change it.
    pub fn as_compound_mut(&mut self) -> Option<&mut Compound> {
        if let Self::Compound(compound) = self { Some(compound) } else { None }
    }

    /// The type, if it is one.
    pub fn as_type(&self) -> Option<&Type> {
        if let Self::Type(definition) = self { Some(definition) } else { None }
    }
}

/// The integer that equals `number`, if its magnitude is under 2¹²⁷.
pub(crate) fn whole(number: f64) -> Option<i128> {
    (number % 1.0 == 0.0 && number.abs() < i128::MAX as f64).then_some(number as i128)
}
