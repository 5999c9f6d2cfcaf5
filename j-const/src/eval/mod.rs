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

use crate::grammar::{List, plain};
use crate::{Data, Edition, Error, Int, Rational};

/// The atoms of a constant.
pub(crate) fn constant(list: &List<'_>, edition: Edition) -> Result<Data, Error> {
    let (reading, data) = if let Some(read) = plain_list(list) {
        read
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

/// The commonest lists, whose reading shows without a search for letters.
fn plain_list(list: &List<'_>) -> Option<(Reading, Data)> {
    if !plain::applies(&list.limits) {
        return None;
    }
    let exact =
        plain::bits(list).map(Data::Boolean).or_else(|| plain::integers(list).map(Data::Integer));
    exact.map(|data| (Reading::Digits, data)).or_else(|| {
        let floats = plain::floats(list).filter(|_| Reading::is_decimal(list.text()))?;
        Some((Reading::Decimal, Data::Floating(floats)))
    })
}

fn rationals(list: &List<'_>) -> Result<Vec<Rational>, Error> {
    let mut atoms = Vec::with_capacity(list.len);
    for word in list.read_with(plain::integer) {
        atoms.push(match word {
            Ok(integer) => Int::from(integer).into(),
            Err(span) => exact::rational(&list.term(span)?, &list.limits)?,
        });
    }
    Ok(atoms)
}

/// Exact integers, if every word is decimal digits, or every word is based, and all fit 64 bits.
fn integers(list: &List<'_>, reading: Reading) -> Result<Option<Vec<i64>>, Error> {
    let mut atoms = Vec::with_capacity(list.len);
    for word in list.read_with(plain::integer) {
        let integer = match (word, reading) {
            (Ok(_), Reading::Hierarchy) => None,
            (Err(span), Reading::Hierarchy) => exact::based(&list.term(span)?),
            (Ok(integer), _) => Some(integer),
            (Err(span), _) => list.term(span)?.as_integer().and_then(exact::integer),
        };
        let Some(integer) = integer else { return Ok(None) };
        atoms.push(integer);
    }
    Ok(Some(atoms))
}

fn floats(list: &List<'_>) -> Result<Data, Error> {
    let mut column = Column::Floating(Vec::with_capacity(list.len));
    for word in list.read_with(plain::float) {
        match word {
            Ok(float) => column.push_float(float),
            Err(span) => {
                // An ill-formed word is blamed first: its letters may be what calls for floats.
                let blame =
                    |error| list.words().find_map(|word| list.term(word).err()).unwrap_or(error);
                column.push_complex(inexact::value(&list.term(span)?).map_err(blame)?);
            }
        }
    }
    Ok(column.into())
}
