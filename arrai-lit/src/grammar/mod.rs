//! arr.ai's literals and expressions, a function per rule.
//!
//! Every rule gives plain data as its value, and builds a tree only around what is computed. Only a
//! function and a `let` read the blanks after their text.
//!
//! Large rules are inlined only in a release build. A debug build shares no stack between inlined
//! parts, and the deepest text must fit 2 MB there too.

mod blank;
mod collection;
mod expression;
mod hint;
mod name;
mod number;
mod operator;
pub(crate) mod place;
mod primary;
mod string;
pub(crate) mod template;
mod unsupported;

use alloc::vec;

use lit_common::kit::parse::{Failure, Input, Parsed};
use winnow::Parser;
use winnow::combinator::{alt, dispatch, opt, peek, preceded};
use winnow::token::any;

pub(crate) use blank::blanks;
pub(crate) use hint::bare_fraction;
pub(crate) use name::{is_name, name};
pub(crate) use number::number;
pub(crate) use operator::is_operator_word;
pub(crate) use string::{character, string};

use crate::Value;
use crate::syntax::{Arithmetic, Expr, Kind, Link, Operator, Prefix};
use collection::{array, braces, bytes, tuple, tuple_start};
use expression::{chained, expression, prefixed};
use name::keyword;
use template::template;

/// What a node of the tree counts toward the memory limit. Most hold a short list too.
const NODE_BYTES: usize = 160;

/// The node whose text runs from `start` to here.
fn node(input: &mut Input<'_>, start: usize, kind: Kind) -> Parsed<Expr> {
    charge_node(input, start).map(|()| Expr::computed(kind, input.since(start)))
}

fn charge_node(input: &mut Input<'_>, start: usize) -> Parsed<()> {
    input.budget().charge(NODE_BYTES).or_else(|error| error.at(input.since(start)).fail())
}

/// A whole text: one expression between blanks.
pub(crate) fn document(input: &mut Input<'_>) -> Parsed<Expr> {
    blanks(input);
    let whole = expression(input)?;
    blanks(input);
    if input.peek_byte().is_some() {
        return hint::after_value(input, "the end of the text").fail();
    }
    Ok(whole)
}

/// One literal, with no operator outside its brackets but those of `-2`, `7+8.9i` and `2\[1]`.
pub(crate) fn literal(input: &mut Input<'_>) -> Parsed<Expr> {
    dispatch! {peek(any);
        '-' | '0'..='9' => numeric_literal,
        '%' => character.map(Expr::Constant),
        '{' => braces,
        '(' => preceded(peek(tuple_start), tuple),
        't' => keyword("true").value(Expr::Constant(Value::True)),
        'f' => keyword("false").value(Expr::Constant(Value::Empty)),
        _ => sequence,
    }
    .parse_next(input)
}

/// A string, bytes or an array.
fn sequence(input: &mut Input<'_>) -> Parsed<Expr> {
    alt((string.map(Value::from).map(Expr::Constant), template, bytes, array)).parse_next(input)
}

/// A number with its sign, and then its imaginary part or the sequence that it is the offset of.
fn numeric_literal(input: &mut Input<'_>) -> Parsed<Expr> {
    let start = input.offset();
    let (minus, size) = (opt('-'.value(Prefix::Minus)), number).parse_next(input)?;
    let first = prefixed(input, start, minus.into_iter().collect(), Expr::Constant(size))?;
    let sign = alt(('+'.value(Arithmetic::Add), '-'.value(Arithmetic::Subtract)));
    let imaginary = (sign.map(Operator::Arithmetic).with_span(), imaginary_number);
    let offset = ('\\'.value(Operator::Offset).with_span(), sequence);
    match opt(alt((imaginary, offset))).parse_next(input)? {
        Some(((operator, span), operand)) => {
            chained(input, start, first, vec![Link { operator, span, operand }])
        }
        None => Ok(first),
    }
}

/// Any other number, even an ill-formed one, is left for the caller.
fn imaginary_number(input: &mut Input<'_>) -> Parsed<Expr> {
    match number.with_taken().parse_next(input) {
        Ok((value, text)) if text.ends_with('i') => Ok(Expr::Constant(value)),
        _ => Err(Failure::NoMatch),
    }
}
