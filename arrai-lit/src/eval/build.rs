//! The sink that builds a value. Plain data becomes its value at once, and only what is computed
//! becomes a tree.

use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::vec::Vec;
use core::f64::consts::{E, PI};
use core::ops::Range;

use lit_common::kit::limits::{Budget, Limits};
use lit_common::kit::parse::{self, Parsed};

use super::arithmetic;
use super::shape::Shape;
use super::template::Layout;
use super::tree::{Builtin, Expr, Items, Link, Operation, Suffix};
use crate::syntax::{
    self, Arithmetic, Collection, DOT, Form, Kind, Library, Operator, Prefix, Scalar, Sink,
};
use crate::value::Name;
use crate::{Error, ErrorKind, Value};

/// What a node of the tree counts toward the memory limit. Most hold a short list too.
const NODE_BYTES: usize = 160;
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
    budget: Budget,
}

impl Exprs {
    pub(crate) fn new(limits: &Limits) -> Self {
        let budget = Budget::new(limits);
        Self { items: Items::default(), names: Vec::new(), holes: Vec::new(), budget }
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

    /// The value of `form`, if it only spells a number or an offset: `-2`, `7+8.9i` or `2\[1]`.
    fn plain_data(&self, mark: usize, form: &Form<'_>) -> Option<Result<Value, Error>> {
        match (form, self.items.constants(mark)?) {
            (Form::Otherwise, _) => Some(Ok(Value::True)),
            (Form::Library(Library::E), _) => Some(Ok(E.into())),
            (Form::Library(Library::Pi), _) => Some(Ok(PI.into())),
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
    #[inline]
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
        let mut operands = self.items.split_off(mark).into_exprs();
        if let Form::Template(_) = form {
            self.charge(NODE_BYTES.saturating_mul(operands.len()), &span)?;
        }
        self.node(operation(form, &mut operands), span)
    }
}

/// Gives each part of `form` its operand.
fn operation(form: Form<'_>, operands: &mut impl ExactSizeIterator<Item = Expr>) -> Operation {
    let count = operands.len();
    let mut next = || operands.next().unwrap_or(Expr::Constant(Value::Empty));
    match form {
        Form::Name(name) => Operation::Name(name.into()),
        Form::Library(Library::Dict) => Operation::Library(Builtin::Dict),
        Form::Library(_) => Operation::Library(Builtin::Tuple),
        Form::Template(fragments) => Operation::Template(Layout::new(fragments, next)),
        Form::Function(parameter) => Operation::Function(parameter.into(), next()),
        Form::Let(names) => {
            Operation::Let(names.into_iter().map(|name| (name.into(), next())).collect(), next())
        }
        Form::Cond | Form::Otherwise => {
            Operation::Cond((0..count / 2).map(|_| (next(), next())).collect())
        }
        Form::Prefixed(first, mut prefixes) => {
            prefixes.insert(0, first);
            Operation::Prefixed(prefixes, next())
        }
        Form::Suffixed(suffixes) => {
            let operand = next();
            let suffixes = suffixes.into_iter().map(|(suffix, span)| match suffix {
                syntax::Suffix::Attribute(name) => (Suffix::Attribute(Name::new(name)), span),
                syntax::Suffix::Call => (Suffix::Call(next()), span),
                syntax::Suffix::Count => (Suffix::Count, span),
            });
            Operation::Suffixed(operand, suffixes.collect())
        }
        Form::Chain(operators) => {
            let first = next();
            let link = |(operator, span)| Link { operator, span, operand: next() };
            Operation::Chain(first, operators.into_iter().map(link).collect())
        }
    }
}

/// The name that `value` ends in.
fn last_name(value: &Expr) -> Option<Name> {
    match value.operation()? {
        Operation::Name(name) if name != DOT => Some(name.clone()),
        Operation::Suffixed(_, suffixes) => match suffixes.last()? {
            (Suffix::Attribute(name), _) => Some(name.clone()),
            _ => None,
        },
        _ => None,
    }
}
