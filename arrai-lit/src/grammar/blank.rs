use lit_common::kit::parse::{Input, Parsed};

/// Any run of white space and `#` comments.
#[inline(always)]
pub(crate) fn blanks(input: &mut Input<'_>) {
    loop {
        match input.peek_byte() {
            Some(b' ' | b'\t' | b'\r' | b'\n' | b'\x0C') => input.advance(1),
            Some(b'#') => input.skip_line(),
            _ => return,
        }
    }
}

/// [`blanks`], as a parser for a sequence.
#[expect(clippy::unnecessary_wraps, reason = "a parser returns a result")]
pub(super) fn gap(input: &mut Input<'_>) -> Parsed<()> {
    blanks(input);
    Ok(())
}
