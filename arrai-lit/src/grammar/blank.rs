use lit_common::kit::parse::{Input, Parsed, Sink};

/// Any run of white space and `#` comments.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn blanks<S: Sink>(input: &mut Input<'_, S>) {
    loop {
        match input.peek_byte() {
            Some(b' ' | b'\t' | b'\r' | b'\n' | b'\x0C') => input.advance(1),
            Some(b'#') => comment(input),
            _ => return,
        }
    }
}

/// [`blanks`], as a parser for a sequence.
#[inline]
#[expect(clippy::unnecessary_wraps, reason = "a parser returns a result")]
pub(super) fn gap<S: Sink>(input: &mut Input<'_, S>) -> Parsed<()> {
    blanks(input);
    Ok(())
}

#[cold]
fn comment<S: Sink>(input: &mut Input<'_, S>) {
    let start = input.offset();
    input.skip_line();
    input.report_comment(start);
}
