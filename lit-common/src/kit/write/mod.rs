//! Writing text: where it goes, its layout, and the spelling of numbers and strings.

mod emit;
pub mod number;
mod output;
mod printer;
pub mod string;

pub use emit::{Collection, Emit, Special, no_literal};
#[cfg(feature = "std")]
pub use output::Io;
pub use output::{Chunked, Output, Written, displayed, into_text};
pub use printer::{Printer, Spacing};
