//! From any Rust value to a literal.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use lit_common::kit::{Build, excerpt};
use serde::Serialize;

use crate::convert::inexact;
use crate::{Compound, Error, ErrorKind, Options, Value};

/// Writes a literal that [`from_str`](crate::from_str) reads back.
///
/// A struct or a map is a compound, and an enum is `"Variant"` or `{Variant: data}`. `None`, `()`
/// and so also `Some(None)` are nil. NaN, and an integer that no double equals, are errors.
///
/// ```
/// let sizes = std::collections::BTreeMap::from([("in", vec![1.5]), ("out", vec![])]);
/// assert_eq!(conduct_lit::to_string(&sizes)?, r#"{"in": [1.5], out: []}"#);
/// # Ok::<(), conduct_lit::Error>(())
/// ```
pub fn to_string(value: &(impl Serialize + ?Sized)) -> Result<String, Error> {
    to_value(value).map(|value| value.to_string())
}

/// Like [`to_string`], with one item to a line.
pub fn to_string_pretty(value: &(impl Serialize + ?Sized)) -> Result<String, Error> {
    to_value(value).map(|value| format!("{value:#}"))
}

/// The value of the literal that [`to_string`] writes.
pub fn to_value(value: &(impl Serialize + ?Sized)) -> Result<Value, Error> {
    Options::new().to_value(value)
}

#[doc(hidden)]
impl Build for Value {
    fn none() -> Result<Self, Error> {
        Ok(Self::Nil)
    }

    fn unit() -> Result<Self, Error> {
        Ok(Self::Nil)
    }

    fn boolean(value: bool) -> Result<Self, Error> {
        Ok(value.into())
    }

    fn integer(value: i128) -> Result<Self, Error> {
        value.try_into()
    }

    fn big_integer(digits: &str) -> Result<Self, Error> {
        let exact = digits.parse().ok().filter(|number: &f64| format!("{number:.0}") == digits);
        exact.map(Self::Number).ok_or_else(|| inexact(digits))
    }

    fn float(value: f64) -> Result<Self, Error> {
        if value.is_nan() {
            return Err(Error::new(ErrorKind::Unrepresentable, "Conduct has no literal for NaN"));
        }
        Ok(value.into())
    }

    fn string(text: &str) -> Result<Self, Error> {
        Ok(text.into())
    }

    fn sequence(items: Vec<Self>) -> Result<Self, Error> {
        Ok(Self::Array(items))
    }

    fn map(entries: Vec<(Self, Self)>) -> Result<Self, Error> {
        let mut compound = Compound::new();
        for (key, value) in entries {
            let key = match key {
                Self::String(text) => text,
                Self::Bool(_) | Self::Number(_) => key.to_string().into(),
                _ => {
                    let message = "a compound's key must be a string, a number or a boolean";
                    return Err(Error::new(ErrorKind::Unrepresentable, message));
                }
            };
            if compound.insert(&key, value).is_some() {
                let message = format!("the key \"{}\" is given twice", excerpt(&key));
                return Err(Error::new(ErrorKind::Duplicate, message));
            }
        }
        Ok(compound.into())
    }

    fn record(fields: Vec<(&'static str, Self)>) -> Result<Self, Error> {
        Ok(Self::Compound(fields.into_iter().collect()))
    }

    fn as_text(&self) -> Option<&str> {
        self.as_str()
    }
}
