//! JSON in and out. Unlike `serde_json::Value`, the tree keeps integers of any size.

mod access;
mod read;
mod serde;
mod write;

use std::fmt::Display;

use lit_common::{Complex, Int};

pub(crate) use read::read;

/// The one key of the object that stands for an infinity or NaN: `{"$float": "-inf"}`.
const NON_FINITE_KEY: &str = "$float";

/// `Display` writes it on one line, and `{:#}` lays it out.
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

impl Json {
    pub(crate) fn text(text: impl Display) -> Self {
        Self::String(text.to_string())
    }

    /// A float as a tagged value has it: a decimal that reads back exactly, `inf`, `-inf` or `nan`.
    pub(crate) fn float_text(float: f64) -> Self {
        if float.is_nan() { Self::text("nan") } else { Self::text(format_args!("{float:?}")) }
    }

    /// A complex number as a tagged value has it: a pair of [`float_text`](Self::float_text).
    pub(crate) fn complex_text(complex: Complex) -> Self {
        Self::array([complex.re, complex.im].map(Self::float_text))
    }

    pub(crate) fn array(items: impl IntoIterator<Item = Self>) -> Self {
        Self::Array(items.into_iter().collect())
    }

    pub(crate) fn object<'a>(fields: impl IntoIterator<Item = (&'a str, Self)>) -> Self {
        Self::Object(fields.into_iter().map(|(key, value)| (key.into(), value)).collect())
    }

    /// `{tag: body}`.
    pub(crate) fn tag(tag: &str, body: Self) -> Self {
        Self::object([(tag, body)])
    }
}
