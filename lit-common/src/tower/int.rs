use alloc::borrow::Cow;
use alloc::string::String;
use alloc::sync::Arc;
use core::cmp::Ordering;
use core::fmt;
use core::ops::{Add, Mul, Neg, Sub};

use num_bigint::{BigInt, BigUint, Sign};
use num_traits::{FromPrimitive, ToPrimitive};

use crate::kit::number::float::nearest_binary;

/// An integer of any size. One that fits 64 bits allocates nothing, and cloning never does.
///
/// ```
/// use lit_common::Int;
///
/// let big = &Int::from(i64::MAX) + &Int::from(1);
/// assert_eq!(big.to_string(), "9223372036854775808");
/// assert_eq!((big.to_i64(), (-big).to_i64()), (None, Some(i64::MIN)));
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Int(Repr);

#[derive(Clone, PartialEq, Eq, Hash)]
enum Repr {
    Small(i64),
    /// Never a value that fits `Small`.
    Big(Arc<BigInt>),
}

impl Int {
    /// 0.
    ///
    /// ```
    /// # use lit_common::Int;
    /// let sum = [u64::MAX, 1].into_iter().fold(Int::ZERO, |sum, n| &sum + &n.into());
    /// assert_eq!(sum.to_string(), "18446744073709551616");
    /// ```
    pub const ZERO: Self = Self(Repr::Small(0));
    /// 1.
    ///
    /// ```
    /// # use lit_common::Int;
    /// let factorial = (1..=21).fold(Int::ONE, |product, n| &product * &n.into());
    /// assert_eq!(factorial.to_string(), "51090942171709440000");
    /// ```
    pub const ONE: Self = Self(Repr::Small(1));

    /// The integer that `value` is, unless it has a fraction or is not finite.
    ///
    /// ```
    /// # use lit_common::Int;
    /// assert_eq!(Int::from_f64(1e20), Some(Int::from(10).pow(20)));
    /// assert_eq!(Int::from_f64(2.5), None);
    /// ```
    #[inline]
    pub fn from_f64(value: f64) -> Option<Self> {
        if value.abs() < i64::MAX as f64 {
            let whole = value as i64;
            return (whole as f64 == value).then(|| whole.into());
        }
        BigInt::from_f64(value).map(Self::from)
    }

    /// The value, if it fits an `i64`.
    ///
    /// ```
    /// # use lit_common::Int;
    /// assert_eq!(Int::from(-7).to_i64(), Some(-7));
    /// assert_eq!(Int::from(u64::MAX).to_i64(), None);
    /// ```
    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        match self.0 {
            Repr::Small(small) => Some(small),
            Repr::Big(_) => None,
        }
    }

    /// The value, if it fits an `i128`.
    ///
    /// ```
    /// # use lit_common::Int;
    /// assert_eq!(Int::from(2).pow(100).to_i128(), Some(1 << 100));
    /// assert_eq!(Int::from(2).pow(127).to_i128(), None);
    /// ```
    pub fn to_i128(&self) -> Option<i128> {
        match &self.0 {
            Repr::Small(small) => Some((*small).into()),
            Repr::Big(big) => big.to_i128(),
        }
    }

    /// The nearest double, ties to even; an infinity if it is too large for one.
    ///
    /// ```
    /// # use lit_common::Int;
    /// assert_eq!(Int::from(9_007_199_254_740_993_i64).to_f64(), 9_007_199_254_740_992.0);
    /// assert_eq!(Int::from(10).pow(400).to_f64(), f64::INFINITY);
    /// ```
    #[inline]
    pub fn to_f64(&self) -> f64 {
        match &self.0 {
            Repr::Small(small) => *small as f64,
            Repr::Big(big) if big.sign() == Sign::Minus => -nearest(big.magnitude()),
            Repr::Big(big) => nearest(big.magnitude()),
        }
    }

    /// The value as num-bigint's type, for arithmetic that this one lacks.
    ///
    /// ```
    /// # use lit_common::Int;
    /// let remainder = &*Int::from(10).pow(30).to_bigint() % 7_u32;
    /// assert_eq!(Int::from(remainder), Int::ONE);
    /// ```
    pub fn to_bigint(&self) -> Cow<'_, BigInt> {
        match &self.0 {
            Repr::Small(small) => Cow::Owned((*small).into()),
            Repr::Big(big) => Cow::Borrowed(big),
        }
    }

    /// Whether it is 0.
    ///
    /// ```
    /// # use lit_common::Int;
    /// let big = Int::from(u128::MAX);
    /// assert!((&big - &big).is_zero());
    /// ```
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.to_i64() == Some(0)
    }

    /// Whether it is below 0.
    ///
    /// ```
    /// # use lit_common::Int;
    /// assert!(Int::from(-1).is_negative());
    /// assert!(!Int::ZERO.is_negative());
    /// ```
    #[inline]
    pub fn is_negative(&self) -> bool {
        match &self.0 {
            Repr::Small(small) => *small < 0,
            Repr::Big(big) => big.sign() == Sign::Minus,
        }
    }

    /// The absolute value.
    ///
    /// ```
    /// # use lit_common::Int;
    /// assert_eq!(Int::from(i64::MIN).abs().to_string(), "9223372036854775808");
    /// ```
    #[must_use]
    pub fn abs(&self) -> Self {
        if self.is_negative() { -self } else { self.clone() }
    }

    /// How many bits the absolute value has.
    ///
    /// ```
    /// # use lit_common::Int;
    /// assert_eq!([0, 255, -256].map(|n| Int::from(n).bits()), [0, 8, 9]);
    /// ```
    pub fn bits(&self) -> u64 {
        match &self.0 {
            Repr::Small(small) => (i64::BITS - small.unsigned_abs().leading_zeros()).into(),
            Repr::Big(big) => big.bits(),
        }
    }

    /// The value raised to `exponent`.
    ///
    /// No [`Limit`](crate::Limit) applies. The result has up to `bits() * exponent` bits, so check
    /// that first if either comes from input.
    ///
    /// ```
    /// # use lit_common::Int;
    /// assert_eq!(Int::from(2).pow(70).to_string(), "1180591620717411303424");
    /// ```
    #[must_use]
    pub fn pow(&self, exponent: u32) -> Self {
        if let Some(small) = self.to_i64().and_then(|base| base.checked_pow(exponent)) {
            return small.into();
        }
        // Factors of two are a shift, which makes the multiplications smaller.
        let base = self.to_bigint();
        let twos = base.trailing_zeros().unwrap_or(0);
        ((&*base >> twos).pow(exponent) << (twos * u64::from(exponent))).into()
    }
}

