//! The fast path: plain numbers, read straight from the bytes by SWAR (eight digits in one register).
//!
//! Long lists are nearly all such words. Whatever these rules pass over goes to the general ones,
//! which give the same values, and all the errors. Each rule gives a value and its length.
//!
//! The compiler leaves the five largest rules out of line unless it is forced, and lists of floats
//! or prices then take 10 to 30% longer.

#![expect(clippy::needless_bitwise_bool, reason = "`||` and `&&` would branch on each byte")]

mod field;
mod list;

use lit_common::kit::limits::Limits;
use lit_common::kit::number::digits::{self, MAX_EXACT, ZEROS};
use lit_common::kit::number::float;

pub(crate) use field::{Real, field};
pub(super) use list::skip_words;
pub(crate) use list::{bits, floats, integers};

use crate::Limit;

/// The most digits of a plain number, with the zeros that it starts with.
const MAX_DIGITS: usize = 24;

/// Under a limit that a plain number could pass, every word is left to the general rules.
pub(crate) fn applies(limits: &Limits) -> bool {
    limits.max(Limit::Digits) >= MAX_DIGITS
}

/// `_`?, and digits that fit 63 bits.
#[inline]
pub(crate) fn integer(bytes: &[u8]) -> Option<(i64, usize)> {
    let negative = *bytes.first()? == b'_';
    let (magnitude, len) = digits::append(&bytes[negative.into()..], 0);
    let magnitude = i64::try_from(magnitude).ok().filter(|_| (1..=MAX_EXACT).contains(&len))?;
    Some((signed(magnitude, negative), usize::from(negative) + len))
}

/// `_`?, digits, an optional point and digits, and an optional exponent.
#[inline(always)]
pub(crate) fn float(bytes: &[u8]) -> Option<(f64, usize)> {
    let negative = *bytes.first()? == b'_';
    let unsigned = &bytes[negative.into()..];
    let mantissa = if let Some(mantissa) = early_point(unsigned) {
        mantissa
    } else {
        let (whole, len @ 1..) = digits::append(unsigned, 0) else { return None };
        Mantissa::with_fraction(unsigned, whole, len, len)
    };
    let (magnitude, len) = mantissa.scale(unsigned, |byte| (byte == b'_', byte == b'_'))?;
    Some((signed_float(magnitude, negative), usize::from(negative) + len))
}

/// Digits with a point among the first eight. Shifting the point out saves one pass of eight digits.
#[inline(always)]
fn early_point(bytes: &[u8]) -> Option<Mantissa> {
    let (head, rest) = bytes.split_first_chunk::<9>()?;
    let (before, after) =
        (u64::from_le_bytes(*head.first_chunk()?), u64::from_le_bytes(*head.last_chunk()?));
    let whole_len = digits::over_nine(before ^ ZEROS).trailing_zeros() as usize / 8;
    if !(1..8).contains(&whole_len) || head[whole_len] != b'.' {
        return None;
    }
    let closed = before ^ (before ^ after) & u64::MAX << (8 * whole_len);
    let (value, count) = if digits::over_nine(closed ^ ZEROS) == 0 {
        let (value, count) = digits::append(rest, digits::combine(closed ^ ZEROS));
        (value, 8 + count)
    } else {
        digits::leading(closed)
    };
    Some(Mantissa { value, count, places: count - whole_len, len: count + 1 })
}

/// The digits of a decimal as one integer.
#[derive(Clone, Copy)]
struct Mantissa {
    /// It wraps beyond [`MAX_EXACT`] significant digits.
    value: u64,
    count: usize,
    /// How many of the digits follow the point.
    places: usize,
    /// The bytes that it takes.
    len: usize,
}

impl Mantissa {
    /// Adds any point and digits to a `whole` part of `count` digits, which takes `len` bytes.
    #[inline(always)]
    fn with_fraction(bytes: &[u8], whole: u64, count: usize, len: usize) -> Self {
        let Some([b'.', fraction @ ..]) = bytes.get(len..) else {
            return Self { value: whole, count, places: 0, len };
        };
        let (value, places) = match *fraction {
            // Two places are so common that they have a path of their own.
            [tens @ b'0'..=b'9', units @ b'0'..=b'9', ..=b' ', ..] => {
                let cents = u64::from(tens - b'0') * 10 + u64::from(units - b'0');
                (whole.wrapping_mul(100).wrapping_add(cents), 2)
            }
            _ => digits::append(fraction, whole),
        };
        Self { value, count: count + places, places, len: len + 1 + places }
    }

    /// Applies any exponent. `sign` tells whether a byte is its sign, and a negative one.
    #[inline(always)]
    fn scale(self, bytes: &[u8], sign: impl Fn(u8) -> (bool, bool)) -> Option<(f64, usize)> {
        if self.count > MAX_EXACT && !starts_with_enough_zeros(bytes, self.count) {
            return None;
        }
        let (mut len, mut exponent) = (self.len, 0);
        if let [b'e' | b'E', first, ..] = *bytes.get(len..)? {
            let (has_sign, negative) = sign(first);
            len += 1 + usize::from(has_sign);
            let (magnitude, count @ 1..8) = digits::append(&bytes[len..], 0) else { return None };
            (len, exponent) = (len + count, signed(magnitude as i64, negative) as i32);
        }
        Some((float::nearest_scaled(self.value, exponent - self.places as i32), len))
    }
}

/// Whether `count` digits, such as those of `0.00012345678901234567`, fit 64 bits all the same.
fn starts_with_enough_zeros(bytes: &[u8], count: usize) -> bool {
    let digits = bytes.iter().filter(|byte| byte.is_ascii_digit());
    count <= MAX_DIGITS && digits.take(count - MAX_EXACT).all(|&digit| digit == b'0')
}

/// Signs fall at random, so this has no branch.
#[inline]
fn signed(magnitude: i64, negative: bool) -> i64 {
    core::hint::select_unpredictable(negative, -magnitude, magnitude)
}

#[inline]
fn signed_float(magnitude: f64, negative: bool) -> f64 {
    f64::from_bits(magnitude.to_bits() | u64::from(negative) << 63)
}
