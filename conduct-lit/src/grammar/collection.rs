//! Arrays, compounds and types.

use alloc::borrow::Cow;
use core::ops::Range;

use lit_common::kit::parse::{Input, List, Parsed};
use winnow::Parser;
use winnow::combinator::{opt, peek};

use super::blank::{blanks, spaces};
use super::name::name;
use super::{Conduct, hint, report, string, value};
use crate::syntax::{Kind, Scalar, Sink};

pub(crate) const ARRAY: List = List {
    open: "[",
    close: "]",
    name: "array",
    after_item: "`,` or `]`",
    takes_trailing_comma: false,
    has_keys: Some(false),
};

pub(crate) const COMPOUND: List = List {
    open: "{",
    close: "}",
    name: "compound",
    after_item: "`,` or `}`",
    takes_trailing_comma: true,
    has_keys: Some(true),
};

const TYPE: List = List { name: "type", ..COMPOUND };

/// `[ value , … ]`, with no trailing comma.
#[inline(never)]
pub(super) fn array<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    collection(input, input.offset(), Kind::Array, &ARRAY, |input| value(input))
}

/// `{ key: value , … }`
#[inline(never)]
pub(super) fn compound<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    collection(input, input.offset(), Kind::Compound, &COMPOUND, |input| {
        key(input).and_then(|()| value(input))
    })
}

/// `{ key: TypeName? , … }`, after the `type` at `start`.
pub(super) fn type_literal<'a, S: Sink<'a>>(input: &mut Input<'a, S>, start: usize) -> Parsed<()> {
    spaces(input);
    peek('{').parse_next(input)?;
    collection(input, start, Kind::Type, &TYPE, |input| {
        (key, property_type).void().parse_next(input)
    })
}

/// Reports a `list` of `item`s, in a node that begins at `start`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn collection<'a, S: Sink<'a>>(
    input: &mut Input<'a, S>,
    start: usize,
    kind: Kind,
    list: &List,
    item: impl FnMut(&mut Input<'a, S>) -> Parsed<()>,
) -> Parsed<()> {
    let mark = input.sink.open();
    list.of::<Conduct, S>(input, item)?;
    input.sink.close(mark, kind, input.since(start));
    Ok(())
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn key<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    let (key, kind, span) = key_and_colon(input)?;
    input.sink.key(key, kind, span);
    blanks(input)
}

/// `key :`. Only spaces and tabs may stand before the colon.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn key_and_colon<'a, S>(
    input: &mut Input<'a, S>,
) -> Parsed<(Cow<'a, str>, Kind, Range<usize>)> {
    let start = input.offset();
    let (key, kind) = name_or_string(input, "a key or `}`")?;
    let span = input.since(start);
    spaces(input);
    if input.eat(b':') { Ok((key, kind, span)) } else { hint::no_colon(&input.fork()).fail() }
}

/// The name of a type, and then `?` if it admits nil.
pub(crate) fn property_type<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    let start = input.offset();
    let (mut name, _) = name_or_string(input, "the name of a type")?;
    if opt((blanks, '?')).parse_next(input)?.is_some() {
        name.to_mut().push('?');
    }
    report(Scalar::TypeName(name), start, input)
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn name_or_string<'a, S>(
    input: &mut Input<'a, S>,
    expected: &'static str,
) -> Parsed<(Cow<'a, str>, Kind)> {
    let start = input.offset();
    match input.peek_byte() {
        Some(b'"' | b'\'') => string(input).map(|text| (text, Kind::String)),
        _ => match name(input) {
            Ok(name) => Ok((name.into(), Kind::Name)),
            Err(_) => hint::no_name(input.fork(), start, expected).fail(),
        },
    }
}
