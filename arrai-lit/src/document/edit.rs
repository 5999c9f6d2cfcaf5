use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use lit_common::kit::document::{Editable, Editor, Tree};
use lit_common::kit::write::into_text;

use super::Document;
use crate::grammar::Arrai;
use crate::print::{Style, Writer};
use crate::syntax::is_name;
use crate::{Error, Kind, Options, Step, Value};

/// A text that is being changed; see [`Document::edit`].
///
/// An edit changes only its own item and a comma. Every other byte is kept, comments included, and a
/// new item is laid out as its neighbour is. An edit is refused unless the text then parses, so each
/// takes time in proportion to the text.
///
/// ```
/// let text = "{\n  'debug': true,\n  'port': 80 # public\n}";
/// let edited = arrai_lit::Document::parse(text)
///     .edit()
///     .remove(["debug"])?
///     .insert(["host"], "example.org")?
///     .finish();
/// assert_eq!(edited, "{\n  'port': 80, # public\n  'host': \"example.org\"\n}");
/// # Ok::<(), arrai_lit::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use = "`finish` gives the new text"]
pub struct Edit<'d>(Editor<'d, Rules<'d>>);

impl<'d> Edit<'d> {
    pub(super) fn new(document: &'d Document<'d>) -> Self {
        Self(Editor::new(Rules(&document.options), document.text, &document.tree))
    }

    /// Replaces the value at `path`. If only its last step leads to nothing yet, that is added.
    ///
    /// ```
    /// # use arrai_lit::Document;
    /// let document = Document::parse("{'a': 'x'}");
    /// assert_eq!(document.edit().set(["a"], "y")?.set(["b"], 2)?.finish(), "{'a': 'y', 'b': 2}");
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn set<'s>(
        self,
        path: impl IntoIterator<Item: Into<Step<'s>>>,
        value: impl Into<Value>,
    ) -> Result<Self, Error> {
        self.0.set(&steps(path), &value.into()).map(Self)
    }

    /// Adds an item before the one at an index, or with a new key after all the others.
    ///
    /// ```
    /// # use arrai_lit::Document;
    /// assert_eq!(Document::parse("[1, 3]").edit().insert([1], 2)?.finish(), "[1, 2, 3]");
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn insert<'s>(
        self,
        path: impl IntoIterator<Item: Into<Step<'s>>>,
        value: impl Into<Value>,
    ) -> Result<Self, Error> {
        self.0.insert(&steps(path), &value.into()).map(Self)
    }

    /// Takes out the item at `path`, and any others with its key.
    ///
    /// ```
    /// # use arrai_lit::Document;
    /// assert_eq!(Document::parse("[1, 2, 3]").edit().remove([2])?.finish(), "[1, 2]");
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn remove<'s>(self, path: impl IntoIterator<Item: Into<Step<'s>>>) -> Result<Self, Error> {
        self.0.remove(&steps(path)).map(Self)
    }

    /// The text, with every edit made.
    ///
    /// ```
    /// let document = arrai_lit::Document::parse("[1, 2] # sizes");
    /// assert_eq!(document.edit().remove([0])?.insert([1], 3)?.finish(), "[2, 3] # sizes");
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn finish(self) -> String {
        self.0.finish()
    }
}

fn steps<'s>(path: impl IntoIterator<Item: Into<Step<'s>>>) -> Vec<Step<'s>> {
    path.into_iter().map(Into::into).collect()
}

#[derive(Clone, Debug)]
struct Rules<'d>(&'d Options);

impl Editable for Rules<'_> {
    type Language = Arrai;
    type Value = Value;

    fn tree(&self, text: &str) -> Tree<Arrai> {
        self.0.document(text).tree
    }

    fn brackets(kind: Kind, is_empty: bool, step: &Step<'_>) -> Option<[char; 2]> {
        match (kind, step) {
            (Kind::Array | Kind::SparseArray, Step::Index(_)) => Some(['[', ']']),
            (Kind::Tuple, Step::Key(_)) => Some(['(', ')']),
            (Kind::Dict, Step::Key(_)) | (Kind::Set, Step::Index(_)) => Some(['{', '}']),
            (Kind::Set, Step::Key(_)) if is_empty => Some(['{', '}']),
            _ => None,
        }
    }

    fn spell_key(key: &str, parent: Kind, prefers_name: bool) -> String {
        if parent == Kind::Tuple && prefers_name && is_name(key) {
            return key.into();
        }
        let mut writer = Writer::new(Vec::new(), false);
        writer.quoted_name(key).map(|()| into_text(writer.printer.out)).unwrap_or_default()
    }

    /// The empty set is spelt as what it replaces or stands beside.
    fn spell(value: &Value, like: Option<Kind>, is_pretty: bool) -> String {
        match (value, like) {
            (Value::Empty, Some(Kind::Bool)) => "false".into(),
            (Value::Empty, Some(Kind::String)) => "\"\"".into(),
            (Value::Empty, Some(Kind::Array)) => "[]".into(),
            _ if is_pretty => format!("{value:#}"),
            _ => value.to_string(),
        }
    }
}
