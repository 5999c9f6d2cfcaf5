//! From a node or a value to serde's data model: one `Deserializer` for both, in every format.

mod access;
mod key;
mod number;
mod origin;
mod public;
mod pull;
mod variant;

use alloc::borrow::Cow;
use core::ops::Range;

use serde::de::{self, IntoDeserializer, Visitor};
use serde_spanned::de::{SpannedDeserializer, is_spanned};

pub use access::{placed, visit_map, visit_seq};
pub use key::Text;
pub use number::{visit_float, visit_integer, visit_wide_integer};
pub use origin::Origin;
pub use pull::{Constant, Plain, pull};

use crate::{Error, ErrorKind};

/// What a Rust type asks for. It settles which of a value's forms is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "each is named for its method of `serde::Deserializer`")]
pub enum Wanted {
    Any,
    Bool,
    Integer,
    F32,
    F64,
    Char,
    Str,
    Bytes,
    Seq,
    Tuple,
    Map,
    Enum,
}

/// A node of a document, or a value, that a Rust type can be read from.
pub trait Readable<'de>: Clone {
    /// Gives it to `visitor`.
    fn visit<V: Visitor<'de>>(self, wanted: Wanted, visitor: V) -> Result<V::Value, Error>;

    /// Whether it is the empty value, which is `None`.
    fn is_null(&self) -> bool;

    /// Its text, if it is a string or a name.
    fn text(&self) -> Option<Cow<'_, str>>;

    /// What a path calls it, as a key.
    fn label(&self) -> Cow<'_, str> {
        self.text().unwrap_or_default()
    }

    /// Its bytes in the text, if it is written in one.
    fn span(&self) -> Option<Range<usize>> {
        None
    }

    /// Its bytes in what the caller gave, which may be a file.
    fn origin_span(&self) -> Option<Range<usize>> {
        None
    }

    /// Gives it to the `visitor` of a newtype with this name.
    fn visit_newtype<V: Visitor<'de>>(self, _name: &str, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_newtype_struct(Reader(self))
    }
}

/// The `Deserializer` of a [`Readable`].
#[derive(Debug)]
pub struct Reader<R>(pub R);

/// Gives a string to `visitor`, which may keep it if it is borrowed.
#[inline]
pub fn visit_text<'de, V: Visitor<'de>>(
    text: Cow<'de, str>,
    visitor: V,
) -> Result<V::Value, Error> {
    match text {
        Cow::Borrowed(text) => visitor.visit_borrowed_str(text),
        Cow::Owned(text) => visitor.visit_string(text),
    }
}

macro_rules! wants {
    ($($wanted:ident: $($method:ident($($unused:ty),*))*;)*) => {$($(
        #[inline]
        fn $method<V: Visitor<'de>>(self, $(_: $unused,)* visitor: V) -> Result<V::Value, Error> {
            self.0.visit(Wanted::$wanted, visitor)
        }
    )*)*};
}

type Name = &'static str;

impl<'de, R: Readable<'de>> de::Deserializer<'de> for Reader<R> {
    type Error = Error;

    wants! {
        Any: deserialize_any() deserialize_unit() deserialize_unit_struct(Name);
        Bool: deserialize_bool();
        Integer: deserialize_i8() deserialize_i16() deserialize_i32() deserialize_i64();
        Integer: deserialize_u8() deserialize_u16() deserialize_u32() deserialize_u64();
        Integer: deserialize_i128() deserialize_u128();
        F32: deserialize_f32();
        F64: deserialize_f64();
        Char: deserialize_char();
        Str: deserialize_str() deserialize_string() deserialize_identifier();
        Bytes: deserialize_bytes() deserialize_byte_buf();
        Seq: deserialize_seq();
        Tuple: deserialize_tuple(usize) deserialize_tuple_struct(Name, usize);
        Map: deserialize_map();
    }

    #[inline]
    fn deserialize_struct<V>(self, name: Name, _: &[Name], visitor: V) -> Result<V::Value, Error>
    where
        V: Visitor<'de>,
    {
        if !is_spanned(name) {
            return self.0.visit(Wanted::Map, visitor);
        }
        let span = self.0.origin_span().ok_or_else(|| {
            Error::new(
                ErrorKind::Type,
                "this value is not written out in a text, so it has no span",
            )
        })?;
        visitor.visit_map(SpannedDeserializer::new(self, span))
    }

    #[inline]
    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        if self.0.is_null() { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    #[inline]
    fn deserialize_newtype_struct<V>(self, name: Name, visitor: V) -> Result<V::Value, Error>
    where
        V: Visitor<'de>,
    {
        self.0.visit_newtype(name, visitor)
    }

    fn deserialize_enum<V>(self, _: Name, _: &[Name], visitor: V) -> Result<V::Value, Error>
    where
        V: Visitor<'de>,
    {
        self.0.visit(Wanted::Enum, variant::Variant(visitor))
    }

    #[inline]
    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_unit()
    }
}

impl<'de, R: Readable<'de>> IntoDeserializer<'de, Error> for Reader<R> {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}
