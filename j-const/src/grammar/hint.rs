//! The fixes for habits from other languages.

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use core::ops::Range;

use lit_common::kit::{Input, Limits};

use super::Field;
use crate::{Error, ErrorKind};

/// The longest word for which a hint spells out the correction.
const LONGEST_FIX: usize = 40;

/// The error for text that is no part of a constant, where `expected` should stand.
#[cold]
pub(super) fn unexpected(input: &Input<'_>, expected: &'static str) -> Error {
    let (text, error) = (input.text(), input.expected(expected));
    let before = text[..input.offset()].trim_end_matches([' ', '\t']);
    let rest = input.rest();
    let numeric = |c: char| c.is_ascii_alphanumeric() || c == '_' || c == '.';
    let hint = match input.peek_byte() {
        Some(b'0'..=b'9' | b'_') if rest.trim_start_matches(numeric).starts_with(':') => {
            "with a `:`, this is a primitive and not a number"
        }
        Some(b'0'..=b'9' | b'_') if before.ends_with('\n') => {
            "a constant is one line; `--strict` (`Numbers`) reads rows of numbers"
        }
        Some(b',') if !before.is_empty() => {
            "separate numbers with spaces; `--strict` (`Numbers`) reads thousands separators"
        }
        Some(b',' | b'$') => "this is a sentence, and only constants are read",
        Some(b'[' | b'(' | b'{') => "a list is only its numbers, with spaces between them",
        Some(b'\'' | b'"') => "a numeric constant has no quotes",
        _ => return with_correction(foreign(error, text), text),
    };
    error.with_hint(hint)
}

/// Gives J's fix for a typographic quote or minus sign, which is not the usual one.
#[cold]
pub(super) fn foreign(error: Error, text: &str) -> Error {
    match text[error.span()].chars().next() {
        Some('“' | '”' | '„' | '‘' | '’') => {
            error.with_hint("delete it: a number has no quotes")
        }
        Some('−' | '\u{2010}'..='\u{2015}') => error.with_hint("J's minus sign is `_`"),
        _ => error,
    }
}

/// Adds the fix for the ill-formed word at `span`.
#[cold]
pub(super) fn in_word(error: Error, text: &str, span: Range<usize>) -> Error {
    if matches!(error.kind(), ErrorKind::Limit(_)) {
        return error;
    }
    let word = &text[span.clone()];
    if let Some(quad) = quad_float(word) {
        return quad.at(span);
    }
    let error = with_correction(foreign(error, text), text);
    let hint = match &text.as_bytes()[error.span().start..span.end] {
        _ if error.hint().is_some() => return error,
        [] if word.ends_with('x') => "a final `x` may follow only the digits of an integer",
        [b'p' | b'x', ..] if word.matches(['p', 'x']).count() > 1 => {
            "`p` and `x` are on one level, so a number has only one of them"
        }
        [b'.', ..] if text[span.start..error.span().start].contains(['e', 'E']) => {
            "an exponent is an integer"
        }
        [b'i'] => "a complex number is its real part, `j`, and its imaginary part, as in `0j2`",
        _ => return error,
    };
    error.with_hint(hint)
}

/// Adds the fix for a field of `".` that is no number.
#[cold]
pub(super) fn in_field(error: Error, field: &str) -> Error {
    if let Some(quad) = quad_float(field) {
        return quad.at(error.span());
    }
    if field.starts_with(',') || field.ends_with(',') {
        return error
            .with_hint("fields are separated by spaces, and a comma stands only inside one");
    }
    match correction(field) {
        Some(hint) => error.with_hint(hint),
        None => error,
    }
}

fn quad_float(word: &str) -> Option<Error> {
    let message = "J 9's quadruple-precision floats (`fq`) are not supported";
    word.strip_suffix("fq").is_some_and(is_number).then(|| {
        Error::new(ErrorKind::Unsupported, message).with_hint("leave out the `fq` for a double")
    })
}

/// Adds J's spelling of the number that the fault lies in, if another language would read one there.
fn with_correction(error: Error, text: &str) -> Error {
    let in_number = |byte: &&u8| byte.is_ascii_alphanumeric() || b"_.+-/".contains(byte);
    let fault = error.span().start;
    let (before, after) = text.as_bytes().split_at(fault);
    let start = fault - before.iter().rev().take(LONGEST_FIX + 1).take_while(in_number).count();
    let end = fault + after.iter().take(LONGEST_FIX + 1).take_while(in_number).count();
    match correction(&text[start..end]) {
        Some(hint) => error.with_hint(hint),
        None if text[fault..].starts_with('-') => error.with_hint("J's minus sign is `_`"),
        None => error,
    }
}

fn correction(written: &str) -> Option<Cow<'static, str>> {
    if written.len() > LONGEST_FIX {
        return None;
    }
    let lower = written.to_ascii_lowercase();
    let respelled = String::from(Field::default().respell(&lower));
    let (sign, unsigned) = respelled.split_at(usize::from(respelled.starts_with('_')));
    let (rule, fix) = match unsigned.as_bytes() {
        b"inf" | b"infinity" | b"nan" => {
            return Some("infinity is `_`, its negative is `__`, and NaN is `_.`".into());
        }
        [b'0', b'x', _, ..] => {
            ("a base is written before `b`", format!("16b{sign}{}", &unsigned[2..]))
        }
        [b'0', b'o', _, ..] => {
            ("a base is written before `b`", format!("8b{sign}{}", &unsigned[2..]))
        }
        [b'.', ..] => ("a number starts with a digit", format!("{sign}0{unsigned}")),
        _ if written.contains('/') => ("a fraction has `r`", respelled.replace('/', "r")),
        _ if written.contains('-') => ("J's minus sign is `_`", respelled.clone()),
        _ if written.contains('+') => ("J has no plus sign", respelled.clone()),
        _ if written != lower => ("the letters of a number are lower case", respelled.clone()),
        _ => ("digits have no separator", format!("{sign}{}", unsigned.replace('_', ""))),
    };
    let starts_word = fix.starts_with(|c: char| c.is_ascii_digit() || c == '_');
    let is_fix = fix != written && starts_word && !unsigned.is_empty() && is_number(&fix);
    is_fix.then(|| format!("{rule}: write `{fix}`").into())
}

fn is_number(word: &str) -> bool {
    Field::default().term(word, &Limits::DEFAULT).is_ok()
}
