//! The numeric tower: integer, rational, float, complex.

#[cfg(feature = "arbitrary")]
mod arbitrary;
mod int;
mod number;
mod radix;
mod rational;
#[cfg(feature = "serde")]
mod serialize;

pub use int::Int;
pub use num_bigint::BigInt;
pub use number::Number;
pub use rational::Rational;

/// A complex number of two doubles.
///
/// ```
/// use lit_common::{Complex, Number};
///
/// assert_eq!(Number::from(Complex::new(1.0, -2.5)).to_string(), "1.0-2.5i");
/// ```
pub type Complex = num_complex::Complex<f64>;
