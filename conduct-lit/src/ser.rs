//! From any Rust value to a literal.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use lit_common::kit::message::excerpt;
use lit_common::kit::{self, Build};
use serde::Serialize;

use crate::convert::inexact;
use crate::{Compound, Error, ErrorKind, Options, Value};

/// Writes a literal that [`from_str`](crate::from_str) reads back.
///
/// A struct or a map is a compound, and an enum is `"Variant"` or `{Variant: data}`. `None` and
/// `()` are nil. `Some` of either, NaN, and an integer that no double equals, are errors.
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

impl Options {
    /// [`to_value`] with these options.
    pub fn to_value(&self, value: &(impl Serialize + ?Sized)) -> Result<Value, Error> {
        kit::build(value, &self.limits).map(|Built(value)| value)
    }
}

/// Keeps `Build` out of the public interface of `Value`.
struct Built(Value);

impl Build for Built {
    fn none() -> Result<Self, Error> {
        Self::unit()
    }

    fn is_none(&self) -> bool {
        self.0.is_nil()
    }

    fn unit() -> Result<Self, Error> {
        Ok(Self(Value::Nil))
    }

    fn boolean(value: bool) -> Result<Self, Error> {
        Ok(Self(value.into()))
    }

    fn integer(value: i128) -> Result<Self, Error> {
        value.try_into().map(Self)
    }

    fn big_integer(digits: &str) -> Result<Self, Error> {
        let exact = digits.parse().ok().filter(|number: &f64| format!("{number:.0}") == digits);
        exact.map_or_else(|| Err(inexact(digits)), Self::float)
    }

    fn float(value: f64) -> Result<Self, Error> {
        if value.is_nan() {
            return Err(Error::new(ErrorKind::Unrepresentable, "Conduct has no literal for NaN"));
        }
        Ok(Self(value.into()))
    }

    fn string(text: &str) -> Result<Self, Error> {
        Ok(Self(text.into()))
    }

    fn sequence(items: Vec<Self>) -> Result<Self, Error> {
        Ok(Self(items.into_iter().map(|item| item.0).collect()))
    }

    fn map(entries: Vec<(Self, Self)>) -> Result<Self, Error> {
        let mut compound = Compound::new();
        for (Self(key), Self(value)) in entries {
            let key = match key {
                Value::String(text) => text,
                Value::Bool(_) | Value::Number(_) => key.to_string().into(),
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
        Ok(Self(compound.into()))
    }

    fn record(fields: Vec<(&'static str, Self)>) -> Result<Self, Error> {
        Ok(Self(Value::Compound(fields.into_iter().map(|(key, value)| (key, value.0)).collect())))
    }

    fn as_text(&self) -> Option<&str> {
        self.0.as_str()
    }
}
