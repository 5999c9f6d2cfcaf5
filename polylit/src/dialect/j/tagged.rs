//! `{"noun": {"type": T, "shape": […], "data": […]}}`.

use std::fmt;

use j_const::{Atom, Data, Extended, Int, Number, Type, Value};
use lit_common::kit::limits::Limits;
use lit_common::{Error, ErrorKind};

use super::json::ratio;
use crate::json::{Json, Writer};

pub(super) fn write(out: &mut Writer<'_, '_>, value: &Value) -> fmt::Result {
    out.object(|out| {
        out.key("noun")?.object(|out| {
            out.key("type")?.text(value.datatype())?;
            out.key("shape")?.plain(value.shape())?;
            out.key("data")?.array(value.atoms(), write_atom)
        })
    })
}

fn write_atom(out: &mut Writer<'_, '_>, atom: &dyn Atom) -> fmt::Result {
    match atom.to_number() {
        Number::Int(int) => out.text(int),
        Number::Rational(infinity) if atom.datatype() == Type::Extended => {
            out.float_text(infinity.to_f64())
        }
        Number::Rational(ratio) => {
            out.array([ratio.numerator(), ratio.denominator()], Writer::text)
        }
        Number::Float(float) => out.float_text(float),
        Number::Complex(complex) => out.complex_text(complex),
    }
}

pub(super) fn read(json: &Json, limits: &Limits) -> Result<Value, Error> {
    json.untag(|tag, noun| {
        if tag != "noun" {
            return Err(Json::unknown_tag(tag, "`noun`"));
        }
        let [datatype, shape, atoms] = noun
            .only_fields(["type", "shape", "data"])
            .ok_or_else(|| noun.instead_of("an object of just `type`, `shape` and `data`"))?;
        let shape: Vec<_> = shape.items(length).map_err(|error| error.in_field("shape"))?;
        Value::new(&shape, data(datatype, atoms, limits)?)
    })
}

fn length(json: &Json) -> Result<usize, Error> {
    let Json::Integer(int) = json else { return Err(json.instead_of("a length")) };
    int.to_i64().and_then(|len| len.try_into().ok()).ok_or_else(|| json.instead_of("a length"))
}

fn data(datatype: &Json, atoms: &Json, limits: &Limits) -> Result<Data, Error> {
    let rational = |atom: &Json| {
        let (above, below) = atom.pair(Json::integer_in_text, Json::integer_in_text)?;
        ratio(above, below, limits)
    };
    let data = match datatype.string() {
        Ok("boolean") => atoms.items(boolean).map(Data::Boolean),
        Ok("integer") => atoms.items(integer).map(Data::Integer),
        Ok("extended") => atoms.items(extended).map(Data::Extended),
        Ok("rational") => atoms.items(rational).map(Data::Rational),
        Ok("floating") => atoms.items(Json::float_in_text).map(Data::Floating),
        Ok("complex") => atoms.items(Json::complex_in_text).map(Data::Complex),
        _ => {
            let types = "`boolean`, `integer`, `extended`, `rational`, `floating` or `complex`";
            return Err(datatype.instead_of(types).in_field("type"));
        }
    };
    data.map_err(|error| error.in_field("data"))
}

fn boolean(atom: &Json) -> Result<bool, Error> {
    match atom.string() {
        Ok("0") => Ok(false),
        Ok("1") => Ok(true),
        _ => Err(atom.instead_of("\"0\" or \"1\"")),
    }
}

fn integer(atom: &Json) -> Result<i64, Error> {
    Int::to_i64(&atom.integer_in_text()?).ok_or_else(|| {
        Error::new(ErrorKind::OutOfRange, "this integer does not fit 64 bits")
            .with_hint("the type `extended` holds it")
    })
}

fn extended(atom: &Json) -> Result<Extended, Error> {
    match atom.string() {
        Ok("inf") => Ok(Extended::Infinity),
        Ok("-inf") => Ok(Extended::NegativeInfinity),
        _ => atom.integer_in_text().map(Extended::Finite),
    }
}
