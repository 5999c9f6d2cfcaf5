//! Arrays, bytes, tuples, sets, dictionaries and relations.

use alloc::boxed::Box;
use alloc::format;
use alloc::vec::Vec;
use core::ops::Range;

use lit_common::kit::parse::{Input, Parsed, Rule};
use winnow::Parser;
use winnow::combinator::{alt, delimited, not, opt, peek, separated};

use super::blank::{blanks, gap};
use super::expression::item;
use super::name::{attribute_name, name};
use super::primary::{named, variable};
use super::{character, expression, hint, node, number, place, string, unsupported};
use crate::shape::{Misfit, Shape};
use crate::syntax::{DOT, Expr, Items, Kind, Suffix};
use crate::value::Name;
use crate::{Error, ErrorKind, Value};

/// A pair of brackets, and how messages speak of them.
pub(super) struct Brackets {
    open: &'static str,
    close: &'static str,
    name: &'static str,
    after_item: &'static str,
}

impl Brackets {
    const ARRAY: Self = Self { open: "[", close: "]", name: "array", after_item: "`,` or `]`" };
    const BYTES: Self = Self { open: "<<", close: ">>", name: "bytes", after_item: "`,` or `>>`" };
    const SET: Self =
        Self { open: "{", close: "}", name: "set or dictionary", after_item: "`,` or `}`" };
    const TUPLE: Self = Self { open: "(", close: ")", name: "tuple", after_item: "`,` or `)`" };
    const RELATION: Self = Self { name: "relation", ..Self::SET };
    const ROW: Self = Self { name: "row", ..Self::TUPLE };
    pub(super) const CALL: Self = Self { name: "call", ..Self::TUPLE };
    pub(super) const COND: Self = Self { name: "`cond`", ..Self::SET };

    /// The brackets, and between them `each` part, with commas. A last comma is allowed.
    #[inline(always)]
    pub(super) fn list<'a>(
        &self,
        input: &mut Input<'a>,
        mut each: impl FnMut(&mut Input<'a>) -> Parsed<()>,
    ) -> Parsed<()> {
        let opening = self.open.span().parse_next(input)?;
        input.nested(opening, self.name, |input| {
            loop {
                blanks(input);
                if self.closes(input) {
                    return Ok(());
                }
                each(input)?;
                blanks(input);
                if input.eat(b',') {
                    continue;
                }
                if self.closes(input) {
                    return Ok(());
                }
                return hint::after_value(input, self.after_item).fail();
            }
        })
    }

    #[inline(always)]
    fn closes(&self, input: &mut Input<'_>) -> bool {
        let closes = input.bytes().starts_with(self.close.as_bytes());
        if closes {
            input.advance(self.close.len());
        }
        closes
    }
}

/// `[a, b, , d]`. A hole may stand anywhere but first.
pub(super) fn array(input: &mut Input<'_>) -> Parsed<Expr> {
    let start = input.offset();
    let mut items = Items::for_usual_size();
    let mut holes = Vec::new();
    Brackets::ARRAY.list(input, |input| {
        if input.peek_byte() != Some(b',') {
            item(input, &mut items)?;
        } else if items.values.is_empty() {
            return hint::leading_hole(input).fail();
        } else {
            holes.push(items.values.len());
        }
        Ok(())
    })?;
    if holes.is_empty() {
        return collection(input, start, Shape::Array, items);
    }
    let index = |nth| (nth + holes.partition_point(|&before| before <= nth)) as i64;
    let indices = (0..items.values.len()).map(index).collect();
    collection(input, start, Shape::ArrayWithHoles(indices), items)
}

/// `<<"text", 10, name, (a + b)>>`
pub(super) fn bytes(input: &mut Input<'_>) -> Parsed<Expr> {
    let start = input.offset();
    let (mut items, mut spans) = (Items::default(), Vec::new());
    Brackets::BYTES.list(input, |input| {
        let constant = alt((number, character, string.map(Value::from))).map(Expr::Constant);
        let (item, span) = alt((constant, parentheses, named_value))
            .expecting("a number, a character, a string, a name or `(`")
            .with_span()
            .parse_next(input)?;
        items.push(item);
        spans.push(span);
        Ok(())
    })?;
    collection(input, start, Shape::Bytes(spans), items)
}

fn named_value(input: &mut Input<'_>) -> Parsed<Expr> {
    let start = input.offset();
    variable(input).and_then(|name| named(input, start, name))
}

/// `{a, b}`, `{key: value}` or `{|name| (value)}`.
pub(super) fn braces(input: &mut Input<'_>) -> Parsed<Expr> {
    let start = input.offset();
    input.advance(1);
    blanks(input);
    let first = input.peek_byte();
    input.seek(start);
    match first {
        Some(b'|') => relation(input),
        Some(b':') => unsupported::macro_call(input).fail(),
        _ => set_or_dictionary(input),
    }
}

/// A `:` after the first expression makes it a dictionary.
fn set_or_dictionary(input: &mut Input<'_>) -> Parsed<Expr> {
    let start = input.offset();
    let mut items = Items::for_usual_size();
    let mut is_dictionary = false;
    Brackets::SET.list(input, |input| {
        item(input, &mut items)?;
        blanks(input);
        is_dictionary |= items.values.len() == 1 && input.peek_byte() == Some(b':');
        if is_dictionary {
            colon(input)?;
            item(input, &mut items)?;
        }
        Ok(())
    })?;
    collection(input, start, if is_dictionary { Shape::Dict } else { Shape::Set }, items)
}

