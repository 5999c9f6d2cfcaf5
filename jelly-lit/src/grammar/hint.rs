//! The errors for text that is not one literal, with the fixes for habits from other languages.

use alloc::borrow::Cow;
use alloc::format;

use lit_common::jelly::code_page::{self, Symbol};
use lit_common::kit::number::digits;
use lit_common::kit::parse::Failure;

use super::list::{last_item, opening_brackets, within_nesting};
use super::symbol::{any_symbol, dropped};
use crate::code::{Code, NO_BLANKS, foreign};
use crate::syntax::{Form, Item, Real};
use crate::{Error, ErrorKind};

type Hint = Option<Cow<'static, str>>;

const PROGRAM: &str = "if this is a whole program, `scan` finds its literals";

/// The characters that make a nilad after `Ø`.
pub(crate) const CONSTANTS: &str = "012.½+-(<[{^⁵⁷°%AẠBḄḂCDHJPṖQVWYỴẎabceẹėhpqvyỵẏ";

/// The longest corrected number that a hint spells out.
const LONGEST_FIX: usize = 40;

/// The error for an item that should start at `start`, but has no literal after its brackets.
#[cold]
pub(crate) fn no_literal(code: &mut Code<'_>, start: usize, follows_comma: bool) -> Error {
    code.input.seek(start);
    dropped(code);
    if let Err(Failure::Fault(error)) = within_nesting(code) {
        return error;
    }
    let bracket = opening_brackets(code).brackets().last();
    dropped(code);
    let mut characters = code.rest().chars();
    let hint = match (characters.next(), characters.next()) {
        (Some(prefix @ ('”' | '⁾' | '⁽')), _) => return missing_operand(code, prefix),
        (Some(']'), _) if bracket.is_some() => Some("the empty list is `“”`"),
        (Some(']') | None, _) if follows_comma && bracket.is_none() => {
            Some("a list has no comma at its end")
        }
        (Some(' ' | '\n'), _) => Some(NO_BLANKS),
        (Some('"' | '\''), _) => Some("a string is written `“…”`, and a character `”x`"),
        (Some('+'), Some('0'..='9' | '.')) => Some("leave out the `+`"),
        (Some('_'), Some('0'..='9' | '.')) => Some("a negative number starts with `-`"),
        (Some(',' | ']') | None, _) => None,
        _ => (!follows_comma && bracket.is_none()).then_some(PROGRAM),
    };
    let error = unexpected(code, "a literal", hint.map(Cow::Borrowed));
    bracket.into_iter().fold(error, |error, at| error.inside(at..at + 1, "list"))
}

/// The error for text that is neither a literal nor an atom that a phrase may have.
#[cfg(feature = "golf")]
#[cold]
pub(crate) fn no_link(code: &mut Code<'_>) -> Error {
    match Symbol::first(code.rest()) {
        Some((Symbol::Index(index), len)) if !"[”⁾⁽".contains(code_page::character(index)) => {
            let message = "only literals, constants and the atoms that unpack them can be run";
            Error::new(ErrorKind::Unsupported, message).at(code.offset()..code.offset() + len)
        }
        _ => no_literal(code, code.offset(), false),
    }
}

fn missing_operand(code: &mut Code<'_>, prefix: char) -> Error {
    while any_symbol(code).is_ok() {}
    let what = if prefix == '”' { "a character" } else { "two characters" };
    code.expected(format!("{what} after `{prefix}`"))
}

/// The error for the text that follows the list token that begins at `start`.
#[cold]
pub(crate) fn after_token(code: &mut Code<'_>, start: usize, is_in_list: bool) -> Error {
    if code.peek_byte() == Some(b',') {
        return no_literal(code, code.offset() + 1, true);
    }
    let fix = match (code.rest(), last_real(code, start)) {
        (rest, _) if rest.ends_with('½') && rest.trim_matches([' ', 'Æ', '½']).is_empty() => {
            Some("if a line end was added to a file in the code page, remove it".into())
        }
        (rest, _) if rest.starts_with([' ', '\n']) => Some(NO_BLANKS.into()),
        (rest, real) => real.and_then(|real| number_fix(real, rest)),
    };
    if is_in_list {
        unexpected(code, "`,` or `]`", fix)
    } else {
        unexpected(code, "the end of the text", fix.or(Some(PROGRAM.into())))
    }
}

