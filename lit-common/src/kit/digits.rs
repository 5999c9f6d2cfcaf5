//! Decimal digits, eight at a time.

/// The most decimal digits that always fit a `u64`.
pub const MAX_EXACT: usize = 19;

const ONES: u64 = u64::from_ne_bytes([1; 8]);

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
        let (digits, count) = leading(u64::from_le_bytes(word));
        value = value.wrapping_mul(POWERS_OF_TEN[count]).wrapping_add(digits);
        len += count;
        if count < 8 {
            return (value, len);
        }
    }
    while let Some(digit @ b'0'..=b'9') = bytes.get(len) {
        value = value.wrapping_mul(10).wrapping_add(u64::from(digit - b'0'));
        len += 1;
    }
    (value, len)
}

/// The value of the last `len` bytes, if they are 1 to [`MAX_EXACT`] digits.
///
/// Up to sixteen are read with no branch on their number, which a list of numbers makes unforeseeable.
#[inline(always)]
pub fn trailing(bytes: &[u8], len: usize) -> Option<u64> {
    /// For each length, the bytes of a sixteen-byte window that belong to the number.
    static KEPT: [u128; 17] = {
        let mut masks = [0; 17];
        let mut len = 1;
        while len < masks.len() {
            masks[len] = u128::MAX << (128 - 8 * len);
            len += 1;
        }
        masks
    };
    let (Some(&window), 1..=16) = (bytes.last_chunk(), len) else {
        let (value, count) = append(&bytes[bytes.len().checked_sub(len)?..], 0);
        return (count == len && (1..=MAX_EXACT).contains(&len)).then_some(value);
    };
    let values = (u128::from_le_bytes(window) ^ u128::from_ne_bytes([b'0'; 16])) & KEPT[len];
    let (first, last) = (values as u64, (values >> 64) as u64);
    (over_nine(first) | over_nine(last) == 0)
        .then(|| combine(first) * POWERS_OF_TEN[8] + combine(last))
}

/// The top bit of each byte over 9. A carry spoils only bytes after the first such one.
#[inline(always)]
fn over_nine(values: u64) -> u64 {
    (values.wrapping_add(ONES * 0x76) | values) & (ONES << 7)
}

/// The value and the number of the digits that eight little-endian bytes start with.
#[inline(always)]
pub fn leading(word: u64) -> (u64, usize) {
    let values = word ^ (ONES * u64::from(b'0'));
    let count = over_nine(values).trailing_zeros() / 8;
    (combine(values.unbounded_shl(64 - 8 * count)), count as usize)
}

/// The number whose eight digits are these bytes, the first in the lowest.
#[inline(always)]
pub fn combine(digits: u64) -> u64 {
    let twos = (digits.wrapping_mul(10 << 8 | 1) >> 8) & 0x00FF_00FF_00FF_00FF;
    let fours = (twos.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_FFFF_0000_FFFF;
    fours.wrapping_mul(10_000 << 32 | 1) >> 32
}

/// How many digits `bytes` starts with.
#[inline]
pub fn count(bytes: &[u8]) -> usize {
    bytes.iter().take_while(|byte| byte.is_ascii_digit()).count()
}
