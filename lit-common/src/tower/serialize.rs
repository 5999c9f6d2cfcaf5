use alloc::string::ToString;

use num_traits::ToPrimitive;
use serde::ser::{Serialize, SerializeStruct, Serializer};

use super::{Int, Number, Rational};
use crate::kit::ser::BIG_INTEGER;

/// An integer; beyond 128 bits, where serde has none, a string of its digits.
impl Serialize for Int {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if let Some(small) = self.to_i64() {
            return serializer.serialize_i64(small);
        }
        let big = self.to_bigint();
        match (big.to_u64(), big.to_i128(), big.to_u128()) {
            (Some(value), ..) => serializer.serialize_u64(value),
            (_, Some(value), _) => serializer.serialize_i128(value),
            (.., Some(value)) => serializer.serialize_u128(value),
            _ => serializer.serialize_newtype_struct(BIG_INTEGER, &self.to_string()),
        }
    }
}

/// A struct of `numerator` and `denominator`.
impl Serialize for Rational {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let halves = [("numerator", self.numerator()), ("denominator", self.denominator())];
        serialize_pair(serializer, "Rational", halves)
    }
}

/// As its kind is; a complex number is a struct of `re` and `im`.
impl Serialize for Number {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Int(int) => int.serialize(serializer),
            Self::Rational(ratio) => ratio.serialize(serializer),
            Self::Float(float) => serializer.serialize_f64(*float),
            Self::Complex(z) => {
                serialize_pair(serializer, "Complex", [("re", &z.re), ("im", &z.im)])
            }
        }
    }
}

fn serialize_pair<S: Serializer>(
    serializer: S,
    name: &'static str,
    fields: [(&'static str, &impl Serialize); 2],
) -> Result<S::Ok, S::Error> {
    let mut pair = serializer.serialize_struct(name, fields.len())?;
    for (name, value) in fields {
        pair.serialize_field(name, value)?;
    }
    pair.end()
}
