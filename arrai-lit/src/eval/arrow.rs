//! The operators that apply a function to a value or to its parts.

use alloc::string::String;
use alloc::vec::Vec;

use super::collection::{self, is_keyed};
use super::shape::Shape;
use super::tree::{Expr, Operation};
use super::{Closure, Evaluator, Scope, Term};
use crate::syntax::{Arrow, DOT};
use crate::value::Sugar;
use crate::{Error, Members, Set, Value};

/// The values' worth of memory in a member such as `(@: 0, @item: x)`, and in a list of it.
const PAIR_VALUES: usize = 5;

impl<'t> Evaluator<'t> {
    pub(super) fn arrow(
        &mut self,
        arrow: Arrow,
        left: Term<'t>,
        right: &'t Expr,
        scope: Scope,
    ) -> Result<Term<'t>, Error> {
        let function = match right.operation() {
            Some(Operation::Function(parameter, body)) => Closure { parameter, body, scope },
            _ => Closure { parameter: DOT, body: right, scope },
        };
        let operation = match arrow {
            Arrow::Apply => return self.apply(function, left),
            Arrow::MapValues => Self::map_values,
            Arrow::MapMembers => Self::map_members,
            Arrow::Where => Self::filter,
            Arrow::OrderBy => Self::order_by,
        };
        let result = operation(self, &left.into_value()?, function)?;
        self.meter.admit(result).map(Term::Value)
    }

    /// What `function` gives for each of `arguments`.
    fn map(
        &mut self,
        arguments: impl Iterator<Item = Value>,
        count: usize,
        function: Closure<'t>,
    ) -> Result<Vec<Value>, Error> {
        self.meter.allocate_values(count)?;
        let mut results = Vec::with_capacity(count);
        for argument in arguments {
            results.push(self.apply(function, Term::Value(argument))?.into_item()?);
        }
        Ok(results)
    }

    /// `>>`
    fn map_values(&mut self, whole: &Value, function: Closure<'t>) -> Result<Value, Error> {
        match whole {
            Value::Empty => Ok(Value::Empty),
            Value::Array(array) => {
                let items =
                    self.map(array.items().iter().cloned(), array.items().len(), function)?;
                Ok(Value::Array(array.with_items(items)))
            }
            Value::Dict(dict) => {
                self.meter.allocate_values(dict.iter().len())?;
                let values = self.map(
                    dict.iter().map(|(_, value)| value.clone()),
                    dict.iter().len(),
                    function,
                )?;
                Ok(Value::Dict(dict.with_values(values)))
            }
            Value::String(text) => {
                self.map_characters(text.as_str(), function)?.shifted(text.offset())
            }
            Value::Bytes(bytes) => {
                self.map_bytes(bytes.as_slice(), function)?.shifted(bytes.offset())
            }
            Value::Set(set) if is_keyed(set, &mut self.meter)? => self.map_pairs(set, function),
            Value::Set(_) | Value::True => {
                Err(not_mappable(whole).with_hint("`=>` maps the members of a set"))
            }
            _ => Err(not_mappable(whole)),
        }
    }

    fn map_characters(&mut self, text: &str, function: Closure<'t>) -> Result<Value, Error> {
        let mut mapped = String::new();
        for c in text.chars() {
            let code = self.apply(function, Term::Value(u32::from(c).into()))?.into_item()?;
            let c = code
                .as_char()
                .ok_or_else(|| code.type_error("a character's code, to map a string"))?;
            self.meter.allocate(c.len_utf8())?;
            mapped.push(c);
        }
        Ok(mapped.into())
    }

    fn map_bytes(&mut self, bytes: &[u8], function: Closure<'t>) -> Result<Value, Error> {
        self.meter.allocate(bytes.len())?;
        let mut mapped = Vec::with_capacity(bytes.len());
        for &byte in bytes {
            let byte = self.apply(function, Term::Value(byte.into()))?.into_item()?;
            mapped
                .push(byte.as_byte().ok_or_else(|| {
                    byte.type_error("a whole number from 0 to 255, to map bytes")
                })?);
        }
        Ok(Value::bytes(mapped))
    }

    fn map_pairs(&mut self, set: &Set, function: Closure<'t>) -> Result<Value, Error> {
        let (pairs, count) = (set.as_slice().iter().filter_map(Sugar::of), set.as_slice().len());
        self.meter.allocate_values(count * PAIR_VALUES)?;
        let values = self.map(pairs.clone().map(|(.., value)| value.clone()), count, function)?;
        let mapped =
            pairs.zip(values).map(|((sugar, key, _), value)| sugar.pair(key.clone(), value));
        collection::fill(&Shape::Set, mapped.collect(), &mut self.meter)
    }

    /// The members of `whole`, charged for.
    fn members<'v>(&mut self, whole: &'v Value) -> Result<Members<'v>, Error> {
        let members = collection::members(whole, &mut self.meter)?;
        let each = if let Value::Set(_) = whole { 1 } else { PAIR_VALUES };
        self.meter.allocate_values(members.len().saturating_mul(each))?;
        Ok(members)
    }

    /// `=>`
    fn map_members(&mut self, whole: &Value, function: Closure<'t>) -> Result<Value, Error> {
        let members = self.members(whole)?;
        let count = members.len();
        let mapped = self.map(members, count, function)?;
        collection::fill(&Shape::Set, mapped, &mut self.meter)
    }

    /// `where`
    fn filter(&mut self, whole: &Value, test: Closure<'t>) -> Result<Value, Error> {
        let mut kept = Vec::new();
        for member in self.members(whole)? {
            if self.apply(test, Term::Value(member.clone()))?.into_value()?.is_truthy() {
                kept.push(member);
            }
        }
        // They are in order already, which a sort finds in one pass.
        self.meter.charge_for_sort(&kept, 2)?;
        Ok(Value::set(kept))
    }

    /// `orderby`. Members with equal keys keep their own order.
    fn order_by(&mut self, whole: &Value, key: Closure<'t>) -> Result<Value, Error> {
        let members: Vec<Value> = self.members(whole)?.collect();
        let keys = self.map(members.iter().cloned(), members.len(), key)?;
        self.meter.charge_for_sort(&keys, keys.len())?;
        let mut order: Vec<usize> = (0..keys.len()).collect();
        order.sort_by_key(|&nth| &keys[nth]);
        Ok(order.into_iter().map(|nth| members[nth].clone()).collect())
    }
}

#[cold]
fn not_mappable(whole: &Value) -> Error {
    whole.type_error("a string, bytes, an array or a dictionary to map")
}
