//! The digits of a double, as Go writes them.

use alloc::format;
use alloc::string::String;

/// What writing one number costs.
pub(super) const STEPS: usize = 12;

/// A double has no digit but zero this far after its point, or after its first digit.
pub(super) const EXACT_PLACES: usize = 1100;

/// The exponent from which the shortest digits are written with one.
const MILLION: usize = 6;

/// A number with no format. A long one gives way to a much shorter neighbour, so `0.1+0.2` is `0.3`.
pub(super) fn plain(float: f64) -> String {
    const LONG: usize = 15;
    const SHORT: usize = 10;
    let shortest = |float: f64| {
        let sign = if float.is_sign_negative() { "-" } else { "" };
        format!("{sign}{}", general(float.abs(), None, false).to_ascii_uppercase())
    };
    if let Some(name) = name(float) {
        return name.into();
    }
    let own = shortest(float);
    // Only digits with a run of zeros or nines are next to short ones.
    if own.len() < LONG || !(own.contains("000") || own.contains("999")) {
        return own;
    }
    // A neighbour across a power of two is not tried, so 0.9999999999999999 is not 1.
    let exponent = |float: f64| float.to_bits() >> (f64::MANTISSA_DIGITS - 1);
    let neighbours = [float.next_up(), float.next_down()].into_iter();
    let neighbours = neighbours.filter(|&next| exponent(next) == exponent(float));
    neighbours.map(shortest).find(|text| text.len() < SHORT).unwrap_or(own)
}

/// What is written for a double that has no digits.
pub(super) fn name(float: f64) -> Option<&'static str> {
    match float {
        f64::INFINITY => Some("+Inf"),
        f64::NEG_INFINITY => Some("-Inf"),
        _ => float.is_nan().then_some("NaN"),
    }
}

/// `%g` of a finite `size` that is not negative: the shortest digits, or `precision` of them.
pub(super) fn general(size: f64, precision: Option<usize>, keep_zeros: bool) -> String {
    let precision = precision.map(|digits| digits.max(1));
    let scientific = match precision {
        Some(digits) => format!("{size:.*e}", (digits - 1).min(EXACT_PLACES)),
        None => format!("{size:e}"),
    };
    let (mantissa, exponent) = scientific.split_once('e').unwrap_or_default();
    let exponent: i32 = exponent.parse().unwrap_or_default();
    let mut digits = mantissa.replace('.', "");
    let wanted = precision.unwrap_or(MILLION);
    digits.truncate(digits.trim_end_matches('0').len().max(1));
    if keep_zeros {
        digits.push_str(&"0".repeat(wanted.saturating_sub(digits.len())));
    }
    let with_point = |whole: &str, fraction: &str| {
        let point = if fraction.is_empty() && !keep_zeros { "" } else { "." };
        format!("{whole}{point}{fraction}")
    };
    match usize::try_from(exponent) {
        Ok(places) if places < wanted => {
            digits.push_str(&"0".repeat((places + 1).saturating_sub(digits.len())));
            with_point(&digits[..=places], &digits[places + 1..])
        }
        Err(_) if exponent >= -4 => format!("0.{}{digits}", "0".repeat((-1 - exponent) as usize)),
        _ => format!("{}e{exponent:+03}", with_point(&digits[..1], &digits[1..])),
    }
}
