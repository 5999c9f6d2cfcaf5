//! What makes [`Input`] a winnow stream.

use core::fmt;
use core::str::CharIndices;

use winnow::error::Needed;
use winnow::stream::{Compare, CompareResult, Location, Offset, Stream, StreamIsPartial};

use super::Input;

/// A winnow stream must be `Debug`, but a sink need not be.
impl<S> fmt::Debug for Input<'_, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}", self.rest())
    }
}

/// A place to come back to.
#[derive(Clone, Copy, Debug)]
pub struct Checkpoint(usize);

impl Offset for Checkpoint {
    #[inline]
    fn offset_from(&self, start: &Self) -> usize {
        self.0 - start.0
    }
}

impl<S> Offset<Checkpoint> for Input<'_, S> {
    #[inline]
    fn offset_from(&self, start: &Checkpoint) -> usize {
        self.offset() - start.0
    }
}

impl<'a, S> Stream for Input<'a, S> {
    type Token = char;
    type Slice = &'a str;
    type IterOffsets = CharIndices<'a>;
    type Checkpoint = Checkpoint;

    #[inline]
    fn iter_offsets(&self) -> CharIndices<'a> {
        self.rest().char_indices()
    }

    #[inline]
    fn eof_offset(&self) -> usize {
        self.text().len() - self.offset()
    }

    #[inline]
    fn next_token(&mut self) -> Option<char> {
        let token = self.peek_token()?;
        self.advance(token.len_utf8());
        Some(token)
    }

    #[inline]
    fn peek_token(&self) -> Option<char> {
        match self.peek_byte()? {
            ascii @ ..0x80 => Some(char::from(ascii)),
            _ => self.rest().chars().next(),
        }
    }

    #[inline]
    fn offset_for<P: Fn(char) -> bool>(&self, predicate: P) -> Option<usize> {
        let ascii = self.bytes().iter().position(|&b| !b.is_ascii() || predicate(char::from(b)))?;
        if self.bytes()[ascii].is_ascii() {
            return Some(ascii);
        }
        self.rest()[ascii..].find(predicate).map(|offset| ascii + offset)
    }

    #[inline]
    fn offset_at(&self, tokens: usize) -> Result<usize, Needed> {
        self.rest().offset_at(tokens)
    }

    #[inline]
    fn next_slice(&mut self, len: usize) -> &'a str {
        let slice = self.peek_slice(len);
        self.advance(len);
        slice
    }

    #[inline]
    fn peek_slice(&self, len: usize) -> &'a str {
        &self.text()[self.offset()..self.offset() + len]
    }

    #[inline]
    fn checkpoint(&self) -> Checkpoint {
        Checkpoint(self.offset())
    }

    #[inline]
    fn reset(&mut self, checkpoint: &Checkpoint) {
        self.seek(checkpoint.0);
    }

    fn trace(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self, f)
    }
}

impl<S> StreamIsPartial for Input<'_, S> {
    type PartialState = ();

    #[inline]
    fn complete(&mut self) {}

    #[inline]
    fn restore_partial(&mut self, (): ()) {}

    #[inline]
    fn is_partial_supported() -> bool {
        false
    }
}

impl<S> Location for Input<'_, S> {
    #[inline]
    fn previous_token_end(&self) -> usize {
        self.offset()
    }

    #[inline]
    fn current_token_start(&self) -> usize {
        self.offset()
    }
}

impl<S> Compare<&str> for Input<'_, S> {
    #[inline]
    fn compare(&self, text: &str) -> CompareResult {
        if self.bytes().starts_with(text.as_bytes()) {
            CompareResult::Ok(text.len())
        } else {
            CompareResult::Error
        }
    }
}

impl<S> Compare<char> for Input<'_, S> {
    #[inline]
    fn compare(&self, c: char) -> CompareResult {
        self.compare(&*c.encode_utf8(&mut [0; 4]))
    }
}
