//! Plain numbers, read straight from the bytes.
//!
//! Long lists are nearly all such words. Whatever these rules pass over goes to the general ones,
//! which give the same values, and all the errors.

#![expect(clippy::needless_bitwise_bool, reason = "`||` and `&&` would branch on each byte")]

mod field;
mod list;
mod window;

use core::ops::Range;

use lit_common::kit::{Limits, digits, float};

pub(crate) use field::Real;
pub(super) use list::skip_words;

use crate::Limit;

/// Reads the plain words and fields of one text.
#[derive(Clone, Copy)]
pub(crate) struct Plain<'a> {
    bytes: &'a [u8],
}

impl<'a> Plain<'a> {
    pub(crate) fn new(text: &'a str, limits: &Limits) -> Self {
        // Under a limit that a plain number could pass, every word is left to the general rules.
        let applies = limits.max(Limit::Digits) >= window::MAX_DIGITS;
        Self { bytes: if applies { text.as_bytes() } else { &[] } }
    }

    /// `_`?, and digits that fit 63 bits.
    #[inline(always)]
    pub(crate) fn integer(self, word: Range<usize>) -> Option<i64> {
        let bytes = self.bytes.get(..word.end)?;
        let negative = *bytes.get(word.start)? == b'_';
        let len = word.end - word.start - usize::from(negative);
        Some(signed(i64::try_from(window::integer(bytes, len)?).ok()?, negative))
    }

    /// `_`?, digits, an optional point and digits, and an optional exponent.
    #[inline(always)]
    pub(crate) fn float(self, word: Range<usize>) -> Option<f64> {
        self.float_at(word.start).and_then(|(float, end)| (end == word.end).then_some(float))
    }

    /// The [`float`](Self::float) that starts at `start`, and where it ends.
    #[inline(always)]
    fn float_at(self, start: usize) -> Option<(f64, usize)> {
        let negative = *self.bytes.get(start)? == b'_';
        let sign = |byte| (byte == b'_', byte == b'_');
        let decimal = self.decimal(start + usize::from(negative), sign)?;
        Some((decimal.to_f64(negative), decimal.end))
    }

    /// An unsigned decimal. `sign` tells whether a byte is an exponent's sign, and a negative one.
    #[inline(always)]
    fn decimal(self, start: usize, sign: impl Fn(u8) -> (bool, bool)) -> Option<Decimal> {
        let whole_len = digits::count(self.bytes.get(start..)?);
        let mut end = start + whole_len;
        let (digits, places) = match self.bytes.get(end..)? {
            _ if whole_len == 0 => return None,
            [b'.', fraction @ ..] => {
                let places = digits::count(fraction);
                end += 1 + places;
                (window::around_point(self.bytes.get(..end)?, whole_len, places)?, places)
            }
            _ => (window::integer(&self.bytes[..end], whole_len)?, 0),
        };
        let [b'e' | b'E', first, ..] = self.bytes[end..] else {
            return Some(Decimal { digits, places, exponent: None, end });
        };
        let (has_sign, negative) = sign(first);
        end += 1 + usize::from(has_sign);
        let (magnitude, len) = digits::append(self.bytes.get(end..)?, 0);
        let exponent = (1..8).contains(&len).then(|| signed(magnitude as i64, negative) as i32)?;
        Some(Decimal { digits, places, exponent: Some(exponent), end: end + len })
    }
}

/// The digits of a decimal as one integer, and what scales them.
#[derive(Clone, Copy)]
struct Decimal {
    digits: u64,
    /// How many of the digits follow the point.
    places: usize,
    exponent: Option<i32>,
    /// The offset after it.
    end: usize,
}

impl Decimal {
    #[inline(always)]
    fn to_f64(self, negative: bool) -> f64 {
        let scale = self.exponent.unwrap_or(0) - self.places as i32;
        let magnitude = float::nearest_scaled(self.digits, scale);
        f64::from_bits(magnitude.to_bits() | u64::from(negative) << 63)
    }
}

/// Signs fall at random, so this has no branch.
#[inline(always)]
fn signed(magnitude: i64, negative: bool) -> i64 {
    core::hint::select_unpredictable(negative, -magnitude, magnitude)
}
