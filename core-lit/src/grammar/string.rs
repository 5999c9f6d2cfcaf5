use alloc::borrow::Cow;
use alloc::string::String;

use lit_common::kit::parse::string::{hex_character, hex_code, not_a_character, quoted};
use lit_common::kit::parse::{Input, Parsed};
use winnow::Parser;
use winnow::combinator::{opt, preceded};
use winnow::stream::Stream;

/// What each ASCII character stands for after a backslash. A `match` would be a jump that the
/// processor cannot predict.
const ONE_LETTER: [u8; 128] = {
    let mut table = [0; 128];
    let mut byte = 0;
    while byte < 128 {
        table[byte as usize] = match byte {
            b'b' => b'\x08',
            b't' => b'\t',
            b'n' => b'\n',
            b'f' => b'\x0C',
            b'r' => b'\r',
            itself => itself,
        };
        byte += 1;
    }
    table
};

pub(super) fn string(input: &mut Input<'_>) -> Parsed<String> {
    quoted(input, b'"', escape).map(Cow::into_owned)
}

/// What follows a backslash. A character with no special meaning stands for itself.
#[inline]
fn escape(input: &mut Input<'_>) -> Parsed<Option<char>> {
    Ok(Some(match input.next_token() {
        None | Some('\n') => return Ok(None),
        Some('x') => hex_character(input, 2)?,
        Some('u') => utf16_character(input)?,
        Some(c) => ONE_LETTER.get(c as usize).map_or(c, |&byte| char::from(byte)),
    }))
}

/// The four digits after `\u`, and a second such escape if the first is a high surrogate.
fn utf16_character(input: &mut Input<'_>) -> Parsed<char> {
    let unit = |input: &mut Input<'_>| hex_code(input, 4).map(|code| code as u16);
    let backslash = input.offset() - 2;
    let first = unit(input)?;
    let span = input.since(backslash);
    let second = match first {
        0xD800..0xDC00 => opt(preceded("\\u", unit)).parse_next(input)?,
        _ => None,
    };
    let decoded = char::decode_utf16([first].into_iter().chain(second)).next();
    decoded.and_then(Result::ok).map_or_else(|| not_a_character(first.into(), span).fail(), Ok)
}
