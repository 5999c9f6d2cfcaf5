use lit_common::Number;
use serde::{Serialize, Serializer};

use crate::Value;

/// As the Rust value that it holds. A complex number is a struct of `re` and `im`, and an integer
/// beyond 128 bits a string of its digits.
impl Serialize for Value {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Int(int) => int.serialize(serializer),
            Self::Float(float) => serializer.serialize_f64(*float),
            Self::Complex(complex) => Number::Complex(*complex).serialize(serializer),
            Self::Char(c) => serializer.serialize_char(*c),
            Self::String(_) | Self::List(_) => match self.text().filter(|text| !text.is_empty()) {
                Some(text) => serializer.serialize_str(&text),
                None => serializer.collect_seq(self.as_list().unwrap_or_default()),
            },
        }
    }
}
