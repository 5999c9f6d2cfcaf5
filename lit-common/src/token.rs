use core::ops::Range;

use crate::Error;

/// A literal token that `scan` found in a program.
///
/// Scanning the Quill program `f(42, "\x4")` gives two: the span `2..4` with `Ok` of 42, and the span
/// `6..11` with the error of the short escape.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Token<V> {
    /// The token's bytes in the program.
    pub span: Range<usize>,
    /// Its value, or why it is ill-formed.
    pub value: Result<V, Error>,
}

#[doc(hidden)]
impl<V> Token<V> {
    /// A token, for the dialects to build.
    pub fn new(span: Range<usize>, value: Result<V, Error>) -> Self {
        Self { span, value }
    }
}
