//! What the grammar finds, and the sink that it reports to.

use alloc::borrow::Cow;
use core::ops::Range;

use lit_common::kit::parse;

/// What a [`Node`](crate::Node) is.
///
/// ```
/// use conduct_lit::{Document, Kind};
///
/// let document = Document::parse("[nil, 'a', 0x]");
/// let kinds: Vec<_> = document.root().children().map(|item| item.kind()).collect();
/// assert_eq!(kinds, [Kind::Nil, Kind::String, Kind::Error]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// `nil`.
    Nil,
    /// `true` or `false`.
    Bool,
    /// A number, with its sign.
    Number,
    /// `"text"` or `'text'`, as a value or a key.
    String,
    /// A key with no quotes.
    Name,
    /// `[1, 2]`.
    Array,
    /// `{key: 1}`.
    Compound,
    /// `type {key: num}`.
    Type,
    /// The `num` or `num?` of a type's property.
    TypeName,
    /// What could not be read.
    Error,
}

/// A value with no parts.
#[derive(Debug)]
pub(crate) enum Scalar<'a> {
    Nil,
    Bool(bool),
    Number(Numeral<'a>),
    /// Borrowed unless it has an escape.
    String(Cow<'a, str>),
    /// With its `?`.
    TypeName(Cow<'a, str>),
}

/// A number as it is written.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Numeral<'a> {
    pub(crate) is_negative: bool,
    /// With any prefix or point.
    pub(crate) digits: &'a str,
    /// The decimal digits as one integer, if they fit.
    pub(crate) mantissa: Option<u64>,
    /// How many of them follow the point.
    pub(crate) places: usize,
}

impl<'a> Numeral<'a> {
    /// The radix, and the digits without its prefix.
    #[inline]
    pub(crate) fn in_radix(self) -> (u32, &'a str) {
        match self.digits.as_bytes().get(1) {
            Some(b'x') => (16, &self.digits[2..]),
            Some(b'o') => (8, &self.digits[2..]),
            Some(b'b') => (2, &self.digits[2..]),
            _ => (10, self.digits),
        }
    }
}

/// What the grammar reports to, in the order of the text.
pub(crate) trait Sink<'a>: parse::Sink {
    fn scalar(&mut self, scalar: Scalar<'a>, span: Range<usize>);

    /// A name or a string, and its colon. It is borrowed unless it has an escape.
    fn key(&mut self, key: Cow<'a, str>, kind: Kind, span: Range<usize>);

    /// The start of an array, a compound or a type. Gives the mark for its end.
    fn open(&mut self) -> usize {
        self.mark()
    }

    fn close(&mut self, mark: usize, kind: Kind, span: Range<usize>);
}
