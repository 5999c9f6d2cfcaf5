//! J's constants, a function per rule.
//!
//! The letters of a whole list decide how each of its words is read, so a constant is recognised in
//! two steps: [`list`] finds where it ends, and [`List::term`] takes one word apart.

mod blank;
mod field;
mod hint;
mod number;
pub(crate) mod plain;
mod split;
mod word;

use lit_common::kit::{Input, Parsed};

pub(crate) use blank::blanks;
pub(crate) use field::{Field, not_a_number};
pub(crate) use split::{Extent, Split, count_fields};
pub(crate) use word::{List, list, other_word};

use crate::{Edition, Error, Value, eval};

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

/// A constant. Even if it is ill-formed, the input is left after its last word.
pub(crate) fn literal(input: &mut Input<'_>, edition: Edition) -> Parsed<Value> {
    let list = list(input)?;
    eval::constant(&list, edition).map(Value::constant).or_else(Error::fail)
}
