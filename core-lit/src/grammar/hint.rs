//! The fixes for habits from other languages.

use alloc::format;
use core::ops::Range;

use lit_common::kit::parse::Input;

use crate::{Error, ErrorKind, Value};

/// The longest corrected literal that a hint spells out.
const LONGEST_FIX: usize = 40;

/// Adds the fix for a text that is no literal from `start` on.
#[cold]
pub(super) fn at_start(error: Error, input: &Input<'_>, start: usize) -> Error {
    if error.kind() != ErrorKind::Syntax {
        return error;
    }
    let hint = match &input.text()[error.span()] {
        "." => "a float needs a digit before its point, as in `0.5`",
        "+" => "leave out the `+`",
        "'" => "a string takes double quotes",
        "/" => "the only comment is `//`",
        "nil" | "null" | "None" | "Unit" | "(" => "the empty value is `unit`",
        "True" | "TRUE" | "False" | "FALSE" => "write `true` or `false` in lower case",
        "Float" | "inf" | "INF" | "Infinity" | "nan" | "NaN" | "NAN" => {
            "the constants are `Float::INF`, `Float::NEG_INF` and `Float::NAN`"
        }
        "mod" | "use" | "pub" | "ext" | "fun" | "val" | "mut" | "struct" | "enum" | "if"
        | "while" | "for" | "match" | "return" => {
            "this looks like a program: `scan` finds the literals in one"
        }
        "-" if error.span().start > start => "a literal takes one `-` at most",
        _ => return error,
    };
    error.with_hint(hint)
}

/// The error for the text that follows the literal at `span`.
#[cold]
pub(super) fn after_literal(input: &Input<'_>, span: Range<usize>) -> Error {
    let error = input.expected("the end of the text");
    let literal = &input.text()[span.clone()];
    if span.end != input.offset() || !literal.ends_with(|c: char| c.is_ascii_digit()) {
        return error;
    }
    match input.bytes() {
        [b'e' | b'E', b'0'..=b'9' | b'+' | b'-', ..] => {
            let written = input.text()[span.start..].trim_end().parse();
            match written.map(|float| format!("`{}`", Value::Float(float))) {
                Ok(fix) if fix.len() <= LONGEST_FIX => {
                    error.with_hint(format!("Quill has no exponents: write {fix}"))
                }
                _ => error.with_hint("Quill has no exponents: write out the digits"),
            }
        }
        [b'x' | b'o' | b'b', ..] if literal.trim_start_matches('-') == "0" => {
            error.with_hint("Quill's numbers are decimal")
        }
        [b'_' | b',', b'0'..=b'9', ..] => error.with_hint("write the digits with no separator"),
        [b'.', ..] if !literal.contains('.') => {
            error.with_hint("a float needs a digit after its point, as in `5.0`")
        }
        _ => error,
    }
}
