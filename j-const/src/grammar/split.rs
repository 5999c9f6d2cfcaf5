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
}

impl<'a> Split<'a> {
    #[inline]
    pub(crate) fn new(text: &'a str, span: Range<usize>) -> Self {
        let bytes = &text.as_bytes()[..span.end];
        let candidates = candidates(&bytes[span.start..]);
        Self { bytes, start: span.start, block: span.start, candidates }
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
            if self.bytes.get(end).is_none_or(|&byte| byte == b' ' || is_blank(byte)) {
                let word = self.start..end;
                self.start = end + 1;
                if !word.is_empty() {
                    return Some(word);
                }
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
    const ONES: u64 = u64::from_ne_bytes([1; 8]);
    /// Multiplying by this moves the lowest bit of each byte into the top byte.
    const GATHER: u64 = 0x0102_0408_1020_4080;
    let Some(block) = bytes.first_chunk::<BLOCK>() else {
        return bytes.iter().rfold(1, |bits, &byte| bits << 1 | u64::from(byte <= b' '));
    };
    block.as_chunks().0.iter().rfold(0, |bits, &eight| {
        let word = u64::from_le_bytes(eight);
        let printable = ((word | ONES << 7) - ONES * u64::from(b'!')) | word;
        bits << 8 | (!printable >> 7 & ONES).wrapping_mul(GATHER) >> 56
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
    fn splitting_by_blocks_agrees_with_splitting_by_characters() {
        let mut rng = fastrand::Rng::with_seed(1);
        for len in (0..600).chain(0..600) {
            let alphabet = ['1', '!', '_', 'à', '\0', '\x1F', ' ', '\t', '\r', '\n'];
            let alphabet = &alphabet[..rng.usize(1..=alphabet.len())];
            let text: String = (0..len).filter_map(|_| rng.choice(alphabet)).collect();
            let expected: Vec<_> = text.split_ascii_whitespace().collect();
            let found: Vec<_> = Split::new(&text, 0..text.len()).map(|span| &text[span]).collect();
            assert_eq!(
                (found, count_fields(&text)),
                (expected.clone(), expected.len()),
                "{text:?}"
            );
        }
    }
}
