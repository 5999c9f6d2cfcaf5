//! Operands, and the operators between them.

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::iter;
use core::ops::Range;

use lit_common::kit::parse::{self, Input, Parsed, Rule};
use winnow::Parser;
use winnow::combinator::{opt, peek};

use super::blank::{blanks, gap};
use super::collection::CALL;
use super::name::{attribute_name, keyword};
use super::operator::{operator, prefix};
use super::primary::primary;
use super::{Arrai, Start, unsupported};
use crate::syntax::{Form, Precedence, Prefix, Sink, Suffix};

type Suffixes<'a> = Vec<(Suffix<'a>, Range<usize>)>;

/// `operand (operator operand)*`
#[inline]
pub(super) fn expression<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    let start = Start::here(input);
    operand(input)?;
    if ends_expression(input) { Ok(()) } else { operations(input, start, None) }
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
#[inline]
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

/// Extends what began at `start` by any attributes and calls, and then by `count`.
#[inline(never)]
fn suffixes<'a, S: Sink<'a>>(input: &mut Input<'a, S>, start: Start) -> Parsed<()> {
    let mut suffixes = Vec::new();
    while suffix(input, &mut suffixes)? {}
    if suffixes.is_empty() { Ok(()) } else { start.computed(input, Form::Suffixed(suffixes)) }
}

/// Adds the next suffix if there is one, and tells whether another may follow.
fn suffix<'a, S: Sink<'a>>(input: &mut Input<'a, S>, suffixes: &mut Suffixes<'a>) -> Parsed<bool> {
    let end = input.offset();
    blanks(input);
    let start = input.offset();
    match input.peek_byte() {
        Some(b'.') => {
            let name = attribute_suffix(input)?;
            suffixes.push((Suffix::Attribute(name), input.since(start)));
            Ok(true)
        }
        Some(b'(') => arguments(input, suffixes).map(|()| true),
        Some(b'c') if keyword("count").parse_next(input).is_ok() => {
            suffixes.push((Suffix::Count, input.since(start)));
            Ok(false)
        }
        _ => {
            input.seek(end);
            Ok(false)
        }
    }
}

/// `.name` or `."any name"`. A name after a dot is an attribute even if it is a keyword.
fn attribute_suffix<'a, S: parse::Sink>(input: &mut Input<'a, S>) -> Parsed<Cow<'a, str>> {
    ('.', gap_after_dot).parse_next(input)?;
    attribute_name
        .map(|(name, _)| name)
        .expecting("an attribute's name after `.`")
        .parse_next(input)
}

/// Whether a name follows the dot that is next.
pub(super) fn dot_starts_attribute<S: parse::Sink>(input: &mut Input<'_, S>) -> Parsed<bool> {
    opt(peek(('.', gap_after_dot, attribute_name))).map(|found| found.is_some()).parse_next(input)
}

fn gap_after_dot<S: parse::Sink>(input: &mut Input<'_, S>) -> Parsed<()> {
    unsupported::refuse_projection(input)?;
    gap(input)
}

/// `(a, b)`, which is two calls.
fn arguments<'a, S: Sink<'a>>(input: &mut Input<'a, S>, suffixes: &mut Suffixes<'a>) -> Parsed<()> {
    if let Some(error) = unsupported::operator(input) {
        return error.fail();
    }
    let mut is_empty = true;
    CALL.of::<Arrai, S>(input, |input| {
        is_empty = false;
        unsupported::refuse_slice(input)?;
        suffixes.push((Suffix::Call, expression.span().parse_next(input)?));
        blanks(input);
        unsupported::refuse_slice(input)
    })?;
    if is_empty {
        input.seek(input.offset() - 1);
        return input.expected("an argument").fail();
    }
    Ok(())
}
