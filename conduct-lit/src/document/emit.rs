//! A document as a writer's events, with its spelling and its order.

use alloc::format;

use lit_common::kit::write::{Collection, Emit, Special, Written};

use super::{Document, Node};
use crate::Kind;
use crate::print::FORMAT;
use crate::syntax::Numeral;

impl Document<'_> {
    /// Gives the literal to `writer`. Like `lit_common::kit`, this is no part of the stable interface.
    #[doc(hidden)]
    pub fn emit(&self, writer: &mut dyn Emit) -> Written {
        match self.errors().first() {
            Some(error) => Err(error.clone()),
            None => self.root().emit(writer).map_err(|error| error.locate(self.text)),
        }
    }
}

impl Node<'_> {
    fn emit(self, writer: &mut dyn Emit) -> Written {
        match self.kind() {
            Kind::Nil => writer.null(),
            Kind::Bool => writer.bool(self.text() == "true"),
            Kind::Number => emit_number(self.numeral()?, writer),
            Kind::String => writer.string(&self.as_str().unwrap_or_default()),
            Kind::Array => self.emit_array(writer),
            Kind::Compound => self.emit_compound(writer),
            _ => writer.special(Special::Native {
                format: FORMAT,
                what: "a type",
                literal: &self.value()?,
            }),
        }
        .map_err(|error| error.or_at(self.span()))
    }

    fn emit_array(self, writer: &mut dyn Emit) -> Written {
        writer.open(Collection::Sequence)?;
        for (index, item) in self.children().enumerate() {
            writer.item()?;
            item.emit(writer).map_err(|error| error.in_item(index))?;
        }
        writer.close(Collection::Sequence)
    }

    fn emit_compound(self, writer: &mut dyn Emit) -> Written {
        let Document { tree, text, .. } = self.document;
        writer.open(Collection::Map)?;
        for id in tree.distinct_children(text, self.id) {
            let key = tree.string(text, id.key());
            writer.key(Collection::Map, &key)?;
            Self { id, ..self }.emit(writer).map_err(|error| error.in_field(&key))?;
        }
        writer.close(Collection::Map)
    }
}

fn emit_number(numeral: Numeral<'_>, writer: &mut dyn Emit) -> Written {
    if let Some(integer) = numeral.small_integer() {
        return writer.integer(integer);
    }
    if !numeral.is_exact_integer() {
        return writer.float(numeral.value());
    }
    writer.digits(&format!("{:.0}", numeral.value()))
}
