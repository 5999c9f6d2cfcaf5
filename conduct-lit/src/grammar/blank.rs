use lit_common::kit::parse::{Input, Parsed};

use crate::Error;

/// Any run of white space and comments.
#[inline(always)]
pub(crate) fn blanks(input: &mut Input<'_>) -> Parsed<()> {
    loop {
        match input.peek_byte() {
            Some(b' ' | b'\t' | b'\r' | b'\n') => input.advance(1),
            Some(b'/') if comment(input)? => {}
            _ => return Ok(()),
        }
    }
}

/// Spaces and tabs, which alone may stand before a `:` and after `type`.
#[inline(always)]
pub(super) fn spaces(input: &mut Input<'_>) {
    while let Some(b' ' | b'\t') = input.peek_byte() {
        input.advance(1);
    }
}

/// Skips a comment, if one is next. Block comments do not nest.
#[cold]
fn comment(input: &mut Input<'_>) -> Parsed<bool> {
    let start = input.offset();
    match input.bytes() {
        [b'/', b'/', ..] => input.skip_line(),
        [b'/', b'*', ..] => {
            let Some(len) = input.rest()[2..].find("*/") else {
                input.seek(input.text().len());
                return unclosed(input, start).fail();
            };
            input.advance(len + "/**/".len());
        }
        _ => return Ok(false),
    }
    Ok(true)
}

fn unclosed(input: &Input<'_>, start: usize) -> Error {
    input.expected("a closing `*/`").inside(start..start + 2, "comment")
}
