use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use lit_common::kit::limits::Limits;
use lit_common::kit::message::excerpt;
use lit_common::kit::parse::{Input, Parsed};

use crate::{Error, ErrorKind, Value, grammar};

/// A failed check: its cause, and the keys that lead to it, innermost first.
pub(crate) struct Mismatch<'t> {
    error: Error,
    keys: Vec<&'t str>,
}

impl<'t> Mismatch<'t> {
    #[cold]
    pub(super) fn new(required: &str, found: &Value) -> Self {
        let expected = format!("`{}`", excerpt(required));
        Self {
            error: Error::mismatch(ErrorKind::Type, expected, describe(found)),
            keys: Vec::new(),
        }
    }

    pub(super) fn under(mut self, key: &'t str) -> Self {
        self.keys.push(key);
        self
    }

    pub(super) fn into_error(self) -> Error {
        self.keys.iter().fold(self.error, |error, key| error.in_field(key))
    }

    /// The error at the field's value in `text`, or at the compound that lacks the field.
    pub(crate) fn place_in(self, text: &str, limits: &Limits) -> Error {
        let span = self.find(&mut Input::new(text, limits)).unwrap_or_default();
        self.into_error().at(span).locate(text)
    }

    fn find(&self, input: &mut Input<'_>) -> Parsed<Range<usize>> {
        grammar::blanks(input)?;
        for wanted in self.keys.iter().rev() {
            let (brace, mut last) = (input.offset(), None);
            grammar::properties(input, "compound", |input, key, _| {
                last = if key == *wanted { Some(input.offset()) } else { last };
                grammar::value(input).map(drop)
            })?;
            let Some(start) = last else { return Ok(brace..brace + 1) };
            input.seek(start);
        }
        let start = input.offset();
        grammar::value(input).map(|_| input.since(start))
    }
}

fn describe(value: &Value) -> String {
    match value {
        Value::Nil | Value::Bool(_) => format!("`{value}`"),
        Value::Number(number) => format!("the number {number:?}").trim_end_matches(".0").into(),
        Value::String(text) => format!("the string \"{}\"", excerpt(text)),
        Value::Array(_) => "an array".into(),
        Value::Compound(_) => "a compound".into(),
        Value::Type(_) => "a type".into(),
    }
}
