//! What operators apply to.

use lit_common::kit::parse::{Input, Parsed};
use winnow::Parser;
use winnow::combinator::{alt, opt, preceded, separated};

use super::blank::gap;
use super::collection::{array, braces, bytes, parentheses};
use super::control::{cond, function, let_in};
use super::name::name;
use super::suffix::dot_starts_attribute;
use super::template::template;
use super::{Start, character, hint, number, report, scalar, string, unsupported};
use crate::syntax::{DOT, Form, Scalar, Sink};

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn primary<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    let start = input.offset();
    match input.peek_byte() {
        Some(b'"' | b'\'' | b'`') => report(Scalar::String(string(input)?), start, input),
        Some(b'0'..=b'9') => report(Scalar::Number(number(input)?), start, input),
        Some(b'[') => array(input),
        Some(b'{') => braces(input),
        Some(b'(') => parentheses(input),
        _ => rarer_primary(input),
    }
}

/// Kept out of line, since data has few of these.
#[inline(never)]
fn rarer_primary<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    match input.bytes() {
        [b'%', ..] => scalar(character.map(Scalar::Character)).parse_next(input),
        [b'<', b'<', ..] => bytes(input),
        [b'$', b'"' | b'\'' | b'`', ..] => template(input),
        [b'\\', b'\\', ..] | [b'@', b'{', ..] => hint::no_value(&input.fork()).fail(),
        [b'.', b'.', b'.', ..] => hint::stray_rest(input).fail(),
        [b'\\', ..] => function(input),
        [b'/', b'/', ..] => library(input),
        [b'.', b'0'..=b'9', ..] => hint::bare_fraction(input).fail(),
        [b'.', ..] => dot(input),
        _ => word(input),
    }
}

/// `.`, the argument of an arrow. In `.name` the same dot is left to start the attribute.
fn dot<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    let start = input.offset();
    let starts_attribute = dot_starts_attribute(input)?;
    variable(input)?;
    if starts_attribute {
        input.seek(start);
    }
    Ok(())
}

/// A name, `true`, `false`, or what a keyword starts.
fn word<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    let start = Start::here(input);
    match opt(name).parse_next(input)? {
        None => hint::no_value(&input.fork()).fail(),
        Some("let") => let_in(input, start),
        Some("cond") => cond(input, start),
        Some(word @ "rec") => {
            unsupported::refuse_recursive_attribute(input.fork(), start.offset)?;
            named(input, start, word)
        }
        Some(word) => named(input, start, word),
    }
}

/// A name or `.`, as a value.
pub(super) fn variable<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    let start = Start::here(input);
    alt((name, DOT)).parse_next(input).and_then(|name| named(input, start, name))
}

/// What a name stands for.
#[inline]
fn named<'a, S: Sink<'a>>(input: &mut Input<'a, S>, start: Start, name: &'a str) -> Parsed<()> {
    match name {
        "true" | "false" => {
            input.sink.scalar(Scalar::Bool(name == "true"), input.since(start.offset))
        }
        _ => start.computed(input, Form::Name(name)),
    }
}

/// `//name` or `//package.name`.
fn library<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    let start = Start::here(input);
    match preceded(("//", gap), opt(separated(1.., name, (gap, '.', gap)))).parse_next(input)? {
        Some(path) => start.computed(input, Form::Library(path)),
        None => unsupported::import(input.fork(), start.offset).fail(),
    }
}
