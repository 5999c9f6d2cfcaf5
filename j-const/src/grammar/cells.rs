//! Splitting a text at a separator, into cells.

use alloc::collections::VecDeque;
use core::iter;
use core::ops::Range;

use super::split::{Extent, Fields, Row};

/// The cells of a text, without their quotes and the white space around them.
///
/// Empty cells at the end of a row are left out, and so is a row that has no others.
pub(crate) struct Cells<'a> {
    /// Ends where the splitting ends.
    text: &'a str,
    offset: usize,
    separator: u8,
    /// What is left of the current row.
    row: VecDeque<Range<usize>>,
    extent: Extent,
    #[cfg(feature = "csv")]
    quotes: Option<csv_core::Reader>,
}

impl<'a> Cells<'a> {
    /// Splits `span` of `text` at an ASCII `separator`.
    pub(crate) fn new(text: &'a str, span: Range<usize>, separator: u8) -> Self {
        Self {
            text: &text[..span.end],
            offset: span.start,
            separator,
            row: VecDeque::new(),
            extent: Extent::default(),
            #[cfg(feature = "csv")]
            quotes: None,
        }
    }

    pub(crate) fn rows(mut self) -> impl Iterator<Item = Row> {
        iter::from_fn(move || self.next_row())
    }

    fn next_row(&mut self) -> Option<Row> {
        while self.offset < self.text.len() {
            let (start, mut len) = (self.offset, 0);
            self.row.clear();
            loop {
                let cell = self.cell();
                len = if cell.is_empty() { len } else { self.row.len() + 1 };
                self.row.push_back(cell);
                self.offset += 1;
                if self.text.as_bytes().get(self.offset - 1) != Some(&self.separator) {
                    break;
                }
            }
            if len > 0 {
                let padding = self.row.len() - len;
                self.row.truncate(len);
                let Extent { rows, columns, fields } = self.extent;
                self.extent =
                    Extent { rows: rows + 1, columns: columns.max(len), fields: fields + len };
                let line = self.text[start..self.offset - 1].trim_end_matches('\r');
                return Some(Row { span: start..start + line.len(), len, padding });
            }
        }
        self.row.clear();
        None
    }

    /// Reads up to the next separator or line end.
    fn cell(&mut self) -> Range<usize> {
        let (start, rest) = (self.offset, &self.text.as_bytes()[self.offset..]);
        let end = memchr::memchr2(self.separator, b'\n', rest);
        self.offset += end.unwrap_or(rest.len());
        let cell = self.trimmed(start..self.offset);
        #[cfg(feature = "csv")]
        if self.text[cell.clone()].starts_with('"') {
            return self.quoted(cell.start).unwrap_or(cell);
        }
        cell
    }

    /// Reads a cell from its opening quote at `start`, unless it does not end with a closing one.
    #[cfg(feature = "csv")]
    fn quoted(&mut self, start: usize) -> Option<Range<usize>> {
        use csv_core::{ReadFieldResult, ReaderBuilder, Terminator};

        let reader = self.quotes.get_or_insert_with(|| {
            let line_end = Terminator::Any(b'\n');
            ReaderBuilder::new().delimiter(self.separator).terminator(line_end).build()
        });
        reader.reset();
        // No number has a quote in it, so only the cell's end is wanted, and not its unescaped text.
        let (mut end, mut unescaped) = (start, [0; 64]);
        while end < self.text.len() {
            let (result, len, _) = reader.read_field(&self.text.as_bytes()[end..], &mut unescaped);
            end += len;
            if let ReadFieldResult::Field { .. } = result {
                end -= 1;
                break;
            }
        }
        let inside = self.text[start + 1..end].trim_end().strip_suffix('"')?;
        self.offset = end;
        Some(self.trimmed(start + 1..start + 1 + inside.len()))
    }

    fn trimmed(&self, span: Range<usize>) -> Range<usize> {
        if let [b'!'..=b'~', .., b'!'..=b'~'] = self.text.as_bytes()[span.clone()] {
            return span;
        }
        let cell = self.text[span.clone()].trim_end_matches(is_padding);
        let end = span.start + cell.len();
        end - cell.trim_start_matches(is_padding).len()..end
    }
}

impl Fields for Cells<'_> {
    fn next_with<T>(
        &mut self,
        fast_path: impl FnOnce(&[u8]) -> Option<(T, usize)>,
    ) -> Option<Result<T, Range<usize>>> {
        if self.row.is_empty() {
            self.next_row()?;
        }
        let span = self.row.pop_front()?;
        let read =
            fast_path(&self.text.as_bytes()[span.clone()]).filter(|&(_, len)| len == span.len());
        Some(read.map(|(value, _)| value).ok_or(span))
    }

    fn extent(&self) -> Extent {
        self.extent
    }
}

/// A blank, the CR of a line end, or a typographic space.
fn is_padding(c: char) -> bool {
    matches!(c, ' ' | '\t' | '\r') || (!c.is_ascii() && c.is_whitespace())
}
