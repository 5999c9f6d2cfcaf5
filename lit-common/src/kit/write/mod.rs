//! Writing text: where it goes, its layout, and the spelling of numbers and strings.

mod layout;
pub mod number;
mod output;

pub use layout::{Layout, write_escaped, write_quoted};
#[cfg(feature = "std")]
pub use output::Io;
pub use output::{Chunked, Output, Written, displayed, into_text};
