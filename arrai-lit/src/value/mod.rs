//! Numbers, tuples and sets. Each set has one representation, the most compact that fits it.

mod array;
mod compare;
mod describe;
mod dict;
mod index;
mod members;
mod set;
mod size;
mod text;
mod tuple;

use lit_common::Number;

pub use array::Array;
pub use dict::Dict;
pub use index::Index;
pub use members::Members;
pub use set::Set;
pub(crate) use set::Sugar;
pub(crate) use size::{Size, decimal_digits};
pub use text::{Bytes, Text};
pub use tuple::Tuple;
pub(crate) use tuple::{Name, sort_attributes};

use crate::{Complex, Error, ErrorKind, Int};

/// An arr.ai value: a number, a tuple or a set.
///
/// Strings, bytes, arrays, dictionaries and booleans are sugar for sets. A set always takes the
/// variant of the sugar that fits it, however it was written, so `Eq`, `Ord` and `Hash` see through
/// sugar. Numbers compare by exact value across their three variants, and NaN equals itself. The
/// order is arr.ai's: numbers, then sets by kind, then tuples.
///
/// Cloning takes constant time. `Display` writes a text that [`parse`](crate::parse) reads back
/// equal, and `{:#}` lays it out on several lines.
///
/// ```
/// use arrai_lit::{Value, parse};
///
/// assert!(matches!(parse("{(@: 0, @char: 97)}")?, Value::String(text) if text.as_str() == "a"));
/// assert_eq!(parse(r#"{false, "", [], {}}"#)?, Value::set([Value::Empty]));
/// assert_eq!(parse("(sizes: [1, 2.0])")?["sizes"][1], 2);
/// # Ok::<(), arrai_lit::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub enum Value {
    /// `42`, of any size.
    Int(Int),
    /// `3.5`.
    Float(f64),
    /// `7+8.9i`.
    Complex(Complex),
    /// The empty set: `{}`, `false`, `""`, `<<>>` and `[]`.
    #[default]
    Empty,
    /// `true`, which is `{()}`.
    True,
    /// `{1, 2}`: a set that no other variant fits.
    Set(Set),
    /// `"text"`.
    String(Text),
    /// `<<1, 2>>`.
    Bytes(Bytes),
    /// `[1, 2]`.
    Array(Array),
    /// `{"key": 1}`.
    Dict(Dict),
    /// `(name: 1)`.
    Tuple(Tuple),
}

impl Value {
    /// Whether a condition takes it for true. Every value is true except `0`, `()` and the empty set.
    ///
    /// ```
    /// assert!(arrai_lit::parse("[0]")?.is_truthy());
    /// assert!(!arrai_lit::parse("''")?.is_truthy());
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn is_truthy(&self) -> bool {
        match self {
            Self::Empty => false,
            Self::Tuple(tuple) => !tuple.is_empty(),
            _ => self.as_f64() != Some(0.0),
        }
    }

    /// Whether it is a number of any kind.
    ///
    /// ```
    /// assert!(arrai_lit::parse("7+8.9i")?.is_number());
    /// assert!(!arrai_lit::parse("'7'")?.is_number());
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn is_number(&self) -> bool {
        matches!(self, Self::Int(_) | Self::Float(_) | Self::Complex(_))
    }

    /// Whether it is a set. Strings, bytes, arrays, dictionaries and booleans all are.
    ///
    /// ```
    /// assert!(arrai_lit::parse("'text'")?.is_set());
    /// assert!(!arrai_lit::parse("(a: 1)")?.is_set());
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn is_set(&self) -> bool {
        !self.is_number() && !matches!(self, Self::Tuple(_))
    }

    /// The boolean, if it is `true` or the empty set.
    ///
    /// ```
    /// assert_eq!(arrai_lit::parse("1 < 2")?.as_bool(), Some(true));
    /// assert_eq!(arrai_lit::parse("[]")?.as_bool(), Some(false));
    /// assert_eq!(arrai_lit::parse("1")?.as_bool(), None);
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn as_bool(&self) -> Option<bool> {
        match self {
            Self::Empty => Some(false),
            Self::True => Some(true),
            _ => None,
        }
    }

    /// The integer, if it is a whole number, however that was written.
    ///
    /// ```
    /// assert_eq!(arrai_lit::parse("1e20")?.as_int(), Some(arrai_lit::Int::from(10).pow(20)));
    /// assert_eq!(arrai_lit::parse("2.5")?.as_int(), None);
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn as_int(&self) -> Option<Int> {
        match self {
            Self::Int(int) => Some(int.clone()),
            _ => Int::from_f64(self.as_f64()?),
        }
    }

    /// The integer, if it is a whole number that fits an `i64`.
    ///
    /// ```
    /// assert_eq!(arrai_lit::parse("-6 / 2")?.as_i64(), Some(-3));
    /// assert_eq!(arrai_lit::parse("1e19")?.as_i64(), None);
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn as_i64(&self) -> Option<i64> {
        self.as_int()?.to_i64()
    }

    /// The integer, if it is a whole number that fits a `u64`.
    ///
    /// ```
    /// assert_eq!(arrai_lit::parse("18446744073709551615")?.as_u64(), Some(u64::MAX));
    /// assert_eq!(arrai_lit::parse("-1")?.as_u64(), None);
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn as_u64(&self) -> Option<u64> {
        self.as_int()?.to_i128()?.try_into().ok()
    }

