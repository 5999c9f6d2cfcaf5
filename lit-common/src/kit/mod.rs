//! What the dialect crates are built from, a module for each job.
//!
//! This module makes no semver promise; the dialects pin this crate's exact version.

#[cfg(feature = "serde")]
mod build;
pub mod limits;
pub mod message;
pub mod number;
pub mod parse;
pub mod read;
pub mod value;
pub mod write;

#[cfg(feature = "serde")]
pub use build::{BIG_INTEGER, Build, build};
pub use limits::{Budget, Limits};
pub use message::{Locator, character_name, excerpt};
pub use number::{Decimal as Shortest, digits, float};
pub use parse::{
    Failure, Input, Parsed, Rule, Scanner, embed, parse_all, parse_saved, string, upcoming,
};
#[cfg(feature = "arbitrary")]
pub use value::several;
pub use write::{Layout, write_escaped, write_quoted};
