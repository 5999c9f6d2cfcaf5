//! The value of what the grammar recognised.

mod number;
mod power;
mod string;
mod tree;

pub(crate) use number::{real, without_dropped};
pub(crate) use power::{FloatPower, nearest_power_of_ten};
pub(crate) use string::{TWO_DIGIT_SHIFTS, indices, piece};
pub(crate) use tree::Tree;

use crate::grammar::Code;
use crate::syntax::{Atom, Form};
use crate::words::Words;
use crate::{Error, Value};

#[inline(never)]
pub(crate) fn atom(code: &mut Code<'_>, words: &mut Words, atom: Atom<'_>) -> Result<Value, Error> {
    match atom.form {
        Form::Real(real) => number::real(code, real).map(Value::from),
        Form::Complex { re, im } => number::complex(code, re, im).map(Value::Complex),
        Form::String(quoted) => string::string(code, words, quoted),
        Form::Character(operand) => string::text(code, operand).map(string::unwrap_lone),
        Form::TwoCharacters(operand) => string::text(code, operand).map(Value::from),
        Form::TwoDigits(operand) => string::two_digits(code, operand).map(Value::from),
    }
}
