//! Single characters. The interpreter drops some before it reads a program, so one that is dropped
//! may stand anywhere, even inside a number.

use lit_common::jelly::code_page::Symbol;
use lit_common::kit::parse::{Failure, Parsed};
use winnow::Parser;
use winnow::combinator::alt;

use crate::code::{Code, Foreign};
use crate::syntax::Lexeme;

/// Any run of dropped characters.
#[inline]
pub(crate) fn dropped(code: &mut Code<'_>) {
    if !matches!(code.peek_byte(), None | Some(b' '..=b'~')) {
        dropped_beyond_ascii(code);
    }
}

fn dropped_beyond_ascii(code: &mut Code<'_>) {
    while let (Some((Symbol::Ignored, len)), _)
    | (Some((Symbol::Foreign(_), len)), Foreign::Dropped) =
        (Symbol::first(code.rest()), code.state)
    {
        code.input.advance(len);
    }
}

/// The character `c`, after any dropped ones. It reads nothing if it fails.
#[inline]
pub(crate) fn symbol<'a>(mut c: char) -> impl Parser<Code<'a>, char, Failure> {
    move |code: &mut Code<'a>| {
        let start = code.offset();
        dropped(code);
        c.parse_next(code).inspect_err(|_| code.input.seek(start))
    }
}

/// Any run of spaces, tabs and line ends.
pub(crate) fn blanks(code: &mut Code<'_>) {
    while alt((symbol(' '), symbol('\t'), symbol('\n'), symbol('¶'))).parse_next(code).is_ok() {}
    dropped(code);
}

/// Any character, with its combining mark, after any dropped ones.
pub(crate) fn any_symbol(code: &mut Code<'_>) -> Parsed<Symbol> {
    dropped(code);
    let (symbol, len) = Symbol::first(code.rest()).ok_or(Failure::NoMatch)?;
    code.input.advance(len);
    Ok(symbol)
}

/// Any run of the ASCII characters that `is_member` accepts, and of dropped ones among them.
#[inline]
pub(crate) fn ascii_while<'a>(code: &mut Code<'a>, is_member: impl Fn(&u8) -> bool) -> Lexeme<'a> {
    let start = code.offset();
    let mut end = start;
    loop {
        dropped(code);
        let len = code.bytes().iter().take_while(|byte| is_member(byte)).count();
        if len == 0 {
            code.input.seek(end);
            return since(code, start);
        }
        code.input.advance(len);
        end = code.offset();
    }
}

/// What has been read since `start`.
#[inline]
pub(crate) fn since<'a>(code: &Code<'a>, start: usize) -> Lexeme<'a> {
    Lexeme { text: &code.text()[start..code.offset()], start }
}
