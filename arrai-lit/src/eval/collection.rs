//! Operations on tuples and sets that evaluate nothing further.

use alloc::format;
use alloc::vec::Vec;

use lit_common::kit::message::excerpt;

use super::Meter;
use super::shape::Shape;
use super::tree::Builtin;
use crate::syntax::is_operator_word;
use crate::value::{Name, Sugar};
use crate::{Error, ErrorKind, Members, Set, Value};

/// The collection of `values`, whose list has been charged for.
pub(super) fn fill(shape: &Shape, values: Vec<Value>, meter: &mut Meter) -> Result<Value, Error> {
    let count = values.len();
    meter.allocate(shape.name_bytes(count))?;
    match shape {
        Shape::Array => {}
        Shape::ArrayWithHoles(_) => meter.allocate_values(count)?,
        Shape::Bytes(_) => {
            meter.allocate(total_len(values.iter().filter_map(Value::as_str).map(str::len)))?;
        }
        Shape::Dict => meter.charge_for_sort(values.iter().step_by(2), count / 2)?,
        Shape::Set => meter.charge_for_sort(&values, count)?,
        Shape::Tuple(_) => meter.step(count)?,
        Shape::Relation(_) => {
            meter.allocate_values(2 * count)?;
            meter.charge_for_sort(&values, count)?;
        }
    }
    meter.admit(shape.fill(values)?)
}

fn total_len(lens: impl Iterator<Item = usize>) -> usize {
    lens.fold(0, usize::saturating_add)
}

/// `value.name`
pub(super) fn attribute(value: &Value, name: &str, meter: &mut Meter) -> Result<Value, Error> {
    meter.read(name.len())?;
    let found = value.as_tuple().and_then(|tuple| tuple.get(name));
    found.cloned().ok_or_else(|| no_attribute(value, name))
}

#[cold]
fn no_attribute(value: &Value, name: &str) -> Error {
    let shown = excerpt(name);
    let error = match value {
        Value::Tuple(_) => {
            Error::new(ErrorKind::Evaluation, format!("this tuple has no attribute `{shown}`"))
        }
        _ => value.type_error("a tuple"),
    };
    if name == "count" || is_operator_word(name) {
        error.with_hint(format!("a name after `.` is an attribute: write `(.) {name}`"))
    } else if value.as_dict().is_some() {
        error.with_hint(format!("look a key up with `(\"{shown}\")`"))
    } else if Sugar::of(value).is_some() {
        error.with_hint("`=>`, `where` and `orderby` see members such as `(@: 0, @item: x)`")
    } else {
        error
    }
}

pub(super) fn members<'v>(value: &'v Value, meter: &mut Meter) -> Result<Members<'v>, Error> {
    if let Value::String(text) = value {
        meter.read(text.as_str().len())?;
    }
    value.members().ok_or_else(|| value.type_error("a set"))
}

/// `value(key)`
pub(super) fn look_up(value: &Value, key: &Value, meter: &mut Meter) -> Result<Value, Error> {
    let nth = |offset: i64| usize::try_from(key.as_i64()?.checked_sub(offset)?).ok();
    let found = match value {
        Value::Empty => None,
        Value::String(text) => {
            let nth = nth(text.offset()).filter(|&nth| nth < text.as_str().len());
            meter.read(nth.unwrap_or(0).saturating_mul(2))?;
            nth.and_then(|nth| text.as_str().chars().nth(nth)).map(|c| u32::from(c).into())
        }
        Value::Bytes(bytes) => {
            nth(bytes.offset()).and_then(|nth| Some((*bytes.as_slice().get(nth)?).into()))
        }
        Value::Array(_) => value.get(key).cloned(),
        Value::Dict(dict) => {
            meter.charge_for_sort([key], dict.iter().len() + 1)?;
            dict.get(key).cloned()
        }
        Value::Set(set) if is_keyed(set, meter)? => {
            meter.read(value.size().bytes())?;
            let pairs = set.as_slice().iter().filter_map(Sugar::of);
            let mut found = pairs.filter(|pair| pair.1 == key).map(|pair| pair.2);
            match (found.next(), found.next()) {
                (_, Some(_)) => return Err(no_single_value("more than one value", key)),
                (first, None) => first.cloned(),
            }
        }
        _ => {
            return Err(
                value.type_error("a function, a string, bytes, an array or a dictionary to call")
            );
        }
    };
    found.ok_or_else(|| no_single_value("no value", key))
}

