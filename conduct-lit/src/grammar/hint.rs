//! What was expected, and the fixes for habits from other languages.

use alloc::format;

use lit_common::kit::parse::Input;

use super::keyword::is_keyword;
use super::{blanks, word};
use crate::Error;

/// The error for a text that is no literal from `start` on.
#[cold]
pub(super) fn no_value(input: &mut Input<'_>, start: usize) -> Error {
    input.seek(start);
    let is_negated = input.eat(b'-') && blanks(input).is_ok();
    let error = input.expected(if is_negated { "a number after `-`" } else { "a value" });
    let hint = match &input.text()[error.span()] {
        "." => "a number needs a digit before its point, as in `0.5`",
        "+" => "leave out the `+`",
        "-" => "a number takes one `-` at most",
        "#" => "a comment starts with `//` or `/*`",
        "`" => "a string takes `\"` or `'`",
        "]" if !is_negated && input.depth() > 0 => "an array takes no trailing comma",
        "null" | "Nil" | "NIL" | "None" | "undefined" => "the empty value is `nil`",
        "True" | "TRUE" | "False" | "FALSE" => "write `true` or `false` in lower case",
        "NaN" | "Infinity" | "inf" => "Conduct has no name for this number",
        "type" => "a `{` must follow `type` on its line",
        "const" | "let" => "this is a statement; a literal is only what follows its `=`",
        found if found.starts_with(char::is_alphabetic) && found.is_ascii() && !is_negated => {
            "a name is not a literal; put text in quotes"
        }
        _ => return error,
    };
    error.with_hint(hint)
}

/// The error for what stands after a value in place of `expected`.
#[cold]
pub(super) fn after_value(input: &Input<'_>, expected: &'static str) -> Error {
    let error = input.expected(expected);
    let before = &input.text()[..input.offset()];
    let follows_digit = before.ends_with(|c: char| c.is_ascii_digit());
    let hint = match input.bytes() {
        [b'e' | b'E', b'0'..=b'9' | b'+' | b'-', ..] if follows_digit => {
            "Conduct has no exponents: write out the digits"
        }
        [b'X' | b'O' | b'B', ..] if before.ends_with('0') => "write the prefix in lower case",
        [b'x' | b'o' | b'b', ..] if before.ends_with('0') => {
            "a digit of its radix must follow the prefix"
        }
        [b'0'..=b'9', ..] if follows_digit => "this digit is too large for the number's radix",
        [b'_', ..] if follows_digit => "write the digits with no separator",
        [b'.', b'.' | b'0'..=b'9', ..] => return error,
        [b'.', ..] if follows_digit => "a number needs a digit after its point, as in `5.0`",
        [b'#', ..] => "a comment starts with `//` or `/*`",
        [
            b'"' | b'\'' | b'[' | b'{' | b'-' | b';' | b'0'..=b'9' | b'a'..=b'z' | b'A'..=b'Z',
            ..,
        ] if input.depth() > 0 => "put a comma between items",
        _ => return error,
    };
    error.with_hint(hint)
}

/// The error for a text that is neither a name nor a string from `start` on.
#[cold]
pub(super) fn no_name(input: &mut Input<'_>, start: usize, expected: &'static str) -> Error {
    input.seek(start);
    let error = input.expected(expected);
    match word(input) {
        Ok(word) if is_keyword(word) => {
            error.with_hint(format!("`{word}` is a keyword: write `\"{word}\"`"))
        }
        _ if input.text()[start..].starts_with(|c: char| c.is_alphanumeric() || c == '$') => {
            error.with_hint("put it in quotes, since it is not a name")
        }
        _ => error,
    }
}

/// The error for what follows a key in place of its colon.
#[cold]
pub(super) fn no_colon(input: &Input<'_>) -> Error {
    let error = input.expected("`:`");
    match input.bytes() {
        [b'\n' | b'\r' | b'/', ..] => {
            error.with_hint("only spaces and tabs may stand between a key and its `:`")
        }
        [b'-' | b'.', ..] => error.with_hint("put the key in quotes, since it is not a name"),
        _ => error,
    }
}
