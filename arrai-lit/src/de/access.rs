//! The parts of a collection, as serde asks for them.

use serde::Deserialize;
use serde::de::{
    DeserializeSeed, Deserializer, EnumAccess, Error as _, MapAccess, SeqAccess, Unexpected,
    VariantAccess, Visitor,
};

use super::{Mismatch, Reader};
use crate::Value;

pub(super) struct Items<I> {
    rest: I,
    nth: usize,
    /// Whether the text has them in this order. A set's members are found there by value.
    is_indexed: bool,
}

impl<I: ExactSizeIterator<Item = Value>> Items<I> {
    pub(super) fn indexed(items: I) -> Self {
        Self { rest: items, nth: 0, is_indexed: true }
    }

    pub(super) fn members(items: I) -> Self {
        Self { rest: items, nth: 0, is_indexed: false }
    }

    /// Gives them to `visitor`, which must take them all.
    pub(super) fn visit<'de, V: Visitor<'de>>(mut self, visitor: V) -> Result<V::Value, Mismatch> {
        let result = visitor.visit_seq(&mut self)?;
        match self.rest.len() {
            0 => Ok(result),
            left => Err(Mismatch::custom(format_args!(
                "expected {} items, but found {}",
                self.nth,
                self.nth + left
            ))),
        }
    }
}

impl<'de, I: ExactSizeIterator<Item = Value>> SeqAccess<'de> for Items<I> {
    type Error = Mismatch;

    fn next_element_seed<T: DeserializeSeed<'de>>(
        &mut self,
        seed: T,
    ) -> Result<Option<T::Value>, Mismatch> {
        let Some(item) = self.rest.next() else { return Ok(None) };
        let nth = self.nth;
        self.nth += 1;
        let result = seed.deserialize(Reader(&item)).map(Some);
        result.map_err(|error| {
            error.within(if self.is_indexed { nth.into() } else { item }, Some(nth))
        })
    }

    fn size_hint(&self) -> Option<usize> {
        Some(self.rest.len())
    }
}

pub(super) struct Entries<'v, I> {
    entries: I,
    /// The entry whose key was given last.
    current: Option<(Value, &'v Value)>,
}

impl<I> Entries<'_, I> {
    pub(super) fn new(entries: I) -> Self {
        Self { entries, current: None }
    }
}

impl<'de, 'v, I: ExactSizeIterator<Item = (Value, &'v Value)>> MapAccess<'de> for Entries<'v, I> {
    type Error = Mismatch;

    fn next_key_seed<K: DeserializeSeed<'de>>(
        &mut self,
        seed: K,
    ) -> Result<Option<K::Value>, Mismatch> {
        self.current = self.entries.next();
        let Some((key, _)) = &self.current else { return Ok(None) };
        seed.deserialize(Reader(key))
            .map(Some)
            .map_err(|error| Mismatch::from(error.error).within(key.clone(), None))
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, Mismatch> {
        let (key, value) =
            self.current.take().ok_or_else(|| Mismatch::custom("a value has no key"))?;
        seed.deserialize(Reader(value)).map_err(|error| error.within(key, None))
    }

    fn size_hint(&self) -> Option<usize> {
        Some(self.entries.len())
    }
}

/// `"Name"`, `(Name: data)` or `{"Name": data}`.
pub(super) struct Variant<'v> {
    name: Value,
    data: Option<&'v Value>,
}

impl<'v> Variant<'v> {
    pub(super) fn of(value: &'v Value) -> Option<Self> {
        let (name, data) = match value {
            Value::Tuple(tuple) if tuple.len() == 1 => {
                tuple.iter().next().map(|(name, data)| (name.into(), Some(data)))?
            }
            Value::Dict(dict) if dict.iter().len() == 1 => {
                dict.iter().next().map(|(name, data)| (name.clone(), Some(data)))?
            }
            Value::String(_) => (value.clone(), None),
            _ => return None,
        };
        Some(Self { name, data })
    }

    fn read<T>(self, read: impl FnOnce(Reader<'_>) -> Result<T, Mismatch>) -> Result<T, Mismatch> {
        let no_data = || {
            Mismatch::invalid_type(
                Unexpected::Other("only its name"),
                &"a variant with its data, as in `(Name: data)`",
            )
        };
        read(Reader(self.data.ok_or_else(no_data)?)).map_err(|error| error.within(self.name, None))
    }
}

impl<'de> EnumAccess<'de> for Variant<'_> {
    type Error = Mismatch;
    type Variant = Self;

    fn variant_seed<V: DeserializeSeed<'de>>(self, seed: V) -> Result<(V::Value, Self), Mismatch> {
        Ok((seed.deserialize(Reader(&self.name))?, self))
    }
}

impl<'de> VariantAccess<'de> for Variant<'_> {
    type Error = Mismatch;

    fn unit_variant(self) -> Result<(), Mismatch> {
        if self.data.is_none() { Ok(()) } else { self.read(|data| <()>::deserialize(data)) }
    }

    fn newtype_variant_seed<T: DeserializeSeed<'de>>(self, seed: T) -> Result<T::Value, Mismatch> {
        self.read(|data| seed.deserialize(data))
    }

    fn tuple_variant<V: Visitor<'de>>(self, len: usize, visitor: V) -> Result<V::Value, Mismatch> {
        self.read(|data| data.deserialize_tuple(len, visitor))
    }

    fn struct_variant<V: Visitor<'de>>(
        self,
        _: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Mismatch> {
        self.read(|data| data.deserialize_map(visitor))
    }
}
