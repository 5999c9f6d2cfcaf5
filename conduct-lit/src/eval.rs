//! The value of what the grammar finds.

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::mem;
use core::ops::Range;

use lit_common::kit::number::float;
use lit_common::kit::parse;

use crate::entries::Entries;
use crate::syntax::{Kind, Numeral, Scalar, Sink};
use crate::{Compound, Text, Value};

/// The sink that builds a value. The first error ends its work.
#[derive(Default)]
pub(crate) struct Values {
    /// The items so far of every collection that is open.
    values: Vec<Value>,
    /// The keys of those items that have one.
    keys: Vec<Text>,
}

impl Values {
    /// The value of the one literal that was reported.
    pub(crate) fn finish(mut self) -> Value {
        self.values.pop().unwrap_or_default()
    }

    #[inline]
    fn properties(&mut self, mark: usize) -> impl Iterator<Item = (Text, Value)> {
        let first_key = self.keys.len() - (self.values.len() - mark);
        self.keys.drain(first_key..).zip(self.values.drain(mark..))
    }
}

impl parse::Sink for Values {
    #[inline]
    fn mark(&self) -> usize {
        self.values.len()
    }
}

impl<'a> Sink<'a> for Values {
    #[inline(always)]
    fn scalar(&mut self, scalar: Scalar<'a>, _: Range<usize>) {
        self.values.push(scalar.value());
    }

    #[inline]
    fn key(&mut self, key: Cow<'a, str>, _: Kind, _: Range<usize>) {
        self.keys.push(key.into());
    }

    #[inline]
    fn close(&mut self, mark: usize, kind: Kind, _: Range<usize>) {
        let value = match kind {
            Kind::Compound => Compound(Entries::from_list(self.properties(mark).collect())).into(),
            Kind::Type => {
                let name = |value: Value| Text::from(value.as_str().unwrap_or_default());
                Value::Type(self.properties(mark).map(|(key, value)| (key, name(value))).collect())
            }
            // A large array that is the whole text keeps the stack's memory, and is not copied.
            _ if mark == 0 && self.values.len() > 1024 => Value::Array(mem::take(&mut self.values)),
            _ => Value::Array(self.values.drain(mark..).collect()),
        };
        self.values.push(value);
    }
}

impl Scalar<'_> {
    #[inline]
    pub(crate) fn value(self) -> Value {
        match self {
            Self::Nil => Value::Nil,
            Self::Bool(truth) => Value::Bool(truth),
            Self::Number(numeral) => Value::Number(numeral.value()),
            Self::String(text) | Self::TypeName(text) => Value::String(text.into()),
        }
    }
}

impl Numeral<'_> {
    /// The nearest double.
    #[inline]
    pub(crate) fn value(self) -> f64 {
        let magnitude = match self.mantissa {
            Some(mantissa) => float::nearest_scaled(mantissa, -(self.places as i32)),
            None => self.long_magnitude(),
        };
        if self.is_negative { -magnitude } else { magnitude }
    }

    #[inline(never)]
    fn long_magnitude(self) -> f64 {
        match self.in_radix() {
            (10, digits) => {
                let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
                float::nearest(whole, fraction, 0)
            }
            (radix, digits) => float::nearest_in_radix(digits, radix),
        }
    }

    /// The integer that it is, if it has no point and is so small that it is surely a double.
    #[inline]
    pub(crate) fn small_integer(self) -> Option<i64> {
        let is_small = |&mantissa: &u64| self.places == 0 && mantissa <= 1 << f64::MANTISSA_DIGITS;
        let magnitude = self.mantissa.filter(is_small)? as i64;
        if self.is_negative { (magnitude != 0).then_some(-magnitude) } else { Some(magnitude) }
    }

    /// The exact value of its digits, if that is whole and fits.
    pub(crate) fn magnitude(self) -> Option<u128> {
        match self.in_radix() {
            (10, digits) => {
                let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
                float::exact_integer(whole, fraction, 0)
            }
            (radix, digits) => u128::from_str_radix(digits, radix).ok(),
        }
    }

    /// Whether it is spelt as an integer, with no point, and its double is that very integer.
    pub(crate) fn is_exact_integer(self) -> bool {
        let size = self.value().abs();
        let is_exact = match self.magnitude() {
            Some(0) => !self.is_negative,
            Some(magnitude) if size < u128::MAX as f64 => size as u128 == magnitude,
            _ => alloc::format!("{size:.0}") == self.digits.trim_start_matches('0'),
        };
        is_exact && self.places == 0
    }
}
