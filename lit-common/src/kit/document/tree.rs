use alloc::borrow::Cow;
use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::iter::FusedIterator;
use core::ops::Range;

use super::Language;
use crate::kit::keys;
use crate::{Error, Step};

/// The nodes of a text in one vector, each before its parts, with its comments and errors.
#[derive(Clone, Debug)]
pub struct Tree<L: Language> {
    /// Never empty.
    pub(super) entries: Vec<Entry<L::Kind>>,
    pub(super) comments: Vec<Range<usize>>,
    /// In the order of the text.
    pub errors: Vec<Error>,
}

/// A node, in 16 bytes.
#[derive(Clone, Copy, Debug)]
pub(super) struct Entry<K> {
    pub(super) start: u32,
    pub(super) end: u32,
    /// The index of the first entry that is no part of this one.
    pub(super) next: u32,
    pub(super) kind: K,
    pub(super) role: Role,
    pub(super) has_escapes: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    Value,
    /// The key of the value that follows it.
    Key,
    /// Its parts are the keys for the parts of each row that follows it.
    Heading,
}

/// A node of a [`Tree`], as it was reached from its parent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Id {
    index: u32,
    /// The index of its key or heading. Neither is the root, so 0 stands for none.
    label: u32,
}

impl Id {
    /// The whole text's node.
    pub const ROOT: Self = Self { index: 0, label: 0 };

    #[inline]
    pub(super) fn at(mark: usize) -> Self {
        Self { index: mark as u32, label: 0 }
    }

    /// The key of a node that is known to have one.
    #[inline]
    #[must_use]
    pub fn key(self) -> Self {
        Self { index: self.label, label: 0 }
    }
}

impl<L: Language> Tree<L> {
    #[inline]
    fn entry(&self, id: Id) -> &Entry<L::Kind> {
        &self.entries[id.index as usize]
    }

    /// What the node is.
    #[inline]
    pub fn kind(&self, id: Id) -> L::Kind {
        self.entry(id).kind
    }

    /// Its bytes in the text, without its key.
    #[inline]
    pub fn span(&self, id: Id) -> Range<usize> {
        let entry = self.entry(id);
        entry.start as usize..entry.end as usize
    }

    /// Its key, if it has one.
    #[inline]
    pub fn key(&self, id: Id) -> Option<Id> {
        (id.label != 0 && self.entry(id.key()).role != Role::Heading).then(|| id.key())
    }

