//! Operands, and the operators between them.

use alloc::vec::Vec;
use core::iter;
use core::ops::Range;

use lit_common::kit::parse::{Input, Parsed, Rule};
use winnow::Parser;
use winnow::combinator::{opt, peek};

use super::blank::{blanks, gap};
use super::collection::{Brackets, array, braces};
use super::name::{attribute_name, keyword};
use super::operator::{operator, prefix};
use super::primary::primary;
use super::{node, number, string, unsupported};
use crate::Value;
use crate::eval::arithmetic;
use crate::syntax::{Arithmetic, Expr, Items, Kind, Link, Operator, Precedence, Prefix, Suffix};
use crate::value::Name;

pub(super) fn expression(input: &mut Input<'_>) -> Parsed<Expr> {
    let start = input.offset();
    let first = operand(input)?;
    operations(input, start, first, None)
}

/// An [`expression`] that is added to a collection's `items`.
///
/// Most are plain data with punctuation right after, and go straight to their place in the list.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn item(input: &mut Input<'_>, items: &mut Items) -> Parsed<()> {
    let start = input.offset();
    match input.bytes() {
        [b'"' | b'\'', ..] => items.values.push(string(input)?.into()),
        [b'0'..=b'9', ..] => items.values.push(number(input)?),
        [b'[', ..] => items.push(array(input)?),
        [b'{', ..] => items.push(braces(input)?),
        _ => return expression(input).map(|item| items.push(item)),
    }
    if ends_expression(input) { Ok(()) } else { rest_of_item(input, start, items) }
}

/// Makes the last of `items` the first operand of whatever follows it.
#[inline(never)]
fn rest_of_item(input: &mut Input<'_>, start: usize, items: &mut Items) -> Parsed<()> {
    if let Some(first) = items.pop() {
        let first = suffixed(input, start, first)?;
        items.push(operations(input, start, first, None)?);
    }
    Ok(())
}

/// Whether the very next character shows that no suffix or operator follows.
#[inline(always)]
fn ends_expression(input: &Input<'_>) -> bool {
    match input.bytes() {
        [b':', b'>', ..] => false,
        rest => matches!(rest, [b',' | b':' | b']' | b'}' | b')', ..]),
    }
}

/// Extends `left`, which began at `start`, by every operator that binds tighter than `outer`.
fn operations(
    input: &mut Input<'_>,
    start: usize,
    mut left: Expr,
    outer: Option<Precedence>,
) -> Parsed<Expr> {
    while !ends_expression(input)
        && let Some(mut next) = operator(input, |found| Some(found) > outer)?
    {
        let precedence = next.0.precedence();
        let mut links = Vec::with_capacity(1);
        loop {
            let right_start = input.offset();
            let right = operand(input)?;
            let operand = operations(input, right_start, right, Some(precedence))?;
            links.push(Link { operator: next.0, span: next.1, operand });
            match operator(input, |found| found == precedence)? {
                Some(another) => next = another,
                None => break,
            }
        }
        left = chained(input, start, left, links)?;
    }
    Ok(left)
}

/// `7+8.9i` and `2\[1]` are plain data. Any other chain is a node.
pub(super) fn chained(
    input: &mut Input<'_>,
    start: usize,
    first: Expr,
    links: Vec<Link>,
) -> Parsed<Expr> {
    if let (Expr::Constant(left), [Link { operator, span, operand: Expr::Constant(right) }]) =
        (&first, links.as_slice())
    {
        let value = match (operator, right) {
            (Operator::Offset, _) => Some(right.shifted_by(left)),
            (
                Operator::Arithmetic(sign @ (Arithmetic::Add | Arithmetic::Subtract)),
                Value::Complex(_),
            ) => Some(arithmetic::inexact(*sign, left, right)),
            _ => None,
        };
        if let Some(value) = value {
            return value.map(Expr::Constant).or_else(|error| error.at(span.clone()).fail());
        }
    }
    node(input, start, Kind::Chain(first, links))
}

