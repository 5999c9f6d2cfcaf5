use lit_common::Limit;
use lit_common::kit::number::digits;
use lit_common::kit::parse::{Failure, Input, Parsed, Sink};
use winnow::Parser;
use winnow::combinator::{alt, opt};
use winnow::token::take_while;

use super::blanks;
use crate::syntax::Numeral;

/// `-`? and a number. Blanks may follow the sign.
#[inline]
pub(super) fn number<'a, S: Sink>(input: &mut Input<'a, S>) -> Parsed<Numeral<'a>> {
    let is_negative = input.eat(b'-');
    if is_negative {
        blanks(input)?;
    }
    unsigned(input).map(|numeral| Numeral { is_negative, ..numeral })
}

#[inline]
pub(super) fn unsigned<'a, S>(input: &mut Input<'a, S>) -> Parsed<Numeral<'a>> {
    let start = input.offset();
    match input.bytes() {
        [b'0', b'x' | b'o' | b'b', ..] => prefixed(input)?,
        _ => decimal(input)?,
    }
    let numeral = Numeral { is_negative: false, digits: &input.text()[input.since(start)] };
    if numeral.digits.len() > input.limits().max(Limit::Digits) {
        let count = numeral.in_radix().1.bytes().filter(|&byte| byte != b'.').count();
        let checked = input.limits().check(Limit::Digits, count);
        checked.or_else(|error| error.at(input.since(start)).fail())?;
    }
    Ok(numeral)
}

/// `digits`, or `digits . digits`.
#[inline]
fn decimal<S>(input: &mut Input<'_, S>) -> Parsed<()> {
    (digit_run, opt(('.', digit_run))).void().parse_next(input)
}

#[inline]
fn digit_run<S>(input: &mut Input<'_, S>) -> Parsed<()> {
    let len = digits::count(input.bytes());
    input.advance(len);
    if len > 0 { Ok(()) } else { Err(Failure::NoMatch) }
}

/// Hexadecimal, octal or binary. A prefix with no digit is the number 0, and then a name.
fn prefixed<S>(input: &mut Input<'_, S>) -> Parsed<()> {
    let in_radix = |prefix: &'static str, radix: u32| {
        (prefix, take_while(1.., move |c: char| c.is_digit(radix))).void()
    };
    alt((in_radix("0x", 16), in_radix("0o", 8), in_radix("0b", 2), '0'.void())).parse_next(input)
}
