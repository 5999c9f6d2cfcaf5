//! Whole lists of plain numbers.

use alloc::vec::Vec;
use core::mem;

use lit_common::kit::number::digits::{POWERS_OF_TEN, ZEROS, combine, over_nine};
use lit_common::kit::parse::Input;

use super::{float, integer, signed};
use crate::grammar::{Fields, List};

/// From the end of a word of a list, skips and counts words of only digits, `_`, `.` and `e`.
///
/// It stops at the end of a word, and leaves the last few to the general rule.
pub(crate) fn skip_words(input: &mut Input<'_>) -> usize {
    const BLOCK: usize = 64;
    let bytes = input.bytes();
    if bytes.first() != Some(&b' ') {
        return 0;
    }
    let (mut len, mut count) = (0, 0);
    // With no branch inside a block, the compiler tests sixteen bytes or more at once.
    while let Some(block) = bytes[len..].first_chunk::<{ BLOCK + 1 }>() {
        let (mut is_plain, mut starts) = (true, 0_u8);
        for (&before, &byte) in block.iter().zip(&block[1..]) {
            let may_start = byte.is_ascii_digit() | (byte == b'_');
            let goes_on = (before != b' ') & ((byte == b'.') | (byte == b'e'));
            is_plain &= may_start | goes_on | (byte == b' ');
            starts += u8::from(may_start & (before == b' '));
        }
        if !is_plain {
            break;
        }
        (len, count) = (len + BLOCK, count + usize::from(starts));
    }
    // The last word may go on, or turn out to be a primitive, so it is given back.
    let mut backwards = bytes[..=len].iter().enumerate().rev().skip_while(|&(_, &b)| b == b' ');
    let kept = backwards.find(|&(_, &byte)| byte == b' ').map_or(0, |(offset, _)| offset);
    input.advance(bytes[..kept].trim_ascii_end().len());
    count.saturating_sub(1)
}

/// A list of only `0` and `1`, which need not pass through eight bytes an atom.
pub(crate) fn bits(list: &List<'_>) -> Option<Vec<bool>> {
    let bytes = list.text().as_bytes();
    let words = bytes.iter().step_by(2);
    let is_bits =
        bytes.len() == 2 * list.len - 1 && words.clone().all(|b| matches!(b, b'0' | b'1'));
    is_bits.then(|| words.map(|&byte| byte == b'1').collect())
}

/// A list of only [`float`](float())s.
#[inline(never)]
pub(crate) fn floats(list: &List<'_>) -> Option<Vec<f64>> {
    let mut atoms = Vec::with_capacity(list.len);
    let mut words = list.words();
    while let Some(word) = words.next_with(float) {
        atoms.push(word.ok()?);
    }
    Some(atoms)
}

/// A list of only [`integer`]s.
pub(crate) fn integers(list: &List<'_>) -> Option<Vec<i64>> {
    let bytes = list.text().as_bytes();
    let mut atoms = Vec::with_capacity(list.len);
    let mut offset = 0;
    while offset < bytes.len() {
        let rest = bytes[short_integers(bytes, offset, &mut atoms)..].trim_ascii_start();
        let (atom, len) = integer(rest)?;
        atoms.push(atom);
        offset = bytes.len() - rest.len() + len + 1;
        if rest.get(len).is_some_and(|next| !next.is_ascii_whitespace()) {
            return None;
        }
    }
    Some(atoms)
}

/// The bytes in which [`short_integers`] looks for a word's end, or back from there for its digits.
const REACH: usize = 16;

/// Reads words of `_`? and up to ten digits, each with a space after it. Gives where it stopped.
///
/// Nothing branches on a word's sign or length, since the branch predictor cannot guess those. Lengths are
/// measured two words ahead, so that the work on the digits never waits for one.
#[inline(never)]
fn short_integers(bytes: &[u8], start: usize, atoms: &mut Vec<i64>) -> usize {
    if start < REACH || bytes.len() < start + 3 * REACH {
        return start;
    }
    let mut rest = &bytes[start - REACH..];
    let mut len = word_len(&rest[REACH..]);
    let mut next_len = word_len(&rest[REACH + len + 1..]);
    // Taken out, so that its length stays in a register.
    let mut read = mem::take(atoms);
    while let Some(around) = rest.first_chunk::<{ 4 * REACH }>()
        && read.len() < read.capacity()
    {
        let later_len = word_len(&around[REACH + len + next_len + 2..]);
        let negative = around[REACH] == b'_';
        let magnitude = last_digits(halves(&around[len..]), len.wrapping_sub(negative.into()));
        let (Some(magnitude), b' ') = (magnitude, around[REACH + len]) else { break };
        read.push(signed(magnitude as i64, negative));
        (rest, len, next_len) = (&rest[len + 1..], next_len, later_len);
    }
    *atoms = read;
    bytes.len() - rest.len() + REACH
}

/// The first [`REACH`] bytes, the first of each half in its lowest.
#[inline]
fn halves(bytes: &[u8]) -> [u64; 2] {
    let eights = bytes[..REACH].as_chunks().0;
    [u64::from_le_bytes(eights[0]), u64::from_le_bytes(eights[1])]
}

/// The length of the integer that `bytes` starts with, if a space follows it. It is under 16.
#[inline]
fn word_len(bytes: &[u8]) -> usize {
    /// Digits and `_` have this bit, and a space lacks it.
    const IN_WORD: u64 = u64::from_ne_bytes([0x10; 8]);
    /// Set the top bit, so that `trailing_zeros` never sees 0.
    const STOP: u64 = 1 << 63;
    let first_space = |half: u64| (half & IN_WORD ^ (IN_WORD | STOP)).trailing_zeros();
    let [near, far] = halves(bytes);
    let (near, far) = (first_space(near), first_space(far));
    core::hint::select_unpredictable(near == STOP.trailing_zeros(), 64 + far, near) as usize / 8
}

/// The value of the last `count` bytes of `window`, if they are one to ten digits.
#[inline]
fn last_digits(window: [u64; 2], count: usize) -> Option<u64> {
    /// From any `count` on, a mask that keeps so many last bytes.
    static STEP: [[u8; REACH]; 2] = [[0; REACH], [0xFF; REACH]];
    if !(1..=10).contains(&count) {
        return None;
    }
    let kept = halves(&STEP.as_flattened()[count..]);
    let (high, low) = ((window[0] ^ ZEROS) & kept[0], (window[1] ^ ZEROS) & kept[1]);
    let first_two = u64::from(((high >> 48) as u16).wrapping_mul((10 << 8) + 1) >> 8);
    (over_nine(high) | over_nine(low) == 0).then(|| first_two * POWERS_OF_TEN[8] + combine(low))
}
