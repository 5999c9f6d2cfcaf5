#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

extern crate alloc;

#[cfg(feature = "arbitrary")]
mod arbitrary;
mod compound;
mod convert;
#[cfg(feature = "serde")]
mod de;
mod entries;
mod grammar;
mod index;
mod options;
mod print;
mod scan;
#[cfg(feature = "serde")]
mod ser;
#[cfg(feature = "serde")]
mod serialize;
mod text;
mod type_literal;
mod types;
mod value;

pub use compound::{Compound, IntoIter, Iter};
#[cfg(feature = "serde")]
pub use de::from_str;
pub use index::Index;
pub use lit_common::{Error, ErrorKind, Limit, Position, Source, TextStream, Token, commit};
pub use options::{Options, literal, parse, parse_bytes, scan};
pub use scan::Scan;
#[cfg(feature = "serde")]
pub use ser::{to_string, to_string_pretty, to_value};
pub use text::Text;
pub use type_literal::Type;
pub use types::Types;
pub use value::Value;
