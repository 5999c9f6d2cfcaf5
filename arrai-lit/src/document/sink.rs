//! The sink that builds a document's tree.

use alloc::borrow::Cow;
use core::ops::Range;

use lit_common::kit::document::{Builder, Language};
use lit_common::kit::limits::Limits;
use lit_common::kit::parse::{Input, Parsed};

use crate::grammar::{self, Arrai};
use crate::syntax::{Collection, Form, Kind, Numeral, Prefix, Scalar, Sink};

impl Language for Arrai {
    type Kind = Kind;

    const ERROR: Kind = Kind::Error;

    #[inline]
    fn is_text(kind: Kind) -> bool {
        matches!(kind, Kind::Name | Kind::String)
    }

    fn unescape(literal: &str) -> Cow<'_, str> {
        grammar::string(&mut Input::new(literal, &Limits::DEFAULT)).unwrap_or_default()
    }
}

impl<'a> Sink<'a> for Builder<'a, Arrai> {
    #[inline(always)]
    fn scalar(&mut self, scalar: Scalar<'a>, span: Range<usize>) -> Parsed<()> {
        match scalar {
            Scalar::Bool(_) => self.leaf(Kind::Bool, span),
            Scalar::Number(numeral) if numeral.is_short(&self.limits) => {
                self.leaf(Kind::Number, span);
            }
            Scalar::Number(numeral) => long_number(self, numeral, span),
            Scalar::Character(_) => self.leaf(Kind::Character, span),
            Scalar::String(text) => self.name(text, Kind::String, span),
        }
        Ok(())
    }

    #[inline]
    fn name(&mut self, name: Cow<'a, str>, kind: Kind, span: Range<usize>) {
        self.text(kind, span, matches!(name, Cow::Owned(_)));
    }

    #[inline]
    fn key(&mut self, mark: usize) {
        self.make_key(mark);
    }

    fn hole(&mut self, offset: usize) {
        self.leaf(Kind::Hole, offset..offset);
    }

    #[inline]
    fn open(&mut self) -> usize {
        Builder::open(self)
    }

    #[inline(always)]
    fn close(&mut self, mark: usize, collection: Collection, span: Range<usize>) -> Parsed<()> {
        let kind = match collection {
            Collection::Array => Kind::Array,
            Collection::SparseArray => Kind::SparseArray,
            Collection::Bytes(_) => Kind::Bytes,
            Collection::Dict => Kind::Dict,
            Collection::Set => Kind::Set,
            Collection::Tuple => Kind::Tuple,
            Collection::Relation(_) => Kind::Relation,
            Collection::Row => Kind::Row,
            Collection::Heading => {
                self.make_heading(mark);
                Kind::Row
            }
            Collection::ShorthandTuple => {
                expression(self, mark, span);
                return Ok(());
            }
        };
        Builder::close(self, mark, kind, span);
        self.needs_evaluation |= match kind {
            Kind::Dict => self.may_repeat_a_key(mark),
            _ => matches!(kind, Kind::Bytes | Kind::Relation),
        };
        Ok(())
    }

    /// A collection takes in its parentheses. `({})` is how an empty dictionary is spelt.
    fn group(&mut self, mark: usize, span: Range<usize>) {
        match self.node(mark) {
            (Kind::Set, _) if lit_common::kit::parse::Sink::mark(self) == mark + 1 => {
                Builder::close(self, mark, Kind::Dict, span);
            }
            (kind @ (Kind::Array | Kind::Tuple | Kind::Set | Kind::Dict), _) => {
                Builder::close(self, mark, kind, span);
            }
            _ => expression(self, mark, span),
        }
    }

    fn computed(&mut self, mark: usize, form: Form<'a>, span: Range<usize>) -> Parsed<()> {
        let is_negative_number = matches!(form, Form::Prefixed(Prefix::Minus, others) if others.is_empty())
            && self.node(mark) == (Kind::Number, span.start + 1..span.end);
        if is_negative_number {
            Builder::close(self, mark, Kind::Number, span);
        } else {
            expression(self, mark, span);
        }
        Ok(())
    }
}

fn expression(builder: &mut Builder<'_, Arrai>, mark: usize, span: Range<usize>) {
    builder.collapse(mark, Kind::Expression, span);
    builder.needs_evaluation = true;
}

/// Such a number may be too large.
#[inline(never)]
fn long_number(builder: &mut Builder<'_, Arrai>, numeral: Numeral<'_>, span: Range<usize>) {
    if let Err(error) = numeral.value(&builder.limits) {
        builder.error(error.at(span.clone()));
    }
    builder.leaf(Kind::Number, span);
}
