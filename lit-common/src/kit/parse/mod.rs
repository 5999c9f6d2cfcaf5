//! Recognising text: the stream that every grammar runs on, and the rules that several share.

mod entry;
mod input;
mod rule;
mod stream;
pub mod string;

pub use entry::{Scanner, parse_all, parse_saved};
pub use input::Input;
pub use rule::{Failure, Parsed, Rule, upcoming};

pub use crate::embed::embed;
