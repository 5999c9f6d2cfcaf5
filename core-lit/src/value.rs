use alloc::string::String;

/// The value of a Quill literal.
///
/// `Display` writes a literal that [`parse`](crate::parse) reads back equal. For that to hold,
/// NaN equals itself.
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
    pub fn is_unit(&self) -> bool {
        matches!(self, Self::Unit)
    }

    /// The boolean, if it is one.
    pub fn as_bool(&self) -> Option<bool> {
        if let Self::Bool(truth) = self { Some(*truth) } else { None }
    }

    /// The integer, if it is one.
    pub fn as_i64(&self) -> Option<i64> {
        if let Self::Int(int) = self { Some(*int) } else { None }
    }

    /// The double nearest the number, if it is one.
    pub fn as_f64(&self) -> Option<f64> {
        match self {
            Self::Int(int) => Some(*int as f64),
            Self::Float(float) => Some(*float),
            _ => None,
        }
    }

    /// The text, if it is a string.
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
