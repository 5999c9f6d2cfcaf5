use lit_common::Number;
use serde::ser::{Serialize, Serializer};

use crate::Value;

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
