//! arr.ai's values to Rust's.

mod access;
mod mismatch;

use lit_common::kit::parse::Input;
use serde::de::{self, DeserializeOwned, Error as _, Unexpected, Visitor};
use serde::forward_to_deserialize_any;

use crate::grammar::place;
use crate::{Error, Options, Tuple, Value};
use access::{Entries, Items, Variant};
use mismatch::Mismatch;

/// Reads a literal or an expression into a Rust type.
///
/// It reads what [`to_value`](crate::to_value) writes. Also, a struct or a map reads a tuple or a
/// dictionary; a sequence reads a set, a relation or bytes; and the empty set is `false`, `""` or
/// empty, as the type asks. A mismatch has its place in `text` and its path.
///
/// Under `#[serde(flatten)]`, `tag` or `untagged`, serde reads a value before it knows the type, so
/// there the empty set is only `false`.
///
/// ```
/// #[derive(Debug, serde::Deserialize)]
/// struct Car { make: String, year: u16 }
///
/// let cars: Vec<Car> = arrai_lit::from_str("{|make, year| ('Porsche', 1964)}")?;
/// assert_eq!((&*cars[0].make, cars[0].year), ("Porsche", 1964));
///
/// let error = arrai_lit::from_str::<Vec<Car>>("[(make: 'VW', year: 'old')]").unwrap_err();
/// assert_eq!((error.span(), error.path()), (20..25, Some("[0].year")));
/// # Ok::<(), arrai_lit::Error>(())
/// ```
pub fn from_str<T: DeserializeOwned>(text: &str) -> Result<T, Error> {
    Options::new().deserialize(text)
}

impl Options {
    /// [`from_str`] with these options.
    pub fn deserialize<T: DeserializeOwned>(&self, text: &str) -> Result<T, Error> {
        T::deserialize(Reader(&self.parse(text)?)).map_err(|Mismatch { error, labels }| {
            error.at(place::find(Input::new(text, &self.limits), labels.iter().rev())).locate(text)
        })
    }
}

/// A deserializer of one value. Sets are unordered and may be computed, so none reads text directly.
#[derive(Clone, Copy)]
struct Reader<'v>(&'v Value);

impl Reader<'_> {
    fn mismatch(self, expected: &dyn de::Expected) -> Mismatch {
        Mismatch::invalid_type(Unexpected::Other(&self.0.describe()), expected)
    }

    fn is_unit(self) -> bool {
        self.0.as_tuple().is_some_and(Tuple::is_empty)
    }

    /// A whole number, however it was written, in the smallest of serde's types that holds it.
    fn integer<'de, V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mismatch> {
        let Some(int) = self.0.as_int() else { return Err(self.mismatch(&visitor)) };
        if let Some(unsigned) = self.0.as_u64() {
            visitor.visit_u64(unsigned)
        } else if let Some(signed) = int.to_i64() {
            visitor.visit_i64(signed)
        } else if let Some(wide) = int.to_i128() {
            visitor.visit_i128(wide)
        } else if let Ok(wide) = u128::try_from(&*int.to_bigint()) {
            visitor.visit_u128(wide)
        } else {
            Err(self.mismatch(&visitor))
        }
    }
}

macro_rules! forward {
    ($target:ident: $($method:ident($($unused:ty),*))*) => {$(
        fn $method<V: Visitor<'de>>(self, $(_: $unused,)* visitor: V) -> Result<V::Value, Mismatch> {
            self.$target(visitor)
        }
    )*};
}

type Name = &'static str;

