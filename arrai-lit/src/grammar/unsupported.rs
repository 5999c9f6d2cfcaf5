//! The rest of the language, recognised only so far as to name it.

use alloc::format;
use core::fmt::Display;
use core::ops::Range;

use lit_common::kit::parse::{Input, Parsed};
use lit_common::{Error, ErrorKind};
use winnow::Parser;
use winnow::combinator::{not, opt, preceded, terminated};

use super::blank::{blanks, gap};
use super::name::{attribute_name, keyword, name};
use crate::syntax::INFIX_WORDS;

#[cold]
pub(super) fn construct(what: impl Display, span: Range<usize>) -> Error {
    Error::new(ErrorKind::Unsupported, format!("{what} is not supported"))
        .with_hint("`scan` finds the literals of any program")
        .at(span)
}

/// The next `len` bytes, as a `what`.
#[cold]
fn symbol<S>(input: &Input<'_, S>, what: &str, len: usize) -> Error {
    let start = input.offset();
    construct(format_args!("{what} `{}`", &input.rest()[..len]), start..start + len)
}

/// What stands here, after an operand.
pub(super) fn operator<S>(input: &Input<'_, S>) -> Option<Error> {
    let (what, len) = match input.bytes() {
        [b'<' | b'-', b'&' | b'-', b'>' | b'-', ..] => ("the join", 3),
        [b'+', b'>' | b'+', b':', ..] => ("the merge", 3),
        [b'|', b':', ..] => ("the merge", 2),
        [b'-', b'>', b'*', ..] => ("the operator", 3),
        [b'!', b'<', b':', ..] | [b'~', b'~', ..] => return None,
        [b'!', b'<' | b'>', ..] | [b'-', b'%', ..] => ("the operator", 2),
        [b'~', ..] => ("the operator", 1),
        [b'a'..=b'z', ..] => {
            let word = name(&mut input.fork()).ok()?;
            INFIX_WORDS.contains(&word).then_some(("the operator", word.len()))?
        }
        _ => return None,
    };
    Some(symbol(input, what, len))
}

/// What stands here, where an operand should.
pub(super) fn operand<S>(input: &Input<'_, S>) -> Option<Error> {
    let (what, len) = match input.bytes() {
        [b'@', b'{', ..] => ("the dynamic variable", 2),
        [b'\\', b'\\', ..] | [b'=' | b':' | b'>', b'>', ..] => ("the prefix operator", 2),
        [b'*' | b'^' | b'&', ..] => ("the prefix operator", 1),
        _ => return None,
    };
    Some(symbol(input, what, len))
}

/// Fails if the `{` that is next starts a relation.
pub(super) fn refuse_relation_pattern(mut ahead: Input<'_>) -> Parsed<()> {
    let start = opt(('{', gap, '|').span()).parse_next(&mut ahead)?;
    start.map_or(Ok(()), |span| construct("a relation as a pattern", span).fail())
}

/// Fails if `rec name:` stands at `start`.
pub(super) fn refuse_recursive_attribute(mut ahead: Input<'_>, start: usize) -> Parsed<()> {
    ahead.seek(start);
    // The key in `{rec count: 1}` is the count of a name.
    let defined = preceded(not(keyword("count")), attribute_name);
    let recursive = terminated(keyword("rec").span(), (gap, defined, gap, ':'));
    opt(recursive).parse_next(&mut ahead)?.map_or(Ok(()), |span| recursion(span).fail())
}

/// What stands here, between an attribute's name and its `:`.
pub(super) fn after_name<S>(input: &Input<'_, S>) -> Option<Error> {
    match input.bytes() {
        [b'+' | b'|', ..] => operator(input),
        _ => operand(input),
    }
}

/// Fails at the `.|a, b|`, `.~|a|` or `.&a` whose dot has just been read.
pub(super) fn refuse_projection<S>(input: &Input<'_, S>) -> Parsed<()> {
    match input.bytes() {
        [b'|', b'|', ..] | [b'&', b'&', ..] => Ok(()),
        [b'|' | b'~' | b'&', ..] => {
            construct("projecting attributes", input.offset() - 1..input.offset() + 1).fail()
        }
        _ => Ok(()),
    }
}

/// Fails at the `:` of `a(1:2)`.
pub(super) fn refuse_slice<S>(input: &Input<'_, S>) -> Parsed<()> {
    if input.peek_byte() == Some(b':') { symbol(input, "the slice", 1).fail() } else { Ok(()) }
}

#[cold]
pub(super) fn recursion(span: Range<usize>) -> Error {
    construct("recursion with `rec`", span)
}

/// The error for a `{` here that a `:` follows.
#[cold]
pub(super) fn macro_call(mut input: Input<'_>) -> Error {
    if input.rest().starts_with("{:") && !input.rest().starts_with("{:}") {
        return symbol(&input, "the macro", 2);
    }
    input.advance(1);
    blanks(&mut input);
    input.expected("a value")
}

/// The error for what stands here in place of a name, after the `//` at `start`.
#[cold]
pub(super) fn import(mut input: Input<'_>, start: usize) -> Error {
    if input.eat(b'{') || input.eat(b'[') {
        return construct("an import", input.since(start))
            .with_hint("nothing here reads a file or the network: bind the value to a name");
    }
    construct("`//` with no name", start..start + 2).with_hint("a comment starts with `#`")
}
