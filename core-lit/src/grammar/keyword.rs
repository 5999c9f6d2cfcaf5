use lit_common::kit::parse::{Input, Parsed};
use winnow::Parser;
use winnow::combinator::{dispatch, empty, fail};
use winnow::token::{one_of, take_while};

use super::blanks;
use crate::Value;

pub(crate) fn name<'a>(input: &mut Input<'a>) -> Parsed<&'a str> {
    let first = one_of(|c: char| c.is_ascii_alphabetic() || c == '_');
    let others = take_while(0.., |c: char| c.is_ascii_alphanumeric() || c == '_');
    (first, others).take().parse_next(input)
}

pub(super) fn keyword(input: &mut Input<'_>) -> Parsed<Value> {
    dispatch! {name;
        "unit" => empty.value(Value::Unit),
        "true" => empty.value(Value::Bool(true)),
        "false" => empty.value(Value::Bool(false)),
        _ => fail,
    }
    .parse_next(input)
}

/// `Float::NAN`, `Float::INF` or `Float::NEG_INF`. Blanks may surround the `::`.
pub(super) fn float_constant(input: &mut Input<'_>) -> Parsed<f64> {
    "Float".parse_next(input)?;
    blanks(input);
    "::".parse_next(input)?;
    blanks(input);
    dispatch! {name;
        "NAN" => empty.value(f64::NAN),
        "INF" => empty.value(f64::INFINITY),
        "NEG_INF" => empty.value(f64::NEG_INFINITY),
        _ => fail,
    }
    .parse_next(input)
}
