//! Numbers, without a sign.

use alloc::format;

use lit_common::ErrorKind;
use lit_common::kit::number::digits;
use lit_common::kit::parse::{Failure, Input, Parsed};
use winnow::Parser;
use winnow::combinator::{alt, not, opt, peek, repeat, terminated};
use winnow::token::{one_of, take_while};

use crate::syntax::{Numeral, continues_name};

/// A real number in any form, and then `i` if it is imaginary.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn number<'a, S>(input: &mut Input<'a, S>) -> Parsed<Numeral<'a>> {
    let start = input.offset();
    let mut is_plain = match input.bytes() {
        [b'0', b'x' | b'o' | b'b', ..] => based(input).map(|()| false)?,
        _ => decimal(input)?,
    };
    if input.peek_byte() == Some(b'i') {
        is_plain &= opt(imaginary_unit).parse_next(input)?.is_none();
    }
    Ok(Numeral { text: &input.text()[input.since(start)], is_plain })
}

fn imaginary_unit<S>(input: &mut Input<'_, S>) -> Parsed<()> {
    terminated('i'.void(), not(one_of(continues_name))).parse_next(input)
}

/// `0x`, `0o` or `0b`, then groups of digits. One space may stand before each.
#[inline(never)]
fn based<S>(input: &mut Input<'_, S>) -> Parsed<()> {
    let (radix, name) =
        alt(("0x".value((16, "hexadecimal")), "0o".value((8, "octal")), "0b".value((2, "binary"))))
            .parse_next(input)?;
    let group = || take_while(1.., move |c: char| c.is_digit(radix));
    // The `c` of `0xff count` starts a word, and is no group.
    let word_end = peek(alt((imaginary_unit, not(one_of(continues_name)))));
    let spaced = repeat::<_, _, (), Failure, _>(0.., (' ', group(), word_end));
    let whole = (opt(group()), spaced).take().parse_next(input)?;
    if whole.is_empty() || input.peek_byte().is_some_and(|byte| byte.is_ascii_digit()) {
        let error = input.expected(format!("a digit of this {name} number"));
        take_while(0.., continues_name).parse_next(input)?;
        return error.of_kind(ErrorKind::Number).fail();
    }
    Ok(())
}

/// `whole (. digits?)? exponent?`. Tells whether that was only digits and a point.
#[cfg_attr(not(debug_assertions), inline(always))]
fn decimal<S>(input: &mut Input<'_, S>) -> Parsed<bool> {
    let whole_len = digit_run(input)?;
    let is_spaced = whole_len <= 3 && input.peek_byte() == Some(b' ') && spaced_groups(input)? > 0;
    if input.eat(b'.') {
        input.advance(digits::count(input.bytes()));
    }
    let has_exponent = matches!(input.peek_byte(), Some(b'e' | b'E'))
        && opt(exponent).parse_next(input)?.is_some();
    Ok(!has_exponent && !is_spaced)
}

/// Groups of a space and three digits. Gives their number.
#[inline(never)]
fn spaced_groups<S>(input: &mut Input<'_, S>) -> Parsed<usize> {
    repeat(0.., (' ', digit_run.verify(|&len| len == 3))).parse_next(input)
}

#[inline(never)]
fn exponent<S>(input: &mut Input<'_, S>) -> Parsed<()> {
    (one_of(['e', 'E']), opt(one_of(['+', '-'])), digit_run).void().parse_next(input)
}

/// One or more digits. Gives their number.
#[inline]
fn digit_run<S>(input: &mut Input<'_, S>) -> Parsed<usize> {
    let len = digits::count(input.bytes());
    input.advance(len);
    if len > 0 { Ok(len) } else { Err(Failure::NoMatch) }
}
