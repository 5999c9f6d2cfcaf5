use alloc::string::String;
use core::iter::FusedIterator;

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::Zero;

use super::part::{CHARACTER_COUNT, FIRST_CHARACTER};
use super::{Dictionary, Part, Word, WordList, base250, code_page};

/// The text of a compressed piece, in quadratic time.
///
/// ```
/// # use lit_common::jelly::{compress, decompress};
/// # let dictionary = lit_common::jelly::Dictionary::stand_in();
/// let piece = compress("a faded bead", Some(&dictionary), 100).unwrap();
/// assert_eq!(decompress(&piece, &dictionary), "a faded bead");
/// ```
pub fn decompress(piece: &[u8], dictionary: &Dictionary) -> String {
    let mut text = String::new();
    for part in Parts::new(piece) {
        match part {
            Part::Character(c) => text.push(c),
            Part::Word(word) => word.append_to(&mut text, dictionary),
        }
    }
    text
}

/// The characters and word references of a compressed piece, which take no dictionary to find.
///
/// ```
/// use lit_common::jelly::{Part, Parts, code_page};
///
/// let parts: Vec<_> = Parts::new(&code_page::encode("3ḅaė;œ")?).collect();
/// assert!(matches!(parts[..], [Part::Word(_), Part::Character(','), Part::Word(_), _]));
/// # Ok::<(), lit_common::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Parts {
    number: Dividend,
    is_first: bool,
}

impl Parts {
    /// The parts of `piece`.
    ///
    /// ```
    /// # use lit_common::jelly::{Part, Parts, code_page};
    /// assert!(Parts::new(&code_page::encode("¦")?).eq([Part::Character('"')]));
    /// # Ok::<(), lit_common::Error>(())
    /// ```
    pub fn new(piece: &[u8]) -> Self {
        let high = BigInt::from(base250::decode(piece)).into_parts().1;
        Self { number: Dividend { high, low: 0, weight: 1 }, is_first: true }
    }

    fn character(&mut self) -> char {
        // Taking 96 as 3 and then 32 lets each come from a batch.
        let code = self.number.take(3) + 3 * self.number.take(u32::from(CHARACTER_COUNT) / 3);
        code_page::text_character(FIRST_CHARACTER + code as u8)
    }

    fn word(&mut self, swaps_case: bool, reverses_space: bool) -> Word {
        let list = if self.number.take(2) == 0 { WordList::Long } else { WordList::Short };
        let index = self.number.take(list.word_count());
        Word { list, index, swaps_case, has_space: self.is_first == reverses_space }
    }
}

impl Iterator for Parts {
    type Item = Part;

    fn next(&mut self) -> Option<Part> {
        if self.number.is_zero() {
            return None;
        }
        let part = match self.number.take(3) {
            0 => Part::Character(self.character()),
            1 => Part::Word(self.word(false, false)),
            _ => {
                let change = self.number.take(3);
                Part::Word(self.word(change != 1, change != 0))
            }
        };
        self.is_first = false;
        Some(part)
    }
}

impl FusedIterator for Parts {}

/// The number `high × weight + low`. Twos and threes are divided out of `high` many at a time,
/// since each division of it is a pass over all its digits.
#[derive(Clone, Debug)]
struct Dividend {
    high: BigUint,
    /// Less than `weight`.
    low: u128,
    weight: u128,
}

impl Dividend {
    fn is_zero(&self) -> bool {
        self.low == 0 && self.high.is_zero()
    }

    /// Divides by `divisor`, and gives the remainder.
    fn take(&mut self, divisor: u32) -> u32 {
        if !self.weight.is_multiple_of(divisor.into()) {
            let batch = match divisor {
                3 => 3_u32.pow(20),
                _ if divisor.is_power_of_two() => 1 << 31,
                _ => divisor,
            };
            let (high, remainder) = self.high.div_rem(&batch.into());
            self.high = high;
            self.low += self.weight * u128::from(remainder.iter_u32_digits().next().unwrap_or(0));
            self.weight *= u128::from(batch);
        }
        let (low, remainder) = self.low.div_rem(&divisor.into());
        self.low = low;
        self.weight /= u128::from(divisor);
        remainder as u32
    }
}
