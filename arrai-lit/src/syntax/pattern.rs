//! What a `let`, a function or an arm of a `cond` matches a value against.

use alloc::borrow::Cow;
use alloc::vec::Vec;

/// The patterns and expressions inside it were reported before it, in the order written.
#[derive(Debug)]
pub(crate) enum Pattern<'a> {
    /// A name, `.` or `_`.
    Name(&'a str),
    /// A literal, or `(a, b)`. Each operand is an alternative.
    OneOf,
    Array(Vec<Part<'a>>),
    Tuple(Vec<Part<'a>>),
    Dict(Vec<Part<'a>>),
    Set(Vec<Part<'a>>),
}

impl Pattern<'_> {
    pub(crate) fn part_count(&self) -> usize {
        match self {
            Self::Name(_) | Self::OneOf => 0,
            Self::Array(parts) | Self::Tuple(parts) | Self::Dict(parts) | Self::Set(parts) => {
                parts.len()
            }
        }
    }
}

/// What stands between two commas of a pattern. Each has one pattern for its value.
#[derive(Debug)]
pub(crate) struct Part<'a> {
    pub(crate) selector: Selector<'a>,
    /// Whether it has an operand, for when the value lacks this part.
    pub(crate) has_default: bool,
}

/// Which part of a value is meant.
#[derive(Debug)]
pub(crate) enum Selector<'a> {
    /// The next item of an array, or a member of a set.
    Item,
    Attribute(Cow<'a, str>),
    /// A dictionary's key, which was reported as one more pattern.
    Key,
    /// `...`: all that no other part selects.
    Rest,
}
