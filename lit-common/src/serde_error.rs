//! [`Error`] as the error of a serde format.

use alloc::format;
use alloc::string::ToString;
use core::fmt::Display;

use serde::de::{self, Expected, Unexpected};
use serde::ser;

use crate::kit::excerpt;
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
            other => other.to_string(),
        };
        Self::mismatch(ErrorKind::Type, expected.to_string(), found)
    }

    fn invalid_value(found: Unexpected<'_>, expected: &dyn Expected) -> Self {
        Self::invalid_type(found, expected)
    }
}
