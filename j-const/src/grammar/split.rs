//! Splitting a text at blanks, into words or fields.

use core::ops::Range;

/// The fields of a text, row after row.
pub(crate) trait Fields: Sized {
    /// What `fast_path` makes of the next field if it reads all of it, and otherwise the field's span.
    ///
    /// `fast_path` gives a value and its length, so a plain field is passed over only once.
    fn next_with<T>(
        &mut self,
        fast_path: impl FnOnce(&[u8]) -> Option<(T, usize)>,
    ) -> Option<Result<T, Range<usize>>>;

    /// The size of what has been split, as if the text ended here.
    fn extent(&self) -> Extent;

    /// The span of the next field.
    fn next_span(&mut self) -> Option<Range<usize>> {
        self.next_with(|_| None::<((), usize)>)?.err()
    }
}

/// A row of a table.
pub(crate) struct Row {
    pub(crate) span: Range<usize>,
    /// How many fields it has, up to the last that is not empty.
    pub(crate) len: usize,
    /// How many empty cells follow those.
    pub(crate) padding: usize,
}

/// The spans between spaces, tabs and line ends.
pub(crate) struct Split<'a> {
    /// Ends where the splitting ends.
    bytes: &'a [u8],
    offset: usize,
    /// The lines that have ended.
    lines: Extent,
    /// The words found so far.
    count: usize,
    has_blank_rows: bool,
}

/// The size of a text in fields.
#[derive(Clone, Copy, Default)]
pub(crate) struct Extent {
    pub(crate) rows: usize,
    /// The fields in the longest row.
    pub(crate) columns: usize,
    pub(crate) fields: usize,
}

impl Extent {
    /// How many fields the short rows lack.
    pub(crate) fn missing(&self) -> usize {
        self.rows.saturating_mul(self.columns) - self.fields
    }
}

impl<'a> Split<'a> {
    /// Splits `span` of `text`. Each line is a row.
    #[inline]
    pub(crate) fn new(text: &'a str, span: Range<usize>) -> Self {
        let bytes = &text.as_bytes()[..span.end];
        let lines = Extent::default();
        Self { bytes, offset: span.start, lines, count: 0, has_blank_rows: true }
    }

    /// Makes a blank line no row.
    pub(crate) fn without_blank_rows(self) -> Self {
        Self { has_blank_rows: false, ..self }
    }
}

impl Fields for Split<'_> {
    #[inline]
    fn extent(&self) -> Extent {
        let Extent { rows, columns, fields } = self.lines;
        let len = self.count - fields;
        let rows = rows + usize::from(len > 0 || self.has_blank_rows);
        Extent { rows, columns: columns.max(len), fields: self.count }
    }

    #[inline]
    fn next_with<T>(
        &mut self,
        fast_path: impl FnOnce(&[u8]) -> Option<(T, usize)>,
    ) -> Option<Result<T, Range<usize>>> {
        while let &blank @ ..=b' ' = self.bytes.get(self.offset)?
            && is_blank(blank)
        {
            if blank == b'\n' {
                self.lines = self.extent();
            }
            self.offset += 1;
        }
        let (start, rest) = (self.offset, &self.bytes[self.offset..]);
        self.count += 1;
        if let Some((value, len)) = fast_path(rest) {
            match rest.get(len) {
                Some(b' ') => {
                    self.offset += len + 1;
                    return Some(Ok(value));
                }
                next if next.is_none_or(|&byte| is_blank(byte)) => {
                    self.offset += len;
                    return Some(Ok(value));
                }
                _ => {}
            }
        }
        self.offset += rest.iter().take_while(|&&byte| !is_blank(byte)).count();
        Some(Err(start..self.offset))
    }
}

impl Iterator for Split<'_> {
    type Item = Range<usize>;

    fn next(&mut self) -> Option<Range<usize>> {
        self.next_span()
    }
}

#[inline]
#[expect(clippy::needless_bitwise_bool, reason = "`||` would branch on each byte")]
fn is_blank(byte: u8) -> bool {
    (byte == b' ') | (byte == b'\t') | (byte == b'\n') | (byte == b'\r')
}

/// Each line of `span` of `text`, as a row of the fields that a [`Split`] gives.
pub(crate) fn lines(text: &str, span: Range<usize>) -> impl Iterator<Item = Row> {
    let mut next = span.start;
    text[span].split('\n').map(move |line| {
        let start = next;
        next += line.len() + 1;
        let span = start..start + line.trim_ascii_end().len();
        Row { span, len: count_fields(line), padding: 0 }
    })
}

/// How many spans a [`Split`] of `text` gives.
pub(crate) fn count_fields(text: &str) -> usize {
    /// So many starts fit a byte, which lets the compiler count sixteen or more at once.
    const RUN: usize = 256;
    let bytes = text.as_bytes();
    let Some((&first, later)) = bytes.split_first() else { return 0 };
    let starts = |(before, run): (&[u8], &[u8])| {
        let starts = before.iter().zip(run).map(|(&a, &b)| u8::from(is_blank(a) & !is_blank(b)));
        usize::from(starts.fold(0, u8::wrapping_add))
    };
    usize::from(!is_blank(first))
        + bytes.chunks(RUN).zip(later.chunks(RUN)).map(starts).sum::<usize>()
}

#[cfg(test)]
mod tests {
    use alloc::string::String;
    use alloc::vec::Vec;

    use super::*;

    #[test]
    fn fields_and_rows_are_those_that_the_standard_library_finds() {
        let mut rng = fastrand::Rng::with_seed(1);
        for len in (0..600).chain(0..600) {
            let alphabet = ['1', '!', '_', 'à', '\0', '\x1F', ' ', '\t', '\n'];
            let alphabet = &alphabet[..rng.usize(1..=alphabet.len())];
            let text: String = (0..len).filter_map(|_| rng.choice(alphabet)).collect();
            let expected: Vec<_> = text.split_ascii_whitespace().collect();
            let mut split = Split::new(&text, 0..text.len());
            let found: Vec<_> = split.by_ref().map(|span| &text[span]).collect();
            let rows = text.split('\n').map(|line| line.split_ascii_whitespace().count());
            let Extent { rows: row_count, columns, .. } = split.extent();
            assert_eq!((row_count, Some(columns)), (rows.clone().count(), rows.max()), "{text:?}");
            assert_eq!(
                (found, count_fields(&text)),
                (expected.clone(), expected.len()),
                "{text:?}"
            );
        }
    }
}
