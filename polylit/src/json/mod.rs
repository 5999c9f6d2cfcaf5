//! JSON in and out. Unlike `serde_json`'s, it keeps integers of any size, infinities and NaN.

mod access;
mod number;
mod place;
mod stream;
mod tree;
mod write;
mod writer;

use lit_common::Int;

pub(crate) use place::place;
pub(crate) use stream::stream;
pub(crate) use tree::{Objects, Tree, read};
pub(crate) use write::{Writer, written};
pub(crate) use writer::JsonWriter;

/// The one key of the object that stands for an infinity or NaN: `{"$float": "-inf"}`.
const NON_FINITE_KEY: &str = "$float";

/// What becomes of an infinity or NaN, which JSON lacks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NonFinite {
    /// It is an object with the key [`NON_FINITE_KEY`].
    Tagged,
    Refused,
}

/// JSON that has been read.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Json {
    Null,
    Bool(bool),
    /// A number with no point and no exponent.
    Integer(Int),
    Float(f64),
    String(String),
    Array(Vec<Json>),
    /// In order, and with no key twice.
    Object(Vec<(String, Json)>),
}