#[cold]
fn no_single_value(how_many: &str, key: &Value) -> Error {
    Error::new(ErrorKind::Evaluation, format!("there is {how_many} at `{}`", key.brief()))
}

/// Whether it is pairs that have no sugar only by a hole or a repeated key, such as `"a c"` with
/// its space filtered out.
pub(super) fn is_keyed(set: &Set, meter: &mut Meter) -> Result<bool, Error> {
    meter.step(set.as_slice().len())?;
    Ok(set.as_slice().iter().all(|member| Sugar::of(member).is_some()))
}

/// What `++` can join.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Joinable {
    Empty,
    String,
    Bytes,
    Array,
}

impl Joinable {
    /// What comes of joining `next` to this.
    pub(super) fn and(self, next: &Value) -> Result<Self, Error> {
        let kind = match next {
            Value::Empty => return Ok(self),
            _ if next.as_str().is_some() => Some(Self::String),
            _ if next.as_bytes().is_some() => Some(Self::Bytes),
            _ => next.as_array().map(|_| Self::Array),
        };
        kind.filter(|&kind| self == Self::Empty || self == kind).ok_or_else(|| {
            next.type_error(match self {
                Self::Empty => "a string, bytes or an array to join",
                Self::String => "a string to join to a string",
                Self::Bytes => "bytes to join to bytes",
                Self::Array => "an array to join to an array",
            })
        })
    }

    /// Joins `parts`, all of which are of this kind or empty.
    pub(super) fn join(self, parts: &[Value], meter: &mut Meter) -> Result<Value, Error> {
        let joined = match self {
            Self::Empty => Value::Empty,
            Self::String => {
                let texts: Vec<_> = parts.iter().filter_map(Value::as_str).collect();
                meter.allocate(total_len(texts.iter().map(|text| text.len())))?;
                Value::from(texts.concat())
            }
            Self::Bytes => Value::bytes(concat(parts, Value::as_bytes, meter)?),
            Self::Array => Value::array(concat(parts, Value::as_array, meter)?),
        };
        meter.admit(joined)
    }
}

fn concat<T: Clone>(
    parts: &[Value],
    as_slice: fn(&Value) -> Option<&[T]>,
    meter: &mut Meter,
) -> Result<Vec<T>, Error> {
    let slices: Vec<_> = parts.iter().filter_map(as_slice).collect();
    meter.allocate(total_len(slices.iter().map(|slice| size_of_val(*slice))))?;
    Ok(slices.concat())
}

/// `//dict(argument)` or `//tuple(argument)`.
pub(super) fn library(
    function: Builtin,
    argument: &Value,
    meter: &mut Meter,
) -> Result<Value, Error> {
    match (function, argument) {
        (Builtin::Dict, Value::Tuple(tuple)) => {
            meter.allocate_values(2 * tuple.len())?;
            let entry =
                |(name, value): &(Name, Value)| [Value::string(name.clone()), value.clone()];
            fill(&Shape::Dict, tuple.attributes().iter().flat_map(entry).collect(), meter)
        }
        (Builtin::Dict, _) => Err(argument.type_error("a tuple for `//dict`")),
        (Builtin::Tuple, Value::Empty) => Ok(().into()),
        (Builtin::Tuple, Value::Dict(dict)) => {
            meter.allocate_values(2 * dict.iter().len())?;
            meter.allocate(total_len(dict.iter().map(|(key, _)| key.size().bytes())))?;
            let attributes = dict.iter().map(|(key, value)| {
                Ok((
                    key.as_str().ok_or_else(|| key.type_error("a string as each key"))?,
                    value.clone(),
                ))
            });
            Ok(Value::tuple(attributes.collect::<Result<Vec<_>, Error>>()?))
        }
        (Builtin::Tuple, _) => Err(argument.type_error("a dictionary for `//tuple`")),
    }
}
