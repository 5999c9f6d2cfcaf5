use alloc::string::String;
use alloc::vec::Vec;
use core::mem;

use lit_common::kit::limits::Limits;
use lit_common::kit::parse::Input;

use crate::{Error, ErrorKind, Limit, Value};

/// Matches the brackets of a list token, and builds its value without recursion.
///
/// The first value and the innermost bracket have fields of their own, so that a lone literal
/// allocates nothing, and a flat list only its items.
/// The forced inlining of `add` and `finish` saves nearly a tenth of the time on short texts.
pub(crate) struct ListBuilder {
    /// The value so far, if it is one whole item.
    whole: Option<Value>,
    /// Otherwise, the items of every unfinished list, outermost first.
    items: Vec<Value>,
    innermost: Option<Bracket>,
    outer: Vec<Bracket>,
    /// The most levels that the value has, before a comma outside the brackets adds one.
    depth: usize,
    max_depth: usize,
    start: usize,
}

struct Bracket {
    offset: usize,
    first_item: usize,
}

impl ListBuilder {
    /// A builder for the token that starts where `input` is.
    #[inline]
    pub(crate) fn new(input: &Input<'_>) -> Self {
        Self {
            whole: None,
            items: Vec::new(),
            innermost: None,
            outer: Vec::new(),
            depth: 0,
            max_depth: input.limits().max(Limit::Nesting),
            start: input.offset(),
        }
    }

    /// Adds an item: the offset of each `[`, the literal's value, and the offset of each `]`.
    #[inline(always)]
    pub(crate) fn add(
        &mut self,
        opening: impl Iterator<Item = usize>,
        mut value: Value,
        closing: impl Iterator<Item = usize>,
    ) -> Result<(), Error> {
        if self.whole.is_some() {
            self.items.extend(self.whole.take());
        }
        for offset in opening {
            if self.open_count() >= self.max_depth {
                return Err(self.too_deep().at(offset..offset + 1));
            }
            let bracket = Bracket { offset, first_item: self.items.len() };
            if let Some(outer) = self.innermost.replace(bracket) {
                self.outer.push(outer);
            }
        }
        self.depth = self.depth.max(self.open_count() + levels(&value));
        for offset in closing {
            let bracket = mem::replace(&mut self.innermost, self.outer.pop());
            let first = bracket.ok_or_else(|| unopened(offset))?.first_item;
            self.items.push(value);
            let items =
                if first == 0 { mem::take(&mut self.items) } else { self.items.split_off(first) };
            value = Value::list(items);
        }
        if self.is_open() || !self.items.is_empty() {
            self.items.push(value);
        } else {
            self.whole = Some(value);
        }
        Ok(())
    }

    /// The value of the token, which ends where `input` is.
    #[inline(always)]
    pub(crate) fn finish(self, input: &Input<'_>) -> Result<Value, Error> {
        if self.is_open() {
            return Err(self.enclose(unclosed(input)));
        }
        if self.depth + usize::from(self.whole.is_none()) > self.max_depth {
            return Err(self.too_deep().at(input.since(self.start)));
        }
        Ok(self.whole.unwrap_or_else(|| Value::list(self.items)))
    }

    #[inline]
    pub(crate) fn is_open(&self) -> bool {
        self.innermost.is_some()
    }

    /// Records the innermost open bracket in `error`.
    pub(crate) fn enclose(&self, error: Error) -> Error {
        match self.innermost {
            Some(Bracket { offset, .. }) => error.inside(offset..offset + 1, "list"),
            None => error,
        }
    }

    #[inline]
    fn open_count(&self) -> usize {
        self.outer.len() + usize::from(self.is_open())
    }

    #[cold]
    fn too_deep(&self) -> Error {
        Limits::DEFAULT.with(Limit::Nesting, self.max_depth).exceeded(Limit::Nesting)
    }
}

/// The levels of list in a literal, which a split string or `‘` gives with no bracket.
#[inline]
fn levels(literal: &Value) -> usize {
    let is_level = |value: &Value| matches!(value, Value::List(items) if !items.is_empty());
    match literal {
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
