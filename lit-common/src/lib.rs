#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod embed;
mod encoding;
mod error;
#[cfg(feature = "jelly")]
pub mod jelly;
mod limit;
mod position;
#[cfg(feature = "serde")]
mod serde_error;
mod source;
mod step;
mod token;
#[cfg(feature = "tower")]
mod tower;

#[doc(hidden)]
pub mod kit;

pub use embed::{TextStream, commit};
pub use error::{Error, ErrorKind};
pub use limit::Limit;
pub use position::Position;
#[cfg(feature = "serde")]
pub use serde_spanned::Spanned;
pub use source::Source;
pub use step::Step;
pub use token::Token;
#[cfg(feature = "tower")]
pub use tower::{BigInt, Complex, Int, Number, Rational};