/// Any prefixes, a primary, and any suffixes, which bind tighter.
fn operand(input: &mut Input<'_>) -> Parsed<Expr> {
    let start = input.offset();
    let prefixes = iter::from_fn(|| prefix(input)).collect();
    let inner_start = input.offset();
    let inner = primary(input)?;
    let inner = suffixed(input, inner_start, inner)?;
    prefixed(input, start, prefixes, inner)
}

/// A negative number is plain data. Anything else with prefixes is a node.
pub(super) fn prefixed(
    input: &mut Input<'_>,
    start: usize,
    prefixes: Vec<Prefix>,
    operand: Expr,
) -> Parsed<Expr> {
    let negative = match (prefixes.as_slice(), &operand) {
        ([], _) => return Ok(operand),
        ([Prefix::Minus], Expr::Constant(value)) => arithmetic::negate(value),
        _ => None,
    };
    match negative {
        Some(number) => Ok(Expr::Constant(number)),
        None => node(input, start, Kind::Prefixed(prefixes, operand)),
    }
}

/// Extends `operand` by any attributes and calls, and then by `count`.
fn suffixed(input: &mut Input<'_>, start: usize, operand: Expr) -> Parsed<Expr> {
    let mut suffixes = Vec::new();
    while !ends_expression(input) && suffix(input, &mut suffixes)? {}
    if suffixes.is_empty() {
        return Ok(operand);
    }
    node(input, start, Kind::Suffixed(operand, suffixes))
}

/// Adds the next suffix if there is one, and tells whether another may follow.
fn suffix(input: &mut Input<'_>, suffixes: &mut Vec<(Suffix, Range<usize>)>) -> Parsed<bool> {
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
fn attribute_suffix(input: &mut Input<'_>) -> Parsed<Name> {
    ('.', gap_after_dot).parse_next(input)?;
    attribute_name.expecting("an attribute's name after `.`").parse_next(input)
}

/// Whether a name follows the dot that is next.
pub(super) fn dot_starts_attribute(input: &mut Input<'_>) -> Parsed<bool> {
    opt(peek(('.', gap_after_dot, attribute_name))).map(|found| found.is_some()).parse_next(input)
}

fn gap_after_dot(input: &mut Input<'_>) -> Parsed<()> {
    unsupported::refuse_projection(input)?;
    gap(input)
}

/// `(a, b)`, which is two calls.
fn arguments(input: &mut Input<'_>, suffixes: &mut Vec<(Suffix, Range<usize>)>) -> Parsed<()> {
    if let Some(error) = unsupported::operator(input) {
        return error.fail();
    }
    let before = suffixes.len();
    Brackets::CALL.list(input, |input| {
        unsupported::refuse_slice(input)?;
        let start = input.offset();
        suffixes.push((Suffix::Call(expression(input)?), input.since(start)));
        blanks(input);
        unsupported::refuse_slice(input)
    })?;
    if suffixes.len() == before {
        input.seek(input.offset() - 1);
        return input.expected("an argument").fail();
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use alloc::format;

    use lit_common::kit::limits::Limits;

    use super::*;

    #[test]
    fn item_agrees_with_expression() {
        for first in ["1", "1.5", "'a'", "[1]", "[x]", "{1: 2}", "(a: 1)", "(1 + 2)", "-1", "x"] {
            for rest in ["", ",", ":", ":>", " ]", ".a", "(0)", " count", "+2i", "*2+1", r"\[1]"] {
                let text = format!("{first}{rest}");
                let mut quick = Input::new(&text, &Limits::DEFAULT);
                let (mut general, mut items) = (quick.clone(), Items::default());
                let found = item(&mut quick, &mut items).map(|()| items.pop());
                let expected = expression(&mut general).map(Some);
                assert_eq!(format!("{found:?}"), format!("{expected:?}"), "{text}");
                assert_eq!(quick.offset(), general.offset(), "{text}");
            }
        }
    }
}
