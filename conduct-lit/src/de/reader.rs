use alloc::borrow::Cow;
use alloc::string::ToString;

use lit_common::kit::parse::Input;
use serde::de::value::MapDeserializer;
use serde::de::{self, Deserialize, Deserializer, Unexpected, Visitor};

use super::access::{Items, Properties};
use super::key::Key;
use super::{integer, syntax};
use crate::serialize::safe_integer;
use crate::{Error, Value, grammar};

/// A `Deserializer` of the value that is next in the input.
pub(super) struct Reader<'de, 'o> {
    pub(super) input: Input<'de>,
    /// The offsets of the keys to pass over, in order.
    pub(super) overridden: &'o [usize],
}

impl<'de, 'o> Reader<'de, 'o> {
    pub(super) fn new(input: Input<'de>, overridden: &'o [usize]) -> Self {
        Self { input, overridden }
    }

    pub(super) fn document<T: Deserialize<'de>>(mut self) -> Result<T, Error> {
        grammar::blanks(&mut self.input).map_err(syntax)?;
        let value = self.placed(|reader| T::deserialize(reader))?;
        grammar::blanks(&mut self.input).map_err(syntax)?;
        match self.input.peek_byte() {
            None => Ok(value),
            Some(_) => Err(self.input.expected("the end of the text")),
        }
    }

    /// Runs `read` on the next value, and gives that value's place to an error that has none.
    #[inline(always)]
    pub(super) fn placed<T>(
        &mut self,
        read: impl FnOnce(&mut Self) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let start = self.input.offset();
        read(self).map_err(|error| self.place(error, start))
    }

    /// An array or a compound is pointed at by its opening bracket.
    #[cold]
    fn place(&self, error: Error, start: usize) -> Error {
        match self.input.text().as_bytes().get(start) {
            Some(b'[' | b'{') => error.or_at(start..start + 1),
            _ => error.or_at(self.input.since(start)),
        }
    }

    /// Runs `read` inside the bracket that is next.
    #[inline(always)]
    fn bracketed<T>(
        &mut self,
        read: impl FnOnce(&mut Self) -> Result<T, Error>,
    ) -> Result<T, Error> {
        self.input.enter()?;
        let result = read(self);
        self.input.leave();
        result
    }

    #[inline(always)]
    fn is_at_number(&self) -> bool {
        matches!(self.input.peek_byte(), Some(b'0'..=b'9' | b'-'))
    }

    #[inline(always)]
    fn number(&mut self) -> Result<f64, Error> {
        grammar::number(&mut self.input).map_err(syntax)
    }

    #[inline(always)]
    fn string<V: Visitor<'de>>(&mut self, visitor: V) -> Result<V::Value, Error> {
        match grammar::string(&mut self.input).map_err(syntax)? {
            Cow::Borrowed(text) => visitor.visit_borrowed_str(text),
            Cow::Owned(text) => visitor.visit_string(text),
        }
    }

    #[inline(always)]
    fn array<V: Visitor<'de>>(&mut self, visitor: V) -> Result<V::Value, Error> {
        self.bracketed(|reader| Items::new(reader)?.visit(visitor))
    }

    #[inline(always)]
    fn compound<V: Visitor<'de>>(&mut self, visitor: V) -> Result<V::Value, Error> {
        self.bracketed(|reader| Properties::new(reader).visit(|map| visitor.visit_map(map)))
    }

    fn keyword<V: Visitor<'de>>(&mut self, visitor: V) -> Result<V::Value, Error> {
        match grammar::value(&mut self.input).map_err(syntax)? {
            Value::Bool(truth) => visitor.visit_bool(truth),
            Value::Type(definition) => {
                let properties =
                    definition.iter().map(|(k, name)| (k.to_string(), name.to_string()));
                MapDeserializer::new(properties).deserialize_any(visitor)
            }
            _ => visitor.visit_unit(),
        }
    }

    #[inline(always)]
    fn integer<V: Visitor<'de>>(&mut self, visitor: V) -> Result<V::Value, Error> {
        if !self.is_at_number() {
            return self.deserialize_any(visitor);
        }
        let start = self.input.offset();
        let number = self.number()?;
        match safe_integer(number) {
            Some(integer) => visit_integer(integer, visitor),
            None => integer::visit_large(
                number,
                &self.input.text()[start..self.input.offset()],
                visitor,
            ),
        }
    }
}

