//! The plain fields of `default ". text`.

use core::ops::Range;

use lit_common::kit::digits;

use super::{Plain, signed, window};

/// The value of a plain field.
pub(crate) enum Real {
    Integer(i64),
    Float(f64),
}

impl Plain<'_> {
    /// A plain number as `".` reads it, perhaps with `-` or `+` and with thousands separators.
    #[inline(always)]
    pub(crate) fn field(self, field: Range<usize>) -> Option<Real> {
        let sign = |byte| {
            let negative = (byte == b'-') | (byte == b'_');
            (negative | (byte == b'+'), negative)
        };
        let (has_sign, negative) = sign(*self.bytes.get(field.start)?);
        let unsigned = field.start + usize::from(has_sign)..field.end;
        if let Some(amount) = self.amount(unsigned.clone(), negative) {
            return Some(amount);
        }
        let decimal =
            self.decimal(unsigned.start, sign).filter(|decimal| decimal.end == field.end)?;
        // Digits, a point and only zeros are an exact integer. The last digit rules out most.
        let may_be_whole = decimal.places == 0 || self.bytes[field.end - 1] == b'0';
        if may_be_whole && decimal.exponent.is_none() {
            let unit = *digits::POWERS_OF_TEN.get(decimal.places)?;
            if decimal.digits % unit == 0 {
                let whole = i64::try_from(decimal.digits / unit).ok()?;
                return Some(Real::Integer(signed(whole, negative)));
            }
        }
        Some(Real::Float(decimal.to_f64(negative)))
    }

    /// The commonest field: a short whole part, perhaps in groups of three, and a few places.
    #[inline(always)]
    fn amount(self, span: Range<usize>, negative: bool) -> Option<Real> {
        let (bytes, len) = (self.bytes.get(..span.end)?, span.len());
        let (fraction, places, tail_len) = window::short_fraction(bytes, len)?;
        let whole = window::grouped(&bytes[..span.end - tail_len], len - tail_len)?;
        if fraction == 0 {
            return Some(Real::Integer(signed(whole as i64, negative)));
        }
        let unit = digits::POWERS_OF_TEN[places] as i64;
        let digits = (whole as i64).checked_mul(unit).filter(|&scaled| scaled < 1 << 52)?;
        // Both are exact as doubles, so one division rounds correctly.
        Some(Real::Float(signed(digits + fraction as i64, negative) as f64 / unit as f64))
    }
}
