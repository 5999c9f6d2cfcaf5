//! Powers of ten: exact, to the nearest double, and with a fraction in the exponent.

use lit_common::kit::number::float;
use lit_common::kit::parse::Input;

use crate::syntax::Lexeme;
use crate::{Error, Int, Limit};

pub(crate) fn nearest_power_of_ten(exponent: i32) -> f64 {
    float::nearest("1", "", exponent.into())
}

/// `multiplier × 10^exponent`, once the limits allow it. The exponent is not negative.
pub(super) fn scale_exactly(
    input: &mut Input<'_>,
    multiplier: &Int,
    exponent: &Int,
    lexeme: Lexeme<'_>,
) -> Result<Int, Error> {
    if multiplier.is_zero() {
        return Ok(Int::ZERO);
    }
    let exponent = exponent.to_i64().and_then(|exponent| u32::try_from(exponent).ok());
    let exponent = exponent.ok_or_else(|| input.limits().exceeded(Limit::Digits))?;
    let before_marker = lexeme.text.split('ȷ').next().unwrap_or_default();
    let written_digits = before_marker.bytes().filter(u8::is_ascii_digit).count();
    let digits = written_digits.max(1).saturating_add(exponent as usize);
    input.limits().check(Limit::Digits, digits)?;
    input.charge(working_bytes(exponent), lexeme.span())?;
    Ok(multiplier * &Int::from(10).pow(exponent))
}

/// About the bytes of all the intermediate products that compute a power and then print it.
///
/// They grow as the time does, so that the memory limit bounds the time for any list of powers.
fn working_bytes(exponent: u32) -> usize {
    // 19 bytes hold 44 digits. By default one power at the digits limit fits, and little more.
    (exponent as usize / 44).saturating_mul(exponent.isqrt().max(19) as usize)
}

/// Ten to a float's power.
///
/// Maths libraries differ in the last bit of this. It is rounded correctly here, which is what
/// each of them gives unless the exact power is nearly halfway between two doubles.
pub(crate) struct FloatPower {
    pub(crate) value: f64,
    /// Whether the power is so far from a tie that the interpreter is sure to agree.
    pub(crate) is_certain: bool,
}

impl FloatPower {
    pub(crate) fn of_ten(exponent: f64) -> Self {
        /// log₂ 10 × 2^126 and ln 2 × 2^128.
        const LOG2_10: u128 = 0xd49a_784b_cd1b_8afe_492b_f6ff_4daf_db4c;
        const LN_2: u128 = 0xb172_17f7_d1cf_79ab_c9e3_b398_03f2_f6af;
        /// In 2048ths of a double's last place. glibc's `pow` is seen to misround within 13 of a tie.
        const MARGIN: u64 = 15;

        // The power is 2^(whole + fraction). Past ±400 it is an infinity or zero all the same.
        let magnitude = (exponent.abs().min(400.0) * (1_u128 << 110) as f64) as u128;
        let log2 = high_product(magnitude, LOG2_10) as i128 * if exponent < 0.0 { -1 } else { 1 };
        let (whole, fraction) = ((log2 >> 108) as i64, (log2 << 20) as u128);

        // 2^fraction is e^x, whose series is summed with 127 bits after the point.
        let x = high_product(fraction, LN_2);
        let (mut sum, mut term) = (0, 1_u128 << 127);
        for n in 1..24 {
            sum += term;
            term = high_product(term, x) / n;
        }
        let bits = (sum >> 64) as u64;
        let rounded = |bits| float::nearest_binary(bits, true, whole - 63);
        let is_certain = rounded(bits - MARGIN) == rounded(bits.saturating_add(MARGIN));
        Self { value: rounded(bits), is_certain }
    }
}

/// `a × b / 2^128`, at most 2 too low.
fn high_product(a: u128, b: u128) -> u128 {
    let halves = |n: u128| (n >> 64, n & u128::from(u64::MAX));
    let ((a_high, a_low), (b_high, b_low)) = (halves(a), halves(b));
    a_high * b_high + ((a_high * b_low) >> 64) + ((a_low * b_high) >> 64)
}
