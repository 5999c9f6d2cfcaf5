//! The operators on sets. They see through sugar, so `[1] | 1\[2]` is `[1, 2]`.

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::slice;

use super::shape::Shape;
use super::{Meter, collection, compare};
use crate::syntax::{Inclusion, SetOperator};
use crate::value::Sugar;
use crate::{Error, Value};

pub(super) fn apply(
    operator: SetOperator,
    left: &Value,
    right: &Value,
    meter: &mut Meter,
) -> Result<Value, Error> {
    let left = sorted_members(left, meter)?;
    let right = match operator {
        SetOperator::With | SetOperator::Without => slice::from_ref(right).into(),
        _ => sorted_members(right, meter)?,
    };
    let members = match operator {
        SetOperator::Union | SetOperator::With => {
            meter.allocate_values(left.len() + right.len())?;
            [left, right].concat()
        }
        SetOperator::Intersection if left.len() <= right.len() => {
            select(&left, true, &right, meter)?
        }
        SetOperator::Intersection => select(&right, true, &left, meter)?,
        SetOperator::Difference | SetOperator::Without => select(&left, false, &right, meter)?,
        SetOperator::SymmetricDifference => {
            let mut members = select(&left, false, &right, meter)?;
            members.extend(select(&right, false, &left, meter)?);
            members
        }
    };
    collection::fill(&Shape::Set, members, meter)
}

pub(super) fn sorted_members<'v>(
    set: &'v Value,
    meter: &mut Meter,
) -> Result<Cow<'v, [Value]>, Error> {
    match set {
        Value::Set(set) => Ok(set.as_slice().into()),
        _ => collection::listed_members(set, meter).map(Iterator::collect),
    }
}

/// The `members` for which being among the sorted `others` is `wanted`.
pub(super) fn select(
    members: &[Value],
    wanted: bool,
    others: &[Value],
    meter: &mut Meter,
) -> Result<Vec<Value>, Error> {
    meter.allocate_values(members.len())?;
    meter.charge_for_sort(members, others.len() + 1)?;
    Ok(members.iter().filter(|it| others.binary_search(it).is_ok() == wanted).cloned().collect())
}

/// `member <: set`, without listing the members.
pub(super) fn contains(set: &Value, member: &Value, meter: &mut Meter) -> Result<bool, Error> {
    let sugar = match set {
        Value::Empty => return Ok(false),
        Value::True => return Ok(!member.is_truthy() && member.as_tuple().is_some()),
        Value::Set(set) => {
            meter.charge_for_sort([member], set.as_slice().len() + 1)?;
            return Ok(set.contains(member));
        }
        Value::String(_) => Sugar::Char,
        Value::Bytes(_) => Sugar::Byte,
        Value::Array(_) => Sugar::Item,
        Value::Dict(_) => Sugar::Value,
        _ => return Err(set.type_error("a set")),
    };
    let Some((_, key, value)) = Sugar::of(member).filter(|pair| pair.0 == sugar) else {
        return Ok(false);
    };
    collection::look_up(set, key, meter)?
        .map_or(Ok(false), |found| compare::equal(&found, value, meter))
}

/// `left (<=) right` and the like.
pub(super) fn includes(
    inclusion: Inclusion,
    left: &Value,
    right: &Value,
    meter: &mut Meter,
) -> Result<bool, Error> {
    let (left, right) = (sorted_members(left, meter)?, sorted_members(right, meter)?);
    let (is_allowed, smaller, larger) = match left.len().cmp(&right.len()) {
        Ordering::Less => (inclusion.proper_subset, left, right),
        Ordering::Equal => (inclusion.equal, left, right),
        Ordering::Greater => (inclusion.proper_superset, right, left),
    };
    meter.charge_for_sort(&*smaller, larger.len() + 1)?;
    Ok(is_allowed && smaller.iter().all(|member| larger.binary_search(member).is_ok()))
}
