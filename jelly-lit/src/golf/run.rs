//! The value of a phrase, by the interpreter's rules for a chain with no arguments.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use lit_common::jelly::code_page::Symbol;
use lit_common::kit::parse::{Failure, Parsed};
use winnow::Parser;

use super::atoms::DECODERS;
use super::data::expand;
use super::decoder::{Atom, Supported, apply_dyad, apply_monad};
use super::meter::Meter;
use super::nilad::{Nilad, VARIABLES};
use crate::code::Code;
use crate::dictionary::LazyDictionary;
use crate::grammar::{self, hint, symbol};
use crate::{Error, ErrorKind, Value, code_page, read};

/// What a phrase gives.
pub(super) struct Outcome {
    /// With a list of characters for each string.
    pub(super) value: Value,
    /// The [`VARIABLES`] that it uses.
    pub(super) variables: String,
}

struct Link {
    kind: Kind,
    span: Range<usize>,
}

enum Kind {
    Nilad(Value),
    Atom(Atom),
}

/// A whole text: a nilad, then monads and dyads with a nilad each, and `¤` to group them.
pub(super) fn phrase(
    code: &mut Code<'_>,
    dictionary: &mut LazyDictionary,
    nilads: &[Nilad],
) -> Parsed<Outcome> {
    let mut meter = Meter::new(code.limits(), code.text());
    let (mut links, mut variables) = (Vec::new(), String::new());
    grammar::blanks(code);
    while !is_at_end(code) {
        let start = code.offset();
        let kind = match read::token(code, dictionary) {
            Ok(value) => Kind::Nilad(expand(&value, usize::MAX).unwrap_or_default()),
            Err(Failure::Fault(error)) => return error.fail(),
            Err(Failure::NoMatch) => {
                code.input.seek(start);
                if symbol('¤').parse_next(code).is_ok() {
                    let group = group(&mut links, code.since(start), &mut meter);
                    Kind::Nilad(group.map_err(Failure::Fault)?)
                } else {
                    built_in(code, nilads, &mut variables)?
                }
            }
        };
        links.push(Link { kind, span: code.since(start) });
        while symbol(' ').parse_next(code).is_ok() {}
        grammar::dropped(code);
    }
    if links.is_empty() {
        return hint::no_literal(code, code.offset(), false).fail();
    }
    let value = chain(links, &mut meter).map_err(Failure::Fault)?;
    Ok(Outcome { value, variables })
}

/// Takes the rest of the text if it is all blanks.
fn is_at_end(code: &mut Code<'_>) -> bool {
    let start = code.offset();
    grammar::blanks(code);
    let is_at_end = code.peek_byte().is_none();
    if !is_at_end {
        code.input.seek(start);
    }
    is_at_end
}

/// A constant or a decoder. Of two that match, such as `;` and `;@`, the longer is meant.
fn built_in(code: &mut Code<'_>, nilads: &[Nilad], variables: &mut String) -> Parsed<Kind> {
    let (start, mut name, mut ends) = (code.offset(), String::new(), Vec::new());
    while let (..2, Ok(Symbol::Index(index))) = (ends.len(), grammar::any_symbol(code)) {
        name.push(code_page::character(index));
        ends.push(code.offset());
    }
    while let Some(end) = ends.pop() {
        code.input.seek(end);
        if let Some(nilad) = nilads.iter().find(|nilad| nilad.symbol == name) {
            if name.starts_with(VARIABLES) && !variables.contains(&name) {
                variables.push_str(&name);
            }
            return Ok(Kind::Nilad(nilad.value.clone()));
        }
        if let Some(decoder) = DECODERS.iter().find(|decoder| decoder.symbol == name) {
            return Ok(Kind::Atom(decoder.atom));
        }
        name.pop();
    }
    code.input.seek(start);
    hint::no_link(code).fail()
}

/// `¤` takes the links back to the nearest nilad that has a link after it.
fn group(links: &mut Vec<Link>, span: Range<usize>, meter: &mut Meter) -> Result<Value, Error> {
    let earlier = &links[..links.len().saturating_sub(1)];
    let Some(start) = earlier.iter().rposition(|link| matches!(link.kind, Kind::Nilad(_))) else {
        let message = "`¤` needs a nilad and a link after it to group";
        return Err(Error::new(ErrorKind::Syntax, message).at(span));
    };
    chain(links.split_off(start), meter)
}

fn chain(links: Vec<Link>, meter: &mut Meter) -> Result<Value, Error> {
    let misplaced =
        |message: &'static str, span| Error::new(ErrorKind::Unsupported, message).at(span);
    let mut value = None;
    let mut links = links.into_iter();
    while let Some(Link { kind, span }) = links.next() {
        let result = match (kind, &value) {
            (Kind::Nilad(first), None) => Ok(first),
            (Kind::Nilad(_), Some(_)) => {
                return Err(misplaced("this nilad is the operand of no dyad", span));
            }
            (Kind::Atom(_), None) => return Err(misplaced("a phrase starts with a nilad", span)),
            (Kind::Atom(Atom::Monad(depth, atom)), Some(z)) => apply_monad(depth, atom, z, meter),
            (Kind::Atom(Atom::Dyad(depths, atom)), Some(x)) => match links.next() {
                Some(Link { kind: Kind::Nilad(y), .. }) => apply_dyad(depths, atom, [x, &y], meter),
                _ => return Err(misplaced("this dyad needs a nilad after it", span)),
            },
        };
        let checked = result.and_then(|result| meter.check_depth(&result).map(|()| result));
        value = Some(checked.map_err(|error| error.at(span))?);
    }
    value.supported()
}
