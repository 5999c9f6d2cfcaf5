//! The errors for text that is not one literal, with the fixes for habits from other languages.

use alloc::borrow::Cow;
use alloc::format;
use core::ops::Range;

use lit_common::jelly::code_page::{self, Symbol};
use lit_common::kit::{Failure, digits};

use super::{Code, any_symbol, dropped, opening_brackets, within_nesting};
use crate::eval::Tree;
use crate::saved::CODE_PAGE_HINT;
use crate::{Error, ErrorKind};

const NO_BLANKS: &str = "a Jelly literal has no spaces or line ends in or around it";

/// The longest corrected number that a hint spells out.
const LONGEST_FIX: usize = 40;

/// The error for a character outside the code page.
#[cold]
pub(crate) fn foreign(c: char, text: &str, span: Range<usize>) -> Error {
    let error = code_page::foreign(c).at(span.clone());
    match (c, Error::unexpected(text, span.start, "").hint()) {
        ('\t', _) => error.with_hint("delete it, or write a space"),
        // These bytes are `¡` to `þ` in the code page.
        ('\0'..' ' | '\x7F', _) => error.with_hint(CODE_PAGE_HINT),
        ('μ', _) => error.with_hint("write the micro sign, `µ` (U+00B5)"),
        ('„', _) => error.with_hint("a string starts with `“`"),
        (_, Some(fix)) => error.with_hint(Cow::Owned(fix.into())),
        _ => error.with_hint(
            "the interpreter would drop it, as `--drop-foreign` (`Options::drop_foreign`) does",
        ),
    }
}

/// The error for an item that should start at `start`, but has no atom after its brackets.
#[cold]
pub(super) fn no_literal(code: &mut Code<'_>, start: usize) -> Error {
    code.input.seek(start);
    dropped(code);
    if let Err(Failure::Fault(error)) = within_nesting(code) {
        return error;
    }
    let bracket = opening_brackets(code).brackets().last();
    dropped(code);
    let at = code.offset();
    let hint = match code.rest().chars().next() {
        Some(prefix @ ('”' | '⁾' | '⁽')) => return missing_operand(code, prefix),
        Some(']') if bracket.is_some() => Some("the empty list is `“”`"),
        Some(']') | None if start > 0 => Some("a list has no comma at its end"),
        Some(' ' | '\n') => Some(NO_BLANKS),
        Some('"' | '\'') => Some("a string is written `“…”`, and a character `”x`"),
        Some('+') => Some("leave out the `+`"),
        Some('_') => Some("a negative number starts with `-`"),
        Some('³' | '⁴'..='⁹') => Some("a nilad atom is not a literal"),
        _ => None,
    };
    let error = unexpected(code, at, "a literal", hint.map(Cow::Borrowed));
    bracket.into_iter().fold(error, |error, at| error.inside(at..at + 1, "list"))
}

fn missing_operand(code: &mut Code<'_>, prefix: char) -> Error {
    while any_symbol(code).is_ok() {}
    let what = if prefix == '”' { "a character" } else { "two characters" };
    code.expected(format!("{what} after `{prefix}`"))
}

/// The error for the text that follows the list token that ends at `end`.
#[cold]
pub(super) fn after_literal(code: &mut Code<'_>, end: usize, tree: &Tree) -> Error {
    let at = code.offset();
    let error = if code.peek_byte() == Some(b',') {
        no_literal(code, at + 1)
    } else {
        let expected = if tree.is_open() { "`,` or `]`" } else { "the end of the text" };
        unexpected(code, at, expected, fix(&code.text()[..end], code.rest()))
    };
    tree.enclose(error)
}

/// The fix for `rest` coming straight after the token `before`.
fn fix(before: &str, rest: &str) -> Option<Cow<'static, str>> {
    let is_number = before.ends_with(|c: char| c.is_ascii_digit() || c == '.');
    Some(match rest.as_bytes() {
        [b' ' | b'\n', ..] => NO_BLANKS.into(),
        [b'0'..=b'9' | b'.', ..] => return leading_zero(before, rest),
        [b'e' | b'E', b'0'..=b'9' | b'-' | b'+', ..] if is_number => {
            "an exponent follows `ȷ`, as in `2ȷ6`".into()
        }
        [b'i' | b'j', ..] | [b'+', b'0'..=b'9', ..] if is_number => {
            "a complex number is written `2ı3`".into()
        }
        [b'x' | b'o' | b'b', ..] if before.ends_with('0') => "Jelly's numbers are decimal".into(),
        [b'_', b'0'..=b'9', ..] if is_number => "write the digits with no separator".into(),
        _ if matches!(rest, "½" | "Æ½") => {
            "if a line end was added to a file in the code page, remove it".into()
        }
        _ => return None,
    })
}

/// The fix for a number that was cut in two at its leading zero.
fn leading_zero(before: &str, rest: &str) -> Option<Cow<'static, str>> {
    let sign = match before.rsplit([',', '[', 'ȷ', 'ı']).next() {
        Some("0") => "",
        Some("-") => "-",
        _ => return None,
    };
    let rest = rest.trim_start_matches('0');
    let mut len = digits::count(rest.as_bytes());
    if let Some(fraction) = rest[len..].strip_prefix('.') {
        len += 1 + digits::count(fraction.as_bytes());
    }
    let fix = match &rest[..len] {
        "" | "." => "write `0`".into(),
        _ if len > LONGEST_FIX => "leave it out".into(),
        whole if whole.ends_with('.') => format!("write `{sign}{whole}0`"),
        digits => format!("write `{sign}{digits}`"),
    };
    Some(format!("a leading `0` is a literal of its own: {fix}").into())
}

/// "expected `what`" at `at`, unless the trouble is that the character there is foreign.
fn unexpected(
    code: &Code<'_>,
    at: usize,
    what: &'static str,
    hint: Option<Cow<'static, str>>,
) -> Error {
    let text = code.text();
    match Symbol::first(&text[at..]) {
        Some((Symbol::Foreign(c), len)) => foreign(c, text, at..at + len),
        // These are no mistaken curly quotes here, as the shared wording would have them.
        Some((Symbol::Index(250..), len)) => {
            let found = format!("`{}`", &text[at..at + len]);
            Error::mismatch(ErrorKind::Syntax, what, found).at(at..at + len)
        }
        _ => hint.into_iter().fold(Error::unexpected(text, at, what), Error::with_hint),
    }
}
