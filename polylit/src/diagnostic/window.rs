use std::ops::Range;

use super::visible;

/// The most characters shown before a fault, and from its start on.
const BEFORE: usize = 40;
const AFTER: usize = 50;

/// The part of a line that lies near a fault. Making one costs the same however long the line is.
pub(super) struct Window<'a> {
    text: &'a str,
    range: Range<usize>,
    lead: &'static str,
    shown: String,
}

impl<'a> Window<'a> {
    pub(super) fn around(text: &'a str, offset: usize) -> Self {
        let (before, after) = text.split_at_checked(offset).unwrap_or((text, ""));
        let start = before.len() - line_len(before.chars().rev().take(BEFORE));
        let end = before.len() + line_len(after.chars().take(AFTER));
        let lead = if start == 0 || text[..start].ends_with('\n') { "" } else { "..." };
        let trail = if end == text.len() || text[end..].starts_with('\n') { "" } else { "..." };
        let shown = format!("{lead}{}{trail}", visible(&text[start..end]));
        Self { text, range: start..end, lead, shown }
    }

    pub(super) fn shown(&self) -> &str {
        &self.shown
    }

    pub(super) fn shows(&self, span: &Range<usize>) -> bool {
        self.range.start <= span.start && span.end <= self.range.end
    }

    /// Where as much of `span` as is shown lies in [`shown`](Self::shown).
    pub(super) fn place(&self, span: Range<usize>) -> Range<usize> {
        let offset = |at: usize| {
            let passed = self.text.get(self.range.start..at.min(self.range.end));
            self.lead.len() + visible(passed.unwrap_or_default()).len()
        };
        offset(span.start)..offset(span.end)
    }
}

/// The bytes that these characters take before the first line end.
fn line_len(characters: impl Iterator<Item = char>) -> usize {
    characters.take_while(|&c| c != '\n').map(char::len_utf8).sum()
}
