//! The fixes for habits from other languages.

use core::ops::Range;

use lit_common::kit::number::digits;
use lit_common::kit::parse::Input;

use super::unsupported;
use crate::{Error, ErrorKind};

/// The error for what stands here, where a value should start.
#[cold]
pub(super) fn no_value(input: &Input<'_>) -> Error {
    if let Some(error) = unsupported::operand(input) {
        return error;
    }
    let error = input.expected("a value");
    match input.bytes() {
        [b'/', b'*', ..] => error.with_hint("a comment starts with `#`"),
        [b'=', ..] if input.text()[..input.offset()].ends_with('=') => {
            error.with_hint("equality is a single `=`")
        }
        _ => error,
    }
}

/// The error for what stands here, where `expected` should follow a value.
#[cold]
pub(super) fn after_value(input: &Input<'_>, expected: &'static str) -> Error {
    let error = input.expected(expected);
    let hint = match (&input.text().as_bytes()[..input.offset()], input.bytes()) {
        ([.., b'0'..=b'9'], [b'_', b'0'..=b'9', ..])
        | ([.., b'0'..=b'9', b' '], [b'0'..=b'9', ..]) => {
            "digits are grouped in threes with one space, as in `12 345 678`"
        }
        ([.., b'0'], [b'X' | b'O' | b'B', ..]) => "write `0x`, `0o` or `0b` in lower case",
        ([.., b'0'..=b'9' | b'.'], [b'e' | b'E', next, ..]) if next.is_ascii_alphabetic() => {
            return error;
        }
        ([.., b'0'..=b'9' | b'.'], [b'e' | b'E', ..]) => "an exponent needs digits, as in `1e5`",
        ([.., b'0'..=b'9'], [b'j' | b'J' | b'I', ..]) => "an imaginary number ends in `i`",
        ([.., b'%', _], [next, ..]) if next.is_ascii_alphanumeric() => {
            "`%` takes one character: put more in quotes"
        }
        _ => return error,
    };
    error.with_hint(hint)
}

/// The error for what stands here, where a parenthesis should close.
#[cold]
pub(super) fn unclosed_group(input: &Input<'_>) -> Error {
    let error = after_value(input, "`)`");
    match input.peek_byte() {
        Some(b',') => {
            error.with_hint("a tuple has names, as in `(a: 1, b: 2)`; an array is `[1, 2]`")
        }
        Some(b':') => {
            error.with_hint("put an attribute's name in quotes if it is not a plain name")
        }
        _ => error,
    }
}

/// The error for the `.5` here.
#[cold]
pub(crate) fn bare_fraction(input: &mut Input<'_>) -> Error {
    let start = input.offset();
    input.advance(1 + digits::count(&input.bytes()[1..]));
    Error::new(ErrorKind::Number, "a number needs a digit before its point")
        .with_hint("write a zero first, as in `0.5`")
        .at(input.since(start))
}

/// The error for the comma here, before an array's first item.
#[cold]
pub(super) fn leading_hole(input: &Input<'_>) -> Error {
    input.expected("a value").with_hint("an array starts late by an offset, as in `2\\[1, 2]`")
}

#[cold]
pub(super) fn nameless_attribute(span: Range<usize>) -> Error {
    Error::new(ErrorKind::Syntax, "this attribute has no name, and its value does not end in one")
        .with_hint("write a name before the `:`")
        .at(span)
}
