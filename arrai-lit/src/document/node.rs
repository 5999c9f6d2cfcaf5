use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::ops::Range;

use lit_common::kit::document::{Id, Language};

use super::Document;
use crate::grammar::Arrai;
use crate::syntax::Numeral;
use crate::{Error, Kind, Step, Value};

/// A value or a key, as it is written in a [`Document`]. An expression is one node.
///
/// ```
/// use arrai_lit::{Document, Kind};
///
/// let document = Document::parse("(mask: 0xFF)");
/// let mask = document.root().get("mask").unwrap();
/// assert_eq!((mask.kind(), mask.text(), mask.value()?), (Kind::Number, "0xFF", 255.into()));
/// # Ok::<(), arrai_lit::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Node<'d> {
    pub(super) document: &'d Document<'d>,
    pub(crate) id: Id,
}

impl<'d> Node<'d> {
    /// What it is.
    ///
    /// ```
    /// # use arrai_lit::{Document, Kind};
    /// assert_eq!(Document::parse("[]").root().kind(), Kind::Array);
    /// ```
    #[inline]
    pub fn kind(self) -> Kind {
        self.document.tree.kind(self.id)
    }

    /// Its bytes in the text, without its key.
    ///
    /// ```
    /// # use arrai_lit::Document;
    /// assert_eq!(Document::parse("[10, 20]").get([1]).unwrap().span(), 5..7);
    /// ```
    #[inline]
    pub fn span(self) -> Range<usize> {
        self.document.tree.span(self.id)
    }

    /// The text at its span.
    ///
    /// ```
    /// # use arrai_lit::Document;
    /// assert_eq!(Document::parse("['a', 007]").get([1]).unwrap().text(), "007");
    /// ```
    #[inline]
    pub fn text(self) -> &'d str {
        &self.document.text[self.span()]
    }

    /// Its key, if it has one.
    ///
    /// ```
    /// # use arrai_lit::Document;
    /// let document = Document::parse("('a b': 1)");
    /// assert_eq!(document.get(["a b"]).unwrap().key().unwrap().span(), 1..6);
    /// ```
    pub fn key(self) -> Option<Self> {
        self.document.tree.key(self.id).map(|id| Self { id, ..self })
    }

    /// The text that it stands for, if it is a string or a name. It is borrowed unless it has an escape.
    ///
    /// ```
    /// # use arrai_lit::Document;
    /// assert_eq!(Document::parse(r"'a\tb'").root().as_str().unwrap(), "a\tb");
    /// ```
    pub fn as_str(self) -> Option<Cow<'d, str>> {
        let Document { tree, text, .. } = self.document;
        Arrai::is_text(self.kind()).then(|| tree.string(text, self.id))
    }

    /// Its items, in the order written.
    ///
    /// ```
    /// # use arrai_lit::Document;
    /// let document = Document::parse("[1, [2, 3]]");
    /// let texts: Vec<_> = document.root().children().map(|item| item.text()).collect();
    /// assert_eq!(texts, ["1", "[2, 3]"]);
    /// ```
    pub fn children(self) -> impl Iterator<Item = Self> + Clone {
        self.document.tree.children(self.id).map(move |id| Self { id, ..self })
    }

    /// The item with this key or index. Of a repeated name it is the last, whose value wins.
    ///
    /// ```
    /// # use arrai_lit::Document;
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
    /// # use arrai_lit::Document;
    /// let document = Document::parse("[[1, 2], [1 2]]");
    /// assert_eq!(document.get([0]).unwrap().value(), Ok([1, 2].into()));
    /// assert!(document.get([1]).unwrap().value().is_err());
    /// ```
    pub fn value(self) -> Result<Value, Error> {
        let Document { tree, text, options, computed } = self.document;
        match (self.kind(), tree.error_of(self.id), computed) {
            (Kind::Error, Some(error), _) => Err(error.clone()),
            (.., Some(value)) => Ok(value.clone()),
            (Kind::Name, ..) => Ok(self.text().into()),
            (Kind::Row, ..) => {
                let attribute = |cell: Self| Ok((cell.key().map_or("", Self::text), cell.value()?));
                self.children().map(attribute).collect::<Result<Vec<_>, Error>>().map(Value::tuple)
            }
            _ => options.value_at(text, self.span()),
        }
    }

    /// The text of a name, or of a string however it is written.
    pub(crate) fn string(self) -> Option<Cow<'d, str>> {
        self.as_str().or_else(|| Some(String::from(self.value().ok()?.as_str()?).into()))
    }

    /// Whether a number has a sign, and the rest of it.
    #[inline]
    pub(crate) fn numeral(self) -> (bool, Numeral<'d>) {
        let unsigned = self.text().strip_prefix('-');
        (unsigned.is_some(), Numeral::of(unsigned.unwrap_or(self.text())))
    }

    /// The integer or else the float of a short number.
    #[inline]
    pub(crate) fn short_number(self) -> Option<Result<i64, f64>> {
        let (is_negative, numeral) = self.numeral();
        numeral.signed_short_value(is_negative, &self.document.options.0.limits)
    }

    /// A number's value, with the sign of `-0.0`.
    pub(crate) fn number(self) -> Result<Value, Error> {
        match self.short_number() {
            Some(short) => Ok(short.map_or_else(Value::Float, Value::from)),
            None => self.value(),
        }
    }
}

impl fmt::Debug for Node<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}@{:?}", self.kind(), self.span())
    }
}
