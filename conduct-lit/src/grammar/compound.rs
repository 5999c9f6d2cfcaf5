use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::ops::Range;

use lit_common::kit::parse::{Input, Parsed, upcoming};
use winnow::Parser;
use winnow::combinator::dispatch;

use super::blank::spaces;
use super::keyword::name;
use super::{blanks, hint, string, value};
use crate::Compound;
use crate::entries::Entries;

/// `{ key: value , … }`. The `{` is next.
pub(super) fn compound(input: &mut Input<'_>) -> Parsed<Compound> {
    let mut list = Vec::new();
    properties(input, "compound", |input, key, _| {
        list.push((key.into(), value(input)?));
        Ok(())
    })?;
    Ok(Compound(Entries::from_list(list)))
}

/// The braces, keys and commas of a compound or a type; a trailing comma is allowed.
///
/// `property` gets each key and its span, and reads what follows the colon.
#[inline(always)]
pub(crate) fn properties<'a>(
    input: &mut Input<'a>,
    what: &'static str,
    mut property: impl FnMut(&mut Input<'a>, &str, Range<usize>) -> Parsed<()>,
) -> Parsed<()> {
    input.bracketed(what, |input| {
        while let Some((key, span)) = next_key(input)? {
            property(input, &key, span)?;
            after_property(input)?;
        }
        Ok(())
    })
}

/// `key :` and the blanks around it, or else the `}`.
#[inline(always)]
pub(crate) fn next_key<'a>(input: &mut Input<'a>) -> Parsed<Option<(Cow<'a, str>, Range<usize>)>> {
    blanks(input)?;
    if input.eat(b'}') {
        return Ok(None);
    }
    let key = name_or_string(input, "a key or `}`")?;
    spaces(input);
    if !input.eat(b':') {
        return hint::no_colon(input).fail();
    }
    blanks(input)?;
    Ok(Some(key))
}

/// What follows a property's value: a comma, unless the `}` is next.
#[inline(always)]
pub(crate) fn after_property(input: &mut Input<'_>) -> Parsed<()> {
    blanks(input)?;
    if input.eat(b',') || input.peek_byte() == Some(b'}') {
        Ok(())
    } else {
        hint::after_value(input, "`,` or `}`").fail()
    }
}

#[inline(always)]
pub(super) fn name_or_string<'a>(
    input: &mut Input<'a>,
    expected: &'static str,
) -> Parsed<(Cow<'a, str>, Range<usize>)> {
    let start = input.offset();
    let text = dispatch! {upcoming;
        '"' | '\'' => string,
        _ => name.map(Cow::Borrowed),
    }
    .parse_next(input);
    match text {
        Ok(text) => Ok((text, input.since(start))),
        Err(failure) => failure.or_else(|| hint::no_name(input, start, expected)).fail(),
    }
}
