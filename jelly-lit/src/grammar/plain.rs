//! The items that fill long lists, read from the bytes in one pass.
//!
//! The general rules look for dropped characters everywhere, and leave the value to a second pass.
//! These stop before anything unusual.

use alloc::vec::Vec;

use lit_common::kit::{Failure, Input, Parsed, digits, float};

use crate::eval::Tree;
use crate::{Limit, Value};

/// One or more items with commas between them, each added to `tree`. Each atom is a short integer,
/// a short float with digits after its point, or a string of printable ASCII.
pub(super) fn plain_items(input: &mut Input<'_>, tree: &mut Tree) -> Parsed<()> {
    let (text, max_digits) = (input.text(), input.limits().max(Limit::Digits));
    let bytes = text.as_bytes();
    let past = |bracket: u8, from: usize| {
        from + bytes[from..].iter().take_while(|&&byte| byte == bracket).count()
    };
    let (mut start, mut outcome) = (input.offset(), Err(Failure::NoMatch));
    loop {
        let atom_start = past(b'[', start);
        let atom = match &bytes[atom_start..] {
            [0x80..=0xFF, ..] => plain_string(&text[atom_start..]),
            ascii => plain_number(ascii, max_digits),
        };
        let Some((value, len)) = atom else { return outcome };
        let end = past(b']', atom_start + len);
        // Any other byte may be a `ȷ` or `ı`, or a dropped character with more of the item behind it.
        if !matches!(bytes.get(end), None | Some(b' '..=b'~')) {
            return outcome;
        }
        tree.add(start..atom_start, value, atom_start + len..end).map_err(Failure::Fault)?;
        input.seek(end);
        if bytes.get(end) != Some(&b',') {
            return Ok(());
        }
        (start, outcome) = (end + 1, Ok(()));
    }
}

#[inline(always)]
fn plain_string(text: &str) -> Option<(Value, usize)> {
    let body = text.strip_prefix('“')?;
    let len = printable_len(body.as_bytes());
    let after = body[len..].strip_prefix('”')?;
    let value = if len == 0 { Value::List(Vec::new()) } else { Value::String(body[..len].into()) };
    Some((value, text.len() - after.len()))
}

/// How many bytes of printable ASCII come first, counted eight at a time.
#[inline(always)]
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

#[inline(always)]
fn plain_number(bytes: &[u8], max_digits: usize) -> Option<(Value, usize)> {
    let unsigned = bytes.strip_prefix(b"-").unwrap_or(bytes);
    let is_negative = unsigned.len() < bytes.len();
    let (whole, whole_len) = digits::append(unsigned, 0);
    let ((mantissa, fraction_len), rest) = match &unsigned[whole_len..] {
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
    let value = if fraction_len == 0 {
        Value::Int(if is_negative { -(mantissa as i64) } else { mantissa as i64 }.into())
    } else {
        let magnitude = float::nearest_quick(mantissa, -(fraction_len as i32))?;
        Value::Float(if is_negative { -magnitude } else { magnitude })
    };
    Some((value, len))
}

#[cfg(test)]
mod tests {
    use alloc::format;
    use alloc::string::String;

    use lit_common::kit::Limits;

    use super::*;
    use crate::grammar::{Code, Foreign, any_item, list, literal};
    use crate::words::Words;

    #[test]
    fn printable_bytes_are_counted_wherever_they_end() {
        for (byte, place) in (0..=255).flat_map(|byte| (0..19).map(move |place| (byte, place))) {
            let mut bytes = *b" ~ ~ ~ ~~ ~ ~ ~ ~ ~";
            bytes[place] = byte;
            let expected = if matches!(byte, b' '..=b'~') { bytes.len() } else { place };
            assert_eq!(printable_len(&bytes), expected);
        }
    }

    #[test]
    fn plain_items_agree_with_the_general_rule() {
        let pieces =
            ["0", "7", "123456789", "-", ".", ",", ",", "[", "]", "ı", "\r", "“", "”", "“a”", "é"];
        let mut rng = fastrand::Rng::with_seed(1);
        let mut words = Words::None;
        for _ in 0..50_000 {
            let text: String = (0..rng.usize(1..9)).filter_map(|_| rng.choice(pieces)).collect();
            let input = Input::new(&text, &Limits::DEFAULT);
            let mut code = Code { input, state: Foreign::Dropped };
            let (mut general_code, mut tree) = (code.clone(), Tree::new(&code));
            let quick = literal(&mut code, &mut words).map(|value| (value, code.offset()));
            let general = list(&mut general_code, |code: &mut Code<'_>| {
                any_item(code, &mut words, &mut tree)
            })
            .and_then(|()| tree.finish(&general_code).map_err(Failure::Fault))
            .map(|value| (value, general_code.offset()));
            assert_eq!(format!("{quick:?}"), format!("{general:?}"), "{text}");
        }
    }
}
