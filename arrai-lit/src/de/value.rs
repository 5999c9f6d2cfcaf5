//! A value as serde sees it.

use alloc::borrow::Cow;
use alloc::string::ToString;

use lit_common::kit::de::{
    Readable, Reader, Text, Wanted, visit_float, visit_map, visit_seq, visit_wide_integer,
};
use serde::de::value::{MapAccessDeserializer, MapDeserializer};
use serde::de::{self, Unexpected, Visitor};

use crate::serialize::LITERAL;
use crate::{Error, Int, Tuple, Value};

/// The empty set is whatever empty thing is wanted, and else `false`.
impl<'de> Readable<'de> for Value {
    fn visit<V: Visitor<'de>>(self, wanted: Wanted, visitor: V) -> Result<V::Value, Error> {
        match (wanted, &self) {
            (Wanted::Integer, _) | (Wanted::Any, Self::Int(_)) => match self.as_int() {
                Some(int) => integer(&int, visitor),
                None => Err(mismatch(&self, &visitor)),
            },
            (Wanted::F32 | Wanted::F64, _) | (Wanted::Any, Self::Float(_)) => match self.as_f64() {
                Some(float) if float.is_finite() || !matches!(self, Self::Int(_)) => {
                    visit_float(float, wanted, visitor)
                }
                _ => Err(mismatch(&self, &visitor)),
            },
            // A character may be written as its code, such as `%a`.
            (Wanted::Char, Self::Int(_) | Self::Float(_)) => match self.as_char() {
                Some(c) => visitor.visit_char(c),
                None => Err(mismatch(&self, &visitor)),
            },
            (Wanted::Str | Wanted::Char | Wanted::Enum, Self::Empty) => visitor.visit_str(""),
            (Wanted::Bytes, Self::Empty) => visitor.visit_bytes(&[]),
            (Wanted::Bytes, Self::Bytes(bytes)) if bytes.offset() == 0 => {
                visitor.visit_bytes(bytes.as_slice())
            }
            (Wanted::Map, Self::Empty) => visit_map(core::iter::empty::<(Self, Self)>(), visitor),
            (Wanted::Seq | Wanted::Tuple, Self::Empty | Self::True) => members(&self, visitor),
            (Wanted::Any, Self::Tuple(tuple)) if tuple.is_empty() => visitor.visit_unit(),
            _ => any(&self, wanted, visitor),
        }
    }

    fn is_null(&self) -> bool {
        self.as_tuple().is_some_and(Tuple::is_empty)
    }

    fn text(&self) -> Option<Cow<'_, str>> {
        self.as_str().map(Cow::from)
    }

    fn label(&self) -> Cow<'_, str> {
        self.text().unwrap_or_else(|| self.brief().into())
    }

    fn visit_newtype<V: Visitor<'de>>(self, name: &str, visitor: V) -> Result<V::Value, Error> {
        if name != LITERAL {
            return visitor.visit_newtype_struct(Reader(self));
        }
        let variant = MapDeserializer::new([(LITERAL, self.to_string())].into_iter());
        visitor.visit_enum(MapAccessDeserializer::new(variant))
    }
}

/// In the form that `Serialize` gives it, except that any dictionary is a map.
fn any<'de, V: Visitor<'de>>(value: &Value, wanted: Wanted, visitor: V) -> Result<V::Value, Error> {
    match value {
        Value::Empty | Value::True => visitor.visit_bool(value.is_truthy()),
        Value::String(text) if text.offset() == 0 => visitor.visit_str(text.as_str()),
        Value::Bytes(bytes) if bytes.offset() == 0 && wanted != Wanted::Map => {
            visit_seq(bytes.as_slice().iter().map(|&byte| Value::from(byte)), visitor)
        }
        Value::Array(array) if array.is_plain() && wanted != Wanted::Map => {
            visit_seq(array.items().iter().cloned(), visitor)
        }
        Value::Tuple(tuple) => {
            visit_map(tuple.iter().map(|(name, value)| (Text(name), value.clone())), visitor)
        }
        Value::Dict(dict) => {
            visit_map(dict.iter().map(|(key, value)| (key.clone(), value.clone())), visitor)
        }
        Value::Complex(z) => {
            let parts = [(Text("re"), Value::from(z.re)), (Text("im"), z.im.into())];
            visit_map(parts.into_iter(), visitor)
        }
        // A set has no order of its own, so it cannot fill a Rust tuple.
        Value::Set(_) if wanted == Wanted::Seq => members(value, visitor),
        _ if value.is_set() && matches!(wanted, Wanted::Any | Wanted::Bytes) => {
            members(value, visitor)
        }
        _ => Err(mismatch(value, &visitor)),
    }
}

fn members<'de, V: Visitor<'de>>(set: &Value, visitor: V) -> Result<V::Value, Error> {
    visit_seq(set.members().unwrap_or_default(), visitor)
}

fn integer<'de, V: Visitor<'de>>(int: &Int, visitor: V) -> Result<V::Value, Error> {
    match u128::try_from(int.to_bigint().magnitude()) {
        Ok(magnitude) if !int.is_negative() || int.to_i128().is_some() => {
            visit_wide_integer(int.is_negative(), magnitude, visitor)
        }
        _ => Err(mismatch(&int.clone().into(), &visitor)),
    }
}

#[cold]
fn mismatch(value: &Value, expected: &dyn de::Expected) -> Error {
    de::Error::invalid_type(Unexpected::Other(&value.describe()), expected)
}
