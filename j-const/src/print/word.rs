//! The word for one atom, in the spelling of its type.

use alloc::vec::Vec;

use lit_common::kit::number::digits::ZEROS;
use lit_common::kit::write::{Output, Written, number};

use crate::{Complex, Extended, Rational};

/// What can be written as one word.
pub(super) trait Word {
    /// Adds the word to `out`, with `-` for each minus sign. One pass over many words changes those.
    fn write(&self, out: &mut Vec<u8>) -> Written;
}

impl Word for bool {
    #[inline]
    fn write(&self, out: &mut Vec<u8>) -> Written {
        out.put(&[b'0' + u8::from(*self)])
    }
}

impl Word for i64 {
    /// In a list, signs and lengths fall at random. So a short integer is written at its full width
    /// and then cut, with no branch on either.
    #[inline]
    fn write(&self, out: &mut Vec<u8>) -> Written {
        const EIGHT_DIGITS: u64 = 100_000_000;
        let magnitude = self.unsigned_abs();
        if magnitude >= EIGHT_DIGITS * EIGHT_DIGITS {
            return number::signed(out, *self);
        }
        let high = number::split(magnitude / EIGHT_DIGITS);
        let low = number::split(magnitude % EIGHT_DIGITS);
        let digits = u128::from(high) | u128::from(low) << 64;
        // Set a bit in the last digit, so that 0 keeps it.
        let leading_zeros = (digits | 1 << 120).trailing_zeros() as usize / 8;
        let ascii = digits | u128::from(ZEROS) << 64 | u128::from(ZEROS);
        let start = out.len() + usize::from(*self < 0);
        out.push(b'-');
        out.truncate(start);
        out.extend_from_slice(&(ascii >> (8 * leading_zeros)).to_le_bytes());
        out.truncate(start + 16 - leading_zeros);
        Ok(())
    }
}

impl Word for Extended {
    fn write(&self, out: &mut Vec<u8>) -> Written {
        match self {
            Self::Finite(int) => write!(out, "{int}x"),
            // `_x` is ill-formed, and `_` alone is floating.
            infinity => Rational::from(infinity.clone()).write(out),
        }
    }
}

impl Word for Rational {
    fn write(&self, out: &mut Vec<u8>) -> Written {
        write!(out, "{}r{}", self.numerator(), self.denominator())
    }
}

impl Word for f64 {
    #[inline]
    fn write(&self, out: &mut Vec<u8>) -> Written {
        // Without its point, a whole number that fits 64 bits is an integer in both editions.
        if (1e-5..=i64::MAX as f64).contains(&self.abs()) || *self == 0.0 {
            number::positional(out, *self, true)
        } else {
            real(out, *self)
        }
    }
}

impl Word for Complex {
    fn write(&self, out: &mut Vec<u8>) -> Written {
        real(out, self.re)?;
        out.put(b"j")?;
        real(out, self.im)
    }
}

/// A number in its shortest digits, with nothing added to spell a type.
pub(crate) struct Bare(pub(crate) Complex);

impl Word for Bare {
    fn write(&self, out: &mut Vec<u8>) -> Written {
        if self.0.im == 0.0 { real(out, self.0.re) } else { self.0.write(out) }
    }
}

fn real(out: &mut Vec<u8>, real: f64) -> Written {
    match real {
        f64::INFINITY => out.put(b"_"),
        f64::NEG_INFINITY => out.put(b"__"),
        _ if real.is_nan() => out.put(b"_."),
        _ if real == 0.0 || (1e-5..1e16).contains(&real.abs()) => {
            number::positional(out, real, false)
        }
        _ => number::shortest(out, real),
    }
}
