//! Changing one item of a text by its path.

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use super::layout::{Layout, Splice};
use super::{Id, Language, Tree};
use crate::{Error, ErrorKind, Step};

/// What edits need of a language, with its options.
pub trait Editable {
    /// The language.
    type Language: Language;
    /// Its values.
    type Value;

    /// The tree of `text`, with all its errors.
    fn tree(&self, text: &str) -> Tree<Self::Language>;

    /// The brackets of a node of this kind, if `step` can lead to a new item in it.
    fn brackets(kind: Kind<Self>, is_empty: bool, step: &Step<'_>) -> Option<[char; 2]>;

    /// How `key` is written in a node of this kind: as a name, if it can be one and `prefers_name`.
    fn spell_key(key: &str, parent: Kind<Self>, prefers_name: bool) -> String;

    /// How `value` is written in place of, or beside, a node of the kind `like`.
    fn spell(value: &Self::Value, like: Option<Kind<Self>>, is_pretty: bool) -> String;
}

type Kind<E> = <<E as Editable>::Language as Language>::Kind;

/// A text that is being edited. Each edit reads it again, and is refused unless it then has no error.
#[derive(Clone, Debug)]
pub struct Editor<'a, E: Editable> {
    options: E,
    text: Cow<'a, str>,
    tree: Cow<'a, Tree<E::Language>>,
}

impl<'a, E: Editable> Editor<'a, E> {
    /// An editor of `text`, whose tree is `tree`.
    pub fn new(options: E, text: &'a str, tree: &'a Tree<E::Language>) -> Self {
        Self { options, text: text.into(), tree: Cow::Borrowed(tree) }
    }

    /// The text as it is now.
    pub fn finish(self) -> String {
        self.text.into_owned()
    }

