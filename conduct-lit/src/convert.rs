use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::Display;

use lit_common::kit::message::excerpt;
use lit_common::{equals_primitives, from_primitives};

use crate::value::whole;
use crate::{Compound, Error, ErrorKind, Text, Type, Value};

from_primitives!(Value::Bool: bool);
from_primitives!(Value::Number: i8, i16, i32, u8, u16, u32, f32, f64);
from_primitives!(Value::String: char, &str, String, Text);
from_primitives!(Value::Compound: Compound);
from_primitives!(Value::Type: Type);

equals_primitives!(Value: bool, i32, f64);

impl From<()> for Value {
    fn from((): ()) -> Self {
        Self::Nil
    }
}

impl<T: Into<Self>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Nil, Into::into)
    }
}

impl<T: Into<Self>> From<Vec<T>> for Value {
    fn from(items: Vec<T>) -> Self {
        items.into_iter().collect()
    }
}

impl<T: Into<Self>, const N: usize> From<[T; N]> for Value {
    fn from(items: [T; N]) -> Self {
        items.into_iter().collect()
    }
}

impl<T: Into<Self>> FromIterator<T> for Value {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self::Array(items.into_iter().map(Into::into).collect())
    }
}

/// Fails where no double equals the integer.
impl TryFrom<i128> for Value {
    type Error = Error;

    fn try_from(integer: i128) -> Result<Self, Error> {
        let number = integer as f64;
        if whole(number) == Some(integer) || integer == i128::MIN {
            Ok(Self::Number(number))
        } else {
            Err(inexact(integer))
        }
    }
}

/// Fails where no double equals the integer.
impl TryFrom<i64> for Value {
    type Error = Error;

    fn try_from(integer: i64) -> Result<Self, Error> {
        i128::from(integer).try_into()
    }
}

/// Fails where no double equals the integer.
impl TryFrom<u64> for Value {
    type Error = Error;

    fn try_from(integer: u64) -> Result<Self, Error> {
        i128::from(integer).try_into()
    }
}

#[cold]
pub(crate) fn inexact(integer: impl Display) -> Error {
    let digits = excerpt(&format!("{integer}"));
    let message = format!("Conduct's numbers are doubles, and none equals {digits}");
    Error::new(ErrorKind::Unrepresentable, message).with_hint("keep it in a string")
}

/// The double that an integer's decimal digits are exactly, if there is one.
pub(crate) fn exact_number(digits: &str) -> Option<f64> {
    digits.parse().ok().filter(|number: &f64| format!("{number:.0}") == digits)
}
