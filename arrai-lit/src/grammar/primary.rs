//! What operators apply to.

use alloc::vec::Vec;
use core::ops::Range;

use lit_common::kit::parse::{self, Input, Parsed, Rule};
use winnow::Parser;
use winnow::combinator::{alt, opt, peek, preceded, terminated};

use super::blank::{blanks, gap};
use super::collection::{COND, array, braces, bytes, colon, parentheses};
use super::expression::dot_starts_attribute;
use super::name::{keyword, name};
use super::template::template;
use super::{Arrai, Start, character, expression, hint, number, scalar, string, unsupported};
use crate::syntax::{DOT, Form, Library, Scalar, Sink};

#[inline]
pub(super) fn primary<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    match input.peek_byte() {
        Some(b'"' | b'\'' | b'`') => scalar(string.map(Scalar::String)).parse_next(input),
        Some(b'0'..=b'9') => scalar(number.map(Scalar::Number)).parse_next(input),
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
        [b'\\', b'\\', ..] | [b'@', b'{', ..] | [b'.', b'.', b'.', ..] => {
            hint::no_value(&input.fork()).fail()
        }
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

/// The name that a `let` or a function binds, with the blanks around it.
fn parameter<'a, S: parse::Sink>(input: &mut Input<'a, S>) -> Parsed<&'a str> {
    blanks(input);
    if let Some(error) = unsupported::pattern(input) {
        return error.fail();
    }
    terminated(alt((name, DOT)).expecting("a name"), gap).parse_next(input)
}

/// `\name body`
fn function<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    let start = Start::here(input);
    let (opening, parameter) = ('\\'.span(), parameter).parse_next(input)?;
    with_body(input, start, opening, "function", Form::Function(parameter))
}

/// A `what` that ends in a body, which runs as far right as it can.
///
/// Any number of these can end at one place, so the blanks there are read for good. Otherwise each
/// would search them again for an operator.
fn with_body<'a, S: Sink<'a>>(
    input: &mut Input<'a, S>,
    start: Start,
    opening: Range<usize>,
    what: &'static str,
    form: Form<'a>,
) -> Parsed<()> {
    input.nested(opening, what, expression)?;
    start.computed(input, form)?;
    gap(input)
}

/// `name = value; body`, after a `let`. A `let` that starts the body is no deeper than this one.
fn let_in<'a, S: Sink<'a>>(input: &mut Input<'a, S>, start: Start) -> Parsed<()> {
    let mut names = Vec::new();
    let mut opening = input.since(start.offset);
    loop {
        names.push(input.nested(opening.clone(), "`let`", definition)?);
        match opt(keyword("let").span()).parse_next(input)? {
            Some(next) => opening = next,
            None => break,
        }
    }
    with_body(input, start, opening, "`let`", Form::Let(names))
}

/// `name = value;`
fn definition<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<&'a str> {
    blanks(input);
    if let Some(span) = opt(terminated(keyword("rec").span(), (gap, name))).parse_next(input)? {
        return unsupported::recursion(span).fail();
    }
    let name =
        terminated(parameter, ('='.expecting("`=`"), gap, expression, gap)).parse_next(input)?;
    if !input.eat(b';') {
        return hint::after_value(&input.fork(), "`;`").fail();
    }
    gap(input).map(|()| name)
}

/// `{test: a, _: b}`, after a `cond`.
fn cond<'a, S: Sink<'a>>(input: &mut Input<'a, S>, start: Start) -> Parsed<()> {
    let opening = input.since(start.offset);
    blanks(input);
    match input.peek_byte() {
        Some(b'{') => {}
        None | Some(b',' | b';' | b':' | b')' | b']' | b'}') => {
            return input.expected("`{` after `cond`").fail();
        }
        Some(_) => return unsupported::cond_with_value(opening).fail(),
    }
    COND.of::<Arrai, S>(input, |input| {
        let is_first = input.sink.mark() == start.mark;
        (alt((otherwise, expression)), gap).parse_next(input)?;
        if is_first && matches!(input.peek_byte(), Some(b',' | b'}')) {
            return unsupported::cond_with_value(opening.clone()).fail();
        }
        (colon, expression).void().parse_next(input)
    })?;
    // What looked like arms was a dictionary to match.
    if opt(peek((gap, '{'))).parse_next(input)?.is_some() {
        return unsupported::cond_with_value(opening).fail();
    }
    start.computed(input, Form::Cond)
}

/// The `_` of the arm that is always taken.
fn otherwise<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    let start = Start::here(input);
    ('_', peek((gap, ':'))).parse_next(input)?;
    start.computed(input, Form::Otherwise)
}

/// `//math.pi`, `//math.e`, `//dict` or `//tuple`.
fn library<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    let start = Start::here(input);
    let math = alt((keyword("pi").value(Library::Pi), keyword("e").value(Library::E)));
    let name = alt((
        preceded((keyword("math"), gap, '.', gap), math),
        keyword("dict").value(Library::Dict),
        keyword("tuple").value(Library::Tuple),
    ));
    match preceded(("//", gap), opt(name)).parse_next(input)? {
        Some(name) => start.computed(input, Form::Library(name)),
        None => unsupported::library(input.fork(), start.offset).fail(),
    }
}
