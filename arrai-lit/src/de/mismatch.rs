use alloc::vec::Vec;
use core::fmt;

use serde::de::{self, Expected, Unexpected};

use crate::{Error, Value};

/// An error, and the way to the value at fault, by which its place in the text is found.
#[derive(Debug)]
pub(super) struct Mismatch {
    pub(super) error: Error,
    /// Names, indices, keys and members, the innermost first.
    pub(super) labels: Vec<Value>,
}

impl Mismatch {
    /// Says that it is inside the `nth` part of a collection, which has this `label`.
    #[cold]
    pub(super) fn within(mut self, label: Value, nth: Option<usize>) -> Self {
        self.error = match (nth, label.as_str()) {
            (Some(nth), _) => self.error.in_item(nth),
            (None, Some(name)) => self.error.in_field(name),
            (None, None) => self.error.in_field(&label.brief()),
        };
        self.labels.push(label);
        self
    }
}

impl From<Error> for Mismatch {
    fn from(error: Error) -> Self {
        Self { error, labels: Vec::new() }
    }
}

impl fmt::Display for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.error.fmt(f)
    }
}

impl core::error::Error for Mismatch {}

impl de::Error for Mismatch {
    fn custom<T: fmt::Display>(message: T) -> Self {
        Error::custom(message).into()
    }

    fn invalid_type(found: Unexpected<'_>, expected: &dyn Expected) -> Self {
        Error::invalid_type(found, expected).into()
    }

    fn invalid_value(found: Unexpected<'_>, expected: &dyn Expected) -> Self {
        Error::invalid_value(found, expected).into()
    }

    fn unknown_variant(name: &str, known: &'static [&'static str]) -> Self {
        Error::unknown_variant(name, known).into()
    }

    fn unknown_field(name: &str, known: &'static [&'static str]) -> Self {
        Error::unknown_field(name, known).into()
    }
}
