//! The plain fields of `default ". text`.

use lit_common::kit::number::digits::{self, MAX_EXACT, POWERS_OF_TEN};

use super::{Mantissa, signed, signed_float};

/// The value of a plain field.
pub(crate) enum Real {
    Integer(i64),
    Float(f64),
}

/// A finite number, perhaps with `-` or `+` for a sign and with commas between its thousands.
///
/// It leaves `-0` alone, whose sign depends on the fields before it.
#[inline(always)]
pub(crate) fn field(bytes: &[u8]) -> Option<(Real, usize)> {
    let (has_sign, negative) = sign(*bytes.first()?);
    let unsigned = &bytes[has_sign.into()..];
    let (mut whole, mut count @ 1..) = digits::append(unsigned, 0) else { return None };
    let mut len = count;
    while let Some(group) = unsigned[len..].first_chunk().and_then(|&four| group(four)) {
        // The first group has at most three digits, and no leading zero.
        if len == count && (count > 3 || unsigned[0] == b'0') {
            return None;
        }
        (whole, count, len) = (whole.wrapping_mul(1000).wrapping_add(group), count + 3, len + 4);
    }
    let mantissa = Mantissa::with_fraction(unsigned, whole, count, len);
    let Mantissa { value, places, count, len } = mantissa;
    let has_exponent = matches!(unsigned.get(len), Some(b'e' | b'E'));
    if !has_exponent {
        let len = usize::from(has_sign) + len;
        if count > MAX_EXACT {
            // With so many digits, only the general rule tells an exact integer from a float.
            if whole != 0 || value == 0 {
                return None;
            }
        } else if value == whole * POWERS_OF_TEN[places] {
            if whole | u64::from(!negative) == 0 {
                return None;
            }
            // Digits, a point and only zeros are an exact integer.
            return Some((Real::Integer(signed(whole.try_into().ok()?, negative)), len));
        } else if value < 1 << f64::MANTISSA_DIGITS {
            // Both are exact as doubles, so one division rounds correctly.
            let unit = POWERS_OF_TEN[places] as i64 as f64;
            return Some((Real::Float(signed(value as i64, negative) as f64 / unit), len));
        }
    }
    let (magnitude, len) = mantissa.scale(unsigned, sign).filter(|read| read.0.is_finite())?;
    Some((Real::Float(signed_float(magnitude, negative)), usize::from(has_sign) + len))
}

/// Whether `byte` is a sign, and whether a negative one.
#[inline]
fn sign(byte: u8) -> (bool, bool) {
    let negative = (byte == b'-') | (byte == b'_');
    (negative | (byte == b'+'), negative)
}

/// A comma and three digits.
#[inline]
fn group(bytes: [u8; 4]) -> Option<u64> {
    let values = u64::from(u32::from_le_bytes(bytes) ^ u32::from_le_bytes(*b",000"));
    let value = || (values >> 8 & 0xFF) * 100 + (values >> 16 & 0xFF) * 10 + (values >> 24);
    (values as u8 == 0 && digits::over_nine(values) == 0).then(value)
}
