use lit_common::Limit;
use lit_common::kit::number::digits;
use lit_common::kit::parse::{Failure, Input, Parsed, Sink};
use winnow::Parser;
use winnow::combinator::alt;
use winnow::token::take_while;

use super::blanks;
use crate::syntax::Numeral;

/// `-`? and a number. Blanks may follow the sign.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn number<'a, S: Sink>(input: &mut Input<'a, S>) -> Parsed<Numeral<'a>> {
    let is_negative = input.eat(b'-');
    if is_negative {
        blanks(input)?;
    }
    unsigned(input).map(|numeral| Numeral { is_negative, ..numeral })
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn unsigned<'a, S>(input: &mut Input<'a, S>) -> Parsed<Numeral<'a>> {
    let start = input.offset();
    let (mantissa, places) = match input.bytes() {
        [b'0', b'x' | b'o' | b'b', ..] => (prefixed(input)?, 0),
        _ => decimal(input)?,
    };
    let digits = &input.text()[input.since(start)];
    let numeral = Numeral { is_negative: false, digits, mantissa, places };
    if numeral.digits.len() > input.limits().max(Limit::Digits) {
        let count = numeral.in_radix().1.bytes().filter(|&byte| byte != b'.').count();
        let checked = input.limits().check(Limit::Digits, count);
        checked.or_else(|error| error.at(input.since(start)).fail())?;
    }
    Ok(numeral)
}

/// `digits`, or `digits . digits`. Gives the mantissa and the places, since one pass finds them too.
#[cfg_attr(not(debug_assertions), inline(always))]
fn decimal<S>(input: &mut Input<'_, S>) -> Parsed<(Option<u64>, usize)> {
    let (whole, len) = digits::append(input.bytes(), 0);
    input.advance(len);
    let (mantissa, places) = match input.bytes() {
        _ if len == 0 => return Err(Failure::NoMatch),
        [b'.', fraction @ ..] => digits::append(fraction, whole),
        _ => (whole, 0),
    };
    input.advance(places + usize::from(places > 0));
    Ok(((len + places <= digits::MAX_EXACT).then_some(mantissa), places))
}

/// Hexadecimal, octal or binary. A prefix with no digit is the number 0, and then a name.
fn prefixed<S>(input: &mut Input<'_, S>) -> Parsed<Option<u64>> {
    let in_radix = |prefix: &'static str, radix: u32| {
        (prefix, take_while(1.., move |c: char| c.is_digit(radix))).value(None)
    };
    alt((in_radix("0x", 16), in_radix("0o", 8), in_radix("0b", 2), '0'.value(Some(0))))
        .parse_next(input)
}
