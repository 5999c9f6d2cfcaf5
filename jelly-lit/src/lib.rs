#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

extern crate alloc;

#[cfg(feature = "arbitrary")]
mod arbitrary;
mod code;
mod convert;
mod dictionary;
mod encoding;
mod eval;
mod explain;
#[cfg(feature = "golf")]
mod golf;
mod grammar;
mod options;
mod print;
mod read;
mod scan;
#[cfg(feature = "serde")]
mod serialize;
mod shortest;
mod syntax;
mod value;
mod warning;

pub use explain::Explanation;
#[cfg(feature = "golf")]
pub use golf::Phrase;
pub use lit_common::jelly::Dictionary;
pub use lit_common::{
    Complex, Error, ErrorKind, Int, Limit, Position, Source, TextStream, Token, commit,
};
pub use options::{Options, explain, literal, parse, parse_bytes, scan, shortest};
#[cfg(feature = "golf")]
pub use options::{golf, parse_phrase};
pub use scan::Scan;
pub use shortest::Shortest;
pub use value::Value;

/// Jelly's 256 characters, each of which is one byte of a program.
pub mod code_page {
    pub use lit_common::jelly::code_page::{character, decode, encode, index};
}
