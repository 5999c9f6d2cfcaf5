//! Splitting a text into words or fields, 64 bytes at a time.

use core::ops::Range;

const BLOCK: usize = u64::BITS as usize;

/// The spans between spaces, tabs and line ends.
///
/// It finds all the blanks of a block at once. So where a word starts does not wait on the reading
/// of the word before, and the processor works on several words together.
#[derive(Clone)]
pub(crate) struct Split<'a> {
    /// Ends where the splitting ends.
    bytes: &'a [u8],
    /// Where the next word may start.
    start: usize,
    block: usize,
    /// A bit for each byte of the block that may be a blank, and has not been passed.
    candidates: u64,
    /// The lines that have ended.
    lines: Extent,
    /// The words found so far.
    count: usize,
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
    #[inline]
    pub(crate) fn new(text: &'a str, span: Range<usize>) -> Self {
        let bytes = &text.as_bytes()[..span.end];
        let candidates = candidates(&bytes[span.start..]);
        Self {
            bytes,
            start: span.start,
            block: span.start,
            candidates,
            lines: Extent::default(),
            count: 0,
        }
    }

    /// The size of what has been split, as if its last line ended here.
    #[inline(always)]
    pub(crate) fn extent(&self) -> Extent {
        let Extent { rows, columns, fields } = self.lines;
        Extent { rows: rows + 1, columns: columns.max(self.count - fields), fields: self.count }
    }
}

impl Iterator for Split<'_> {
    type Item = Range<usize>;

    #[inline(always)]
    fn next(&mut self) -> Option<Range<usize>> {
        loop {
            while self.candidates == 0 {
                self.block += BLOCK;
                self.candidates = candidates(self.bytes.get(self.block..)?);
            }
            let end = self.block + self.candidates.trailing_zeros() as usize;
            self.candidates &= self.candidates - 1;
            let blank = self.bytes.get(end).copied().unwrap_or(b' ');
            let word = self.start..end;
            let count = self.count + usize::from(!word.is_empty());
            if blank < b' ' {
                match blank {
                    b'\n' => self.lines = Self { count, ..*self }.extent(),
                    b'\t' | b'\r' => {}
                    _ => continue,
                }
            }
            (self.start, self.count) = (end + 1, count);
            if !word.is_empty() {
                return Some(word);
            }
        }
    }
}

#[inline(always)]
#[expect(clippy::needless_bitwise_bool, reason = "`||` would branch on each byte")]
fn is_blank(byte: u8) -> bool {
    (byte == b' ') | (byte == b'\t') | (byte == b'\n') | (byte == b'\r')
}

/// A bit for each space or control character in the first block of `bytes`, and for their end.
#[inline(always)]
fn candidates(bytes: &[u8]) -> u64 {
    /// Multiplying by this moves the lowest bit of each byte into the top byte.
    const GATHER: u64 = 0x0102_0408_1020_4080;
    let Some(block) = bytes.first_chunk::<BLOCK>() else {
        return bytes.iter().rfold(1, |bits, &byte| bits << 1 | u64::from(byte <= b' '));
    };
    let flags = block.map(|byte| u8::from(byte <= b' '));
    let gather = |eight| (u64::from_le_bytes(eight).wrapping_mul(GATHER) >> 56) as u8;
    u64::from_le_bytes(core::array::from_fn(|index| gather(flags.as_chunks().0[index])))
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
    fn splitting_by_blocks_agrees_with_splitting_by_characters() {
        let mut rng = fastrand::Rng::with_seed(1);
        for len in (0..600).chain(0..600) {
            let alphabet = ['1', '!', '_', 'à', '\0', '\x1F', ' ', '\t', '\r', '\n'];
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
