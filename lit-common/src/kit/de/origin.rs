use alloc::borrow::Cow;
use core::ops::Range;

use crate::Source;
use crate::kit::document::{Id, Language, Tree};
use crate::source::OffsetMap;

/// What the caller gave a deserializer: a text, or a file whose text may be a decoded copy.
///
/// Strings borrow from it, and spans count in it.
#[derive(Debug)]
pub struct Origin<'de> {
    text: Option<&'de str>,
    file: Option<(&'de [u8], OffsetMap)>,
}

impl<'de> Origin<'de> {
    /// The text itself.
    pub fn text(text: &'de str) -> Self {
        Self { text: Some(text), file: None }
    }

    /// A file.
    pub fn file(source: &Source<'de>) -> Self {
        Self { text: source.borrowed_text(), file: Some((source.bytes, source.offset_map())) }
    }

    /// Where an offset of the text is.
    pub fn offset(&self, offset: usize) -> usize {
        self.file.as_ref().map_or(offset, |(_, offsets)| offsets.get(offset))
    }

    /// Where a span of the text is.
    pub fn span(&self, span: Range<usize>) -> Range<usize> {
        self.offset(span.start)..self.offset(span.end)
    }

    /// What a name or a string of `text` stands for. It is borrowed if it is there just so.
    #[inline]
    pub fn string<L: Language>(&self, tree: &Tree<L>, text: &str, id: Id) -> Cow<'de, str> {
        match self.text {
            Some(text) => tree.string(text, id),
            None => self.find(&tree.string(text, id), tree.span(id)),
        }
    }

    fn find(&self, string: &str, span: Range<usize>) -> Cow<'de, str> {
        let quote_len = usize::from(string.len() < span.len());
        let inner = self.span(span.start + quote_len..span.end - quote_len);
        let saved =
            self.file.as_ref().and_then(|(bytes, _)| str::from_utf8(bytes.get(inner)?).ok());
        saved
            .filter(|&saved| saved == string)
            .map_or_else(|| Cow::Owned(string.into()), Cow::Borrowed)
    }
}
