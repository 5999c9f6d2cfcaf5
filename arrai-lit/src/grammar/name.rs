use alloc::borrow::Cow;

use lit_common::kit::parse::{Failure, Input, Parsed};
use winnow::Parser;
use winnow::token::{one_of, take_while};

use super::string;
use crate::syntax::{Kind, continues_name, starts_name};

#[inline]
pub(crate) fn name<'a, S>(input: &mut Input<'a, S>) -> Parsed<&'a str> {
    (one_of(starts_name), take_while(0.., continues_name)).take().parse_next(input)
}

/// The name `word`, and not the start of a longer one.
pub(super) fn keyword<'a, S>(word: &'static str) -> impl Parser<Input<'a, S>, (), Failure> {
    name.verify(move |found: &str| found == word).void()
}

/// An attribute's name, which may be any string.
#[inline]
pub(super) fn attribute_name<'a, S>(input: &mut Input<'a, S>) -> Parsed<(Cow<'a, str>, Kind)> {
    match input.peek_byte() {
        Some(b'"' | b'\'' | b'`') => string(input).map(|text| (text, Kind::String)),
        _ => name(input).map(|name| (name.into(), Kind::Name)),
    }
}
