//! Expression strings: their layout, and the formats of their results.

mod format;
mod layout;
mod number;
mod output;

pub(super) use layout::{Host, Layout};
pub(super) use output::Output;
