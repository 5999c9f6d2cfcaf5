use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use lit_common::jelly::base250;
use lit_common::kit::limits::Limits;

use super::string::quoted;
use super::{Spelling, spell};
use crate::eval::TWO_DIGIT_SHIFTS;
use crate::{Error, Int, Limit};

/// The shortest of decimal, `ȷ`, `⁽` and `’`, preferred in that order.
pub(super) fn shortest(int: &Int, limits: &Limits) -> Result<Spelling, Error> {
    let max_digits = limits.max(Limit::Digits);
    // No digit of any form holds more than eight bits.
    limits.check(Limit::Digits, (int.bits() / 8) as usize)?;
    let digits = int.abs().to_string();
    let in_decimal = (digits.len() <= max_digits)
        .then(|| spell(&decimal_or_scientific(int.is_negative(), &digits)).collect());
    let in_base_250 = quoted([base250::encode(int).filter(|piece| piece.len() <= max_digits)], "’");
    let spellings = [in_decimal, int.to_i64().and_then(two_digits), in_base_250];
    spellings
        .into_iter()
        .flatten()
        .min_by_key(Vec::len)
        .ok_or_else(|| limits.exceeded(Limit::Digits))
}

pub(super) fn decimal_or_scientific(is_negative: bool, digits: &str) -> String {
    let sign = if is_negative { "-" } else { "" };
    let mut best =
        if is_negative && digits == "1" { sign.into() } else { format!("{sign}{digits}") };
    let zeros = digits.len() - digits.trim_end_matches('0').len().max(1);
    // To leave a zero in the multiplier costs a character, which only the omitted 3 can win back.
    for exponent in [zeros, 3].into_iter().filter(|exponent| (1..=zeros).contains(exponent)) {
        let multiplier = &digits[..digits.len() - exponent];
        let scientific = scientific(sign, multiplier, &exponent.to_string());
        if scientific.chars().count() < best.chars().count() {
            best = scientific;
        }
    }
    best
}

/// `multiplier ȷ exponent`, with all left out that is a default.
pub(super) fn scientific(sign: &str, multiplier: &str, exponent: &str) -> String {
    let multiplier = if multiplier == "1" { "" } else { multiplier };
    let exponent = match exponent {
        "3" => "",
        "-1" => "-",
        _ => exponent,
    };
    format!("{sign}{multiplier}ȷ{exponent}")
}

/// `⁽xy`. It takes the six quotes as the digits 251 to 256, which lets it reach −99 to 1406 too,
/// but decimal or the ordinary digits write each of those in as few characters.
fn two_digits(value: i64) -> Option<Spelling> {
    let shift = match value {
        1001..=32_250 => TWO_DIGIT_SHIFTS[0],
        -31_349..=-100 => TWO_DIGIT_SHIFTS[1],
        _ => return None,
    };
    Some(spell("⁽").chain(base250::encode(&(value - shift).into())?).collect())
}
