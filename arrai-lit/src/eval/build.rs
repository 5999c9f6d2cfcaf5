//! The sink that builds a value. Plain data becomes its value at once, and only what is computed
//! becomes a tree.

use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::vec::Vec;
use core::ops::Range;

use lit_common::kit::limits::{Budget, Limits};
use lit_common::kit::parse::{self, Parsed};

use super::pattern::Pattern;
use super::shape::Shape;
use super::template::Layout;
use super::tree::{Access, Expr, Items, Link, Operation, Suffix};
use super::{arithmetic, library};
use crate::syntax::{
    self, Arithmetic, Collection, DOT, Form, Kind, Operator, Prefix, Scalar, Sink, WILDCARD,
};
use crate::value::Name;
use crate::{Error, ErrorKind, Value};

/// What a node of the tree counts toward the memory limit. Most hold a short list too.
const NODE_BYTES: usize = 160;
/// How many suffixes take the memory of a node.
const SUFFIXES_PER_NODE: usize = 3;
/// The memory that a relation's names may take, uncharged, for each byte of its text.
const FREE_BYTES_PER_BYTE: usize = 32;

/// The first error ends its work.
pub(crate) struct Exprs {
    /// The parts so far of everything that is open.
    items: Items,
    /// The names of open tuples and relations.
    names: Vec<Name>,
    /// For each hole in an open array, how many items came before it.
    holes: Vec<usize>,
    /// The patterns of open functions, `let`s, `cond`s and patterns.
    patterns: Vec<Pattern>,
    budget: Budget,
}

impl Exprs {
    pub(crate) fn new(limits: &Limits) -> Self {
        let budget = Budget::new(limits);
        Self {
            items: Items::default(),
            names: Vec::new(),
            holes: Vec::new(),
            patterns: Vec::new(),
            budget,
        }
    }

    /// The one expression that was reported.
    pub(crate) fn finish(mut self) -> Expr {
        self.items.pop()
    }

    fn charge(&mut self, bytes: usize, span: &Range<usize>) -> Parsed<()> {
        self.budget.charge(bytes).or_else(|error| error.at(span.clone()).fail())
    }

    fn node(&mut self, operation: Operation, span: Range<usize>) -> Parsed<()> {
        self.charge(NODE_BYTES, &span)?;
        self.items.push(Expr::computed(operation, span));
        Ok(())
    }

    fn constant(&mut self, value: Result<Value, Error>, span: Range<usize>) -> Parsed<()> {
        value.map(|value| self.items.values.push(value)).or_else(|error| error.or_at(span).fail())
    }

    /// The shape of any collection but the commonest.
    #[inline(never)]
    fn shape(&mut self, mark: usize, collection: Collection, span: &Range<usize>) -> Parsed<Shape> {
        let count = self.items.values.len() - mark;
        Ok(match collection {
            Collection::SparseArray => {
                let holes = self.holes.split_off(self.holes.partition_point(|&hole| hole <= mark));
                let index = |nth| nth + holes.partition_point(|&before| before <= mark + nth);
                Shape::ArrayWithHoles((0..count).map(|nth| index(nth) as i64).collect())
            }
            Collection::Bytes(spans) => Shape::Bytes(spans),
            Collection::Relation(width) => {
                let shape = Shape::Relation(self.names.split_off(self.names.len() - width));
                let free = span.len().saturating_mul(FREE_BYTES_PER_BYTE);
                self.charge(shape.name_bytes(count).saturating_sub(free), span)?;
                shape
            }
            Collection::Tuple | Collection::ShorthandTuple => {
                Shape::Tuple(self.names.split_off(self.names.len() - count))
            }
            Collection::Dict => Shape::Dict,
            Collection::Set => Shape::Set,
            Collection::Array | Collection::Heading | Collection::Row => Shape::Array,
        })
    }

    /// Gives each part of `form` its operand.
    #[inline(never)]
    fn tree(&mut self, mark: usize, form: Form<'_>, span: Range<usize>) -> Parsed<()> {
        let mut operands = self.items.split_off(mark).into_exprs();
        let count = operands.len();
        if let Form::Pattern(pattern) = form {
            self.charge(NODE_BYTES.saturating_mul(pattern.part_count() + count), &span)?;
            let pattern = Pattern::new(pattern, span, &mut self.patterns, operands);
            return pattern.map(|pattern| self.patterns.push(pattern)).or_else(Error::fail);
        }
        let mut next = || operands.next().unwrap_or_default();
        let operation = match form {
            Form::Name(name) => Operation::Name(name.into()),
            Form::Library(path) => library::find(&path, span.clone()).or_else(Error::fail)?,
            Form::Template(fragments) => {
                self.charge(NODE_BYTES.saturating_mul(count), &span)?;
                Operation::Template(Layout::new(fragments, next))
            }
            Form::Function | Form::Pattern(_) => {
                Operation::Function(Box::new(self.patterns.pop().unwrap_or_default()), next())
            }
            Form::Let => Operation::Let(self.with_patterns(count - 1, &mut next), next()),
            Form::Match => Operation::Match(next(), self.with_patterns(count - 1, next)),
            Form::Cond => Operation::Cond((0..count / 2).map(|_| (test(next()), next())).collect()),
            Form::Prefixed(first, mut prefixes) => {
                prefixes.insert(0, first);
                Operation::Prefixed(prefixes, next())
            }
            Form::Suffixed(suffixes) => {
                self.charge(NODE_BYTES * (suffixes.len() / SUFFIXES_PER_NODE), &span)?;
                let operand = next();
                let suffixes = suffixes.into_iter().map(|written| suffix(written, &mut next));
                Operation::Suffixed(operand, suffixes.collect())
            }
            Form::Chain(operators) => {
                let first = next();
                let link = |(operator, span)| Link { operator, span, operand: next() };
                Operation::Chain(first, operators.into_iter().map(link).collect())
            }
        };
        self.node(operation, span)
    }

