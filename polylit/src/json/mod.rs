//! JSON in and out. Unlike `serde_json`'s, it keeps integers of any size, infinities and NaN.

mod access;
mod place;
mod read;
mod serde;
mod write;

use lit_common::Int;

pub(crate) use place::place;
pub(crate) use read::read;
pub(crate) use write::{Writer, written};

/// The one key of the object that stands for an infinity or NaN: `{"$float": "-inf"}`.
const NON_FINITE_KEY: &str = "$float";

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
