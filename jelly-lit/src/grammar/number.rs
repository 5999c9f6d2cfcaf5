use lit_common::kit::parse::{Failure, Parsed};
use winnow::Parser;
use winnow::combinator::{alt, opt, peek};

use super::symbol::{ascii_while, dropped, since, symbol};
use crate::code::Code;
use crate::syntax::{Form, Lexeme, Real};

/// `real? ı real?`, or a real.
pub(super) fn number<'a>(code: &mut Code<'a>) -> Parsed<Form<'a>> {
    let re = opt(real(Part::Real)).parse_next(code)?;
    if opt(symbol('ı')).parse_next(code)?.is_none() {
        return re.map(Form::Real).ok_or(Failure::NoMatch);
    }
    Ok(Form::Complex { re, im: opt(real(Part::Imaginary)).parse_next(code)? })
}

/// Which side of `ı` a real is on.
#[derive(Clone, Copy)]
enum Part {
    Real,
    Imaginary,
}

/// `decimal? ȷ decimal?`, or a decimal.
fn real<'a>(part: Part) -> impl Parser<Code<'a>, Real<'a>, Failure> {
    let (after_multiplier, after_exponent): (&[char], &[char]) = match part {
        Part::Real => (&['ȷ', 'ı'], &['ı']),
        Part::Imaginary => (&['ȷ'], &[]),
    };
    move |code: &mut Code<'a>| {
        let start = code.offset();
        let multiplier = opt(decimal(after_multiplier)).parse_next(code)?;
        if opt(symbol('ȷ')).parse_next(code)?.is_none() {
            return multiplier.map(Real::Decimal).ok_or(Failure::NoMatch);
        }
        let exponent = opt(decimal(after_exponent)).parse_next(code)?;
        Ok(Real::Scientific { multiplier, exponent, whole: since(code, start) })
    }
}

/// A decimal. `0` and the `-` of `-0` stand alone, unless reading on lets one of `markers` follow.
fn decimal<'a>(markers: &'static [char]) -> impl Parser<Code<'a>, Lexeme<'a>, Failure> {
    move |code: &mut Code<'a>| {
        dropped(code);
        let start = code.offset();
        let has_zero = opt(peek(alt(('0'.void(), ('-', symbol('0')).void())))).parse_next(code)?;
        longest_decimal(code)?;
        if has_zero.is_some() && !markers.iter().any(|&c| peek(symbol(c)).parse_next(code).is_ok())
        {
            code.input.seek(start + 1);
        }
        Ok(since(code, start))
    }
}

/// `-? digits? (. digits?)?`, but not nothing.
fn longest_decimal(code: &mut Code<'_>) -> Parsed<()> {
    let decimal = (opt('-'), digits, opt((symbol('.'), digits))).take();
    decimal.verify(|text: &str| !text.is_empty()).void().parse_next(code)
}

/// Any digits, or none.
#[allow(clippy::unnecessary_wraps, reason = "a rule returns `Parsed`")]
fn digits<'a>(code: &mut Code<'a>) -> Parsed<Lexeme<'a>> {
    Ok(ascii_while(code, u8::is_ascii_digit))
}
