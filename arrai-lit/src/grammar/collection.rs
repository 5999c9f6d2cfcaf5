//! Arrays, bytes, tuples, sets, dictionaries and relations.

use alloc::format;
use alloc::vec::Vec;

use lit_common::kit::parse::{self, Failure, Input, List, Parsed, Rule};
use lit_common::{Error, ErrorKind};
use winnow::Parser;
use winnow::combinator::{alt, delimited, not, opt, peek, separated};
use winnow::token::one_of;

use super::blank::{blanks, gap};
use super::name::{attribute_name, keyword, name};
use super::primary::variable;
use super::{Arrai, Start, character, expression, hint, number, scalar, string, unsupported};
use crate::syntax::{Collection, Kind, Scalar, Sink};

pub(crate) const ARRAY: List = List {
    open: "[",
    close: "]",
    name: "array",
    after_item: "`,` or `]`",
    takes_trailing_comma: true,
    has_keys: Some(false),
};
const BYTES: List =
    List { open: "<<", close: ">>", name: "bytes", after_item: "`,` or `>>`", ..ARRAY };
const RELATION: List =
    List { open: "{", close: "}", name: "relation", after_item: "`,` or `}`", ..ARRAY };
const ROW: List = List { open: "(", close: ")", name: "row", after_item: "`,` or `)`", ..ARRAY };
pub(crate) const SET: List = List { name: "set or dictionary", has_keys: None, ..RELATION };
pub(crate) const TUPLE: List = List { name: "tuple", has_keys: Some(true), ..ROW };
pub(super) const CALL: List = List { name: "call", ..ROW };
pub(super) const COND: List = List { name: "`cond`", ..SET };

/// Reports the collection that `rule` reads.
#[inline]
fn collection<'a, S: Sink<'a>>(
    input: &mut Input<'a, S>,
    rule: impl FnOnce(&mut Input<'a, S>) -> Parsed<Collection>,
) -> Parsed<()> {
    let (start, mark) = (input.offset(), input.sink.open());
    let collection = rule(input)?;
    input.sink.close(mark, collection, input.since(start))
}

/// `[a, b, , d]`. A hole may stand anywhere but first.
#[inline(never)]
pub(super) fn array<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    collection(input, |input| {
        let (first, mut array) = (input.sink.mark(), Collection::Array);
        ARRAY.of::<Arrai, S>(input, |input| match input.peek_byte() {
            Some(b',') if input.sink.mark() == first => hint::leading_hole(&input.fork()).fail(),
            Some(b',') => {
                array = Collection::SparseArray;
                input.sink.hole(input.offset());
                Ok(())
            }
            _ => expression(input),
        })?;
        Ok(array)
    })
}

/// `<<"text", 10, name, (a + b)>>`
pub(super) fn bytes<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    collection(input, |input| {
        let mut spans = Vec::new();
        BYTES.of::<Arrai, S>(input, |input| {
            byte_item.span().map(|it| spans.push(it)).parse_next(input)
        })?;
        Ok(Collection::Bytes(spans))
    })
}

fn byte_item<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    let literal = alt((
        number.map(Scalar::Number),
        character.map(Scalar::Character),
        string.map(Scalar::String),
    ));
    alt((scalar(literal), (peek('('), parentheses).void(), variable))
        .expecting("a number, a character, a string, a name or `(`")
        .parse_next(input)
}

/// `{a, b}`, `{key: value}` or `{|name| (value)}`.
#[inline(never)]
pub(super) fn braces<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    let start = input.offset();
    input.advance(1);
    blanks(input);
    let first = input.peek_byte();
    input.seek(start);
    match first {
        Some(b'|') => collection(input, relation),
        Some(b':') => unsupported::macro_call(input.fork()).fail(),
        _ => collection(input, set_or_dictionary::<S, false>),
    }
}

/// What follows the first expression tells the two apart. The tests of a `cond` read as a dictionary.
#[inline]
pub(super) fn set_or_dictionary<'a, S: Sink<'a>, const IS_COND: bool>(
    input: &mut Input<'a, S>,
) -> Parsed<Collection> {
    let (mut is_first, mut is_set, mut is_dictionary) = (true, false, false);
    let list = if IS_COND { &COND } else { &SET };
    list.of::<Arrai, S>(input, |input| {
        let (key, decides) = (input.sink.mark(), core::mem::take(&mut is_first));
        expression(input)?;
        let end = input.offset();
        blanks(input);
        is_set |= decides && input.peek_byte() == Some(b',');
        is_dictionary |= !is_set && input.peek_byte() == Some(b':');
        if !is_dictionary {
            input.seek(end);
            return Ok(());
        }
        colon(input)?;
        input.sink.key(key);
        expression(input)
    })?;
    Ok(if is_dictionary { Collection::Dict } else { Collection::Set })
}

