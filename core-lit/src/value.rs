use alloc::string::String;

/// The value of a Quill literal.
///
/// `Display` writes a literal that [`parse`](crate::parse) reads back equal. For that to hold,
/// NaN equals itself.
///
/// ```
/// use core_lit::Value;
///
/// assert_eq!("007".parse(), Ok(Value::Int(7)));
/// assert_eq!(Value::from(1e3).to_string(), "1000.0");
/// assert_eq!(Value::from("a\tb").to_string(), r#""a\tb""#);
/// ```
#[derive(Clone, Debug, Default)]
pub enum Value {
    /// `unit`.
    #[default]
    Unit,
    /// `true` or `false`.
    Bool(bool),
    /// `42`.
    Int(i64),
    /// `3.5`, `Float::INF`, `Float::NEG_INF` or `Float::NAN`.
    Float(f64),
    /// `"text"`.
    String(String),
}

impl Value {
    /// Whether it is `unit`.
    ///
    /// ```
    /// assert!(core_lit::parse("unit")?.is_unit());
    /// # Ok::<(), core_lit::Error>(())
    /// ```
    pub fn is_unit(&self) -> bool {
        matches!(self, Self::Unit)
    }

    /// The boolean, if it is one.
    ///
    /// ```
    /// assert_eq!(core_lit::parse("true")?.as_bool(), Some(true));
    /// assert_eq!(core_lit::parse("1")?.as_bool(), None);
    /// # Ok::<(), core_lit::Error>(())
    /// ```
    pub fn as_bool(&self) -> Option<bool> {
        if let Self::Bool(truth) = self { Some(*truth) } else { None }
    }

    /// The integer, if it is one. A float is not, even if it is whole.
    ///
    /// ```
    /// assert_eq!(core_lit::parse("-31")?.as_i64(), Some(-31));
    /// assert_eq!(core_lit::parse("31.0")?.as_i64(), None);
    /// # Ok::<(), core_lit::Error>(())
    /// ```
    pub fn as_i64(&self) -> Option<i64> {
        if let Self::Int(int) = self { Some(*int) } else { None }
    }

    /// The float, or the double nearest the integer.
    ///
    /// ```
    /// assert_eq!(core_lit::parse("Float::INF")?.as_f64(), Some(f64::INFINITY));
    /// assert_eq!(core_lit::parse("2")?.as_f64(), Some(2.0));
    /// # Ok::<(), core_lit::Error>(())
    /// ```
    pub fn as_f64(&self) -> Option<f64> {
        match self {
            Self::Int(int) => Some(*int as f64),
            Self::Float(float) => Some(*float),
            _ => None,
        }
    }

    /// The text, if it is a string.
    ///
    /// ```
    /// assert_eq!(core_lit::parse(r#""caf\xE9""#)?.as_str(), Some("café"));
    /// # Ok::<(), core_lit::Error>(())
    /// ```
    pub fn as_str(&self) -> Option<&str> {
        if let Self::String(text) = self { Some(text) } else { None }
    }
}

impl PartialEq for Value {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Unit, Self::Unit) => true,
            (Self::Bool(a), Self::Bool(b)) => a == b,
            (Self::Int(a), Self::Int(b)) => a == b,
            (Self::Float(a), Self::Float(b)) => a == b || (a.is_nan() && b.is_nan()),
            (Self::String(a), Self::String(b)) => a == b,
            _ => false,
        }
    }
}

impl Eq for Value {}
