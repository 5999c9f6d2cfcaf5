//! The constant hierarchy, loosest level first.

use alloc::boxed::Box;

use lit_common::kit::number::float;
use lit_common::kit::parse::{Failure, Input, Parsed, Rule};
use winnow::Parser;
use winnow::combinator::{alt, not, opt, preceded};
use winnow::token::{one_of, take_while};

use crate::syntax::{Digits, Form, Operator, Term};
use crate::{Error, ErrorKind, Limit};

/// The rules in which a field of `".` is looser than the word of a constant.
pub(super) trait Notation {
    /// Whether `+` is a sign. In a sentence it is a verb.
    const HAS_PLUS: bool = false;

    /// A real number that is spelled in letters.
    fn named<'a>(_: &mut Input<'a>) -> Parsed<Form<'a>> {
        Err(Failure::NoMatch)
    }

    /// A spelling that stands outside the hierarchy.
    fn whole_word<'a>(_: &mut Input<'a>) -> Parsed<Term<'a>> {
        Err(Failure::NoMatch)
    }
}

/// The notation of a constant in a sentence.
pub(super) struct Constant;

impl Notation for Constant {}

/// The number that fills the word from here to `end`.
pub(super) fn number<'a, N: Notation>(
    input: &mut Input<'a>,
    end: usize,
) -> Result<Term<'a>, Error> {
    let error = match alt((N::whole_word, extended::<N>, based::<N>)).parse_next(input) {
        Ok(term) if input.offset() == end => return Ok(term),
        Ok(_) => input.expected("the end of the number"),
        Err(failure) => failure.or_else(|| input.expected("a number")),
    };
    Err(if error.kind() == ErrorKind::Syntax { error.of_kind(ErrorKind::Number) } else { error })
}

/// An integer and a final `x`.
fn extended<'a, N: Notation>(input: &mut Input<'a>) -> Parsed<Term<'a>> {
    let goes_on = one_of(|c: char| {
        c.is_ascii_alphanumeric() || c == '_' || c == '.' || (c == '+' && N::HAS_PLUS)
    });
    let ((negative, whole, ..), span) =
        (sign::<N>, take_while(1.., '0'..='9'), 'x', not(goes_on)).with_span().parse_next(input)?;
    let digits = Digits { negative, whole, fraction: None };
    within_limit(input, span.start, digits)?;
    Ok(Term { span, form: Form::Extended(digits) })
}

/// `B b digits`: the digits `0-9a-z` in any base.
fn based<'a, N: Notation>(input: &mut Input<'a>) -> Parsed<Term<'a>> {
    let base = scaled::<N>(input)?;
    if !input.eat(b'b') {
        return Ok(base);
    }
    let digits = digits(minus, |c| c.is_ascii_digit() || c.is_ascii_lowercase())
        .expecting("the digits `0-9a-z` after `b`")
        .parse_next(input)?;
    let span = input.since(base.span.start);
    Ok(Term { span, form: Form::Based { base: Box::new(base), digits } })
}

/// `X p Y` or `X x Y`: X times a power of π or of e.
fn scaled<'a, N: Notation>(input: &mut Input<'a>) -> Parsed<Term<'a>> {
    let operator = alt(('p'.value(Operator::PowerOfPi), 'x'.value(Operator::PowerOfE)));
    level(input, complex::<N>, operator)
}

/// `X j Y`, or the polar `X ad Y` and `X ar Y`.
fn complex<'a, N: Notation>(input: &mut Input<'a>) -> Parsed<Term<'a>> {
    let unit = alt(('d'.value(Operator::Degrees), 'r'.value(Operator::Radians)));
    let polar = preceded('a', unit.expecting("`d` or `r` after `a`"));
    level(input, ratio::<N>, alt(('j'.value(Operator::Imaginary), polar)))
}

/// `X r Y`: X divided by Y.
fn ratio<'a, N: Notation>(input: &mut Input<'a>) -> Parsed<Term<'a>> {
    level(input, real::<N>, 'r'.value(Operator::Ratio))
}

/// One `part`, or two around an `operator`.
#[inline]
fn level<'a>(
    input: &mut Input<'a>,
    part: impl Fn(&mut Input<'a>) -> Parsed<Term<'a>> + Copy,
    operator: impl Parser<Input<'a>, Operator, Failure>,
) -> Parsed<Term<'a>> {
    let left = part(input)?;
    let Some((operator, right)) = opt((operator, part.expecting("a number"))).parse_next(input)?
    else {
        return Ok(left);
    };
    let span = input.since(left.span.start);
    Ok(Term { span, form: Form::Pair(operator, Box::new([left, right])) })
}

/// A decimal, an infinity, or `_.`.
pub(super) fn real<'a, N: Notation>(input: &mut Input<'a>) -> Parsed<Term<'a>> {
    let decimal = (digits(sign::<N>, |c| c.is_ascii_digit()), opt(exponent::<N>));
    let form = alt((
        decimal.map(|(digits, exponent)| Form::Decimal { digits, exponent }),
        N::named,
        "__".map(|_| Form::Infinity { negative: true }),
        "_.".map(|_| Form::Indeterminate),
        '_'.map(|_| Form::Infinity { negative: false }),
    ));
    form.with_span().map(|(form, span)| Term { span, form }).parse_next(input)
}

/// `e` or `E`, and an integer.
fn exponent<N: Notation>(input: &mut Input<'_>) -> Parsed<i64> {
    let digits = take_while(1.., '0'..='9').expecting("the digits of an exponent");
    let (_, negative, digits) = (one_of(['e', 'E']), sign::<N>, digits).parse_next(input)?;
    Ok(if negative { -float::exponent(digits) } else { float::exponent(digits) })
}

/// A `sign`, and at least one digit, with an optional point anywhere among them.
pub(super) fn digits<'a>(
    sign: impl Fn(&mut Input<'a>) -> Parsed<bool> + Copy,
    is_digit: impl Fn(char) -> bool + Copy,
) -> impl Parser<Input<'a>, Digits<'a>, Failure> {
    move |input: &mut Input<'a>| {
        let start = input.offset();
        let digits =
            (sign, take_while(0.., is_digit), opt(preceded('.', take_while(0.., is_digit))))
                .map(|(negative, whole, fraction)| Digits { negative, whole, fraction })
                .verify(|digits| digits.count() > 0)
                .parse_next(input)?;
        within_limit(input, start, digits)?;
        Ok(digits)
    }
}

/// An optional sign, and whether it is negative.
pub(super) fn sign<N: Notation>(input: &mut Input<'_>) -> Parsed<bool> {
    if N::HAS_PLUS && input.eat(b'+') { Ok(false) } else { minus(input) }
}

fn minus(input: &mut Input<'_>) -> Parsed<bool> {
    opt('_').map(|sign| sign.is_some()).parse_next(input)
}

fn within_limit(input: &Input<'_>, start: usize, digits: Digits<'_>) -> Parsed<()> {
    let checked = input.limits().check(Limit::Digits, digits.count());
    checked.or_else(|error| error.at(input.since(start)).fail())
}