    /// The double nearest the number, if it is a real one.
    ///
    /// ```
    /// assert_eq!(arrai_lit::parse("3")?.as_f64(), Some(3.0));
    /// assert_eq!(arrai_lit::parse("3+4i")?.as_f64(), None);
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn as_f64(&self) -> Option<f64> {
        match self {
            Self::Int(int) => Some(int.to_f64()),
            Self::Float(re) | Self::Complex(Complex { re, im: 0.0 }) => Some(*re),
            _ => None,
        }
    }

    /// The text, if it is a string with no offset. The empty set is `""`.
    ///
    /// ```
    /// assert_eq!(arrai_lit::parse("'ab'")?.as_str(), Some("ab"));
    /// assert_eq!(arrai_lit::parse("{}")?.as_str(), Some(""));
    /// assert_eq!(arrai_lit::parse(r"2\'ab'")?.as_str(), None);
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn as_str(&self) -> Option<&str> {
        match self {
            Self::Empty => Some(""),
            Self::String(text) if text.offset() == 0 => Some(text.as_str()),
            _ => None,
        }
    }

    /// The bytes, if it is bytes with no offset. The empty set gives an empty slice.
    ///
    /// ```
    /// assert_eq!(arrai_lit::parse("<<'hi', 10>>")?.as_bytes(), Some(&b"hi\n"[..]));
    /// assert_eq!(arrai_lit::parse("'hi'")?.as_bytes(), None);
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn as_bytes(&self) -> Option<&[u8]> {
        match self {
            Self::Empty => Some(&[]),
            Self::Bytes(bytes) if bytes.offset() == 0 => Some(bytes.as_slice()),
            _ => None,
        }
    }

    /// The items, if it is an array with no offset or hole. The empty set gives an empty slice.
    ///
    /// For any other array, match on [`Value::Array`].
    ///
    /// ```
    /// assert_eq!(arrai_lit::parse("[1, 2]")?.as_array().unwrap(), [1, 2]);
    /// assert_eq!(arrai_lit::parse("[1, , 3]")?.as_array(), None);
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn as_array(&self) -> Option<&[Self]> {
        match self {
            Self::Empty => Some(&[]),
            Self::Array(array) if array.is_plain() => Some(array.items()),
            _ => None,
        }
    }

    /// The dictionary, if it is one. The empty set is not.
    ///
    /// ```
    /// assert_eq!(arrai_lit::parse("{'a': 1, 'b': 2}")?.as_dict().unwrap().iter().len(), 2);
    /// assert_eq!(arrai_lit::parse("{}")?.as_dict(), None);
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn as_dict(&self) -> Option<&Dict> {
        if let Self::Dict(dict) = self { Some(dict) } else { None }
    }

    /// The tuple, if it is one.
    ///
    /// ```
    /// assert_eq!(arrai_lit::parse("(x: 1, y: 2)")?.as_tuple().unwrap().len(), 2);
    /// assert_eq!(arrai_lit::parse("{'x': 1}")?.as_tuple(), None);
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn as_tuple(&self) -> Option<&Tuple> {
        if let Self::Tuple(tuple) = self { Some(tuple) } else { None }
    }

    /// `offset\self`: a string, bytes or an array with `offset` added to each index.
    ///
    /// ```
    /// # use arrai_lit::Value;
    /// assert_eq!(Value::from("ab").shifted(-2)?.to_string(), r#"-2\"ab""#);
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn shifted(&self, offset: i64) -> Result<Self, Error> {
        let shifted = match self {
            Self::Empty => Some(Self::Empty),
            Self::String(text) => text.shifted(offset).map(Self::String),
            Self::Bytes(bytes) => bytes.shifted(offset).map(Self::Bytes),
            Self::Array(array) => array.shifted(offset).map(Self::Array),
            _ => return Err(self.type_error("a string, bytes or an array to offset")),
        };
        shifted.ok_or_else(index_overflow)
    }

    /// [`shifted`](Self::shifted) by a value, which must be a whole number.
    pub(crate) fn shifted_by(&self, offset: &Self) -> Result<Self, Error> {
        let whole =
            offset.as_int().ok_or_else(|| offset.type_error("a whole number as the offset"))?;
        self.shifted(whole.to_i64().ok_or_else(index_overflow)?)
    }

    /// The character whose code it is.
    pub(crate) fn as_char(&self) -> Option<char> {
        char::from_u32(self.as_i64()?.try_into().ok()?)
    }

    pub(crate) fn as_byte(&self) -> Option<u8> {
        self.as_i64()?.try_into().ok()
    }

    pub(crate) fn as_number(&self) -> Option<Number> {
        match self {
            Self::Int(int) => Some(Number::Int(int.clone())),
            Self::Float(float) => Some(Number::Float(*float)),
            Self::Complex(complex) => Some(Number::Complex(*complex)),
            _ => None,
        }
    }

    /// The error for finding this value where `expected` belongs.
    #[cold]
    pub(crate) fn type_error(&self, expected: &'static str) -> Error {
        Error::mismatch(ErrorKind::Type, expected, self.describe())
    }

    /// The error for finding this value and `other` where the two that are `expected` belong.
    #[cold]
    pub(crate) fn pair_error(&self, other: &Self, expected: &'static str) -> Error {
        let found = alloc::format!("{} and {}", self.describe(), other.describe());
        Error::mismatch(ErrorKind::Type, expected, found)
    }
}

#[cold]
fn index_overflow() -> Error {
    Error::new(ErrorKind::OutOfRange, "this offset gives an index that does not fit 64 bits")
}
