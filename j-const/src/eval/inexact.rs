//! Words as floats, real or complex.
//!
//! The order of the operations decides the last bits, and is the one that gives J's own results.

use alloc::vec::Vec;
use core::f64::consts::{E, PI, TAU};
use core::iter::successors;

use lit_common::kit::number::float;

use crate::syntax::{CFloat, Digits, Form, Operator, Term, digit_values};
use crate::{Complex, Edition, Error, ErrorKind, Int};

const ZERO: Complex = Complex::new(0.0, 0.0);
const ONE: Complex = Complex::new(1.0, 0.0);

/// The value of a word, or of a part of one, in a list of floats.
pub(crate) fn value(term: &Term<'_>, edition: Edition) -> Result<Complex, Error> {
    Ok(match &term.form {
        Form::Infinity { negative } => signed(f64::INFINITY.into(), *negative),
        Form::Indeterminate => f64::NAN.into(),
        Form::Decimal { digits, exponent } => {
            let fraction = digits.fraction.unwrap_or_default();
            let magnitude = float::nearest(digits.whole, fraction, exponent.unwrap_or(0));
            signed(magnitude.into(), digits.negative)
        }
        Form::C { negative, magnitude } => signed(c_float(*magnitude).into(), *negative),
        Form::Extended(_) => {
            let message =
                "an extended integer cannot stand among floating, complex or based numbers";
            let error = Error::new(ErrorKind::Number, message).at(term.span.clone());
            return Err(
                error.with_hint("leave out the `x`, or write only integers and `r` fractions")
            );
        }
        Form::Pair(operator, parts) => pair(*operator, parts, edition)?,
        Form::Based { base, digits } => {
            let base = value(base, edition)?;
            let sum = based(base, *digits, edition);
            if sum.is_nan() && !base.is_nan() && digits.fraction.is_none() {
                let message = "in this base, the digits add infinities of opposite signs";
                return Err(Error::new(ErrorKind::Number, message).at(term.span.clone()));
            }
            sum
        }
    })
}

fn c_float(magnitude: CFloat<'_>) -> f64 {
    let (digits, exponent) = match magnitude {
        CFloat::Infinity => return f64::INFINITY,
        CFloat::NotANumber => return f64::NAN,
        CFloat::Hexadecimal { digits, exponent } => (digits, exponent),
    };
    let places = digits.fraction.unwrap_or_default();
    let mut exponent = exponent.saturating_sub(4 * places.len() as i64);
    let (mut bits, mut is_inexact) = (0_u64, false);
    for digit in digit_values(digits.whole).chain(digit_values(places)) {
        if bits.leading_zeros() >= 4 {
            bits = bits << 4 | u64::from(digit);
        } else {
            (is_inexact, exponent) = (is_inexact || digit != 0, exponent.saturating_add(4));
        }
    }
    float::nearest_binary(bits, is_inexact, exponent)
}

fn signed(magnitude: Complex, negative: bool) -> Complex {
    if negative { Complex::new(-magnitude.re, 0.0 - magnitude.im) } else { magnitude }
}

fn pair(
    operator: Operator,
    [left, right]: &[Term<'_>; 2],
    edition: Edition,
) -> Result<Complex, Error> {
    let (x, y) = (value(left, edition)?, value(right, edition)?);
    let refuse =
        |part: &Term<'_>, message| Error::new(ErrorKind::Number, message).at(part.span.clone());
    Ok(match operator {
        Operator::Ratio => {
            let is_special =
                |part: &&Term<'_>| matches!(part.form, Form::Infinity { .. } | Form::Indeterminate);
            if let Some(part) = [left, right].into_iter().find(is_special) {
                return Err(refuse(
                    part,
                    "a floating quotient cannot have `_`, `__` or `_.` in it",
                ));
            }
            // Edition 8 ignores the sign of a zero divisor, and of a zero over one.
            match edition {
                Edition::J8 if y.re == 0.0 => divide(x.re + 0.0, 0.0).into(),
                _ => divide(x.re, y.re).into(),
            }
        }
        Operator::Imaginary => Complex::new(x.re, y.re),
        Operator::Degrees | Operator::Radians if x.re.is_nan() => {
            return Err(refuse(left, "the length of a polar number cannot be `_.`"));
        }
        Operator::Degrees | Operator::Radians if x.re < 0.0 => {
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

/// J's quotient, in which zero over zero is a zero.
fn divide(above: f64, below: f64) -> f64 {
    if above == 0.0 && below == 0.0 { above * below } else { above / below }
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

fn based(base: Complex, digits: Digits<'_>, edition: Edition) -> Complex {
    let sum = || weighted(base, digits.whole).sum();
    let (whole, fraction) = match (digits.fraction, in_whole_base(base, digits.whole)) {
        (Some(places), _) => (sum(), fraction(base + 0.0, places)),
        (None, Some(integer)) => ((integer as f64).into(), ZERO),
        (None, None) => match sum() {
            sum if edition == Edition::J9 && whole(base).and(whole(sum)).is_some() => {
                (sum_in_lanes(base, digits.whole), ZERO)
            }
            sum => (sum, ZERO),
        },
    };
    signed(whole + fraction, digits.negative)
}

/// The value of `digits`, if `base` is whole and every weight and partial sum fits 64 bits.
pub(super) fn in_whole_base(base: Complex, digits: &str) -> Option<i64> {
    let (base, mut weight) = (whole(base)?, Some(1_i64));
    digit_values(digits).try_rfold(0_i64, |sum, digit| {
        let term = weight?.checked_mul(digit.into())?;
        weight = weight?.checked_mul(base);
        sum.checked_add(term)
    })
}

/// Each digit times its weight, as J's `#.` takes them.
fn weighted(base: Complex, digits: &str) -> impl Iterator<Item = Complex> {
    let weights: Vec<_> =
        successors(Some(ONE), |&weight| Some(multiply(weight, base))).take(digits.len()).collect();
    let pairs = digit_values(digits).zip(weights.into_iter().rev());
    pairs.map(|(digit, weight)| multiply(weight, f64::from(digit).into()))
}

/// Edition 9 gets a long integer from four running sums, as vector instructions keep them.
fn sum_in_lanes(base: Complex, digits: &str) -> Complex {
    let mut sums = [ZERO; 4];
    for (index, term) in weighted(base, digits).enumerate() {
        sums[index % 4] += term;
    }
    (sums[0] + sums[2]) + (sums[1] + sums[3])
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
