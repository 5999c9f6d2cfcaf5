//! Operands, and the operators between them.

use alloc::vec::Vec;
use core::iter;

use lit_common::kit::parse::{Input, Parsed};

use super::Start;
use super::operator::{operator, prefix};
use super::primary::primary;
use super::suffix::suffixes;
use crate::syntax::{Form, Precedence, Prefix, Sink};

/// `operand (operator operand)*`
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn expression<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    let start = Start::here(input);
    operand(input)?;
    if ends_expression(input) { Ok(()) } else { operations(input, start, None) }
}

/// All of an expression but its first primary, which began at `start`.
pub(super) fn rest_of_expression<'a, S: Sink<'a>>(
    input: &mut Input<'a, S>,
    start: Start,
) -> Parsed<()> {
    suffixes(input, start)?;
    operations(input, start, None)
}

/// Whether the very next character shows that no suffix or operator follows, as it does in data.
#[inline]
fn ends_expression<S>(input: &Input<'_, S>) -> bool {
    match input.bytes() {
        [b':', b'>', ..] => false,
        rest => matches!(rest, [b',' | b':' | b']' | b'}' | b')', ..]),
    }
}

/// Extends what began at `start` by every operator that binds tighter than `outer`.
#[inline(never)]
fn operations<'a, S: Sink<'a>>(
    input: &mut Input<'a, S>,
    start: Start,
    outer: Option<Precedence>,
) -> Parsed<()> {
    while let Some(first) = operator(input, |found| Some(found) > outer)? {
        let precedence = first.0.precedence();
        let mut operators = Vec::from([first]);
        loop {
            let right = Start::here(input);
            operand(input)?;
            operations(input, right, Some(precedence))?;
            match operator(input, |found| found == precedence)? {
                Some(another) => operators.push(another),
                None => break,
            }
        }
        start.computed(input, Form::Chain(operators))?;
    }
    Ok(())
}

/// `prefix* primary suffix*`. Suffixes bind tighter.
#[cfg_attr(not(debug_assertions), inline(always))]
fn operand<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    let start = Start::here(input);
    if let Some(first) = prefix(input) {
        return prefixed(input, start, first);
    }
    primary(input)?;
    if ends_expression(input) { Ok(()) } else { suffixes(input, start) }
}

#[inline(never)]
fn prefixed<'a, S: Sink<'a>>(input: &mut Input<'a, S>, start: Start, first: Prefix) -> Parsed<()> {
    let others = iter::from_fn(|| prefix(input)).collect();
    operand(input)?;
    start.computed(input, Form::Prefixed(first, others))
}
