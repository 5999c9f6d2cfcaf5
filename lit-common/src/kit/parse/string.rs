//! Quoted strings with backslash escapes, which three of the languages have.

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use core::ops::Range;

use winnow::stream::Stream;

use super::{Input, Parsed};
use crate::kit::message::character_name;
use crate::{Error, ErrorKind};

/// A string in `quote`s, the first of which is next. One with no escape is borrowed.
///
/// `escape` starts just after a backslash, and gives the character that it stands for, if any.
#[inline(always)]
pub fn quoted<'a>(
    input: &mut Input<'a>,
    quote: u8,
    escape: impl Fn(&mut Input<'a>) -> Parsed<Option<char>>,
) -> Parsed<Cow<'a, str>> {
    let opening = input.offset();
    input.advance(1);
    let plain = plain_run(input, quote);
    if input.eat(quote) {
        return Ok(Cow::Borrowed(plain));
    }
    escaped_tail(input, quote, plain, escape)
        .map(Cow::Owned)
        .map_err(|failure| failure.map(|error| error.inside(opening..opening + 1, "string")))
}

#[inline(never)]
fn escaped_tail<'a>(
    input: &mut Input<'a>,
    quote: u8,
    head: &str,
    escape: impl Fn(&mut Input<'a>) -> Parsed<Option<char>>,
) -> Parsed<String> {
    // Most strings end at the next quote, and escapes only shrink them.
    let likely_len = memchr::memchr(quote, input.bytes()).unwrap_or(0);
    let mut text = String::with_capacity(head.len() + likely_len);
    text.push_str(head);
    while input.eat(b'\\') {
        if let Some(c) = escape(input)? {
            text.push(c);
        }
        text.push_str(plain_run(input, quote));
    }
    if input.eat(quote) {
        return Ok(text);
    }
    input.expected(format!("a closing `{}`", char::from(quote))).fail()
}

/// The text up to the next quote or backslash, or else to the end.
#[inline(always)]
fn plain_run<'a>(input: &mut Input<'a>, quote: u8) -> &'a str {
    let len = find_either(input.bytes(), quote, b'\\');
    input.next_slice(len)
}

/// The index of the first `a` or `b`, or else the length.
///
/// Most runs are short, and four words are searched in less time than `memchr` takes to start.
#[inline(always)]
pub fn find_either(bytes: &[u8], a: u8, b: u8) -> usize {
    const ONES: u64 = u64::from_ne_bytes([1; 8]);
    let zero_bytes = |word: u64| word.wrapping_sub(ONES) & !word & (ONES << 7);
    let mut searched = 0;
    if let Some(head) = bytes.first_chunk::<32>() {
        for &word in head.as_chunks().0 {
            let word = u64::from_le_bytes(word);
            let hits =
                zero_bytes(word ^ (ONES * u64::from(a))) | zero_bytes(word ^ (ONES * u64::from(b)));
            if hits != 0 {
                return searched + hits.trailing_zeros() as usize / 8;
            }
            searched += 8;
        }
    }
    memchr::memchr2(a, b, &bytes[searched..]).map_or(bytes.len(), |index| searched + index)
}

/// Skips a string whose first quote is next, whatever its escapes; an unclosed one, to the end.
pub fn skip_quoted(input: &mut Input<'_>, quote: u8) {
    input.advance(1);
    plain_run(input, quote);
    while input.next_token() == Some('\\') {
        input.next_token();
        plain_run(input, quote);
    }
}

/// Exactly `count` (at most 8) hexadecimal digits, after a backslash and a letter.
#[inline]
pub fn hex_code(input: &mut Input<'_>, count: usize) -> Parsed<u32> {
    let mut code = 0;
    for _ in 0..count {
        let Some(digit) = input.peek_byte().and_then(|byte| char::from(byte).to_digit(16)) else {
            let error = input.expected_here(format!("{count} hexadecimal digits in this escape"));
            return error.of_kind(ErrorKind::Escape).fail();
        };
        input.advance(1);
        code = code << 4 | digit;
    }
    Ok(code)
}

/// Like [`hex_code`], where the code must be a character.
#[inline]
pub fn hex_character(input: &mut Input<'_>, count: usize) -> Parsed<char> {
    let backslash = input.offset() - 2;
    let code = hex_code(input, count)?;
    char::from_u32(code).map_or_else(|| not_a_character(code, input.since(backslash)).fail(), Ok)
}

/// The error for an escape at `span` that gives a surrogate or too large a code.
#[cold]
pub fn not_a_character(code: u32, span: Range<usize>) -> Error {
    let what = if code > u32::from(char::MAX) { "beyond Unicode" } else { "a surrogate" };
    Error::new(ErrorKind::Escape, format!("U+{code:04X} is {what}, not a character"))
        .with_hint("write the character itself")
        .at(span)
}

/// The error for the escape letter `found`, just read, or for the end of the text.
#[cold]
pub fn unknown_escape(input: &Input<'_>, found: Option<char>, known: &'static str) -> Error {
    let Some(found) = found else { return input.expected("an escape") };
    Error::mismatch(ErrorKind::Escape, format!("an escape ({known})"), character_name(found))
        .with_hint("write `\\\\` for a backslash")
        .at(input.since(input.offset() - found.len_utf8() - 1))
}
