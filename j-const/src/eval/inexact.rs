//! Words as floats, real or complex.
//!
//! The order of the operations decides the last bits, and is the one that gives J's own results.

use core::f64::consts::{E, PI, TAU};

use lit_common::kit::float;

use super::exact;
use crate::syntax::{Digits, Form, Operator, Term, digit_values};
use crate::{Complex, Error, ErrorKind, Int};

const ZERO: Complex = Complex::new(0.0, 0.0);
const ONE: Complex = Complex::new(1.0, 0.0);

/// The value of a word, or of a part of one, in a list of floats.
pub(crate) fn value(term: &Term<'_>) -> Result<Complex, Error> {
    Ok(match &term.form {
        Form::Infinity { negative } => signed(f64::INFINITY.into(), *negative),
        Form::Indeterminate => f64::NAN.into(),
        Form::Decimal { digits, exponent } => {
            let fraction = digits.fraction.unwrap_or_default();
            let magnitude = float::nearest(digits.whole, fraction, exponent.unwrap_or(0));
            signed(magnitude.into(), digits.negative)
        }
        Form::Extended(_) => {
            let message =
                "an extended integer cannot stand among floating, complex or based numbers";
            let error = Error::new(ErrorKind::Number, message).at(term.span.clone());
            return Err(
                error.with_hint("leave out the `x`, or write only integers and `r` fractions")
            );
        }
        Form::Pair(operator, parts) => pair(*operator, parts)?,
        Form::Based { base, digits } => based(value(base)?, *digits),
    })
}

fn signed(magnitude: Complex, negative: bool) -> Complex {
    if negative { Complex::new(-magnitude.re, 0.0 - magnitude.im) } else { magnitude }
}

fn pair(operator: Operator, [left, right]: &[Term<'_>; 2]) -> Result<Complex, Error> {
    let (x, y) = (value(left)?, value(right)?);
    let refuse =
        |part: &Term<'_>, message| Error::new(ErrorKind::Number, message).at(part.span.clone());
    Ok(match operator {
        Operator::Ratio => divide(x.re, y.re).into(),
        Operator::Imaginary => Complex::new(x.re, y.re),
        Operator::Degrees | Operator::Radians if x.re < 0.0 || x.re.is_nan() => {
            let error = refuse(left, "the length of a polar number must be 0 or more");
            return Err(error.with_hint("for the opposite direction, add half a turn to the angle"));
        }
        Operator::Degrees | Operator::Radians if !y.re.is_finite() => {
            return Err(refuse(right, "the angle of a polar number must be finite"));
        }
        Operator::Degrees => multiply(x, direction_in_degrees(y.re)),
        Operator::Radians => multiply(x, direction(y.re)),
        Operator::PowerOfPi => multiply(x, power_of_pi(y)),
        Operator::PowerOfE => multiply(x, exp(y)),
    })
}

/// J's product, in which zero times infinity is 0.
fn multiply(a: Complex, b: Complex) -> Complex {
    let times = |a: f64, b: f64| if a == 0.0 || b == 0.0 { 0.0 } else { a * b };
    Complex::new(times(a.re, b.re) - times(a.im, b.im), times(a.re, b.im) + times(a.im, b.re))
}

/// J's quotient, in which zero over zero is 0.
fn divide(above: f64, below: f64) -> f64 {
    if above == 0.0 && below == 0.0 { 0.0 } else { above / below }
}

fn direction(radians: f64) -> Complex {
    let turned = radians % TAU;
    let (sine, cosine) = libm::sincos(if turned < 0.0 { turned + TAU } else { turned });
    Complex::new(cosine, sine)
}

/// Along an axis, the other part is exactly zero.
fn direction_in_degrees(degrees: f64) -> Complex {
    match degrees % 360.0 {
        0.0 => ONE,
        90.0 | -270.0 => Complex::new(0.0, 1.0),
        180.0 | -180.0 => Complex::new(-1.0, 0.0),
        270.0 | -90.0 => Complex::new(0.0, -1.0),
        _ => direction(degrees * (PI / 180.0)),
    }
}

fn exp(z: Complex) -> Complex {
    // `libm::exp(1.0)` is one bit above the nearest double.
    let length = if z.re == 1.0 { E } else { libm::exp(z.re) };
    let (sine, cosine) = libm::sincos(z.im);
    multiply(length.into(), Complex::new(cosine, sine))
}

/// A whole power is a product of squares, which keeps `1p1` exactly π.
fn power_of_pi(exponent: Complex) -> Complex {
    match whole(exponent) {
        Some(count @ 0..) => power(PI.into(), count.unsigned_abs()),
        Some(count) => power(PI.recip().into(), count.unsigned_abs()),
        None => exp(exponent * libm::log(PI)),
    }
}

fn power(mut base: Complex, mut count: u64) -> Complex {
    let mut product = ONE;
    while count > 0 {
        if count & 1 == 1 {
            product = multiply(product, base);
        }
        (base, count) = (multiply(base, base), count >> 1);
    }
    product
}

/// The integer that `z` is, if it fits 64 bits.
pub(super) fn whole(z: Complex) -> Option<i64> {
    Int::from_f64(z.re).filter(|_| z.im == 0.0)?.to_i64()
}

fn based(base: Complex, digits: Digits<'_>) -> Complex {
    let unsigned = Digits { negative: false, ..digits };
    let exact = whole(base).and_then(|base| exact::whole_part(unsigned, base));
    let whole =
        exact.map_or_else(|| horner(base, digit_values(digits.whole)), |n| (n as f64).into());
    let fraction = digits.fraction.map_or(ZERO, |places| fraction(base, places));
    signed(whole + fraction, digits.negative)
}

fn horner(base: Complex, digits: impl Iterator<Item = u32>) -> Complex {
    digits.fold(ZERO, |sum, digit| multiply(sum, base) + f64::from(digit))
}

/// The value of the digits after a point.
fn fraction(base: Complex, places: &str) -> Complex {
    let over = |above: Complex, below: Complex| match below.im {
        0.0 => Complex::new(divide(above.re, below.re), divide(above.im, below.re)),
        _ => above / below,
    };
    let (above, below) = (horner(base, digit_values(places)), power(base, places.len() as u64));
    if above.norm_sqr().is_finite() && below.norm_sqr().is_normal() {
        return over(above, below);
    }
    // With so many places the one division would overflow, so there is one for each.
    digit_values(places).rfold(ZERO, |sum, digit| over(sum + f64::from(digit), base))
}
