//! The operators that apply a function to a value or to its parts.

use alloc::string::String;
use alloc::vec::Vec;

use super::collection::{self, PAIR_VALUES, is_keyed, listed_members};
use super::pattern::ARROW_PARAMETER;
use super::shape::Shape;
use super::tree::{Expr, Operation};
use super::{Closure, Evaluator, Scope, Term};
use crate::syntax::Arrow;
use crate::value::Sugar;
use crate::{Error, Set, Value};

/// The function of `>>`, or of `>>>`, which takes a key and then a value.
#[derive(Clone, Copy)]
struct Mapping<'t> {
    function: Closure<'t>,
    takes_key: bool,
}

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
            _ => Closure { parameter: &ARROW_PARAMETER, body: right, scope },
        };
        let operation: fn(&mut Self, &Value, Closure<'t>) -> Result<Value, Error> = match arrow {
            Arrow::Apply => return self.apply(function, left),
            Arrow::MapAttributes => return self.map_attributes(&left, function),
            Arrow::MapValues => {
                |it, whole, function| it.map_values(whole, Mapping { function, takes_key: false })
            }
            Arrow::MapKeyedValues => {
                |it, whole, function| it.map_values(whole, Mapping { function, takes_key: true })
            }
            Arrow::MapMembers => Self::map_members,
            Arrow::Where => Self::filter,
            Arrow::OrderBy => Self::order_by,
            Arrow::Rank => Self::rank,
            Arrow::Sum => Self::sum,
            Arrow::Max => Self::max,
            Arrow::Min => Self::min,
        };
        let result = operation(self, &left.into_value()?, function)?;
        self.meter.admit(result).map(Term::Value)
    }

    /// What `function` gives for each of `members`.
    pub(super) fn map(
        &mut self,
        members: impl ExactSizeIterator<Item = Value>,
        function: Closure<'t>,
    ) -> Result<Vec<Value>, Error> {
        self.meter.allocate_values(members.len())?;
        let mut results = Vec::with_capacity(members.len());
        for member in members {
            results.push(self.apply(function, Term::Value(member))?.into_item()?);
        }
        Ok(results)
    }

    /// `:>`
    fn map_attributes(
        &mut self,
        tuple: &Term<'t>,
        function: Closure<'t>,
    ) -> Result<Term<'t>, Error> {
        if !tuple.is_tuple() {
            return Err(tuple.clone().into_value()?.type_error("a tuple to map"));
        }
        self.meter.allocate_values(tuple.attribute_names().count())?;
        let mut mapped = Vec::new();
        for (name, term) in tuple.attributes() {
            mapped.push((name, self.apply(function, term)?));
        }
        Term::tuple(mapped.into_iter(), &mut self.meter)
    }

    /// `>>` and `>>>`
    fn map_values(&mut self, whole: &Value, mapping: Mapping<'t>) -> Result<Value, Error> {
        match whole {
            Value::Empty => Ok(Value::Empty),
            Value::Array(array) => {
                let entries = array.iter().map(|(index, item)| (index.into(), item));
                let items = self.map_entries(entries, array.items().len(), mapping)?;
                Ok(Value::Array(array.with_items(items)))
            }
            Value::Dict(dict) => {
                self.meter.allocate_values(dict.iter().len())?;
                let entries = dict.iter().map(|(key, value)| (key.clone(), value));
                let values = self.map_entries(entries, dict.iter().len(), mapping)?;
                Ok(Value::Dict(dict.with_values(values)))
            }
            Value::String(text) => self.map_characters(text.as_str(), text.offset(), mapping),
            Value::Bytes(bytes) => self.map_bytes(bytes.as_slice(), bytes.offset(), mapping),
            Value::Set(set) if is_keyed(set, &mut self.meter)? => self.map_pairs(set, mapping),
            _ => Err(not_mappable(whole)),
        }
    }

    fn map_entry(
        &mut self,
        key: Value,
        value: Value,
        mapping: Mapping<'t>,
    ) -> Result<Value, Error> {
        if !mapping.takes_key {
            return self.apply(mapping.function, Term::Value(value))?.into_item();
        }
        let mark = self.scopes.mark();
        let function = self.apply(mapping.function, Term::Value(key))?;
        if let Term::Value(found) = &function
            && !found.is_set()
        {
            return Err(not_keyed_function(found));
        }
        self.call(function, Term::Value(value))
            .inspect(|it| self.scopes.release(mark, it))?
            .into_item()
    }

    fn map_entries<'v>(
        &mut self,
        entries: impl Iterator<Item = (Value, &'v Value)>,
        count: usize,
        mapping: Mapping<'t>,
    ) -> Result<Vec<Value>, Error> {
        self.meter.allocate_values(count)?;
        let mut results = Vec::with_capacity(count);
        for (key, value) in entries {
            results.push(self.map_entry(key, value.clone(), mapping)?);
        }
        Ok(results)
    }

    fn map_characters(
        &mut self,
        text: &str,
        offset: i64,
        mapping: Mapping<'t>,
    ) -> Result<Value, Error> {
        let mut mapped = String::new();
        for (index, c) in (offset..=i64::MAX).zip(text.chars()) {
            let code = self.map_entry(index.into(), u32::from(c).into(), mapping)?;
            let c = code
                .as_char()
                .ok_or_else(|| code.type_error("a character's code, to map a string"))?;
            self.meter.allocate(c.len_utf8())?;
            mapped.push(c);
        }
        Value::from(mapped).shifted(offset)
    }

    fn map_bytes(
        &mut self,
        bytes: &[u8],
        offset: i64,
        mapping: Mapping<'t>,
    ) -> Result<Value, Error> {
        self.meter.allocate(bytes.len())?;
        let mut mapped = Vec::with_capacity(bytes.len());
        for (index, &byte) in (offset..=i64::MAX).zip(bytes) {
            let code = self.map_entry(index.into(), byte.into(), mapping)?;
            let expected = "a whole number from 0 to 255, to map bytes";
            mapped.push(code.as_byte().ok_or_else(|| code.type_error(expected))?);
        }
        Value::bytes(mapped).shifted(offset)
    }

    fn map_pairs(&mut self, set: &Set, mapping: Mapping<'t>) -> Result<Value, Error> {
        let (pairs, count) = (set.as_slice().iter().filter_map(Sugar::of), set.as_slice().len());
        self.meter.allocate_values(count * PAIR_VALUES)?;
        let entries = pairs.clone().map(|(_, key, value)| (key.clone(), value));
        let values = self.map_entries(entries, count, mapping)?;
        let mapped =
            pairs.zip(values).map(|((sugar, key, _), value)| sugar.pair(key.clone(), value));
        collection::fill(&Shape::Set, mapped.collect(), &mut self.meter)
    }

    /// `=>`
    fn map_members(&mut self, whole: &Value, function: Closure<'t>) -> Result<Value, Error> {
        let members = listed_members(whole, &mut self.meter)?;
        let mapped = self.map(members, function)?;
        collection::fill(&Shape::Set, mapped, &mut self.meter)
    }

    /// `where`
    fn filter(&mut self, whole: &Value, test: Closure<'t>) -> Result<Value, Error> {
        let mut kept = Vec::new();
        for member in listed_members(whole, &mut self.meter)? {
            if self.apply(test, Term::Value(member.clone()))?.into_value()?.is_truthy() {
                kept.push(member);
            }
        }
        // They are in order already, which a sort finds in one pass.
        self.meter.charge_for_sort(&kept, 2)?;
        Ok(Value::set(kept))
    }
}

#[cold]
fn not_mappable(whole: &Value) -> Error {
    let error = whole.type_error("a string, bytes, an array or a dictionary to map");
    match whole {
        Value::Set(_) | Value::True => error.with_hint("`=>` maps the members of a set"),
        Value::Tuple(_) => error
            .with_hint("`:>` maps the attributes of a tuple, and `//dict` makes it a dictionary"),
        _ => error,
    }
}

#[cold]
fn not_keyed_function(found: &Value) -> Error {
    found
        .type_error("a function to take the value")
        .with_hint(r"`>>>` gives a key and then a value, as in `list >>> \index \item item`")
}
