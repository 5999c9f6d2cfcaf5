//! What a visitor sees of an array, a compound, and an enum with data.

use alloc::borrow::Cow;
use alloc::format;

use serde::de::{DeserializeSeed, Deserializer, EnumAccess, MapAccess, SeqAccess};
use serde::de::{VariantAccess, Visitor};

use super::key::Key;
use super::reader::Reader;
use super::syntax;
use crate::{Error, ErrorKind, grammar};

/// The items of an array whose `[` has been read.
pub(super) struct Items<'r, 'de, 'o> {
    reader: &'r mut Reader<'de, 'o>,
    count: usize,
    has_item: bool,
}

impl<'r, 'de, 'o> Items<'r, 'de, 'o> {
    #[inline(always)]
    pub(super) fn new(reader: &'r mut Reader<'de, 'o>) -> Result<Self, Error> {
        let has_item = grammar::has_first_item(&mut reader.input).map_err(syntax)?;
        Ok(Self { reader, count: 0, has_item })
    }

    /// The visitor must take every item.
    #[inline(always)]
    pub(super) fn visit<V: Visitor<'de>>(mut self, visitor: V) -> Result<V::Value, Error> {
        let value = visitor.visit_seq(&mut self)?;
        if self.has_item {
            let expected = format!("an array of length {}", self.count);
            return Err(Error::mismatch(ErrorKind::Type, expected, "a longer one"));
        }
        Ok(value)
    }
}

impl<'de> SeqAccess<'de> for Items<'_, 'de, '_> {
    type Error = Error;

    #[inline]
    fn next_element_seed<S>(&mut self, seed: S) -> Result<Option<S::Value>, Error>
    where
        S: DeserializeSeed<'de>,
    {
        if !self.has_item {
            return Ok(None);
        }
        let item = self.reader.placed(|reader| seed.deserialize(reader));
        let item = item.map_err(|error| error.in_item(self.count))?;
        self.count += 1;
        self.has_item = grammar::has_next_item(&mut self.reader.input).map_err(syntax)?;
        Ok(Some(item))
    }
}

/// The properties of a compound whose `{` has been read.
pub(super) struct Properties<'r, 'de, 'o> {
    reader: &'r mut Reader<'de, 'o>,
    /// The latest key, for the path of an error in its value.
    key: Cow<'de, str>,
    is_closed: bool,
}

impl<'r, 'de, 'o> Properties<'r, 'de, 'o> {
    pub(super) fn new(reader: &'r mut Reader<'de, 'o>) -> Self {
        Self { reader, key: Cow::Borrowed(""), is_closed: false }
    }

    /// The visitor must take every property.
    #[inline(always)]
    pub(super) fn visit<T>(
        mut self,
        visitor: impl FnOnce(&mut Self) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let value = visitor(&mut self)?;
        if self.is_closed { Ok(value) } else { self.close().map(|()| value) }
    }

    fn close(&mut self) -> Result<(), Error> {
        let refuse =
            |_: Key<'_, 'de>| Err(Error::mismatch(ErrorKind::Type, "`}`", "another property"));
        self.read_key(refuse).map(|_: Option<()>| ())
    }

    #[inline(always)]
    fn read_key<T>(
        &mut self,
        read: impl FnOnce(Key<'_, 'de>) -> Result<T, Error>,
    ) -> Result<Option<T>, Error> {
        while !self.is_closed {
            let Some((key, span)) = grammar::next_key(&mut self.reader.input).map_err(syntax)?
            else {
                self.is_closed = true;
                break;
            };
            if self.reader.overridden.binary_search(&span.start).is_err() {
                self.key = key;
                return read(Key(&self.key)).map(Some).map_err(|error| error.or_at(span));
            }
            self.skip_value()?;
        }
        Ok(None)
    }

    #[cold]
    fn skip_value(&mut self) -> Result<(), Error> {
        self.read_value(|reader| grammar::value(&mut reader.input).map(drop).map_err(syntax))
    }

    #[inline(always)]
    fn read_value<T>(
        &mut self,
        read: impl FnOnce(&mut Reader<'de, 'o>) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let value = self.reader.placed(read).map_err(|error| error.in_field(&self.key))?;
        grammar::after_property(&mut self.reader.input).map_err(syntax)?;
        Ok(value)
    }
}

impl<'de> MapAccess<'de> for Properties<'_, 'de, '_> {
    type Error = Error;

    #[inline]
    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Error> {
        self.read_key(|key| seed.deserialize(key))
    }

    #[inline]
    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, Error> {
        self.read_value(|reader| seed.deserialize(reader))
    }
}

/// `{Variant: data}`.
impl<'de> EnumAccess<'de> for &mut Properties<'_, 'de, '_> {
    type Error = Error;
    type Variant = Self;

    fn variant_seed<S: DeserializeSeed<'de>>(self, seed: S) -> Result<(S::Value, Self), Error> {
        match self.next_key_seed(seed)? {
            Some(variant) => Ok((variant, self)),
            None => Err(Error::mismatch(ErrorKind::Type, "`{Variant: data}`", "`{}`")),
        }
    }
}

impl<'de> VariantAccess<'de> for &mut Properties<'_, 'de, '_> {
    type Error = Error;

    fn unit_variant(self) -> Result<(), Error> {
        self.next_value()
    }

    fn newtype_variant_seed<S: DeserializeSeed<'de>>(self, seed: S) -> Result<S::Value, Error> {
        self.next_value_seed(seed)
    }

    fn tuple_variant<V: Visitor<'de>>(self, _: usize, visitor: V) -> Result<V::Value, Error> {
        self.read_value(|reader| reader.deserialize_seq(visitor))
    }

    fn struct_variant<V>(self, _: &'static [&'static str], visitor: V) -> Result<V::Value, Error>
    where
        V: Visitor<'de>,
    {
        self.read_value(|reader| reader.deserialize_map(visitor))
    }
}
