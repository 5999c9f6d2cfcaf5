//! One serde `Serializer` for every tree of values.

use alloc::string::ToString;
use alloc::vec::Vec;
use core::marker::PhantomData;

use serde::Serialize;
use serde::ser::{self, Serializer};

use super::Limits;
use crate::{Error, Limit};

/// The newtype in which an integer beyond 128 bits is serialized, as its decimal digits.
pub const BIG_INTEGER: &str = "$lit_common::BigInteger";

/// A tree of values that can be built from serde's data model. What it cannot hold is an error.
pub trait Build: Sized {
    /// `None`.
    fn none() -> Result<Self, Error>;
    /// Whether it is what [`none`](Self::none) gives.
    fn is_none(&self) -> bool;
    /// `()`, or a unit struct.
    fn unit() -> Result<Self, Error>;
    /// A boolean.
    fn boolean(value: bool) -> Result<Self, Error>;
    /// An integer.
    fn integer(value: i128) -> Result<Self, Error>;
    /// An integer beyond `i128`, as an optional `-` and decimal digits.
    fn big_integer(digits: &str) -> Result<Self, Error>;
    /// A float.
    fn float(value: f64) -> Result<Self, Error>;
    /// A string, a character, or the name of a unit variant.
    fn string(text: &str) -> Result<Self, Error>;
    /// Bytes.
    fn bytes(bytes: &[u8]) -> Result<Self, Error> {
        Self::sequence(bytes.iter().map(|&b| Self::integer(b.into())).collect::<Result<_, _>>()?)
    }
    /// A sequence or a tuple.
    fn sequence(items: Vec<Self>) -> Result<Self, Error>;
    /// A map.
    fn map(entries: Vec<(Self, Self)>) -> Result<Self, Error>;
    /// A struct, or a variant with data as one field that has the variant's name.
    fn record(fields: Vec<(&'static str, Self)>) -> Result<Self, Error>;
    /// The text of a string, to name a map's key in a path.
    fn as_text(&self) -> Option<&str>;
}

/// Builds a tree from `value`, nested no deeper than the limit. An error has the path to its cause.
pub fn build<B: Build>(value: &(impl Serialize + ?Sized), limits: &Limits) -> Result<B, Error> {
    value.serialize(Builder { limits, depth: 0, tree: PhantomData })
}

struct Builder<'l, B> {
    limits: &'l Limits,
    depth: usize,
    tree: PhantomData<B>,
}

impl<'l, B: Build> Builder<'l, B> {
    fn deeper(&self, levels: usize) -> Result<Self, Error> {
        self.limits.check(Limit::Nesting, self.depth + levels)?;
        Ok(Self { depth: self.depth + levels, ..*self })
    }

    fn child(&self, value: &(impl Serialize + ?Sized)) -> Result<B, Error> {
        value.serialize(Self { ..*self })
    }

    fn open<T>(self, variant: Option<&'static str>) -> Result<Parts<'l, B, T>, Error> {
        let builder = self.deeper(1 + usize::from(variant.is_some()))?;
        Ok(Parts { builder, variant, items: Vec::new(), key: None })
    }
}

/// A sequence, map or struct being built.
struct Parts<'l, B, T> {
    builder: Builder<'l, B>,
    variant: Option<&'static str>,
    items: Vec<T>,
    key: Option<B>,
}

impl<B: Build, T> Parts<'_, B, T> {
    fn child(
        &self,
        value: &(impl Serialize + ?Sized),
        step: impl FnOnce(Error) -> Error,
    ) -> Result<B, Error> {
        self.builder.child(value).map_err(|error| match self.variant {
            Some(variant) => step(error).in_field(variant),
            None => step(error),
        })
    }

    fn close(self, join: fn(Vec<T>) -> Result<B, Error>) -> Result<B, Error> {
        let whole = join(self.items)?;
        match self.variant {
            Some(variant) => B::record(alloc::vec![(variant, whole)]),
            None => Ok(whole),
        }
    }
}

macro_rules! serialize_integers {
    ($($method:ident: $type:ty),*) => {$(
        fn $method(self, value: $type) -> Result<B, Error> {
            B::integer(value.into())
        }
    )*};
}

type Name = &'static str;

impl<'l, B: Build> Serializer for Builder<'l, B> {
    type Ok = B;
    type Error = Error;
    type SerializeSeq = Parts<'l, B, B>;
    type SerializeTuple = Parts<'l, B, B>;
    type SerializeTupleStruct = Parts<'l, B, B>;
    type SerializeTupleVariant = Parts<'l, B, B>;
    type SerializeMap = Parts<'l, B, (B, B)>;
    type SerializeStruct = Parts<'l, B, (Name, B)>;
    type SerializeStructVariant = Parts<'l, B, (Name, B)>;

    serialize_integers!(
        serialize_i8: i8, serialize_i16: i16, serialize_i32: i32, serialize_i64: i64,
        serialize_u8: u8, serialize_u16: u16, serialize_u32: u32, serialize_u64: u64,
        serialize_i128: i128
    );

