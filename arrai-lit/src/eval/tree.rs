//! The tree of what must be evaluated. Plain data never gets one.
//!
//! A run of operators, suffixes or `let`s is one node with a list, so that only what the nesting
//! limit counts makes the tree deeper.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::ops::Range;

use super::library::Entry;
use super::pattern::Pattern;
use super::shape::Shape;
use super::template::Layout;
use crate::syntax::{Operator, Prefix};
use crate::value::Name;
use crate::{Error, Value};

#[derive(Clone, Debug)]
pub(crate) enum Expr {
    Constant(Value),
    Computed(Box<Node>),
}

/// The empty set.
impl Default for Expr {
    fn default() -> Self {
        Self::Constant(Value::Empty)
    }
}

impl Expr {
    pub(crate) fn computed(operation: Operation, span: Range<usize>) -> Self {
        Self::Computed(Box::new(Node { operation, span }))
    }

    /// Places `error` at the whole of this, unless it has a place.
    pub(crate) fn blame(&self, error: Error) -> Error {
        match self {
            Self::Constant(_) => error,
            Self::Computed(node) => error.or_at(node.span.clone()),
        }
    }

    pub(crate) fn operation(&self) -> Option<&Operation> {
        match self {
            Self::Constant(_) => None,
            Self::Computed(node) => Some(&node.operation),
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub(crate) operation: Operation,
    pub(crate) span: Range<usize>,
}

#[derive(Clone, Debug)]
pub(crate) enum Operation {
    Name(Name),
    Library(&'static Entry),
    /// `//seq`: the entries of one package.
    Package(&'static [Entry]),
    Collection(Box<(Shape, Items)>),
    Template(Layout),
    Function(Box<Pattern>, Expr),
    Let(Vec<(Pattern, Expr)>, Expr),
    /// Each test with its value.
    Cond(Vec<(Expr, Expr)>),
    /// A value, and each pattern with its result.
    Match(Expr, Vec<(Pattern, Expr)>),
    /// The operators as written, so the last applies first.
    Prefixed(Vec<Prefix>, Expr),
    Suffixed(Expr, Vec<Suffix>),
    /// Operands joined by operators of one precedence.
    Chain(Expr, Vec<Link>),
}

/// The values of a collection in the order written, with a stand-in for each that is computed.
#[derive(Clone, Debug, Default)]
pub(crate) struct Items {
    pub(crate) values: Vec<Value>,
    pub(crate) computed: Vec<(usize, Box<Node>)>,
}

impl Items {
    pub(super) fn push(&mut self, item: Expr) {
        match item {
            Expr::Constant(value) => self.values.push(value),
            Expr::Computed(node) => {
                self.computed.push((self.values.len(), node));
                self.values.push(Value::Empty);
            }
        }
    }

    /// The last item, or else the empty set.
    pub(super) fn pop(&mut self) -> Expr {
        let value = self.values.pop().unwrap_or_default();
        let computed = self.computed.pop_if(|(nth, _)| *nth == self.values.len());
        computed.map_or(Expr::Constant(value), |(_, node)| Expr::Computed(node))
    }

    /// The items from `first` on, if none of them is computed.
    #[inline]
    pub(super) fn constants(&self, first: usize) -> Option<&[Value]> {
        self.computed.last().is_none_or(|(nth, _)| *nth < first).then(|| &self.values[first..])
    }

    /// Takes out the items from `first` on.
    pub(super) fn split_off(&mut self, first: usize) -> Self {
        let kept = self.computed.partition_point(|(nth, _)| *nth < first);
        Self {
            values: self.values.drain(first..).collect(),
            computed: self.computed.drain(kept..).map(|(nth, node)| (nth - first, node)).collect(),
        }
    }

    pub(super) fn into_exprs(self) -> impl ExactSizeIterator<Item = Expr> {
        let mut computed = self.computed.into_iter().peekable();
        self.values.into_iter().enumerate().map(move |(nth, value)| {
            let node = computed.next_if(|(index, _)| *index == nth);
            node.map_or(Expr::Constant(value), |(_, node)| Expr::Computed(node))
        })
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Suffix {
    pub(crate) access: Access,
    /// Whether the next fallback stands in for it, if it finds nothing.
    pub(crate) is_optional: bool,
    pub(crate) span: Range<usize>,
}

#[derive(Clone, Debug)]
pub(crate) enum Access {
    Attribute(Name),
    Call(Expr),
    Fallback(Expr),
    Count,
    Single,
}

/// An operator, its span, and the operand on its right.
#[derive(Clone, Debug)]
pub(crate) struct Link {
    pub(crate) operator: Operator,
    pub(crate) span: Range<usize>,
    pub(crate) operand: Expr,
}
