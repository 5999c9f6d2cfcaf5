//! A document's nodes as serde sees them.

use alloc::borrow::Cow;
use alloc::format;
use core::ops::Range;

use lit_common::kit::de::{
    Readable, Wanted, visit_float, visit_integer, visit_map, visit_seq, visit_text,
    visit_wide_integer,
};
use lit_common::kit::document::Id;
use lit_common::kit::message::excerpt;
use serde::de::{self, Unexpected, Visitor};

use super::Reading;
use crate::convert::inexact;
use crate::syntax::Numeral;
use crate::{Document, Error, ErrorKind, Kind, Node};

/// A node of a document that has no error.
#[derive(Clone, Copy)]
pub(super) struct Part<'d, 'de> {
    pub(super) reading: &'d Reading<'d, 'de>,
    pub(super) id: Id,
}

impl<'d, 'de> Part<'d, 'de> {
    #[inline]
    fn node(self) -> Node<'d> {
        self.reading.document.node(self.id)
    }

    #[inline]
    fn string(self) -> Cow<'de, str> {
        let Reading { document, origin } = self.reading;
        origin.string(&document.tree, document.text, self.id)
    }

    #[inline]
    fn array<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        let items = self.reading.document.tree.children(self.id);
        visit_seq(items.map(move |id| Self { id, ..self }), visitor)
    }

    #[inline]
    fn compound<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        let Document { tree, text, .. } = self.reading.document;
        let properties = tree.distinct_children(text, self.id);
        visit_map(
            properties.map(|id| (Self { id: id.key(), ..self }, Self { id, ..self })),
            visitor,
        )
    }

    #[inline]
    fn number<V: Visitor<'de>>(self, wanted: Wanted, visitor: V) -> Result<V::Value, Error> {
        let numeral = self.node().numeral()?;
        if let Wanted::F32 | Wanted::F64 = wanted {
            return visit_float(numeral.value(), wanted, visitor);
        }
        match numeral.small_integer() {
            Some(integer) => visit_integer(integer, visitor),
            None if wanted == Wanted::Integer => whole_number(numeral, visitor),
            None => any_number(numeral, visitor),
        }
    }

    /// Kept out of line, so that each field's code holds only the kind that its type wants.
    #[inline(never)]
    fn any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        match self.node().kind() {
            Kind::Nil => visitor.visit_unit(),
            Kind::Bool => visitor.visit_bool(self.node().text() == "true"),
            Kind::Number => self.number(Wanted::Any, visitor),
            Kind::String | Kind::Name => visit_text(self.string(), visitor),
            Kind::Array => self.array(visitor),
            Kind::Compound | Kind::Type => self.compound(visitor),
            Kind::TypeName | Kind::Error => (&self.node().value()?).visit(Wanted::Any, visitor),
        }
    }
}

impl<'de> Readable<'de> for Part<'_, 'de> {
    #[inline]
    fn visit<V: Visitor<'de>>(self, wanted: Wanted, visitor: V) -> Result<V::Value, Error> {
        match (wanted, self.node().kind()) {
            (Wanted::Str, Kind::String | Kind::Name) => visit_text(self.string(), visitor),
            (Wanted::Integer | Wanted::F32 | Wanted::F64, Kind::Number) => {
                self.number(wanted, visitor)
            }
            (Wanted::Seq | Wanted::Tuple, Kind::Array) => self.array(visitor),
            (Wanted::Map, Kind::Compound) => self.compound(visitor),
            _ => self.any(visitor),
        }
    }

    /// Only `nil` is `None`: `[]` and `{}` count as nil in a condition, but are values.
    #[inline]
    fn is_null(&self) -> bool {
        self.node().kind() == Kind::Nil
    }

    fn text(&self) -> Option<Cow<'_, str>> {
        self.node().as_str()
    }

    fn span(&self) -> Option<Range<usize>> {
        Some(self.node().span())
    }

    fn origin_span(&self) -> Option<Range<usize>> {
        Some(self.reading.origin.span(self.node().span()))
    }
}

/// An integer if it is spelt as one and fits 64 bits, and else a float.
fn any_number<'de, V: Visitor<'de>>(numeral: Numeral<'_>, visitor: V) -> Result<V::Value, Error> {
    let number = numeral.value();
    if (i64::MIN as f64..u64::MAX as f64).contains(&number) && numeral.is_exact_integer() {
        return visit_wide_integer(numeral.is_negative, number.abs() as u128, visitor);
    }
    visitor.visit_f64(number)
}

/// For an integer type. The digits must be whole, and must be what Conduct's double holds.
fn whole_number<'de, V: Visitor<'de>>(numeral: Numeral<'_>, visitor: V) -> Result<V::Value, Error> {
    let size = numeral.value().abs();
    let written =
        || format!("{}{}", if numeral.is_negative { "-" } else { "" }, excerpt(numeral.digits));
    match numeral.magnitude().filter(|_| size < u128::MAX as f64) {
        Some(magnitude) if magnitude == size as u128 => {
            visit_wide_integer(numeral.is_negative, magnitude, visitor)
        }
        Some(_) => {
            let rounded =
                format!("Conduct reads it as {:.0}; keep it in a string", numeral.value());
            Err(inexact(written()).of_kind(ErrorKind::OutOfRange).with_hint(rounded))
        }
        None => {
            let found = format!("the number {}", written());
            Err(de::Error::invalid_type(Unexpected::Other(&found), &visitor))
        }
    }
}
