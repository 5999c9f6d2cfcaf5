//! Every fault of a table, in order.

use alloc::collections::BTreeMap;
use alloc::format;
use core::iter;

use super::cell::{self, CellReader};
use super::fill::wrong_length;
use super::layout::{Layout, is_number};
use super::table::Table;
use crate::Error;
use crate::grammar::Row;

/// What programs write for a missing value, which is no heading.
const MISSING: [&str; 5] = ["NA", "N/A", "#N/A", "null", "none"];

/// The bad cells and the bad rows.
pub(super) fn all(table: Table<'_>) -> impl Iterator<Item = Error> {
    let layout = table.layout.clone();
    let heading = Heading::of(&layout);
    let columns = table.fill.is_none().then(|| Columns::of(&layout, heading.end));
    let mut reader = CellReader::new(layout.format, table.options);
    let (mut rows, mut spans) = (layout.rows(), layout.spans());
    // The current row, while all its cells have been sound, and how many of them are left.
    let (mut sound_row, mut unread) = (None, 0);
    iter::from_fn(move || {
        loop {
            while unread > 0 {
                unread -= 1;
                if let Some(error) = table.fault(&mut reader, spans.next()?) {
                    // Its length is not blamed too: the space in `N A` may be what changed it.
                    sound_row = None;
                    return Some(heading.advise(error));
                }
            }
            if let (Some(row), Some(columns)) = (sound_row.take(), &columns)
                && let Some(error) = columns.fault(&row, &layout)
            {
                return Some(error);
            }
            unread = sound_row.insert(rows.next()?).len;
        }
    })
}

/// The rows at the top that start with a word, if a row of numbers follows them.
struct Heading {
    /// The offset of that row, or 0.
    end: usize,
    /// The lines before it.
    lines: usize,
}

impl Heading {
    fn of(layout: &Layout<'_>) -> Self {
        let mut spans = layout.spans();
        let mut is_heading = |row: &Row| {
            let cells = spans.by_ref().take(row.len).map(|span| &layout.text[span]);
            let mut cells = cells.filter(|cell| !cell.is_empty());
            let starts_with_word = cells.next().is_some_and(|cell| is_label(cell, layout));
            cells.for_each(drop);
            starts_with_word
        };
        let first = layout.rows().enumerate().find(|(_, row)| !is_heading(row));
        let end = first.filter(|&(index, _)| index > 0).map_or(0, |(_, row)| row.span.start);
        Self { end, lines: layout.text[..end].matches('\n').count() }
    }

    /// Adds the fix to an error that lies in the heading.
    fn advise(&self, error: Error) -> Error {
        if error.span().start >= self.end {
            return error;
        }
        error.with_hint(format!("if this is a heading, `--skip {}` passes over it", self.lines))
    }
}

/// Whether `cell` is a word, a comment's mark or a rule, and no number or mark of a missing one.
fn is_label(cell: &str, layout: &Layout<'_>) -> bool {
    let is_word = cell.chars().find(|c| c.is_alphanumeric()).is_some_and(char::is_alphabetic);
    let is_missing = MISSING.iter().any(|mark| cell.eq_ignore_ascii_case(mark))
        || (cell.starts_with('#') && cell.ends_with(['!', '?']));
    let is_ornament = ["#", "//", "---", "===", "```"].iter().any(|mark| cell.starts_with(mark));
    (is_word || is_ornament) && !is_missing && !is_number(cell, layout.format)
}

/// The lengths of a table's rows.
struct Columns {
    longest: usize,
    /// The length of most rows, so that one stray row gives one error.
    usual: usize,
}

impl Columns {
    /// Measures the rows from the offset `start` on.
    fn of(layout: &Layout<'_>, start: usize) -> Self {
        let rows = || layout.rows().filter(|row| row.span.start >= start);
        let longest = rows().map(|row| row.len).max().unwrap_or(0);
        let mut counts = BTreeMap::new();
        for row in rows() {
            *counts.entry(longest.min(row.len + row.padding)).or_insert(0_usize) += 1;
        }
        let usual = counts.into_iter().max_by_key(|&(len, count)| (count, len));
        Self { longest, usual: usual.map_or(0, |(len, _)| len) }
    }

    fn fault(&self, row: &Row, layout: &Layout<'_>) -> Option<Error> {
        let (usual, end) = (self.usual, row.span.end);
        if row.len == usual {
            None
        } else if row.len < usual && row.len + row.padding >= usual {
            Some(cell::describe_empty(end..end, layout))
        } else {
            let model = if usual == self.longest { "the longest row" } else { "most rows" };
            Some(wrong_length(row, usual, model))
        }
    }
}
