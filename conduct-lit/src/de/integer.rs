use alloc::format;

use serde::de::Visitor;

use crate::convert::inexact;
use crate::{Error, ErrorKind};

/// Gives an integer type a number that may not be whole, or may have been rounded from `written`.
#[cold]
pub(super) fn visit_large<'de, V: Visitor<'de>>(
    number: f64,
    written: &str,
    visitor: V,
) -> Result<V::Value, Error> {
    if number % 1.0 != 0.0 || number.abs() >= u128::MAX as f64 {
        return visitor.visit_f64(number);
    }
    let magnitude = number.abs() as u128;
    if written_magnitude(written) != Some(magnitude) {
        let rounded = format!("Conduct reads it as {number:.0}; keep it in a string");
        return Err(inexact(written).of_kind(ErrorKind::OutOfRange).with_hint(rounded));
    }
    match (number < 0.0, 0_i128.checked_sub_unsigned(magnitude)) {
        (false, _) => match magnitude.try_into() {
            Ok(narrow) => visitor.visit_u64(narrow),
            Err(_) => visitor.visit_u128(magnitude),
        },
        (true, Some(negative)) => match negative.try_into() {
            Ok(narrow) => visitor.visit_i64(narrow),
            Err(_) => visitor.visit_i128(negative),
        },
        (true, None) => visitor.visit_f64(number),
    }
}

/// The exact value of a number's digits, if it is whole. A sign and blanks may come first.
fn written_magnitude(written: &str) -> Option<u128> {
    let digits = written.rsplit(|c: char| !c.is_ascii_alphanumeric() && c != '.').next()?;
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let (radix, whole) = match whole.split_at_checked(2) {
        Some(("0x", digits)) => (16, digits),
        Some(("0o", digits)) => (8, digits),
        Some(("0b", digits)) => (2, digits),
        _ => (10, whole),
    };
    u128::from_str_radix(whole, radix).ok().filter(|_| fraction.bytes().all(|digit| digit == b'0'))
}
