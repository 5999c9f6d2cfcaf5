//! A text with the span of everything in it, for tools.

mod audit;
mod edit;
mod emit;
mod node;
mod sink;

use alloc::vec::Vec;
use core::ops::Range;

use lit_common::kit::document::{Id, Tree};

pub(crate) use audit::blame_repeated_key;
pub use edit::Edit;
pub use node::Node;

use crate::grammar::Arrai;
use crate::{Error, Kind, Options, Step, Value};

/// A text as it is written: the kind and span of every node and key, the comments, and every error.
///
/// Making one never fails. One mistake gives one error, and the items after it are still there. It is
/// one flat vector that borrows the text, and takes 16 bytes for each node.
///
/// ```
/// use arrai_lit::Document;
///
/// let document = Document::parse("(host: localhost, port: 80) # a server");
/// assert_eq!(document.errors()[0].span(), 7..16);
///
/// let port = document.get(["port"]).unwrap();
/// assert_eq!((port.span(), port.value()?), (24..26, 80.into()));
/// # Ok::<(), arrai_lit::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Document<'a> {
    pub(crate) text: &'a str,
    pub(crate) tree: Tree<Arrai>,
    options: Options,
    /// The value of a root that is an expression, which was computed to check it.
    computed: Option<Value>,
}

impl Options {
    /// [`Document::parse`] with these options.
    ///
    /// ```
    /// use arrai_lit::{Limit, Options};
    ///
    /// let document = Options::new().limit(Limit::Nesting, 1).document("[[1], 2, [3]]");
    /// assert_eq!(document.errors().len(), 2);
    /// ```
    pub fn document<'a>(&self, text: &'a str) -> Document<'a> {
        let (tree, value) = audit::tree(text, 0..text.len(), &self.0);
        let computed = value.filter(|_| tree.kind(Id::ROOT) == Kind::Expression);
        Document { text, tree, options: self.clone(), computed }
    }
}

impl<'a> Document<'a> {
    /// Reads `text`. The result has an error exactly if [`parse`](crate::parse) would fail, so
    /// its expressions are evaluated.
    ///
    /// ```
    /// assert!(arrai_lit::Document::parse("[1, 2]").errors().is_empty());
    /// ```
    pub fn parse(text: &'a str) -> Self {
        Options::new().document(text)
    }

    /// The text that was read.
    ///
    /// ```
    /// assert_eq!(arrai_lit::Document::parse(" [1] ").text(), " [1] ");
    /// ```
    pub fn text(&self) -> &'a str {
        self.text
    }

    /// Every error, in the order of the text.
    ///
    /// ```
    /// let document = arrai_lit::Document::parse("[1 2,\n 0x,\n 3]");
    /// let lines: Vec<_> = document.errors().iter().map(|e| e.position().unwrap().line).collect();
    /// assert_eq!(lines, [1, 2]);
    /// ```
    pub fn errors(&self) -> &[Error] {
        &self.tree.errors
    }

    /// Every error, without the rest of the document.
    ///
    /// ```
    /// assert_eq!(arrai_lit::Document::parse("[1 2, 3 4]").into_errors().len(), 2);
    /// ```
    pub fn into_errors(self) -> Vec<Error> {
        self.tree.errors
    }

    /// The span of each comment, in order.
    ///
    /// ```
    /// let text = "[1, 2] # sizes";
    /// let document = arrai_lit::Document::parse(text);
    /// assert_eq!(&text[document.comments()[0].clone()], "# sizes");
    /// ```
    pub fn comments(&self) -> &[Range<usize>] {
        self.tree.comments()
    }

    /// The node of the whole text.
    ///
    /// ```
    /// assert_eq!(arrai_lit::Document::parse(" [1] ").root().span(), 1..4);
    /// ```
    pub fn root(&self) -> Node<'_> {
        self.node(Id::ROOT)
    }

    /// The node that a path of keys and indices leads to.
    ///
    /// ```
    /// use arrai_lit::{Document, Step};
    ///
    /// let document = Document::parse("(server: {'ports': [80, 0x1BB]})");
    /// assert_eq!(document.get(["server", "ports"]).unwrap().text(), "[80, 0x1BB]");
    ///
    /// let path: [Step; 3] = ["server".into(), "ports".into(), 1.into()];
    /// assert_eq!(document.get(path).unwrap().text(), "0x1BB");
    /// ```
    pub fn get<'s>(&self, path: impl IntoIterator<Item: Into<Step<'s>>>) -> Option<Node<'_>> {
        self.tree.get(self.text, path).map(|id| self.node(id))
    }

    /// The innermost node at a byte offset, such as an editor's cursor. On a key, it is the node
    /// that has the key.
    ///
    /// ```
    /// let document = arrai_lit::Document::parse("(ports: [80, 443])");
    /// assert_eq!(document.node_at(14).unwrap().text(), "443");
    /// assert_eq!(document.node_at(2).unwrap().text(), "[80, 443]");
    /// ```
    pub fn node_at(&self, offset: usize) -> Option<Node<'_>> {
        self.tree.around(offset).last().map(|id| self.node(id))
    }

    /// Starts to change the text.
    ///
    /// ```
    /// let document = arrai_lit::Document::parse("(port: 80) # public");
    /// assert_eq!(document.edit().set(["port"], 8080)?.finish(), "(port: 8080) # public");
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn edit(&self) -> Edit<'_> {
        Edit::new(self)
    }

    #[inline]
    pub(crate) fn node(&self, id: Id) -> Node<'_> {
        Node { document: self, id }
    }
}
