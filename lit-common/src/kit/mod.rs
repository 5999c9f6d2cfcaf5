//! What the dialect crates are built from.
//!
//! This module makes no semver promise; the dialects pin this crate's exact version.

#[cfg(feature = "arbitrary")]
mod arbitrary;
#[cfg(feature = "serde")]
mod build;
mod convert;
mod describe;
pub mod digits;
mod entry;
pub mod float;
mod input;
mod print;
mod rule;
mod stream;
pub mod string;

#[cfg(feature = "arbitrary")]
pub use arbitrary::several;
#[cfg(feature = "serde")]
pub use build::{BIG_INTEGER, Build, build};
pub(crate) use describe::describe;
pub use describe::{character_name, excerpt};
pub use entry::{Scanner, parse_all, parse_saved};
pub use input::{Budget, Input};
pub use print::{Layout, Shortest, write_escaped, write_quoted};
pub use rule::{Failure, Parsed, Rule, upcoming};

pub use crate::embed::embed;
pub use crate::limit::Limits;
pub use crate::position::Locator;
