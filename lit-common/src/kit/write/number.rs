//! The decimal digits of machine numbers.

use super::{Output, Written};
use crate::kit::number::digits::ZEROS;

const GROUP: u64 = 100_000_000;

/// Writes an integer, with `-` if it is negative.
#[inline]
pub fn signed(out: &mut impl Output, integer: i64) -> Written {
    if integer < 0 {
        out.put(b"-")?;
    }
    unsigned(out, integer.unsigned_abs())
}

/// Writes an integer's digits.
#[inline(always)]
pub fn unsigned(out: &mut impl Output, integer: u64) -> Written {
    if integer >= GROUP {
        return long(out, integer);
    }
    let digits = split(integer);
    // Set a bit in the last digit, so that 0 keeps it.
    let leading_zeros = (digits | 1 << 56).trailing_zeros() as usize / 8;
    out.put_word(((digits | ZEROS) >> (8 * leading_zeros)).to_le_bytes(), 8 - leading_zeros)
}

#[inline(never)]
fn long(out: &mut impl Output, integer: u64) -> Written {
    unsigned(out, integer / GROUP)?;
    out.put(&(split(integer % GROUP) | ZEROS).to_le_bytes())
}

/// The eight digits of a number under 10⁸, the first in the lowest byte, by SWAR: each step halves
/// every lane with one multiplication.
#[inline]
pub fn split(number: u64) -> u64 {
    let fours = (number / 10_000) | (number % 10_000) << 32;
    let high_twos = (fours * 10_486) >> 20 & 0x0000_007F_0000_007F;
    let twos = high_twos | (fours - high_twos * 100) << 16;
    let tens = (twos * 103) >> 10 & 0x000F_000F_000F_000F;
    tens | (twos - tens * 10) << 8
}

/// Writes the shortest digits that read back as a finite double, with a point or an exponent:
/// `1.0`, `0.25`, `1e23`, `1.5e-7`.
#[inline]
pub fn shortest(out: &mut impl Output, float: f64) -> Written {
    match millionths(float) {
        Some(millionths) => short_decimal(out, float, millionths, true),
        None => any_shortest(out, float),
    }
}

fn any_shortest(out: &mut impl Output, float: f64) -> Written {
    let mut buffer = zmij::Buffer::new();
    let text = buffer.format_finite(float).as_bytes();
    if (1e-4..1e15).contains(&float.abs()) || float == 0.0 {
        return out.put(text);
    }
    // zmij starts to use an exponent one place later than `core` does, and gives it a `+`.
    if (1e-5..1e-4).contains(&float.abs()) {
        return write!(out, "{float:?}");
    }
    text.split(|&byte| byte == b'+').try_for_each(|part| out.put(part))
}

/// Writes the shortest digits of a finite double with no exponent. A whole number ends in `.0` only
/// if it `keeps_point`.
#[inline]
pub fn positional(out: &mut impl Output, float: f64, keeps_point: bool) -> Written {
    match millionths(float) {
        Some(millionths) => short_decimal(out, float, millionths, keeps_point),
        None => any_positional(out, float, keeps_point),
    }
}

fn any_positional(out: &mut impl Output, float: f64, keeps_point: bool) -> Written {
    if !(1e-4..1e15).contains(&float.abs()) {
        return padded(out, float, keeps_point);
    }
    let mut buffer = zmij::Buffer::new();
    let text = buffer.format_finite(float).as_bytes();
    out.put(text.strip_suffix(b".0").filter(|_| !keeps_point).unwrap_or(text))
}

/// The size of `float` in millionths, if it has at most six places, as most numbers in data have.
///
/// No two decimals of 15 digits are one double, so these digits are its shortest.
#[inline]
fn millionths(float: f64) -> Option<u64> {
    let millionths = (float.abs() * 1e6 + 0.5) as i64;
    let is_exact = (1e-4..1e9).contains(&float.abs()) && millionths as f64 / 1e6 == float.abs();
    is_exact.then_some(millionths as u64)
}

#[inline]
fn short_decimal(out: &mut impl Output, float: f64, millionths: u64, keeps_point: bool) -> Written {
    out.put_word(*b"-       ", usize::from(float < 0.0))?;
    unsigned(out, millionths / 1_000_000)?;
    // The second of the eight digits is a zero, which becomes the point.
    let places = split(millionths % 1_000_000) >> 8;
    let len = match 8 - places.leading_zeros() as usize / 8 {
        0 => 2 * usize::from(keeps_point),
        len => len,
    };
    out.put_word(((places | ZEROS) - u64::from(b'0' - b'.')).to_le_bytes(), len)
}

/// Where the shortest form would have an exponent.
fn padded(out: &mut impl Output, float: f64, keeps_point: bool) -> Written {
    let point = if keeps_point && float % 1.0 == 0.0 { ".0" } else { "" };
    write!(out, "{float}{point}")
}

/// The double that has the shortest digits of `float`, so that `0.1_f32` is written as 0.1.
pub fn widen(float: f32) -> f64 {
    let short = zmij::Buffer::new().format(float).parse().ok();
    short.filter(|&short: &f64| short as f32 == float).unwrap_or(float.into())
}

#[cfg(test)]
mod tests {
    use alloc::format;
    use alloc::string::String;
    use alloc::vec::Vec;

    use super::super::into_text;
    use super::*;

    fn text(write: impl FnOnce(&mut Vec<u8>) -> Written) -> String {
        let mut out = Vec::new();
        write(&mut out).unwrap();
        into_text(out)
    }

    #[test]
    fn integers_have_the_digits_that_fmt_gives() {
        let mut random = fastrand::Rng::with_seed(1);
        let powers = (0..19).flat_map(|n| [10_i64.pow(n) - 1, 10_i64.pow(n)]);
        let others = (0..100_000).map(|_| random.i64(..) >> random.u32(..64));
        for integer in powers.chain(others).chain([i64::MIN, i64::MAX]) {
            assert_eq!(text(|out| signed(out, integer)), format!("{integer}"));
        }
        assert_eq!(text(|out| unsigned(out, u64::MAX)), "18446744073709551615");
    }

    #[test]
    fn a_short_decimal_has_the_digits_that_any_float_has() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut compared = 0;
        for _ in 0..100_000 {
            let float =
                (random.i64(..) >> random.u32(10..64)) as f64 / 10_f64.powi(random.i32(0..9));
            compared += usize::from(millionths(float).is_some());
            assert_eq!(text(|out| shortest(out, float)), text(|out| any_shortest(out, float)));
            assert_eq!(
                text(|out| positional(out, float, false)),
                text(|out| any_positional(out, float, false))
            );
        }
        assert!(compared > 30_000);
    }

    #[test]
    fn floats_have_their_shortest_digits() {
        for (float, with_exponent, without) in [
            (-0.0, "-0.0", "-0"),
            (1e-4, "0.0001", "0.0001"),
            (1.5e-7, "1.5e-7", "0.00000015"),
            (999_999_999_999_999.0, "999999999999999.0", "999999999999999"),
            (1e23, "1e23", "100000000000000000000000"),
        ] {
            assert_eq!(text(|out| shortest(out, float)), with_exponent);
            assert_eq!(text(|out| positional(out, float, false)), without);
        }
    }
}
