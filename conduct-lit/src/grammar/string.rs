use alloc::borrow::Cow;

use lit_common::kit::parse::string::{hex_character, quoted, unknown_escape};
use lit_common::kit::parse::{Failure, Input, Parsed};
use winnow::stream::Stream;

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn string<'a, S>(input: &mut Input<'a, S>) -> Parsed<Cow<'a, str>> {
    match input.peek_byte() {
        Some(quote @ (b'"' | b'\'')) => quoted(input, quote, escape),
        _ => Err(Failure::NoMatch),
    }
}

/// What follows a backslash.
#[inline]
fn escape<S>(input: &mut Input<'_, S>) -> Parsed<Option<char>> {
    Ok(Some(match input.next_token() {
        Some('n') => '\n',
        Some('r') => '\r',
        Some('t') => '\t',
        Some(itself @ ('\'' | '"' | '\\')) => itself,
        Some('x') => hex_character(input, 2)?,
        Some('u') => hex_character(input, 4)?,
        other => return unknown_escape(input, other, r#"\n \r \t \' \" \\ \xHH \uHHHH"#).fail(),
    }))
}
