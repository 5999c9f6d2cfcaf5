//! Strings in three quotes, characters, and their escapes.

use alloc::borrow::Cow;

use lit_common::ErrorKind;
use lit_common::kit::parse::string::{
    find_either, hex_character, quoted, unclosed, unknown_escape,
};
use lit_common::kit::parse::{Failure, Input, Parsed};
use winnow::Parser;
use winnow::stream::Stream;
use winnow::token::take_while;

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn string<'a, S>(input: &mut Input<'a, S>) -> Parsed<Cow<'a, str>> {
    match input.peek_byte() {
        Some(quote @ (b'"' | b'\'')) => quoted(input, quote, escape),
        Some(b'`') => backquoted(input),
        _ => Err(Failure::NoMatch),
    }
}

/// A string whose only escape is the doubled backquote. An unclosed one runs to the end.
#[inline(never)]
fn backquoted<'a, S>(input: &mut Input<'a, S>) -> Parsed<Cow<'a, str>> {
    let opening = input.offset()..input.offset() + 1;
    let mut has_escapes = false;
    input.advance(1);
    loop {
        input.advance(find_either(input.bytes(), b'`', b'`'));
        if !input.eat(b'`') {
            return unclosed(opening.clone(), b'`').inside(opening, "string").fail();
        }
        if !input.eat(b'`') {
            let text = &input.text()[opening.end..input.offset() - 1];
            return Ok(if has_escapes { text.replace("``", "`").into() } else { text.into() });
        }
        has_escapes = true;
    }
}

/// What follows a backslash. `\i` gives nothing.
#[inline]
pub(super) fn escape<S>(input: &mut Input<'_, S>) -> Parsed<Option<char>> {
    if let Some(b'0'..=b'7') = input.peek_byte() {
        return octal_escape(input);
    }
    Ok(Some(match input.next_token() {
        Some('i') => return Ok(None),
        Some('x') => hex_character(input, 2)?,
        Some('u') => hex_character(input, 4)?,
        Some('U') => hex_character(input, 8)?,
        found => {
            const KNOWN: &str = "one of `abefinrtv\\'\"xuU`, or octal digits";
            return found
                .and_then(letter_escape)
                .map_or_else(|| unknown_escape(input, found, KNOWN).fail(), |c| Ok(Some(c)));
        }
    }))
}

fn octal_escape<S>(input: &mut Input<'_, S>) -> Parsed<Option<char>> {
    let code =
        |digits: &str| digits.bytes().fold(0, |code, digit| code << 3 | u32::from(digit & 7));
    take_while(1..=3, '0'..='7').map(code).map(char::from_u32).parse_next(input)
}

fn letter_escape(letter: char) -> Option<char> {
    Some(match letter {
        'a' => '\x07',
        'b' => '\x08',
        'e' => '\x1B',
        'f' => '\x0C',
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'v' => '\x0B',
        '\\' | '\'' | '"' => letter,
        _ => return None,
    })
}

/// `%`, then any character but a line end, or a one-letter escape.
pub(super) fn character<S>(input: &mut Input<'_, S>) -> Parsed<char> {
    '%'.parse_next(input)?;
    let c = match input.peek_token() {
        None | Some('\n') => return input.expected("a character after `%`").fail(),
        Some('\\') => {
            input.advance(1);
            let found = input.next_token();
            let Some(c) = found.and_then(letter_escape) else {
                let error = unknown_escape(input, found, "one of `abefnrtv\\'\"`");
                return error.of_kind(ErrorKind::Escape).fail();
            };
            c
        }
        Some(c) => {
            input.next_token();
            c
        }
    };
    Ok(c)
}
