use lit_common::kit::parse::Input;

/// Any run of white space and comments.
pub(super) fn blanks(input: &mut Input<'_>) {
    loop {
        match input.peek_byte() {
            Some(b' ' | b'\t' | b'\r' | b'\n') => input.advance(1),
            _ if comment(input) => {}
            _ => return,
        }
    }
}

/// Takes `NB.` and the rest of its line. A further inflection makes `NB.` an ordinary word.
pub(super) fn comment(input: &mut Input<'_>) -> bool {
    let after = input.bytes().strip_prefix(b"NB.");
    let is_comment = after.is_some_and(|after| !matches!(after, [b'.' | b':', ..]));
    if is_comment {
        input.skip_line();
    }
    is_comment
}
