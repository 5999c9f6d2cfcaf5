//! Operators on numbers.

use super::Meter;
use crate::syntax::Arithmetic;
use crate::value::decimal_digits;
use crate::{Complex, Error, ErrorKind, Int, Limit, Value};

/// `-value`, if it is a number. `-0.0` is 0.
pub(crate) fn negate(value: &Value) -> Option<Value> {
    match value {
        Value::Int(int) => Some(Value::Int(-int)),
        Value::Float(float) => Some(Value::Float(0.0 - float)),
        Value::Complex(z) => Some(Value::Complex(Complex::new(0.0 - z.re, -z.im))),
        _ => None,
    }
}

/// `+`, `-` and `*` on integers are exact. All else is in doubles.
pub(super) fn apply(
    operator: Arithmetic,
    left: &Value,
    right: &Value,
    meter: &mut Meter,
) -> Result<Value, Error> {
    let (Value::Int(a), Value::Int(b)) = (left, right) else {
        return in_doubles(operator, left, right, meter);
    };
    let int = match operator {
        Arithmetic::Add => reserve(a.bits().max(b.bits()), meter).map(|()| a + b),
        Arithmetic::Subtract => reserve(a.bits().max(b.bits()), meter).map(|()| a - b),
        Arithmetic::Multiply => product(a, b, meter),
        _ => return in_doubles(operator, left, right, meter),
    }?;
    meter.limits().check(Limit::Digits, decimal_digits(int.bits()))?;
    Ok(Value::Int(int))
}

fn product(a: &Int, b: &Int, meter: &mut Meter) -> Result<Int, Error> {
    let bits = (a.bits() + b.bits()).saturating_sub(1);
    meter.limits().check(Limit::Digits, decimal_digits(bits))?;
    reserve(bits, meter)?;
    meter.multiply(a, b)?;
    Ok(a * b)
}

/// Charges for an integer of about so many bits. One that fits a word takes no memory.
pub(super) fn reserve(bits: u64, meter: &mut Meter) -> Result<(), Error> {
    const HEADER: usize = 64;
    if bits < 63 { Ok(()) } else { meter.allocate(HEADER + (bits / 8) as usize) }
}

fn in_doubles(
    operator: Arithmetic,
    left: &Value,
    right: &Value,
    meter: &mut Meter,
) -> Result<Value, Error> {
    /// A remainder is found bit by bit, and a power by a series.
    const SLOW_STEPS: usize = 8;
    if matches!(operator, Arithmetic::Remainder | Arithmetic::Power) {
        meter.step(SLOW_STEPS)?;
    }
    inexact(operator, left, right)
}

/// The operation in doubles.
pub(crate) fn inexact(operator: Arithmetic, left: &Value, right: &Value) -> Result<Value, Error> {
    let (a, b) = (to_complex(left)?, to_complex(right)?);
    if a.im == 0.0 && b.im == 0.0 {
        return Ok(Value::Float(real(operator, a.re, b.re)));
    }
    // A real factor scales each part alone, so that an infinite part does not spoil the other.
    Ok(Value::from(match operator {
        Arithmetic::Add => a + b,
        Arithmetic::Subtract => a - b,
        Arithmetic::Multiply if a.im == 0.0 => b * a.re,
        Arithmetic::Multiply if b.im == 0.0 => a * b.re,
        Arithmetic::Multiply => a * b,
        Arithmetic::Divide if b.im == 0.0 => a / b.re,
        Arithmetic::Divide => quotient(a, b),
        Arithmetic::Power => complex_power(a, b),
        Arithmetic::Remainder | Arithmetic::FloorDivide => {
            return Err(if a.im == 0.0 { right } else { left }.type_error("a real number"));
        }
    }))
}

fn to_complex(value: &Value) -> Result<Complex, Error> {
    let complex = value.as_number().ok_or_else(|| value.type_error("a number"))?.to_complex();
    if matches!(value, Value::Int(_)) && complex.re.is_infinite() {
        let message = "this operation is in doubles, and an integer is too large for one";
        return Err(Error::new(ErrorKind::OutOfRange, message));
    }
    Ok(complex)
}

fn real(operator: Arithmetic, a: f64, b: f64) -> f64 {
    match operator {
        Arithmetic::Add => a + b,
        Arithmetic::Subtract => a - b,
        Arithmetic::Multiply => a * b,
        Arithmetic::Divide => a / b,
        Arithmetic::Remainder => a % b,
        Arithmetic::FloorDivide => libm::floor(a / b),
        Arithmetic::Power => libm::pow(a, b),
    }
}

/// Scales the divisor first, so that its squared length neither overflows nor vanishes.
fn quotient(a: Complex, b: Complex) -> Complex {
    let scale = libm::scalbn(1.0, libm::ilogb(b.re.abs().max(b.im.abs())));
    a / (b / scale) / scale
}

/// A whole exponent is taken by multiplying, so that `1i^2` is exactly -1.
fn complex_power(base: Complex, exponent: Complex) -> Complex {
    let whole = exponent.re as i16;
    if exponent == Complex::from(f64::from(whole)) {
        return base.powi(whole.into());
    }
    if base == Complex::ZERO && exponent.re > 0.0 {
        return Complex::ZERO;
    }
    let log = Complex::new(libm::log(libm::hypot(base.re, base.im)), libm::atan2(base.im, base.re));
    let Complex { re, im } = log * exponent;
    Complex::new(libm::cos(im), libm::sin(im)) * libm::exp(re)
}
