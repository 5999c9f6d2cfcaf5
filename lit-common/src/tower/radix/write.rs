//! The digits of a long integer.
//!
//! num-bigint divides, which takes a second for two million decimal digits. Here short pieces are
//! converted, and then joined in pairs by arithmetic in the new radix, which only multiplies.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use num_bigint::BigUint;

use super::ntt::Multiplier;

/// A word of the new radix is under this, so that a coefficient of a product fits the transform.
const WORD_END: u64 = 1 << 20;
/// The sizes in bits for which this pays, and for which those coefficients do fit.
const SIZES: Range<u64> = 1 << 19..1 << 26;
/// The words in a piece that num-bigint converts.
const PIECE_WORDS: usize = 256;

/// The digit values of `number`, most significant first. `radix` is at least 2.
pub(super) fn digits(number: &BigUint, radix: u8) -> Vec<u8> {
    if radix.is_power_of_two() || !SIZES.contains(&number.bits()) {
        return number.to_radix_be(radix.into());
    }
    let radix = Radix::new(radix);
    let piece_bytes = (BigUint::from(radix.base).pow(PIECE_WORDS as u32).bits() as usize - 1) / 8;
    let bytes = number.to_bytes_le();
    let pieces = bytes.chunks(piece_bytes).map(BigUint::from_bytes_le);
    let mut words: Vec<u64> = pieces.flat_map(|piece| radix.piece(&piece)).collect();
    // What the higher of two neighbouring parts weighs. It has as many words as a part.
    let mut weight = radix.piece(&(BigUint::from(1_u8) << (8 * piece_bytes)));
    while weight.len() < words.len() {
        let half = weight.len();
        weight.resize(2 * half, 0);
        let multiplier = Multiplier::new(weight.clone());
        for pair in words.chunks_mut(2 * half).filter(|pair| pair.len() > half) {
            let mut sum = pair[half..].to_vec();
            sum.resize(2 * half, 0);
            multiplier.multiply(&mut sum);
            sum.iter_mut().zip(&pair[..half]).for_each(|(word, low)| *word += low);
            radix.carry(&mut sum);
            pair.copy_from_slice(&sum[..pair.len()]);
        }
        if weight.len() < words.len() {
            multiplier.multiply(&mut weight);
            radix.carry(&mut weight);
        }
    }
    radix.spell(&words)
}

/// Digits packed in words, the least significant first.
struct Radix {
    digit: u32,
    word_len: usize,
    /// `digit` to the power `word_len`.
    base: u64,
}

impl Radix {
    fn new(digit: u8) -> Self {
        let word_len = WORD_END.ilog(digit.into());
        Self {
            digit: digit.into(),
            word_len: word_len as usize,
            base: u64::from(digit).pow(word_len),
        }
    }

    /// The [`PIECE_WORDS`] words of a short number.
    fn piece(&self, number: &BigUint) -> Vec<u64> {
        let mut words = vec![0; PIECE_WORDS];
        for (word, run) in
            words.iter_mut().zip(number.to_radix_le(self.digit).chunks(self.word_len))
        {
            *word = run.iter().rfold(0, |sum, &digit| sum * self.digit + u32::from(digit)).into();
        }
        words
    }

    fn carry(&self, words: &mut [u64]) {
        let mut carried = 0;
        for word in words {
            let sum = *word + carried;
            (carried, *word) = (sum / self.base, sum % self.base);
        }
    }

    /// The digits of `words`, most significant first, with no leading zero.
    fn spell(&self, words: &[u64]) -> Vec<u8> {
        let mut digits = Vec::with_capacity(words.len() * self.word_len);
        for mut word in words.iter().map(|&word| word as u32) {
            for _ in 0..self.word_len {
                digits.push((word % self.digit) as u8);
                word /= self.digit;
            }
        }
        while digits.pop_if(|digit| *digit == 0).is_some() {}
        digits.reverse();
        digits
    }
}
