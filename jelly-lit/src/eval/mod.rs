//! The value of what the grammar recognised.

mod list;
mod number;
mod power;
mod string;

pub(crate) use list::ListBuilder;
pub(crate) use number::{real, without_dropped};
pub(crate) use power::{FloatPower, nearest_power_of_ten};
pub(crate) use string::{TWO_DIGIT_SHIFTS, indices, piece};

use alloc::vec::Vec;

use lit_common::kit::number::float;

use crate::code::Code;
use crate::dictionary::LazyDictionary;
use crate::syntax::{Form, Literal, Plain};
use crate::{Error, Value};

#[inline]
pub(crate) fn plain(literal: &Plain<'_>) -> Value {
    match *literal {
        Plain::Decimal { is_negative, digits, fraction_len: 0 } => {
            Value::Int(if is_negative { -(digits as i64) } else { digits as i64 }.into())
        }
        Plain::Decimal { is_negative, digits, fraction_len } => {
            let magnitude = float::nearest_scaled(digits, -(fraction_len as i32));
            Value::Float(if is_negative { -magnitude } else { magnitude })
        }
        Plain::Text("") => Value::List(Vec::new()),
        Plain::Text(text) => Value::String(text.into()),
    }
}

#[inline(never)]
pub(crate) fn literal(
    code: &mut Code<'_>,
    dictionary: &mut LazyDictionary,
    literal: Literal<'_>,
) -> Result<Value, Error> {
    match literal.form {
        Form::Real(real) => number::real(code, real).map(Value::from),
        Form::Complex { re, im } => number::complex(code, re, im).map(Value::Complex),
        Form::String(quoted) => string::string(code, dictionary, quoted),
        Form::Character(operand) => string::text(code, operand).map(string::unwrap_lone),
        Form::TwoCharacters(operand) => string::text(code, operand).map(Value::from),
        Form::TwoDigits(operand) => string::two_digits(code, operand).map(Value::from),
    }
}
