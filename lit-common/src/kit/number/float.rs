//! Digits to the nearest double.

use super::digits;

const MIN_POWER: i32 = -326;
const MAX_POWER: i32 = 308;
const POWER_COUNT: usize = (MAX_POWER - MIN_POWER + 1) as usize;

/// The first 64 bits of each power of ten, rounded down.
static POWERS: [u64; POWER_COUNT] = {
    let mut powers = [0; POWER_COUNT];
    let (mut rising, mut falling) = (Wide::power_of_two(64), Wide::power_of_two(Wide::BITS - 1));
    let mut n = 0;
    while n <= -MIN_POWER {
        powers[(-n - MIN_POWER) as usize] = falling.first_bits();
        if n <= MAX_POWER {
            powers[(n - MIN_POWER) as usize] = rising.first_bits();
        }
        // Tens and fives differ by a shift, which the first bits do not show.
        (rising, falling) = (rising.times_five(), falling.over_five());
        n += 1;
    }
    powers
};

/// Just enough of a big integer to compute [`POWERS`] while compiling. Low limbs come first.
#[derive(Clone, Copy)]
struct Wide([u64; Self::LIMBS]);

impl Wide {
    const LIMBS: usize = 14;
    const BITS: usize = 64 * Self::LIMBS;

    const fn power_of_two(exponent: usize) -> Self {
        let mut limbs = [0; Self::LIMBS];
        limbs[exponent / 64] = 1 << (exponent % 64);
        Self(limbs)
    }

    const fn times_five(mut self) -> Self {
        let (mut index, mut carry) = (0, 0);
        while index < Self::LIMBS {
            let product = self.0[index] as u128 * 5 + carry;
            (self.0[index], carry) = (product as u64, product >> 64);
            index += 1;
        }
        self
    }

    const fn over_five(mut self) -> Self {
        let (mut index, mut remainder) = (Self::LIMBS, 0);
        while index > 0 {
            index -= 1;
            let dividend = remainder << 64 | self.0[index] as u128;
            (self.0[index], remainder) = ((dividend / 5) as u64, dividend % 5);
        }
        self
    }

    const fn first_bits(self) -> u64 {
        let mut top = Self::LIMBS - 1;
        while self.0[top] == 0 {
            top -= 1;
        }
        let pair = (self.0[top] as u128) << 64 | self.0[top - 1] as u128;
        (pair << pair.leading_zeros() >> 64) as u64
    }
}

/// The double nearest `mantissa × 10^exponent`, by the Eisel–Lemire algorithm: one multiplication.
///
/// It gives up on subnormals, on overflow, and within a thousandth of a tie.
#[inline(always)]
fn eisel_lemire(mantissa: u64, exponent: i32) -> Option<f64> {
    /// Half of the last place of a double, in a product of 63 bits.
    const HALF: u64 = 1 << 9;
    if mantissa == 0 {
        return Some(0.0);
    }
    let power = *POWERS.get(exponent.wrapping_sub(MIN_POWER) as usize)?;
    let zeros = mantissa.leading_zeros();
    let product = ((u128::from(mantissa << zeros) * u128::from(power)) >> 64) as u64;
    let carry = (product >> 63) as u32;
    // The power was rounded down, so the true product is at least `high` and under `high + 2`.
    let high = product >> carry;
    if (high + 1) % (2 * HALF) / 2 == HALF / 2 {
        return None;
    }
    let rounded = (high + HALF) / (2 * HALF);
    let log2_of_power = (exponent * 217_706) >> 16;
    let biased = log2_of_power + 1086 + carry as i32 - zeros as i32;
    // The leading bit of `rounded` adds one to the exponent field, or two if rounding carried.
    (1..0x7FF).contains(&biased).then(|| f64::from_bits(((biased as u64 - 1) << 52) + rounded))
}

/// The double nearest `mantissa × 10^exponent`.
#[inline(always)]
pub fn nearest_scaled(mantissa: u64, exponent: i32) -> f64 {
    #[cold]
    fn slow(mantissa: u64, exponent: i32) -> f64 {
        let digit = |power: &u64| b'0' + (mantissa / power % 10) as u8;
        round(digits::POWERS_OF_TEN.iter().rev().map(digit), exponent.into())
    }
    eisel_lemire(mantissa, exponent).unwrap_or_else(|| slow(mantissa, exponent))
}

/// The double nearest `whole.fraction × 10^exponent`. Both parts are digits, and may be empty.
#[inline]
pub fn nearest(whole: &str, fraction: &str, exponent: i64) -> f64 {
    if whole.len() + fraction.len() <= digits::MAX_EXACT {
        let mantissa = mantissa(whole, fraction);
        let scale = i32::try_from(exponent.saturating_sub(fraction.len() as i64));
        if let Some(value) = scale.ok().and_then(|scale| eisel_lemire(mantissa, scale)) {
            return value;
        }
    }
    nearest_slow(whole, fraction, exponent)
}

