//! What the dialect crates are built from, a module for each job.
//!
//! This module makes no semver promise; the dialects pin this crate's exact version.

#[cfg(feature = "serde")]
pub mod de;
pub mod document;
pub mod keys;
pub mod limits;
pub mod message;
pub mod number;
pub mod parse;
pub mod read;
#[cfg(feature = "serde")]
pub mod ser;
pub mod value;
pub mod write;

pub use limits::{Budget, Limits};
pub use message::{Locator, character_name, excerpt};
pub use number::{Decimal as Shortest, digits, float};
pub use parse::{
    Failure, Input, Parsed, Rule, Scanner, embed, parse_all, parse_saved, string, upcoming,
};
#[cfg(feature = "arbitrary")]
pub use value::several;
pub use write::{Layout, write_escaped, write_quoted};