#[inline(always)]
fn visit_integer<'de, V: Visitor<'de>>(integer: i64, visitor: V) -> Result<V::Value, Error> {
    match u64::try_from(integer) {
        Ok(unsigned) => visitor.visit_u64(unsigned),
        Err(_) => visitor.visit_i64(integer),
    }
}

/// Implements each method as `self.$rule(visitor)`.
macro_rules! by_rule {
    ($rule:ident: $($method:ident)*) => {$(
        #[inline]
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
            self.$rule(visitor)
        }
    )*};
}

/// Implements each method as `self.$rule(visitor)` if the next byte is one of these.
///
/// `deserialize_any` would do as well, but would put the code for every kind of value in each caller.
macro_rules! by_first_byte {
    ($first:pat => $rule:ident: $($method:ident($($unused:ty),*))*) => {$(
        #[inline]
        fn $method<V: Visitor<'de>>(self, $(_: $unused,)* visitor: V) -> Result<V::Value, Error> {
            match self.input.peek_byte() {
                Some($first) => self.$rule(visitor),
                _ => self.deserialize_any(visitor),
            }
        }
    )*};
}

type Name = &'static str;

impl<'de> Deserializer<'de> for &mut Reader<'de, '_> {
    type Error = Error;

    #[inline(never)]
    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        match self.input.peek_byte() {
            Some(b'"' | b'\'') => self.string(visitor),
            Some(b'0'..=b'9' | b'-') => {
                let number = self.number()?;
                match safe_integer(number) {
                    Some(integer) => visit_integer(integer, visitor),
                    None => visitor.visit_f64(number),
                }
            }
            Some(b'[') => self.array(visitor),
            Some(b'{') => self.compound(visitor),
            _ => self.keyword(visitor),
        }
    }

    by_rule!(integer:
        deserialize_i8 deserialize_i16 deserialize_i32 deserialize_i64 deserialize_i128
        deserialize_u8 deserialize_u16 deserialize_u32 deserialize_u64 deserialize_u128
    );
    by_first_byte!(b'"' | b'\'' => string: deserialize_str() deserialize_string());
    by_first_byte!(b'[' => array:
        deserialize_seq() deserialize_tuple(usize) deserialize_tuple_struct(Name, usize)
    );
    by_first_byte!(b'{' => compound: deserialize_map() deserialize_struct(Name, &'static [Name]));

    serde::forward_to_deserialize_any!(bool char bytes byte_buf unit unit_struct identifier ignored_any);

    fn deserialize_f32<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        if !self.is_at_number() {
            return self.deserialize_any(visitor);
        }
        match self.number()? {
            number if number.is_finite() && (number as f32).is_infinite() => {
                Err(de::Error::invalid_value(Unexpected::Float(number), &visitor))
            }
            number => visitor.visit_f64(number),
        }
    }

    #[inline]
    fn deserialize_f64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        if self.is_at_number() {
            visitor.visit_f64(self.number()?)
        } else {
            self.deserialize_any(visitor)
        }
    }

    /// Only `nil` is `None`: `[]` and `{}` count as nil in a condition, but are values.
    #[inline]
    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        if self.input.peek_byte() == Some(b'n') {
            grammar::value(&mut self.input).map_err(syntax)?;
            return visitor.visit_none();
        }
        visitor.visit_some(self)
    }

    fn deserialize_newtype_struct<V>(self, _: Name, visitor: V) -> Result<V::Value, Error>
    where
        V: Visitor<'de>,
    {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_enum<V>(
        self,
        name: Name,
        all: &'static [Name],
        visitor: V,
    ) -> Result<V::Value, Error>
    where
        V: Visitor<'de>,
    {
        match self.input.peek_byte() {
            Some(b'"' | b'\'') => {
                let variant = grammar::string(&mut self.input).map_err(syntax)?;
                Key(&variant).deserialize_enum(name, all, visitor)
            }
            Some(b'{') => self
                .bracketed(|reader| Properties::new(reader).visit(|map| visitor.visit_enum(map))),
            _ => self.deserialize_any(visitor),
        }
    }
}
