//! Rust values to arr.ai's.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use lit_common::kit::{self, Build};
use serde::Serialize;

use crate::{Error, Options, Tuple, Value};

/// The arr.ai value of anything that serde can serialize.
///
/// | Rust | arr.ai |
/// |---|---|
/// | A struct | A tuple |
/// | A map, a sequence | A dictionary, an array |
/// | `None`, `()` | `()` |
/// | `Some(x)` | `x`, which must not be `()` |
/// | A unit variant, any other variant | `"Name"`, `(Name: data)` |
///
/// `false` and every empty string, sequence and map are one value, the empty set.
/// [`from_str`](crate::from_str) tells them apart again by the type that it reads into.
///
/// ```
/// assert_eq!(arrai_lit::to_value(&(1, "a"))?, arrai_lit::parse("[1, 'a']")?);
/// # Ok::<(), arrai_lit::Error>(())
/// ```
pub fn to_value(value: &(impl Serialize + ?Sized)) -> Result<Value, Error> {
    Options::new().to_value(value)
}

impl Options {
    /// [`to_value`] with these options.
    pub fn to_value(&self, value: &(impl Serialize + ?Sized)) -> Result<Value, Error> {
        kit::build(value, &self.limits).map(|Built(value)| value)
    }
}

/// The literal of [`to_value`], on one line.
///
/// ```
/// #[derive(serde::Serialize)]
/// struct Car { make: &'static str, year: u16 }
///
/// let text = arrai_lit::to_string(&Car { make: "Porsche", year: 1964 })?;
/// assert_eq!(text, r#"(make: "Porsche", year: 1964)"#);
/// # Ok::<(), arrai_lit::Error>(())
/// ```
pub fn to_string(value: &(impl Serialize + ?Sized)) -> Result<String, Error> {
    to_value(value).map(|value| value.to_string())
}

/// The literal of [`to_value`], with each part of a collection on its own line.
///
/// ```
/// assert_eq!(arrai_lit::to_string_pretty(&[1, 2])?, "[\n  1,\n  2\n]");
/// # Ok::<(), arrai_lit::Error>(())
/// ```
pub fn to_string_pretty(value: &(impl Serialize + ?Sized)) -> Result<String, Error> {
    to_value(value).map(|value| format!("{value:#}"))
}

/// Keeps `Build` out of the public interface of `Value`.
struct Built(Value);

impl Build for Built {
    fn none() -> Result<Self, Error> {
        Self::unit()
    }

    fn is_none(&self) -> bool {
        self.0.as_tuple().is_some_and(Tuple::is_empty)
    }

    fn unit() -> Result<Self, Error> {
        Ok(Self(().into()))
    }

    fn boolean(value: bool) -> Result<Self, Error> {
        Ok(Self(value.into()))
    }

    fn integer(value: i128) -> Result<Self, Error> {
        Ok(Self(value.into()))
    }

    fn big_integer(digits: &str) -> Result<Self, Error> {
        digits.parse().map(Value::Int).map(Self)
    }

    fn float(value: f64) -> Result<Self, Error> {
        Ok(Self(value.into()))
    }

    fn string(text: &str) -> Result<Self, Error> {
        Ok(Self(text.into()))
    }

    fn bytes(bytes: &[u8]) -> Result<Self, Error> {
        Ok(Self(Value::bytes(bytes)))
    }

    fn sequence(items: Vec<Self>) -> Result<Self, Error> {
        Ok(Self(items.into_iter().map(|item| item.0).collect()))
    }

    fn map(entries: Vec<(Self, Self)>) -> Result<Self, Error> {
        Value::dict(entries.into_iter().map(|(key, value)| (key.0, value.0))).map(Self)
    }

    fn record(fields: Vec<(&'static str, Self)>) -> Result<Self, Error> {
        Ok(Self(Value::tuple(fields.into_iter().map(|(name, value)| (name, value.0)))))
    }

    fn as_text(&self) -> Option<&str> {
        self.0.as_str()
    }
}
