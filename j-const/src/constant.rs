//! Joins the grammar of a constant to its meaning.

use alloc::vec::Vec;

use lit_common::kit::parse::{Input, Parsed};

use crate::eval::{Column, Floor, Reading, exact, inexact, narrow};
use crate::grammar::{self, List, plain};
use crate::{Data, Edition, Error, Int, Rational, Value};

/// A constant. Even if it is ill-formed, the input is left after its last word.
pub(crate) fn literal(input: &mut Input<'_>, edition: Edition) -> Parsed<Value> {
    let list = grammar::list(input)?;
    atoms(&list, edition).map(Value::constant).or_else(Error::fail)
}

fn atoms(list: &List<'_>, edition: Edition) -> Result<Data, Error> {
    let (reading, data) = if let Some(read) = plain_list(list) {
        read
    } else {
        let reading = Reading::of(list.text());
        (reading, widest(list, reading, edition)?)
    };
    let floor = Floor::of(list.text(), reading, data.datatype(), edition);
    Ok(narrow(data, floor.datatype(), edition))
}

/// The atoms as `reading` gives them, before narrowing.
pub(crate) fn widest(list: &List<'_>, reading: Reading, edition: Edition) -> Result<Data, Error> {
    if reading == Reading::Hierarchy && edition == Edition::J9 {
        list.refuse_precision_suffix()?;
    }
    match reading {
        Reading::Rational => rationals(list, edition).map(Data::Rational),
        Reading::Extended => rationals(list, edition).map(exact::extended_if_finite),
        Reading::Digits | Reading::Hierarchy => match integers(list, reading, edition)? {
            Some(integers) => Ok(Data::Integer(integers)),
            None => floats(list, edition),
        },
        Reading::Decimal => floats(list, edition),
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

fn rationals(list: &List<'_>, edition: Edition) -> Result<Vec<Rational>, Error> {
    let mut atoms = Vec::with_capacity(list.len);
    for word in list.read_with(plain::integer) {
        atoms.push(match word {
            Ok(integer) => Int::from(integer).into(),
            Err(span) => exact::rational(&list.term(span)?, edition, &list.limits)?,
        });
    }
    Ok(atoms)
}

/// Exact integers, if every word is decimal digits, or every word is based, and all fit 64 bits.
fn integers(
    list: &List<'_>,
    reading: Reading,
    edition: Edition,
) -> Result<Option<Vec<i64>>, Error> {
    let mut atoms = Vec::with_capacity(list.len);
    for word in list.read_with(plain::integer) {
        let integer = match (word, reading) {
            (Ok(_), Reading::Hierarchy) => None,
            (Err(span), Reading::Hierarchy) => exact::based_in_list(&list.term(span)?, edition),
            (Ok(integer), _) => Some(integer),
            (Err(span), _) => list.term(span)?.as_integer().and_then(exact::integer),
        };
        let Some(integer) = integer else { return Ok(None) };
        atoms.push(integer);
    }
    Ok(Some(atoms))
}

fn floats(list: &List<'_>, edition: Edition) -> Result<Data, Error> {
    let mut column = Column::Floating(Vec::with_capacity(list.len));
    for word in list.read_with(plain::float) {
        match word {
            Ok(float) => column.push_float(float),
            Err(span) => {
                // An ill-formed word is blamed first: its letters may be what calls for floats.
                let blame =
                    |error| list.words().find_map(|word| list.term(word).err()).unwrap_or(error);
                column.push_complex(inexact::value(&list.term(span)?, edition).map_err(blame)?);
            }
        }
    }
    Ok(column.into())
}
