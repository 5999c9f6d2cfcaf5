//! Arrays, compounds and types.

use alloc::borrow::Cow;

use lit_common::kit::parse::{Failure, Input, List, Parsed};
use winnow::Parser;
use winnow::combinator::{opt, peek, preceded};

use super::blank::{blanks, spaces};
use super::name::name;
use super::{Conduct, hint, scalar, string, value};
use crate::syntax::{Kind, Scalar, Sink};

const ARRAY: List = List {
    open: "[",
    close: "]",
    name: "array",
    after_item: "`,` or `]`",
    takes_trailing_comma: false,
    has_keys: Some(false),
};

const COMPOUND: List = List {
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
    collection(input, input.offset(), Kind::Array, &ARRAY, value)
}

/// `{ key: value , … }`
#[inline(never)]
pub(super) fn compound<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    collection(input, input.offset(), Kind::Compound, &COMPOUND, preceded(key, value))
}

/// `{ key: TypeName? , … }`, after the `type` at `start`.
pub(super) fn type_literal<'a, S: Sink<'a>>(input: &mut Input<'a, S>, start: usize) -> Parsed<()> {
    spaces(input);
    peek('{').parse_next(input)?;
    collection(input, start, Kind::Type, &TYPE, preceded(key, scalar(type_name)))
}

/// Reports a `list` of `item`s, in a node that begins at `start`.
#[inline]
fn collection<'a, S: Sink<'a>>(
    input: &mut Input<'a, S>,
    start: usize,
    kind: Kind,
    list: &List,
    mut item: impl Parser<Input<'a, S>, (), Failure>,
) -> Parsed<()> {
    let mark = input.sink.open();
    list.of::<Conduct, S>(input, |input| item.parse_next(input))?;
    input.sink.close(mark, kind, input.since(start));
    Ok(())
}

/// `key :`. Only spaces and tabs may stand before the colon.
#[inline]
fn key<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    let start = input.offset();
    let (key, kind) = name_or_string(input, "a key or `}`")?;
    let span = input.since(start);
    spaces(input);
    if !input.eat(b':') {
        return hint::no_colon(&input.fork()).fail();
    }
    input.sink.key(key, kind, span);
    blanks(input)
}

/// A text that is only the type of a property.
pub(crate) fn lone_type_name<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    scalar(type_name).parse_next(input)
}

/// The name of a type, and then `?` if it admits nil.
fn type_name<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<Scalar<'a>> {
    let (mut name, _) = name_or_string(input, "the name of a type")?;
    if opt((blanks, '?')).parse_next(input)?.is_some() {
        name.to_mut().push('?');
    }
    Ok(Scalar::TypeName(name))
}

#[inline]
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
