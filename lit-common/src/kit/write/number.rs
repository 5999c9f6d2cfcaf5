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
#[inline]
pub fn unsigned(out: &mut impl Output, integer: u64) -> Written {
    if integer >= GROUP {
        return long(out, integer);
    }
    let digits = split(integer);
    // Set a bit in the last digit, so that 0 keeps it.
    let leading_zeros = (digits | 1 << 56).trailing_zeros() as usize / 8;
    out.put(&(digits | ZEROS).to_le_bytes()[leading_zeros..])
}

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
    if !(1e-4..1e15).contains(&float.abs()) {
        return padded(out, float, keeps_point);
    }
    let mut buffer = zmij::Buffer::new();
    let text = buffer.format_finite(float).as_bytes();
    out.put(text.strip_suffix(b".0").filter(|_| !keeps_point).unwrap_or(text))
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
