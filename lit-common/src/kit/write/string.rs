//! Strings in quotes.

use super::{Output, Written};

/// Writes `text` in double quotes, and leaves each quote, backslash and control character to `escape`.
///
/// So the result is safe for a terminal, and survives a change of line ends.
#[inline(always)]
pub fn quoted<O: Output>(out: &mut O, text: &str, escape: fn(&mut O, char) -> Written) -> Written {
    if is_plain(text) {
        return plain(out, text);
    }
    with_escapes(out, text, escape)
}

#[inline(never)]
fn with_escapes<O: Output>(
    out: &mut O,
    text: &str,
    escape: fn(&mut O, char) -> Written,
) -> Written {
    out.put(b"\"")?;
    escaped(out, text, is_escaped, escape)?;
    out.put(b"\"")
}

/// Writes a `text` that [`is_plain`] in double quotes.
#[inline(always)]
pub fn plain(out: &mut impl Output, text: &str) -> Written {
    out.put(b"\"")?;
    out.put(text.as_bytes())?;
    out.put(b"\"")
}

/// Whether [`quoted`] escapes `c`.
pub fn is_escaped(c: char) -> bool {
    c == '"' || c == '\\' || c.is_control()
}

/// Writes `text`, but leaves each character that `is_escaped` to `escape`.
#[inline(never)]
pub fn escaped<O: Output>(
    out: &mut O,
    text: &str,
    is_escaped: impl Fn(char) -> bool,
    escape: impl Fn(&mut O, char) -> Written,
) -> Written {
    let mut written = 0;
    for (index, c) in text.char_indices().filter(|&(_, c)| is_escaped(c)) {
        out.put(&text.as_bytes()[written..index])?;
        written = index + c.len_utf8();
        escape(out, c)?;
    }
    out.put(&text.as_bytes()[written..])
}

/// The escapes that Conduct, arr.ai and Quill all have.
pub fn common_escape<O: Output>(out: &mut O, c: char) -> Written {
    match c {
        '\n' => out.put(b"\\n"),
        '\r' => out.put(b"\\r"),
        '\t' => out.put(b"\\t"),
        '"' | '\\' => out.put(&[b'\\', c as u8]),
        _ => write!(out, "\\x{:02X}", u32::from(c)),
    }
}

/// Whether `text` surely has nothing to escape, by SWAR. Its last word may overlap the one before.
#[inline(always)]
pub fn is_plain(text: &str) -> bool {
    const ONES: u64 = u64::from_ne_bytes([1; 8]);
    /// The first byte of U+0080 to U+00BF, which hold the C1 controls.
    const C1: u8 = 0xC2;
    let below = |word: u64, bound: u8| word.wrapping_sub(ONES * u64::from(bound)) & !word;
    let equal = |word: u64, byte: u8| below(word ^ (ONES * u64::from(byte)), 1);
    let special = |word: u64| {
        let controls = below(word, b' ') | equal(word, 0x7F) | equal(word, C1);
        (controls | equal(word, b'"') | equal(word, b'\\')) & (ONES << 7)
    };
    let bytes = text.as_bytes();
    let found = match (bytes.last_chunk(), bytes.first_chunk().zip(bytes.last_chunk())) {
        (Some(&last), _) => (bytes.as_chunks().0.iter())
            .fold(special(u64::from_le_bytes(last)), |found, &w| {
                found | special(u64::from_le_bytes(w))
            }),
        (_, Some((&first, &last))) => special(
            u64::from(u32::from_le_bytes(first)) << 32 | u64::from(u32::from_le_bytes(last)),
        ),
        _ => special(bytes.iter().fold(ONES * u64::from(b' '), |w, &b| w << 8 | u64::from(b))),
    };
    found == 0
}

#[cfg(test)]
mod tests {
    use alloc::format;

    use super::*;

    #[test]
    fn no_text_with_an_escaped_character_is_plain() {
        for c in ('\0'..='\u{9F}').chain(['é', '€', '🙂']) {
            for (before, after) in
                (0..12).flat_map(|before| (0..12).map(move |after| (before, after)))
            {
                let text = format!("{}{c}{}", "a".repeat(before), "~".repeat(after));
                assert_eq!(is_plain(&text), !is_escaped(c), "{text:?}");
            }
        }
    }
}
