//! Conduct's literals, a function per rule. Each reports what it finds to a [`Sink`].

mod blank;
mod collection;
mod definition;
mod hint;
mod name;
mod number;
mod string;
mod token;

use lit_common::Error;
use lit_common::kit::parse::{self, Failure, Input, Lexicon, Parsed, upcoming};
use winnow::Parser;
use winnow::combinator::dispatch;

pub(crate) use collection::lone_type_name;
pub(crate) use definition::definitions;
pub(crate) use name::is_name;
pub(crate) use string::string;
pub(crate) use token::token;

use crate::syntax::{Scalar, Sink};
use blank::blanks;
use collection::{array, compound, type_literal};
use name::{constant, word};
use number::number;

/// The language, as the shared rules know it.
#[derive(Clone, Debug)]
pub(crate) struct Conduct;

impl Lexicon for Conduct {
    #[inline]
    fn blanks<S: parse::Sink>(input: &mut Input<'_, S>) -> Parsed<()> {
        blanks(input)
    }

    fn after_item<S>(input: &Input<'_, S>, expected: &'static str) -> Error {
        hint::after_value(&input.fork(), expected)
    }
}

/// A whole text: one literal between blanks.
pub(crate) fn document<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    (blanks, value, blanks).parse_next(input)?;
    match input.peek_byte() {
        Some(_) => hint::after_value(&input.fork(), "the end of the text").fail(),
        None => Ok(()),
    }
}

/// A literal, where one must stand.
#[inline]
fn value<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    let start = input.offset();
    literal(input).or_else(|failure| failure.or_else(|| hint::no_value(input.fork(), start)).fail())
}

#[inline]
pub(crate) fn literal<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    dispatch! {upcoming;
        '"' | '\'' => scalar(string.map(Scalar::String)),
        '0'..='9' | '-' => scalar(number.map(Scalar::Number)),
        '[' => array,
        '{' => compound,
        _ => keyword,
    }
    .parse_next(input)
}

/// `nil`, `true`, `false` or `type {…}`.
fn keyword<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    match word.with_span().parse_next(input)? {
        ("type", span) => type_literal(input, span.start),
        (word, span) => {
            constant(word).map(|found| input.sink.scalar(found, span)).ok_or(Failure::NoMatch)
        }
    }
}

/// Reports what `rule` gives.
#[inline]
fn scalar<'a, S: Sink<'a>>(
    mut rule: impl Parser<Input<'a, S>, Scalar<'a>, Failure>,
) -> impl Parser<Input<'a, S>, (), Failure> {
    move |input: &mut Input<'a, S>| {
        let start = input.offset();
        rule.parse_next(input).map(|scalar| input.sink.scalar(scalar, input.since(start)))
    }
}
