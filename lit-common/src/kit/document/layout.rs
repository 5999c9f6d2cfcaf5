//! Where the commas and line ends of an edit go.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

/// Some bytes of the text, and what takes their place.
pub(super) type Splice = (Range<usize>, String);

const INDENTATION: [char; 2] = [' ', '\t'];
/// What a pretty writer indents each level by.
const LEVEL: &str = "  ";

/// A collection as it is written.
pub(super) struct Layout<'t> {
    pub(super) text: &'t str,
    pub(super) comments: &'t [Range<usize>],
    pub(super) parent: Range<usize>,
    /// Each item with its key.
    pub(super) items: Vec<Range<usize>>,
}

impl Layout<'_> {
    /// Adds `item` so that it has this `index`.
    pub(super) fn insert(&self, index: usize, item: &str, brackets: [char; 2]) -> Vec<Splice> {
        let Some(first) = self.items.first() else { return self.insert_only(item, brackets) };
        let Some(previous) = index.checked_sub(1) else {
            return Vec::from([(first.start..first.start, format!("{item},{}", self.gap(0)))]);
        };
        let (end, comma) = (self.items[previous].end, self.comma_after(previous));
        let mut at = comma.map_or(end, |comma| comma + 1);
        let gap = self.gap(previous);
        if gap.contains('\n') {
            at = self.after_comments_on_line(at);
        }
        match comma {
            Some(_) => Vec::from([(at..at, format!("{gap}{item},"))]),
            None if at == end => Vec::from([(at..at, format!(",{gap}{item}"))]),
            None => Vec::from([(end..end, ",".into()), (at..at, format!("{gap}{item}"))]),
        }
    }

    fn insert_only(&self, item: &str, [open, close]: [char; 2]) -> Vec<Splice> {
        let end = self.find(self.parent.clone(), close).unwrap_or(self.parent.end);
        let start = self.find(self.parent.clone(), open).map_or(end, |bracket| bracket + 1);
        Vec::from([match own_indentation(self.text, end) {
            Some(indentation) => {
                let line = end - indentation.len();
                let level = if indentation.starts_with('\t') { "\t" } else { LEVEL };
                (line..line, format!("{indentation}{level}{item}{}", line_end(self.text)))
            }
            None => (end.max(start)..end.max(start), item.into()),
        }])
    }

    /// Takes out each item that `is_removed`, with one comma for each.
    pub(super) fn remove(&self, is_removed: impl Fn(usize) -> bool) -> Vec<Splice> {
        let last = self.items.len() - 1;
        let mut spans = Vec::new();
        for index in (0..=last).filter(|&index| is_removed(index)) {
            let item = self.items[index].clone();
            match self.comma_after(index) {
                Some(comma) if self.text[item.end..comma].trim_matches(INDENTATION).is_empty() => {
                    spans.push(self.with_blanks(item.start..comma + 1));
                }
                Some(comma) => spans.extend([self.with_blanks(item), comma..comma + 1]),
                None => {
                    // The item that becomes the last has no comma after it either.
                    let kept = (0..index).rfind(|&earlier| !is_removed(earlier));
                    spans.extend(kept.and_then(|kept| self.comma_after(kept)).map(|at| at..at + 1));
                    spans.push(self.with_blanks(item));
                }
            }
        }
        spans.into_iter().map(|span| (span, String::new())).collect()
    }

    /// `span` with the blanks that set it apart, or with its line if nothing else is on that.
    fn with_blanks(&self, span: Range<usize>) -> Range<usize> {
        let after = self.text[span.end..].trim_start_matches(INDENTATION);
        let next_line = after.strip_prefix("\r\n").or(after.strip_prefix('\n'));
        let before = self.text[..span.start].trim_end_matches(INDENTATION);
        match (own_indentation(self.text, span.start), next_line) {
            (Some(_), Some(next_line)) => before.len()..self.text.len() - next_line.len(),
            (None, _) if before.ends_with(',') => before.len()..span.end,
            _ => span.start..self.text.len() - after.len(),
        }
    }

    /// What stands between a comma and an item that is laid out like the one at `index`.
    fn gap(&self, index: usize) -> String {
        let second = self.items.get(index.max(1)).unwrap_or(&self.items[index]);
        let is_tight = self.text[..second.start].ends_with(',');
        match own_indentation(self.text, second.start) {
            Some(indentation) => format!("{}{indentation}", line_end(self.text)),
            None if is_tight => String::new(),
            None => " ".into(),
        }
    }

    fn comma_after(&self, index: usize) -> Option<usize> {
        let end = self.items.get(index + 1).map_or(self.parent.end, |next| next.start);
        self.find(self.items[index].end..end, ',')
    }

    /// The first `punctuation` within `span` that is in no comment.
    fn find(&self, span: Range<usize>, punctuation: char) -> Option<usize> {
        let mut found =
            self.text[span.clone()].match_indices(punctuation).map(|(at, _)| span.start + at);
        found.find(|&at| self.comment_at(at).is_none())
    }

    fn comment_at(&self, offset: usize) -> Option<&Range<usize>> {
        let index = self.comments.partition_point(|comment| comment.end <= offset);
        self.comments.get(index).filter(|comment| comment.contains(&offset))
    }

    /// The end of the comments that follow `offset` on its line.
    fn after_comments_on_line(&self, mut offset: usize) -> usize {
        loop {
            let rest = self.text[offset..].trim_start_matches(INDENTATION);
            match self.comment_at(self.text.len() - rest.len()) {
                Some(comment) => offset = comment.end,
                None => return offset,
            }
        }
    }
}

/// The indentation before `offset`, if nothing else stands before it on its line.
fn own_indentation(text: &str, offset: usize) -> Option<&str> {
    let before = text[..offset].trim_end_matches(INDENTATION);
    before.ends_with('\n').then(|| &text[before.len()..offset])
}

/// The indentation of the line that holds `offset`.
fn indentation(text: &str, offset: usize) -> &str {
    let line = &text[text[..offset].rfind('\n').map_or(0, |end| end + 1)..];
    &line[..line.len() - line.trim_start_matches(INDENTATION).len()]
}

fn line_end(text: &str) -> &'static str {
    if text.split_once('\n').is_some_and(|(first, _)| first.ends_with('\r')) {
        "\r\n"
    } else {
        "\n"
    }
}

/// A literal that a pretty writer laid out, indented as the node at `like` is.
pub(super) fn indent_like(literal: &str, text: &str, like: Range<usize>) -> String {
    let outer = indentation(text, like.start);
    let inner = text[like.clone()].find('\n').map(|end| indentation(text, like.start + end + 1));
    let level = inner.and_then(|inner| inner.strip_prefix(outer)).filter(|level| !level.is_empty());
    let mut lines = literal.split('\n');
    let mut indented = String::from(lines.next().unwrap_or_default());
    for line in lines {
        let rest = line.trim_start_matches(' ');
        let levels = level.unwrap_or(LEVEL).repeat((line.len() - rest.len()) / LEVEL.len());
        indented.extend([line_end(text), outer, &levels, rest]);
    }
    indented
}
