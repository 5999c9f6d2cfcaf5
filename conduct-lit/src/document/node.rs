use alloc::borrow::Cow;
use core::fmt;
use core::ops::Range;

use lit_common::kit::document::{Id, Language};
use lit_common::kit::parse::run_span;

use super::Document;
use crate::grammar::{self, Conduct};
use crate::syntax::Numeral;
use crate::{Error, Kind, Step, Value};

/// A value or a key, as it is written in a [`Document`].
///
/// ```
/// use conduct_lit::{Document, Kind};
///
/// let document = Document::parse("{mask: 0xFF}");
/// let mask = document.root().get("mask").unwrap();
/// assert_eq!((mask.kind(), mask.text(), mask.value()?), (Kind::Number, "0xFF", 255.into()));
/// # Ok::<(), conduct_lit::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Node<'d> {
    pub(super) document: &'d Document<'d>,
    pub(super) id: Id,
}

impl<'d> Node<'d> {
    /// What it is.
    ///
    /// ```
    /// # use conduct_lit::{Document, Kind};
    /// assert_eq!(Document::parse("[]").root().kind(), Kind::Array);
    /// ```
    #[inline]
    pub fn kind(self) -> Kind {
        self.document.tree.kind(self.id)
    }

    /// Its bytes in the text, without its key.
    ///
    /// ```
    /// # use conduct_lit::Document;
    /// assert_eq!(Document::parse("[10, 20]").get([1]).unwrap().span(), 5..7);
    /// ```
    #[inline]
    pub fn span(self) -> Range<usize> {
        self.document.tree.span(self.id)
    }

    /// The text at its span.
    ///
    /// ```
    /// # use conduct_lit::Document;
    /// assert_eq!(Document::parse("['a', 007]").get([1]).unwrap().text(), "007");
    /// ```
    #[inline]
    pub fn text(self) -> &'d str {
        &self.document.text[self.span()]
    }

    /// Its key, if it has one.
    ///
    /// ```
    /// # use conduct_lit::Document;
    /// let document = Document::parse("{'a b': 1}");
    /// assert_eq!(document.get(["a b"]).unwrap().key().unwrap().span(), 1..6);
    /// ```
    pub fn key(self) -> Option<Self> {
        self.document.tree.key(self.id).map(|id| Self { id, ..self })
    }

    /// The text that it stands for, if it is a string or a name. It is borrowed unless it has an escape.
    ///
    /// ```
    /// # use conduct_lit::Document;
    /// assert_eq!(Document::parse(r"'a\tb'").root().as_str().unwrap(), "a\tb");
    /// ```
    pub fn as_str(self) -> Option<Cow<'d, str>> {
        let Document { tree, text, .. } = self.document;
        Conduct::is_text(self.kind()).then(|| tree.string(text, self.id))
    }

    /// Its items, in the order written.
    ///
    /// ```
    /// # use conduct_lit::Document;
    /// let document = Document::parse("[1, [2, 3]]");
    /// let texts: Vec<_> = document.root().children().map(|item| item.text()).collect();
    /// assert_eq!(texts, ["1", "[2, 3]"]);
    /// ```
    pub fn children(self) -> impl Iterator<Item = Self> + Clone {
        self.document.tree.children(self.id).map(move |id| Self { id, ..self })
    }

    /// The item with this key or index. Of a repeated key it is the last, whose value wins.
    ///
    /// ```
    /// # use conduct_lit::Document;
    /// let document = Document::parse("{'ports': [80, 443]}");
    /// assert_eq!(document.root().get("ports").and_then(|ports| ports.get(1)).unwrap().text(), "443");
    /// ```
    pub fn get<'s>(self, step: impl Into<Step<'s>>) -> Option<Self> {
        let Document { tree, text, .. } = self.document;
        tree.child(text, self.id, &step.into()).map(|id| Self { id, ..self })
    }

    /// Its value, unless it has an error. That of a name is a string.
    ///
    /// ```
    /// # use conduct_lit::Document;
    /// let document = Document::parse("[[1, 2], [1 2]]");
    /// assert_eq!(document.get([0]).unwrap().value(), Ok([1, 2].into()));
    /// assert!(document.get([1]).unwrap().value().is_err());
    /// ```
    pub fn value(self) -> Result<Value, Error> {
        let Document { tree, text, options } = self.document;
        match (self.kind(), tree.error_of(self.id)) {
            (Kind::Error, Some(error)) => Err(error.clone()),
            (Kind::Name, _) => Ok(self.text().into()),
            (Kind::TypeName, _) => options.value_at(text, self.span(), grammar::property_type),
            _ => options.value_at(text, self.span(), grammar::document),
        }
    }

    /// The parts of a number.
    pub(crate) fn numeral(self) -> Result<Numeral<'d>, Error> {
        run_span(self.document.text, self.span(), &self.document.options.limits, grammar::number)
    }
}

impl fmt::Debug for Node<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}@{:?}", self.kind(), self.span())
    }
}