/// The number, or the imaginary part, with which the list token at `start` ends.
fn last_real<'a>(code: &Code<'a>, start: usize) -> Option<Real<'a>> {
    let mut code = code.clone();
    code.input.seek(start);
    let Item { literal, closing, .. } = last_item(&mut code).ok()?;
    match literal.form {
        Form::Real(real) | Form::Complex { im: Some(real), .. } if closing.text.is_empty() => {
            Some(real)
        }
        _ => None,
    }
}

/// The fix for `rest` coming straight after a number.
fn number_fix(real: Real<'_>, rest: &str) -> Hint {
    let (Real::Decimal(decimal) | Real::Scientific { exponent: Some(decimal), .. }) = real else {
        return None;
    };
    let is_imaginary = |tail: &[u8]| {
        let unit = tail.iter().position(|byte| !matches!(byte, b'0'..=b'9' | b'.'));
        unit.is_some_and(|index| matches!(tail[index], b'i' | b'j'))
    };
    let hint = match rest.as_bytes() {
        [b'0'..=b'9' | b'.', ..] => return leading_zero(decimal.text, rest),
        [b'e' | b'E', b'0'..=b'9', ..] | [b'e' | b'E', b'-' | b'+', b'0'..=b'9', ..] => {
            "an exponent follows `ȷ`, as in `2ȷ6`"
        }
        [b'i' | b'j'] | [b'i' | b'j', b'0'..=b'9' | b',' | b']', ..] => {
            "a complex number is written `2ı3`"
        }
        [b'+', tail @ ..] if is_imaginary(tail) => "a complex number is written `2ı3`",
        [b'x' | b'o' | b'b', digit, ..] if decimal.text == "0" && digit.is_ascii_hexdigit() => {
            "Jelly's numbers are decimal"
        }
        [b'_', tail @ ..] if digits::count(tail) == 3 => "write the digits with no separator",
        _ => return None,
    };
    Some(hint.into())
}

/// The fix for a number that was cut in two at its leading zero.
fn leading_zero(decimal: &str, rest: &str) -> Hint {
    let sign = match decimal {
        "0" => "",
        "-" => "-",
        _ => return None,
    };
    let rest = rest.trim_start_matches('0');
    let mut len = digits::count(rest.as_bytes());
    if let Some(fraction) = rest[len..].strip_prefix('.') {
        len += 1 + digits::count(fraction.as_bytes());
    }
    let fix = match &rest[..len] {
        "" => "write `0`".into(),
        _ if len > LONGEST_FIX => "leave it out".into(),
        whole if whole.ends_with('.') => format!("write `{sign}{whole}0`"),
        digits => format!("write `{sign}{digits}`"),
    };
    Some(format!("a leading `0` is a literal of its own: {fix}").into())
}

/// "expected `what`" here, unless the trouble is that the character here is foreign.
fn unexpected(code: &Code<'_>, what: &'static str, hint: Hint) -> Error {
    let (text, start) = (code.text(), code.offset());
    let named = |len: usize| {
        let found = format!("`{}`", &text[start..start + len]);
        Error::mismatch(ErrorKind::Syntax, what, found).at(start..start + len)
    };
    if let Some(len) = nilad_len(code.rest()) {
        return named(len).with_hint("this is a nilad atom, which is a command and not a literal");
    }
    let error = match Symbol::first(code.rest()) {
        Some((Symbol::Foreign(c), len)) => return foreign(c, text, start..start + len, false),
        // These are no mistaken curly quotes here, as the shared wording would have them.
        Some((Symbol::Index(250..), len)) => named(len),
        _ => Error::unexpected(text, start, what),
    };
    hint.into_iter().fold(error, Error::with_hint)
}

/// The length of the nilad atom that `text` starts with.
fn nilad_len(text: &str) -> Option<usize> {
    let character_at = |offset: usize| match Symbol::first(&text[offset..])? {
        (Symbol::Index(index), len) => Some((code_page::character(index), offset + len)),
        _ => None,
    };
    match character_at(0)? {
        ('³' | '⁴'..='⁹' | '®' | 'ƈ' | 'Ɠ' | 'ɠ', end) => Some(end),
        ('Ø', end) => {
            character_at(end).filter(|&(c, _)| CONSTANTS.contains(c)).map(|(_, end)| end)
        }
        _ => None,
    }
}
