//! Equality: by type and value, by value alone, and within J's tolerance.

use crate::{Atom, Complex, Data, Number, Type, Value};

/// J's comparison tolerance, 2⁻⁴⁴.
const TOLERANCE: f64 = 1.0 / (1_u64 << 44) as f64;

impl Value {
    /// Whether the shapes are the same and the atoms equal within J's tolerance, as `-:` tells.
    ///
    /// Where one side is floating or complex, two atoms are equal if they differ by at most 2⁻⁴⁴ of
    /// the larger. Other types compare exactly. Nothing but 0 equals 0, and NaN equals nothing.
    ///
    /// ```
    /// use j_const::parse;
    ///
    /// assert!(parse("1r3")?.tolerant_eq(&parse("1.1r3.3")?));
    /// assert!(!parse("9007199254740993")?.tolerant_eq(&parse("9007199254740992x")?));
    /// # Ok::<(), j_const::Error>(())
    /// ```
    pub fn tolerant_eq(&self, other: &Self) -> bool {
        let is_exact = self.datatype().max(other.datatype()) < Type::Floating;
        let equal = |(a, b): (&dyn Atom, &dyn Atom)| {
            let (a, b) = (a.to_number(), b.to_number());
            if is_exact { a == b } else { is_near(a.to_complex(), b.to_complex()) }
        };
        self.shape() == other.shape() && self.atoms().zip(other.atoms()).all(equal)
    }
}

fn is_near(a: Complex, b: Complex) -> bool {
    let length = |z: Complex| libm::hypot(z.re, z.im);
    // Scaled before it is measured, since a finite number can have an infinite length.
    let reach = length(a * TOLERANCE).max(length(b * TOLERANCE));
    a == b || (a.is_finite() && b.is_finite() && length(a - b) <= reach)
}

impl PartialEq for Data {
    fn eq(&self, other: &Self) -> bool {
        let same = |a: f64, b: f64| a == b || (a.is_nan() && b.is_nan());
        self.len() == other.len()
            && match (self, other) {
                (Self::Boolean(a), Self::Boolean(b)) => a == b,
                (Self::Integer(a), Self::Integer(b)) => a == b,
                (Self::Extended(a), Self::Extended(b)) => a == b,
                (Self::Rational(a), Self::Rational(b)) => a == b,
                (Self::Floating(a), Self::Floating(b)) => {
                    a.iter().zip(b).all(|(&a, &b)| same(a, b))
                }
                (Self::Complex(a), Self::Complex(b)) => {
                    a.iter().zip(b).all(|(a, b)| same(a.re, b.re) && same(a.im, b.im))
                }
                _ => false,
            }
    }
}

impl Eq for Data {}

/// By exact value, whatever the types.
impl PartialEq for dyn Atom {
    fn eq(&self, other: &Self) -> bool {
        self.to_number() == other.to_number()
    }
}

/// `value == 1` goes by exact value, since J makes that atom boolean and `2` an integer.
macro_rules! equals_numbers {
    ($($type:ty as $wide:ty),*) => {$(
        impl PartialEq<$type> for dyn Atom {
            fn eq(&self, other: &$type) -> bool {
                self.to_number() == Number::from(<$wide>::from(*other))
            }
        }

        impl PartialEq<$type> for Value {
            fn eq(&self, other: &$type) -> bool {
                self.as_atom().is_some_and(|atom| atom == other)
            }
        }
    )*};
}

equals_numbers!(bool as i64, i32 as i64, i64 as i64, f64 as f64);
