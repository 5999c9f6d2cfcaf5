//! What the grammar finds, and the sink that it reports to.

mod name;
mod operator;
mod pattern;
mod template;

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::ops::Range;

use lit_common::kit::parse::{self, Parsed};

pub(crate) use name::{DOT, WILDCARD, continues_name, is_name, starts_name};
pub(crate) use operator::{
    Arithmetic, Arrow, Comparison, INFIX_WORDS, Inclusion, Operator, Precedence, Prefix,
    SetOperator, is_operator_word,
};
pub(crate) use pattern::{Part, Pattern, Selector};
pub(crate) use template::{Controls, Flags, Format, Fragment, Padding, Verb};

/// What a [`Node`](crate::Node) is.
///
/// ```
/// use arrai_lit::{Document, Kind};
///
/// let document = Document::parse("[-1, 'a', 1 + 2, 0x]");
/// let kinds: Vec<_> = document.root().children().map(|item| item.kind()).collect();
/// assert_eq!(kinds, [Kind::Number, Kind::String, Kind::Expression, Kind::Error]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// `true` or `false`.
    Bool,
    /// A number, with any `-` that touches it.
    Number,
    /// `%a`.
    Character,
    /// A string in any of the three quotes, as a value or a key.
    String,
    /// An attribute's name with no quotes.
    Name,
    /// `<<1, "a">>`.
    Bytes,
    /// `[1, 2]`.
    Array,
    /// `[1, , 3]`: an array with a hole.
    SparseArray,
    /// The gap between two commas of such an array.
    Hole,
    /// `(name: 1)`.
    Tuple,
    /// `{1, 2}`, or `{}`.
    Set,
    /// `{"key": 1}`, or `({})`.
    Dict,
    /// `{|a, b| (1, 2)}`. Its items are rows.
    Relation,
    /// The `(1, 2)` of a relation. The keys of its items are the names in the heading.
    Row,
    /// Anything that is computed, such as `1 + 2`, a name or an expression string. It has no items.
    Expression,
    /// What could not be read.
    Error,
}

/// A literal with no parts.
#[derive(Debug)]
pub(crate) enum Scalar<'a> {
    Bool(bool),
    Number(Numeral<'a>),
    Character(char),
    /// Borrowed unless it has an escape.
    String(Cow<'a, str>),
}

/// A well-formed number as it is written, without a sign.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Numeral<'a> {
    pub(crate) text: &'a str,
    /// Whether it is only decimal digits, and perhaps a point.
    pub(crate) is_plain: bool,
}

/// What a collection's brackets and punctuation say. Its parts were reported before it.
#[derive(Debug)]
pub(crate) enum Collection {
    Array,
    SparseArray,
    /// The span of each item.
    Bytes(Vec<Range<usize>>),
    /// Keys and values are interleaved.
    Dict,
    Set,
    Tuple,
    /// A tuple in which an attribute takes its name from its value, as in `(:x)`.
    ShorthandTuple,
    /// How many names its heading has.
    Relation(usize),
    Heading,
    Row,
}

/// What is computed. Its operands and patterns were reported before it, in the order written.
#[derive(Debug)]
pub(crate) enum Form<'a> {
    Name(&'a str),
    /// The names in `//seq.join`.
    Library(Vec<&'a str>),
    /// One operand for each embedded expression.
    Template(Vec<Fragment<'a>>),
    /// It is no operand itself, and waits for the form that it is part of.
    Pattern(Pattern<'a>),
    /// A pattern, and the body.
    Function,
    /// A pattern and an operand for each definition, and then the body.
    Let,
    /// A test and a value for each arm.
    Cond,
    /// The value to match, and then a pattern and a value for each arm.
    Match,
    /// The first prefix and any others, before one operand.
    Prefixed(Prefix, Vec<Prefix>),
    /// An operand, and one more for each call and fallback.
    Suffixed(Vec<Suffix<'a>>),
    /// Operators of one [`Precedence`], each between two operands.
    Chain(Vec<(Operator, Range<usize>)>),
}

#[derive(Debug)]
pub(crate) struct Suffix<'a> {
    pub(crate) access: Access<'a>,
    /// Whether it has a `?`. If it finds nothing, the next fallback stands in for it.
    pub(crate) is_optional: bool,
    pub(crate) span: Range<usize>,
}

impl<'a> Suffix<'a> {
    pub(crate) fn new(access: Access<'a>, span: Range<usize>) -> Self {
        Self { access, is_optional: false, span }
    }
}

#[derive(Debug)]
pub(crate) enum Access<'a> {
    Attribute(Cow<'a, str>),
    Call,
    Fallback,
    Count,
    Single,
}

/// What the grammar reports to, in the order of the text. A sink may refuse what has no value.
///
/// A rule takes the sink's mark before its parts, and names it when it reports the whole.
pub(crate) trait Sink<'a>: parse::Sink {
    fn scalar(&mut self, scalar: Scalar<'a>, span: Range<usize>) -> Parsed<()>;

    /// A name in a tuple or a heading. It is borrowed unless it has an escape.
    fn name(&mut self, name: Cow<'a, str>, kind: Kind, span: Range<usize>);

    /// What was reported since `mark` is a key, and its colon has been read.
    fn key(&mut self, _mark: usize) {}

    /// The value at `span`, just reported, gives its attribute a name.
    fn unnamed_attribute(&mut self, _span: Range<usize>) -> Parsed<()> {
        Ok(())
    }

    fn hole(&mut self, offset: usize);

    /// The start of a collection. Gives the mark for its end.
    fn open(&mut self) -> usize {
        self.mark()
    }

    fn close(&mut self, mark: usize, collection: Collection, span: Range<usize>) -> Parsed<()>;

    /// Parentheses around what was reported since `mark`.
    fn group(&mut self, _mark: usize, _span: Range<usize>) {}

    fn computed(&mut self, mark: usize, form: Form<'a>, span: Range<usize>) -> Parsed<()>;
}
