//! The arrows that work on a key of each member: `orderby`, `rank`, `sum`, `max` and `min`.

use alloc::vec::Vec;

use super::collection::{self, listed_members};
use super::{Closure, Evaluator, Meter, Shape, arithmetic};
use crate::syntax::Arithmetic;
use crate::value::Name;
use crate::{Error, ErrorKind, Tuple, Value};

impl<'t> Evaluator<'t> {
    fn keys(&mut self, whole: &Value, key: Closure<'t>) -> Result<Vec<Value>, Error> {
        let members = listed_members(whole, &mut self.meter)?;
        self.map(members, key)
    }

    /// Members with equal keys keep their own order.
    pub(super) fn order_by(&mut self, whole: &Value, key: Closure<'t>) -> Result<Value, Error> {
        let members: Vec<Value> = listed_members(whole, &mut self.meter)?.collect();
        let keys = self.map(members.iter().cloned(), key)?;
        Ok(order(&keys, &mut self.meter)?.into_iter().map(|nth| members[nth].clone()).collect())
    }

    /// Gives each row the attributes of its key, each as the count of rows for which that is less.
    pub(super) fn rank(&mut self, whole: &Value, key: Closure<'t>) -> Result<Value, Error> {
        let members: Vec<Value> = listed_members(whole, &mut self.meter)?.collect();
        let keys = self.map(members.iter().cloned(), key)?;
        ranked(&members, &keys, &mut self.meter)
    }

    pub(super) fn sum(&mut self, whole: &Value, key: Closure<'t>) -> Result<Value, Error> {
        self.keys(whole, key)?.iter().try_fold(0.into(), |sum, key| {
            arithmetic::apply(Arithmetic::Add, &sum, key, &mut self.meter)
        })
    }

    pub(super) fn max(&mut self, whole: &Value, key: Closure<'t>) -> Result<Value, Error> {
        let keys = self.keys(whole, key)?;
        self.meter.charge_for_sort(&keys, 2)?;
        keys.into_iter().max().ok_or_else(|| no_member("max"))
    }

    pub(super) fn min(&mut self, whole: &Value, key: Closure<'t>) -> Result<Value, Error> {
        let keys = self.keys(whole, key)?;
        self.meter.charge_for_sort(&keys, 2)?;
        keys.into_iter().min().ok_or_else(|| no_member("min"))
    }
}

/// The indices of `keys`, from that of the least.
fn order(keys: &[Value], meter: &mut Meter) -> Result<Vec<usize>, Error> {
    meter.charge_for_sort(keys, keys.len())?;
    let mut order: Vec<usize> = (0..keys.len()).collect();
    order.sort_by_key(|&nth| &keys[nth]);
    Ok(order)
}

fn ranked(members: &[Value], keys: &[Value], meter: &mut Meter) -> Result<Value, Error> {
    fn tuple<'v>(value: &'v Value, expected: &'static str) -> Result<&'v Tuple, Error> {
        value.as_tuple().ok_or_else(|| value.type_error(expected))
    }
    const KEY: &str = "a tuple with the same names for each row, as in `rank (place: .score)`";
    let Some(first) = keys.first() else { return Ok(Value::Empty) };
    let columns = tuple(first, KEY)?.attributes();
    let mut rows: Vec<Vec<(Name, Value)>> = Vec::with_capacity(members.len());
    for member in members {
        let row = tuple(member, "a tuple to rank")?.attributes();
        meter.allocate_values(2 * (row.len() + columns.len()))?;
        rows.push(row.to_vec());
    }
    for (name, _) in columns {
        meter.step(keys.len())?;
        meter.read(name.len().saturating_mul(keys.len()))?;
        let cell =
            |key: &Value| tuple(key, KEY)?.get(name).cloned().ok_or_else(|| key.type_error(KEY));
        let column: Vec<Value> = keys.iter().map(cell).collect::<Result<_, _>>()?;
        let mut lesser = 0;
        for equals in order(&column, meter)?.chunk_by(|&a, &b| column[a] == column[b]) {
            for &nth in equals {
                rows[nth].push((name.clone(), lesser.into()));
            }
            lesser += equals.len();
        }
    }
    collection::fill(&Shape::Set, rows.into_iter().map(Value::named).collect(), meter)
}

#[cold]
fn no_member(operator: &str) -> Error {
    Error::new(ErrorKind::Evaluation, alloc::format!("the empty set has no `{operator}`"))
}
