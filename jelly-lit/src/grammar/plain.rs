//! The atoms that fill long lists, read from the bytes in one pass.
//!
//! The general rules look for dropped characters everywhere, and leave the value to a second pass.
//! These give up on anything unusual, having read nothing.

use alloc::vec::Vec;

use lit_common::kit::{Input, digits, float};

use crate::{Limit, Value};

/// A short integer or float with nothing omitted after its point, or a string of printable ASCII.
#[inline(always)]
pub(super) fn plain_atom(input: &mut Input<'_>) -> Option<Value> {
    let (value, len) = match input.bytes().strip_prefix("“".as_bytes()) {
        Some(_) => plain_string(input.rest())?,
        None => plain_number(input.bytes(), input.limits().max(Limit::Digits))?,
    };
    input.advance(len);
    Some(value)
}

#[inline(always)]
fn plain_string(text: &str) -> Option<(Value, usize)> {
    let body = text.strip_prefix('“')?;
    let len = body.bytes().position(|byte| !matches!(byte, b' '..=b'~'))?;
    let after = body[len..].strip_prefix('”')?;
    let value = if len == 0 { Value::List(Vec::new()) } else { Value::String(body[..len].into()) };
    Some((value, text.len() - after.len()))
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
    let may_go_on = !matches!(rest, [] | [b' '..=b'~', ..]);
    if count == 0 || count >= digits::MAX_EXACT || count > max_digits || splits_at_zero || may_go_on
    {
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
    use alloc::string::String;

    use lit_common::kit::Limits;

    use super::*;
    use crate::evaluate::Evaluator;
    use crate::grammar::{Code, Foreign, atom};
    use crate::words::Words;

    #[test]
    fn plain_atoms_agree_with_the_general_rule() {
        let pieces =
            ["0", "7", "123456789", "-", ".", ",", "ȷ", "ı", "\r", "“", "”", "a", "»", "é"];
        let mut rng = fastrand::Rng::with_seed(1);
        let mut read = 0;
        for _ in 0..50_000 {
            let text: String = (0..rng.usize(1..7)).filter_map(|_| rng.choice(pieces)).collect();
            let mut input = Input::new(&text, &Limits::DEFAULT);
            let mut code = Code { input: input.clone(), state: Foreign::Dropped };
            let Some(plain) = plain_atom(&mut input) else { continue };
            let general = atom(&mut code).unwrap();
            let general = Evaluator::new(Words::None).atom(&mut code, general).unwrap();
            assert_eq!(alloc::format!("{plain:?}"), alloc::format!("{general:?}"), "{text}");
            assert_eq!(input.offset(), code.offset(), "{text}");
            read += 1;
        }
        assert!(read > 5000);
    }
}
