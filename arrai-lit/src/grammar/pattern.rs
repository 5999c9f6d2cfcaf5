//! Patterns: the shapes of literals, with names in place of values.

use alloc::vec::Vec;

use lit_common::kit::parse::{self, Failure, Input, List, Parsed, Rule};
use winnow::Parser;
use winnow::combinator::{alt, not, opt, peek, preceded, terminated};

use super::blank::{blanks, gap};
use super::collection::{colon, tuple_start};
use super::name::{attribute_name, name};
use super::{Arrai, Start, expression, hint, literal, unsupported};
use crate::syntax::{DOT, Form, Part, Pattern, Selector, Sink, WILDCARD};

const ARRAY: List = List {
    open: "[",
    close: "]",
    name: "pattern",
    after_item: "`,` or `]`",
    takes_trailing_comma: true,
    has_keys: Some(false),
};
const BRACES: List = List { open: "{", close: "}", after_item: "`,` or `}`", ..ARRAY };
const PARENTHESES: List = List { open: "(", close: ")", after_item: "`,` or `)`", ..ARRAY };

pub(super) fn pattern<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    let start = Start::here(input);
    let pattern = match input.bytes() {
        [b'[', ..] => parts(input, &ARRAY, item).map(Pattern::Array),
        [b'{', ..] => set_or_dictionary(input),
        [b'(', ..] => tuple_or_alternatives(input),
        [b'0'..=b'9' | b'"' | b'\'' | b'`' | b'%', ..]
        | [b'-', b'0'..=b'9', ..]
        | [b'<', b'<', ..] => literal(input).map(|()| Pattern::OneOf),
        [b'.', b'.', b'.', ..] => preceded(("...", gap), opt(name))
            .map(|name| Pattern::Name(name.unwrap_or(WILDCARD)))
            .parse_next(input),
        [b'@', b'{', ..] => hint::no_value(&input.fork()).fail(),
        _ => match opt(peek(alt((name, DOT)))).parse_next(input)? {
            Some("true" | "false") => literal(input).map(|()| Pattern::OneOf),
            Some(name) => {
                input.advance(name.len());
                Ok(Pattern::Name(name))
            }
            None => hint::no_pattern(input).fail(),
        },
    }?;
    start.computed(input, Form::Pattern(pattern))
}

/// A list in which each part is `...`, `...name`, or what `part` reads.
fn parts<'a, S: Sink<'a>>(
    input: &mut Input<'a, S>,
    list: &List,
    mut part: impl FnMut(&mut Input<'a, S>) -> Parsed<Part<'a>>,
) -> Parsed<Vec<Part<'a>>> {
    let mut parts = Vec::new();
    list.of::<Arrai, S>(input, |input| {
        alt((rest, &mut part)).map(|part| parts.push(part)).parse_next(input)
    })?;
    Ok(parts)
}

fn rest<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<Part<'a>> {
    (peek("..."), pattern).parse_next(input)?;
    Ok(Part { selector: Selector::Rest, has_default: false })
}

/// `pattern` or `?pattern:default`. An array needs no `?` for a default.
fn item<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<Part<'a>> {
    is_optional(input)?;
    value(input, Selector::Item, true)
}

/// `(name: pattern, :name)`, or `(a, b)`, which matches the value of either expression.
fn tuple_or_alternatives<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<Pattern<'a>> {
    let only_in_patterns = alt(("...".void(), (opt((attribute_name, gap)), '?').void()));
    let start = alt((tuple_start, ('(', gap, only_in_patterns).void()));
    if opt(peek(start)).parse_next(input)?.is_some() {
        parts(input, &PARENTHESES, attribute).map(Pattern::Tuple)
    } else {
        PARENTHESES.of::<Arrai, S>(input, expression).map(|()| Pattern::OneOf)
    }
}

/// `name: pattern` or `name?: pattern:default`. The name may be left out if the pattern is one.
fn attribute<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<Part<'a>> {
    let written = opt(attribute_name).parse_next(input)?;
    let takes_default = terminated(is_optional, colon).parse_next(input)?;
    let name = match written {
        Some((name, _)) => name,
        None => peek(name).expecting("a name").parse_next(input)?.into(),
    };
    value(input, Selector::Attribute(name), takes_default)
}

/// `{a, b}`, or `{key: pattern, key?: pattern:default}`. What follows the first pattern tells which.
fn set_or_dictionary<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<Pattern<'a>> {
    unsupported::refuse_relation_pattern(input.fork())?;
    let mut is_dictionary = None;
    let parts = parts(input, &BRACES, |input| {
        (pattern, gap).parse_next(input)?;
        if !*is_dictionary.get_or_insert(matches!(input.peek_byte(), Some(b':' | b'?'))) {
            return Ok(Part { selector: Selector::Item, has_default: false });
        }
        let takes_default = terminated(is_optional, colon).parse_next(input)?;
        value(input, Selector::Key, takes_default)
    })?;
    Ok(if is_dictionary == Some(true) { Pattern::Dict(parts) } else { Pattern::Set(parts) })
}

/// The `?` of a part that may be missing.
fn is_optional<S: parse::Sink>(input: &mut Input<'_, S>) -> Parsed<bool> {
    (gap, opt('?'), gap).map(|((), mark, ())| mark.is_some()).parse_next(input)
}

/// A part's pattern, and then its `:default`.
fn value<'a, S: Sink<'a>>(
    input: &mut Input<'a, S>,
    selector: Selector<'a>,
    takes_default: bool,
) -> Parsed<Part<'a>> {
    pattern(input)?;
    blanks(input);
    let has_default = opt(peek((':', not::<_, _, Failure, _>('>')))).parse_next(input)?.is_some();
    match (has_default, takes_default) {
        (true, true) => (colon, expression).void().parse_next(input)?,
        (true, false) => return hint::default_of_required_part(input).fail(),
        (false, _) => {}
    }
    Ok(Part { selector, has_default })
}