/// `:`, with the blanks around it.
#[inline(always)]
pub(super) fn colon(input: &mut Input<'_>) -> Parsed<()> {
    blanks(input);
    if !input.eat(b':') {
        return input.expected("`:`").fail();
    }
    blanks(input);
    Ok(())
}

/// `{|a, b| (1, 2), (3, 4)}`
#[inline(never)]
fn relation(input: &mut Input<'_>) -> Parsed<Expr> {
    let start = input.offset();
    let (mut names, mut items) = (Vec::new(), Items::default());
    Brackets::RELATION.list(input, |input| {
        if names.is_empty() {
            names = heading(input)?;
            if input.peek_byte() == Some(b'}') {
                return Ok(());
            }
        }
        row(input, names.len(), &mut items)
    })?;
    let shape = Shape::Relation(names);
    input.charge(shape.name_bytes(items.values.len()), input.since(start)).or_else(Error::fail)?;
    collection(input, start, shape, items)
}

/// `|a, b|`: names, never strings, and no last comma.
pub(super) fn heading(input: &mut Input<'_>) -> Parsed<Vec<Name>> {
    let column = delimited(gap, name.map(Name::new).expecting("a name"), gap);
    delimited('|', separated(1.., column, ','), ('|'.expecting("`,` or `|`"), gap))
        .parse_next(input)
}

/// `(1, 2)`, with one value for each name of the heading.
pub(super) fn row(input: &mut Input<'_>, width: usize, items: &mut Items) -> Parsed<()> {
    let (start, before) = (input.offset(), items.values.len());
    peek('(').expecting("a row in parentheses").parse_next(input)?;
    Brackets::ROW.list(input, |input| item(input, items))?;
    match items.values.len() - before {
        found if found == width => Ok(()),
        found => wrong_width(width, found).at(input.since(start)).fail(),
    }
}

#[cold]
fn wrong_width(width: usize, found: usize) -> Error {
    let expected = format!("as many values as the heading has names, {width}");
    Error::mismatch(ErrorKind::Syntax, expected, format!("{found}"))
}

/// A tuple, or an expression in parentheses.
pub(super) fn parentheses(input: &mut Input<'_>) -> Parsed<Expr> {
    if opt(peek(tuple_start)).parse_next(input)?.is_some() { tuple(input) } else { group(input) }
}

/// What tells a tuple from a group: `()`, `(:` or `(name:`.
pub(super) fn tuple_start(input: &mut Input<'_>) -> Parsed<()> {
    let key = (opt((attribute_name, gap)), ':', not('>'));
    ('(', gap, alt((')'.void(), key.void()))).void().parse_next(input)
}

fn group(input: &mut Input<'_>) -> Parsed<Expr> {
    let opening = '('.span().parse_next(input)?;
    input.nested(opening, "parenthesis", |input| {
        blanks(input);
        let inner = expression(input)?;
        blanks(input);
        if input.eat(b')') { Ok(inner) } else { hint::unclosed_group(input).fail() }
    })
}

/// `(name: a, "any name": b, :c)`
pub(super) fn tuple(input: &mut Input<'_>) -> Parsed<Expr> {
    let start = input.offset();
    let (mut names, mut items) = (Vec::new(), Items::default());
    Brackets::TUPLE.list(input, |input| {
        let (name, value, _) = attribute(input)?;
        names.push(name);
        items.push(value);
        Ok(())
    })?;
    collection(input, start, Shape::Tuple(names), items)
}

/// `name: value`, and the value's place. The name may be left out if the value ends in one.
pub(super) fn attribute(input: &mut Input<'_>) -> Parsed<(Name, Expr, Range<usize>)> {
    let written = attribute_key(input)?;
    let start = input.offset();
    let value = expression(input)?;
    match written.or_else(|| last_name(&value)) {
        Some(name) => Ok((name, value, input.since(start))),
        None => hint::nameless_attribute(input.since(start)).fail(),
    }
}

fn attribute_key(input: &mut Input<'_>) -> Parsed<Option<Name>> {
    let start = input.offset();
    let written = opt(attribute_name).parse_next(input)?;
    blanks(input);
    if input.peek_byte() != Some(b':') {
        unsupported::refuse_recursive_attribute(input, start)?;
        let expected = if written.is_some() { "`:`" } else { "an attribute's name" };
        return unsupported::after_name(input).unwrap_or_else(|| input.expected(expected)).fail();
    }
    colon(input).map(|()| written)
}

fn last_name(value: &Expr) -> Option<Name> {
    match value.kind()? {
        Kind::Name(name) if name != DOT => Some(name.clone()),
        Kind::Suffixed(_, suffixes) => match suffixes.last()? {
            (Suffix::Attribute(name), _) => Some(name.clone()),
            _ => None,
        },
        _ => None,
    }
}

/// The collection that began at `start`: its value if all its items are plain data, or else a node.
#[cfg_attr(not(debug_assertions), inline(always))]
fn collection(input: &mut Input<'_>, start: usize, shape: Shape, mut items: Items) -> Parsed<Expr> {
    if !items.computed.is_empty() {
        items.values.shrink_to_fit();
        items.computed.shrink_to_fit();
        return node(input, start, Kind::Collection(Box::new((shape, items))));
    }
    shape
        .fill(items.values)
        .map(Expr::Constant)
        .or_else(|misfit| placed(misfit, input, start).fail())
}

/// Keys' places are not kept, since only this error needs one.
#[cold]
fn placed(misfit: Misfit, input: &Input<'_>, start: usize) -> Error {
    let whole = input.since(start);
    let span = match &misfit {
        Misfit::RepeatedKey(key) => place::second_key(input, whole.clone(), key),
        Misfit::Other(_) => None,
    };
    Error::from(misfit).or_at(span.unwrap_or(whole))
}
