//! The plain literal for a value, which a reader can take in at a glance.

use alloc::string::ToString;
use core::fmt::{self, Write};

use lit_common::jelly::{base250, code_page};

use crate::shortest::shortest_float;
use crate::syntax::QUOTES;
use crate::{Int, Limit, Value};

/// What stands for anything that has no literal.
const NO_LITERAL: char = char::REPLACEMENT_CHARACTER;

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Int(int) => write_integer(f, int),
            Self::Float(float) => write_float(f, *float),
            Self::Complex(complex) => {
                write_part(f, complex.re)?;
                f.write_char('ı')?;
                if complex.im.is_finite() {
                    write_part(f, complex.im)
                } else {
                    f.write_char(NO_LITERAL)
                }
            }
            Self::Char(c) => write!(f, "”{}", spelled(*c)),
            Self::String(text) => write_text(f, text),
            Self::List(items) => match self.text() {
                Some(text) => write_text(f, &text),
                None => write_list(f, items),
            },
        }
    }
}

/// In decimal, unless that has more digits than `parse` reads: base 250 reaches further.
fn write_integer(f: &mut fmt::Formatter<'_>, int: &Int) -> fmt::Result {
    let max_digits = Limit::Digits.default_max();
    if int.is_negative() || int.bits() <= 3 * max_digits as u64 {
        return write!(f, "{int}");
    }
    let decimal = int.to_string();
    match (decimal.len() > max_digits).then(|| base250::encode(int)).flatten() {
        Some(piece) => write!(f, "“{}’", code_page::decode(&piece)),
        None => f.write_str(&decimal),
    }
}

/// A float has no `0` before its point. `ȷ` multiplies, so digits that suit it take a search.
fn write_float(f: &mut fmt::Formatter<'_>, float: f64) -> fmt::Result {
    let magnitude = float.abs();
    if !(1e-7..1e16).contains(&magnitude) {
        return f.write_str(&shortest_float(float));
    }
    let sign = if float < 0.0 { "-" } else { "" };
    let point = if magnitude % 1.0 == 0.0 { ".0" } else { "" };
    write!(f, "{sign}{}{point}", magnitude.to_string().trim_start_matches('0'))
}

/// A part of a complex number is a float however it is written.
fn write_part(f: &mut fmt::Formatter<'_>, part: f64) -> fmt::Result {
    if part % 1.0 == 0.0 && part.abs() < 1e16 {
        write!(f, "{}", part as i64)
    } else {
        write_float(f, part)
    }
}

fn write_text(f: &mut fmt::Formatter<'_>, text: &str) -> fmt::Result {
    let (open, close) = match text.contains(QUOTES) {
        false => ("“", "”"),
        true if text.chars().count() == 2 => ("⁾", ""),
        true => return write_list(f, text.chars().map(Value::Char)),
    };
    f.write_str(open)?;
    text.chars().try_for_each(|c| f.write_char(spelled(c)))?;
    f.write_str(close)
}

fn write_list(
    f: &mut fmt::Formatter<'_>,
    items: impl IntoIterator<Item: fmt::Display>,
) -> fmt::Result {
    for (index, item) in items.into_iter().enumerate() {
        f.write_char(if index == 0 { '[' } else { ',' })?;
        fmt::Display::fmt(&item, f)?;
    }
    f.write_char(']')
}

/// The character that stands for `c` in a string.
fn spelled(c: char) -> char {
    code_page::text_index(c).map_or(NO_LITERAL, code_page::character)
}
