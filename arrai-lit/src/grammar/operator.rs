//! The spelling of the operators.

use core::ops::Range;

use lit_common::kit::parse::{Input, Parsed, Sink};
use winnow::Parser;
use winnow::combinator::{alt, delimited, opt};

use super::name::name;
use super::{blanks, unsupported};
use crate::syntax::{
    Arithmetic, Arrow, Comparison, Inclusion, Operator, Precedence, Prefix, SetOperator,
};

/// The next binary operator, with the blanks around it, if its precedence is `wanted`.
pub(super) fn operator<S: Sink>(
    input: &mut Input<'_, S>,
    wanted: impl Fn(Precedence) -> bool,
) -> Parsed<Option<(Operator, Range<usize>)>> {
    let end = input.offset();
    blanks(input);
    let start = input.offset();
    if let Some(error) = unsupported::operator(input) {
        return error.fail();
    }
    let found = symbol(input).or_else(|| Operator::named(name(input).ok()?));
    let Some(operator) = found.filter(|operator| wanted(operator.precedence())) else {
        input.seek(end);
        return Ok(None);
    };
    let span = input.since(start);
    blanks(input);
    Ok(Some((operator, span)))
}

/// A binary operator that is not a word.
pub(super) fn symbol<S>(input: &mut Input<'_, S>) -> Option<Operator> {
    let (operator, len) = match input.bytes() {
        [b'-', b'>', ..] => (Operator::Arrow(Arrow::Apply), 2),
        [b'>', b'>', b'>', ..] => (Operator::Arrow(Arrow::MapKeyedValues), 3),
        [b'>', b'>', ..] => (Operator::Arrow(Arrow::MapValues), 2),
        [b'=', b'>', ..] => (Operator::Arrow(Arrow::MapMembers), 2),
        [b':', b'>', ..] => (Operator::Arrow(Arrow::MapAttributes), 2),
        [b'|', b'|', ..] => (Operator::Or, 2),
        [b'&', b'&', ..] => (Operator::And, 2),
        [b'|', ..] => (Operator::Set(SetOperator::Union), 1),
        [b'&', b'~', ..] => (Operator::Set(SetOperator::Difference), 2),
        [b'&', ..] => (Operator::Set(SetOperator::Intersection), 1),
        [b'~', b'~', ..] => (Operator::Set(SetOperator::SymmetricDifference), 2),
        [b'(', ..] | [b'!', b'(', ..] => {
            return opt(inclusion).parse_next(input).ok()?.map(Operator::Compare);
        }
        [b'<', b':', ..] => (Operator::Compare(Comparison::Member), 2),
        [b'!', b'<', b':', ..] => (Operator::Compare(Comparison::NotMember), 3),
        [b'=', ..] => (Operator::Compare(Comparison::Equal), 1),
        [b'!', b'=', ..] => (Operator::Compare(Comparison::NotEqual), 2),
        [b'<', b'=', ..] => (Operator::Compare(Comparison::LessOrEqual), 2),
        [b'<', ..] => (Operator::Compare(Comparison::Less), 1),
        [b'>', b'=', ..] => (Operator::Compare(Comparison::GreaterOrEqual), 2),
        [b'>', ..] => (Operator::Compare(Comparison::Greater), 1),
        [b'+', b'>', ..] => (Operator::Merge, 2),
        [b'+', b'+', ..] => (Operator::Join, 2),
        [b'+', ..] => (Operator::Arithmetic(Arithmetic::Add), 1),
        [b'-', ..] => (Operator::Arithmetic(Arithmetic::Subtract), 1),
        [b'*', ..] => (Operator::Arithmetic(Arithmetic::Multiply), 1),
        [b'/', b'/', ..] => (Operator::Arithmetic(Arithmetic::FloorDivide), 2),
        [b'/', ..] => (Operator::Arithmetic(Arithmetic::Divide), 1),
        [b'%', ..] => (Operator::Arithmetic(Arithmetic::Remainder), 1),
        [b'\\', ..] => (Operator::Offset, 1),
        [b'^', ..] => (Operator::Arithmetic(Arithmetic::Power), 1),
        _ => return None,
    };
    input.advance(len);
    Some(operator)
}

/// `(<)`, `(>)` or `(<>)`, with any `=` before the `)` and any `!` before the `(`.
pub(super) fn inclusion<S>(input: &mut Input<'_, S>) -> Parsed<Comparison> {
    let signs = delimited('(', (alt(("<>", "<", ">")), opt('=')), ')');
    let (not, (signs, equal)) = (opt('!'), signs).parse_next(input)?;
    let inclusion = Inclusion {
        proper_subset: signs.contains('<'),
        proper_superset: signs.contains('>'),
        equal: equal.is_some(),
    };
    Ok(if not.is_some() { Comparison::NotIncluded } else { Comparison::Included }(inclusion))
}

/// `-`, `+` or `!`, with the blanks after it.
#[inline]
pub(super) fn prefix<S: Sink>(input: &mut Input<'_, S>) -> Option<Prefix> {
    let prefix = match input.peek_byte()? {
        b'-' => Prefix::Minus,
        b'+' => Prefix::Plus,
        b'!' => Prefix::Not,
        _ => return None,
    };
    input.advance(1);
    blanks(input);
    Some(prefix)
}