    /// The text that a name or a string stands for.
    #[inline]
    pub fn string<'a>(&self, text: &'a str, id: Id) -> Cow<'a, str> {
        let Range { start, end } = self.span(id);
        match text.as_bytes()[start] {
            _ if self.entry(id).has_escapes => L::unescape(&text[start..end]),
            b'"' | b'\'' | b'`' => text[start + 1..end - 1].into(),
            _ => text[start..end].into(),
        }
    }

    /// The text of its key, if that is a name or a string.
    pub fn key_text<'a>(&self, text: &'a str, id: Id) -> Option<Cow<'a, str>> {
        self.key(id).filter(|&key| L::is_text(self.kind(key))).map(|key| self.string(text, key))
    }

    /// Its items, in the order written.
    #[inline]
    pub fn children(&self, id: Id) -> Children<'_, L> {
        let mut children = Children {
            entries: &self.entries[..self.entry(id).next as usize],
            next: id.index + 1,
            heading: 0,
            columns: 0..0,
        };
        if self.entry(id.key()).role == Role::Heading {
            children.columns = id.label + 1..self.entry(id.key()).next;
        }
        children
    }

    /// The item that `step` leads to. Of a repeated key, it is the last.
    pub fn child(&self, text: &str, id: Id, step: &Step<'_>) -> Option<Id> {
        let mut children = self.children(id);
        match step {
            Step::Index(index) => children.nth(*index).filter(|&item| self.key(item).is_none()),
            Step::Key(key) => {
                children.filter(|&item| self.key_text(text, item).as_ref() == Some(key)).last()
            }
        }
    }

    /// The node that `path` leads to from the root.
    pub fn get<'s>(&self, text: &str, path: impl IntoIterator<Item: Into<Step<'s>>>) -> Option<Id> {
        path.into_iter().try_fold(Id::ROOT, |id, step| self.child(text, id, &step.into()))
    }

    /// The nodes around `offset`, the root first. An item counts from the start of its key, and a
    /// cursor just after it is still on it.
    pub fn around(&self, offset: usize) -> impl Iterator<Item = Id> {
        let holds = move |parent: Option<Id>, id: Id| {
            let start =
                parent.map_or(self.span(id).start, |parent| self.item_span(parent, id).start);
            (start..=self.span(id).end).contains(&offset)
        };
        core::iter::successors(Some(Id::ROOT).filter(|&root| holds(None, root)), move |&parent| {
            self.children(parent).find(|&item| holds(Some(parent), item))
        })
    }

    /// The bytes of an item with its key, unless that stands in a heading.
    pub fn item_span(&self, parent: Id, id: Id) -> Range<usize> {
        let key = self.key(id).filter(|key| key.index > parent.index);
        self.span(key.unwrap_or(id)).start..self.span(id).end
    }

    /// The span of each comment, in order.
    pub fn comments(&self) -> &[Range<usize>] {
        &self.comments
    }

    /// The first error that starts within the node, or else the last before it.
    pub fn error_of(&self, id: Id) -> Option<&Error> {
        let span = self.span(id);
        let first = self.errors.partition_point(|error| error.span().start < span.start);
        let within = self.errors.get(first).filter(|error| error.span().start <= span.end);
        within.or(self.errors.get(first.saturating_sub(1)))
    }

    /// Whether two of its items may have one key. The answer is exact if all keys are text.
    #[inline]
    pub fn may_repeat_a_key(&self, text: &str, id: Id) -> bool {
        let (mut seen, mut may_repeat) = (keys::Filter::default(), false);
        let mut rest = &self.entries[id.index as usize + 1..self.entry(id).next as usize];
        while let [key, value, ..] = rest {
            if key.role != Role::Key || !L::is_text(key.kind) {
                return self.compares_equal_keys(text, id);
            }
            let written = &text.as_bytes()[key.start as usize..key.end as usize];
            let inner =
                if let [b'"' | b'\'' | b'`', inner @ .., _] = written { inner } else { written };
            may_repeat |= key.has_escapes | !seen.insert(inner);
            rest = &self.entries[value.next as usize..self.entry(id).next as usize];
        }
        (may_repeat || !rest.is_empty()) && self.compares_equal_keys(text, id)
    }

    /// Whether comparing its keys finds two that are equal, or one that is not text.
    #[inline(never)]
    fn compares_equal_keys(&self, text: &str, id: Id) -> bool {
        let names: Option<Vec<_>> =
            self.children(id).map(|item| self.key_text(text, item)).collect();
        names.is_none_or(|names| keys::first_repeat(names.len(), |nth| &names[nth]).is_some())
    }

    /// Its items, with only the last value of a repeated key, at the place of the first.
    #[inline]
    pub fn distinct_children(&self, text: &str, id: Id) -> impl Iterator<Item = Id> + use<'_, L> {
        self.distinct_children_if(true, text, id)
    }

    /// Like [`distinct_children`](Self::distinct_children), which it looks for only if `may_repeat`.
    #[inline]
    pub fn distinct_children_if(
        &self,
        may_repeat: bool,
        text: &str,
        id: Id,
    ) -> impl Iterator<Item = Id> + use<'_, L> {
        let mut children = self.children(id);
        let mut distinct = Vec::new().into_iter();
        if may_repeat && self.may_repeat_a_key(text, id) {
            distinct = self.without_repeats(text, &mut children).into_iter();
        }
        core::iter::from_fn(move || children.next().or_else(|| distinct.next()))
    }

    #[cold]
    fn without_repeats(&self, text: &str, children: &mut Children<'_, L>) -> Vec<Id> {
        let (mut indices, mut items) = (BTreeMap::new(), Vec::new());
        for item in children {
            match *indices.entry(self.key_text(text, item)).or_insert(items.len()) {
                index if index == items.len() => items.push(item),
                index => items[index] = item,
            }
        }
        items
    }
}

/// The items of a node.
#[derive(Clone, Debug)]
pub struct Children<'t, L: Language> {
    /// All the entries up to the end of the parent.
    entries: &'t [Entry<L::Kind>],
    next: u32,
    heading: u32,
    /// The names that are left for the parts of a row.
    columns: Range<u32>,
}

impl<L: Language> Iterator for Children<'_, L> {
    type Item = Id;

    #[inline]
    fn next(&mut self) -> Option<Id> {
        let first = self.next;
        let entry = self.entries.get(first as usize)?;
        self.next = entry.next;
        if entry.role == Role::Value {
            return Some(Id { index: first, label: self.columns.next().unwrap_or(self.heading) });
        }
        if entry.role == Role::Heading {
            self.heading = first;
        }
        let index = self.next;
        self.next = self.entries.get(index as usize)?.next;
        Some(Id { index, label: first })
    }
}

impl<L: Language> FusedIterator for Children<'_, L> {}
