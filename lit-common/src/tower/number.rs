use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};

use super::{Complex, Int, Rational};

/// A number of any kind, compared by its exact value.
///
/// `1`, `1/1`, `1.0` and `1+0i` are equal, and 2⁵³ + 1 is not equal to the double nearest it. The
/// order is total: complex numbers go by real and then imaginary part, and NaN equals itself and
/// comes last.
///
/// ```
/// use lit_common::{Complex, Int, Number};
///
/// assert_eq!(Number::Complex(Complex::new(2.0, 0.0)), Number::Int(2.into()));
/// let odd = Int::from((1_i64 << 53) + 1);
/// assert!(Number::Float(odd.to_f64()) < Number::Int(odd));
/// ```
#[derive(Clone, Debug)]
pub enum Number {
    /// An integer of any size.
    Int(Int),
    /// An exact fraction, or an exact infinity.
    Rational(Rational),
    /// A double.
    Float(f64),
    /// Two doubles.
    Complex(Complex),
}

impl Number {
    /// The same value as an integer if it is whole, and as a float if it is a complex number with no
    /// imaginary part. Any other number, such as `1/2`, is unchanged.
    ///
    /// ```
    /// # use lit_common::{Complex, Number};
    /// assert_eq!(Number::Float(3.0).narrow().to_string(), "3");
    /// assert_eq!(Number::Complex(Complex::new(0.5, 0.0)).narrow().to_string(), "0.5");
    /// ```
    #[must_use]
    pub fn narrow(self) -> Self {
        match self {
            Self::Complex(Complex { re, im: 0.0 }) => Self::Float(re).narrow(),
            Self::Float(float) => Int::from_f64(float).map_or(self, Self::Int),
            Self::Rational(ref ratio) => ratio.as_int().cloned().map_or(self, Self::Int),
            Self::Int(_) | Self::Complex(_) => self,
        }
    }

    /// The nearest double, unless there is an imaginary part.
    ///
    /// ```
    /// # use lit_common::{Complex, Number, Rational};
    /// assert_eq!(Number::from(Rational::new(1.into(), 4.into())).to_f64(), Some(0.25));
    /// assert_eq!(Number::from(Complex::new(0.0, 1.0)).to_f64(), None);
    /// ```
    pub fn to_f64(&self) -> Option<f64> {
        let Complex { re, im } = self.to_complex();
        (im == 0.0).then_some(re)
    }

    /// The nearest pair of doubles.
    ///
    /// ```
    /// # use lit_common::{Complex, Number};
    /// assert_eq!(Number::from(3).to_complex(), Complex::new(3.0, 0.0));
    /// ```
    pub fn to_complex(&self) -> Complex {
        match self {
            Self::Int(int) => Complex::new(int.to_f64(), 0.0),
            Self::Rational(ratio) => Complex::new(ratio.to_f64(), 0.0),
            Self::Float(float) => Complex::new(*float, 0.0),
            Self::Complex(complex) => *complex,
        }
    }

    /// The exact real part, unless it is NaN.
    fn exact_real_part(&self) -> Option<Rational> {
        match self {
            Self::Int(int) => Some(int.clone().into()),
            Self::Rational(ratio) => Some(ratio.clone()),
            Self::Float(re) | Self::Complex(Complex { re, .. }) => Rational::from_f64(*re),
        }
    }

    fn is_exact(&self) -> bool {
        matches!(self, Self::Int(_) | Self::Rational(_))
    }
}

fn compare_floats(a: f64, b: f64) -> Ordering {
    a.partial_cmp(&b).unwrap_or_else(|| a.is_nan().cmp(&b.is_nan()))
}

/// Compares an integer with the double that it rounds to, in time that its length does not change.
fn break_tie(int: &Int, rounded: f64) -> Ordering {
    match Int::from_f64(rounded) {
        Some(whole) => int.cmp(&whole),
        None => compare_floats(0.0, rounded),
    }
}

impl Ord for Number {
    fn cmp(&self, other: &Self) -> Ordering {
        if let (Self::Int(a), Self::Int(b)) = (self, other) {
            return a.cmp(b);
        }
        // Rounding keeps order, so only a tie needs exact arithmetic.
        let (a, b) = (self.to_complex(), other.to_complex());
        let mut order = compare_floats(a.re, b.re);
        if order.is_eq() && (self.is_exact() || other.is_exact()) {
            order = match (self, other) {
                (Self::Int(int), Self::Float(_) | Self::Complex(_)) => break_tie(int, b.re),
                (Self::Float(_) | Self::Complex(_), Self::Int(int)) => {
                    break_tie(int, a.re).reverse()
                }
                _ => self.exact_real_part().cmp(&other.exact_real_part()),
            };
        }
        order.then(compare_floats(a.im, b.im))
    }
}

impl PartialOrd for Number {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Number {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Number {}

impl Hash for Number {
    fn hash<H: Hasher>(&self, state: &mut H) {
        let bits = |part: f64| if part.is_nan() { u64::MAX } else { (part + 0.0).to_bits() };
        if let Self::Int(int) = self.clone().narrow() {
            int.hash(state);
        } else {
            let Complex { re, im } = self.to_complex();
            (bits(re), bits(im)).hash(state);
        }
    }
}

/// `7`, `1/3`, `0.1` or `1.0-2.5i`, with the shortest digits that give each double back.
impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Int(int) => int.fmt(f),
            Self::Rational(ratio) => ratio.fmt(f),
            Self::Float(float) => write!(f, "{float:?}"),
            Self::Complex(Complex { re, im }) if im.is_nan() => write!(f, "{re:?}+NaNi"),
            Self::Complex(Complex { re, im }) => write!(f, "{re:?}{im:+?}i"),
        }
    }
}

macro_rules! from_kinds {
    ($($type:ty => $kind:ident),*) => {$(
        impl From<$type> for Number {
            #[inline]
            fn from(value: $type) -> Self {
                Self::$kind(value.into())
            }
        }
    )*};
}

from_kinds!(Int => Int, i32 => Int, i64 => Int, Rational => Rational, f64 => Float, Complex => Complex);
