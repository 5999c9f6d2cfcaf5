//! What Conduct's and arr.ai's `Document` share: the flat tree, recovery from errors, and edits.

mod builder;
mod edit;
mod layout;
mod recover;
mod token;
mod tree;

use alloc::borrow::Cow;
use core::fmt::Debug;

pub use builder::Builder;
pub use edit::{Editable, Editor};
pub use tree::{Children, Id, Tree};

use super::parse::Lexicon;

/// A language whose text can be a [`Tree`].
pub trait Language: Lexicon + Clone + Debug {
    /// The kinds of its nodes.
    type Kind: Copy + Debug + PartialEq;

    /// The kind of what could not be read.
    const ERROR: Self::Kind;

    /// Whether a node of this kind is a name or a string.
    fn is_text(kind: Self::Kind) -> bool;

    /// The text of a well-formed string that has escapes.
    fn unescape(literal: &str) -> Cow<'_, str>;
}
