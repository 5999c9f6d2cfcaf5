//! [`Value`] in serde's data model, both ways.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

use serde::de::{self, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::convert::{exact_number, inexact};
use crate::{Compound, Type, Value};

/// The integer that a format without Conduct's one kind of number should see, if there is one.
///
/// Beyond 2⁵³ a double stands for many integers, and `-0` is none.
#[inline]
fn safe_integer(number: f64) -> Option<i64> {
    let integer = number as i64;
    let is_exact = (integer as f64).to_bits() == number.to_bits();
    (is_exact && integer.unsigned_abs() < 1 << f64::MANTISSA_DIGITS).then_some(integer)
}

/// Nil is `()`, a whole number under 2⁵³ is an integer, and a compound or a type is a map.
impl Serialize for Value {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Nil => serializer.serialize_unit(),
            Self::Bool(truth) => serializer.serialize_bool(*truth),
            Self::Number(number) => match safe_integer(*number) {
                Some(integer) => serializer.serialize_i64(integer),
                None => serializer.serialize_f64(*number),
            },
            Self::String(text) => serializer.serialize_str(text),
            Self::Array(items) => items.serialize(serializer),
            Self::Compound(compound) => compound.serialize(serializer),
            Self::Type(definition) => definition.serialize(serializer),
        }
    }
}

impl Serialize for Compound {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self)
    }
}

impl Serialize for Type {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.iter())
    }
}

/// Every map becomes a compound. An integer that no double equals is an error.
impl<'de> Deserialize<'de> for Value {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(AnyValue)
    }
}

struct AnyValue;

impl<'de> Visitor<'de> for AnyValue {
    type Value = Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a Conduct value")
    }

    fn visit_unit<E>(self) -> Result<Value, E> {
        Ok(Value::Nil)
    }

    fn visit_none<E>(self) -> Result<Value, E> {
        Ok(Value::Nil)
    }

    fn visit_some<D: Deserializer<'de>>(self, inner: D) -> Result<Value, D::Error> {
        inner.deserialize_any(self)
    }

    fn visit_bool<E>(self, truth: bool) -> Result<Value, E> {
        Ok(truth.into())
    }

    fn visit_i64<E: de::Error>(self, integer: i64) -> Result<Value, E> {
        self.visit_i128(integer.into())
    }

    fn visit_u64<E: de::Error>(self, integer: u64) -> Result<Value, E> {
        self.visit_i128(integer.into())
    }

    fn visit_i128<E: de::Error>(self, integer: i128) -> Result<Value, E> {
        Value::try_from(integer).map_err(|_| E::custom(inexact(integer).message()))
    }

    fn visit_u128<E: de::Error>(self, integer: u128) -> Result<Value, E> {
        let number = exact_number(&integer.to_string()).map(Value::Number);
        number.ok_or_else(|| E::custom(inexact(integer).message()))
    }

    fn visit_f64<E>(self, number: f64) -> Result<Value, E> {
        Ok(number.into())
    }

    fn visit_str<E>(self, text: &str) -> Result<Value, E> {
        Ok(text.into())
    }

    fn visit_string<E>(self, text: String) -> Result<Value, E> {
        Ok(text.into())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<Value, A::Error> {
        let items = core::iter::from_fn(|| access.next_element().transpose());
        items.collect::<Result<Vec<_>, _>>().map(Value::Array)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Value, A::Error> {
        let properties = core::iter::from_fn(|| access.next_entry::<String, Value>().transpose());
        properties.collect::<Result<_, _>>().map(Value::Compound)
    }
}