fn nearest(magnitude: &BigUint) -> f64 {
    if magnitude.bits() > f64::MAX_EXP as u64 {
        return f64::INFINITY;
    }
    let dropped = magnitude.bits().saturating_sub(64);
    let inexact = magnitude.trailing_zeros().is_some_and(|zeros| zeros < dropped);
    let top = (magnitude >> dropped).to_u64().unwrap_or(u64::MAX);
    nearest_binary(top, inexact, dropped as i64)
}

impl Default for Int {
    fn default() -> Self {
        Self::ZERO
    }
}

macro_rules! from_primitives {
    ($($type:ty),*) => {$(
        impl From<$type> for Int {
            #[inline]
            fn from(value: $type) -> Self {
                match value.to_i64() {
                    Some(small) => Self(Repr::Small(small)),
                    None => Self(Repr::Big(Arc::new(value.into()))),
                }
            }
        }
    )*};
}

from_primitives!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize, BigInt);

impl From<Int> for BigInt {
    fn from(value: Int) -> Self {
        match value.0 {
            Repr::Small(small) => small.into(),
            Repr::Big(big) => Arc::unwrap_or_clone(big),
        }
    }
}

macro_rules! operators {
    ($($trait:ident::$method:ident),*) => {$(
        impl $trait for &Int {
            type Output = Int;

            #[inline]
            fn $method(self, other: Self) -> Int {
                match (&self.0, &other.0) {
                    (Repr::Small(a), Repr::Small(b)) => i128::from(*a).$method(i128::from(*b)).into(),
                    _ => (&*self.to_bigint()).$method(&*other.to_bigint()).into(),
                }
            }
        }
    )*};
}

operators!(Add::add, Sub::sub, Mul::mul);

impl Neg for Int {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        match self.to_i64().and_then(i64::checked_neg) {
            Some(small) => small.into(),
            None => (-BigInt::from(self)).into(),
        }
    }
}

impl Neg for &Int {
    type Output = Int;

    fn neg(self) -> Int {
        -self.clone()
    }
}

impl Ord for Int {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match (&self.0, &other.0) {
            (Repr::Small(a), Repr::Small(b)) => a.cmp(b),
            _ => self.to_bigint().cmp(&other.to_bigint()),
        }
    }
}

impl PartialOrd for Int {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Int {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Repr::Small(small) => small.fmt(f),
            Repr::Big(_) => {
                let digits = self.to_digits(10).into_iter().flatten();
                let text: String = digits.map(|digit| char::from(b'0' + digit)).collect();
                f.pad_integral(!self.is_negative(), "", &text)
            }
        }
    }
}

impl fmt::Debug for Int {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
