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

pub(crate) use blank::blanks;
pub(crate) use collection::property_type;
#[cfg(feature = "serde")]
pub(crate) use collection::{ARRAY, COMPOUND, key_and_colon};
pub(crate) use definition::definitions;
pub(crate) use name::{constant, is_name, word};
pub(crate) use number::number;
pub(crate) use string::string;
pub(crate) use token::token;

use crate::syntax::{Scalar, Sink};
use collection::{array, compound, type_literal};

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
#[cfg_attr(not(debug_assertions), inline(always))]
fn value<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    let start = input.offset();
    literal(input).or_else(|failure| failure.or_else(|| hint::no_value(input.fork(), start)).fail())
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn literal<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    let start = input.offset();
    match upcoming(input)? {
        '"' | '\'' => report(Scalar::String(string(input)?), start, input),
        '0'..='9' | '-' => report(Scalar::Number(number(input)?), start, input),
        '[' => array(input),
        '{' => compound(input),
        _ => keyword(input),
    }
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

/// Reports the scalar that was read from `start` on.
#[cfg_attr(not(debug_assertions), inline(always))]
#[expect(clippy::unnecessary_wraps, reason = "it ends a rule")]
fn report<'a, S: Sink<'a>>(
    scalar: Scalar<'a>,
    start: usize,
    input: &mut Input<'a, S>,
) -> Parsed<()> {
    input.sink.scalar(scalar, input.since(start));
    Ok(())
}
