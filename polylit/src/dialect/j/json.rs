//! Plain JSON as a noun: a number, an array of numbers, or an array of such arrays of one length.

use std::f64::consts::LOG10_2;

use j_const::{Complex, Data, Edition, Extended, Int, Number, Rational, Type, Value};
use lit_common::kit::limits::Limits;
use lit_common::kit::message::excerpt;
use lit_common::{Error, ErrorKind, Limit};

use crate::json::Json;

pub(super) fn read(json: &Json, edition: Edition, limits: &Limits) -> Result<Value, Error> {
    let atom = |json: &Json| atom(json, limits);
    let (shape, atoms) = match json {
        Json::Array(items) => match items.first() {
            Some(Json::Array(first)) => {
                let rows: Vec<Vec<_>> = json.items(|row| full(row, first.len())?.items(atom))?;
                (vec![rows.len(), first.len()], rows.concat())
            }
            _ => (vec![items.len()], json.items(atom)?),
        },
        _ => (Vec::new(), vec![atom(json)?]),
    };
    let data = gather(&atoms, edition).map_err(|(index, error)| match shape[..] {
        [_, columns] => error.in_item(index % columns).in_item(index / columns),
        [_] => error.in_item(index),
        _ => error,
    })?;
    Value::new(&shape, data)
}

/// J would pad a short row, which would add numbers that the JSON lacks.
fn full(row: &Json, columns: usize) -> Result<&Json, Error> {
    match row {
        Json::Array(items) if items.len() != columns => Err(Error::mismatch(
            ErrorKind::Unrepresentable,
            format!("a row of length {columns}, like the first"),
            format!("one of length {}", items.len()),
        )),
        _ => Ok(row),
    }
}

/// A number, a boolean, or the object that `--to json` writes for a rational or a complex number.
fn atom(json: &Json, limits: &Limits) -> Result<Number, Error> {
    if let Some([Json::Integer(above), Json::Integer(below)]) =
        json.only_fields(["numerator", "denominator"])
    {
        return ratio(above.clone(), below.clone(), limits).map(Number::Rational);
    }
    if let Some(complex) = json.complex() {
        return complex.map(Number::from);
    }
    match json {
        Json::Bool(truth) => Ok(i64::from(*truth).into()),
        Json::Integer(int) => Ok(int.clone().into()),
        Json::Float(float) => Ok((*float).into()),
        _ => Err(json
            .instead_of("a number")
            .of_kind(ErrorKind::Unrepresentable)
            .with_hint("J's constants are numbers, alone, in a list or in a table")),
    }
}

/// Reduces a fraction, unless its size shows that it is over the limit.
pub(super) fn ratio(above: Int, below: Int, limits: &Limits) -> Result<Rational, Error> {
    let bits = above.bits().min(below.bits());
    let fewest_digits = (bits.saturating_sub(1) as f64 * LOG10_2) as usize + 1;
    limits.check(Limit::RationalDigits, fewest_digits)?;
    Ok(Rational::new(above, below))
}

/// The atoms in one type, or the index of one that this would change.
fn gather(atoms: &[Number], edition: Edition) -> Result<Data, (usize, Error)> {
    let doubles = || {
        let at = |(index, atom)| exact_double(atom).map_err(|error| (index, error));
        atoms.iter().enumerate().map(at).collect::<Result<Vec<_>, _>>()
    };
    let exact = || atoms.iter().map(to_rational);
    let integers = || exact().filter_map(|ratio| ratio.as_int()?.to_i64());
    let data = match common_type(atoms, edition) {
        Type::Boolean => Data::Boolean(integers().map(|integer| integer == 1).collect()),
        Type::Integer => Data::Integer(integers().collect()),
        Type::Extended => Data::Extended(exact().map(|ratio| to_extended(&ratio)).collect()),
        Type::Rational => Data::Rational(exact().collect()),
        Type::Floating => Data::Floating(doubles()?.iter().map(|z| z.re).collect()),
        _ => Data::Complex(doubles()?),
    };
    refuse_two_to_the_63(data, atoms, edition)
}

/// The greatest of the atoms' types, except that an infinity may join big integers or rationals.
fn common_type(atoms: &[Number], edition: Edition) -> Type {
    let is_infinite = |atom: &&Number| matches!(atom, Number::Float(float) if float.is_infinite());
    let own_type = |atom: &Number| match atom {
        Number::Int(int) => match int.to_i64() {
            Some(0 | 1) => Type::Boolean,
            Some(_) => Type::Integer,
            None => Type::Extended,
        },
        Number::Rational(_) => Type::Rational,
        Number::Float(_) => Type::Floating,
        Number::Complex(_) => Type::Complex,
    };
    let finite = atoms.iter().filter(|atom| !is_infinite(atom)).map(own_type).max();
    match finite.unwrap_or(Type::Boolean) {
        datatype if !atoms.iter().any(|atom| is_infinite(&atom)) => datatype,
        Type::Boolean | Type::Integer if atoms.iter().all(|atom| exact_double(atom).is_ok()) => {
            Type::Floating
        }
        Type::Boolean | Type::Integer | Type::Extended if edition == Edition::J8 => Type::Extended,
        datatype => datatype.max(Type::Rational),
    }
}

/// The exact value of an integer, a rational or an infinity.
fn to_rational(atom: &Number) -> Rational {
    match atom {
        Number::Int(int) => int.clone().into(),
        Number::Rational(ratio) => ratio.clone(),
        infinity if infinity.to_complex().re < 0.0 => -Rational::INFINITY,
        _ => Rational::INFINITY,
    }
}

fn to_extended(whole_or_infinite: &Rational) -> Extended {
    match whole_or_infinite.as_int() {
        Some(int) => int.clone().into(),
        None if whole_or_infinite.numerator().is_negative() => Extended::NegativeInfinity,
        None => Extended::Infinity,
    }
}

fn exact_double(atom: &Number) -> Result<Complex, Error> {
    let nearest = atom.to_complex();
    if Number::from(nearest) == *atom {
        return Ok(nearest);
    }
    let message = format!("no double is exactly {}", excerpt(&atom.to_string()));
    Err(Error::new(ErrorKind::Unrepresentable, message)
        .with_hint("a J list has one type, and this one must hold doubles"))
}

/// Among whole numbers, edition 8 reads the double 2⁶³ as the integer below it.
fn refuse_two_to_the_63(
    data: Data,
    atoms: &[Number],
    edition: Edition,
) -> Result<Data, (usize, Error)> {
    let end = Number::from(-(i64::MIN as f64));
    let fits =
        |atom: &Number| matches!(atom.clone().narrow(), Number::Int(int) if int.to_i64().is_some());
    let narrows = edition == Edition::J8 && matches!(data, Data::Floating(_) | Data::Complex(_));
    match atoms.iter().position(|atom| *atom == end) {
        Some(index) if narrows && atoms.iter().all(|atom| fits(atom) || *atom == end) => {
            let message = "edition 8 would read the double 2^63 as the integer 2^63 - 1";
            let error = Error::new(ErrorKind::Unrepresentable, message);
            Err((index, error.with_hint("use `--edition 9`")))
        }
        _ => Ok(data),
    }
}
