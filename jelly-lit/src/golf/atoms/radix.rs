//! A list as the digits of one number. `FIRST` is the least digit: 1 in a bijective base.

use alloc::vec::Vec;

use lit_common::BigInt;

use super::round;
use crate::golf::data::{list, map_rows, rows, small_integers, try_list};
use crate::golf::decoder::{Arguments, Decoded, MAX_BITS, Supported, Target, dyadic, monadic};
use crate::golf::meter::Meter;
use crate::{Error, Int, Value};

pub(super) fn digits_in<const BASE: i64>(number: &Value, meter: &mut Meter) -> Decoded {
    digits::<0>(number, &BASE.into(), meter)
}

pub(super) fn from_digits_in<const BASE: i64>(target: &Target<'_>) -> Vec<Arguments> {
    let fits = target.small_range().is_some_and(|(min, max)| min >= 0 && max < BASE);
    monadic(fits.then(|| map_rows(target.value, &|row| pack_row::<0>(row, BASE))).flatten())
}

pub(super) fn digits<const FIRST: i64>(number: &Value, base: &Value, meter: &mut Meter) -> Decoded {
    unpack::<FIRST>(number, base.as_i64().supported()?, meter).map(list)
}

pub(super) fn from_digits<const FIRST: i64>(target: &Target<'_>) -> Vec<Arguments> {
    let Some((_, max)) = target.small_range().filter(|&(min, _)| min >= FIRST) else {
        return Vec::new();
    };
    let least_base = |max: i64| (max + 1 - FIRST).max(2);
    let in_base = |base: i64| {
        Some((map_rows(target.value, &|row| pack_row::<FIRST>(row, base))?, base.into()))
    };
    // With a list of bases, each row is packed in its own.
    let in_own_bases = || {
        let rows = rows(target.value).filter(|rows| target.depth == 2 && rows.len() > 1)?;
        let base =
            |row: &&[Value]| row.iter().filter_map(Value::as_i64).max().map_or(2, least_base);
        let numbers = try_list(rows.iter().map(|row| pack_row::<FIRST>(row, base(row))))?;
        Some((numbers, list(rows.iter().map(base))))
    };
    dyadic(round::at_least(least_base(max)).into_iter().filter_map(in_base).chain(in_own_bases()))
}

fn pack_row<const FIRST: i64>(row: &[Value], base: i64) -> Option<Value> {
    let digits = small_integers(row)?;
    (FIRST == 1 || has_no_leading_zero(&digits)).then(|| pack(&digits, base)).flatten()
}

pub(super) fn has_no_leading_zero(digits: &[i64]) -> bool {
    digits == [0] || digits.first().is_some_and(|&first| first != 0)
}

/// The number with these digits, by Horner's rule, unless it has more than [`MAX_BITS`].
pub(super) fn pack(digits: &[i64], base: i64) -> Option<Value> {
    let mut number = BigInt::ZERO;
    for batch in digits.chunks(batch_len(base)) {
        let low = batch.iter().fold(0, |low, &digit| low * i128::from(base) + i128::from(digit));
        number = number * base.pow(batch.len() as u32) + low;
        if number.bits() > MAX_BITS {
            return None;
        }
    }
    Some(Int::from(number).into())
}

/// How many digits fit a machine word, so that the big number is gone over once for all of them.
fn batch_len(base: i64) -> usize {
    i64::MAX.ilog(base) as usize
}

/// The digits of a number that is not negative, the most significant first.
pub(super) fn unpack<const FIRST: i64>(
    number: &Value,
    base: i64,
    meter: &mut Meter,
) -> Result<Vec<i64>, Error> {
    let number = number.as_int().filter(|number| !number.is_negative() && base > 1).supported()?;
    meter.arithmetic(number.bits())?;
    meter.allocate(1 + (number.bits() / u64::from(base.ilog2())) as usize)?;
    let (mut rest, mut digits) = (number.to_bigint().into_owned(), Vec::new());
    let batch = base.pow(batch_len(base) as u32);
    while rest.bits() > 0 {
        let mut low = i64::try_from(&rest % batch).unwrap_or_default();
        rest /= batch;
        for _ in 0..batch_len(base) {
            digits.push(low % base);
            low /= base;
        }
    }
    digits.truncate(digits.iter().rposition(|&digit| digit != 0).map_or(0, |last| last + 1));
    if FIRST == 1 {
        borrow_away_zeros(&mut digits, base);
    } else if digits.is_empty() {
        digits.push(0);
    }
    digits.reverse();
    Ok(digits)
}

/// Makes ordinary digits, the least significant first, bijective.
fn borrow_away_zeros(digits: &mut Vec<i64>, base: i64) {
    let mut borrow = 0;
    for digit in digits.iter_mut() {
        *digit -= borrow;
        borrow = i64::from(*digit <= 0);
        *digit += borrow * base;
    }
    // A first digit that had to borrow was used up by the others.
    digits.truncate(digits.len() - borrow as usize);
}
