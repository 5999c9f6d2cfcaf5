//! [`Error`] as the error of a serde format.

use alloc::format;
use alloc::string::ToString;
use core::fmt::Display;

use serde::de::{self, Expected, Unexpected};
use serde::ser;

use crate::kit::message::excerpt;
use crate::{Error, ErrorKind};

impl ser::Error for Error {
    fn custom<T: Display>(message: T) -> Self {
        Self::new(ErrorKind::Unrepresentable, message.to_string())
    }
}

impl de::Error for Error {
    fn custom<T: Display>(message: T) -> Self {
        Self::new(ErrorKind::Type, message.to_string())
    }

    fn invalid_type(found: Unexpected<'_>, expected: &dyn Expected) -> Self {
        let found = match found {
            Unexpected::Str(text) => format!("the string \"{}\"", excerpt(text)),
            Unexpected::Float(number) => format!("the number {number:?}"),
            Unexpected::Signed(number) => format!("the number {number}"),
            Unexpected::Unsigned(number) => format!("the number {number}"),
            Unexpected::Bool(truth) => format!("`{truth}`"),
            Unexpected::Unit => "the empty value".into(),
            Unexpected::Seq => "a sequence".into(),
            Unexpected::Map => "a map".into(),
            other => other.to_string(),
        };
        Self::mismatch(ErrorKind::Type, expected.to_string(), found)
    }

    fn invalid_value(found: Unexpected<'_>, expected: &dyn Expected) -> Self {
        Self::invalid_type(found, expected)
    }

    fn unknown_variant(name: &str, known: &'static [&'static str]) -> Self {
        unknown("variant", name, known)
    }

    fn unknown_field(name: &str, known: &'static [&'static str]) -> Self {
        unknown("field", name, known)
    }
}

/// serde's own message would quote the name whole, with its control characters.
fn unknown(what: &str, name: &str, known: &[&str]) -> Error {
    let expected = match known {
        [] => format!("no {what}"),
        [only] => format!("the {what} `{only}`"),
        [others @ .., last] => format!("the {what} `{}` or `{last}`", others.join("`, `")),
    };
    Error::mismatch(ErrorKind::Type, expected, format!("`{}`", excerpt(name)))
}
