//! The value of a literal that has no parts.

use alloc::borrow::Cow;
use core::ops::Neg;

use lit_common::kit::limits::Limits;
use lit_common::kit::number::{digits, float};

use crate::syntax::{Numeral, Scalar};
use crate::value::decimal_digits;
use crate::{Complex, Error, ErrorKind, Int, Limit, Value};

impl Scalar<'_> {
    /// An error has no place.
    #[inline]
    pub(crate) fn value(self, limits: &Limits) -> Result<Value, Error> {
        Ok(match self {
            Self::Bool(truth) => truth.into(),
            Self::Number(numeral) => return numeral.value(limits),
            Self::Character(c) => u32::from(c).into(),
            Self::String(text) => text.into(),
        })
    }
}

/// The parts of a numeral.
struct Parts<'a> {
    radix: u8,
    whole: Cow<'a, str>,
    fraction: Option<&'a str>,
    exponent: Option<i64>,
    is_imaginary: bool,
}

impl<'a> Numeral<'a> {
    /// That of a well-formed number's text.
    #[inline]
    pub(crate) fn of(text: &'a str) -> Self {
        Self { text, is_plain: text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.') }
    }

    /// Whether it is plain and fits a word, as nearly all do. Such a numeral always has a value.
    #[inline]
    pub(crate) fn is_short(self, limits: &Limits) -> bool {
        self.is_plain && self.text.len() < digits::MAX_EXACT.min(limits.max(Limit::Digits))
    }

    /// An error has no place.
    #[inline]
    pub(crate) fn value(self, limits: &Limits) -> Result<Value, Error> {
        if !self.is_short(limits) {
            return self.parts().value(limits);
        }
        Ok(match self.short_value() {
            Ok(integer) => Value::Int(integer.into()),
            Err(float) => Value::Float(float),
        })
    }

    /// The integer that a short numeral is, or else the float.
    #[inline]
    pub(crate) fn short_value(self) -> Result<i64, f64> {
        let bytes = self.text.as_bytes();
        let (whole, len) = digits::append(bytes, 0);
        let Some(fraction) = bytes.get(len + 1..) else { return Ok(whole as i64) };
        Err(float::nearest_scaled(digits::append(fraction, whole).0, -(fraction.len() as i32)))
    }

    /// Like [`short_value`](Self::short_value), with a sign, if it is short. Unlike arr.ai it keeps
    /// the sign of `-0.0`, which is a spelling too.
    #[inline]
    pub(crate) fn signed_short_value(
        self,
        is_negative: bool,
        limits: &Limits,
    ) -> Option<Result<i64, f64>> {
        let size = self.is_short(limits).then(|| self.short_value())?;
        Some(if is_negative { size.map(Neg::neg).map_err(Neg::neg) } else { size })
    }

    /// The integer that its digits are exactly, if they are decimal and it fits.
    #[cfg(feature = "serde")]
    pub(crate) fn exact_integer(self) -> Option<u128> {
        let Parts { radix: 10, whole, fraction, exponent, .. } = self.parts() else { return None };
        float::exact_integer(&whole, fraction.unwrap_or_default(), exponent.unwrap_or(0))
    }

    #[inline(never)]
    fn parts(self) -> Parts<'a> {
        let real = self.text.strip_suffix('i');
        let text = real.unwrap_or(self.text);
        let (radix, text) = match text.as_bytes().get(1) {
            Some(b'x') => (16, &text[2..]),
            Some(b'o') => (8, &text[2..]),
            Some(b'b') => (2, &text[2..]),
            _ => (10, text),
        };
        let split = text.split_once(['e', 'E']).filter(|_| radix == 10);
        let exponent = split.map(|(_, power)| match power.strip_prefix('-') {
            Some(size) => -float::exponent(size),
            None => float::exponent(power.trim_start_matches('+')),
        });
        let mantissa = split.map_or(text, |(mantissa, _)| mantissa);
        let (whole, fraction) =
            mantissa.split_once('.').map_or((mantissa, None), |(w, f)| (w, Some(f)));
        let whole = if whole.contains(' ') { whole.replace(' ', "").into() } else { whole.into() };
        Parts { radix, whole, fraction, exponent, is_imaginary: real.is_some() }
    }
}

impl Parts<'_> {
    #[inline(never)]
    fn value(&self, limits: &Limits) -> Result<Value, Error> {
        let fraction = self.fraction.unwrap_or_default();
        limits.check(Limit::Digits, self.whole.len() + fraction.len())?;
        if self.fraction.is_none() && self.exponent.is_none() && !self.is_imaginary {
            let int = Int::from_ascii(&self.whole, self.radix).unwrap_or_default();
            limits.check(Limit::Digits, decimal_digits(int.bits()))?;
            return Ok(Value::Int(int));
        }
        let size = match self.radix {
            10 => float::nearest(&self.whole, fraction, self.exponent.unwrap_or(0)),
            radix => float::nearest_in_radix(&self.whole, radix.into()),
        };
        if size.is_infinite() {
            return Err(Error::new(ErrorKind::OutOfRange, "this number is too large for a double")
                .with_hint("only an integer, with no point, exponent or `i`, can be larger"));
        }
        Ok(if self.is_imaginary { Complex::new(0.0, size).into() } else { size.into() })
    }
}

#[cfg(test)]
mod tests {
    use alloc::format;

    use super::*;

    #[test]
    fn a_short_numeral_has_the_value_of_its_parts() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..50_000 {
            let mut text = format!("{}", random.u64(..100_000_000_000_000_000) >> random.u32(..56));
            if random.bool() {
                text.insert(random.usize(1..=text.len()), '.');
            }
            let (numeral, limits) = (Numeral::of(&text), &Limits::DEFAULT);
            assert!(numeral.is_short(limits));
            let [quick, general] = [numeral.value(limits), numeral.parts().value(limits)];
            assert_eq!(format!("{quick:?}"), format!("{general:?}"), "{text}");
        }
    }
}
