//! A document's nodes as serde sees them: as they are spelt, and in the order written.

use alloc::borrow::Cow;
use alloc::format;
use core::ops::Range;

use lit_common::kit::de::{
    Readable, Reader, Wanted, visit_float, visit_integer, visit_map, visit_seq, visit_text,
};
use lit_common::kit::document::Id;
use lit_common::kit::message::excerpt;
use serde::de::{self, Unexpected, Visitor};

use super::Reading;
use crate::serialize::LITERAL;
use crate::{Error, Int, Kind, Node, Value};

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
    fn map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        let entry = |Node { id, .. }| (Self { id: id.key(), ..self }, Self { id, ..self });
        visit_map(self.node().entries().map(entry), visitor)
    }

    #[inline]
    fn number<V: Visitor<'de>>(self, wanted: Wanted, visitor: V) -> Result<V::Value, Error> {
        match (self.node().short_number(), wanted) {
            (Some(Ok(integer)), Wanted::Integer | Wanted::Any) => visit_integer(integer, visitor),
            (Some(Err(float)), Wanted::F32 | Wanted::F64 | Wanted::Any) => {
                visit_float(float, wanted, visitor)
            }
            _ => self.other_number(wanted, visitor),
        }
    }

    /// An integer type takes a float only if its digits are exactly that whole number.
    #[inline(never)]
    fn other_number<V: Visitor<'de>>(self, wanted: Wanted, visitor: V) -> Result<V::Value, Error> {
        let value = self.node().number()?;
        if let (Wanted::Integer, Value::Float(float)) = (wanted, &value)
            && self.node().numeral().1.exact_integer().map(Int::from) != Int::from_f64(float.abs())
        {
            let found = format!("the number {}", excerpt(self.node().text()));
            return Err(de::Error::invalid_type(Unexpected::Other(&found), &visitor));
        }
        value.visit(wanted, visitor)
    }

    /// Kept out of line, so that each field's code holds only the kind that its type wants.
    #[inline(never)]
    fn other<V: Visitor<'de>>(self, wanted: Wanted, visitor: V) -> Result<V::Value, Error> {
        let node = self.node();
        match (wanted, node.kind()) {
            (Wanted::Any | Wanted::Bool, Kind::Bool) => visitor.visit_bool(node.text() == "true"),
            (Wanted::Any, Kind::Number) => self.number(wanted, visitor),
            (Wanted::Any | Wanted::Char | Wanted::Enum, Kind::String) | (_, Kind::Name) => {
                visit_text(self.string(), visitor)
            }
            (Wanted::Any | Wanted::Bytes, Kind::Array) => self.array(visitor),
            (Wanted::Any, Kind::Bytes) => node.value()?.visit(Wanted::Seq, visitor),
            (Wanted::Any, Kind::Tuple) if self.is_null() => visitor.visit_unit(),
            (Wanted::Any | Wanted::Enum, Kind::Tuple | Kind::Row | Kind::Dict) => self.map(visitor),
            (Wanted::Any | Wanted::Seq, Kind::Set | Kind::Relation) => match node.members()? {
                Ok(mut members) => {
                    members.sort_unstable_by(|(a, _), (b, _)| a.cmp(b));
                    visit_seq(members.iter().map(|(_, node)| Self { id: node.id, ..self }), visitor)
                }
                Err(value) => value.visit(wanted, visitor),
            },
            _ => node.value()?.visit(wanted, visitor),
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
            (Wanted::Map, Kind::Tuple | Kind::Row | Kind::Dict) => self.map(visitor),
            _ => self.other(wanted, visitor),
        }
    }

    #[inline]
    fn is_null(&self) -> bool {
        match self.node().kind() {
            Kind::Tuple => self.node().children().next().is_none(),
            Kind::Expression => self.node().value().is_ok_and(|value| value.is_null()),
            _ => false,
        }
    }

    fn text(&self) -> Option<Cow<'_, str>> {
        self.node().string()
    }

    fn label(&self) -> Cow<'_, str> {
        self.text().unwrap_or_else(|| self.node().text().into())
    }

    fn span(&self) -> Option<Range<usize>> {
        Some(self.node().span())
    }

    fn origin_span(&self) -> Option<Range<usize>> {
        Some(self.reading.origin.span(self.node().span()))
    }

    #[inline]
    fn visit_newtype<V: Visitor<'de>>(self, name: &str, visitor: V) -> Result<V::Value, Error> {
        if name == LITERAL {
            return self.node().value()?.visit_newtype(name, visitor);
        }
        visitor.visit_newtype_struct(Reader(self))
    }
}
