//! Making a collection of the values written in it: at once for plain data, or else when evaluated.

use alloc::vec::Vec;
use core::ops::Range;

use crate::value::Name;
use crate::{Error, ErrorKind, Value};

/// What a collection's brackets and punctuation say.
#[derive(Clone, Debug)]
pub(crate) enum Shape {
    Array,
    /// The index of each item.
    ArrayWithHoles(Vec<i64>),
    /// The span of each item.
    Bytes(Vec<Range<usize>>),
    /// Keys and values are interleaved.
    Dict,
    /// The heading, which is not empty. The rows' values come one row after another.
    Relation(Vec<Name>),
    Set,
    Tuple(Vec<Name>),
}

impl Shape {
    pub(crate) fn fill(&self, mut values: Vec<Value>) -> Result<Value, Error> {
        Ok(match self {
            Self::Array => Value::array(values),
            Self::ArrayWithHoles(indices) => Value::array_at(indices, values),
            Self::Bytes(spans) => bytes(&values, spans)?,
            Self::Dict => Value::from_interleaved(&mut values, 0)?,
            Self::Relation(heading) => relation(heading, values),
            Self::Set => Value::set(values),
            Self::Tuple(names) => Value::named(names.iter().cloned().zip(values)),
        })
    }

    /// The bytes of the names that go with `count` values. A heading is repeated in every row.
    pub(crate) fn name_bytes(&self, count: usize) -> usize {
        let (Self::Relation(names) | Self::Tuple(names)) = self else { return 0 };
        let row: usize = names.iter().map(|name| size_of::<Name>() + name.len()).sum();
        row.saturating_mul(count / names.len().max(1))
    }
}

fn relation(heading: &[Name], values: Vec<Value>) -> Value {
    let rows = values.len() / heading.len();
    let mut values = values.into_iter();
    Value::set((0..rows).map(|_| Value::named(heading.iter().cloned().zip(&mut values))))
}

fn bytes(items: &[Value], spans: &[Range<usize>]) -> Result<Value, Error> {
    let mut bytes = Vec::with_capacity(items.len());
    for (item, span) in items.iter().zip(spans) {
        if let Some(text) = item.as_str() {
            bytes.extend_from_slice(text.as_bytes());
        } else {
            bytes.push(item.as_byte().ok_or_else(|| not_a_byte(item).at(span.clone()))?);
        }
    }
    Ok(Value::bytes(bytes))
}

#[cold]
fn not_a_byte(item: &Value) -> Error {
    let error = item.type_error("a whole number from 0 to 255, or a string");
    if item.is_number() { error.of_kind(ErrorKind::OutOfRange) } else { error }
}
