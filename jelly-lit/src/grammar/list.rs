use lit_common::kit::{Failure, Parsed};
use winnow::Parser;
use winnow::combinator::separated;

use super::symbol::{Code, run, symbol};
use crate::Error;
use crate::syntax::{Item, Written};

/// Items with commas between them, each handed to `visit`. An item is `[* atom ]*`.
///
/// The interpreter finds a token's end before it matches the brackets, so this rule is flat too.
#[inline]
pub(crate) fn list<'a, A>(
    code: &mut Code<'a>,
    mut atom: impl Parser<Code<'a>, A, Failure>,
    mut visit: impl FnMut(Item<'a, A>) -> Result<(), Error>,
) -> Parsed<()> {
    let item = |code: &mut Code<'a>| {
        let opening = opening_brackets(code);
        let atom = atom.parse_next(code)?;
        let closing = run(code, |&byte| byte == b']');
        visit(Item { opening, atom, closing }).map_err(Failure::Fault)
    };
    separated(1.., item, symbol(',')).parse_next(code)
}

#[inline(always)]
pub(crate) fn opening_brackets<'a>(code: &mut Code<'a>) -> Written<'a> {
    run(code, |&byte| byte == b'[')
}
