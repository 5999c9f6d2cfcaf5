//! The fields of `default ". text`, which has a looser notation than a constant.

use alloc::format;
use alloc::string::String;
use core::ops::Range;

use lit_common::kit::{Input, Limits, excerpt};

use super::{hint, number};
use crate::syntax::Term;
use crate::{Error, ErrorKind};

/// A field, respelled as the word of a constant. One buffer serves field after field.
#[derive(Default)]
pub(crate) struct Field(String);

impl Field {
    /// Drops the commas and plus signs of `field`, and writes `_` for `-`.
    ///
    /// Those that are out of place stay, for the grammar to refuse.
    pub(super) fn respell(&mut self, field: &str) -> &str {
        let word = &mut self.0;
        word.clear();
        let mut is_based = false;
        for (offset, c) in field.char_indices() {
            let after = &field[offset + c.len_utf8()..];
            match c {
                ',' if offset > 0 && !after.is_empty() => {}
                '+' if !is_based
                    && (offset == 0
                        || field[..offset].ends_with(|c: char| c.is_ascii_alphabetic()))
                    && after.starts_with(|c: char| c.is_ascii_digit() || c == '.') => {}
                '-' => word.push('_'),
                _ => word.push(c),
            }
            is_based |= c == 'b';
        }
        word
    }

    /// Takes `field` apart. Spans count in the respelled word.
    pub(crate) fn term(&mut self, field: &str, limits: &Limits) -> Result<Term<'_>, Error> {
        let word = self.respell(field);
        number::number(&mut Input::new(word, limits), word.len())
    }
}

/// The error for the field at `span`, which was refused for `cause`.
#[cold]
pub(crate) fn not_a_number(cause: Error, text: &str, span: Range<usize>) -> Error {
    let field = &text[span.clone()];
    if let Some(offset) = field.find(|c: char| !c.is_ascii_graphic()) {
        return hint::foreign(Error::unexpected(text, span.start + offset, "a number"), text);
    }
    if cause.expected().is_none() {
        return cause.at(span);
    }
    let error = Error::mismatch(ErrorKind::Number, "a number", format!("`{}`", excerpt(field)));
    hint::in_field(error.at(span), field)
}
