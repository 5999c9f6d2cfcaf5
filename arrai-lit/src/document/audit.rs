//! The errors of a document that only evaluation finds.

use alloc::collections::BTreeSet;
use alloc::vec::Vec;
use core::ops::Range;

use lit_common::kit::document::{Builder, Id, Tree};

use crate::eval::{Meter, Settings};
use crate::grammar::{self, Arrai};
use crate::{Bindings, Error, ErrorKind, Kind, Value, read};

/// The tree of the part of `text` at `span`, with all its errors, and its value if that was computed.
pub(super) fn tree(
    text: &str,
    span: Range<usize>,
    settings: &Settings,
) -> (Tree<Arrai>, Option<Value>) {
    let mut builder = Builder::run(text, span.clone(), &settings.limits, grammar::document);
    if !builder.needs_evaluation {
        return (builder.finish(), None);
    }
    // Most texts have no error, which evaluating the whole shows at once.
    let mut meter = settings.meter(text.len(), &Bindings::new());
    let is_well_formed = builder.tree.errors.is_empty();
    let whole = is_well_formed.then(|| read::value_at(text, span, settings, &mut meter.clone()));
    if let Some(Ok(value)) = whole {
        return (builder.finish(), Some(value));
    }
    builder.tree.errors.sort_by_key(|error| error.span().start);
    let mut audit =
        Audit { text, tree: &builder.tree, settings, meter: &mut meter, errors: Vec::new() };
    audit.node(Id::ROOT);
    let mut errors = audit.errors;
    if errors.is_empty() {
        errors.extend(whole.and_then(Result::err));
    }
    builder.tree.errors.extend(errors);
    (builder.finish(), None)
}

/// Moves the error for a repeated key from its dictionary to the key itself, if that is written out.
#[cold]
pub(crate) fn blame_repeated_key(error: Error, text: &str, settings: &Settings) -> Error {
    if error.kind() != ErrorKind::Duplicate || !text[error.span()].starts_with('{') {
        return error;
    }
    let (tree, _) = tree(text, error.span(), settings);
    tree.errors.into_iter().find(|found| found.kind() == ErrorKind::Duplicate).unwrap_or(error)
}

/// Evaluates each expression by itself. Outside any other, it can use only the caller's bindings.
struct Audit<'a> {
    text: &'a str,
    tree: &'a Tree<Arrai>,
    settings: &'a Settings,
    meter: &'a mut Meter,
    errors: Vec<Error>,
}

impl Audit<'_> {
    fn node(&mut self, id: Id) {
        match self.tree.kind(id) {
            Kind::Expression | Kind::Bytes => _ = self.value(id),
            Kind::Dict => self.dictionary(id),
            _ => self.tree.children(id).for_each(|item| self.node(item)),
        }
    }

    fn dictionary(&mut self, id: Id) {
        let mut seen = BTreeSet::new();
        for item in self.tree.children(id) {
            if let Some(key) = self.tree.key(item)
                && let Some(repeated) = self.value(key).and_then(|value| seen.replace(value))
            {
                self.errors.push(repeated.as_repeated_key().at(self.tree.span(key)));
            }
            self.node(item);
        }
    }

    /// The value of a node, unless it has an error. All share the limits, so the first to pass one
    /// is the last that is evaluated.
    fn value(&mut self, id: Id) -> Option<Value> {
        let span = self.tree.span(id);
        let is_spent =
            self.errors.last().is_some_and(|last| matches!(last.kind(), ErrorKind::Limit(_)));
        if is_spent
            || self.tree.error_of(id).is_some_and(|error| span.contains(&error.span().start))
        {
            return None;
        }
        let error = match read::value_at(self.text, span, self.settings, self.meter) {
            Ok(value) => return Some(value),
            Err(error) => error,
        };
        // What was read by a guess may not parse alone, but its slip has been reported.
        let is_echo = matches!(error.kind(), ErrorKind::Syntax | ErrorKind::UnexpectedEnd);
        if self.tree.errors.is_empty() || !is_echo {
            self.errors.push(error);
        }
        None
    }
}
