//! Numbers, without a sign.

use alloc::borrow::Cow;
use alloc::format;

use lit_common::kit::limits::Limits;
use lit_common::kit::number::{digits, float};
use lit_common::kit::parse::{Failure, Input, Parsed};
use winnow::Parser;
use winnow::combinator::{alt, not, opt, peek, preceded, repeat, terminated};
use winnow::token::{one_of, take_while};

use super::name::continues_name;
use crate::value::decimal_digits;
use crate::{Complex, Error, ErrorKind, Int, Limit, Value};

/// A real number as it is written. Spaces may stand among the `whole` digits.
struct Written<'a> {
    radix: u8,
    whole: &'a str,
    fraction: Option<&'a str>,
    exponent: Option<i64>,
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn number(input: &mut Input<'_>) -> Parsed<Value> {
    short_decimal(input).map_or_else(|| any_number(input), Ok)
}

/// `digits` or `digits.digits` that fit a word, as nearly all do. They are read eight at a time.
#[inline(always)]
fn short_decimal(input: &mut Input<'_>) -> Option<Value> {
    let bytes = input.bytes();
    let (whole, whole_len) = digits::append(bytes, 0);
    let (mantissa, places, len) = match &bytes[whole_len..] {
        [b'.', fraction @ ..] => {
            let (mantissa, places) = digits::append(fraction, whole);
            (mantissa, places, whole_len + 1 + places)
        }
        _ => (whole, 0, whole_len),
    };
    let most = (digits::MAX_EXACT - 1).min(input.limits().max(Limit::Digits));
    let may_go_on =
        matches!(bytes[len..], [b'A'..=b'Z' | b'a'..=b'z', ..] | [b' ', b'0'..=b'9', ..]);
    if whole_len == 0 || whole_len + places > most || may_go_on {
        return None;
    }
    let value = if len == whole_len {
        Value::Int((whole as i64).into())
    } else {
        Value::Float(float::nearest_quick(mantissa, -(places as i32))?)
    };
    input.advance(len);
    Some(value)
}

/// A real number in any form, and then `i` if it is imaginary.
#[inline(never)]
fn any_number(input: &mut Input<'_>) -> Parsed<Value> {
    let ((written, imaginary), span) =
        (alt((based, decimal)), opt(imaginary_unit)).with_span().parse_next(input)?;
    written.value(imaginary.is_some(), input.limits()).or_else(|error| error.at(span).fail())
}

fn imaginary_unit(input: &mut Input<'_>) -> Parsed<()> {
    terminated('i'.void(), not(one_of(continues_name))).parse_next(input)
}

/// `0x`, `0o` or `0b`, then groups of digits. One space may stand before each.
fn based<'a>(input: &mut Input<'a>) -> Parsed<Written<'a>> {
    let (radix, name) =
        alt(("0x".value((16, "hexadecimal")), "0o".value((8, "octal")), "0b".value((2, "binary"))))
            .parse_next(input)?;
    let group = || take_while(1.., move |c: char| c.is_digit(radix.into()));
    // The `c` of `0xff count` starts a word, and is no group.
    let word_end = peek(alt((imaginary_unit, not(one_of(continues_name)))));
    let spaced = repeat::<_, _, (), Failure, _>(0.., (' ', group(), word_end));
    let whole = (opt(group()), spaced).take().parse_next(input)?;
    if whole.is_empty() || input.peek_byte().is_some_and(|byte| byte.is_ascii_digit()) {
        let error = input.expected(format!("a digit of this {name} number"));
        take_while(0.., continues_name).parse_next(input)?;
        return error.of_kind(ErrorKind::Number).fail();
    }
    Ok(Written { radix, whole, fraction: None, exponent: None })
}

/// `whole (. digits?)? exponent?`
fn decimal<'a>(input: &mut Input<'a>) -> Parsed<Written<'a>> {
    let fraction = preceded('.', take_while(0.., '0'..='9'));
    (whole_part, opt(fraction), opt(exponent))
        .map(|(whole, fraction, exponent)| Written { radix: 10, whole, fraction, exponent })
        .parse_next(input)
}

/// Digits, or one to three digits and then groups of a space and three more.
fn whole_part<'a>(input: &mut Input<'a>) -> Parsed<&'a str> {
    let start = input.offset();
    if digit_run(input)?.len() <= 3 {
        let group = (' ', digit_run.verify(|digits: &str| digits.len() == 3));
        repeat::<_, _, (), Failure, _>(0.., group).parse_next(input)?;
    }
    Ok(&input.text()[input.since(start)])
}

fn exponent(input: &mut Input<'_>) -> Parsed<i64> {
    preceded(one_of(['e', 'E']), (opt(one_of(['+', '-'])), digit_run.map(float::exponent)))
        .map(|(sign, size)| if sign == Some('-') { -size } else { size })
        .parse_next(input)
}

fn digit_run<'a>(input: &mut Input<'a>) -> Parsed<&'a str> {
    take_while(1.., '0'..='9').parse_next(input)
}

impl Written<'_> {
    fn value(&self, is_imaginary: bool, limits: &Limits) -> Result<Value, Error> {
        let whole = if self.whole.contains(' ') {
            Cow::Owned(self.whole.replace(' ', ""))
        } else {
            Cow::Borrowed(self.whole)
        };
        let fraction = self.fraction.unwrap_or_default();
        limits.check(Limit::Digits, whole.len() + fraction.len())?;
        if self.fraction.is_none() && self.exponent.is_none() && !is_imaginary {
            let int = Int::from_ascii(&whole, self.radix).unwrap_or_default();
            limits.check(Limit::Digits, decimal_digits(int.bits()))?;
            return Ok(Value::Int(int));
        }
        let size = match self.radix {
            10 => float::nearest(&whole, fraction, self.exponent.unwrap_or(0)),
            radix => float::nearest_in_radix(&whole, radix.into()),
        };
        if size.is_infinite() {
            return Err(Error::new(ErrorKind::OutOfRange, "this number is too large for a double")
                .with_hint("only an integer, with no point, exponent or `i`, can be larger"));
        }
        Ok(if is_imaginary { Complex::new(0.0, size).into() } else { size.into() })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn short_decimal_agrees_with_the_general_rule() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut compared = 0;
        for _ in 0..50_000 {
            let pick = |_| char::from(*random.choice(b"00112233445566778899.. eix,").unwrap());
            let text: alloc::string::String = (0..24).map(pick).collect();
            let mut quick = Input::new(&text, &Limits::DEFAULT);
            let mut general = quick.clone();
            if let Some(value) = short_decimal(&mut quick) {
                let expected = any_number(&mut general).unwrap();
                assert_eq!(format!("{value:?}"), format!("{expected:?}"), "{text}");
                assert_eq!(quick.offset(), general.offset(), "{text}");
                compared += 1;
            }
        }
        assert!(compared > 5000);
    }
}
