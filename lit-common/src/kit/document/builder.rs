use alloc::vec::Vec;
use core::ops::Range;

use super::recover::{self, Recovery};
use super::tree::{Entry, Role};
use super::{Id, Language, Tree};
use crate::kit::limits::Limits;
use crate::kit::message::Locator;
use crate::kit::parse::{Input, Next, Parsed, Sink, Slip};
use crate::{Error, Limit};

/// The sink that makes a [`Tree`], and goes on after an error.
#[derive(Debug)]
pub struct Builder<'a, L: Language> {
    text: &'a str,
    /// The limits in force.
    pub limits: Limits,
    /// The nodes so far. One that is still open has no end yet.
    pub tree: Tree<L>,
    /// Whether the text holds something that only evaluating it can show to be right.
    pub needs_evaluation: bool,
    pub(super) start: usize,
    pub(super) recovery: Recovery,
}

impl<'a, L: Language> Builder<'a, L> {
    /// Data seldom has fewer bytes for each node, so the vector seldom grows.
    const BYTES_PER_NODE: usize = 6;
    const MOST_RESERVED: usize = 1 << 20;

    /// Runs `rule` on the part of `text` at `span`. Whatever happens, that gives a root.
    pub fn run(
        text: &'a str,
        span: Range<usize>,
        limits: &Limits,
        rule: impl FnOnce(&mut Input<'a, Self>) -> Parsed<()>,
    ) -> Self {
        let entries =
            Vec::with_capacity((span.len() / Self::BYTES_PER_NODE).min(Self::MOST_RESERVED));
        let tree = Tree { entries, comments: Vec::new(), errors: Vec::new() };
        let mut builder = Self {
            text,
            limits: *limits,
            tree,
            needs_evaluation: false,
            start: span.start,
            recovery: Recovery::default(),
        };
        // A text has at most a node for each byte, and an entry counts both in 32 bits.
        let most = Limits::DEFAULT.with(Limit::Input, u32::MAX as usize - 1);
        if let Err(error) = most.check(Limit::Input, span.end) {
            builder.tree.errors.push(error.at(0..0));
            builder.leaf(L::ERROR, 0..0);
            return builder;
        }
        let mut input = Input::with_sink(&text[..span.end], limits, builder);
        input.seek(span.start);
        if let Err(failure) = rule(&mut input) {
            let error = failure.or_else(|| input.expected("a value"));
            recover::at_top(&mut input, error);
        }
        input.sink
    }

    /// The tree, with its errors in order and each given its line and column.
    pub fn finish(mut self) -> Tree<L> {
        let mut errors = core::mem::take(&mut self.tree.errors);
        let mut is_first = true;
        errors
            .retain(|e| core::mem::take(&mut is_first) || !self.recovery.is_quiet(e.span().start));
        errors.sort_by_key(|error| error.span().start);
        errors.dedup_by_key(|error| error.span().start);
        let mut locator = Locator::new(self.text);
        self.tree.errors = errors.into_iter().map(|e| e.locate_with(&mut locator)).collect();
        self.tree
    }

    #[inline]
    fn push(&mut self, kind: L::Kind, span: Range<usize>, role: Role, has_escapes: bool) {
        let (start, end) = (span.start as u32, span.end as u32);
        let next = self.tree.entries.len() as u32 + 1;
        self.tree.entries.push(Entry { start, end, next, kind, role, has_escapes });
    }

    /// A node with no parts.
    #[inline]
    pub fn leaf(&mut self, kind: L::Kind, span: Range<usize>) {
        self.push(kind, span, Role::Value, false);
    }

    /// A name or a string.
    #[inline]
    pub fn text(&mut self, kind: L::Kind, span: Range<usize>, has_escapes: bool) {
        self.push(kind, span, Role::Value, has_escapes);
    }

    /// A name or a string that is the key of the next node.
    #[inline]
    pub fn key(&mut self, kind: L::Kind, span: Range<usize>, has_escapes: bool) {
        self.push(kind, span, Role::Key, has_escapes);
    }

    /// Starts a node whose parts follow, and gives its mark.
    #[inline]
    pub fn open(&mut self) -> usize {
        let mark = self.mark();
        self.leaf(L::ERROR, 0..0);
        mark
    }

    /// Ends the node at `mark`, or gives it another kind and span.
    #[inline]
    pub fn close(&mut self, mark: usize, kind: L::Kind, span: Range<usize>) {
        let next = self.mark() as u32;
        let entry = &mut self.tree.entries[mark];
        *entry = Entry { start: span.start as u32, end: span.end as u32, next, kind, ..*entry };
    }

    /// Puts one leaf in place of all that came since `mark`.
    pub fn collapse(&mut self, mark: usize, kind: L::Kind, span: Range<usize>) {
        self.tree.entries.truncate(mark);
        self.leaf(kind, span);
    }

    /// Makes the node at `mark` the key of the next.
    #[inline]
    pub fn make_key(&mut self, mark: usize) {
        self.tree.entries[mark].role = Role::Key;
    }

    /// Makes the node at `mark` the heading of the rows that follow.
    pub fn make_heading(&mut self, mark: usize) {
        self.tree.entries[mark].role = Role::Heading;
    }

    /// The kind and the span of the node at `mark`.
    pub fn node(&self, mark: usize) -> (L::Kind, Range<usize>) {
        (self.tree.kind(Id::at(mark)), self.tree.span(Id::at(mark)))
    }

    /// Whether two items of the node at `mark` may have one key.
    #[inline]
    pub fn may_repeat_a_key(&self, mark: usize) -> bool {
        self.tree.may_repeat_a_key(self.text, Id::at(mark))
    }

    /// Records an error that needs no recovery.
    pub fn error(&mut self, error: Error) {
        self.tree.errors.push(error);
    }
}

impl<L: Language> Sink for Builder<'_, L> {
    #[inline]
    fn mark(&self) -> usize {
        self.tree.entries.len()
    }

    fn comment(&mut self, span: Range<usize>) {
        if self.tree.comments.last().is_none_or(|last| last.end <= span.start) {
            self.tree.comments.push(span);
        }
    }

    #[cold]
    fn recover(input: &mut Input<'_, Self>, slip: Slip<'_>) -> Parsed<Next> {
        recover::in_list(input, &slip)
    }
}
