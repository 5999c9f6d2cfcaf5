use lit_common::Error;
use lit_common::kit::parse::{Input, Parsed, Sink};

/// Any run of white space and comments. A `;` is the same token as a line end.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn blanks<S: Sink>(input: &mut Input<'_, S>) -> Parsed<()> {
    loop {
        match input.peek_byte() {
            Some(b' ' | b'\t' | b'\r' | b'\n' | b';') => input.advance(1),
            Some(b'/') if comment(input)? => {}
            _ => return Ok(()),
        }
    }
}

/// Spaces and tabs, which alone may stand before a `:` and after `type`.
#[inline]
pub(super) fn spaces<S>(input: &mut Input<'_, S>) {
    while let Some(b' ' | b'\t') = input.peek_byte() {
        input.advance(1);
    }
}

/// `// …` or `/* … */`, if one is next. Block comments do not nest.
#[cold]
fn comment<S: Sink>(input: &mut Input<'_, S>) -> Parsed<bool> {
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
    input.report_comment(start);
    Ok(true)
}

fn unclosed<S>(input: &Input<'_, S>, start: usize) -> Error {
    input.expected("a closing `*/`").inside(start..start + 2, "comment")
}
