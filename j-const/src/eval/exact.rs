//! Words as exact numbers.

use alloc::vec::Vec;

use lit_common::kit::Limits;

use super::inexact;
use crate::syntax::{Digits, Form, Operator, Term, digit_values};
use crate::{Data, Error, ErrorKind, Extended, Int, Limit, Rational};

/// The decimal digits before the point as an integer, if they fit 64 bits.
pub(crate) fn integer(digits: Digits<'_>) -> Option<i64> {
    whole_part(digits, 10)?.try_into().ok()
}

/// A based word as an integer, if its base is whole, it has no point, and it fits 64 bits.
pub(crate) fn based(term: &Term<'_>) -> Option<i64> {
    let Form::Based { base, digits: digits @ Digits { fraction: None, .. } } = &term.form else {
        return None;
    };
    let base = inexact::whole(inexact::value(base).ok()?)?;
    whole_part(*digits, base)?.try_into().ok()
}

/// The signed value of the digits before the point, if it fits 128 bits.
pub(super) fn whole_part(digits: Digits<'_>, base: i64) -> Option<i128> {
    let magnitude = digit_values(digits.whole)
        .try_fold(0_i128, |sum, digit| sum.checked_mul(base.into())?.checked_add(digit.into()))?;
    if digits.negative { magnitude.checked_neg() } else { Some(magnitude) }
}

/// The value of a word in a list of rationals or of extended integers.
pub(crate) fn rational(term: &Term<'_>, limits: &Limits) -> Result<Rational, Error> {
    let Form::Pair(Operator::Ratio, halves) = &term.form else { return half(term) };
    let [above, below] = &**halves;
    if let (Some(above), Some(below)) = (above.as_integer(), below.as_integer()) {
        let shorter = above.count().min(below.count());
        limits
            .check(Limit::RationalDigits, shorter)
            .map_err(|error| error.at(term.span.clone()))?;
    }
    let (above, below) = (half(above)?, half(below)?);
    if above.is_infinite() && below.is_infinite() {
        let error = Error::new(ErrorKind::Number, "infinity over infinity has no exact value");
        return Err(error.at(term.span.clone()));
    }
    if above.is_infinite() {
        return Ok(if below.numerator().is_negative() { -above } else { above });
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
        Error::new(ErrorKind::Number, "this number is not exact").at(term.span.clone())
    })?;
    Ok(if negative { -magnitude } else { magnitude })
}

/// Extended integers, unless an infinity is among them; edition 8 then narrows those too.
pub(crate) fn extended_if_finite(atoms: Vec<Rational>) -> Data {
    let finite = atoms.iter().map(|atom| atom.as_int().cloned().map(Extended::Finite));
    finite.collect::<Option<_>>().map_or(Data::Rational(atoms), Data::Extended)
}
