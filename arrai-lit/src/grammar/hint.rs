//! The fixes for habits from other languages.

use lit_common::kit::number::digits;
use lit_common::kit::parse::Input;
use lit_common::kit::parse::string::runaway;
use lit_common::{Error, ErrorKind};

use super::name::attribute_name;
use super::{blanks, unsupported};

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
    if let Some(error) = runaway(input) {
        return error;
    }
    let before = &input.text()[..input.offset()];
    let touching = before.trim_end_matches(|c: char| c.is_ascii_alphanumeric() || c == '.');
    let takes_comma = expected.starts_with("`,`");
    let hint = match (touching.as_bytes(), &before.as_bytes()[touching.len()..], input.bytes()) {
        ([.., b'%'], [_], [next, ..]) if next.is_ascii_alphanumeric() => {
            Some("`%` takes one character: put more in quotes")
        }
        (_, number @ [b'0'..=b'9', ..], rest) => after_number(number, rest),
        ([.., b'0'..=b'9', b' '], [], [b'0'..=b'9', ..]) if takes_comma => {
            Some("put a comma between items; a number's digits are spaced only in threes")
        }
        ([.., b'0'..=b'9', b' '], [], [b'0'..=b'9', ..]) => Some(GROUPS),
        ([.., gap], [], [next, ..]) if takes_comma && gap.is_ascii_whitespace() => {
            (next.is_ascii_alphanumeric() || b"\"'[{".contains(next))
                .then_some("put a comma between items")
        }
        _ => None,
    };
    hint.into_iter().fold(input.expected(expected), Error::with_hint)
}

const GROUPS: &str = "digits are grouped in threes with one space, as in `12 345 678`";

/// The fix for the `rest` that touches a `number`.
fn after_number(number: &[u8], rest: &[u8]) -> Option<&'static str> {
    let is_decimal = number.iter().all(|&byte| byte.is_ascii_digit() || byte == b'.');
    let is_one_letter = !rest.get(1).is_some_and(u8::is_ascii_alphabetic);
    Some(match (number, rest) {
        (_, [b'_', b'0'..=b'9', ..]) => GROUPS,
        (b"0", [b'X', digit, ..]) if digit.is_ascii_hexdigit() => {
            "write `0x`, `0o` or `0b` in lower case"
        }
        (b"0", [b'O', b'0'..=b'7', ..] | [b'B', b'0' | b'1', ..]) => {
            "write `0x`, `0o` or `0b` in lower case"
        }
        (_, [b'e' | b'E', ..]) if is_decimal && is_one_letter => {
            "an exponent needs digits, as in `1e5`"
        }
        (_, [b'j' | b'J' | b'I', ..]) if is_one_letter => "an imaginary number ends in `i`",
        _ => return None,
    })
}

/// The error for what stands here, where a colon should follow a key.
#[cold]
pub(super) fn no_colon(input: &Input<'_>) -> Error {
    runaway(input).unwrap_or_else(|| input.expected("`:`"))
}

/// The error for an attribute at `start` that does not begin `name:`.
#[cold]
pub(super) fn no_attribute_key(mut input: Input<'_>, start: usize) -> Error {
    if let Err(failure) = unsupported::refuse_recursive_attribute(input.fork(), start) {
        return failure.or_else(|| input.expected("`:`"));
    }
    input.seek(start);
    let has_name = attribute_name(&mut input).inspect_err(|_| input.seek(start)).is_ok();
    blanks(&mut input);
    let expected = if has_name { "`:`" } else { "an attribute's name" };
    runaway(&input)
        .or_else(|| unsupported::after_name(&input))
        .unwrap_or_else(|| input.expected(expected))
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
pub(super) fn bare_fraction<S>(input: &mut Input<'_, S>) -> Error {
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

/// The error for what stands here, where a pattern should start.
#[cold]
pub(super) fn no_pattern<S>(input: &Input<'_, S>) -> Error {
    let error = input.expected("a name or a pattern");
    match input.peek_byte() {
        Some(b'-' | b'+' | b'!' | b'/') => {
            error.with_hint("to match the value of an expression, put it in parentheses")
        }
        _ => error,
    }
}

/// The error for the `...` here.
#[cold]
pub(super) fn stray_rest<S>(input: &Input<'_, S>) -> Error {
    Error::new(ErrorKind::Syntax, "`...` stands only in a pattern")
        .with_hint("`++` joins arrays, `+>` merges tuples or dictionaries, and `|` unites sets")
        .at(input.offset()..input.offset() + 3)
}

/// The error for the `:` here, after a part of a pattern that has no `?`.
#[cold]
pub(super) fn default_of_required_part<S>(input: &Input<'_, S>) -> Error {
    input
        .expected("the end of this part of the pattern")
        .with_hint("a part with a default has a `?`, as in `(port?: p:80)`")
}

/// The error for what stands here, after the value of a `cond`.
#[cold]
pub(super) fn no_arms<S>(input: &Input<'_, S>) -> Error {
    input
        .expected("`{` and the patterns to match")
        .with_hint("write `cond {test: a, _: b}` or `cond value {pattern: a, _: b}`")
}

/// The error for the sign or the `.name` here, after a `?:`.
#[cold]
pub(super) fn compound_fallback<S>(input: &Input<'_, S>) -> Error {
    input
        .expected("a literal, a name or `(` as the fallback")
        .with_hint("put the fallback in parentheses, as in `a.b?:(-1)`")
}
