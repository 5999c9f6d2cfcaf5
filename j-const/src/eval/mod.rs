//! The values of words, and the one type that a list of them takes.

mod column;
pub(crate) mod exact;
pub(crate) mod inexact;
mod narrow;
mod reading;

use alloc::vec::Vec;

pub(crate) use column::Column;
pub(crate) use narrow::{Floor, floats_fit_integers, is_bit, narrow};
pub(crate) use reading::Reading;

use crate::grammar::List;
use crate::grammar::plain::Plain;
use crate::{Data, Edition, Error, Int, Limit, Rational};

/// The atoms of a constant.
pub(crate) fn constant(list: &List<'_>, edition: Edition) -> Result<Data, Error> {
    if let Some(bits) = bits(list) {
        return Ok(Data::Boolean(bits));
    }
    let plain = Plain::new(list.source, &list.limits);
    let (reading, data) = if let Some(integers) = plain.integers(list) {
        (Reading::Digits, Data::Integer(integers))
    } else if let Some(floats) = plain.floats(list)
        && Reading::is_decimal(list.text())
    {
        (Reading::Decimal, Data::Floating(floats))
    } else {
        let reading = Reading::of(list.text());
        (reading, widest(list, reading)?)
    };
    let floor = Floor::of(list, reading, data.datatype(), edition);
    Ok(narrow(data, floor.datatype(), edition))
}

/// The atoms as `reading` gives them, before narrowing.
pub(crate) fn widest(list: &List<'_>, reading: Reading) -> Result<Data, Error> {
    match reading {
        Reading::Rational => rationals(list).map(Data::Rational),
        Reading::Extended => rationals(list).map(exact::extended_if_finite),
        Reading::Digits | Reading::Hierarchy => match integers(list, reading)? {
            Some(integers) => Ok(Data::Integer(integers)),
            None => floats(list),
        },
        Reading::Decimal => floats(list),
    }
}

/// A list of only `0` and `1`, which need not pass through eight bytes an atom.
fn bits(list: &List<'_>) -> Option<Vec<bool>> {
    let bytes = list.text().as_bytes();
    let is_bits = bytes.len() == 2 * list.len - 1
        && bytes.iter().step_by(2).all(|byte| matches!(byte, b'0' | b'1'))
        && list.limits.max(Limit::Digits) > 0;
    is_bits.then(|| bytes.iter().step_by(2).map(|&byte| byte == b'1').collect())
}

fn rationals(list: &List<'_>) -> Result<Vec<Rational>, Error> {
    let plain = Plain::new(list.source, &list.limits);
    let mut atoms = Vec::with_capacity(list.len);
    for word in list.words() {
        atoms.push(match plain.integer(word.clone()) {
            Some(integer) => Int::from(integer).into(),
            None => exact::rational(&list.term(word)?, &list.limits)?,
        });
    }
    Ok(atoms)
}

/// Exact integers, if every word is decimal digits, or every word is based, and all fit 64 bits.
fn integers(list: &List<'_>, reading: Reading) -> Result<Option<Vec<i64>>, Error> {
    let mut atoms = Vec::with_capacity(list.len);
    if reading == Reading::Hierarchy {
        for word in list.words() {
            let Some(integer) = exact::based(&list.term(word)?) else { return Ok(None) };
            atoms.push(integer);
        }
        return Ok(Some(atoms));
    }
    let plain = Plain::new(list.source, &list.limits);
    for word in list.words() {
        let integer = match plain.integer(word.clone()) {
            None => list.term(word)?.as_integer().and_then(exact::integer),
            found => found,
        };
        let Some(integer) = integer else { return Ok(None) };
        atoms.push(integer);
    }
    Ok(Some(atoms))
}

fn floats(list: &List<'_>) -> Result<Data, Error> {
    let plain = Plain::new(list.source, &list.limits);
    let mut column = Column::Floating(Vec::with_capacity(list.len));
    for word in list.words() {
        match plain.float(word.clone()) {
            Some(float) => column.push_float(float),
            None => column.push_complex(inexact::value(&list.term(word)?)?),
        }
    }
    Ok(column.into())
}
