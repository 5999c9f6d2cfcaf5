//! Jelly's tables: the code page, base 250, and compression with its dictionary.
//!
//! A *piece* is what stands between a string's `“` and the next `“` or its terminator. These
//! modules take and give a piece as indices in the code page.

pub mod base250;
pub mod code_page;
mod compress;
mod decompress;
mod dictionary;
#[cfg(feature = "std")]
mod installed;
mod part;

pub use compress::compress;
pub use decompress::{Parts, decompress};
pub use dictionary::{Dictionary, WordList};
pub use part::{Part, Word};
