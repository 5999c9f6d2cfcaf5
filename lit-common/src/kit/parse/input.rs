use alloc::borrow::Cow;
use core::ops::Range;

use super::{Failure, Parsed};
use crate::kit::limits::{Budget, Limits};
use crate::{Error, Limit};

/// The winnow stream of every grammar: a text, a place in it, the limits, and the sink that
/// the rules report to.
///
/// Its tokens are characters, but ASCII costs only a byte comparison.
#[derive(Clone)]
pub struct Input<'a, S = ()> {
    text: &'a str,
    /// Always on a character boundary.
    offset: usize,
    depth: usize,
    budget: Budget,
    /// Where the latest quoted string opened.
    pub(super) last_quote: usize,
    /// What the rules report to.
    pub sink: S,
}

impl<'a> Input<'a> {
    /// A stream at the start of `text`, for rules that return what they find.
    #[inline]
    pub fn new(text: &'a str, limits: &Limits) -> Self {
        Self::with_sink(text, limits, ())
    }
}

impl<'a, S> Input<'a, S> {
    /// The memory that a value may take, uncharged, for each byte of its text.
    const FREE_BYTES_PER_BYTE: usize = 32;

    /// A stream at the start of `text`, for rules that report to `sink`.
    #[inline]
    pub fn with_sink(text: &'a str, limits: &Limits, sink: S) -> Self {
        Self {
            text,
            offset: 0,
            depth: 0,
            budget: Budget::new(limits),
            last_quote: usize::MAX,
            sink,
        }
    }

    /// The same place with no sink, for looking ahead.
    #[inline]
    pub fn fork(&self) -> Input<'a> {
        let Self { text, offset, depth, last_quote, .. } = *self;
        Input { text, offset, depth, budget: self.budget.clone(), last_quote, sink: () }
    }

    /// Runs `rule` from here with `sink`, and gives that back.
    #[inline]
    pub fn report_to<T>(
        &mut self,
        sink: T,
        rule: impl FnOnce(&mut Input<'a, T>) -> Parsed<()>,
    ) -> Parsed<T> {
        let Input { text, offset, depth, budget, last_quote, .. } = self.fork();
        let mut input = Input { text, offset, depth, budget, last_quote, sink };
        let read = rule(&mut input);
        (self.offset, self.budget) = (input.offset, input.budget);
        read.map(|()| input.sink)
    }

    /// The whole text, read or not.
    #[inline]
    pub fn text(&self) -> &'a str {
        self.text
    }

    /// How many bytes have been read.
    #[inline]
    pub fn offset(&self) -> usize {
        self.offset
    }

    /// The unread text.
    #[inline]
    pub fn rest(&self) -> &'a str {
        &self.text[self.offset..]
    }

    /// The unread bytes, for a hot loop.
    #[inline]
    pub fn bytes(&self) -> &'a [u8] {
        &self.text.as_bytes()[self.offset..]
    }

    /// The next byte.
    #[inline]
    pub fn peek_byte(&self) -> Option<u8> {
        self.text.as_bytes().get(self.offset).copied()
    }

    /// Takes the next byte if it is this ASCII one.
    #[inline]
    pub fn eat(&mut self, byte: u8) -> bool {
        let matches = self.peek_byte() == Some(byte);
        if matches {
            self.advance(1);
        }
        matches
    }

    /// Moves on by `len` bytes, which must end a character.
    #[inline]
    pub fn advance(&mut self, len: usize) {
        self.seek(self.offset + len);
    }

    /// Moves to the next line feed, or else to the end.
    pub fn skip_line(&mut self) {
        self.advance(memchr::memchr(b'\n', self.bytes()).unwrap_or(self.bytes().len()));
    }

    /// Moves to `offset`, which must start a character or end the text.
    #[inline]
    pub fn seek(&mut self, offset: usize) {
        debug_assert!(self.text.is_char_boundary(offset));
        self.offset = offset;
    }

    /// The span from `start` to here.
    #[inline]
    pub fn since(&self, start: usize) -> Range<usize> {
        start..self.offset
    }

    /// "expected `what`, but found …", about what stands here.
    #[cold]
    pub fn expected(&self, what: impl Into<Cow<'static, str>>) -> Error {
        Error::unexpected(self.text, self.offset, what)
    }

    /// Like [`expected`](Self::expected), about the next character and not the word it starts.
    #[cold]
    pub fn expected_here(&self, what: impl Into<Cow<'static, str>>) -> Error {
        let len = self.rest().chars().next().map_or(0, char::len_utf8);
        Error::unexpected(&self.text[..self.offset + len], self.offset, what)
    }

    /// The limits in force.
    #[inline]
    pub fn limits(&self) -> &Limits {
        self.budget.limits()
    }

    /// What is left of the memory limit.
    #[inline]
    pub fn budget(&mut self) -> &mut Budget {
        &mut self.budget
    }

    /// Charges for a value about to be allocated, beyond a fixed multiple of its text at `span`.
    #[inline]
    pub fn charge(&mut self, bytes: usize, span: Range<usize>) -> Result<(), Error> {
        let free = span.len().saturating_mul(Self::FREE_BYTES_PER_BYTE);
        self.budget.charge(bytes.saturating_sub(free)).map_err(|error| error.at(span))
    }

    /// How many [`nested`](Self::nested) rules are running.
    #[inline]
    pub fn depth(&self) -> usize {
        self.depth
    }

    /// Runs `rule` one level deeper, inside the bracket at `opening` that starts a `what`.
    #[inline(always)]
    pub fn nested<T>(
        &mut self,
        opening: Range<usize>,
        what: &'static str,
        rule: impl FnOnce(&mut Self) -> Parsed<T>,
    ) -> Parsed<T> {
        if self.depth >= self.limits().max(Limit::Nesting) {
            return self.limits().exceeded(Limit::Nesting).at(opening).fail();
        }
        self.depth += 1;
        let result = rule(self);
        self.depth -= 1;
        result.map_err(|failure: Failure| failure.map(|error| error.inside(opening, what)))
    }
}
