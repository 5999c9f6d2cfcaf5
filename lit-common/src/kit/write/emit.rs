//! The events that every writer takes.

use alloc::format;
use core::fmt::{self, Display};

use super::Written;
use crate::{Error, ErrorKind};

/// A writer of one format. `Display`, serde and the command's conversions all drive it.
///
/// A collection is [`open`](Self::open), then [`item`](Self::item) or [`key`](Self::key) before
/// each value, and then [`close`](Self::close). What the format cannot hold is an error with no place.
pub trait Emit {
    /// The format's name, for messages.
    fn format(&self) -> &'static str;

    /// The empty value.
    fn null(&mut self) -> Written;
    /// A boolean.
    fn bool(&mut self, truth: bool) -> Written;
    /// An integer.
    fn integer(&mut self, integer: i64) -> Written;
    /// An integer beyond `i64`, as an optional `-` and decimal digits.
    fn big_integer(&mut self, digits: &str) -> Written;
    /// A number that was not written as an integer.
    fn float(&mut self, float: f64) -> Written;
    /// A string.
    fn string(&mut self, text: &str) -> Written;

    /// Starts a collection.
    fn open(&mut self, collection: Collection) -> Written;
    /// Starts an item of a sequence or a set.
    fn item(&mut self) -> Written;
    /// Starts an item of a map or a record.
    fn key(&mut self, collection: Collection, key: &str) -> Written;
    /// Ends the innermost collection.
    fn close(&mut self, collection: Collection) -> Written;

    /// An integer of any size, as an optional `-` and decimal digits.
    fn digits(&mut self, digits: &str) -> Written {
        match digits.parse() {
            Ok(integer) => self.integer(integer),
            Err(_) => self.big_integer(digits),
        }
    }

    /// Bytes, which most formats hold as a sequence of integers.
    fn bytes(&mut self, bytes: &[u8]) -> Written {
        self.open(Collection::Sequence)?;
        for &byte in bytes {
            self.item()?;
            self.integer(byte.into())?;
        }
        self.close(Collection::Sequence)
    }

    /// A value that only some formats have.
    fn special(&mut self, special: Special<'_>) -> Written {
        Err(special.refusal(self.format()))
    }
}

/// A kind of collection.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Collection {
    /// Items in order.
    Sequence,
    /// Distinct members.
    Set,
    /// Keys that are data.
    Map,
    /// Keys that are names, as a struct has.
    Record,
}

impl Collection {
    /// Whether each item has a key.
    #[inline]
    pub fn has_keys(self) -> bool {
        matches!(self, Self::Map | Self::Record)
    }
}

/// A value that only some formats have.
#[derive(Clone, Copy)]
pub enum Special<'a> {
    /// Its real and imaginary parts.
    Complex(f64, f64),
    /// The digits of its numerator and denominator.
    Rational(&'a str, &'a str),
    /// What only one format has.
    Native {
        /// That format's name.
        format: &'static str,
        /// What a message calls it.
        what: &'a str,
        /// Its literal there.
        literal: &'a dyn Display,
    },
}

impl Special<'_> {
    /// The error for a `format` that lacks it.
    #[cold]
    pub fn refusal(self, format: &str) -> Error {
        let what = match self {
            Self::Complex(..) => "a complex number",
            Self::Rational(..) => "an exact fraction",
            Self::Native { what, .. } => what,
        };
        no_literal(format, what)
    }
}

/// "`format` has no literal for `what`", with no place.
#[cold]
pub fn no_literal(format: &str, what: impl Display) -> Error {
    Error::new(ErrorKind::Unrepresentable, format!("{format} has no literal for {what}"))
}

impl fmt::Debug for Special<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Special").finish_non_exhaustive()
    }
}
