//! Operations on tuples and sets that evaluate nothing further.

use alloc::format;
use alloc::vec::Vec;

use super::Meter;
use super::shape::Shape;
use crate::value::Sugar;
use crate::{Error, ErrorKind, Members, Set, Value};

/// The values' worth of memory in a member such as `(@: 0, @item: x)`, and in a list of it.
pub(super) const PAIR_VALUES: usize = 5;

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

pub(super) fn total_len(lens: impl Iterator<Item = usize>) -> usize {
    lens.fold(0, usize::saturating_add)
}

pub(super) fn members<'v>(value: &'v Value, meter: &mut Meter) -> Result<Members<'v>, Error> {
    if let Value::String(text) = value {
        meter.read(text.as_str().len())?;
    }
    value.members().ok_or_else(|| value.type_error("a set"))
}

/// The members of `whole`, with the memory for a list of them charged.
pub(super) fn listed_members<'v>(
    whole: &'v Value,
    meter: &mut Meter,
) -> Result<Members<'v>, Error> {
    let members = members(whole, meter)?;
    let each = if let Value::Set(_) = whole { 1 } else { PAIR_VALUES };
    meter.allocate_values(members.len().saturating_mul(each))?;
    Ok(members)
}

/// `left +> right`, for two dictionaries. The right one wins where both have a key.
pub(super) fn merge_dictionaries(
    left: &Value,
    right: &Value,
    meter: &mut Meter,
) -> Result<Value, Error> {
    match (left, right) {
        (Value::Empty | Value::Dict(_), Value::Empty) => Ok(left.clone()),
        (Value::Empty, Value::Dict(_)) => Ok(right.clone()),
        (Value::Dict(old), Value::Dict(new)) => {
            meter.allocate_values(2 * (old.iter().len() + new.iter().len()))?;
            meter.charge_for_sort(old.iter().map(|(key, _)| key), new.iter().len() + 1)?;
            let entries = old.iter().filter(|(key, _)| new.get(key).is_none()).chain(new.iter());
            fill(&Shape::Dict, entries.flat_map(<[&Value; 2]>::from).cloned().collect(), meter)
        }
        _ => Err(left.pair_error(right, "two tuples or two dictionaries to merge")),
    }
}

/// `value(key)`, if `value` has that key.
pub(super) fn look_up(
    value: &Value,
    key: &Value,
    meter: &mut Meter,
) -> Result<Option<Value>, Error> {
    let nth = |offset: i64| usize::try_from(key.as_i64()?.checked_sub(offset)?).ok();
    Ok(match value {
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
                (_, Some(_)) => return Err(several_values(key)),
                (first, None) => first.cloned(),
            }
        }
        _ => {
            return Err(
                value.type_error("a function, a string, bytes, an array or a dictionary to call")
            );
        }
    })
}

#[cold]
fn several_values(key: &Value) -> Error {
    Error::new(ErrorKind::Evaluation, format!("there is more than one value at `{}`", key.brief()))
}

/// Whether it is pairs that have no sugar only by a hole or a repeated key, such as `"a c"` with
/// its space filtered out.
pub(super) fn is_keyed(set: &Set, meter: &mut Meter) -> Result<bool, Error> {
    meter.step(set.as_slice().len())?;
    Ok(set.as_slice().iter().all(|member| Sugar::of(member).is_some()))
}
