//! The tree of what must be evaluated. Plain data never gets one.
//!
//! A run of operators, suffixes or `let`s is one node with a list, so that only what the nesting
//! limit counts makes the tree deeper.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::ops::Range;

use crate::Value;
use crate::shape::Shape;
use crate::template::Layout;
use crate::value::Name;

/// The name of an arrow's argument, unless it is given another.
pub(crate) const DOT: &str = ".";

#[derive(Clone, Debug)]
pub(crate) enum Expr {
    Constant(Value),
    Computed(Box<Node>),
}

impl Expr {
    pub(crate) fn computed(kind: Kind, span: Range<usize>) -> Self {
        Self::Computed(Box::new(Node { kind, span }))
    }

    pub(crate) fn kind(&self) -> Option<&Kind> {
        match self {
            Self::Constant(_) => None,
            Self::Computed(node) => Some(&node.kind),
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub(crate) kind: Kind,
    pub(crate) span: Range<usize>,
}

#[derive(Clone, Debug)]
pub(crate) enum Kind {
    Name(Name),
    Library(Library),
    Collection(Box<(Shape, Items)>),
    Template(Layout),
    Function(Name, Expr),
    Let(Vec<(Name, Expr)>, Expr),
    /// Each test with its value.
    Cond(Vec<(Expr, Expr)>),
    /// The operators as written, so the last applies first.
    Prefixed(Vec<Prefix>, Expr),
    Suffixed(Expr, Vec<(Suffix, Range<usize>)>),
    /// Operands joined by operators of one [`Precedence`].
    Chain(Expr, Vec<Link>),
}

/// The values of a collection in the order written, with a stand-in for each that is computed.
#[derive(Clone, Debug, Default)]
pub(crate) struct Items {
    pub(crate) values: Vec<Value>,
    pub(crate) computed: Vec<(usize, Box<Node>)>,
}

impl Items {
    /// With room for most collections, so that the list seldom grows.
    #[inline]
    pub(crate) fn for_usual_size() -> Self {
        Self { values: Vec::with_capacity(24), computed: Vec::new() }
    }

    #[inline(always)]
    pub(crate) fn push(&mut self, item: Expr) {
        match item {
            Expr::Constant(value) => self.values.push(value),
            Expr::Computed(node) => self.defer(node),
        }
    }

    pub(crate) fn pop(&mut self) -> Option<Expr> {
        let value = self.values.pop()?;
        let computed = self.computed.pop_if(|(nth, _)| *nth == self.values.len());
        Some(computed.map_or(Expr::Constant(value), |(_, node)| Expr::Computed(node)))
    }

    #[cold]
    fn defer(&mut self, node: Box<Node>) {
        self.computed.push((self.values.len(), node));
        self.values.push(Value::Empty);
    }
}

/// A function of the standard library.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Library {
    Dict,
    Tuple,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Prefix {
    Minus,
    Plus,
    Not,
}

#[derive(Clone, Debug)]
pub(crate) enum Suffix {
    Attribute(Name),
    Call(Expr),
    Count,
}

/// An operator, its place, and the operand on its right.
#[derive(Clone, Debug)]
pub(crate) struct Link {
    pub(crate) operator: Operator,
    pub(crate) span: Range<usize>,
    pub(crate) operand: Expr,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Operator {
    Arrow(Arrow),
    Or,
    And,
    Compare(Comparison),
    Join,
    Offset,
    Arithmetic(Arithmetic),
}

/// An operator whose right side is a function of `.`, or of the name that it gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Arrow {
    Apply,
    MapValues,
    MapMembers,
    Where,
    OrderBy,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Comparison {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Arithmetic {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    FloorDivide,
    Power,
}

/// From the loosest binding to the tightest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Precedence {
    Arrow,
    Or,
    And,
    Comparison,
    Sum,
    Product,
    Power,
}

impl Operator {
    pub(crate) fn precedence(self) -> Precedence {
        match self {
            Self::Arrow(_) => Precedence::Arrow,
            Self::Or => Precedence::Or,
            Self::And => Precedence::And,
            Self::Compare(_) => Precedence::Comparison,
            Self::Join | Self::Arithmetic(Arithmetic::Add | Arithmetic::Subtract) => {
                Precedence::Sum
            }
            Self::Arithmetic(Arithmetic::Power) => Precedence::Power,
            Self::Offset | Self::Arithmetic(_) => Precedence::Product,
        }
    }
}
