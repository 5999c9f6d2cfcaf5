//! How a text is laid out as a table: where its rows start, its separator, and its decimal mark.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;
use core::iter;
use core::ops::Range;

use lit_common::kit::limits::Limits;

use crate::grammar::{Cells, Fields, Format, Row, Split, lines};

/// What the user has said of the layout.
#[derive(Clone, Debug)]
pub(super) struct Settings {
    pub(super) separator: Option<char>,
    pub(super) is_csv: bool,
    pub(super) has_decimal_comma: Option<bool>,
    pub(super) skip: usize,
}

impl Settings {
    pub(super) const NONE: Self =
        Self { separator: None, is_csv: false, has_decimal_comma: None, skip: 0 };

    /// Whether they say something that J's `".` has no notion of.
    pub(super) fn gives_layout(&self) -> bool {
        self.separator.is_some() || self.is_csv || self.has_decimal_comma.is_some()
    }
}

#[derive(Clone)]
pub(super) struct Layout<'a> {
    /// The whole text, in which spans count.
    pub(super) text: &'a str,
    /// The lines that hold the rows.
    pub(super) body: Range<usize>,
    /// `None` stands for runs of blanks.
    pub(super) separator: Option<u8>,
    pub(super) format: Format,
}

impl<'a> Layout<'a> {
    /// What J takes the lines after the skipped ones for.
    pub(super) fn of_j(text: &'a str, settings: &Settings) -> Self {
        let start: usize = text.split_inclusive('\n').take(settings.skip).map(str::len).sum();
        let end = text.strip_suffix('\n').unwrap_or(text).len().max(start);
        let format = Format { has_decimal_comma: false, is_delimited: false };
        Self { text, body: start..end, separator: None, format }
    }

    pub(super) fn body_text(&self) -> &'a str {
        &self.text[self.body.clone()]
    }

    /// The fields between blanks, whatever the separator.
    pub(super) fn split(&self) -> Split<'a> {
        Split::new(self.text, self.body.clone()).without_blank_rows()
    }

    /// The cells, if there is a separator.
    pub(super) fn cells(&self) -> Option<Cells<'a>> {
        Some(Cells::new(self.text, self.body.clone(), self.separator?))
    }

    /// Whether single tabs stand between bare cells. [`split`](Self::split) then finds the same
    /// cells, in half the time.
    pub(super) fn splits_as_blanks(&self) -> bool {
        let bytes = self.body_text().as_bytes();
        // With no branch inside a block, the compiler tests sixteen bytes or more at once.
        let needs_cells = |(&before, &byte): (&u8, &u8)| {
            let ends_empty_cell = u8::from(before <= b' ') & u8::from(byte == b'\t');
            ends_empty_cell | u8::from(byte == b' ') | u8::from(byte == b'"') | byte >> 7
        };
        let is_bare = |(before, block): (&[u8], &[u8])| {
            before.iter().zip(block).map(needs_cells).fold(0, u8::max) == 0
        };
        self.separator == Some(b'\t')
            && bytes.first().is_some_and(|first| (b'#'..=b'~').contains(first))
            && bytes.chunks(256).zip(bytes[1..].chunks(256)).all(is_bare)
    }

    /// The span of each field.
    pub(super) fn spans(&self) -> Box<dyn Iterator<Item = Range<usize>> + 'a> {
        match self.cells() {
            Some(mut cells) => Box::new(iter::from_fn(move || cells.next_span())),
            None => Box::new(self.split()),
        }
    }

    /// Each row that is not blank.
    pub(super) fn rows(&self) -> Box<dyn Iterator<Item = Row> + 'a> {
        match self.cells() {
            Some(cells) => Box::new(cells.rows()),
            None => Box::new(lines(self.text, self.body.clone()).filter(|row| row.len > 0)),
        }
    }
}

/// Whether `cell` is a well-formed number in `format`.
pub(super) fn is_number(cell: &str, format: Format) -> bool {
    format.term(cell, &mut String::new(), &Limits::DEFAULT).is_ok()
}

/// Names each option under which the commas and points of `cell` would be read.
pub(super) fn comma_options(cell: &str, layout: &Layout<'_>) -> Option<String> {
    let Layout { format, separator, .. } = *layout;
    let is_cell = |part: &str| part.is_empty() || is_number(part.trim_matches('"'), format);
    let is_list = separator != Some(b',')
        && cell.contains(',')
        && cell.split(',').any(|part| !part.is_empty() && is_cell(part));
    let other_mark = Format { has_decimal_comma: !format.has_decimal_comma, ..format };
    let is_grouped =
        !format.is_delimited && is_number(cell, Format { is_delimited: true, ..format });
    let mark_option = if format.has_decimal_comma {
        "without `--decimal-comma` it is one number"
    } else {
        "`--decimal-comma` reads a decimal comma"
    };
    let options = [
        (
            is_list && (separator.is_none() || !is_number(cell, other_mark)),
            "`--separator ,` reads cells between commas",
        ),
        (is_number(cell, other_mark) && !cell.ends_with(','), mark_option),
        (is_grouped && cell.contains(','), "`--separator ' '` reads groups of digits"),
    ];
    let fitting: Vec<_> =
        options.into_iter().filter_map(|(fits, hint)| fits.then_some(hint)).collect();
    (!fitting.is_empty()).then(|| fitting.join("; "))
}
