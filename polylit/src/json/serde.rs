//! Plain JSON is what a value's `Serialize` gives. No dialect's has an enum, or a key that is not text.

use std::fmt::{Error, Result};

use lit_common::kit::BIG_INTEGER;
use serde::ser::{self, Impossible, Serialize, Serializer};

use super::Writer;
use super::write::written;

type Name = &'static str;
type Opened<T> = std::result::Result<T, Error>;

macro_rules! as_displayed {
    ($($method:ident: $type:ty),*) => {$(
        fn $method(self, value: $type) -> Result {
            self.raw(value)
        }
    )*};
}

macro_rules! refused {
    ($($method:ident($($type:ty),*) -> $ok:ty;)*) => {$(
        fn $method(self, $(_: $type),*) -> Opened<$ok> {
            Err(Error)
        }
    )*};
}

impl Serializer for &mut Writer<'_, '_> {
    type Ok = ();
    type Error = Error;
    type SerializeSeq = Self;
    type SerializeMap = Self;
    type SerializeStruct = Self;
    type SerializeTuple = Impossible<(), Error>;
    type SerializeTupleStruct = Impossible<(), Error>;
    type SerializeTupleVariant = Impossible<(), Error>;
    type SerializeStructVariant = Impossible<(), Error>;

    as_displayed!(
        serialize_i8: i8, serialize_i16: i16, serialize_i32: i32, serialize_i64: i64,
        serialize_u8: u8, serialize_u16: u16, serialize_u32: u32, serialize_u64: u64,
        serialize_i128: i128, serialize_u128: u128, serialize_bool: bool
    );

    refused! {
        serialize_unit_struct(Name) -> ();
        serialize_unit_variant(Name, u32, Name) -> ();
        serialize_tuple(usize) -> Self::SerializeTuple;
        serialize_tuple_struct(Name, usize) -> Self::SerializeTupleStruct;
        serialize_tuple_variant(Name, u32, Name, usize) -> Self::SerializeTupleVariant;
        serialize_struct_variant(Name, u32, Name, usize) -> Self::SerializeStructVariant;
    }

    fn serialize_newtype_variant<T: ?Sized>(self, _: Name, _: u32, _: Name, _: &T) -> Result {
        Err(Error)
    }

    fn serialize_f32(self, value: f32) -> Result {
        self.float(value.into())
    }

    fn serialize_f64(self, value: f64) -> Result {
        self.float(value)
    }

    fn serialize_char(self, value: char) -> Result {
        self.text(value)
    }

    fn serialize_str(self, value: &str) -> Result {
        self.text(value)
    }

    fn serialize_bytes(self, value: &[u8]) -> Result {
        self.array(value, Writer::raw)
    }

    fn serialize_unit(self) -> Result {
        self.raw("null")
    }

    fn serialize_none(self) -> Result {
        self.serialize_unit()
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Result {
        self.plain(value)
    }

    /// serde has no integer beyond 128 bits, so one comes as a string of digits. JSON needs no quotes.
    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, name: Name, value: &T) -> Result {
        if name == BIG_INTEGER {
            return self.raw(written(|out| out.plain(value)).to_string().trim_matches('"'));
        }
        self.plain(value)
    }

    fn serialize_seq(self, _: Option<usize>) -> Opened<Self> {
        self.open('[').map(|()| self)
    }

    fn serialize_map(self, _: Option<usize>) -> Opened<Self> {
        self.open('{').map(|()| self)
    }

    fn serialize_struct(self, _: Name, _: usize) -> Opened<Self> {
        self.serialize_map(None)
    }
}

impl ser::SerializeSeq for &mut Writer<'_, '_> {
    type Ok = ();
    type Error = Error;

    fn serialize_element<T: Serialize + ?Sized>(&mut self, item: &T) -> Result {
        self.item()?.plain(item)
    }

    fn end(self) -> Result {
        self.close(']')
    }
}

impl ser::SerializeMap for &mut Writer<'_, '_> {
    type Ok = ();
    type Error = Error;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result {
        self.item()?.plain(key)
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result {
        self.colon()?.plain(value)
    }

    fn end(self) -> Result {
        self.close('}')
    }
}

impl ser::SerializeStruct for &mut Writer<'_, '_> {
    type Ok = ();
    type Error = Error;

    fn serialize_field<T: Serialize + ?Sized>(&mut self, name: Name, value: &T) -> Result {
        self.key(name)?.plain(value)
    }

    fn end(self) -> Result {
        self.close('}')
    }
}
