//! Finding where a part of a value was written, by reading its text again after an error.

use alloc::vec::Vec;
use core::ops::Range;

use lit_common::kit::parse::{Failure, Input, Parsed};
use winnow::Parser;
use winnow::combinator::{opt, peek};
use winnow::token::one_of;

use super::blank::blanks;
use super::collection::{attribute, colon, heading, row};
use super::expression;
use crate::Value;
use crate::syntax::{Expr, Items};
use crate::value::Name;

/// A part of a collection.
struct Part {
    /// Its name, index or key; for a member of a set, the member. A computed one is not known.
    label: Option<Value>,
    label_span: Range<usize>,
    #[cfg_attr(not(feature = "serde"), expect(dead_code))]
    span: Range<usize>,
}

/// Where the dictionary at `span` has `key` for the second time.
pub(super) fn second_key(
    input: &Input<'_>,
    span: Range<usize>,
    key: &Value,
) -> Option<Range<usize>> {
    let parts = parts(input.clone(), span).ok()?;
    parts
        .into_iter()
        .filter(|part| part.label.as_ref() == Some(key))
        .nth(1)
        .map(|part| part.label_span)
}

/// The place of the part that `labels` lead to, or of the innermost whole that is written out.
#[cfg(feature = "serde")]
pub(crate) fn find<'v>(
    mut input: Input<'_>,
    labels: impl Iterator<Item = &'v Value>,
) -> Range<usize> {
    blanks(&mut input);
    let mut span = expression.span().parse_next(&mut input).unwrap_or_default();
    for label in labels {
        let parts = parts(input.clone(), span.clone()).unwrap_or_default();
        match parts.into_iter().rfind(|part| part.label.as_ref() == Some(label)) {
            Some(part) => span = part.span,
            None => break,
        }
    }
    span
}

/// The parts of the expression at `span`, which is well-formed, if it is one collection.
fn parts(mut input: Input<'_>, span: Range<usize>) -> Parsed<Vec<Part>> {
    let input = &mut input;
    input.seek(span.start);
    let opening = one_of(['[', '(', '{']).parse_next(input)?;
    blanks(input);
    let names = opt(heading).parse_next(input)?;
    let (mut parts, mut index) = (Vec::new(), 0_usize);
    loop {
        blanks(input);
        match input.peek_byte() {
            Some(b',') => {
                input.advance(1);
                index += 1;
            }
            Some(b']' | b')' | b'}') if input.offset() + 1 == span.end => return Ok(parts),
            Some(b']' | b')' | b'}') | None => return Err(Failure::NoMatch),
            _ => parts.push(match (opening, &names) {
                ('[', _) => Part::new(Some(index.into()), expression.span().parse_next(input)?),
                ('(', _) => named_value(input)?,
                (_, Some(names)) => row_as_tuple(input, names)?,
                (_, None) => member_or_entry(input)?,
            }),
        }
    }
}

fn named_value(input: &mut Input<'_>) -> Parsed<Part> {
    attribute(input).map(|(name, _, span)| Part::new(Some(Value::string(name)), span))
}

fn row_as_tuple(input: &mut Input<'_>, names: &[Name]) -> Parsed<Part> {
    let (start, mut items) = (input.offset(), Items::default());
    row(input, names.len(), &mut items)?;
    let tuple = Value::named(names.iter().cloned().zip(items.values));
    Ok(Part::new(items.computed.is_empty().then_some(tuple), input.since(start)))
}

fn member_or_entry(input: &mut Input<'_>) -> Parsed<Part> {
    let (first, label_span) = expression.with_span().parse_next(input)?;
    let label = if let Expr::Constant(value) = first { Some(value) } else { None };
    blanks(input);
    let value = opt((peek(':'), colon, expression.span())).parse_next(input)?;
    Ok(Part { label, span: value.map_or(label_span.clone(), |(.., span)| span), label_span })
}

impl Part {
    fn new(label: Option<Value>, span: Range<usize>) -> Self {
        Self { label, label_span: span.clone(), span }
    }
}
