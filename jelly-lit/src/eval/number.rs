//! Numbers, with the arithmetic of Python, to which the interpreter hands them.

use alloc::borrow::Cow;

use lit_common::kit::limits::Limits;
use lit_common::kit::number::float;

use super::power::{FloatPower, nearest_power_of_ten, scale_exactly};
use crate::code::Code;
use crate::syntax::{Lexeme, Real};
use crate::{Complex, Error, ErrorKind, Int, Limit, Value};

/// A real number.
pub(crate) enum Scalar {
    Int(Int),
    Float(f64),
}

impl Scalar {
    fn to_f64(&self) -> Result<f64, Error> {
        match self {
            Self::Float(float) => Ok(*float),
            Self::Int(int) => Some(int.to_f64())
                .filter(|float| float.is_finite())
                .ok_or_else(|| out_of_range("this needs an integer that is too large for a float")),
        }
    }
}

impl From<Scalar> for Value {
    fn from(scalar: Scalar) -> Self {
        match scalar {
            Scalar::Int(int) => Self::Int(int),
            Scalar::Float(float) => Self::Float(float),
        }
    }
}

/// An omitted real part is 0, and an omitted imaginary part 1.
pub(super) fn complex(
    code: &mut Code<'_>,
    re: Option<Real<'_>>,
    im: Option<Real<'_>>,
) -> Result<Complex, Error> {
    let mut part =
        |part: Real<'_>| real(code, part)?.to_f64().map_err(|error| error.at(part.lexeme().span()));
    let value = Complex::new(re.map_or(Ok(0.0), &mut part)?, im.map_or(Ok(1.0), &mut part)?);
    match im {
        Some(im) if !value.im.is_finite() => {
            Err(out_of_range("an imaginary part must be finite").at(im.lexeme().span()))
        }
        // Adding zero clears the sign of a zero, as the interpreter's own sum does.
        _ => Ok(Complex::new(value.re + 0.0, value.im + 0.0)),
    }
}

/// `aȷb` is `a * 10 ** b`. An omitted multiplier is 1, and an omitted exponent 3.
pub(crate) fn real(code: &mut Code<'_>, real: Real<'_>) -> Result<Scalar, Error> {
    let (multiplier, exponent, whole) = match real {
        Real::Decimal(lexeme) => return decimal(lexeme, code.limits()),
        Real::Scientific { multiplier, exponent, whole } => (multiplier, exponent, whole),
    };
    let or_default = |part: Option<Lexeme<'_>>, default: u8| {
        part.map_or(Ok(Scalar::Int(default.into())), |part| decimal(part, code.limits()))
    };
    let product = match (or_default(multiplier, 1)?, or_default(exponent, 3)?) {
        (Scalar::Int(multiplier), Scalar::Int(exponent)) if !exponent.is_negative() => {
            scale_exactly(&mut code.input, &multiplier, &exponent, whole).map(Scalar::Int)
        }
        (multiplier, exponent) => power_of_ten(&exponent)
            .and_then(|power| Ok(Scalar::Float(multiplier.to_f64()? * power))),
    };
    product.map_err(|error| error.at(whole.span()))
}

fn power_of_ten(exponent: &Scalar) -> Result<f64, Error> {
    let float = exponent.to_f64()?;
    let power = match exponent {
        Scalar::Int(_) => nearest_power_of_ten(float as i32),
        Scalar::Float(_) => FloatPower::of_ten(float).value,
    };
    if power.is_infinite() && float.is_finite() {
        return Err(out_of_range("this power of ten is too large for a float"));
    }
    Ok(power)
}

/// `-` alone is −1. Nothing before a point is 0, and nothing after it is 5.
fn decimal(lexeme: Lexeme<'_>, limits: &Limits) -> Result<Scalar, Error> {
    let text = without_dropped(lexeme.text);
    let unsigned = text.strip_prefix('-').unwrap_or(&text);
    let is_negative = unsigned.len() < text.len();
    let halves = unsigned.split_once('.');
    let count = unsigned.len() - usize::from(halves.is_some());
    limits.check(Limit::Digits, count).map_err(|error| error.at(lexeme.span()))?;
    if let Some((whole, fraction)) = halves {
        let magnitude = float::nearest(whole, if fraction.is_empty() { "5" } else { fraction }, 0);
        return Ok(Scalar::Float(if is_negative { -magnitude } else { magnitude }));
    }
    if unsigned.starts_with('0') && unsigned.bytes().any(|digit| digit != b'0') {
        let error = Error::new(ErrorKind::Number, "an integer cannot have a leading zero");
        return Err(error.with_hint("leave it out").at(lexeme.span()));
    }
    let magnitude = Int::from_ascii(unsigned, 10).unwrap_or(Int::ONE);
    Ok(Scalar::Int(if is_negative { -magnitude } else { magnitude }))
}

pub(crate) fn without_dropped(decimal: &str) -> Cow<'_, str> {
    if decimal.bytes().all(|byte| byte.is_ascii_graphic()) {
        Cow::Borrowed(decimal)
    } else {
        decimal.chars().filter(char::is_ascii_graphic).collect()
    }
}

#[cold]
fn out_of_range(message: &'static str) -> Error {
    Error::new(ErrorKind::OutOfRange, message)
}
