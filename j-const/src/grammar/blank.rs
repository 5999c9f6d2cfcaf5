use lit_common::kit::Input;

/// Any run of white space and `NB.` comments.
pub(crate) fn blanks(input: &mut Input<'_>) {
    loop {
        match input.bytes() {
            [b' ' | b'\t' | b'\r' | b'\n', ..] => input.advance(1),
            // A further inflection makes `NB.` an ordinary word.
            [b'N', b'B', b'.', b'.' | b':', ..] => return,
            [b'N', b'B', b'.', ..] => input.skip_line(),
            _ => return,
        }
    }
}
