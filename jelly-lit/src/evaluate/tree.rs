use alloc::string::String;
use alloc::vec::Vec;
use core::mem;

use lit_common::kit::{Input, Limits};

use crate::syntax::Item;
use crate::{Error, ErrorKind, Limit, Value};

/// Matches the brackets of a list token, and builds its value without recursion.
pub(crate) struct Tree {
    /// The items of every open list, outermost first, all but the latest.
    items: Vec<Value>,
    /// Kept apart, so that a lone atom allocates nothing.
    latest: Option<Value>,
    open: Vec<Bracket>,
    /// The most levels that the value has, before a comma outside the brackets adds one.
    depth: usize,
    limits: Limits,
    start: usize,
}

struct Bracket {
    offset: usize,
    first_item: usize,
}

impl Tree {
    /// A tree for the token that starts at `start`.
    #[inline]
    pub(crate) fn new(limits: &Limits, start: usize) -> Self {
        Self { items: Vec::new(), latest: None, open: Vec::new(), depth: 0, limits: *limits, start }
    }

    #[inline(always)]
    pub(crate) fn add(&mut self, item: Item<'_, Value>) -> Result<(), Error> {
        if let Some(earlier) = self.latest.take() {
            self.items.push(earlier);
        }
        for offset in item.opening.brackets() {
            let within = self.limits.check(Limit::Nesting, self.open.len() + 1);
            within.map_err(|error| error.at(offset..offset + 1))?;
            self.open.push(Bracket { offset, first_item: self.items.len() });
        }
        let mut value = item.atom;
        self.depth = self.depth.max(self.open.len() + levels(&value));
        for offset in item.closing.brackets() {
            let bracket = self.open.pop().ok_or_else(|| unopened(offset))?;
            value = self.close(bracket.first_item, value);
        }
        self.latest = Some(value);
        Ok(())
    }

    /// The value of the token, which ends where `input` is.
    #[inline]
    pub(crate) fn finish(mut self, input: &Input<'_>) -> Result<Value, Error> {
        if self.is_open() {
            return Err(self.enclose(unclosed(input)));
        }
        let depth = self.depth + usize::from(!self.items.is_empty());
        self.limits
            .check(Limit::Nesting, depth)
            .map_err(|error| error.at(input.since(self.start)))?;
        let last = self.latest.take().unwrap_or_default();
        Ok(if self.items.is_empty() { last } else { self.close(0, last) })
    }

    pub(crate) fn is_open(&self) -> bool {
        !self.open.is_empty()
    }

    /// Records the innermost open bracket in `error`.
    pub(crate) fn enclose(&self, error: Error) -> Error {
        match self.open.last() {
            Some(&Bracket { offset, .. }) => error.inside(offset..offset + 1, "list"),
            None => error,
        }
    }

    /// The list of the items from `first` on, and then `last`.
    #[inline(always)]
    fn close(&mut self, first: usize, last: Value) -> Value {
        self.items.push(last);
        Value::list(if first == 0 {
            mem::take(&mut self.items)
        } else {
            self.items.split_off(first)
        })
    }
}

/// The levels of list in an atom, which a split string or `‘` gives with no bracket.
#[inline(always)]
fn levels(atom: &Value) -> usize {
    let is_level = |value: &Value| matches!(value, Value::List(items) if !items.is_empty());
    match atom {
        Value::List(items) if !items.is_empty() => 1 + usize::from(items.iter().any(is_level)),
        _ => 0,
    }
}

#[cold]
fn unopened(offset: usize) -> Error {
    Error::new(ErrorKind::Syntax, "this `]` closes no list").at(offset..offset + 1)
}

#[cold]
fn unclosed(input: &Input<'_>) -> Error {
    let error = input.expected("a closing `]`");
    // Built anew to lose the shared hint, which would take a `“` here for a mistake.
    let found = error.found().unwrap_or_default();
    Error::mismatch(error.kind(), "a closing `]`", String::from(found)).at(error.span())
}