impl<'de> de::Deserializer<'de> for Reader<'_> {
    type Error = Mismatch;

    /// In the forms that `Serialize` gives, except that `()` is unit and any dictionary is a map.
    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mismatch> {
        match self.0 {
            Value::Int(_) => self.integer(visitor),
            Value::Float(float) => visitor.visit_f64(*float),
            Value::Empty | Value::True => self.deserialize_bool(visitor),
            Value::String(text) if text.offset() == 0 => visitor.visit_str(text.as_str()),
            Value::Tuple(_) if self.is_unit() => visitor.visit_unit(),
            Value::Complex(_) | Value::Tuple(_) | Value::Dict(_) => self.deserialize_map(visitor),
            Value::Array(array) if array.is_plain() => self.deserialize_seq(visitor),
            Value::Bytes(bytes) if bytes.offset() == 0 => self.deserialize_seq(visitor),
            _ => Items::members(self.0.members().unwrap_or_default()).visit(visitor),
        }
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mismatch> {
        match self.0.as_bool() {
            Some(truth) => visitor.visit_bool(truth),
            None => Err(self.mismatch(&visitor)),
        }
    }

    fn deserialize_f32<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mismatch> {
        match self.0.as_f64() {
            Some(float) if float.is_finite() && (float as f32).is_infinite() => {
                Err(self.mismatch(&visitor))
            }
            _ => self.deserialize_f64(visitor),
        }
    }

    fn deserialize_f64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mismatch> {
        match self.0.as_f64() {
            Some(float) if float.is_finite() || !matches!(self.0, Value::Int(_)) => {
                visitor.visit_f64(float)
            }
            _ => Err(self.mismatch(&visitor)),
        }
    }

    /// A string of one character, or a code such as `%a`.
    fn deserialize_char<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mismatch> {
        match self.0.as_char() {
            Some(c) => visitor.visit_char(c),
            None => self.deserialize_str(visitor),
        }
    }

    fn deserialize_str<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mismatch> {
        match self.0.as_str() {
            Some(text) => visitor.visit_str(text),
            None => Err(self.mismatch(&visitor)),
        }
    }

    fn deserialize_bytes<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mismatch> {
        match self.0.as_bytes() {
            Some(bytes) => visitor.visit_bytes(bytes),
            None => self.deserialize_any(visitor),
        }
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mismatch> {
        if self.is_unit() { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _: Name,
        visitor: V,
    ) -> Result<V::Value, Mismatch> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mismatch> {
        match (self.0, self.0.as_array(), self.0.as_bytes()) {
            (_, Some(items), _) => Items::indexed(items.iter().cloned()).visit(visitor),
            (_, _, Some(bytes)) => {
                Items::indexed(bytes.iter().map(|&byte| byte.into())).visit(visitor)
            }
            (Value::Set(_) | Value::True, ..) => {
                Items::members(self.0.members().unwrap_or_default()).visit(visitor)
            }
            _ => Err(self.mismatch(&visitor)),
        }
    }

    /// A set has no order of its own, so it cannot fill a Rust tuple.
    fn deserialize_tuple<V: Visitor<'de>>(
        self,
        _: usize,
        visitor: V,
    ) -> Result<V::Value, Mismatch> {
        if let Value::Set(_) = self.0 {
            Err(self.mismatch(&visitor))
        } else {
            self.deserialize_seq(visitor)
        }
    }

    fn deserialize_tuple_struct<V: Visitor<'de>>(
        self,
        _: Name,
        len: usize,
        visitor: V,
    ) -> Result<V::Value, Mismatch> {
        self.deserialize_tuple(len, visitor)
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mismatch> {
        match self.0 {
            Value::Empty => visitor.visit_map(Entries::new(core::iter::empty())),
            Value::Dict(dict) => visitor
                .visit_map(Entries::new(dict.iter().map(|(key, value)| (key.clone(), value)))),
            Value::Tuple(tuple) => {
                let attributes = tuple.attributes().iter();
                visitor.visit_map(Entries::new(
                    attributes.map(|(name, value)| (Value::string(name.clone()), value)),
                ))
            }
            Value::Complex(z) => {
                Reader(&Value::tuple([("re", z.re), ("im", z.im)])).deserialize_map(visitor)
            }
            _ => Err(self.mismatch(&visitor)),
        }
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: Name,
        _: &'static [Name],
        visitor: V,
    ) -> Result<V::Value, Mismatch> {
        match Variant::of(self.0) {
            Some(variant) => visitor.visit_enum(variant),
            None => Err(self.mismatch(&visitor)),
        }
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mismatch> {
        visitor.visit_unit()
    }

    forward!(integer:
        deserialize_i8() deserialize_i16() deserialize_i32() deserialize_i64() deserialize_i128()
        deserialize_u8() deserialize_u16() deserialize_u32() deserialize_u64() deserialize_u128()
    );
    forward!(deserialize_str: deserialize_string() deserialize_identifier());
    forward!(deserialize_bytes: deserialize_byte_buf());
    forward!(deserialize_map: deserialize_struct(Name, &'static [Name]));
    forward_to_deserialize_any!(unit unit_struct);
}
