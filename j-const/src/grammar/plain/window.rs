//! Digits read through a window of fixed width that ends where the number does.
//!
//! A mask hides what lies before the number, so nothing branches on its length, which a list makes
//! unforeseeable. Each function looks at the last `len` of `bytes`, and gives `None` for anything
//! but the form that it names.

use core::array::from_fn;

use lit_common::kit::digits::{POWERS_OF_TEN, combine, over_nine};

/// The most digits that any function here reads.
pub(super) const MAX_DIGITS: usize = 24;

const ONES: u64 = u64::from_ne_bytes([1; 8]);
const ZEROS: u64 = ONES * b'0' as u64;

/// The last `N` words of `bytes`, the first byte of each in its lowest.
#[inline(always)]
fn last<const N: usize>(bytes: &[u8]) -> [u64; N] {
    match bytes.len().checked_sub(8 * N) {
        Some(start) => words(&bytes[start..]),
        None => words(&pad::<MAX_DIGITS>(bytes)[MAX_DIGITS - 8 * N..]),
    }
}

#[inline(always)]
fn words<const N: usize>(bytes: &[u8]) -> [u64; N] {
    let eights = bytes[..8 * N].as_chunks().0;
    from_fn(|index| u64::from_le_bytes(eights[index]))
}

/// A window for a number too near the start of the text to have one.
#[cold]
fn pad<const WIDTH: usize>(bytes: &[u8]) -> [u8; WIDTH] {
    let mut window = [0; WIDTH];
    window[WIDTH - bytes.len()..].copy_from_slice(bytes);
    window
}

/// The mask that keeps the last `len` bytes of `N` words, which must have so many.
#[inline(always)]
fn keep<const N: usize>(len: usize) -> [u64; N] {
    static STEP: [[u8; MAX_DIGITS]; 2] = [[0; MAX_DIGITS], [0xFF; MAX_DIGITS]];
    words(&STEP.as_flattened()[MAX_DIGITS - 8 * N + len..])
}

/// The number whose digits are the bytes of `values`, if each is one and it fits.
#[inline(always)]
fn number<const N: usize>(values: [u64; N]) -> Option<u64> {
    let are_digits = values.iter().fold(0, |faults, &eight| faults | over_nine(eight)) == 0;
    if are_digits { value(values) } else { None }
}

#[inline(always)]
fn value<const N: usize>(digits: [u64; N]) -> Option<u64> {
    let parts = digits.map(combine);
    let fits = N < 3 || parts[0] < u64::MAX / POWERS_OF_TEN[16];
    fits.then(|| parts.iter().fold(0, |sum, part| sum * POWERS_OF_TEN[8] + part))
}

#[inline(always)]
fn digits<const N: usize>(bytes: &[u8], len: usize) -> Option<u64> {
    if !(1..=8 * N).contains(&len) {
        return None;
    }
    let (window, kept) = (last::<N>(bytes), keep::<N>(len));
    number::<N>(from_fn(|index| (window[index] ^ ZEROS) & kept[index]))
}

/// One to ten digits, which hold any 32-bit integer, at little more than the cost of eight.
#[inline(always)]
pub(super) fn ten_digits(bytes: &[u8], len: usize) -> Option<u64> {
    if !(1..=10).contains(&len) {
        return None;
    }
    let (window, kept) = (last::<2>(bytes), keep::<2>(len));
    let [high, low] = from_fn(|index| (window[index] ^ ZEROS) & kept[index]);
    let first_two = u64::from(((high >> 48) as u16).wrapping_mul((10 << 8) + 1) >> 8);
    (over_nine(high) | over_nine(low) == 0).then(|| first_two * POWERS_OF_TEN[8] + combine(low))
}

/// One or more digits.
#[inline(always)]
pub(super) fn integer(bytes: &[u8], len: usize) -> Option<u64> {
    if len <= 16 { digits::<2>(bytes, len) } else { digits::<3>(bytes, len) }
}

