//! Numbers, from JSON's text.

use lit_common::kit::limits::Limits;
use lit_common::kit::message::excerpt;
use lit_common::kit::number::{digits, float};
use lit_common::kit::write::{Emit, Written};
use lit_common::{Error, ErrorKind, Int, Limit};

/// Gives `writer` a well-formed number. `-0` is a float, since no integer keeps its sign.
pub(super) fn emit(text: &str, limits: &Limits, writer: &mut dyn Emit) -> Written {
    if text.len() > limits.max(Limit::Digits) {
        limits.check(Limit::Digits, text.bytes().filter(u8::is_ascii_digit).count())?;
    }
    let unsigned = sign(text).1;
    if digits::count(unsigned.as_bytes()) == unsigned.len() && text != "-0" {
        return writer.digits(text);
    }
    match text.parse::<f64>() {
        Ok(float) if float.is_normal() && text.len() < LONG => writer.float(float),
        _ => writer.float(float(text).unwrap_or(Ok(f64::NAN))?),
    }
}

/// `core` misreads a long exponent that as many zeros cancel, which no shorter text can have.
const LONG: usize = 1000;

/// The value of an optional `-` and digits.
pub(super) fn integer(text: &str) -> Option<Int> {
    let (is_negative, digits) = sign(text);
    Int::from_ascii(digits, 10).map(|magnitude| if is_negative { -magnitude } else { magnitude })
}

/// The double nearest a decimal, or `None` if the text is not one.
pub(super) fn float(text: &str) -> Option<Result<f64, Error>> {
    let (is_negative, unsigned) = sign(text);
    let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let (is_small, power) = exponent.strip_prefix('+').map_or(sign(exponent), |rest| (false, rest));
    let are_digits =
        [whole, fraction, power].iter().all(|p| digits::count(p.as_bytes()) == p.len());
    if !are_digits || power.is_empty() || whole.len() + fraction.len() == 0 {
        return None;
    }
    let power = float::exponent(power);
    let magnitude = float::nearest(whole, fraction, if is_small { -power } else { power });
    let is_lost = magnitude == 0.0 && mantissa.contains(|c| !matches!(c, '0' | '.'));
    Some(if magnitude.is_infinite() || is_lost {
        let message = format!("{} is beyond the range of a double", excerpt(text));
        Err(Error::new(ErrorKind::OutOfRange, message))
    } else {
        Ok(if is_negative { -magnitude } else { magnitude })
    })
}

pub(super) fn non_finite(name: &str) -> Option<f64> {
    match name {
        "inf" => Some(f64::INFINITY),
        "-inf" => Some(f64::NEG_INFINITY),
        "nan" => Some(f64::NAN),
        _ => None,
    }
}

fn sign(text: &str) -> (bool, &str) {
    text.strip_prefix('-').map_or((false, text), |rest| (true, rest))
}
