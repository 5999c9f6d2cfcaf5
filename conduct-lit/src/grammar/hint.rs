//! What was expected, and the fixes for habits from other languages.

use alloc::format;

use lit_common::Error;
use lit_common::kit::parse::Input;
use lit_common::kit::parse::string::runaway;

use super::blanks;
use super::name::{is_keyword, word};

const COMMENT: &str = "a comment starts with `//` or `/*`";
const PROGRAM: &str = "this looks like a program: `scan` finds the literals in one";

/// The error for a text that is no literal from `start` on.
#[cold]
pub(super) fn no_value(mut input: Input<'_>, start: usize) -> Error {
    input.seek(start);
    let is_negated = input.eat(b'-') && blanks(&mut input).is_ok();
    let error = input.expected(if is_negated { "a number after `-`" } else { "a value" });
    let is_before_digit = input.bytes().get(1).is_some_and(u8::is_ascii_digit);
    let is_before_more = is_followed(input.fork(), error.span().end);
    let hint = match &input.text()[error.span()] {
        "." if is_before_digit => "a number needs a digit before its point, as in `0.5`",
        "+" if is_before_digit && !is_negated => "leave out the `+`",
        "-" => "a number takes one `-` at most",
        "NaN" | "Infinity" | "inf" => "Conduct has no name for this number",
        _ if is_negated => return error,
        "#" => COMMENT,
        "`" => "a string takes `\"` or `'`",
        "]" if input.text()[..start].trim_ascii_end().ends_with(',') => {
            "an array takes no trailing comma"
        }
        "null" | "Nil" | "NIL" | "None" | "undefined" => "the empty value is `nil`",
        "True" | "TRUE" | "False" | "FALSE" => "write `true` or `false` in lower case",
        "type" => "a `{` must follow `type` on its line",
        found if found.starts_with(|c: char| c.is_ascii_alphabetic()) => match input.depth() {
            0 if is_keyword(found) || is_before_more => PROGRAM,
            _ => "a name is not a literal; put text in quotes",
        },
        _ => return error,
    };
    error.with_hint(hint)
}

/// Whether a call, an attribute or an assignment follows `offset`, as in a statement.
fn is_followed(mut input: Input<'_>, offset: usize) -> bool {
    input.seek(offset);
    input.rest().trim_ascii_start().starts_with(['(', '.', '='])
}

/// The error for what stands after a value in place of `expected`.
#[cold]
pub(super) fn after_value(input: &Input<'_>, expected: &'static str) -> Error {
    if let Some(error) = runaway(input) {
        return error;
    }
    let error = input.expected(expected);
    let before = &input.text()[..input.offset()];
    let touching = before.trim_end_matches(|c: char| c.is_ascii_alphanumeric() || c == '.');
    let hint = match (&before.as_bytes()[touching.len()..], input.bytes()) {
        (number @ [b'0'..=b'9', ..], rest) => after_number(number, rest),
        (_, [b'#', ..]) => Some(COMMENT),
        ([], [b'"' | b'\'' | b'[' | b'{' | b'-' | b'0'..=b'9' | b'a'..=b'z' | b'A'..=b'Z', ..])
            if input.depth() > 0 =>
        {
            let is_apart = !before.ends_with(['"', '\'']) || input.rest().starts_with(['"', '\'']);
            let is_subtraction = input.rest().starts_with("- ");
            (is_apart && !is_subtraction).then_some("put a comma between items")
        }
        _ if input.depth() == 0 && word(&mut input.fork()).is_ok_and(is_statement) => Some(PROGRAM),
        _ => None,
    };
    hint.into_iter().fold(error, Error::with_hint)
}

fn is_statement(word: &str) -> bool {
    is_keyword(word) && !matches!(word, "nil" | "true" | "false" | "type")
}

/// The fix for the `rest` that touches a `number`.
fn after_number(number: &[u8], rest: &[u8]) -> Option<&'static str> {
    let is_whole = number.iter().all(u8::is_ascii_digit);
    let is_decimal = number.iter().all(|&byte| byte.is_ascii_digit() || byte == b'.');
    Some(match (number, rest) {
        (_, [b'e' | b'E', b'0'..=b'9', ..] | [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..])
            if is_decimal =>
        {
            "Conduct has no exponents: write out the digits"
        }
        (b"0", [b'X', digit, ..]) if digit.is_ascii_hexdigit() => "write the prefix in lower case",
        (b"0", [b'O', b'0'..=b'7', ..] | [b'B', b'0' | b'1', ..]) => {
            "write the prefix in lower case"
        }
        (b"0", [b'x' | b'o' | b'b', ..]) => "a digit of its radix must follow the prefix",
        (_, [b'0'..=b'9', ..]) => "this digit is too large for the number's radix",
        (_, [b'_', b'0'..=b'9', ..]) => "write the digits with no separator",
        (_, [b'.', next, ..]) if *next == b'.' || next.is_ascii_alphanumeric() => return None,
        (_, [b'.', ..]) if is_whole => "a number needs a digit after its point, as in `5.0`",
        (_, [b'#', ..]) => COMMENT,
        _ => return None,
    })
}

/// The error for a text that is neither a name nor a string from `start` on.
#[cold]
pub(super) fn no_name(mut input: Input<'_>, start: usize, expected: &'static str) -> Error {
    input.seek(start);
    let error = input.expected(expected);
    let is_in_key = |c: char| c.is_alphanumeric() || "$_-.".contains(c);
    let after_key = input.rest().trim_start_matches(is_in_key);
    let is_key =
        after_key.len() < input.rest().len() && after_key.trim_ascii_start().starts_with(':');
    match word(&mut input) {
        Ok(word) if is_keyword(word) => {
            error.with_hint(format!("`{word}` is a keyword: write `\"{word}\"`"))
        }
        _ if is_key => error.with_hint("put it in quotes, since it is not a name"),
        _ => error,
    }
}

/// The error for what follows a key in place of its colon.
#[cold]
pub(super) fn no_colon(input: &Input<'_>) -> Error {
    if let Some(error) = runaway(input) {
        return error;
    }
    let error = input.expected("`:`");
    let mut ahead = input.fork();
    let is_in_name = input.text()[..input.offset()].ends_with(|c: char| c.is_ascii_alphanumeric());
    if blanks(&mut ahead).is_ok() && ahead.eat(b':') {
        error.with_hint("only spaces and tabs may stand between a key and its `:`")
    } else if is_in_name && input.rest().starts_with(['-', '.']) {
        error.with_hint("put the key in quotes, since it is not a name")
    } else {
        error
    }
}