/// The integer that has the digits of both parts, which must fit.
#[inline]
pub fn mantissa(whole: &str, fraction: &str) -> u64 {
    let append = |value: u64, digit: u8| value * 10 + u64::from(digit & 0xF);
    fraction.bytes().fold(whole.bytes().fold(0, append), append)
}

#[cold]
fn nearest_slow(whole: &str, fraction: &str, exponent: i64) -> f64 {
    round(whole.bytes().chain(fraction.bytes()), exponent.saturating_sub(fraction.len() as i64))
}

/// The double nearest `digits × 10^exponent`.
///
/// `core` rounds it, but is given a short text: it misreads a long exponent that as many zeros cancel.
fn round(digits: impl Iterator<Item = u8>, exponent: i64) -> f64 {
    /// A tie between two doubles has at most 768 digits; of later ones, it matters only if any is set.
    const DECISIVE: usize = 768;
    let mut text = [b'0'; DECISIVE + "1e-9999".len()];
    let mut significant = digits.skip_while(|&digit| digit == b'0');
    let len = text[..DECISIVE].iter_mut().zip(&mut significant).map(|(slot, d)| *slot = d).count();
    let (dropped, sticky) =
        significant.fold((0, false), |(count, set), digit| (count + 1, set || digit != b'0'));
    let scale = exponent.saturating_add(dropped - 1).clamp(-9999, 9999);
    let [a, b, c, d] = [1000, 100, 10, 1].map(|unit| b'0' + (scale.abs() / unit % 10) as u8);
    let tail = [b'0' + u8::from(sticky), b'e', if scale < 0 { b'-' } else { b'+' }, a, b, c, d];
    text[len..][..tail.len()].copy_from_slice(&tail);
    let text = str::from_utf8(&text[..len + tail.len()]);
    text.ok().and_then(|text| text.parse().ok()).unwrap_or(f64::NAN)
}

/// The integer that `whole.fraction × 10^exponent` is exactly, if it is one and fits.
pub fn exact_integer(whole: &str, fraction: &str, exponent: i64) -> Option<u128> {
    let point = (whole.len() as i64).saturating_add(exponent);
    let (mut integer, mut index) = (0_u128, 0);
    for digit in whole.bytes().chain(fraction.bytes()).map(|digit| u128::from(digit & 0xF)) {
        if index < point {
            integer = integer.checked_mul(10)?.checked_add(digit)?;
        } else if digit != 0 {
            return None;
        }
        index += 1;
    }
    match point.saturating_sub(index) {
        zeros if zeros <= 0 || integer == 0 => Some(integer),
        zeros => integer.checked_mul(10_u128.checked_pow(zeros.try_into().ok()?)?),
    }
}

/// The value of an exponent's digits, held at `i64::MAX` if it is larger.
pub fn exponent(digits: &str) -> i64 {
    digits.bytes().fold(0, |value: i64, digit| {
        value.saturating_mul(10).saturating_add(i64::from(digit & 0xF))
    })
}

/// The double nearest `(bits + a little, if inexact) × 2^exponent`.
///
/// If `inexact`, `bits` must have more bits than a double holds.
pub fn nearest_binary(bits: u64, inexact: bool, exponent: i64) -> f64 {
    if bits == 0 {
        return 0.0;
    }
    let zeros = bits.leading_zeros();
    let biased = exponent.saturating_add(1086 - i64::from(zeros));
    if biased >= 0x7FF {
        return f64::INFINITY;
    }
    // A subnormal keeps fewer bits, and must be rounded only once.
    let dropped = 11 + (1 - biased.clamp(-60, 1)) as u32;
    let wide = u128::from(bits << zeros) | u128::from(inexact);
    let (kept, rest, half) = (wide >> dropped, wide & ((1 << dropped) - 1), 1 << (dropped - 1));
    let rounded = kept as u64 + u64::from(rest > half || (rest == half && kept & 1 == 1));
    f64::from_bits(((biased.max(1) as u64 - 1) << 52) + rounded)
}

/// The double nearest the integer with these digits, in a radix that is a power of two up to 16.
pub fn nearest_in_radix(digits: &str, radix: u32) -> f64 {
    let width = radix.ilog2();
    let (mut bits, mut inexact, mut exponent) = (0_u64, false, 0);
    for digit in digits.chars().filter_map(|c| c.to_digit(radix)) {
        if bits.leading_zeros() >= width {
            bits = bits << width | u64::from(digit);
        } else {
            inexact |= digit != 0;
            exponent += i64::from(width);
        }
    }
    nearest_binary(bits, inexact, exponent)
}
