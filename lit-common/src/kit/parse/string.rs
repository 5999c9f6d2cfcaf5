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
pub fn quoted<'a, S>(
    input: &mut Input<'a, S>,
    quote: u8,
    escape: impl Fn(&mut Input<'a, S>) -> Parsed<Option<char>>,
) -> Parsed<Cow<'a, str>> {
    let opening = input.offset();
    input.last_quote = opening;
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
fn escaped_tail<'a, S>(
    input: &mut Input<'a, S>,
    quote: u8,
    head: &str,
    escape: impl Fn(&mut Input<'a, S>) -> Parsed<Option<char>>,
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
    unclosed(input.last_quote..input.last_quote + 1, quote).fail()
}

/// The error for a string whose `opening` has no closing `quote`. It is blamed where it opens.
#[cold]
pub fn unclosed(opening: Range<usize>, quote: u8) -> Error {
    let name = character_name(quote.into());
    Error::mismatch(
        ErrorKind::UnexpectedEnd,
        format!("{name} to close this string"),
        "the end of the text",
    )
    .at(opening)
}

/// Whether the string at `span` seems to have lost its closing quote, and to end at the opening
/// quote of the next: it passes a line end or reaches where a string may start, and
/// more text follows it directly.
pub fn is_runaway(text: &str, span: Range<usize>) -> bool {
    let inner = &text[span.start + 1..span.end - 1];
    let follows = text.as_bytes().get(span.end);
    follows.is_some_and(|next| !next.is_ascii_whitespace() && !b",:;)]}>".contains(next))
        && (inner.contains('\n') || inner.trim_end().ends_with([',', ':', '[', '{', '(']))
}

/// The error for a string that ends here, if it [`is_runaway`].
#[cold]
pub fn runaway<S>(input: &Input<'_, S>) -> Option<Error> {
    let opening = input.last_quote;
    let quote = *input.text().as_bytes().get(opening)?;
    let mut ahead = input.fork();
    ahead.seek(opening);
    let inner = input.text().get(opening + 1..input.offset())?.strip_suffix(char::from(quote))?;
    // Looking back first spares each of many errors a reading of one long string far before them.
    let ends_here =
        inner.rmatch_indices(char::from(quote)).all(|(at, _)| inner[..at].ends_with('\\'))
            && skip_quoted(&mut ahead, quote)
            && ahead.offset() == input.offset();
    (ends_here && is_runaway(input.text(), input.since(opening))).then(|| {
        Error::new(ErrorKind::Syntax, "this string runs on to the start of the next")
            .with_hint("its closing quote seems to be missing")
            .at(opening..opening + 1)
    })
}

/// The text up to the next quote or backslash, or else to the end.
#[inline(always)]
fn plain_run<'a, S>(input: &mut Input<'a, S>, quote: u8) -> &'a str {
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

/// Skips a string whose first quote is next, whatever its escapes, and tells whether it is closed.
pub fn skip_quoted<S>(input: &mut Input<'_, S>, quote: u8) -> bool {
    input.advance(1);
    loop {
        plain_run(input, quote);
        match input.next_token() {
            Some('\\') => _ = input.next_token(),
            closing => return closing.is_some(),
        }
    }
}

/// Exactly `count` (at most 8) hexadecimal digits, after a backslash and a letter.
#[inline]
pub fn hex_code<S>(input: &mut Input<'_, S>, count: usize) -> Parsed<u32> {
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
pub fn hex_character<S>(input: &mut Input<'_, S>, count: usize) -> Parsed<char> {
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
pub fn unknown_escape<S>(input: &Input<'_, S>, found: Option<char>, known: &'static str) -> Error {
    let Some(found) = found else { return input.expected("an escape") };
    Error::mismatch(ErrorKind::Escape, format!("an escape ({known})"), character_name(found))
        .with_hint("write `\\\\` for a backslash")
        .at(input.since(input.offset() - found.len_utf8() - 1))
}
