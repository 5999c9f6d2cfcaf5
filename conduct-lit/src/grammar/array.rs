use alloc::vec::Vec;

use lit_common::kit::parse::{Input, Parsed};

use super::{blanks, hint, value};
use crate::Value;

/// `[ value , … ]`. The `[` is next.
pub(super) fn array(input: &mut Input<'_>) -> Parsed<Vec<Value>> {
    let mut array = Vec::new();
    items(input, |input| value(input).map(|item| array.push(item)))?;
    Ok(array)
}

/// The brackets and commas of an array; a trailing comma is not allowed. `item` reads each item.
#[inline(always)]
pub(crate) fn items<'a>(
    input: &mut Input<'a>,
    mut item: impl FnMut(&mut Input<'a>) -> Parsed<()>,
) -> Parsed<()> {
    input.bracketed("array", |input| {
        let mut has_item = has_first_item(input)?;
        while has_item {
            item(input)?;
            has_item = has_next_item(input)?;
        }
        Ok(())
    })
}

/// What follows the `[`: blanks, and the `]` if the array is empty.
#[inline(always)]
pub(crate) fn has_first_item(input: &mut Input<'_>) -> Parsed<bool> {
    blanks(input)?;
    Ok(!input.eat(b']'))
}

/// What follows an item: a comma, or the `]`.
#[inline(always)]
pub(crate) fn has_next_item(input: &mut Input<'_>) -> Parsed<bool> {
    blanks(input)?;
    if input.eat(b',') {
        blanks(input).map(|()| true)
    } else if input.eat(b']') {
        Ok(false)
    } else {
        hint::after_value(input, "`,` or `]`").fail()
    }
}
