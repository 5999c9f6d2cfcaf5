use serde::Serialize;
use serde::ser;

use super::{Serializer, Target};
use crate::Error;
use crate::kit::write::{Collection, Written};

/// A sequence, a map or a struct that is being written.
#[derive(Debug)]
pub struct Compound<'s, T> {
    serializer: &'s mut Serializer<T>,
    /// The name of the variant whose data it is. That is a record of one field around it.
    variant: Option<&'static str>,
    /// How many items a sequence has so far, or where a map's keys start.
    count: usize,
}

impl<'s, T: Target> Compound<'s, T> {
    #[inline]
    pub(super) fn open(
        serializer: &'s mut Serializer<T>,
        collection: Collection,
        variant: Option<&'static str>,
    ) -> Result<Self, Error> {
        if let Some(name) = variant {
            serializer.open(Collection::Record)?;
            serializer.target.key(Collection::Record, name)?;
        }
        serializer.open(collection)?;
        let count = if collection == Collection::Map { serializer.keys.mark() } else { 0 };
        Ok(Self { serializer, variant, count })
    }

    #[inline]
    fn close(self, collection: Collection) -> Written {
        self.serializer.close(collection)?;
        self.variant.map_or(Ok(()), |_| self.serializer.close(Collection::Record))
    }

    #[cold]
    fn in_variant(&self, error: Error) -> Error {
        match self.variant {
            Some(variant) => error.in_field(variant),
            None => error,
        }
    }
}

macro_rules! sequences {
    ($($trait:ident::$method:ident),*) => {$(
        impl<T: Target> ser::$trait for Compound<'_, T> {
            type Ok = ();
            type Error = Error;

            #[inline]
            fn $method<V: Serialize + ?Sized>(&mut self, item: &V) -> Written {
                self.serializer.target.item()?;
                let written = item.serialize(&mut *self.serializer);
                self.count += 1;
                written.map_err(|error| self.in_variant(error.in_item(self.count - 1)))
            }

            #[inline]
            fn end(self) -> Written {
                self.close(Collection::Sequence)
            }
        }
    )*};
}

sequences!(
    SerializeSeq::serialize_element,
    SerializeTuple::serialize_element,
    SerializeTupleStruct::serialize_field,
    SerializeTupleVariant::serialize_field
);

macro_rules! records {
    ($($trait:ident),*) => {$(
        impl<T: Target> ser::$trait for Compound<'_, T> {
            type Ok = ();
            type Error = Error;

            #[inline]
            fn serialize_field<V>(&mut self, name: &'static str, value: &V) -> Written
            where
                V: Serialize + ?Sized,
            {
                self.serializer.target.key(Collection::Record, name)?;
                let written = value.serialize(&mut *self.serializer);
                written.map_err(|error| self.in_variant(error.in_field(name)))
            }

            #[inline]
            fn end(self) -> Written {
                self.close(Collection::Record)
            }
        }
    )*};
}

records!(SerializeStruct, SerializeStructVariant);

impl<T: Target> ser::SerializeMap for Compound<'_, T> {
    type Ok = ();
    type Error = Error;

    #[inline]
    fn serialize_key<K: Serialize + ?Sized>(&mut self, key: &K) -> Written {
        let Serializer { target, keys, .. } = self.serializer;
        target.map_key(key, keys.start())
    }

    #[inline]
    fn serialize_value<V: Serialize + ?Sized>(&mut self, value: &V) -> Written {
        let nth = self.serializer.keys.mark().wrapping_sub(1);
        let written = value.serialize(&mut *self.serializer);
        written.map_err(|error| error.in_field(self.serializer.keys.get(nth)))
    }

    fn end(self) -> Written {
        self.serializer.keys.close(self.count)?;
        self.close(Collection::Map)
    }
}