    /// Replaces the value at `path`, or adds it if only the last step leads to nothing yet.
    pub fn set(self, path: &[Step<'_>], value: &E::Value) -> Result<Self, Error> {
        let Some(old) = self.tree.get(&self.text, path) else { return self.insert(path, value) };
        let span = self.tree.span(old);
        let new = self.spell(value, Some(old));
        self.apply(path, Vec::from([(span, new)]))
    }

    /// Adds an item: before the one at an index, or with a new key after all the others.
    pub fn insert(self, path: &[Step<'_>], value: &E::Value) -> Result<Self, Error> {
        let (parent, step) = self.parent(path)?;
        let children: Vec<Id> = self.tree.children(parent).collect();
        let kind = self.tree.kind(parent);
        let Some(brackets) = E::brackets(kind, children.is_empty(), step) else {
            let what = if matches!(step, Step::Key(_)) { "a key" } else { "an index" };
            let message = format!("as this is written, {what} leads to no item in it");
            return Err(self.error(ErrorKind::Type, message, parent, path));
        };
        let index = match step {
            Step::Index(index) if *index <= children.len() => *index,
            Step::Index(_) => return Err(self.nothing_at(path, parent)),
            Step::Key(_) => match self.tree.child(&self.text, parent, step) {
                Some(old) => {
                    return Err(self.error(
                        ErrorKind::Duplicate,
                        "this has a value already",
                        old,
                        path,
                    ));
                }
                None => children.len(),
            },
        };
        let neighbour = children.get(index.saturating_sub(1)).copied();
        let mut item = self.spell(value, neighbour);
        if let Step::Key(key) = step {
            item.insert_str(0, &self.spell_key(key, kind, neighbour));
        }
        let splices = self.layout(parent, &children).insert(index, &item, brackets);
        self.apply(path, splices)
    }

    /// Takes out the item at `path`, and any others with its key.
    pub fn remove(self, path: &[Step<'_>]) -> Result<Self, Error> {
        let (parent, step) = self.parent(path)?;
        let children: Vec<Id> = self.tree.children(parent).collect();
        let last = self.tree.child(&self.text, parent, step);
        let last = last.ok_or_else(|| self.nothing_at(path, parent))?;
        let key = self.tree.key_text(&self.text, last);
        let is_removed = |index: usize| {
            children[index] == last
                || (key.is_some() && self.tree.key_text(&self.text, children[index]) == key)
        };
        let splices = self.layout(parent, &children).remove(is_removed);
        self.apply(path, splices)
    }

    fn parent<'p>(&self, path: &'p [Step<'p>]) -> Result<(Id, &'p Step<'p>), Error> {
        let Some((last, before)) = path.split_last() else {
            return Err(self.error(ErrorKind::Type, "the root is no item", Id::ROOT, path));
        };
        let mut parent = Id::ROOT;
        for (nth, step) in before.iter().enumerate() {
            let child = self.tree.child(&self.text, parent, step);
            parent = child.ok_or_else(|| self.nothing_at(&path[..=nth], parent))?;
        }
        Ok((parent, last))
    }

    fn layout(&self, parent: Id, children: &[Id]) -> Layout<'_> {
        Layout {
            text: &self.text,
            comments: self.tree.comments(),
            parent: self.tree.span(parent),
            items: children.iter().map(|&item| self.tree.item_span(parent, item)).collect(),
        }
    }

    /// The value, in the quotes of the node `like`, and on several lines if that is.
    fn spell(&self, value: &E::Value, like: Option<Id>) -> String {
        let Some(like) = like else { return E::spell(value, None, false) };
        let span = self.tree.span(like);
        let is_pretty =
            self.tree.children(like).next().is_some() && self.text[span.clone()].contains('\n');
        let literal = E::spell(value, Some(self.tree.kind(like)), is_pretty);
        super::layout::indent_like(&requote(literal, &self.text[span.clone()]), &self.text, span)
    }

    /// The key and its colon, as the `neighbour` has them.
    fn spell_key(&self, key: &str, parent: Kind<E>, neighbour: Option<Id>) -> String {
        let spans = neighbour
            .and_then(|item| Some((self.tree.span(self.tree.key(item)?), self.tree.span(item))));
        let Some((old_key, Range { start, .. })) = spans else {
            return E::spell_key(key, parent, true) + ": ";
        };
        let (old_key, colon) = (&self.text[old_key.clone()], &self.text[old_key.end..start]);
        let colon = if colon.trim_matches([' ', '\t']) == ":" { colon } else { ": " };
        requote(E::spell_key(key, parent, !old_key.starts_with(['"', '\''])), old_key) + colon
    }

    fn apply(self, path: &[Step<'_>], mut splices: Vec<Splice>) -> Result<Self, Error> {
        splices.sort_by_key(|(span, _)| (span.start, span.end));
        let (mut text, mut copied) = (String::with_capacity(self.text.len()), 0);
        for (span, new) in splices {
            text.push_str(&self.text[copied..span.start.max(copied)]);
            text.push_str(&new);
            copied = span.end.max(copied);
        }
        text.push_str(&self.text[copied..]);
        let tree = self.options.tree(&text);
        match tree.errors.first() {
            Some(error) => {
                let message =
                    format!("after this edit the text would not parse: {}", error.message());
                let nearest =
                    (0..=path.len()).rev().find_map(|len| self.tree.get(&self.text, &path[..len]));
                Err(self.error(error.kind(), message, nearest.unwrap_or(Id::ROOT), path))
            }
            None => Ok(Self { options: self.options, text: text.into(), tree: Cow::Owned(tree) }),
        }
    }

    fn nothing_at(&self, path: &[Step<'_>], parent: Id) -> Error {
        self.error(ErrorKind::UnknownName, "nothing is written there", parent, path)
    }

    fn error(
        &self,
        kind: ErrorKind,
        message: impl Into<Cow<'static, str>>,
        id: Id,
        path: &[Step<'_>],
    ) -> Error {
        let error = Error::new(kind, message).at(self.tree.span(id)).locate(&self.text);
        path.iter().rfold(error, |error, step| match step {
            Step::Key(key) => error.in_field(key),
            Step::Index(index) => error.in_item(*index),
        })
    }
}

/// A string in single quotes, if the one that it is `like` has them and it holds none.
fn requote(literal: String, like: &str) -> String {
    match literal.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(inner) if like.starts_with('\'') && !inner.contains('\'') => format!("'{inner}'"),
        _ => literal,
    }
}
