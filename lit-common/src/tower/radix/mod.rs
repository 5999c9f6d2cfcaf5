//! Integers to and from digits in any radix.

mod ntt;
mod write;

use alloc::format;
use alloc::vec::Vec;
use core::str::FromStr;

use num_bigint::{BigInt, BigUint};

use super::Int;
use crate::kit::limits::Limits;
use crate::kit::message::excerpt;
use crate::kit::number::digits;
use crate::{Error, ErrorKind, Limit};

/// The most words that are joined one at a time. Longer runs are joined by halves.
const LEAF_WORDS: usize = 32;

impl Int {
    /// The integer with these digit values, most significant first, in subquadratic time.
    ///
    /// A digit may reach or pass the radix, as in Jelly's base 250 and J's based numbers.
    ///
    /// ```
    /// # use lit_common::Int;
    /// assert_eq!(Int::from_digits(&[7, 225, 67, 71], 250), Int::from(123_454_321));
    /// ```
    pub fn from_digits(digits: &[u8], radix: u8) -> Self {
        let radix = u64::from(radix);
        let word = |run: &[u8]| run.iter().fold(0, |value, &d| value * radix + u64::from(d));
        // The longest run whose value fits a word even if every digit is 255.
        let run_len = (u64::MAX >> 9).ilog(radix.max(2)) as usize + 1;
        if digits.len() <= run_len {
            return word(digits).into();
        }
        let words: Vec<u64> = digits.rchunks(run_len).map(word).collect();
        join(&words, radix.pow(run_len as u32)).into()
    }

    /// The integer that these ASCII digits spell in `radix` (2 to 36, either case), in subquadratic
    /// time. It is `None` if the text is empty or has anything but digits, even a sign.
    ///
    /// ```
    /// # use lit_common::Int;
    /// assert_eq!(Int::from_ascii("fF", 16), Some(255.into()));
    /// assert_eq!(Int::from_ascii("-1", 10), None);
    /// ```
    #[inline]
    pub fn from_ascii(text: &str, radix: u8) -> Option<Self> {
        if radix == 10 && (1..=digits::MAX_EXACT).contains(&text.len()) {
            let (value, len) = digits::append(text.as_bytes(), 0);
            return (len == text.len()).then(|| value.into());
        }
        Self::from_long_ascii(text, radix)
    }

    fn from_long_ascii(text: &str, radix: u8) -> Option<Self> {
        if text.is_empty() || !(2..=36).contains(&radix) {
            return None;
        }
        let value = |byte: u8| char::from(byte).to_digit(radix.into()).map(|digit| digit as u8);
        let digits: Vec<u8> = text.bytes().map(value).collect::<Option<_>>()?;
        Some(Self::from_digits(&digits, radix))
    }

    /// The digit values of the absolute value, most significant first; `None` for a radix under 2.
    ///
    /// ```
    /// # use lit_common::Int;
    /// assert_eq!(Int::from(-0x1F0).to_digits(16), Some(vec![1, 15, 0]));
    /// ```
    pub fn to_digits(&self, radix: u8) -> Option<Vec<u8>> {
        (radix >= 2).then(|| write::digits(self.to_bigint().magnitude(), radix))
    }
}

/// The sum of `words[i] × base^i`. Joining equal halves lets fast multiplication do the work.
fn join(words: &[u64], base: u64) -> BigInt {
    let levels = words.len().div_ceil(LEAF_WORDS).next_power_of_two();
    let leaf_len = words.len().div_ceil(levels);
    let horner = |leaf: &[u64]| leaf.iter().rev().fold(BigUint::ZERO, |sum, &w| sum * base + w);
    let mut parts: Vec<BigUint> = words.chunks(leaf_len).map(horner).collect();
    // A part's weight is `odd << twos`: shifting is cheaper than multiplying by the twos.
    let base_twos = base.trailing_zeros() % u64::BITS;
    let mut twos = base_twos as usize * leaf_len;
    let mut odd = BigUint::ZERO;
    while parts.len() > 1 {
        odd = match odd.bits() {
            0 => BigUint::from(base >> base_twos).pow(leaf_len as u32),
            _ => &odd * &odd,
        };
        let merge = |pair: &[BigUint]| match pair {
            [low, high] => ((high * &odd) << twos) + low,
            _ => pair[0].clone(),
        };
        parts = parts.chunks(2).map(merge).collect();
        twos *= 2;
    }
    parts.pop().unwrap_or_default().into()
}

/// Reads an optional `-` and decimal digits, up to the default of [`Limit::Digits`].
impl FromStr for Int {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let unsigned = text.strip_prefix('-');
        let digits = unsigned.unwrap_or(text);
        Limits::DEFAULT.check(Limit::Digits, digits.len())?;
        let magnitude = Self::from_ascii(digits, 10).ok_or_else(|| {
            Error::mismatch(ErrorKind::Number, "an integer", format!("`{}`", excerpt(text)))
        })?;
        Ok(if unsigned.is_some() { -magnitude } else { magnitude })
    }
}