    fn serialize_u128(self, value: u128) -> Result<B, Error> {
        i128::try_from(value).map_or_else(|_| B::big_integer(&value.to_string()), B::integer)
    }

    fn serialize_bool(self, value: bool) -> Result<B, Error> {
        B::boolean(value)
    }

    /// `0.1_f32` is written as 0.1, and not with the digits of its widened value.
    fn serialize_f32(self, value: f32) -> Result<B, Error> {
        let short = value.to_string().parse().ok().filter(|&short: &f64| short as f32 == value);
        B::float(short.unwrap_or(value.into()))
    }

    fn serialize_f64(self, value: f64) -> Result<B, Error> {
        B::float(value)
    }

    fn serialize_char(self, value: char) -> Result<B, Error> {
        B::string(value.encode_utf8(&mut [0; 4]))
    }

    fn serialize_str(self, value: &str) -> Result<B, Error> {
        B::string(value)
    }

    fn serialize_bytes(self, value: &[u8]) -> Result<B, Error> {
        B::bytes(value)
    }

    fn serialize_none(self) -> Result<B, Error> {
        B::none()
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Result<B, Error> {
        let inner = value.serialize(self)?;
        if inner.is_none() {
            return Err(ser::Error::custom("this `Some` would read back as `None`"));
        }
        Ok(inner)
    }

    fn serialize_unit(self) -> Result<B, Error> {
        B::unit()
    }

    fn serialize_unit_struct(self, _: Name) -> Result<B, Error> {
        B::unit()
    }

    fn serialize_unit_variant(self, _: Name, _: u32, variant: Name) -> Result<B, Error> {
        B::string(variant)
    }

    fn serialize_newtype_struct<T>(self, name: Name, value: &T) -> Result<B, Error>
    where
        T: Serialize + ?Sized,
    {
        let inner = value.serialize(self)?;
        match inner.as_text() {
            Some(digits) if name == BIG_INTEGER => B::big_integer(digits),
            _ => Ok(inner),
        }
    }

    fn serialize_newtype_variant<T>(self, _: Name, _: u32, name: Name, data: &T) -> Result<B, Error>
    where
        T: Serialize + ?Sized,
    {
        let mut record = self.open(None)?;
        ser::SerializeStruct::serialize_field(&mut record, name, data)?;
        record.close(B::record)
    }

    fn serialize_seq(self, _: Option<usize>) -> Result<Self::SerializeSeq, Error> {
        self.open(None)
    }

    fn serialize_tuple(self, _: usize) -> Result<Self::SerializeTuple, Error> {
        self.open(None)
    }

    fn serialize_tuple_struct(self, _: Name, _: usize) -> Result<Self::SerializeTuple, Error> {
        self.open(None)
    }

    fn serialize_tuple_variant(
        self,
        _: Name,
        _: u32,
        variant: Name,
        _: usize,
    ) -> Result<Self::SerializeTuple, Error> {
        self.open(Some(variant))
    }

    fn serialize_map(self, _: Option<usize>) -> Result<Self::SerializeMap, Error> {
        self.open(None)
    }

    fn serialize_struct(self, _: Name, _: usize) -> Result<Self::SerializeStruct, Error> {
        self.open(None)
    }

    fn serialize_struct_variant(
        self,
        _: Name,
        _: u32,
        variant: Name,
        _: usize,
    ) -> Result<Self::SerializeStruct, Error> {
        self.open(Some(variant))
    }
}

macro_rules! sequences {
    ($($trait:ident::$method:ident),*) => {$(
        impl<B: Build> ser::$trait for Parts<'_, B, B> {
            type Ok = B;
            type Error = Error;

            fn $method<T: Serialize + ?Sized>(&mut self, item: &T) -> Result<(), Error> {
                let item = self.child(item, |error| error.in_item(self.items.len()))?;
                self.items.push(item);
                Ok(())
            }

            fn end(self) -> Result<B, Error> {
                self.close(B::sequence)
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
        impl<B: Build> ser::$trait for Parts<'_, B, (Name, B)> {
            type Ok = B;
            type Error = Error;

            fn serialize_field<T>(&mut self, name: Name, value: &T) -> Result<(), Error>
            where
                T: Serialize + ?Sized,
            {
                let value = self.child(value, |error| error.in_field(name))?;
                self.items.push((name, value));
                Ok(())
            }

            fn end(self) -> Result<B, Error> {
                self.close(B::record)
            }
        }
    )*};
}

records!(SerializeStruct, SerializeStructVariant);

impl<B: Build> ser::SerializeMap for Parts<'_, B, (B, B)> {
    type Ok = B;
    type Error = Error;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result<(), Error> {
        self.key = Some(self.builder.child(key)?);
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Error> {
        let Some(key) = self.key.take() else {
            return Err(ser::Error::custom("a map's value has no key"));
        };
        let value = self.child(value, |error| match key.as_text() {
            Some(name) => error.in_field(name),
            None => error.in_item(self.items.len()),
        })?;
        self.items.push((key, value));
        Ok(())
    }

    fn end(self) -> Result<B, Error> {
        self.close(B::map)
    }
}
