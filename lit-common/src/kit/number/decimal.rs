use super::float;

/// The fewest decimal digits that read back as a given finite double, without its sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Decimal {
    /// The digits, with no trailing zero unless the value is zero.
    pub digits: u64,
    /// The value is `digits × 10^exponent`.
    pub exponent: i32,
}

impl Decimal {
    /// The digits of `value`, or `None` for an infinity or NaN.
    pub fn of(value: f64) -> Option<Self> {
        if !value.is_finite() {
            return None;
        }
        let mut buffer = zmij::Buffer::new();
        let text = buffer.format_finite(value.abs());
        let (mantissa, power) = text.split_once('e').unwrap_or((text, "0"));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let mut decimal = Self {
            digits: float::mantissa(whole, fraction),
            exponent: power.parse::<i32>().ok()? - fraction.len() as i32,
        };
        if decimal.digits == 0 {
            decimal.exponent = 0;
        }
        while decimal.digits != 0 && decimal.digits.is_multiple_of(10) {
            decimal = Self { digits: decimal.digits / 10, exponent: decimal.exponent + 1 };
        }
        Some(decimal)
    }

    /// How many digits there are.
    pub fn digit_count(self) -> usize {
        self.digits.checked_ilog10().map_or(1, |log| log as usize + 1)
    }

    /// The exponent when the point follows the first digit.
    pub fn scientific_exponent(self) -> i32 {
        self.exponent + self.digit_count() as i32 - 1
    }
}
