use lit_common::kit::parse::{Failure, Input, Parsed};
use winnow::Parser;
use winnow::combinator::alt;
use winnow::token::{one_of, take_while};

use super::string;
use crate::value::Name;

pub(super) fn starts_name(c: char) -> bool {
    c.is_ascii_alphabetic() || matches!(c, '$' | '@' | '_')
}

pub(super) fn continues_name(c: char) -> bool {
    starts_name(c) || c.is_ascii_digit()
}

/// Whether `text` can be written as a name, with no quotes.
pub(crate) fn is_name(text: &str) -> bool {
    text.starts_with(starts_name) && text.chars().all(continues_name)
}

#[inline]
pub(crate) fn name<'a>(input: &mut Input<'a>) -> Parsed<&'a str> {
    (one_of(starts_name), take_while(0.., continues_name)).take().parse_next(input)
}

/// The name `word`, and not the start of a longer one.
pub(super) fn keyword<'a>(word: &'static str) -> impl Parser<Input<'a>, (), Failure> {
    name.verify(move |found: &str| found == word).void()
}

/// An attribute's name, which may be any string.
pub(super) fn attribute_name(input: &mut Input<'_>) -> Parsed<Name> {
    alt((name.map(Name::new), string.map(Name::new))).parse_next(input)
}
