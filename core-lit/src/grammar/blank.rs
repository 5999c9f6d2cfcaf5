use lit_common::kit::parse::Input;

/// Any run of white space and `//` comments.
pub(crate) fn blanks(input: &mut Input<'_>) {
    loop {
        match input.bytes() {
            [b' ' | b'\t' | b'\r' | b'\n' | b'\x0B', ..] => input.advance(1),
            [b'/', b'/', ..] => input.skip_line(),
            _ => return,
        }
    }
}
