//! J's constants, a function per rule.
//!
//! The letters of a whole list decide how each of its words is read, so a constant is recognised in
//! two steps: [`list`] finds where it ends, and [`List::term`] takes one word apart.

mod blank;
mod cells;
mod field;
mod formatted;
mod hint;
mod number;
pub(crate) mod plain;
mod script;
mod split;
mod word;

use lit_common::kit::parse::{Input, Parsed};

use blank::blanks;
pub(crate) use cells::Cells;
pub(crate) use field::Field;
pub(crate) use formatted::Format;
pub(crate) use hint::not_a_number;
pub(crate) use script::Script;
pub(crate) use split::{Extent, Fields, Row, Split, count_fields, lines};
pub(crate) use word::{List, list};

/// A whole text: one `constant` between blanks.
pub(crate) fn document<'a, T>(
    input: &mut Input<'a>,
    constant: impl FnOnce(&mut Input<'a>) -> Parsed<T>,
) -> Parsed<T> {
    blanks(input);
    let value = constant(input)
        .or_else(|failure| failure.or_else(|| hint::unexpected(input, "a number")).fail())?;
    blanks(input);
    if input.peek_byte().is_some() {
        return hint::unexpected(input, "the end of the text").fail();
    }
    Ok(value)
}
