//! Whole lists of plain numbers.

use alloc::vec::Vec;
use core::mem;

use lit_common::kit::Input;

use super::{Plain, signed, window};
use crate::grammar::List;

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

impl Plain<'_> {
    /// The commonest list: only [`integer`](Self::integer)s.
    ///
    /// They are so short that finding each one's end at once costs less than a `Split`.
    pub(crate) fn integers(self, list: &List<'_>) -> Option<Vec<i64>> {
        let bytes = self.bytes.get(..list.span.end)?;
        let mut atoms = Vec::with_capacity(list.len);
        let mut start = list.span.start;
        while start < bytes.len() {
            start = short_integers(bytes, start, &mut atoms);
            let len = bytes[start..].iter().take_while(|&&byte| byte > b' ').count();
            if len > 0 {
                atoms.push(self.integer(start..start + len)?);
            }
            start += len + 1;
        }
        Some(atoms)
    }

    /// The next commonest list: only [`float`](Self::float)s.
    #[inline(never)]
    pub(crate) fn floats(self, list: &List<'_>) -> Option<Vec<f64>> {
        let plain = Self { bytes: self.bytes.get(..list.span.end)? };
        let mut atoms = Vec::with_capacity(list.len);
        let mut start = list.span.start;
        loop {
            let (atom, end) = plain.float_at(start)?;
            atoms.push(atom);
            start = end;
            while plain.bytes.get(start).is_some_and(|&byte| byte <= b' ') {
                start += 1;
            }
            if start == end {
                return (end == list.span.end).then_some(atoms);
            }
        }
    }
}

/// Reads words of `_`? and up to ten digits, each with a space after it. Gives where it stopped.
#[inline(never)]
fn short_integers(bytes: &[u8], start: usize, atoms: &mut Vec<i64>) -> usize {
    /// How far the window reaches on each side of a word's start.
    const REACH: usize = 16;
    let Some(mut rest) = start.checked_sub(REACH).map(|behind| &bytes[behind..]) else {
        return start;
    };
    // Taken out, so that its length stays in a register.
    let mut read = mem::take(atoms);
    while let Some(around) = rest.first_chunk::<{ 2 * REACH }>()
        && read.len() < read.capacity()
    {
        let len = window::integer_len(around);
        let negative = around[REACH] == b'_';
        let digit_count = len.wrapping_sub(negative.into());
        let magnitude = window::ten_digits(&around[..REACH + len], digit_count);
        let (Some(magnitude), b' ') = (magnitude, around[REACH + len]) else { break };
        read.push(signed(magnitude as i64, negative));
        rest = &rest[len + 1..];
    }
    *atoms = read;
    bytes.len() - rest.len() + REACH
}
