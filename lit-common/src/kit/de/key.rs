use alloc::borrow::Cow;
use core::ops::Range;

use serde::de::Visitor;

use super::{Readable, Wanted, visit_float, visit_wide_integer};
use crate::Error;

/// A string that is no value of a format, such as a name.
#[derive(Clone, Copy, Debug)]
pub struct Text<'t>(pub &'t str);

impl<'de> Readable<'de> for Text<'_> {
    fn visit<V: Visitor<'de>>(self, _: Wanted, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_str(self.0)
    }

    fn is_null(&self) -> bool {
        false
    }

    fn text(&self) -> Option<Cow<'_, str>> {
        Some(self.0.into())
    }
}

impl<'de> Readable<'de> for Cow<'de, str> {
    #[inline]
    fn visit<V: Visitor<'de>>(self, _: Wanted, visitor: V) -> Result<V::Value, Error> {
        super::visit_text(self, visitor)
    }

    fn is_null(&self) -> bool {
        false
    }

    fn text(&self) -> Option<Cow<'_, str>> {
        Some(self.as_ref().into())
    }
}

/// A map's key, which may hold a number or a boolean as text.
#[derive(Clone)]
pub(super) struct Key<R>(pub(super) R);

impl<'de, R: Readable<'de>> Key<R> {
    fn parsed<T: core::str::FromStr>(&self) -> Option<T> {
        self.0.text()?.parse().ok()
    }

    fn visit_scalar<V: Visitor<'de>>(self, wanted: Wanted, visitor: V) -> Result<V::Value, Error> {
        match (wanted, self.parsed(), self.parsed::<i128>(), self.parsed(), self.parsed()) {
            (Wanted::Integer, Some(magnitude), ..) => visit_wide_integer(false, magnitude, visitor),
            (Wanted::Integer, _, Some(negative), ..) => {
                visit_wide_integer(true, negative.unsigned_abs(), visitor)
            }
            (Wanted::F32 | Wanted::F64, .., Some(float), _) => visit_float(float, wanted, visitor),
            (Wanted::Bool, .., Some(truth)) => visitor.visit_bool(truth),
            _ => self.0.visit(wanted, visitor),
        }
    }
}

impl<'de, R: Readable<'de>> Readable<'de> for Key<R> {
    #[inline]
    fn visit<V: Visitor<'de>>(self, wanted: Wanted, visitor: V) -> Result<V::Value, Error> {
        match wanted {
            Wanted::Integer | Wanted::F32 | Wanted::F64 | Wanted::Bool => {
                self.visit_scalar(wanted, visitor)
            }
            _ => self.0.visit(wanted, visitor),
        }
    }

    fn is_null(&self) -> bool {
        self.0.is_null()
    }

    fn text(&self) -> Option<Cow<'_, str>> {
        self.0.text()
    }

    fn span(&self) -> Option<Range<usize>> {
        self.0.span()
    }

    fn origin_span(&self) -> Option<Range<usize>> {
        self.0.origin_span()
    }

    fn visit_newtype<V: Visitor<'de>>(self, name: &str, visitor: V) -> Result<V::Value, Error> {
        if self.0.text().is_some() {
            return visitor.visit_newtype_struct(super::Reader(self));
        }
        self.0.visit_newtype(name, visitor)
    }
}
