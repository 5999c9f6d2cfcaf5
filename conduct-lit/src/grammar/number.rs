use lit_common::kit::number::float;
use lit_common::kit::parse::{Failure, Input, Parsed};
use winnow::Parser;
use winnow::combinator::{alt, preceded};
use winnow::token::take_while;

use super::blanks;
use crate::Limit;

/// `-`? and a number. Blanks may follow the sign.
#[inline(always)]
pub(crate) fn number(input: &mut Input<'_>) -> Parsed<f64> {
    if input.eat(b'-') {
        blanks(input)?;
        return unsigned(input).map(|magnitude| -magnitude);
    }
    unsigned(input)
}

#[inline(always)]
pub(crate) fn unsigned(input: &mut Input<'_>) -> Parsed<f64> {
    let start = input.offset();
    let value = match input.bytes() {
        [b'0', b'x' | b'o' | b'b', ..] => prefixed(input)?,
        [b'0'..=b'9', ..] => decimal(input),
        _ => return Err(Failure::NoMatch),
    };
    if input.offset() - start > input.limits().max(Limit::Digits) {
        count_digits(input, start)?;
    }
    Ok(value)
}

/// `digits`, or `digits . digits`. It reads eight digits at a time, since data is mostly numbers.
#[inline(always)]
fn decimal(input: &mut Input<'_>) -> f64 {
    let (value, len) = float::plain_decimal(input.rest());
    input.advance(len);
    value
}

/// Hexadecimal, octal or binary. A prefix with no digit is the number 0, and then a name.
fn prefixed(input: &mut Input<'_>) -> Parsed<f64> {
    let in_radix = |prefix: &'static str, radix: u32| {
        let digits = take_while(1.., move |c: char| c.is_digit(radix));
        preceded(prefix, digits).map(move |digits| float::nearest_in_radix(digits, radix))
    };
    alt((in_radix("0x", 16), in_radix("0o", 8), in_radix("0b", 2), '0'.value(0.0)))
        .parse_next(input)
}

#[cold]
fn count_digits(input: &Input<'_>, start: usize) -> Parsed<()> {
    let written = &input.text()[input.since(start)];
    let digits = ["0x", "0o", "0b"].iter().find_map(|prefix| written.strip_prefix(prefix));
    let count = digits.unwrap_or(written).bytes().filter(|&byte| byte != b'.').count();
    input.limits().check(Limit::Digits, count).or_else(|error| error.at(input.since(start)).fail())
}
