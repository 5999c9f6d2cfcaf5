use lit_common::kit::number::float;
use lit_common::kit::parse::{Failure, Input, Parsed};
use winnow::Parser;
use winnow::combinator::{opt, preceded};
use winnow::token::take_while;

use crate::{Error, ErrorKind, Limit, Value};

/// The sign is known before the digits are read, since `-9223372036854775808` fits only with it.
#[derive(Clone, Copy)]
pub(super) enum Sign {
    Positive,
    Negative,
}

/// `digits`, or `digits . digits`.
pub(super) fn number<'a>(sign: Sign) -> impl Parser<Input<'a>, Value, Failure> {
    move |input: &mut Input<'a>| {
        let ((whole, fraction), span) =
            (digits, opt(preceded('.', digits))).with_span().parse_next(input)?;
        let count = whole.len() + fraction.map_or(0, str::len);
        let value = input.limits().check(Limit::Digits, count).and_then(|()| match fraction {
            Some(fraction) => Ok(float(sign, whole, fraction)),
            None => integer(sign, whole),
        });
        value.or_else(|error| error.at(span).fail())
    }
}

fn digits<'a>(input: &mut Input<'a>) -> Parsed<&'a str> {
    take_while(1.., '0'..='9').parse_next(input)
}

fn float(sign: Sign, whole: &str, fraction: &str) -> Value {
    let magnitude = float::nearest(whole, fraction, 0);
    Value::Float(match sign {
        Sign::Positive => magnitude,
        Sign::Negative => -magnitude,
    })
}

fn integer(sign: Sign, digits: &str) -> Result<Value, Error> {
    let signed = digits.parse().ok().and_then(|magnitude: u64| match sign {
        Sign::Positive => 0_i64.checked_add_unsigned(magnitude),
        Sign::Negative => 0_i64.checked_sub_unsigned(magnitude),
    });
    signed.map(Value::Int).ok_or_else(|| {
        Error::new(ErrorKind::OutOfRange, "this integer does not fit the 64 bits of an `Int`")
            .with_hint("add `.0` to make it a float")
    })
}
