//! A value as serde sees it.

use alloc::borrow::Cow;

use lit_common::kit::de::{
    Readable, Text, Wanted, visit_float, visit_map, visit_seq, visit_wide_integer,
};
use serde::de::Visitor;

use crate::{Error, Value};

impl<'de> Readable<'de> for &Value {
    fn visit<V: Visitor<'de>>(self, wanted: Wanted, visitor: V) -> Result<V::Value, Error> {
        match self {
            Value::Nil => visitor.visit_unit(),
            Value::Bool(truth) => visitor.visit_bool(*truth),
            Value::Number(number) if is_integer(*number, wanted) => {
                visit_wide_integer(*number < 0.0, number.abs() as u128, visitor)
            }
            Value::Number(number) => visit_float(*number, wanted, visitor),
            Value::String(text) => visitor.visit_str(text),
            Value::Array(items) => visit_seq(items.iter(), visitor),
            Value::Compound(compound) => {
                visit_map(compound.iter().map(|(key, value)| (Text(key), value)), visitor)
            }
            Value::Type(definition) => {
                visit_map(definition.iter().map(|(key, name)| (Text(key), Text(name))), visitor)
            }
        }
    }

    fn is_null(&self) -> bool {
        self.is_nil()
    }

    fn text(&self) -> Option<Cow<'_, str>> {
        self.as_str().map(Cow::from)
    }
}

/// A type that takes either kind of number gets an integer if that fits 64 bits.
fn is_integer(number: f64, wanted: Wanted) -> bool {
    let fits = match wanted {
        Wanted::F32 | Wanted::F64 => false,
        Wanted::Integer => number.abs() < u128::MAX as f64,
        _ => {
            (i64::MIN as f64..u64::MAX as f64).contains(&number)
                && number.to_bits() != (-0.0_f64).to_bits()
        }
    };
    fits && number % 1.0 == 0.0
}
