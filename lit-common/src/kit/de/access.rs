//! The items of a collection, as serde asks for them. Each error gets its item's span and path.

use alloc::format;

use serde::de::{self, DeserializeSeed, MapAccess, SeqAccess, Visitor};

use super::key::Key;
use super::{Readable, Reader};
use crate::{Error, ErrorKind};

/// Gives `error` the span of `value`, unless it has one further in.
#[cold]
pub fn placed<'de>(error: Error, value: &impl Readable<'de>) -> Error {
    match value.span() {
        Some(span) => error.or_at(span),
        None => error,
    }
}

/// Gives `items` to `visitor`, which must take them all.
#[inline]
pub fn visit_seq<'de, V: Visitor<'de>>(
    items: impl Iterator<Item: Readable<'de>> + Clone,
    visitor: V,
) -> Result<V::Value, Error> {
    let mut access = Items { rest: items, count: 0 };
    let value = visitor.visit_seq(&mut access)?;
    match access.rest.count() {
        0 => Ok(value),
        left => Err(too_many(access.count, left)),
    }
}

/// Gives `entries` to `visitor`, which must take them all.
#[inline]
pub fn visit_map<'de, K: Readable<'de>, R: Readable<'de>, V: Visitor<'de>>(
    entries: impl Iterator<Item = (K, R)>,
    visitor: V,
) -> Result<V::Value, Error> {
    let mut access = Entries { rest: entries, current: None };
    let value = visitor.visit_map(&mut access)?;
    match access.rest.next() {
        None => Ok(value),
        Some((key, _)) => {
            let found = format!("`{}`", crate::kit::message::excerpt(&key.label()));
            Err(placed(Error::mismatch(ErrorKind::Type, "no more keys", found), &key))
        }
    }
}

#[cold]
fn too_many(taken: usize, left: usize) -> Error {
    Error::mismatch(ErrorKind::Type, format!("{taken} items"), format!("{}", taken + left))
}

struct Items<I> {
    rest: I,
    count: usize,
}

impl<'de, I: Iterator<Item: Readable<'de>> + Clone> SeqAccess<'de> for Items<I> {
    type Error = Error;

    #[inline]
    fn next_element_seed<S>(&mut self, seed: S) -> Result<Option<S::Value>, Error>
    where
        S: DeserializeSeed<'de>,
    {
        let Some(item) = self.rest.next() else { return Ok(None) };
        self.count += 1;
        match seed.deserialize(Reader(item.clone())) {
            Ok(value) => Ok(Some(value)),
            Err(error) => Err(placed(error, &item).in_item(self.count - 1)),
        }
    }

    /// Counting takes time, so the answer is given only before the first item.
    #[inline]
    fn size_hint(&self) -> Option<usize> {
        (self.count == 0)
            .then(|| self.rest.size_hint().1.unwrap_or_else(|| self.rest.clone().count()))
    }
}

struct Entries<I: Iterator> {
    rest: I,
    /// The entry whose key was given last.
    current: Option<I::Item>,
}

impl<'de, K, R, I> MapAccess<'de> for Entries<I>
where
    K: Readable<'de>,
    R: Readable<'de>,
    I: Iterator<Item = (K, R)>,
{
    type Error = Error;

    #[inline]
    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Error> {
        self.current = self.rest.next();
        let Some((key, _)) = &self.current else { return Ok(None) };
        seed.deserialize(Reader(Key(key.clone()))).map(Some).map_err(|error| placed(error, key))
    }

    #[inline]
    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, Error> {
        let Some((key, value)) = &self.current else {
            return Err(de::Error::custom("a value was asked for before its key"));
        };
        let read = seed.deserialize(Reader(value.clone()));
        read.map_err(|error| placed(error, value).in_field(&key.label()))
    }
}
