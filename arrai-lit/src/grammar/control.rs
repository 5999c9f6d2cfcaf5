//! Functions, `let` and `cond`: the forms that bind names or choose a value.

use core::ops::Range;

use lit_common::kit::parse::{Input, List, Parsed, Rule};
use winnow::Parser;
use winnow::combinator::{not, opt, peek, terminated};
use winnow::token::one_of;

use super::blank::{blanks, gap};
use super::collection::{COND, colon, set_or_dictionary};
use super::expression::rest_of_expression;
use super::name::{keyword, name};
use super::pattern::pattern;
use super::{Arrai, Start, expression, hint, unsupported};
use crate::syntax::{Collection, Form, Sink};

const ARMS: List = List { has_keys: Some(true), ..COND };

/// `\pattern body`
pub(super) fn function<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    let start = Start::here(input);
    let opening = terminated('\\'.span(), (gap, pattern, gap)).parse_next(input)?;
    with_body(input, start, opening, "function", Form::Function)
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

/// `pattern = value; body`, after a `let`. A `let` that starts the body is no deeper than this one.
pub(super) fn let_in<'a, S: Sink<'a>>(input: &mut Input<'a, S>, start: Start) -> Parsed<()> {
    let mut opening = input.since(start.offset);
    loop {
        input.nested(opening.clone(), "`let`", definition)?;
        match opt(keyword("let").span()).parse_next(input)? {
            Some(next) => opening = next,
            None => return with_body(input, start, opening, "`let`", Form::Let),
        }
    }
}

/// `pattern = value;`
fn definition<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    blanks(input);
    if let Some(span) = opt(terminated(keyword("rec").span(), (gap, name))).parse_next(input)? {
        return unsupported::recursion(span).fail();
    }
    (pattern, gap, '='.expecting("`=`"), gap, expression, gap).parse_next(input)?;
    if !input.eat(b';') {
        return hint::after_value(&input.fork(), "`;`").fail();
    }
    gap(input)
}

/// `{test: a, _: b}` or `value {pattern: a, _: b}`, after a `cond`.
pub(super) fn cond<'a, S: Sink<'a>>(input: &mut Input<'a, S>, start: Start) -> Parsed<()> {
    let opening = input.since(start.offset);
    blanks(input);
    if let None | Some(b',' | b';' | b':' | b')' | b']' | b'}') = input.peek_byte() {
        return input.expected("`{` or a value after `cond`").fail();
    }
    if opt(peek(('{', gap, not(one_of(['|', ':']))))).parse_next(input)?.is_none() {
        input.nested(opening, "`cond`", expression)?;
        return arms(input, start);
    }
    // Braces hold the tests, unless they turn out to be a set, which starts the value.
    let (value, mark) = (Start::here(input), input.sink.open());
    let first = input.sink.mark();
    match set_or_dictionary::<S, true>(input)? {
        Collection::Set if input.sink.mark() > first => {
            input.sink.close(mark, Collection::Set, input.since(value.offset))?;
            input.nested(opening, "`cond`", |input| rest_of_expression(input, value))?;
            arms(input, start)
        }
        _ => start.computed(input, Form::Cond),
    }
}

/// `{pattern: a, _: b}`, after the value that they match.
fn arms<'a, S: Sink<'a>>(input: &mut Input<'a, S>, start: Start) -> Parsed<()> {
    blanks(input);
    if input.peek_byte() != Some(b'{') {
        return hint::no_arms(input).fail();
    }
    ARMS.of::<Arrai, S>(input, |input| (pattern, colon, expression).void().parse_next(input))?;
    start.computed(input, Form::Match)
}
