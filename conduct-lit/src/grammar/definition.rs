use alloc::vec::Vec;
use core::ops::Range;

use lit_common::kit::parse::{Input, Parsed, Rule};
use winnow::Parser;
use winnow::combinator::{opt, peek};

use super::blank::spaces;
use super::compound::name_or_string;
use super::keyword::name;
use super::{blanks, properties, word};
use crate::Text;
use crate::entries::Entries;

/// `const Name = type {…}`.
pub(crate) struct Definition<'a> {
    pub(crate) name: &'a str,
    pub(crate) span: Range<usize>,
    pub(crate) properties: Entries<Reference>,
}

/// A property's type as written, with its `?`.
pub(crate) struct Reference {
    pub(crate) name: Text,
    pub(crate) span: Range<usize>,
}

/// A whole text of definitions, each perhaps ended by `;`.
pub(crate) fn definitions<'a>(input: &mut Input<'a>) -> Parsed<Vec<Definition<'a>>> {
    let mut definitions = Vec::new();
    blanks(input)?;
    while input.peek_byte().is_some() {
        definitions.push(definition(input)?);
        (blanks, opt(';'), blanks).parse_next(input)?;
    }
    Ok(definitions)
}

fn definition<'a>(input: &mut Input<'a>) -> Parsed<Definition<'a>> {
    let keyword = |text: &'static str| word.verify(move |word: &str| word == text);
    (keyword("const").expecting("`const Name = type {…}`"), blanks).parse_next(input)?;
    let (name, span) = name.with_span().expecting("the type's name").parse_next(input)?;
    (blanks, '='.expecting("`=`"), blanks, keyword("type").expecting("`type`"))
        .parse_next(input)?;
    spaces(input);
    let properties = type_body.expecting("`{` on the line of `type`").parse_next(input)?;
    Ok(Definition { name, span, properties })
}

/// `{ key: TypeName? , … }`, after `type`.
pub(super) fn type_body(input: &mut Input<'_>) -> Parsed<Entries<Reference>> {
    peek('{').parse_next(input)?;
    let mut entries = Entries::new();
    properties(input, "type", |input, key, _| {
        entries.insert(key, reference(input)?);
        Ok(())
    })?;
    Ok(entries)
}

fn reference(input: &mut Input<'_>) -> Parsed<Reference> {
    let (mut name, span) = name_or_string(input, "the name of a type")?;
    blanks(input)?;
    if input.eat(b'?') {
        name.to_mut().push('?');
    }
    Ok(Reference { name: name.into(), span })
}
