//! One cell by the strict rules, and what to say of one that they refuse.

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use core::ops::Range;

use lit_common::kit::message::excerpt;

use super::layout::{Layout, comma_options, is_number};
use crate::eval::{exact, inexact};
use crate::grammar::{Format, not_a_number};
use crate::syntax::{CFloat, Form, Operator, Term, digit_values};
use crate::{Edition, Error, ErrorKind, Options};

/// Takes cells apart. One buffer serves cell after cell.
pub(super) struct CellReader<'a> {
    format: Format,
    options: &'a Options,
    word: String,
}

impl<'a> CellReader<'a> {
    pub(super) fn new(format: Format, options: &'a Options) -> Self {
        Self { format, options, word: String::new() }
    }

    /// Takes `cell` apart, unless it is a number in J only by accident. The error has no place.
    pub(super) fn term(&mut self, cell: &str) -> Result<Term<'_>, Error> {
        let term = self.format.term(cell, &mut self.word, &self.options.limits)?;
        let refuse = |what: &str, hint: Cow<'static, str>| {
            let message = format!("`{}` {what}", excerpt(cell));
            Err(Error::new(ErrorKind::Number, message).with_hint(hint))
        };
        if has_part(&term, &is_special) && !cell.contains('_') {
            return refuse("has a dash with no digits", "infinity is written `_` or `inf`".into());
        }
        if let Some(letter) = size_letter(&term).filter(|_| !cell.contains('+')) {
            let power = excerpt(&cell.replacen(letter, &format!("{letter}+"), 1));
            let hint = format!("for J's power of e or π, write `{power}`");
            return refuse("looks like a size, and not one number", hint.into());
        }
        if has_unit(&term) {
            let hint = "leave out the unit; for digits in a base, put a 0 after the `b`";
            return refuse("looks like a number with a unit", hint.into());
        }
        if overflows(&term, self.options.edition) {
            let message = format!("`{}` is too large for a float", excerpt(cell));
            return Err(Error::new(ErrorKind::OutOfRange, message));
        }
        Ok(term)
    }
}

fn has_part(term: &Term<'_>, test: &impl Fn(&Form<'_>) -> bool) -> bool {
    test(&term.form)
        || match &term.form {
            Form::Pair(_, parts) => parts.iter().any(|part| has_part(part, test)),
            Form::Based { base, .. } => has_part(base, test),
            _ => false,
        }
}

fn is_special(form: &Form<'_>) -> bool {
    matches!(form, Form::Infinity { .. } | Form::Indeterminate)
}

/// The letter of `640x480` or `1080p60`, which J reads as times a power of e or of π.
fn size_letter(term: &Term<'_>) -> Option<char> {
    let Form::Pair(operator, parts) = &term.form else { return None };
    let [left, right] = parts.each_ref().map(|part| match part.form {
        Form::Decimal { digits, exponent: None } if !digits.negative => {
            exact::integer(digits).unwrap_or(i64::MAX)
        }
        _ => 0,
    });
    match operator {
        Operator::PowerOfE if left > 1 && right > 1 => Some('x'),
        Operator::PowerOfPi if left >= 100 && right >= 10 => Some('p'),
        _ => None,
    }
}

/// Whether it is like `5bn` or `64bit`: only letters, which are not the digits of a usual base.
fn has_unit(term: &Term<'_>) -> bool {
    let Form::Based { base, digits } = &term.form else { return false };
    let base = base.as_integer().and_then(exact::integer).filter(|base| matches!(base, 16 | 36));
    let values = || digit_values(digits.whole);
    !digits.whole.is_empty()
        && values().all(|digit| digit > 9)
        && values().any(|digit| i64::from(digit) >= base.unwrap_or(0))
}

/// Whether it is infinite or NaN as a float, though no part of it asks for that.
fn overflows(term: &Term<'_>, edition: Edition) -> bool {
    let asks = |form: &Form<'_>| match form {
        Form::C { magnitude, .. } => !matches!(magnitude, CFloat::Hexadecimal { .. }),
        // A quotient is left to the reading, which may be exact.
        Form::Pair(Operator::Ratio, _) => true,
        _ => is_special(form),
    };
    !has_part(term, &asks) && inexact::value(term, edition).is_ok_and(|value| !value.is_finite())
}

/// The error for the cell at `span`, which was refused for `cause`, with the fix if one is known.
#[cold]
pub(super) fn describe(cause: Error, span: Range<usize>, layout: &Layout<'_>) -> Error {
    let cell = &layout.text[span.clone()];
    if cell.is_empty() {
        return describe_empty(span, layout);
    }
    let is_ill_formed = cause.expected().is_some();
    let error = not_a_number(cause, layout.text, span);
    match is_ill_formed.then(|| fix(cell, layout)).flatten() {
        Some(hint) => error.with_hint(hint),
        None => error,
    }
}

/// The error for an empty cell.
#[cold]
pub(super) fn empty(span: Range<usize>) -> Error {
    Error::mismatch(ErrorKind::Syntax, "a number", "an empty cell").at(span)
}

/// The error for an empty cell that nothing fills, with the fix.
#[cold]
pub(super) fn describe_empty(span: Range<usize>, layout: &Layout<'_>) -> Error {
    empty(span).with_hint(if layout.separator == Some(b'\t') {
        "`--default` fills it; if the tabs only align the columns, use `--separator ' '`"
    } else {
        "`--default` fills it"
    })
}

/// The option or the change that would make a number of `cell`. Each is tried before it is named.
fn fix(cell: &str, layout: &Layout<'_>) -> Option<Cow<'static, str>> {
    let format = layout.format;
    let reads = |cell: &str| is_number(cell.trim(), format);
    let is_currency = |c: char| "$€£¥¢₹₽₩₪₺".contains(c);
    if cell.contains(is_currency) && cell.contains(|c: char| c.is_ascii_digit()) {
        return Some("a currency sign is not read: save the column as plain numbers".into());
    }
    if cell.ends_with('%') && cell.contains(|c: char| c.is_ascii_digit()) {
        return Some("a percentage is not read: save the column as plain numbers".into());
    }
    let inside = |open, close| cell.strip_prefix(open)?.strip_suffix(close);
    if inside('(', ')').or_else(|| cell.strip_suffix('-')).is_some_and(reads) {
        return Some("a negative number has its minus sign in front".into());
    }
    if let Some(hint) = comma_options(cell, layout) {
        return Some(hint.into());
    }
    let separates = |&separator: &char| {
        let parts = || cell.split(separator).map(|part| part.trim_matches('"'));
        cell.contains(separator) && parts().any(reads) && parts().all(|p| p.is_empty() || reads(p))
    };
    if let Some(separator) = [';', '|', '\t', ' '].into_iter().find(separates) {
        let name = if separator == '\t' { "tab".into() } else { format!("'{separator}'") };
        return Some(format!("`--separator {name}` reads several cells here").into());
    }
    Some(Cow::Borrowed(if layout.separator.is_none() && inside('"', '"').is_some_and(reads) {
        "a quoted cell needs `--separator`, or a file named `.csv`"
    } else if !format.is_delimited && is_number(cell, Format { is_delimited: true, ..format }) {
        "if this is one number in groups of digits, say what separates cells with `--separator`"
    } else {
        return None;
    }))
}
