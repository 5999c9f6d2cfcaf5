//! The fixes for habits from other languages.

use alloc::borrow::Cow;
use alloc::format;
use core::ops::Range;

use lit_common::kit::limits::Limits;
use lit_common::kit::message::excerpt;
use lit_common::kit::parse::Input;

use super::number::{Constant, number};
use crate::{Error, ErrorKind};

const SENTENCE: &str = "this is a sentence, and only constants are read";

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
        _ if text.contains("=:") || text.contains("=.") => {
            "this is a program: `scan` finds its constants"
        }
        Some(b'0'..=b'9' | b'_') if rest.trim_start_matches(numeric).starts_with(':') => {
            "with a `:`, this is a primitive and not a number"
        }
        Some(b'0'..=b'9' | b'_') if before.ends_with('\n') => {
            "a constant is one line; `--strict` (`Numbers`) reads rows of numbers"
        }
        Some(b',') if !before.is_empty() => {
            "separate numbers with spaces; `--strict` (`Numbers`) reads thousands separators"
        }
        Some(b'-' | b'+') if text[..input.offset()].ends_with(numeric) => SENTENCE,
        Some(b',' | b'$') => SENTENCE,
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
    if let Some(suffix) = with_precision(word) {
        return suffix.at(span);
    }
    let error = with_correction(foreign(error, text), text);
    let hint = match &text.as_bytes()[error.span().start..span.end] {
        _ if error.hint().is_some() => return error,
        [] if word.ends_with('x') => "a final `x` may follow only the digits of an integer",
        [b'p' | b'x', ..] if word.matches(['p', 'x']).count() > 1 => {
            "`p` and `x` are on one level, so a number has only one of them"
        }
        [b'.', ..] if ends_with_exponent(&text[span.start..error.span().start]) => {
            "an exponent is an integer"
        }
        [b'i'] => "a complex number is its real part, `j`, and its imaginary part, as in `0j2`",
        _ => return error,
    };
    error.with_hint(hint)
}

fn ends_with_exponent(word: &str) -> bool {
    let stem = word.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_');
    stem.ends_with(['e', 'E']) && !stem.contains('b')
}

/// The error for the field at `span`, which was refused for `cause`.
#[cold]
pub(crate) fn not_a_number(cause: Error, text: &str, span: Range<usize>) -> Error {
    let field = &text[span.clone()];
    if cause.expected().is_none() {
        return cause.at(span);
    }
    if let Some(offset) = field.find(|c: char| c.is_control() || !c.is_ascii()) {
        // A character that only looks like a number's is named, since it cannot be seen.
        let lookalike = foreign(Error::unexpected(text, span.start + offset, "a number"), text);
        if lookalike.hint().is_some() {
            return lookalike;
        }
    }
    if let Some(suffix) = with_precision(field) {
        return suffix.at(span);
    }
    let error = Error::mismatch(ErrorKind::Number, "a number", format!("`{}`", excerpt(field)));
    // In a table, `1/2` and `1_2` are more likely a date and a label than a fraction and 12.
    match correction(field).filter(|_| !field.contains(['/', '_'])) {
        Some(hint) => error.at(span).with_hint(hint),
        None => error.at(span),
    }
}

/// The error for a number that ends in one of J 9's marks of precision.
fn with_precision(word: &str) -> Option<Error> {
    let (number, suffix) = word.split_at_checked(word.len().checked_sub(2)?)?;
    (matches!(suffix, "fh" | "fs" | "fq") && is_number(number)).then(|| {
        precision_suffix(suffix).with_hint(format!("leave out the `{suffix}` for a double"))
    })
}

/// The error for `fh`, `fs` or `fq` after a digit.
#[cold]
pub(super) fn precision_suffix(suffix: &str) -> Error {
    let message = format!("J 9's `{suffix}`, which gives a float's precision, is not supported");
    Error::new(ErrorKind::Unsupported, message)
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
    if written.len() > LONGEST_FIX || has_sum(written) {
        return None;
    }
    let lower = written.to_ascii_lowercase();
    let respelled = lower.replace('-', "_").replace('+', "");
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
        [b'.', _, ..] => ("a number starts with a digit", format!("{sign}0{unsigned}")),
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

/// Whether a `+` is a verb, as in `1+2`, and no sign.
fn has_sum(written: &str) -> bool {
    written.as_bytes().windows(2).any(|pair| pair[1] == b'+' && !pair[0].is_ascii_alphabetic())
}

fn is_number(word: &str) -> bool {
    number::<Constant>(&mut Input::new(word, &Limits::DEFAULT), word.len()).is_ok()
}
