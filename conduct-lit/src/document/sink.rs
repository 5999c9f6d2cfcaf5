//! The sink that builds a document's tree.

use alloc::borrow::Cow;
use core::ops::Range;

use lit_common::kit::document::{Builder, Language};
use lit_common::kit::limits::Limits;
use lit_common::kit::parse::Input;

use crate::grammar::{self, Conduct};
use crate::syntax::{Kind, Scalar, Sink};

impl Language for Conduct {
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

impl<'a> Sink<'a> for Builder<'a, Conduct> {
    #[inline(always)]
    fn scalar(&mut self, scalar: Scalar<'a>, span: Range<usize>) {
        match scalar {
            Scalar::Nil => self.leaf(Kind::Nil, span),
            Scalar::Bool(_) => self.leaf(Kind::Bool, span),
            Scalar::Number(_) => self.leaf(Kind::Number, span),
            Scalar::String(text) => self.text(Kind::String, span, matches!(text, Cow::Owned(_))),
            Scalar::TypeName(_) => self.leaf(Kind::TypeName, span),
        }
    }

    #[inline]
    fn key(&mut self, key: Cow<'a, str>, kind: Kind, span: Range<usize>) {
        Builder::key(self, kind, span, matches!(key, Cow::Owned(_)));
    }

    #[inline]
    fn open(&mut self) -> usize {
        Builder::open(self)
    }

    #[inline]
    fn close(&mut self, mark: usize, kind: Kind, span: Range<usize>) {
        Builder::close(self, mark, kind, span);
    }
}
