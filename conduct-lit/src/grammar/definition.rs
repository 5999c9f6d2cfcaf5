//! Files of `const Name = type {…}`.

use lit_common::kit::parse::{Input, Parsed, Rule};
use winnow::Parser;

use super::blanks;
use super::collection::type_literal;
use super::name::{name, word};
use crate::syntax::{Kind, Sink};

/// A whole text of definitions. Each is reported as a key and its type.
pub(crate) fn definitions<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    blanks(input)?;
    while input.peek_byte().is_some() {
        (definition, blanks).parse_next(input)?;
    }
    Ok(())
}

fn definition<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    let keyword = |text: &'static str| word.verify(move |word: &str| word == text);
    (keyword("const").expecting("`const Name = type {…}`"), blanks).parse_next(input)?;
    let (name, span) = name.with_span().expecting("the type's name").parse_next(input)?;
    input.sink.key(name.into(), Kind::Name, span);
    (blanks, '='.expecting("`=`"), blanks).parse_next(input)?;
    let start = keyword("type").span().expecting("`type`").parse_next(input)?.start;
    type_literal(input, start)
        .or_else(|failure| failure.or_else(|| input.expected("`{` on the line of `type`")).fail())
}
