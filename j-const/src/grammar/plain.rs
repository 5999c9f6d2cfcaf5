//! Plain numbers, read straight from the bytes.
//!
//! Long lists are nearly all such words. Whatever these rules pass over goes to the general ones,
//! which give the same values, and all the errors.

#![expect(clippy::needless_bitwise_bool, reason = "`||` and `&&` would branch on each byte")]

use core::ops::Range;

use lit_common::kit::{Input, Limits, digits, float};

use crate::Limit;

/// From the end of a word of a list, skips and counts words of only digits, `_`, `.` and `e`.
///
/// It stops at the end of a word, and leaves the last few to the general rule.
pub(super) fn skip_words(input: &mut Input<'_>) -> usize {
    const BLOCK: usize = 64;
    let bytes = input.bytes();
    if bytes.first() != Some(&b' ') {
        return 0;
    }
    let (mut len, mut count) = (0, 0);
    // With no branch inside a block, the compiler tests sixteen bytes or more at once.
    while let Some(block) = bytes[len..].first_chunk::<{ BLOCK + 1 }>() {
        let (mut is_plain, mut starts) = (true, 0_u8);
        for (&before, &byte) in block.iter().zip(&block[1..]) {
            let may_start = byte.is_ascii_digit() | (byte == b'_');
            let goes_on = (before != b' ') & ((byte == b'.') | (byte == b'e'));
            is_plain &= may_start | goes_on | (byte == b' ');
            starts += u8::from(may_start & (before == b' '));
        }
        if !is_plain {
            break;
        }
        (len, count) = (len + BLOCK, count + usize::from(starts));
    }
    // The last word may go on, or turn out to be a primitive, so it is given back.
    let mut backwards = bytes[..=len].iter().enumerate().rev().skip_while(|&(_, &b)| b == b' ');
    let kept = backwards.find(|&(_, &byte)| byte == b' ').map_or(0, |(offset, _)| offset);
    input.advance(bytes[..kept].trim_ascii_end().len());
    count.saturating_sub(1)
}

/// Reads the plain words and fields of one text.
#[derive(Clone, Copy)]
pub(crate) struct Plain<'a> {
    bytes: &'a [u8],
}

/// The value of a plain field.
pub(crate) enum Real {
    Integer(i64),
    Float(f64),
}

impl<'a> Plain<'a> {
    pub(crate) fn new(text: &'a str, limits: &Limits) -> Self {
        // Under a limit that a plain number could pass, every word is left to the general rules.
        let applies = limits.max(Limit::Digits) >= Self::MAX_DIGITS;
        Self { bytes: if applies { text.as_bytes() } else { &[] } }
    }

    /// The most digits of a plain float, with the zeros that it starts with.
    const MAX_DIGITS: usize = 32;

    /// `_`?, and digits that fit 63 bits.
    #[inline(always)]
    pub(crate) fn integer(self, word: Range<usize>) -> Option<i64> {
        let bytes = self.bytes.get(..word.end)?;
        let negative = *bytes.get(word.start)? == b'_';
        let len = word.end - word.start - usize::from(negative);
        Some(signed(i64::try_from(digits::trailing(bytes, len)?).ok()?, negative))
    }

    /// `_`?, digits, an optional point and digits, and an optional exponent.
    #[inline(always)]
    pub(crate) fn float(self, word: Range<usize>) -> Option<f64> {
        let negative = *self.bytes.get(word.start)? == b'_';
        let start = word.start + usize::from(negative);
        let (whole, len) = digits::append(self.bytes.get(start..)?, 0);
        let mantissa = self.fraction(start + len, whole, len)?;
        self.scale(mantissa, negative, word.end, |byte| (byte == b'_').then_some(true))
    }

    /// A plain number as `".` reads it: it may have `-` or `+` for a sign, and commas in its whole part.
    #[inline(always)]
    pub(crate) fn field(self, field: Range<usize>) -> Option<Real> {
        let first = *self.bytes.get(field.start)?;
        let negative = (first == b'-') | (first == b'_');
        let mut end = field.start + usize::from(negative | (first == b'+'));
        let (mut whole, mut count) = (0, 0);
        loop {
            let (value, len) = digits::append(self.bytes.get(end..)?, whole);
            (whole, count, end) = (value, count + len, end + len);
            match self.bytes.get(end) {
                _ if len == 0 => return None,
                Some(b',') => end += 1,
                _ => break,
            }
        }
        let mantissa = self.fraction(end, whole, count)?;
        let unit = digits::POWERS_OF_TEN.get(mantissa.places);
        if mantissa.end == field.end && unit?.wrapping_mul(whole) == mantissa.value {
            return Some(Real::Integer(signed(i64::try_from(whole).ok()?, negative)));
        }
        let sign = |byte| matches!(byte, b'_' | b'-' | b'+').then_some(byte != b'+');
        self.scale(mantissa, negative, field.end, sign).map(Real::Float)
    }

    /// Appends any point and digits at `offset` to a whole part of `count` digits.
    #[inline(always)]
    fn fraction(self, offset: usize, whole: u64, count: usize) -> Option<Mantissa> {
        let (value, places, end) = match self.bytes.get(offset..)? {
            [b'.', fraction @ ..] => {
                let (value, places) = digits::append(fraction, whole);
                (value, places, offset + 1 + places)
            }
            _ => (whole, 0, offset),
        };
        let is_exact = count + places <= digits::MAX_EXACT
            || (count == 1 && whole == 0 && Self::is_short(&self.bytes[end - places..end]));
        (count > 0 && is_exact).then_some(Mantissa { value, places, end })
    }

    /// Whether a fraction such as that of `0.00012345678901234567` fits, less its first zeros.
    fn is_short(fraction: &[u8]) -> bool {
        let excess = fraction.len().saturating_sub(digits::MAX_EXACT);
        fraction.len() < Self::MAX_DIGITS && fraction[..excess].iter().all(|&byte| byte == b'0')
    }

    /// Applies the exponent that must fill the word up to `end`. `sign` tells if a byte negates it.
    #[inline(always)]
    fn scale(
        self,
        mantissa: Mantissa,
        negative: bool,
        end: usize,
        sign: impl Fn(u8) -> Option<bool>,
    ) -> Option<f64> {
        let exponent = match *self.bytes.get(mantissa.end..end)? {
            [] => 0,
            [b'e' | b'E', first, ref rest @ ..] if rest.len() <= 3 => {
                let sign = sign(first);
                let len = rest.len() + usize::from(sign.is_none());
                signed(digits::trailing(&self.bytes[..end], len)? as i64, sign == Some(true))
            }
            _ => return None,
        };
        let magnitude =
            float::nearest_quick(mantissa.value, exponent as i32 - mantissa.places as i32)?;
        Some(f64::from_bits(magnitude.to_bits() | u64::from(negative) << 63))
    }
}

/// The digits of a decimal as one integer.
#[derive(Clone, Copy)]
struct Mantissa {
    value: u64,
    /// How many of the digits follow the point.
    places: usize,
    end: usize,
}

/// Signs fall at random, so this has no branch.
#[inline(always)]
fn signed(magnitude: i64, negative: bool) -> i64 {
    core::hint::select_unpredictable(negative, -magnitude, magnitude)
}
