//! The spelling of the operators.

use core::ops::Range;

use lit_common::kit::parse::{Input, Parsed, Sink};

use super::name::name;
use super::{blanks, unsupported};
use crate::syntax::{Arithmetic, Arrow, Comparison, Operator, Precedence, Prefix};

/// The next binary operator, with the blanks around it, if its precedence is `wanted`.
pub(super) fn operator<S: Sink>(
    input: &mut Input<'_, S>,
    wanted: impl Fn(Precedence) -> bool,
) -> Parsed<Option<(Operator, Range<usize>)>> {
    let end = input.offset();
    blanks(input);
    let start = input.offset();
    if let Some(error) = unsupported::operator(input) {
        return error.fail();
    }
    let found = symbol(input).or_else(|| Operator::named(name(input).ok()?));
    let Some(operator) = found.filter(|operator| wanted(operator.precedence())) else {
        input.seek(end);
        return Ok(None);
    };
    let span = input.since(start);
    blanks(input);
    Ok(Some((operator, span)))
}

fn symbol<S>(input: &mut Input<'_, S>) -> Option<Operator> {
    let (operator, len) = match input.bytes() {
        [b'-', b'>', ..] => (Operator::Arrow(Arrow::Apply), 2),
        [b'>', b'>', ..] => (Operator::Arrow(Arrow::MapValues), 2),
        [b'=', b'>', ..] => (Operator::Arrow(Arrow::MapMembers), 2),
        [b'|', b'|', ..] => (Operator::Or, 2),
        [b'&', b'&', ..] => (Operator::And, 2),
        [b'=', ..] => (Operator::Compare(Comparison::Equal), 1),
        [b'!', b'=', ..] => (Operator::Compare(Comparison::NotEqual), 2),
        [b'<', b'=', ..] => (Operator::Compare(Comparison::LessOrEqual), 2),
        [b'<', ..] => (Operator::Compare(Comparison::Less), 1),
        [b'>', b'=', ..] => (Operator::Compare(Comparison::GreaterOrEqual), 2),
        [b'>', ..] => (Operator::Compare(Comparison::Greater), 1),
        [b'+', b'+', ..] => (Operator::Join, 2),
        [b'+', ..] => (Operator::Arithmetic(Arithmetic::Add), 1),
        [b'-', ..] => (Operator::Arithmetic(Arithmetic::Subtract), 1),
        [b'*', ..] => (Operator::Arithmetic(Arithmetic::Multiply), 1),
        [b'/', b'/', ..] => (Operator::Arithmetic(Arithmetic::FloorDivide), 2),
        [b'/', ..] => (Operator::Arithmetic(Arithmetic::Divide), 1),
        [b'%', ..] => (Operator::Arithmetic(Arithmetic::Remainder), 1),
        [b'\\', ..] => (Operator::Offset, 1),
        [b'^', ..] => (Operator::Arithmetic(Arithmetic::Power), 1),
        _ => return None,
    };
    input.advance(len);
    Some(operator)
}

/// `-`, `+` or `!`, with the blanks after it.
#[inline]
pub(super) fn prefix<S: Sink>(input: &mut Input<'_, S>) -> Option<Prefix> {
    let prefix = match input.peek_byte()? {
        b'-' => Prefix::Minus,
        b'+' => Prefix::Plus,
        b'!' => Prefix::Not,
        _ => return None,
    };
    input.advance(1);
    blanks(input);
    Some(prefix)
}
