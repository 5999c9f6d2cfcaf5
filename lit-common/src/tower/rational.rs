use core::cmp::Ordering;
use core::fmt;
use core::ops::Neg;

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::float::FloatCore;
use num_traits::{ToPrimitive, Zero};

use super::Int;
use crate::kit::number::float::nearest_binary;

/// An exact fraction in lowest terms, or one of J's two infinities, `1/0` and `-1/0`.
///
/// ```
/// use lit_common::Rational;
///
/// let third = Rational::new(2.into(), (-6).into());
/// assert_eq!(third.to_string(), "-1/3");
/// assert_eq!(third.to_f64(), -1.0 / 3.0);
/// assert_eq!(Rational::new(5.into(), 0.into()), Rational::INFINITY);
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Rational {
    numerator: Int,
    denominator: Int,
}

impl Rational {
    /// `1/0`, which is greater than every other rational. Negate it for `-1/0`.
    ///
    /// ```
    /// # use lit_common::{Int, Rational};
    /// assert!(Rational::INFINITY > Int::from(10).pow(400).into());
    /// ```
    pub const INFINITY: Self = Self { numerator: Int::ONE, denominator: Int::ZERO };

    /// Reduces a fraction. Over zero it is a signed infinity, and `0/0` is 0, as in J.
    ///
    /// This takes time quadratic in the digits of the shorter of the two integers.
    ///
    /// ```
    /// # use lit_common::Rational;
    /// assert_eq!(Rational::new(6.into(), (-4).into()).to_string(), "-3/2");
    /// assert_eq!(Rational::new(0.into(), 0.into()).to_string(), "0/1");
    /// ```
    pub fn new(numerator: Int, denominator: Int) -> Self {
        if numerator.is_zero() {
            return numerator.into();
        }
        if denominator.is_negative() {
            return Self::new(-numerator, -denominator);
        }
        if let (Some(above), Some(below)) = (numerator.to_i64(), denominator.to_i64()) {
            let divisor = i128::from(above.unsigned_abs().gcd(&below.unsigned_abs()));
            let reduce = |half: i64| Int::from(i128::from(half) / divisor);
            return Self { numerator: reduce(above), denominator: reduce(below) };
        }
        let (above, below) = (numerator.to_bigint(), denominator.to_bigint());
        let divisor = BigInt::from(gcd(above.magnitude(), below.magnitude()));
        Self { numerator: (&*above / &divisor).into(), denominator: (&*below / &divisor).into() }
    }

    /// The exact value of a double, unless it is NaN.
    ///
    /// ```
    /// let tenth = lit_common::Rational::from_f64(0.1).unwrap();
    /// assert_eq!(tenth.to_string(), "3602879701896397/36028797018963968");
    /// ```
    pub fn from_f64(value: f64) -> Option<Self> {
        if value.is_infinite() {
            return Some(if value > 0.0 { Self::INFINITY } else { -Self::INFINITY });
        }
        if let Some(whole) = Int::from_f64(value) {
            return Some(whole.into());
        }
        (!value.is_nan()).then(|| {
            let (mantissa, exponent, sign) = value.integer_decode();
            let twos = mantissa.trailing_zeros();
            Self {
                numerator: (i64::from(sign) * (mantissa >> twos) as i64).into(),
                denominator: Int::from(2).pow(u32::from(exponent.unsigned_abs()) - twos),
            }
        })
    }

    /// The numerator, which has the sign.
    ///
    /// ```
    /// let ratio = lit_common::Rational::new(6.into(), (-4).into());
    /// assert_eq!(ratio.numerator().to_i64(), Some(-3));
    /// ```
    pub fn numerator(&self) -> &Int {
        &self.numerator
    }

    /// The denominator: positive, or 0 for an infinity.
    ///
    /// ```
    /// let ratio = lit_common::Rational::new(6.into(), (-4).into());
    /// assert_eq!(ratio.denominator().to_i64(), Some(2));
    /// ```
    pub fn denominator(&self) -> &Int {
        &self.denominator
    }

    /// Whether it is `1/0` or `-1/0`.
    ///
    /// ```
    /// assert!(lit_common::Rational::new((-5).into(), 0.into()).is_infinite());
    /// ```
    pub fn is_infinite(&self) -> bool {
        self.denominator.is_zero()
    }

    /// The value, if it is a whole number.
    ///
    /// ```
    /// # use lit_common::Rational;
    /// assert_eq!(Rational::new(6.into(), 3.into()).as_int(), Some(&2.into()));
    /// assert_eq!(Rational::new(1.into(), 3.into()).as_int(), None);
    /// ```
    pub fn as_int(&self) -> Option<&Int> {
        (self.denominator == Int::ONE).then_some(&self.numerator)
    }

    /// The nearest double, ties to even.
    ///
    /// ```
    /// # use lit_common::{Int, Rational};
    /// // Neither integer fits a double, but their ratio does.
    /// let huge = Int::from(10).pow(400);
    /// assert_eq!(Rational::new(&huge + &Int::ONE, &huge + &huge).to_f64(), 0.5);
    /// ```
    pub fn to_f64(&self) -> f64 {
        let (above, below) = (&self.numerator, &self.denominator);
        if above.bits().max(below.bits()) <= f64::MANTISSA_DIGITS.into() {
            return above.to_f64() / below.to_f64();
        }
        // Scaled so that the quotient has 63 or 64 bits.
        let shift = 63 + below.bits() as i64 - above.bits() as i64;
        let dividend = above.to_bigint().magnitude() << shift.max(0);
        let divisor = below.to_bigint().magnitude() << (-shift).max(0);
        let (quotient, remainder) = dividend.div_rem(&divisor);
        let bits = quotient.to_u64().unwrap_or(u64::MAX);
        let magnitude = nearest_binary(bits, !remainder.is_zero(), -shift);
        if above.is_negative() { -magnitude } else { magnitude }
    }
}

/// num-bigint's `gcd` is quadratic in the longer number, so one division shortens that first.
fn gcd(a: &BigUint, b: &BigUint) -> BigUint {
    let (short, long) = if a < b { (a, b) } else { (b, a) };
    if short.is_zero() { long.clone() } else { (long % short).gcd(short) }
}

impl From<Int> for Rational {
    #[inline]
    fn from(whole: Int) -> Self {
        Self { numerator: whole, denominator: Int::ONE }
    }
}

impl Neg for Rational {
    type Output = Self;

    fn neg(self) -> Self {
        Self { numerator: -self.numerator, denominator: self.denominator }
    }
}

impl Ord for Rational {
    fn cmp(&self, other: &Self) -> Ordering {
        if self.denominator == other.denominator {
            return self.numerator.cmp(&other.numerator);
        }
        (&self.numerator * &other.denominator).cmp(&(&other.numerator * &self.denominator))
    }
}

impl PartialOrd for Rational {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.numerator, self.denominator)
    }
}

impl fmt::Debug for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
