//! The shortest compressed piece for a text.
//!
//! A piece's number is `offset + radix × rest` for its first step, so the least number for a text
//! follows from the least for each suffix. To work all of those out exactly would cost a long
//! multiplication for every step at every place. Their first bits are worked out instead, which
//! leaves only the steps that tie for best to be told apart exactly.

use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;

use num_bigint::{BigInt, BigUint};

use super::part::{CHARACTER_COUNT, FIRST_CHARACTER};
use super::{Dictionary, Word, WordList, base250, code_page};

/// The shortest piece that decompresses to `text`, if there is one of at most `max_len` characters.
///
/// Only printable ASCII and line feeds can be compressed, and no piece gives a text that ends in a
/// space. With no dictionary, the piece uses no word.
///
/// ```
/// use lit_common::jelly::{code_page, compress};
///
/// assert_eq!(compress("\"", None, 100), Some(code_page::encode("¦")?));
/// assert_eq!(compress("a ", None, 100), None);
/// # Ok::<(), lit_common::Error>(())
/// ```
pub fn compress(text: &str, dictionary: Option<&Dictionary>, max_len: usize) -> Option<Vec<u8>> {
    // A final space would be the number 0, at which decompression has already stopped.
    if text.ends_with(' ') || !text.bytes().all(|byte| matches!(byte, b' '..=b'~' | b'\n')) {
        return None;
    }
    let steps = Steps { text: text.as_bytes(), dictionary };
    let estimates = estimates(steps, max_len.saturating_add(1).saturating_mul(8))?;
    let number = least_number(&contenders(steps, &estimates), text.len())?;
    base250::encode(&BigInt::from(number).into()).filter(|piece| piece.len() <= max_len)
}

/// The first bits of the least number for each suffix, unless one is over `max_bits` by far.
fn estimates(steps: Steps<'_>, max_bits: usize) -> Option<Vec<Estimate>> {
    let mut estimates = vec![Estimate::default(); steps.text.len() + 1];
    for start in (0..steps.text.len()).rev() {
        let mut least = Estimate { shift: usize::MAX, top: 0 };
        steps.each_at(start, |step| least = least.min(estimates[step.end].after(step)));
        // A suffix may start inside a word, whose letters then cost more than the whole word does.
        if least.shift > max_bits.saturating_add(9 * Dictionary::LONGEST_WORD) {
            return None;
        }
        estimates[start] = least;
    }
    Some(estimates)
}

/// Each step that may be on the best way through the text, with its start, from left to right.
fn contenders(steps: Steps<'_>, estimates: &[Estimate]) -> Vec<(usize, Step)> {
    let mut is_reached = vec![false; estimates.len()];
    let mut contenders = Vec::new();
    is_reached[0] = true;
    for start in 0..steps.text.len() {
        if !is_reached[start] {
            continue;
        }
        let bound = estimates[start].with_margin();
        steps.each_at(start, |step| {
            if estimates[step.end].after(step) <= bound {
                is_reached[step.end] = true;
                contenders.push((start, step));
            }
        });
    }
    contenders
}

/// The least number that these steps give for the whole text.
fn least_number(contenders: &[(usize, Step)], text_len: usize) -> Option<BigUint> {
    let mut least = BTreeMap::from([(text_len, BigUint::ZERO)]);
    for rivals in contenders.chunk_by(|a, b| a.0 == b.0).rev() {
        let start = rivals[0].0;
        let numbers = rivals.iter().map(|(_, step)| &least[&step.end] * step.radix + step.offset);
        least.insert(start, numbers.min()?);
        // No step from further left reaches these.
        least.split_off(&(start + Dictionary::LONGEST_WORD + 1));
    }
    least.remove(&0)
}

/// A way to give the text up to `end`. It makes the number `offset + radix × rest`.
#[derive(Clone, Copy)]
struct Step {
    end: usize,
    offset: u32,
    radix: u32,
}

impl Step {
    fn character(byte: u8, end: usize) -> Self {
        let index = code_page::text_index(byte.into()).unwrap_or(FIRST_CHARACTER);
        Self::choice(0, 3, end).then((index - FIRST_CHARACTER).into(), CHARACTER_COUNT.into())
    }

    fn word(word: Word, is_first: bool, end: usize) -> Self {
        let mode = match (word.swaps_case, word.has_space == is_first) {
            (false, false) => Self::choice(1, 3, end),
            (true, false) => Self::choice(2, 3, end).then(0, 3),
            (false, true) => Self::choice(2, 3, end).then(1, 3),
            (true, true) => Self::choice(2, 3, end).then(2, 3),
        };
        mode.then((word.list == WordList::Short).into(), 2).then(word.index, word.list.word_count())
    }

    fn choice(offset: u32, radix: u32, end: usize) -> Self {
        Self { end, offset, radix }
    }

    /// This, followed by one choice among `count`.
    fn then(self, choice: u32, count: u32) -> Self {
        Self::choice(self.offset + self.radix * choice, self.radix * count, self.end)
    }
}

/// Finds the steps that a text allows.
#[derive(Clone, Copy)]
struct Steps<'a> {
    text: &'a [u8],
    dictionary: Option<&'a Dictionary>,
}

impl Steps<'_> {
    fn each_at(self, start: usize, mut visit: impl FnMut(Step)) {
        visit(Step::character(self.text[start], start + 1));
        let Some(dictionary) = self.dictionary else { return };
        let has_space = self.text[start] == b' ';
        let letters = start + usize::from(has_space);
        let rest = &self.text[letters..];
        for list in [WordList::Short, WordList::Long] {
            dictionary.each_prefix(list, rest, |index, spelling| {
                if spelling[1..] == rest[1..spelling.len()] {
                    let word = Word { list, index, swaps_case: spelling[0] != rest[0], has_space };
                    visit(Step::word(word, start == 0, letters + spelling.len()));
                }
            });
        }
    }
}

/// The number `top × 2^shift`, where `top` has all 64 bits in use unless `shift` is 0.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Estimate {
    shift: usize,
    top: u64,
}

impl Estimate {
    fn rounded_down(wide: u128, shift: usize) -> Self {
        let excess = u64::BITS.saturating_sub(wide.leading_zeros());
        Self { shift: shift + excess as usize, top: (wide >> excess) as u64 }
    }

    /// The estimate for `step` followed by the text that this one is for.
    fn after(self, step: Step) -> Self {
        let offset = u128::from(step.offset) >> self.shift.min(64);
        Self::rounded_down(u128::from(self.top) * u128::from(step.radix) + offset, self.shift)
    }

    /// More than the true number: a step loses one part in 2^62, and this allows for 2^30 steps.
    fn with_margin(self) -> Self {
        Self::rounded_down(u128::from(self.top) + u128::from(self.top >> 32), self.shift)
    }
}
