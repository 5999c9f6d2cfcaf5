//! The grammar's rules for plain data, as serde pulls them.

use alloc::borrow::Cow;

use lit_common::kit::de::{Constant, Plain, Wanted};
use lit_common::kit::parse::{Input, List};

use crate::grammar::{self, ARRAY, COMPOUND, Conduct};
use crate::syntax::Scalar;

impl Plain for Conduct {
    const SEQUENCE: &List = &ARRAY;

    #[inline(always)]
    fn string<'a>(input: &mut Input<'a>) -> Option<Cow<'a, str>> {
        grammar::string(input).ok()
    }

    #[inline(always)]
    fn number(input: &mut Input<'_>) -> Option<Result<i64, f64>> {
        let numeral = grammar::number(input).ok()?;
        if numeral.places > 0 {
            Some(Err(numeral.value()))
        } else {
            numeral.small_integer().map(Ok)
        }
    }

    #[inline]
    fn constant(input: &mut Input<'_>) -> Option<Constant> {
        let start = input.offset();
        match grammar::word(input).ok().and_then(grammar::constant) {
            Some(Scalar::Bool(truth)) => return Some(Constant::Bool(truth)),
            Some(_) => return Some(Constant::Null),
            None => input.seek(start),
        }
        None
    }

    #[inline]
    fn map(input: &Input<'_>, _: Wanted) -> Option<(&'static List, bool)> {
        (input.peek_byte() == Some(b'{')).then_some((&COMPOUND, false))
    }

    #[inline(always)]
    fn key<'a>(input: &mut Input<'a>, _: &List) -> Option<Cow<'a, str>> {
        let (key, ..) = grammar::key_and_colon(input).ok()?;
        grammar::blanks(input).ok().map(|()| key)
    }
}
