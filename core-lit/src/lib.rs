#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

extern crate alloc;

#[cfg(feature = "arbitrary")]
mod arbitrary;
mod convert;
mod grammar;
mod options;
mod print;
mod scan;
#[cfg(feature = "serde")]
mod serialize;
mod value;

pub use lit_common::{Error, ErrorKind, Limit, Position, Source, TextStream, Token, commit};
pub use options::{Options, literal, parse, parse_bytes, scan};
pub use scan::Scan;
pub use value::Value;
