//! What follows an operand: attributes, calls, fallbacks, and `count` or `single`.

use alloc::borrow::Cow;
use alloc::vec::Vec;

use lit_common::kit::parse::{self, Input, Parsed, Rule};
use winnow::Parser;
use winnow::combinator::{opt, peek, preceded};

use super::blank::{blanks, gap};
use super::collection::CALL;
use super::name::{attribute_name, name};
use super::operator::inclusion;
use super::primary::{primary, variable};
use super::{Arrai, Start, expression, hint, unsupported};
use crate::syntax::{Access, Form, Sink, Suffix};

/// Extends what began at `start` by `(tail | fallback)* postfix?`.
#[inline(never)]
pub(super) fn suffixes<'a, S: Sink<'a>>(input: &mut Input<'a, S>, start: Start) -> Parsed<()> {
    let mut suffixes = Vec::new();
    let mut awaits_fallback = false;
    loop {
        let (end, first) = (input.offset(), suffixes.len());
        blanks(input);
        if tail(input, &mut suffixes)? {
            if opt((gap, '?')).parse_next(input)?.is_some() {
                awaits_fallback = true;
                suffixes[first..].iter_mut().for_each(|suffix| suffix.is_optional = true);
            }
        } else if core::mem::take(&mut awaits_fallback) {
            suffixes.push(fallback(input)?);
        } else {
            match opt(postfix).parse_next(input)? {
                Some(last) => suffixes.push(last),
                None => input.seek(end),
            }
            break;
        }
    }
    if suffixes.is_empty() { Ok(()) } else { start.computed(input, Form::Suffixed(suffixes)) }
}

/// Adds `.name` or `(a, b)`, and tells whether either was next.
fn tail<'a, S: Sink<'a>>(input: &mut Input<'a, S>, suffixes: &mut Vec<Suffix<'a>>) -> Parsed<bool> {
    match input.peek_byte() {
        Some(b'.') => {
            let (name, span) = attribute.with_span().parse_next(input)?;
            suffixes.push(Suffix::new(Access::Attribute(name), span));
        }
        Some(b'(') if inclusion(&mut input.fork()).is_err() => arguments(input, suffixes)?,
        _ => return Ok(false),
    }
    Ok(true)
}

/// The `:b` of `a.name?:b`. It is one primary, so a tail after it applies to the whole.
fn fallback<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<Suffix<'a>> {
    (':'.expecting("`:` and a fallback, after `?`"), gap).parse_next(input)?;
    let start = input.offset();
    match input.bytes() {
        [b'-' | b'+' | b'!', ..] => return hint::compound_fallback(input).fail(),
        [b'.', next, ..] if next.is_ascii_alphanumeric() => {
            return hint::compound_fallback(input).fail();
        }
        [b'.', ..] => variable(input)?,
        _ => primary(input)?,
    }
    Ok(Suffix::new(Access::Fallback, input.since(start)))
}

/// `count` or `single`.
fn postfix<'a, S>(input: &mut Input<'a, S>) -> Parsed<Suffix<'a>> {
    let access = name.verify_map(|word| match word {
        "count" => Some(Access::Count),
        "single" => Some(Access::Single),
        _ => None,
    });
    access.with_span().map(|(access, span)| Suffix::new(access, span)).parse_next(input)
}

/// `.name` or `."any name"`. A name after a dot is an attribute even if it is a keyword.
fn attribute<'a, S: parse::Sink>(input: &mut Input<'a, S>) -> Parsed<Cow<'a, str>> {
    let name = attribute_name.map(|(name, _)| name).expecting("an attribute's name after `.`");
    preceded(('.', gap_after_dot), name).parse_next(input)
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
fn arguments<'a, S: Sink<'a>>(
    input: &mut Input<'a, S>,
    suffixes: &mut Vec<Suffix<'a>>,
) -> Parsed<()> {
    let mut is_empty = true;
    CALL.of::<Arrai, S>(input, |input| {
        is_empty = false;
        unsupported::refuse_slice(input)?;
        suffixes.push(Suffix::new(Access::Call, expression.span().parse_next(input)?));
        blanks(input);
        unsupported::refuse_slice(input)
    })?;
    if is_empty {
        input.seek(input.offset() - 1);
        return input.expected("an argument").fail();
    }
    Ok(())
}
