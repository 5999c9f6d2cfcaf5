//! From serde's data model to a writer's events: one `Serializer` for every format.

mod compound;
mod key;
mod public;
mod tree;

use alloc::string::{String, ToString};

use serde::Serialize;
use serde::ser;

pub use compound::Compound;
pub use key::key_text;
pub use tree::{Build, build};

use super::keys::Keys;
use super::limits::Limits;
use super::write::number::widen;
use super::write::{Collection, Emit, Written};
use crate::{Error, Limit};

/// The newtype in which an integer beyond 128 bits is serialized, as its decimal digits.
pub const BIG_INTEGER: &str = "$lit_common::BigInteger";

/// A writer that serde can drive.
pub trait Target: Emit {
    /// Starts an item of a map, and adds to `identity` a text that only an equal key has.
    ///
    /// By default the key must be a string, a number or a boolean, and is written as a string.
    #[inline]
    fn map_key<T: Serialize + ?Sized>(&mut self, key: &T, identity: &mut String) -> Written {
        let start = identity.len();
        key_text(key, identity)?;
        self.key(Collection::Map, &identity[start..])
    }
}

/// Drives `T`, no deeper than the nesting limit. An error has the path to its cause.
#[derive(Debug)]
pub struct Serializer<T> {
    /// The writer.
    pub target: T,
    depth: usize,
    max_depth: usize,
    keys: Keys,
    /// Whether the next value is directly inside a `Some`.
    is_in_some: bool,
}

impl<T: Target> Serializer<T> {
    /// A serializer outside any collection.
    #[inline]
    pub fn new(target: T, limits: &Limits) -> Self {
        let max_depth = limits.max(Limit::Nesting);
        Self { target, depth: 0, max_depth, keys: Keys::default(), is_in_some: false }
    }

    /// Gives `value` to `target`, and returns that.
    #[inline]
    pub fn run(target: T, value: &(impl Serialize + ?Sized), limits: &Limits) -> Result<T, Error> {
        let mut serializer = Self::new(target, limits);
        value.serialize(&mut serializer).map(|()| serializer.target)
    }

    #[inline]
    fn open(&mut self, collection: Collection) -> Written {
        if self.depth == self.max_depth {
            return Err(Limits::DEFAULT.with(Limit::Nesting, self.depth).exceeded(Limit::Nesting));
        }
        (self.depth, self.is_in_some) = (self.depth + 1, false);
        self.target.open(collection)
    }

    #[inline]
    fn close(&mut self, collection: Collection) -> Written {
        self.depth -= 1;
        self.target.close(collection)
    }

    fn wide_integer<I: TryInto<i64> + ToString + Copy>(&mut self, integer: I) -> Written {
        match integer.try_into() {
            Ok(narrow) => self.target.integer(narrow),
            Err(_) => self.target.big_integer(&integer.to_string()),
        }
    }
}

macro_rules! integers {
    ($($method:ident: $type:ty),*) => {$(
        #[inline]
        fn $method(self, integer: $type) -> Written {
            self.wide_integer(integer)
        }
    )*};
}

type Name = &'static str;
type Opened<'s, T> = Result<Compound<'s, T>, Error>;

impl<'s, T: Target> ser::Serializer for &'s mut Serializer<T> {
    type Ok = ();
    type Error = Error;
    type SerializeSeq = Compound<'s, T>;
    type SerializeTuple = Compound<'s, T>;
    type SerializeTupleStruct = Compound<'s, T>;
    type SerializeTupleVariant = Compound<'s, T>;
    type SerializeMap = Compound<'s, T>;
    type SerializeStruct = Compound<'s, T>;
    type SerializeStructVariant = Compound<'s, T>;

    integers!(
        serialize_i8: i8, serialize_i16: i16, serialize_i32: i32, serialize_i64: i64,
        serialize_u8: u8, serialize_u16: u16, serialize_u32: u32, serialize_u64: u64,
        serialize_i128: i128, serialize_u128: u128
    );

    #[inline]
    fn serialize_bool(self, truth: bool) -> Written {
        self.target.bool(truth)
    }

    fn serialize_f32(self, float: f32) -> Written {
        self.target.float(widen(float))
    }

    #[inline]
    fn serialize_f64(self, float: f64) -> Written {
        self.target.float(float)
    }

    fn serialize_char(self, c: char) -> Written {
        self.target.string(c.encode_utf8(&mut [0; 4]))
    }

    #[inline]
    fn serialize_str(self, text: &str) -> Written {
        self.target.string(text)
    }

    fn serialize_bytes(self, bytes: &[u8]) -> Written {
        self.target.bytes(bytes)
    }

    fn serialize_none(self) -> Written {
        self.serialize_unit()
    }

    fn serialize_some<V: Serialize + ?Sized>(self, value: &V) -> Written {
        self.is_in_some = true;
        let written = value.serialize(&mut *self);
        self.is_in_some = false;
        written
    }

    fn serialize_unit(self) -> Written {
        if self.is_in_some {
            return Err(ser::Error::custom("this `Some` would read back as `None`"));
        }
        self.target.null()
    }

    fn serialize_unit_struct(self, _: Name) -> Written {
        self.serialize_unit()
    }

    fn serialize_unit_variant(self, _: Name, _: u32, variant: Name) -> Written {
        self.target.string(variant)
    }

    fn serialize_newtype_struct<V: Serialize + ?Sized>(self, name: Name, value: &V) -> Written {
        if name != BIG_INTEGER {
            return value.serialize(self);
        }
        let mut digits = String::new();
        key_text(value, &mut digits)?;
        self.target.big_integer(&digits)
    }

    fn serialize_newtype_variant<V>(self, _: Name, _: u32, variant: Name, data: &V) -> Written
    where
        V: Serialize + ?Sized,
    {
        let mut record = Compound::open(self, Collection::Record, None)?;
        ser::SerializeStruct::serialize_field(&mut record, variant, data)?;
        ser::SerializeStruct::end(record)
    }

    #[inline]
    fn serialize_seq(self, _: Option<usize>) -> Opened<'s, T> {
        Compound::open(self, Collection::Sequence, None)
    }

    #[inline]
    fn serialize_tuple(self, _: usize) -> Opened<'s, T> {
        self.serialize_seq(None)
    }

    fn serialize_tuple_struct(self, _: Name, _: usize) -> Opened<'s, T> {
        self.serialize_seq(None)
    }

    fn serialize_tuple_variant(self, _: Name, _: u32, variant: Name, _: usize) -> Opened<'s, T> {
        Compound::open(self, Collection::Sequence, Some(variant))
    }

    #[inline]
    fn serialize_map(self, _: Option<usize>) -> Opened<'s, T> {
        Compound::open(self, Collection::Map, None)
    }

    #[inline]
    fn serialize_struct(self, _: Name, _: usize) -> Opened<'s, T> {
        Compound::open(self, Collection::Record, None)
    }

    fn serialize_struct_variant(self, _: Name, _: u32, variant: Name, _: usize) -> Opened<'s, T> {
        Compound::open(self, Collection::Record, Some(variant))
    }
}
