//! The shortest way to write a double.
//!
//! `aȷb` is a rounded product, so the digits that give a double depend on the exponent: `3ȷ-` is
//! 0.30000000000000004. Each exponent near the double's own is tried with the multipliers that
//! could work, and a candidate counts only once it has been read back.

use alloc::format;
use alloc::string::{String, ToString};

use lit_common::kit::number::Decimal;
use lit_common::kit::number::digits::POWERS_OF_TEN;

use super::integer::{decimal_or_scientific, scientific};
use crate::eval::{FloatPower, nearest_power_of_ten};
use crate::{Complex, Error, ErrorKind, Value, read};

/// Exponents with a fraction are tried in steps of one over this.
const STEPS: i32 = 1000;
/// 10^(1 / [`STEPS`]).
const STEP_FACTOR: f64 = 1.002_305_238_077_899_6;

/// What a spelling may evaluate to.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Accept {
    Float,
    /// A part of a complex number becomes a float whatever it is.
    IntegerToo,
}

pub(crate) fn shortest_float(float: f64) -> String {
    shortest(float, Accept::Float)
}

pub(super) fn shortest_complex(Complex { re, im }: Complex) -> Result<String, Error> {
    if !im.is_finite() {
        let message = "Jelly has no literal for an imaginary part that is not finite";
        return Err(Error::new(ErrorKind::Unrepresentable, message));
    }
    let part = |part: f64, default: f64| {
        if part == default { String::new() } else { shortest(part + 0.0, Accept::IntegerToo) }
    };
    Ok(format!("{}ı{}", part(re, 0.0), part(im, 1.0)))
}

fn shortest(float: f64, accept: Accept) -> String {
    let sign = if float.is_sign_negative() { "-" } else { "" };
    let Some(digits) = Decimal::of(float) else {
        // A product may overflow. NaN is zero times ten to a power whose own digits overflow.
        return if float.is_nan() { format!("0ȷ2{:0308}.", 0) } else { format!("{sign}2.ȷ308") };
    };
    let mut search = Search { magnitude: float.abs(), sign, accept, best: None };
    search.offer_decimals(float.abs(), |decimal| format!("{sign}{decimal}"));
    if accept == Accept::IntegerToo && digits.exponent >= 0 {
        search.offer(decimal_or_scientific(float < 0.0, &float.abs().to_string()));
    }
    if float != 0.0 {
        search.offer_exponents(digits);
    }
    search.best.unwrap_or_default()
}

struct Search {
    magnitude: f64,
    sign: &'static str,
    accept: Accept,
    /// Set by the first offer that reads back, as the plain decimal with all its digits does.
    best: Option<String>,
}

impl Search {
    fn can_improve(&self, len: usize) -> bool {
        self.best.as_ref().is_none_or(|best| len < best.chars().count())
    }

    fn offer(&mut self, spelling: String) {
        if !self.can_improve(spelling.chars().count()) {
            return;
        }
        let value = read::number(&spelling);
        let value =
            value.filter(|v| self.accept == Accept::IntegerToo || matches!(v, Value::Float(_)));
        if value.and_then(|value| value.as_f64()).map(f64::abs) == Some(self.magnitude) {
            self.best = Some(spelling);
        }
    }

    /// Offers what `wrap` makes of each way to write `magnitude` with no exponent.
    fn offer_decimals(&mut self, magnitude: f64, wrap: impl Fn(&str) -> String) {
        let digits = magnitude.to_string();
        if digits.contains('.') {
            return self.offer(wrap(&abbreviate(&digits)));
        }
        self.offer(wrap(&digits));
        // A bare point adds a half, which a large double rounds away.
        if magnitude > 1e15 {
            self.offer(wrap(&format!("{digits}.")));
        }
        self.offer(wrap(&abbreviate(&format!("{digits}.0"))));
    }

    fn offer_exponents(&mut self, digits: Decimal) {
        // Beyond these, the multiplier gains more zeros than a shorter exponent can make up for.
        let own = digits.scientific_exponent();
        let wholes = own - 17..=own + 4;
        for whole in wholes.clone().rev() {
            self.offer_multipliers(&whole.to_string(), || Some(nearest_power_of_ten(whole)));
        }
        for fraction in promising_fractions(digits, self.magnitude.is_subnormal()) {
            for whole in wholes.clone().rev() {
                let exponent = f64::from(whole * STEPS + fraction) / f64::from(STEPS);
                self.offer_multipliers(&abbreviate(&format!("{exponent:?}")), || {
                    let power = FloatPower::of_ten(exponent);
                    power.is_certain.then_some(power.value)
                });
            }
        }
    }

    /// Offers each multiplier that gives the double with `exponent`, which stands for `power`.
    fn offer_multipliers(&mut self, exponent: &str, power: impl FnOnce() -> Option<f64>) {
        let (sign, magnitude) = (self.sign, self.magnitude);
        let wrap = |multiplier: &str| scientific(sign, multiplier, exponent);
        let Some(power) = self.can_improve(wrap("").chars().count()).then(power).flatten() else {
            return;
        };
        let quotient = magnitude / power;
        // A subnormal has so few bits that a whole range of multipliers gives it.
        let places = if magnitude.is_subnormal() { 0..16 } else { 0..0 };
        let rounded = places.filter_map(|places| format!("{quotient:.places$e}").parse().ok());
        for multiplier in rounded.chain([quotient, quotient.next_down(), quotient.next_up()]) {
            if multiplier * power == magnitude {
                self.offer_decimals(multiplier, wrap);
            }
        }
    }
}

/// Zero, and each fraction of an exponent, in steps, that leaves a multiplier of up to seven digits.
///
/// A subnormal has too few digits to tell by, so every tenth is tried for it.
fn promising_fractions(digits: Decimal, is_subnormal: bool) -> impl Iterator<Item = i32> {
    const TOLERANCE: f64 = 3e-5;
    let leading = digits.digits as f64 / POWERS_OF_TEN[digits.digit_count() - 1] as f64;
    let mut multiplier = leading * 1e7;
    (0..STEPS).filter(move |&fraction| {
        let is_short = (multiplier - (multiplier + 0.5) as i64 as f64).abs() < TOLERANCE;
        multiplier /= STEP_FACTOR;
        fraction == 0 || is_short || (is_subnormal && fraction % (STEPS / 10) == 0)
    })
}

/// A decimal with a point, less a `0` before it or a `5` after it.
fn abbreviate(decimal: &str) -> String {
    let (whole, fraction) = decimal.split_once('.').unwrap_or((decimal, ""));
    let whole = if matches!(whole, "0" | "-0") { whole.trim_end_matches('0') } else { whole };
    format!("{whole}.{}", if fraction == "5" { "" } else { fraction })
}
