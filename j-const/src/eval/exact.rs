//! Words as exact numbers.

use alloc::vec::Vec;

use lit_common::kit::limits::Limits;

use super::{floats_fit_integers, inexact, is_bit};
use crate::syntax::{Digits, Form, Operator, Term, digit_values};
use crate::{Data, Edition, Error, ErrorKind, Extended, Int, Limit, Rational};

/// The decimal digits before the point as an integer, if they fit 64 bits.
pub(crate) fn integer(digits: Digits<'_>) -> Option<i64> {
    let sign = if digits.negative { -1 } else { 1 };
    digit_values(digits.whole)
        .try_fold(0_i64, |sum, digit| sum.checked_mul(10)?.checked_add(sign * i64::from(digit)))
}

/// A field as an integer, if it is digits with at most a point and zeros after them.
pub(crate) fn whole_field(term: &Term<'_>) -> Option<i64> {
    let Form::Decimal { digits, exponent: None } = term.form else { return None };
    integer(digits).filter(|_| digits.fraction.unwrap_or_default().bytes().all(|b| b == b'0'))
}

/// A based word as an integer, if its base is whole, it has no point, and it fits 64 bits.
pub(crate) fn based(term: &Term<'_>, edition: Edition) -> Option<i64> {
    let Form::Based { base, digits: digits @ Digits { fraction: None, .. } } = &term.form else {
        return None;
    };
    let base = inexact::value(base, edition).ok().filter(|&base| inexact::whole(base).is_some())?;
    let Some(magnitude) = inexact::in_whole_base(base, digits.whole) else {
        // With too many digits, leading zeros counted, it passes through a double.
        let float = inexact::value(term, edition).ok()?.re;
        return floats_fit_integers(&[float], edition).then_some(float as i64);
    };
    if digits.negative { magnitude.checked_neg() } else { Some(magnitude) }
}

/// A [`based`] word that leaves its list exact. One that is worth 0 or 1 does not.
pub(crate) fn based_in_list(term: &Term<'_>, edition: Edition) -> Option<i64> {
    based(term, edition).filter(|&integer| !is_bit(integer))
}

/// The value of a word in a list of rationals or of extended integers.
pub(crate) fn rational(
    term: &Term<'_>,
    edition: Edition,
    limits: &Limits,
) -> Result<Rational, Error> {
    let Form::Pair(Operator::Ratio, halves) = &term.form else { return half(term) };
    let [above, below] = &**halves;
    if let (Some(above), Some(below)) = (above.as_integer(), below.as_integer()) {
        let shorter = above.count().min(below.count());
        limits
            .check(Limit::RationalDigits, shorter)
            .map_err(|error| error.at(term.span.clone()))?;
    }
    let has_minus = below.as_integer().is_some_and(|digits| digits.negative);
    let (above, below) = (half(above)?, half(below)?);
    if above.is_infinite() && below.is_infinite() {
        let error = Error::new(ErrorKind::Number, "infinity over infinity has no exact value");
        return Err(error.at(term.span.clone()));
    }
    if above.is_infinite() {
        // Edition 9 heeds the sign of `_0` here.
        let is_negated = has_minus && (edition == Edition::J9 || !below.numerator().is_zero());
        return Ok(if is_negated { -above } else { above });
    }
    if below.is_infinite() {
        return Ok(Int::ZERO.into());
    }
    Ok(Rational::new(above.numerator().clone(), below.numerator().clone()))
}

/// An integer of any size, or an infinity.
fn half(term: &Term<'_>) -> Result<Rational, Error> {
    let (negative, magnitude) = match (&term.form, term.as_integer()) {
        (&Form::Infinity { negative }, _) => (negative, Some(Rational::INFINITY)),
        (&Form::Extended(digits), _) | (_, Some(digits)) => {
            (digits.negative, Int::from_ascii(digits.whole, 10).map(Rational::from))
        }
        _ => (false, None),
    };
    let magnitude = magnitude.ok_or_else(|| {
        let message = "among exact numbers, this one must be an integer or a fraction";
        let error = Error::new(ErrorKind::Number, message).at(term.span.clone());
        match term.form {
            Form::Decimal { exponent: Some(_), .. } => {
                error.with_hint("with `e` for `E`, the list is read as floats")
            }
            _ => error,
        }
    })?;
    Ok(if negative { -magnitude } else { magnitude })
}

/// Extended integers, unless an infinity is among them; edition 8 then narrows those too.
pub(crate) fn extended_if_finite(atoms: Vec<Rational>) -> Data {
    let finite = atoms.iter().map(|atom| atom.as_int().cloned().map(Extended::Finite));
    finite.collect::<Option<_>>().map_or(Data::Rational(atoms), Data::Extended)
}
