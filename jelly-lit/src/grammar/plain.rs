//! The fast path for the items that fill long lists, which reads their bytes in one pass.
//!
//! The general rules look for dropped characters everywhere. These stop before anything unusual.

use lit_common::kit::number::digits;
use lit_common::kit::parse::{Failure, Input, Parsed};

use crate::syntax::{Plain, PlainItem};
use crate::{Error, Limit};

/// One or more items with commas between them, each given to `visit`. Each literal is a short
/// integer, a short float with digits after its point, or a string of printable ASCII.
pub(crate) fn plain_items<'a>(
    input: &mut Input<'a>,
    mut visit: impl FnMut(PlainItem<'a>) -> Result<(), Error>,
) -> Parsed<()> {
    let (text, max_digits) = (input.text(), input.limits().max(Limit::Digits));
    let bytes = text.as_bytes();
    let brackets = |bracket: u8, start: usize| {
        start..start + bytes[start..].iter().take_while(|&&byte| byte == bracket).count()
    };
    let (mut start, mut outcome) = (input.offset(), Err(Failure::NoMatch));
    loop {
        let opening = brackets(b'[', start);
        let literal = match &bytes[opening.end..] {
            [0x80..=0xFF, ..] => plain_string(&text[opening.end..]),
            ascii => plain_number(ascii, max_digits),
        };
        let Some((literal, len)) = literal else { return outcome };
        let closing = brackets(b']', opening.end + len);
        let end = closing.end;
        // Any other byte may be a `ȷ` or `ı`, or a dropped character with more of the item behind it.
        if !matches!(bytes.get(end), None | Some(b' '..=b'~')) {
            return outcome;
        }
        visit(PlainItem { opening, literal, closing }).map_err(Failure::Fault)?;
        input.seek(end);
        if bytes.get(end) != Some(&b',') {
            return Ok(());
        }
        (start, outcome) = (end + 1, Ok(()));
    }
}

#[inline]
fn plain_string(text: &str) -> Option<(Plain<'_>, usize)> {
    let body = text.strip_prefix('“')?;
    let (body, rest) = body.split_at(printable_len(body.as_bytes()));
    Some((Plain::Text(body), text.len() - rest.strip_prefix('”')?.len()))
}

/// How many bytes of printable ASCII come first, counted by SWAR.
#[inline]
fn printable_len(bytes: &[u8]) -> usize {
    const ONES: u64 = u64::from_ne_bytes([1; 8]);
    let (words, tail) = bytes.as_chunks();
    for (index, &word) in words.iter().enumerate() {
        let word = u64::from_le_bytes(word);
        // Any other byte gets its top bit. A carry spoils only bytes after the first such one.
        let others = (word | word.wrapping_add(ONES) | word.wrapping_sub(ONES * 32)) & (ONES << 7);
        if others != 0 {
            return 8 * index + others.trailing_zeros() as usize / 8;
        }
    }
    8 * words.len() + tail.iter().take_while(|byte| matches!(byte, b' '..=b'~')).count()
}

#[inline]
fn plain_number(bytes: &[u8], max_digits: usize) -> Option<(Plain<'static>, usize)> {
    let unsigned = bytes.strip_prefix(b"-").unwrap_or(bytes);
    let is_negative = unsigned.len() < bytes.len();
    let (whole, whole_len) = digits::append(unsigned, 0);
    let ((digits, fraction_len), rest) = match &unsigned[whole_len..] {
        [b'.', fraction @ ..] => {
            let read = Some(digits::append(fraction, whole)).filter(|&(_, len)| len > 0)?;
            (read, &fraction[read.1..])
        }
        rest => ((whole, 0), rest),
    };
    let len = bytes.len() - rest.len();
    let count = whole_len + fraction_len;
    let splits_at_zero = len > 1 && unsigned.first() == Some(&b'0');
    if count == 0 || count >= digits::MAX_EXACT || count > max_digits || splits_at_zero {
        return None;
    }
    Some((Plain::Decimal { is_negative, digits, fraction_len }, len))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn printable_bytes_are_counted_wherever_they_end() {
        for (byte, index) in (0..=255).flat_map(|byte| (0..19).map(move |index| (byte, index))) {
            let mut bytes = *b" ~ ~ ~ ~~ ~ ~ ~ ~ ~";
            bytes[index] = byte;
            let expected = if matches!(byte, b' '..=b'~') { bytes.len() } else { index };
            assert_eq!(printable_len(&bytes), expected);
        }
    }
}
