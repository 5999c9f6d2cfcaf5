//! arr.ai's literals and expressions, a function per rule. Each reports what it finds to a [`Sink`].
//!
//! Only a function and a `let` read the blanks after their text.

mod blank;
mod collection;
mod control;
mod expression;
mod hint;
mod name;
mod number;
mod operator;
mod pattern;
mod primary;
mod string;
mod suffix;
mod template;
mod token;
mod unsupported;

use alloc::vec::Vec;

use lit_common::Error;
use lit_common::kit::parse::{self, Failure, Input, Lexicon, Parsed, upcoming};
use winnow::Parser;
use winnow::combinator::{alt, dispatch, opt, peek, preceded};

pub(crate) use number::number;
pub(crate) use string::string;
pub(crate) use token::{Lexer, Literal};
#[cfg(feature = "serde")]
pub(crate) use {
    collection::{ARRAY, SET, TUPLE, colon},
    name::name,
};

use crate::syntax::{Arithmetic, Form, Numeral, Operator, Prefix, Scalar, Sink};
use blank::{blanks, gap};
use collection::{array, braces, bytes, tuple, tuple_start};
use expression::expression;
use name::keyword;
use string::character;
use template::template;

/// The language, as the shared rules know it.
#[derive(Clone, Debug)]
pub(crate) struct Arrai;

impl Lexicon for Arrai {
    #[inline]
    fn blanks<S: parse::Sink>(input: &mut Input<'_, S>) -> Parsed<()> {
        gap(input)
    }

    fn after_item<S>(input: &Input<'_, S>, expected: &'static str) -> Error {
        hint::after_value(&input.fork(), expected)
    }

    fn skip_opaque(input: &mut Input<'_>) -> bool {
        token::skip_opaque(input)
    }
}

/// Where a node starts, in the text and in the sink.
#[derive(Clone, Copy)]
struct Start {
    offset: usize,
    mark: usize,
}

impl Start {
    #[inline]
    fn here<S: parse::Sink>(input: &Input<'_, S>) -> Self {
        Self { offset: input.offset(), mark: input.sink.mark() }
    }

    /// Reports all from there to here as one computed node.
    fn computed<'a, S: Sink<'a>>(self, input: &mut Input<'a, S>, form: Form<'a>) -> Parsed<()> {
        input.sink.computed(self.mark, form, input.since(self.offset))
    }
}

/// Reports what `rule` gives.
#[inline]
fn scalar<'a, S: Sink<'a>>(
    mut rule: impl Parser<Input<'a, S>, Scalar<'a>, Failure>,
) -> impl Parser<Input<'a, S>, (), Failure> {
    move |input: &mut Input<'a, S>| {
        let start = input.offset();
        report(rule.parse_next(input)?, start, input)
    }
}

/// Reports the scalar that was read from `start` on.
#[cfg_attr(not(debug_assertions), inline(always))]
fn report<'a, S: Sink<'a>>(
    scalar: Scalar<'a>,
    start: usize,
    input: &mut Input<'a, S>,
) -> Parsed<()> {
    input.sink.scalar(scalar, input.since(start))
}

/// A whole text: one expression between blanks.
pub(crate) fn document<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    (gap, expression, gap).parse_next(input)?;
    match input.peek_byte() {
        Some(_) => hint::after_value(&input.fork(), "the end of the text").fail(),
        None => Ok(()),
    }
}

/// One literal, with no operator outside its brackets but those of `-2`, `7+8.9i` and `2\[1]`.
pub(crate) fn literal<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    dispatch! {upcoming;
        '-' | '0'..='9' => numeric_literal,
        '%' => scalar(character.map(Scalar::Character)),
        '{' => braces,
        '(' => preceded(peek(tuple_start), tuple),
        't' => scalar(keyword("true").map(|()| Scalar::Bool(true))),
        'f' => scalar(keyword("false").map(|()| Scalar::Bool(false))),
        _ => sequence,
    }
    .parse_next(input)
}

/// A string, bytes or an array.
fn sequence<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    match input.bytes() {
        [b'[', ..] => array(input),
        [b'<', b'<', ..] => bytes(input),
        [b'$', ..] => template(input),
        _ => scalar(string.map(Scalar::String)).parse_next(input),
    }
}

/// A number with its sign, and then its imaginary part or the sequence that it is the offset of.
fn numeric_literal<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    let start = Start::here(input);
    if let (Some(_), ()) = (opt('-'), scalar(number.map(Scalar::Number))).parse_next(input)? {
        start.computed(input, Form::Prefixed(Prefix::Minus, Vec::new()))?;
    }
    let sign = alt(('+'.value(Arithmetic::Add), '-'.value(Arithmetic::Subtract)));
    let imaginary = (sign.map(Operator::Arithmetic).with_span(), scalar(imaginary_number));
    let offset = ('\\'.value(Operator::Offset).with_span(), sequence);
    match opt(alt((imaginary, offset))).parse_next(input)? {
        Some((operator, ())) => start.computed(input, Form::Chain(Vec::from([operator]))),
        None => Ok(()),
    }
}

/// Any other number, even an ill-formed one, is left for the caller.
fn imaginary_number<'a, S>(input: &mut Input<'a, S>) -> Parsed<Scalar<'a>> {
    match number(input) {
        Ok(numeral @ Numeral { text, .. }) if text.ends_with('i') => Ok(Scalar::Number(numeral)),
        _ => Err(Failure::NoMatch),
    }
}