/// `:`, with the blanks around it.
#[inline]
pub(crate) fn colon<S: parse::Sink>(input: &mut Input<'_, S>) -> Parsed<()> {
    blanks(input);
    if !input.eat(b':') {
        return hint::no_colon(&input.fork()).fail();
    }
    gap(input)
}

/// `{|a, b| (1, 2), (3, 4)}`
#[inline(never)]
fn relation<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<Collection> {
    let (mut is_first, mut width) = (true, None);
    RELATION.of::<Arrai, S>(input, |input| {
        if core::mem::take(&mut is_first) {
            width = Some(heading(input)?);
            if input.peek_byte() == Some(b'}') {
                return Ok(());
            }
        }
        collection(input, |input| row(input, width))
    })?;
    Ok(Collection::Relation(width.unwrap_or(0)))
}

/// `|a, b|`: names, never strings, and no last comma. Gives their number.
fn heading<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<usize> {
    let column = |input: &mut Input<'a, S>| {
        let (name, span) =
            delimited(gap, name.with_span().expecting("a name"), gap).parse_next(input)?;
        input.sink.name(name.into(), Kind::Name, span);
        Ok(())
    };
    let mut width = 0;
    collection(input, |input| {
        width = delimited('|', separated(1.., column, ','), '|'.expecting("`,` or `|`"))
            .parse_next(input)?;
        Ok(Collection::Heading)
    })?;
    gap(input).map(|()| width)
}

/// `(1, 2)`, with one value for each name of the heading.
fn row<'a, S: Sink<'a>>(input: &mut Input<'a, S>, width: Option<usize>) -> Parsed<Collection> {
    let start = input.offset();
    let (mut tried, mut read) = (0, 0);
    peek('(').expecting("a row in parentheses").parse_next(input)?;
    ROW.of::<Arrai, S>(input, |input| {
        tried += 1;
        expression(input).map(|()| read += 1)
    })?;
    match width {
        Some(width) if read == tried && read != width => {
            wrong_width(width, read).at(input.since(start)).fail()
        }
        _ => Ok(Collection::Row),
    }
}

#[cold]
fn wrong_width(width: usize, found: usize) -> Error {
    let expected = format!("as many values as the heading has names, {width}");
    Error::mismatch(ErrorKind::Syntax, expected, format!("{found}"))
}

/// A tuple, or an expression in parentheses. The `(` is next.
#[inline(never)]
pub(super) fn parentheses<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    // Any error in the first name is found again by the rule that is chosen.
    let start = input.offset();
    let is_tuple =
        !matches!(alt((tuple_start, colonless_start)).parse_next(input), Err(Failure::NoMatch));
    input.seek(start);
    if is_tuple { tuple(input) } else { group(input) }
}

/// What tells a tuple from a group: `()`, `(:` or `(name:`.
#[inline]
pub(super) fn tuple_start<S: parse::Sink>(input: &mut Input<'_, S>) -> Parsed<()> {
    let key = (opt((attribute_name, gap)), ':', not('>'));
    ('(', gap, alt((')'.void(), key.void()))).void().parse_next(input)
}

/// `(name 1` or `(,`, which is no group either, and so is blamed as a tuple.
fn colonless_start<S: parse::Sink>(input: &mut Input<'_, S>) -> Parsed<()> {
    let first = (not(alt((keyword("let"), keyword("cond"), keyword("$")))), attribute_name);
    let value = one_of(('0'..='9', ['"', '\'', '[', '{']));
    ('(', gap, alt((','.void(), (first, gap, value).void()))).void().parse_next(input)
}

fn group<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    let start = Start::here(input);
    let opening = '('.span().parse_next(input)?;
    input.nested(opening, "parenthesis", |input| {
        (gap, expression, gap).parse_next(input)?;
        if input.eat(b')') { Ok(()) } else { hint::unclosed_group(&input.fork()).fail() }
    })?;
    input.sink.group(start.mark, input.since(start.offset));
    Ok(())
}

/// `(name: a, "any name": b, :c)`. The name may be left out if the value ends in one.
pub(super) fn tuple<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    collection(input, |input| {
        let mut tuple = Collection::Tuple;
        TUPLE.of::<Arrai, S>(input, |input| {
            if input.peek_byte() != Some(b':') {
                return (attribute_key, expression).void().parse_next(input);
            }
            tuple = Collection::ShorthandTuple;
            let ((), span) = (colon, expression.span()).parse_next(input)?;
            input.sink.unnamed_attribute(span)
        })?;
        Ok(tuple)
    })
}

/// `name:`
#[inline]
fn attribute_key<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    let start = Start::here(input);
    let written = opt(attribute_name.with_span()).parse_next(input)?;
    blanks(input);
    let Some(((name, kind), span)) = written.filter(|_| input.peek_byte() == Some(b':')) else {
        return hint::no_attribute_key(input.fork(), start.offset).fail();
    };
    input.sink.name(name, kind, span);
    input.sink.key(start.mark);
    colon(input)
}