    /// Takes the last `count` patterns, each with its operand.
    fn with_patterns(
        &mut self,
        count: usize,
        mut next: impl FnMut() -> Expr,
    ) -> Vec<(Pattern, Expr)> {
        self.patterns
            .drain(self.patterns.len() - count..)
            .map(|pattern| (pattern, next()))
            .collect()
    }

    /// The value of `form`, if it only spells a number or an offset: `-2`, `7+8.9i` or `2\[1]`.
    fn plain_data(&self, mark: usize, form: &Form<'_>) -> Option<Result<Value, Error>> {
        match (form, self.items.constants(mark)?) {
            (Form::Prefixed(Prefix::Minus, others), [value]) if others.is_empty() => {
                arithmetic::negate(value).map(Ok)
            }
            (Form::Chain(operators), [left, right]) => {
                let (operator, span) = operators.first()?;
                let value = match (operator, right) {
                    (Operator::Offset, _) => right.shifted_by(left),
                    (
                        Operator::Arithmetic(sign @ (Arithmetic::Add | Arithmetic::Subtract)),
                        Value::Complex(_),
                    ) => arithmetic::inexact(*sign, left, right),
                    _ => return None,
                };
                Some(value.map_err(|error| error.at(span.clone())))
            }
            _ => None,
        }
    }
}

impl parse::Sink for Exprs {
    #[inline]
    fn mark(&self) -> usize {
        self.items.values.len()
    }
}

impl<'a> Sink<'a> for Exprs {
    #[inline(always)]
    fn scalar(&mut self, scalar: Scalar<'a>, span: Range<usize>) -> Parsed<()> {
        match scalar.value(self.budget.limits()) {
            Ok(value) => self.items.values.push(value),
            Err(error) => return error.at(span).fail(),
        }
        Ok(())
    }

    #[inline]
    fn name(&mut self, name: Cow<'a, str>, _: Kind, _: Range<usize>) {
        self.names.push(Name::new(name));
    }

    fn unnamed_attribute(&mut self, span: Range<usize>) -> Parsed<()> {
        let value = self.items.pop();
        let Some(name) = last_name(&value) else {
            let message = "this attribute has no name, and its value does not end in one";
            let error = Error::new(ErrorKind::Syntax, message);
            return error.with_hint("write a name before the `:`").at(span).fail();
        };
        self.names.push(name);
        self.items.push(value);
        Ok(())
    }

    fn hole(&mut self, _: usize) {
        self.holes.push(self.items.values.len());
    }

    #[inline]
    fn close(&mut self, mark: usize, collection: Collection, span: Range<usize>) -> Parsed<()> {
        let is_plain = self.items.constants(mark).is_some();
        let values = &mut self.items.values;
        let value = match collection {
            // Their parts stay for the relation to take.
            Collection::Heading | Collection::Row => return Ok(()),
            Collection::Array if is_plain => Ok(Value::array_from(values, mark)),
            Collection::Dict if is_plain => Value::from_interleaved(values, mark),
            Collection::Tuple if is_plain => {
                let names = self.names.drain(self.names.len() - (values.len() - mark)..);
                Ok(Value::named(names.zip(values.drain(mark..))))
            }
            _ => {
                let parts = (self.shape(mark, collection, &span)?, self.items.split_off(mark));
                if !is_plain {
                    return self.node(Operation::Collection(Box::new(parts)), span);
                }
                parts.0.fill(parts.1.values)
            }
        };
        self.constant(value, span)
    }

    fn computed(&mut self, mark: usize, form: Form<'a>, span: Range<usize>) -> Parsed<()> {
        if let Some(value) = self.plain_data(mark, &form) {
            self.items.values.truncate(mark);
            return self.constant(value, span);
        }
        self.tree(mark, form, span)
    }
}

/// As the test of an arm, `_` always holds.
fn test(expr: Expr) -> Expr {
    match expr.operation() {
        Some(Operation::Name(name)) if name == WILDCARD => Expr::Constant(Value::True),
        _ => expr,
    }
}

fn suffix(written: syntax::Suffix<'_>, operand: impl FnOnce() -> Expr) -> Suffix {
    let access = match written.access {
        syntax::Access::Attribute(name) => Access::Attribute(Name::new(name)),
        syntax::Access::Call => Access::Call(operand()),
        syntax::Access::Fallback => Access::Fallback(operand()),
        syntax::Access::Count => Access::Count,
        syntax::Access::Single => Access::Single,
    };
    Suffix { access, is_optional: written.is_optional, span: written.span }
}

/// The name that `value` ends in.
fn last_name(value: &Expr) -> Option<Name> {
    match value.operation()? {
        Operation::Name(name) if name != DOT => Some(name.clone()),
        Operation::Suffixed(_, suffixes) => match &suffixes.last()?.access {
            Access::Attribute(name) => Some(name.clone()),
            _ => None,
        },
        _ => None,
    }
}
