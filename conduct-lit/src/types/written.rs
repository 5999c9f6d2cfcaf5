//! Definitions as they are written, with the span of each name.

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::ops::Range;

use lit_common::kit::parse;

use crate::Text;
use crate::entries::Entries;
use crate::syntax::{Kind, Scalar, Sink};

/// The sink for a text of definitions.
#[derive(Default)]
pub(crate) struct Definitions {
    pub(super) list: Vec<Definition>,
    /// The latest key: the name of a definition, or of a property inside one.
    key: Name,
}

/// `const Name = type {…}`.
pub(super) struct Definition {
    pub(super) name: Name,
    /// The type of each property, with its `?`.
    pub(super) properties: Entries<Name>,
}

#[derive(Default)]
pub(super) struct Name {
    pub(super) text: Text,
    pub(super) span: Range<usize>,
}

impl parse::Sink for Definitions {
    fn mark(&self) -> usize {
        self.list.len()
    }
}

impl<'a> Sink<'a> for Definitions {
    fn key(&mut self, key: Cow<'a, str>, _: Kind, span: Range<usize>) {
        self.key = Name { text: key.into(), span };
    }

    fn open(&mut self) -> usize {
        let name = core::mem::take(&mut self.key);
        self.list.push(Definition { name, properties: Entries::new() });
        self.list.len()
    }

    fn scalar(&mut self, scalar: Scalar<'a>, span: Range<usize>) {
        if let (Scalar::TypeName(name), Some(definition)) = (scalar, self.list.last_mut()) {
            definition.properties.insert(&self.key.text, Name { text: name.into(), span });
        }
    }

    fn close(&mut self, _: usize, _: Kind, _: Range<usize>) {}
}
