//! Conduct's literals, a function per rule.

mod array;
mod blank;
mod compound;
mod definition;
mod hint;
mod keyword;
mod number;
mod string;

use lit_common::kit::parse::{Input, Parsed, upcoming};
use winnow::Parser;
use winnow::combinator::dispatch;

#[cfg(feature = "serde")]
pub(crate) use array::{has_first_item, has_next_item, items};
pub(crate) use blank::blanks;
pub(crate) use compound::properties;
#[cfg(feature = "serde")]
pub(crate) use compound::{after_property, next_key};
pub(crate) use definition::{Definition, Reference, definitions};
pub(crate) use keyword::{constant, is_name, word};
#[cfg(feature = "serde")]
pub(crate) use number::number;
pub(crate) use number::unsigned;
pub(crate) use string::string;

use crate::Value;

/// A whole text: one literal between blanks.
pub(crate) fn document(input: &mut Input<'_>) -> Parsed<Value> {
    blanks(input)?;
    let value = value(input)?;
    blanks(input)?;
    if input.peek_byte().is_some() {
        return hint::after_value(input, "the end of the text").fail();
    }
    Ok(value)
}

#[inline(always)]
pub(crate) fn literal(input: &mut Input<'_>) -> Parsed<Value> {
    dispatch! {upcoming;
        '"' | '\'' => string.map(|text| Value::String(text.into())),
        '0'..='9' | '-' => number::number.map(Value::Number),
        '[' => array::array.map(Value::Array),
        '{' => compound::compound.map(Value::Compound),
        _ => keyword::keyword,
    }
    .parse_next(input)
}

/// A literal, where one must stand.
#[inline(always)]
pub(crate) fn value(input: &mut Input<'_>) -> Parsed<Value> {
    let start = input.offset();
    literal(input).or_else(|failure| failure.or_else(|| hint::no_value(input, start)).fail())
}
