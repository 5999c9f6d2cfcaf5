//! [`Value`] in serde's data model, both ways.

use alloc::string::String;
use alloc::vec::Vec;
use core::{fmt, iter};

use lit_common::Number;
use serde::de::{self, EnumAccess, MapAccess, SeqAccess, VariantAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::Value;

/// The newtype that a `Value` asks a deserializer for. This crate's answers with a variant of the same
/// name that holds the literal, since serde has no sets, tuples or offsets.
pub(crate) const LITERAL: &str = "$arrai_lit::Literal";

/// In the form that its sugar suggests.
///
/// | Value | Form |
/// |---|---|
/// | A number | A number; a complex one is a struct of `re` and `im` |
/// | The empty set, `true` | `false`, `true` |
/// | A tuple, a dictionary whose keys are all strings | A map |
/// | A string, bytes or an array, with no offset or hole | A string, bytes, a sequence |
/// | Any other set | A sequence of its [`members`](Value::members) |
impl Serialize for Value {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Int(int) => int.serialize(serializer),
            Self::Float(float) => serializer.serialize_f64(*float),
            Self::Complex(complex) => Number::Complex(*complex).serialize(serializer),
            Self::Empty => serializer.serialize_bool(false),
            Self::True => serializer.serialize_bool(true),
            Self::String(text) if text.offset() == 0 => serializer.serialize_str(text.as_str()),
            Self::Bytes(bytes) if bytes.offset() == 0 => {
                serializer.serialize_bytes(bytes.as_slice())
            }
            Self::Array(array) if array.is_plain() => serializer.collect_seq(array.items()),
            Self::Tuple(tuple) => serializer.collect_map(tuple.iter()),
            Self::Dict(dict) if dict.iter().all(|(key, _)| key.as_str().is_some()) => serializer
                .collect_map(
                    dict.iter().map(|(key, value)| (key.as_str().unwrap_or_default(), value)),
                ),
            _ => serializer.collect_seq(self.members().unwrap_or_default()),
        }
    }
}

/// From arr.ai it is the very value. From any other format, a map is a dictionary, a sequence is an
/// array, and null is `()`.
impl<'de> Deserialize<'de> for Value {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_newtype_struct(LITERAL, AnyValue)
    }
}

struct AnyValue;

macro_rules! visit_as_it_is {
    ($($method:ident: $type:ty),*) => {$(
        fn $method<E>(self, value: $type) -> Result<Value, E> {
            Ok(value.into())
        }
    )*};
}

impl<'de> Visitor<'de> for AnyValue {
    type Value = Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an arr.ai value")
    }

    visit_as_it_is!(
        visit_bool: bool, visit_f64: f64, visit_str: &str,
        visit_i64: i64, visit_u64: u64, visit_i128: i128, visit_u128: u128
    );

    fn visit_bytes<E>(self, bytes: &[u8]) -> Result<Value, E> {
        Ok(Value::bytes(bytes))
    }

    fn visit_unit<E>(self) -> Result<Value, E> {
        Ok(().into())
    }

    fn visit_none<E>(self) -> Result<Value, E> {
        Ok(().into())
    }

    fn visit_some<D: Deserializer<'de>>(self, inner: D) -> Result<Value, D::Error> {
        Value::deserialize(inner)
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, inner: D) -> Result<Value, D::Error> {
        inner.deserialize_any(self)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<Value, A::Error> {
        iter::from_fn(|| access.next_element::<Value>().transpose()).collect()
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Value, A::Error> {
        let entries = iter::from_fn(|| access.next_entry::<Value, Value>().transpose());
        Value::dict(entries.collect::<Result<Vec<_>, _>>()?).map_err(de::Error::custom)
    }

    fn visit_enum<A: EnumAccess<'de>>(self, access: A) -> Result<Value, A::Error> {
        match access.variant::<String>()? {
            (name, data) if name == LITERAL => {
                crate::parse(&data.newtype_variant::<String>()?).map_err(de::Error::custom)
            }
            (name, data) => Ok(Value::tuple([(name, data.newtype_variant::<Value>()?)])),
        }
    }
}
