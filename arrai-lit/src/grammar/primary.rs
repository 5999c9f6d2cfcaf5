//! What operators apply to.

use alloc::vec::Vec;
use core::f64::consts::{E, PI};
use core::ops::Range;

use lit_common::kit::parse::{Input, Parsed, Rule};
use winnow::Parser;
use winnow::combinator::{alt, opt, peek, preceded, terminated};

use super::blank::{blanks, gap};
use super::collection::{Brackets, array, braces, bytes, colon, parentheses};
use super::expression::dot_starts_attribute;
use super::name::{keyword, name};
use super::template::template;
use super::{character, expression, hint, node, number, string, unsupported};
use crate::Value;
use crate::syntax::{DOT, Expr, Kind, Library};
use crate::value::Name;

pub(super) fn primary(input: &mut Input<'_>) -> Parsed<Expr> {
    match input.bytes() {
        [b'"' | b'\'' | b'`', ..] => string(input).map(|text| Expr::Constant(text.into())),
        [b'0'..=b'9', ..] => number(input).map(Expr::Constant),
        [b'[', ..] => array(input),
        [b'{', ..] => braces(input),
        [b'(', ..] => parentheses(input),
        [b'%', ..] => character(input).map(Expr::Constant),
        [b'<', b'<', ..] => bytes(input),
        [b'$', b'"' | b'\'' | b'`', ..] => template(input),
        [b'\\', b'\\', ..] | [b'@', b'{', ..] | [b'.', b'.', b'.', ..] => {
            hint::no_value(input).fail()
        }
        [b'\\', ..] => function(input),
        [b'/', b'/', ..] => library(input),
        [b'.', b'0'..=b'9', ..] => hint::bare_fraction(input).fail(),
        [b'.', ..] => dot(input),
        _ => word(input),
    }
}

/// `.`, the argument of an arrow. In `.name` the same dot is left to start the attribute.
fn dot(input: &mut Input<'_>) -> Parsed<Expr> {
    let start = input.offset();
    let starts_attribute = dot_starts_attribute(input)?;
    input.advance(1);
    let argument = named(input, start, DOT);
    if starts_attribute {
        input.seek(start);
    }
    argument
}

/// A name, `true`, `false`, or what a keyword starts.
fn word(input: &mut Input<'_>) -> Parsed<Expr> {
    let start = input.offset();
    let Ok(word) = name(input) else {
        input.seek(start);
        return hint::no_value(input).fail();
    };
    match word {
        "let" => let_in(input, start),
        "cond" => cond(input, start),
        "rec" => unsupported::refuse_recursive_attribute(input, start)
            .and_then(|()| named(input, start, word)),
        _ => named(input, start, word),
    }
}

/// What a name stands for.
#[inline]
pub(super) fn named(input: &mut Input<'_>, start: usize, name: &str) -> Parsed<Expr> {
    match name {
        "true" => Ok(Expr::Constant(Value::True)),
        "false" => Ok(Expr::Constant(Value::Empty)),
        _ => node(input, start, Kind::Name(name.into())),
    }
}

/// A name, or `.`.
pub(super) fn variable<'a>(input: &mut Input<'a>) -> Parsed<&'a str> {
    alt((name, DOT)).parse_next(input)
}

/// The name that a `let` or a function binds, with the blanks around it.
fn parameter(input: &mut Input<'_>) -> Parsed<Name> {
    blanks(input);
    if let Some(error) = unsupported::pattern(input) {
        return error.fail();
    }
    terminated(variable.map(Name::new).expecting("a name"), gap).parse_next(input)
}

/// `\name body`
fn function(input: &mut Input<'_>) -> Parsed<Expr> {
    let opening = '\\'.span().parse_next(input)?;
    let parameter = parameter(input)?;
    with_body(input, opening.start, opening, "function", |body| Kind::Function(parameter, body))
}

