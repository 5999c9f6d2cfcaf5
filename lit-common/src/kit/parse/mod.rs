//! Recognising text: the stream that every grammar runs on, and the rules that several share.

mod entry;
mod input;
mod list;
mod rule;
mod stream;
pub mod string;

pub use entry::{Scanner, parse_all, parse_saved, run_span};
pub use input::Input;
pub use list::{Lexicon, List, Next, Sink, Slip};
pub use rule::{Failure, Parsed, Rule, upcoming};

pub use crate::embed::embed;