/// The digits on both sides of a point as one integer. The caller has seen that they are digits.
#[inline(always)]
pub(super) fn around_point(bytes: &[u8], whole_len: usize, places: usize) -> Option<u64> {
    if places > MAX_DIGITS || whole_len + places > MAX_DIGITS {
        return None;
    }
    let padded;
    let window: &[u8; MAX_DIGITS + 1] = if let Some(window) = bytes.last_chunk() {
        window
    } else {
        padded = pad(bytes);
        &padded
    };
    // The window that ends one byte earlier has the whole part moved over the point.
    let (whole, fraction) = (words::<3>(window), words::<3>(&window[1..]));
    let (in_fraction, in_either) = (keep::<3>(places), keep::<3>(whole_len + places));
    let merged =
        |index: usize| whole[index] ^ (whole[index] ^ fraction[index]) & in_fraction[index];
    value::<3>(from_fn(|index| (merged(index) ^ ZEROS) & in_either[index]))
}

/// One to sixteen bytes that are all digits, or digits with a comma before each three.
#[inline(always)]
pub(super) fn grouped(bytes: &[u8], len: usize) -> Option<u64> {
    const COMMAS: u64 = 0x0000_00FF_0000_00FF;
    if !(1..=16).contains(&len) {
        return None;
    }
    let (window, kept) = (last::<2>(bytes), keep::<2>(len));
    let has_commas = (window[1] >> 32) as u8 == b',';
    let (commas, weight) =
        core::hint::select_unpredictable(has_commas, (COMMAS, 1000), (0, 10_000));
    // A comma becomes the digit 0, in front of a group of four that then weighs a thousand.
    let pattern = ZEROS ^ commas & (ONES * u64::from(b'0' ^ b','));
    let [high, low] = from_fn(|index| (window[index] ^ pattern) & kept[index]);
    let starts_with_comma = u64::from(has_commas) & u64::from(len.is_multiple_of(4));
    if over_nine(high) | over_nine(low) | (high | low) & commas | starts_with_comma != 0 {
        return None;
    }
    let two_groups = |digits: u64| {
        let twos = (digits * 10 + (digits >> 8)) & 0x00FF_00FF_00FF_00FF;
        let fours = (twos.wrapping_mul((100 << 16) + 1) >> 16) & 0x0000_FFFF_0000_FFFF;
        fours.wrapping_mul((weight << 32) + 1) >> 32
    };
    Some(two_groups(high) * (weight * weight) + two_groups(low))
}

/// A final point and up to seven digits: their value, their number, and the length with the point.
///
/// All three are 0 if there is no point among the last eight bytes.
#[inline(always)]
pub(super) fn short_fraction(bytes: &[u8], len: usize) -> Option<(u64, usize, usize)> {
    let [tail] = last(bytes);
    let differences = tail ^ (ONES * u64::from(b'.'));
    let low_bits = ONES * 0x7F;
    let points = !(((differences & low_bits) + low_bits) | differences | low_bits);
    let tail_len = 8 - (points & keep::<1>(len.min(8))[0]).trailing_zeros() as usize / 8;
    let places = tail_len.saturating_sub(1);
    Some((number([(tail ^ ZEROS) & keep::<1>(places)[0]])?, places, tail_len))
}

/// If the last sixteen bytes start with an integer and a space, its length. It is under 16.
#[inline(always)]
pub(super) fn integer_len(bytes: &[u8]) -> usize {
    /// Digits and `_` have this bit, and a space lacks it.
    const IN_WORD: u64 = ONES * 0x10;
    /// A last bit spares the count of zeros its slow case.
    const STOP: u64 = 1 << 63;
    let [near, far] =
        last(bytes).map(|eight| (eight & IN_WORD ^ (IN_WORD | STOP)).trailing_zeros());
    core::hint::select_unpredictable(near == STOP.trailing_zeros(), 64 + far, near) as usize / 8
}