/// The node of a `what` that ends in a body, which runs as far right as it can.
///
/// Any number of these can end at one place, so the blanks there are read for good. Otherwise each
/// would search them again for an operator.
fn with_body(
    input: &mut Input<'_>,
    start: usize,
    opening: Range<usize>,
    what: &'static str,
    kind: impl FnOnce(Expr) -> Kind,
) -> Parsed<Expr> {
    let body = input.nested(opening, what, expression)?;
    node(input, start, kind(body)).inspect(|_| blanks(input))
}

/// `name = value; body`, after a `let`. A `let` that starts the body is no deeper than this one.
fn let_in(input: &mut Input<'_>, start: usize) -> Parsed<Expr> {
    let mut definitions = Vec::new();
    let mut opening = input.since(start);
    loop {
        definitions.push(input.nested(opening.clone(), "`let`", definition)?);
        match opt(keyword("let").span()).parse_next(input)? {
            Some(next) => opening = next,
            None => break,
        }
    }
    with_body(input, start, opening, "`let`", |body| Kind::Let(definitions, body))
}

fn definition(input: &mut Input<'_>) -> Parsed<(Name, Expr)> {
    let name = defined_name(input)?;
    let value = expression(input)?;
    blanks(input);
    if !input.eat(b';') {
        return hint::after_value(input, "`;`").fail();
    }
    blanks(input);
    Ok((name, value))
}

/// `name =`
fn defined_name(input: &mut Input<'_>) -> Parsed<Name> {
    blanks(input);
    if let Some(span) = opt(terminated(keyword("rec").span(), (gap, name))).parse_next(input)? {
        return unsupported::recursion(span).fail();
    }
    terminated(parameter, ('='.expecting("`=`"), gap)).parse_next(input)
}

/// `{test: a, _: b}`, after a `cond`.
fn cond(input: &mut Input<'_>, start: usize) -> Parsed<Expr> {
    let opening = input.since(start);
    blanks(input);
    match input.peek_byte() {
        Some(b'{') => {}
        None | Some(b',' | b';' | b':' | b')' | b']' | b'}') => {
            return input.expected("`{` after `cond`").fail();
        }
        Some(_) => return unsupported::cond_with_value(opening).fail(),
    }
    let mut arms = Vec::new();
    Brackets::COND.list(input, |input| {
        let test = if otherwise(input)? { Expr::Constant(Value::True) } else { expression(input)? };
        blanks(input);
        if arms.is_empty() && matches!(input.peek_byte(), Some(b',' | b'}')) {
            return unsupported::cond_with_value(opening.clone()).fail();
        }
        colon(input)?;
        arms.push((test, expression(input)?));
        Ok(())
    })?;
    // What looked like arms was a dictionary to match.
    if opt(peek((gap, '{'))).parse_next(input)?.is_some() {
        return unsupported::cond_with_value(opening).fail();
    }
    node(input, start, Kind::Cond(arms))
}

/// The `_` of the arm that is always taken, if it is next.
fn otherwise(input: &mut Input<'_>) -> Parsed<bool> {
    opt(('_', gap, peek(':'))).map(|found| found.is_some()).parse_next(input)
}

/// `//math.pi`, `//math.e`, `//dict` or `//tuple`.
fn library(input: &mut Input<'_>) -> Parsed<Expr> {
    let start = input.offset();
    let math = alt((keyword("pi").value(PI), keyword("e").value(E)));
    let constant = preceded((keyword("math"), gap, '.', gap), math);
    let function =
        alt((keyword("dict").value(Library::Dict), keyword("tuple").value(Library::Tuple)));
    ("//", gap).parse_next(input)?;
    if let Some(constant) = opt(constant).parse_next(input)? {
        return Ok(Expr::Constant(constant.into()));
    }
    match opt(function).parse_next(input)? {
        Some(function) => node(input, start, Kind::Library(function)),
        None => unsupported::library(input, start).fail(),
    }
}
