//! A document as a writer's events, with its spelling and its order.

use alloc::collections::BTreeSet;
use alloc::string::ToString;
use alloc::vec::Vec;

use lit_common::kit::write::{Collection, Emit, Special, Written};

use super::{Document, Node};
use crate::print::FORMAT;
use crate::{Error, Kind, Value};

impl Document<'_> {
    /// Gives the value to `writer`. Like `lit_common::kit`, this is no part of the stable interface.
    #[doc(hidden)]
    pub fn emit(&self, writer: &mut dyn Emit) -> Written {
        match self.errors().first() {
            Some(error) => Err(error.clone()),
            None => self.root().emit(writer).map_err(|error| error.locate(self.text)),
        }
    }
}

impl<'d> Node<'d> {
    fn emit(self, writer: &mut dyn Emit) -> Written {
        let has_items = self.children().next().is_some();
        let has_text_keys =
            || self.children().all(|item| item.key().is_some_and(|key| key.string().is_some()));
        match self.kind() {
            Kind::Bool => writer.bool(self.text() == "true"),
            Kind::String => writer.string(&self.as_str().unwrap_or_default()),
            Kind::Number => emit(&self.number()?, writer),
            Kind::Array => emit_items(Collection::Sequence, self.children(), Self::emit, writer),
            Kind::Bytes if !has_items => writer.bytes(&[]),
            Kind::Tuple if !has_items => writer.null(),
            Kind::Tuple | Kind::Row => self.emit_entries(Collection::Record, writer),
            Kind::Dict if has_text_keys() => self.emit_entries(Collection::Map, writer),
            Kind::Set | Kind::Relation => match self.members()? {
                Ok(members) => emit_items(
                    Collection::Set,
                    members.into_iter().map(|m| m.1),
                    Self::emit,
                    writer,
                ),
                Err(value) => emit(&value, writer),
            },
            _ => emit(&self.value()?, writer),
        }
        .map_err(|error| error.or_at(self.span()))
    }

    fn emit_entries(self, collection: Collection, writer: &mut dyn Emit) -> Written {
        writer.open(collection)?;
        for item in self.entries() {
            let key = item.key().and_then(Self::string).unwrap_or_default();
            writer.key(collection, &key)?;
            item.emit(writer).map_err(|error| error.in_field(&key))?;
        }
        writer.close(collection)
    }

    /// The distinct members of a set or a relation, in the order written. If it is empty, or is sugar
    /// for something else, its value instead.
    pub(crate) fn members(self) -> Result<Result<Vec<(Value, Self)>, Value>, Error> {
        let (mut seen, mut members) = (BTreeSet::new(), Vec::new());
        for member in self.children() {
            let value = member.value()?;
            if seen.insert(value.clone()) {
                members.push((value, member));
            }
        }
        Ok(match Value::set(seen) {
            Value::Set(_) => Ok(members),
            other => Err(other),
        })
    }

    /// The items of a tuple, a row or a dictionary, less those that a later one replaces.
    #[inline]
    pub(crate) fn entries(self) -> impl Iterator<Item = Node<'d>> {
        let Document { tree, text, .. } = self.document;
        // A dictionary with no error repeats no key.
        let items = tree.distinct_children_if(self.kind() != Kind::Dict, text, self.id);
        items.map(move |id| Self { id, ..self })
    }
}

fn emit_items<T>(
    collection: Collection,
    items: impl Iterator<Item = T>,
    emit: impl Fn(T, &mut dyn Emit) -> Written,
    writer: &mut dyn Emit,
) -> Written {
    writer.open(collection)?;
    for (index, item) in items.enumerate() {
        writer.item()?;
        emit(item, writer).map_err(|error| error.in_item(index))?;
    }
    writer.close(collection)
}

fn emit_entries<'v>(
    collection: Collection,
    entries: impl Iterator<Item = (&'v str, &'v Value)>,
    writer: &mut dyn Emit,
) -> Written {
    writer.open(collection)?;
    for (key, value) in entries {
        writer.key(collection, key)?;
        emit(value, writer).map_err(|error| error.in_field(key))?;
    }
    writer.close(collection)
}

/// What is computed has no spelling, so the empty set is `false`.
fn emit(value: &Value, writer: &mut dyn Emit) -> Written {
    match value {
        Value::Int(int) => match int.to_i64() {
            Some(small) => writer.integer(small),
            None => writer.big_integer(&int.to_string()),
        },
        Value::Float(float) => writer.float(*float),
        Value::Complex(z) => writer.special(Special::Complex(z.re, z.im)),
        Value::Empty | Value::True => writer.bool(value.is_truthy()),
        Value::String(text) if text.offset() == 0 => writer.string(text.as_str()),
        Value::Bytes(bytes) if bytes.offset() == 0 => writer.bytes(bytes.as_slice()),
        Value::Array(array) if array.is_plain() => {
            emit_items(Collection::Sequence, array.items().iter(), emit, writer)
        }
        Value::Set(set) => emit_items(Collection::Set, set.as_slice().iter(), emit, writer),
        Value::Tuple(tuple) if tuple.is_empty() => writer.null(),
        Value::Tuple(tuple) => emit_entries(Collection::Record, tuple.iter(), writer),
        Value::Dict(dict) if dict.iter().all(|(key, _)| key.as_str().is_some()) => {
            let entries = dict.iter().map(|(key, value)| (key.as_str().unwrap_or_default(), value));
            emit_entries(Collection::Map, entries, writer)
        }
        Value::Dict(_) => native(value, "a dictionary with a key that is not a string", writer),
        _ => native(value, &value.describe(), writer),
    }
}

fn native(literal: &Value, what: &str, writer: &mut dyn Emit) -> Written {
    writer.special(Special::Native { format: FORMAT, what, literal })
}
