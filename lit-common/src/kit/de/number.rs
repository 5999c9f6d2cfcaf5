//! Numbers, each in the first of serde's types that holds it.

use serde::de::{self, Unexpected, Visitor};

use super::Wanted;
use crate::Error;

/// Gives an integer to `visitor`.
#[inline]
pub fn visit_integer<'de, V: Visitor<'de>>(integer: i64, visitor: V) -> Result<V::Value, Error> {
    match u64::try_from(integer) {
        Ok(unsigned) => visitor.visit_u64(unsigned),
        Err(_) => visitor.visit_i64(integer),
    }
}

/// Gives `visitor` the integer with this sign and magnitude.
pub fn visit_wide_integer<'de, V: Visitor<'de>>(
    is_negative: bool,
    magnitude: u128,
    visitor: V,
) -> Result<V::Value, Error> {
    if !is_negative {
        return match u64::try_from(magnitude) {
            Ok(narrow) => visitor.visit_u64(narrow),
            Err(_) => visitor.visit_u128(magnitude),
        };
    }
    match 0_i128.checked_sub_unsigned(magnitude).map(|wide| (wide, i64::try_from(wide))) {
        Some((_, Ok(narrow))) => visit_integer(narrow, visitor),
        Some((wide, _)) => visitor.visit_i128(wide),
        None => visitor.visit_f64(-(magnitude as f64)),
    }
}

/// Gives a float to `visitor`, unless it wants an `f32` and that would be infinite.
#[inline]
pub fn visit_float<'de, V: Visitor<'de>>(
    float: f64,
    wanted: Wanted,
    visitor: V,
) -> Result<V::Value, Error> {
    if wanted == Wanted::F32 && float.is_finite() && (float as f32).is_infinite() {
        return Err(de::Error::invalid_value(Unexpected::Float(float), &visitor));
    }
    visitor.visit_f64(float)
}
