//! Plain numbers, read straight from the bytes.
//!
//! Long lists are nearly all such words. Whatever these rules pass over goes to the general ones,
//! which give the same values, and all the errors.

#![expect(clippy::needless_bitwise_bool, reason = "`||` and `&&` would branch on each byte")]

use alloc::vec::Vec;
use core::ops::Range;

use lit_common::kit::{Input, Limits, digits, float};

use super::{List, window};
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
        let applies = limits.max(Limit::Digits) >= window::MAX_DIGITS;
        Self { bytes: if applies { text.as_bytes() } else { &[] } }
    }

    /// The commonest list: only [`integer`](Self::integer)s.
    ///
    /// They are so short that finding each one's end at once costs less than a `Split`.
    pub(crate) fn integers(self, list: &List<'_>) -> Option<Vec<i64>> {
        let bytes = self.bytes.get(..list.span.end)?;
        let mut atoms = Vec::with_capacity(list.len);
        let mut start = list.span.start;
        while start < bytes.len() {
            start = short_integers(bytes, start, &mut atoms);
            let len = bytes[start..].iter().take_while(|&&byte| byte > b' ').count();
            if len > 0 {
                atoms.push(self.integer(start..start + len)?);
            }
            start += len + 1;
        }
        Some(atoms)
    }

    /// `_`?, and digits that fit 63 bits.
    #[inline(always)]
    pub(crate) fn integer(self, word: Range<usize>) -> Option<i64> {
        let bytes = self.bytes.get(..word.end)?;
        let negative = *bytes.get(word.start)? == b'_';
        let len = word.end - word.start - usize::from(negative);
        Some(signed(i64::try_from(window::integer(bytes, len)?).ok()?, negative))
    }

    /// The next commonest list: only [`float`](Self::float)s.
    #[inline(never)]
    pub(crate) fn floats(self, list: &List<'_>) -> Option<Vec<f64>> {
        let plain = Self { bytes: self.bytes.get(..list.span.end)? };
        let mut atoms = Vec::with_capacity(list.len);
        let mut start = list.span.start;
        loop {
            let (atom, end) = plain.float_at(start)?;
            atoms.push(atom);
            start = end;
            while plain.bytes.get(start).is_some_and(|&byte| byte <= b' ') {
                start += 1;
            }
            if start == end {
                return (end == list.span.end).then_some(atoms);
            }
        }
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

    /// A plain number as `".` reads it, perhaps with `-` or `+` and with thousands separators.
    #[inline(always)]
    pub(crate) fn field(self, field: Range<usize>) -> Option<Real> {
        let sign = |byte| {
            let negative = (byte == b'-') | (byte == b'_');
            (negative | (byte == b'+'), negative)
        };
        let (has_sign, negative) = sign(*self.bytes.get(field.start)?);
        let unsigned = field.start + usize::from(has_sign)..field.end;
        if let Some(amount) = self.amount(unsigned.clone(), negative) {
            return Some(amount);
        }
        let decimal =
            self.decimal(unsigned.start, sign).filter(|decimal| decimal.end == field.end)?;
        if decimal.exponent.is_none() && (decimal.places == 0 || self.bytes[field.end - 1] == b'0')
        {
            let unit = *digits::POWERS_OF_TEN.get(decimal.places)?;
            if decimal.digits % unit == 0 {
                return Some(Real::Integer(signed(
                    (decimal.digits / unit).try_into().ok()?,
                    negative,
                )));
            }
        }
        Some(Real::Float(decimal.to_f64(negative)))
    }

    /// The commonest field: a short whole part, perhaps in groups of three, and a few places.
    #[inline(always)]
    fn amount(self, span: Range<usize>, negative: bool) -> Option<Real> {
        let (bytes, len) = (self.bytes.get(..span.end)?, span.len());
        let (fraction, places, tail_len) = window::short_fraction(bytes, len)?;
        let whole = window::grouped(&bytes[..span.end - tail_len], len - tail_len)?;
        if fraction == 0 {
            return Some(Real::Integer(signed(whole as i64, negative)));
        }
        let unit = digits::POWERS_OF_TEN[places] as i64;
        let digits = (whole as i64).checked_mul(unit).filter(|&scaled| scaled < 1 << 52)?;
        // Both are exact as doubles, so one division rounds correctly.
        Some(Real::Float(signed(digits + fraction as i64, negative) as f64 / unit as f64))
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

/// Reads words of `_`? and up to ten digits, each with a space after it. Gives where it stopped.
#[inline(never)]
fn short_integers(bytes: &[u8], start: usize, atoms: &mut Vec<i64>) -> usize {
    /// How far the window reaches on each side of a word's start.
    const REACH: usize = 16;
    let Some(mut rest) = start.checked_sub(REACH).map(|behind| &bytes[behind..]) else {
        return start;
    };
    // Taken out, so that its length stays in a register.
    let mut read = core::mem::take(atoms);
    while let Some(around) = rest.first_chunk::<{ 2 * REACH }>()
        && read.len() < read.capacity()
    {
        let len = window::integer_len(around);
        let negative = around[REACH] == b'_';
        let digit_count = len.wrapping_sub(negative.into());
        let magnitude = window::ten_digits(&around[..REACH + len], digit_count);
        let (Some(magnitude), b' ') = (magnitude, around[REACH + len]) else { break };
        read.push(signed(magnitude as i64, negative));
        rest = &rest[len + 1..];
    }
    *atoms = read;
    bytes.len() - rest.len() + REACH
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
