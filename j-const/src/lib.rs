#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

extern crate alloc;

#[cfg(feature = "arbitrary")]
mod arbitrary;
mod atom;
mod compare;
mod constant;
mod convert;
mod data;
mod datatype;
mod edition;
mod eval;
mod explain;
mod grammar;
mod numbers;
mod options;
mod print;
mod scan;
#[cfg(feature = "serde")]
mod serialize;
mod syntax;
mod value;

pub use atom::{Atom, Extended};
pub use data::Data;
pub use datatype::Type;
pub use edition::Edition;
pub use explain::Explanation;
pub use lit_common::{Complex, Int, Number, Rational};
pub use lit_common::{Error, ErrorKind, Limit, Position, Source, TextStream, Token, commit};
pub use numbers::{Numbers, Warning, WarningKind};
pub use options::{Options, explain, literal, parse, parse_bytes, scan};
pub use scan::Scan;
pub use value::Value;
