#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[cfg(feature = "arbitrary")]
mod arbitrary;
mod bindings;
mod convert;
#[cfg(feature = "serde")]
mod de;
mod document;
mod eval;
mod grammar;
mod options;
mod print;
mod read;
mod scan;
#[cfg(feature = "serde")]
mod ser;
#[cfg(feature = "serde")]
mod serialize;
mod syntax;
mod template;
mod value;

pub use bindings::Bindings;
#[cfg(all(feature = "serde", feature = "std"))]
pub use de::from_reader;
#[cfg(feature = "serde")]
pub use de::{Deserializer, from_slice, from_str, from_value};
pub use document::{Document, Edit, Node};
#[cfg(feature = "serde")]
pub use lit_common::Spanned;
pub use lit_common::{
    Complex, Error, ErrorKind, Int, Limit, Position, Source, Step, TextStream, Token, commit,
};
pub use options::{Options, literal, parse, parse_bytes, scan};
#[doc(hidden)]
pub use print::Writer;
pub use scan::Scan;
#[cfg(all(feature = "serde", feature = "std"))]
pub use ser::{Serializer, to_writer, to_writer_pretty};
#[cfg(feature = "serde")]
pub use ser::{to_string, to_string_pretty, to_value};
pub use syntax::Kind;
pub use template::Template;
pub use value::{Array, Bytes, Dict, Index, Members, Set, Text, Tuple, Value};
