#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

extern crate alloc;

#[cfg(feature = "arbitrary")]
mod arbitrary;
mod bindings;
mod convert;
#[cfg(feature = "serde")]
mod de;
mod eval;
mod grammar;
mod options;
mod print;
mod scan;
#[cfg(feature = "serde")]
mod ser;
#[cfg(feature = "serde")]
mod serialize;
mod shape;
mod syntax;
mod template;
mod value;

pub use bindings::Bindings;
#[cfg(feature = "serde")]
pub use de::from_str;
pub use lit_common::{
    Complex, Error, ErrorKind, Int, Limit, Position, Source, TextStream, Token, commit,
};
pub use options::{Options, literal, parse, parse_bytes, scan};
pub use scan::Scan;
#[cfg(feature = "serde")]
pub use ser::{to_string, to_string_pretty, to_value};
pub use template::Template;
pub use value::{Array, Bytes, Dict, Index, Members, Set, Text, Tuple, Value};
