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
    ///
    /// ```
    /// let user = conduct_lit::parse("{roles: ['admin'], boss: nil}")?;
    /// assert_eq!(user["roles"].get(0), Some(&"admin".into()));
    /// assert_eq!((user.get("boss"), user.get("age")), (Some(&conduct_lit::Value::Nil), None));
    /// # Ok::<(), conduct_lit::Error>(())
    /// ```
    pub fn get(&self, index: impl Index) -> Option<&Self> {
        index.find(self)
    }

    /// Like [`get`](Self::get), to change it.
    ///
    /// ```
    /// let mut server = conduct_lit::parse("{port: 80}")?;
    /// *server.get_mut("port").unwrap() = 8080.into();
    /// assert_eq!(server.to_string(), "{port: 8080}");
    /// # Ok::<(), conduct_lit::Error>(())
    /// ```
    pub fn get_mut(&mut self, index: impl Index) -> Option<&mut Self> {
        index.find_mut(self)
    }

    /// Takes the value out, and leaves nil.
    ///
    /// ```
    /// let mut user = conduct_lit::parse("{roles: ['admin']}")?;
    /// assert_eq!(user.get_mut("roles").unwrap().take(), conduct_lit::parse("['admin']")?);
    /// assert_eq!(user.to_string(), "{roles: nil}");
    /// # Ok::<(), conduct_lit::Error>(())
    /// ```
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

    /// Whether a condition takes it for true. Every value is true except `false`, nil, `[]` and `{}`.
    ///
    /// ```
    /// assert!(conduct_lit::parse("0")?.is_truthy());
    /// assert!(!conduct_lit::parse("[]")?.is_truthy());
    /// # Ok::<(), conduct_lit::Error>(())
    /// ```
    pub fn is_truthy(&self) -> bool {
        self.non_nil().is_some_and(|value| value.as_bool() != Some(false))
    }

    /// Whether it is `nil`. Unlike [`non_nil`](Self::non_nil), this does not count `[]` or `{}`.
    ///
    /// ```
    /// let user = conduct_lit::parse("{roles: []}")?;
    /// assert!(user["age"].is_nil());
    /// assert!(!user["roles"].is_nil());
    /// # Ok::<(), conduct_lit::Error>(())
    /// ```
    pub fn is_nil(&self) -> bool {
        matches!(self, Self::Nil)
    }

    /// The boolean, if it is one.
    ///
    /// ```
    /// assert_eq!(conduct_lit::parse("false")?.as_bool(), Some(false));
    /// assert_eq!(conduct_lit::parse("nil")?.as_bool(), None);
    /// # Ok::<(), conduct_lit::Error>(())
    /// ```
    pub fn as_bool(&self) -> Option<bool> {
        if let Self::Bool(truth) = self { Some(*truth) } else { None }
    }

    /// The number, if it is one.
    ///
    /// ```
    /// assert_eq!(conduct_lit::parse("0x10")?.as_f64(), Some(16.0));
    /// # Ok::<(), conduct_lit::Error>(())
    /// ```
    pub fn as_f64(&self) -> Option<f64> {
        if let Self::Number(number) = self { Some(*number) } else { None }
    }

    /// The number, if it is whole and fits an `i64`.
    ///
    /// ```
    /// assert_eq!(conduct_lit::parse("-3.0")?.as_i64(), Some(-3));
    /// assert_eq!(conduct_lit::parse("3.5")?.as_i64(), None);
    /// # Ok::<(), conduct_lit::Error>(())
    /// ```
    pub fn as_i64(&self) -> Option<i64> {
        self.as_f64().and_then(whole)?.try_into().ok()
    }

    /// The number, if it is whole and fits a `u64`.
    ///
    /// ```
    /// assert_eq!(conduct_lit::parse("0b101")?.as_u64(), Some(5));
    /// assert_eq!(conduct_lit::parse("-5")?.as_u64(), None);
    /// # Ok::<(), conduct_lit::Error>(())
    /// ```
    pub fn as_u64(&self) -> Option<u64> {
        self.as_f64().and_then(whole)?.try_into().ok()
    }

    /// The text, if it is a string.
    ///
    /// ```
    /// assert_eq!(conduct_lit::parse(r"'a\tb'")?.as_str(), Some("a\tb"));
    /// # Ok::<(), conduct_lit::Error>(())
    /// ```
    pub fn as_str(&self) -> Option<&str> {
        if let Self::String(text) = self { Some(text) } else { None }
    }

    /// The items, if it is an array.
    ///
    /// ```
    /// let sizes = conduct_lit::parse("[1, 2.5]")?;
    /// let total: f64 = sizes.as_array().unwrap().iter().filter_map(|size| size.as_f64()).sum();
    /// assert_eq!(total, 3.5);
    /// # Ok::<(), conduct_lit::Error>(())
    /// ```
    pub fn as_array(&self) -> Option<&[Self]> {
        if let Self::Array(items) = self { Some(items) } else { None }
    }

    /// The items, if it is an array, to change them.
    ///
    /// ```
    /// let mut ports = conduct_lit::parse("[80]")?;
    /// ports.as_array_mut().unwrap().push(443.into());
    /// assert_eq!(ports.to_string(), "[80, 443]");
    /// # Ok::<(), conduct_lit::Error>(())
    /// ```
    pub fn as_array_mut(&mut self) -> Option<&mut Vec<Self>> {
        if let Self::Array(items) = self { Some(items) } else { None }
    }

    /// The compound, if it is one.
    ///
    /// ```
    /// let point = conduct_lit::parse("{y: 2, x: 1}")?;
    /// assert!(point.as_compound().unwrap().keys().eq(["y", "x"]));
    /// # Ok::<(), conduct_lit::Error>(())
    /// ```
    pub fn as_compound(&self) -> Option<&Compound> {
        if let Self::Compound(compound) = self { Some(compound) } else { None }
    }

    /// The compound, if it is one, to change it.
    ///
    /// ```
    /// let mut point = conduct_lit::parse("{x: 1}")?;
    /// point.as_compound_mut().unwrap().insert("y", 2);
    /// assert_eq!(point.to_string(), "{x: 1, y: 2}");
    /// # Ok::<(), conduct_lit::Error>(())
    /// ```
    pub fn as_compound_mut(&mut self) -> Option<&mut Compound> {
        if let Self::Compound(compound) = self { Some(compound) } else { None }
    }

    /// The type, if it is one.
    ///
    /// ```
    /// let user = conduct_lit::parse("type {name: str}")?;
    /// assert_eq!(user.as_type().unwrap().get("name"), Some("str"));
    /// # Ok::<(), conduct_lit::Error>(())
    /// ```
    pub fn as_type(&self) -> Option<&Type> {
        if let Self::Type(definition) = self { Some(definition) } else { None }
    }
}

/// The integer that equals `number`, if its magnitude is under 2¹²⁷.
pub(crate) fn whole(number: f64) -> Option<i128> {
    (number % 1.0 == 0.0 && number.abs() < i128::MAX as f64).then_some(number as i128)
}
