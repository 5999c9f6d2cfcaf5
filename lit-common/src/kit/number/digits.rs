//! Decimal digits by SWAR: eight at a time, in one machine word.

/// The most decimal digits that always fit a `u64`.
pub const MAX_EXACT: usize = 19;

const ONES: u64 = u64::from_ne_bytes([1; 8]);

/// Eight `0`s: `^` with this turns digits into their values.
pub const ZEROS: u64 = u64::from_ne_bytes([b'0'; 8]);

/// `10^n`, up to [`MAX_EXACT`].
pub const POWERS_OF_TEN: [u64; MAX_EXACT + 1] = {
    let mut powers = [1; MAX_EXACT + 1];
    let mut n = 1;
    while n < powers.len() {
        powers[n] = powers[n - 1] * 10;
        n += 1;
    }
    powers
};

/// Appends the digits at the front of `bytes` to `value`, and counts them.
///
/// The value wraps, so it is right only while it has at most [`MAX_EXACT`] digits in all.
#[inline(always)]
pub fn append(bytes: &[u8], mut value: u64) -> (u64, usize) {
    let mut len = 0;
    while let Some(&word) = bytes[len..].first_chunk() {
        let word = u64::from_le_bytes(word);
        if over_nine(word ^ ZEROS) != 0 {
            let (digits, count) = leading(word);
            return (value.wrapping_mul(POWERS_OF_TEN[count]).wrapping_add(digits), len + count);
        }
        value = value.wrapping_mul(POWERS_OF_TEN[8]).wrapping_add(combine(word ^ ZEROS));
        len += 8;
    }
    while let Some(digit @ b'0'..=b'9') = bytes.get(len) {
        value = value.wrapping_mul(10).wrapping_add(u64::from(digit - b'0'));
        len += 1;
    }
    (value, len)
}

/// The top bit of each byte over 9. A carry spoils only bytes after the first such one.
#[inline(always)]
pub fn over_nine(values: u64) -> u64 {
    (values.wrapping_add(ONES * 0x76) | values) & (ONES << 7)
}

/// The value and the number of the digits that eight little-endian bytes start with.
#[inline(always)]
pub fn leading(word: u64) -> (u64, usize) {
    let values = word ^ ZEROS;
    let count = over_nine(values).trailing_zeros() / 8;
    (combine(values.unbounded_shl(64 - 8 * count)), count as usize)
}

/// The number whose eight digits are these bytes, the first in the lowest.
#[inline(always)]
pub fn combine(digits: u64) -> u64 {
    const PAIRS: u64 = 0x0000_00FF_0000_00FF;
    let twos = digits.wrapping_mul(10).wrapping_add(digits >> 8);
    // Neither product waits for the other.
    let first_and_third = (twos & PAIRS).wrapping_mul((1_000_000 << 32) + 100);
    let second_and_fourth = (twos >> 16 & PAIRS).wrapping_mul((10_000 << 32) + 1);
    first_and_third.wrapping_add(second_and_fourth) >> 32
}

/// How many digits `bytes` starts with.
#[inline(always)]
pub fn count(bytes: &[u8]) -> usize {
    let (words, tail) = bytes.as_chunks();
    for (index, &word) in words.iter().enumerate() {
        let others = over_nine(u64::from_le_bytes(word) ^ ZEROS);
        if others != 0 {
            return 8 * index + others.trailing_zeros() as usize / 8;
        }
    }
    8 * words.len() + tail.iter().take_while(|byte| byte.is_ascii_digit()).count()
}
