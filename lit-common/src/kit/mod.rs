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
