use lit_common::kit::{Failure, Parsed};
use winnow::Parser;
use winnow::combinator::separated;

use super::atom;
use super::symbol::{Code, run, symbol};
use crate::syntax::{Item, Written};

/// Items with commas between them.
///
/// The interpreter finds a token's end before it matches the brackets, so this rule is flat too.
#[inline]
pub(crate) fn list<'a>(
    code: &mut Code<'a>,
    item: impl Parser<Code<'a>, (), Failure>,
) -> Parsed<()> {
    separated(1.., item, symbol(',')).parse_next(code)
}

/// `[* atom ]*`.
pub(crate) fn item<'a>(code: &mut Code<'a>) -> Parsed<Item<'a>> {
    let opening = opening_brackets(code);
    let atom = atom(code)?;
    Ok(Item { opening, atom, closing: run(code, |&byte| byte == b']') })
}

pub(crate) fn opening_brackets<'a>(code: &mut Code<'a>) -> Written<'a> {
    run(code, |&byte| byte == b'[')
}
