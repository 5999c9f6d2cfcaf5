//! Guesses at the bytes that a value will take, which steer the search and decide nothing.

use alloc::vec::Vec;

use super::data::{columns, distinct, is_list, leaves, rows, small_integers};
use super::decoder::MAX_BITS;
use crate::{Int, Value};

/// The bytes of `count` digits in `base`, once they are packed in base 250.
pub(super) fn digit_bytes(count: usize, base: u64) -> f64 {
    const BITS_PER_BYTE: f64 = 7.965_784;
    count as f64 * log2(base) / BITS_PER_BYTE
}

/// To twelve binary places, a bit from each squaring: `core` has no logarithm.
fn log2(n: u64) -> f64 {
    let whole = n.max(1).ilog2();
    let (mut logarithm, mut rest) = (f64::from(whole), n.max(1) as f64 / (1_u64 << whole) as f64);
    for place in 1..=12 {
        rest *= rest;
        if rest >= 2.0 {
            (logarithm, rest) = (logarithm + 1.0 / f64::from(1 << place), rest / 2.0);
        }
    }
    logarithm
}

/// About the bytes of an integer's literal.
fn integer_bytes(int: &Int) -> f64 {
    match int.to_i64() {
        Some(-1..=10 | 16 | 100 | 256 | 1000) => 1.0,
        Some(-9..=99) => 2.0,
        Some(-31_349..=32_250) => 3.0,
        _ => 2.5 + digit_bytes(int.bits() as usize, 2),
    }
}

/// About the bytes of the best of the usual ways to pack a list, if one suits it.
pub(super) fn packed_bytes(value: &Value) -> Option<f64> {
    let (items, leaves) = (value.as_list()?, leaves(value));
    // Very long rows may each be a number already.
    let is_cut = items.iter().any(is_list) && leaves.len() / items.len() >= 200;
    let rows_bytes = |base| if is_cut { 1.0 } else { rows_bytes(items, leaves.len(), base) };
    if leaves.iter().all(|leaf| leaf.as_char().is_some()) {
        let letters = distinct(leaves.iter().copied()).len() as u64;
        let alphabet = (letters as f64 + 2.0).min(2.0 + digit_bytes(leaves.len(), 2));
        return Some(number_bytes(leaves.len(), letters, is_cut) + alphabet + rows_bytes(letters));
    }
    let integers: Vec<_> = leaves.iter().map(|leaf| leaf.as_i64()).collect::<Option<_>>()?;
    let spread = integers.iter().max()?.abs_diff(*integers.iter().min()?);
    let whole = row_bytes(&integers, is_cut)? + rows_bytes(spread.saturating_add(1));
    let by_row = rows(value).and_then(|rows| separate_bytes(rows.into_iter(), false));
    let by_column = columns(value)
        .and_then(|columns| Some(1.0 + separate_bytes(columns.iter().map(Vec::as_slice), true)?));
    Some([by_row, by_column].into_iter().flatten().fold(whole, f64::min))
}

/// What it takes to tell where rows end, among `count` digits in `base`. It is set a little high,
/// so that joining the rows looks a gain.
fn rows_bytes(items: &[Value], count: usize, base: u64) -> f64 {
    let len = |item: &Value| item.as_list().map(<[Value]>::len);
    match items {
        _ if !items.iter().any(is_list) => 0.0,
        [first, middle @ .., _] if middle.iter().any(|item| len(item) != len(first)) => {
            let with_separators = digit_bytes(count + items.len(), base.saturating_add(1));
            2.0 + (with_separators - digit_bytes(count, base)).min(1.5 * items.len() as f64)
        }
        _ => 4.0,
    }
}

/// The digits with their quotes and an atom. Too many for one number have yet to be cut up.
fn number_bytes(count: usize, base: u64, is_cut: bool) -> f64 {
    let bytes = digit_bytes(count, base);
    let numbers = (bytes / (MAX_BITS / 8) as f64) as u32;
    bytes + 3.0 + if numbers == 0 || is_cut { 0.0 } else { 5.0 + 2.0 * f64::from(numbers) }
}

/// As digits with an offset, or as the running sum of such.
fn row_bytes(integers: &[i64], is_cut: bool) -> Option<f64> {
    let as_digits = |integers: &[i64], is_cut: bool| {
        let (min, max) = (*integers.iter().min()?, *integers.iter().max()?);
        let base = max.abs_diff(min).saturating_add(1);
        let offset = if matches!(min, 0 | 1) { 0.0 } else { 1.0 + integer_bytes(&min.into()) };
        Some(number_bytes(integers.len(), base, is_cut) + integer_bytes(&base.into()) + offset)
    };
    let steps: Vec<_> = integers.windows(2).map(|pair| pair[1].wrapping_sub(pair[0])).collect();
    let as_sums =
        as_digits(&steps, false).map(|steps| steps + 2.0 + integer_bytes(&integers[0].into()));
    Some(as_sums.into_iter().fold(as_digits(integers, is_cut)?, f64::min))
}

/// With a number and a base for each row. Only the columns of a table can each have an offset too.
fn separate_bytes<'a>(rows: impl Iterator<Item = &'a [Value]>, has_offsets: bool) -> Option<f64> {
    let row_bytes = |row: &[Value]| {
        let row = small_integers(row)?;
        let (min, max) = (*row.iter().min()?, *row.iter().max()?);
        let (least, offset) = match min {
            0 | 1 => (min, 0.0),
            _ if has_offsets => (min, 8.0 + integer_bytes(&min.into())),
            2.. => (1, 0.0),
            _ => return None,
        };
        Some(digit_bytes(row.len(), max.abs_diff(least).saturating_add(1)) + 2.5 + offset)
    };
    Some(4.0 + rows.map(row_bytes).sum::<Option<f64>>()?)
}
