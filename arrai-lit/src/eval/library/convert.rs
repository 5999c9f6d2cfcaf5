//! `//dict`, `//tuple` and `//rel.union`: one collection from another.

use alloc::vec::Vec;

use super::Outcome;
use crate::eval::collection::{fill, listed_members, total_len};
use crate::eval::{Meter, Shape};
use crate::value::Name;
use crate::{Error, Value};

pub(super) fn dict(tuple: &Value, meter: &mut Meter) -> Outcome {
    let tuple = tuple.as_tuple().ok_or_else(|| tuple.type_error("a tuple"))?;
    meter.allocate_values(2 * tuple.len())?;
    let entry = |(name, value): &(Name, Value)| [Value::string(name.clone()), value.clone()];
    fill(&Shape::Dict, tuple.attributes().iter().flat_map(entry).collect(), meter)
}

pub(super) fn tuple(dict: &Value, meter: &mut Meter) -> Outcome {
    let dict = match dict {
        Value::Empty => return Ok(().into()),
        Value::Dict(dict) => dict,
        _ => return Err(dict.type_error("a dictionary")),
    };
    meter.allocate_values(2 * dict.iter().len())?;
    meter.allocate(total_len(dict.iter().map(|(key, _)| key.size().bytes())))?;
    let attributes = dict.iter().map(|(key, value)| {
        Ok((key.as_str().ok_or_else(|| key.type_error("a string as each key"))?, value.clone()))
    });
    Ok(Value::tuple(attributes.collect::<Result<Vec<_>, Error>>()?))
}

pub(super) fn union(sets: &Value, meter: &mut Meter) -> Outcome {
    let mut members = Vec::new();
    for set in listed_members(sets, meter)? {
        if !set.is_set() {
            return Err(set.type_error("a set as each member"));
        }
        members.extend(listed_members(&set, meter)?);
    }
    fill(&Shape::Set, members, meter)
}
