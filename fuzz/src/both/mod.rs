//! What Conduct and arr.ai both promise. Each compiles this module with its own crate as `dialect`.

pub mod document;
pub mod edit;
pub mod serde;
pub mod write;

use super::{dialect, options};
