//! The grammar's rules for plain data, as serde pulls them.

use alloc::borrow::Cow;

use lit_common::kit::de::{Constant, Plain, Wanted};
use lit_common::kit::parse::{Input, List, Next};

use crate::grammar::{self, ARRAY, Arrai, SET, TUPLE};

/// The spellings that the writer gives them.
const CONSTANTS: [(&str, Constant); 4] = [
    ("true", Constant::Bool(true)),
    ("false", Constant::Bool(false)),
    ("()", Constant::Null),
    ("({})", Constant::EmptyMap),
];

/// An operator after a value is no comma or bracket, so it ends the fast path.
impl Plain for Arrai {
    const SEQUENCE: &List = &ARRAY;

    #[inline(always)]
    fn string<'a>(input: &mut Input<'a>) -> Option<Cow<'a, str>> {
        grammar::string(input).ok()
    }

    #[inline]
    fn number(input: &mut Input<'_>) -> Option<Result<i64, f64>> {
        let is_negative = input.eat(b'-');
        grammar::number(input).ok()?.signed_short_value(is_negative, input.limits())
    }

    #[inline]
    fn constant(input: &mut Input<'_>) -> Option<Constant> {
        let is_next = |(text, _): &(&str, _)| input.bytes().starts_with(text.as_bytes());
        let (text, constant) = CONSTANTS.into_iter().find(is_next)?;
        input.advance(text.len());
        Some(constant)
    }

    /// Without a key, braces are a set and parentheses are null, unless a map is wanted.
    #[inline]
    fn map(input: &Input<'_>, wanted: Wanted) -> Option<(&'static List, bool)> {
        let mut ahead = input.fork();
        let (list, is_distinct) = match input.bytes() {
            [b'(', b'{', ..] => return None,
            [b'(', ..] => (&TUPLE, false),
            [b'{', ..] => (&SET, true),
            _ => return None,
        };
        let is_map =
            wanted == Wanted::Map || matches!(list.start::<Self, ()>(&mut ahead), Ok(Next::Item));
        is_map.then_some((list, is_distinct))
    }

    #[inline(always)]
    fn key<'a>(input: &mut Input<'a>, map: &List) -> Option<Cow<'a, str>> {
        let key = match input.peek_byte()? {
            b'"' | b'\'' | b'`' => grammar::string(input).ok()?,
            _ if map.open == TUPLE.open => grammar::name(input).ok()?.into(),
            _ => return None,
        };
        grammar::colon(input).ok().map(|()| key)
    }
}
