//! The words and the line and column of an error.

mod describe;

pub(crate) use describe::describe;
pub use describe::{character_name, excerpt};

pub use crate::position::Locator;
