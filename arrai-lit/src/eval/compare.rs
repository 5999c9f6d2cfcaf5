//! The comparisons.

use core::cmp::Ordering;

use super::{Meter, set};
use crate::syntax::Comparison;
use crate::{Error, Value};

pub(super) fn holds(
    comparison: Comparison,
    left: &Value,
    right: &Value,
    meter: &mut Meter,
) -> Result<bool, Error> {
    let mut is = |wanted: fn(Ordering) -> bool| {
        Ok::<_, Error>(order(left, right, meter)?.is_some_and(wanted))
    };
    match comparison {
        Comparison::Less => is(Ordering::is_lt),
        Comparison::LessOrEqual => is(Ordering::is_le),
        Comparison::Greater => is(Ordering::is_gt),
        Comparison::GreaterOrEqual => is(Ordering::is_ge),
        Comparison::Equal => equal(left, right, meter),
        Comparison::NotEqual => equal(left, right, meter).map(|is| !is),
        Comparison::Member => set::contains(right, left, meter),
        Comparison::NotMember => set::contains(right, left, meter).map(|is| !is),
        Comparison::Included(inclusion) => set::includes(inclusion, left, right, meter),
        Comparison::NotIncluded(inclusion) => {
            set::includes(inclusion, left, right, meter).map(|is| !is)
        }
    }
}

pub(super) fn equal(left: &Value, right: &Value, meter: &mut Meter) -> Result<bool, Error> {
    meter.compare(left, right).map(|()| left == right)
}

/// The order of two real numbers, two sets or two tuples. NaN has none.
fn order(left: &Value, right: &Value, meter: &mut Meter) -> Result<Option<Ordering>, Error> {
    meter.compare(left, right)?;
    let has_order = match (left.as_f64(), right.as_f64()) {
        (Some(a), Some(b)) => !a.is_nan() && !b.is_nan(),
        _ if left.is_set() && right.is_set() => true,
        _ if left.as_tuple().is_some() && right.as_tuple().is_some() => true,
        _ => {
            return Err(left.pair_error(right, "two real numbers, two sets or two tuples to order"));
        }
    };
    Ok(has_order.then(|| left.cmp(right)))
}
