//! Quill's literals, a function per rule.

mod blank;
mod hint;
mod keyword;
mod number;
mod string;

use lit_common::kit::parse::{Input, Parsed, Rule, upcoming};
use winnow::Parser;
use winnow::combinator::{alt, dispatch, opt};

pub(crate) use blank::blanks;
pub(crate) use keyword::name;

use crate::Value;
use keyword::{float_constant, keyword};
use number::{Sign, number};
use string::string;

/// A whole text: one literal, perhaps negated, between blanks.
pub(crate) fn document(input: &mut Input<'_>) -> Parsed<Value> {
    blanks(input);
    let start = input.offset();
    let value = alt((negation, literal))
        .expecting("a literal")
        .parse_next(input)
        .map_err(|failure| failure.map(|error| hint::at_start(error, input, start)))?;
    let end = input.offset();
    blanks(input);
    if input.peek_byte().is_some() {
        return hint::after_literal(input, start..end).fail();
    }
    Ok(value)
}

pub(crate) fn literal(input: &mut Input<'_>) -> Parsed<Value> {
    dispatch! {upcoming;
        '0'..='9' => number(Sign::Positive),
        '"' => string.map(Value::String),
        'F' => float_constant.map(Value::Float),
        _ => keyword,
    }
    .parse_next(input)
}

/// `-`, then a number or a `Float::` constant.
fn negation(input: &mut Input<'_>) -> Parsed<Value> {
    '-'.parse_next(input)?;
    blanks(input);
    if let Some(constant) = opt(float_constant).parse_next(input)? {
        return Ok(Value::Float(-constant));
    }
    number(Sign::Negative).expecting("a number after `-`").parse_next(input)
}
