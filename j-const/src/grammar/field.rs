//! The fields of `default ". text`, which has a looser notation than a constant.

use alloc::string::String;

use lit_common::kit::limits::Limits;
use lit_common::kit::number::float;
use lit_common::kit::parse::{Failure, Input, Parsed};
use winnow::Parser;
use winnow::combinator::{alt, eof, opt, preceded, terminated};
use winnow::token::{one_of, take_while};

use super::number::{Notation, digits, number, real, sign};
use crate::syntax::{CFloat, Form, Term};
use crate::{Error, ErrorKind};

/// Takes fields apart as J does. Spans count in the word that is left without its commas.
///
/// One buffer serves field after field.
#[derive(Default)]
pub(crate) struct Field(String);

impl Field {
    /// Takes apart a field that is one real number, as C reads it, or `_`, `__` or `_.`.
    pub(crate) fn real(&mut self, field: &str, limits: &Limits) -> Result<Term<'_>, Error> {
        let term = respelled(self.respell(field), limits)?;
        let is_real = !matches!(term.form, Form::Pair(..) | Form::Based { .. });
        if is_real && !has_early_comma(field) { Ok(term) } else { Err(ill_formed()) }
    }

    /// Takes apart a field by the hierarchy, in which `0x10` is 0 times a power of e.
    pub(crate) fn compound(&mut self, field: &str, limits: &Limits) -> Result<Term<'_>, Error> {
        // J takes the `a` of `nan` for that of a polar number, unless a `j` comes first.
        if (field.contains("an") || field.contains("aN")) && !field.contains(['j', 'b']) {
            return Err(ill_formed());
        }
        let word = self.respell(field);
        if word.contains('X') {
            return respelled(word, limits);
        }
        number::<WithC<false>>(&mut Input::new(word, limits), word.len())
    }

    /// Whether `field` starts with a real number and a letter of the hierarchy. One such field
    /// makes J read all of a text's fields as [`compound`](Self::compound) ones.
    pub(crate) fn starts_compound(&mut self, field: &str, limits: &Limits) -> bool {
        let mut input = Input::new(self.respell(field), limits);
        let is_in_c = |term: &Term<'_>| matches!(term.form, Form::Decimal { .. } | Form::C { .. });
        let start = alt((hexadecimal, real::<WithC<false>>.verify(is_in_c)));
        (start, one_of(['a', 'b', 'j', 'p', 'r', 'x'])).parse_next(&mut input).is_ok()
    }

    /// Writes `_` for `-`, and drops commas. One at either end stays, for the grammar to refuse.
    fn respell(&mut self, field: &str) -> &str {
        let is_inside = |offset: usize| offset > 0 && offset + 1 < field.len();
        self.0.clear();
        self.0.extend(field.char_indices().filter_map(|(offset, c)| match c {
            ',' if is_inside(offset) => None,
            '-' => Some('_'),
            _ => Some(c),
        }));
        &self.0
    }
}

/// Whether the first comma comes before a number is complete, as in `-,1` and `1e,3`.
fn has_early_comma(field: &str) -> bool {
    field.split_once(',').is_some_and(|(before, _)| {
        let before = before.strip_suffix('.').unwrap_or(before);
        let is_hexadecimal = before.contains(['x', 'X']) && !before.ends_with(['x', 'X']);
        !before.ends_with(|c: char| c.is_ascii_digit() || (is_hexadecimal && c.is_ascii_hexdigit()))
    })
}

/// The cause for a field that is no number. Its reader puts the field itself in the message.
pub(super) fn ill_formed() -> Error {
    Error::mismatch(ErrorKind::Number, "a number", "something else")
}

/// A field that has `_` for each minus sign, and no commas.
pub(super) fn respelled<'a>(word: &'a str, limits: &Limits) -> Result<Term<'a>, Error> {
    number::<WithC<true>>(&mut Input::new(word, limits), word.len())
}

/// J's notation, and also what C's `strtod` reads. Without `HEXADECIMAL`, an `x` is J's.
struct WithC<const HEXADECIMAL: bool>;

impl<const HEXADECIMAL: bool> Notation for WithC<HEXADECIMAL> {
    const HAS_PLUS: bool = true;

    /// `inf`, `infinity`, or `nan` with an optional payload in parentheses.
    fn named<'a>(input: &mut Input<'a>) -> Parsed<Form<'a>> {
        let payload = ('(', take_while(0.., |c: char| c.is_ascii_alphanumeric()), ')');
        let magnitude = alt((
            (caseless("inf"), opt(caseless("inity"))).value(CFloat::Infinity),
            (caseless("nan"), opt(payload)).value(CFloat::NotANumber),
        ));
        let (negative, magnitude) = (sign::<Self>, magnitude).parse_next(input)?;
        Ok(Form::C { negative, magnitude })
    }

    fn whole_word<'a>(input: &mut Input<'a>) -> Parsed<Term<'a>> {
        if HEXADECIMAL {
            terminated(hexadecimal, eof).parse_next(input)
        } else {
            Err(Failure::NoMatch)
        }
    }
}

/// `0x`, hexadecimal digits, and an optional `p` with a power of 2.
fn hexadecimal<'a>(input: &mut Input<'a>) -> Parsed<Term<'a>> {
    let sign = sign::<WithC<true>>;
    let significand = preceded(caseless("0x"), digits(|_| Ok(false), |c| c.is_ascii_hexdigit()));
    let power = preceded(caseless("p"), (sign, take_while(1.., '0'..='9')));
    let ((negative, digits, power), span) =
        (sign, significand, opt(power)).with_span().parse_next(input)?;
    let exponent =
        power.map_or(
            0,
            |(negative, digits)| {
                if negative { -float::exponent(digits) } else { float::exponent(digits) }
            },
        );
    let magnitude = CFloat::Hexadecimal { digits, exponent };
    Ok(Term { span, form: Form::C { negative, magnitude } })
}

/// An ASCII `word` in any case.
fn caseless(word: &'static str) -> impl Fn(&mut Input<'_>) -> Parsed<()> {
    move |input| {
        let start = input.bytes().get(..word.len());
        if !start.is_some_and(|start| start.eq_ignore_ascii_case(word.as_bytes())) {
            return Err(Failure::NoMatch);
        }
        input.advance(word.len());
        Ok(())
    }
}
