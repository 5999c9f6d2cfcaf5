//! Names and keywords.

use lit_common::kit::parse::{Input, Parsed};
use winnow::Parser;
use winnow::token::{one_of, take_while};

use crate::syntax::Scalar;

/// A name or a keyword.
#[inline]
pub(crate) fn word<'a, S>(input: &mut Input<'a, S>) -> Parsed<&'a str> {
    (one_of(starts_word), take_while(0.., continues_word)).take().parse_next(input)
}

#[inline]
pub(super) fn name<'a, S>(input: &mut Input<'a, S>) -> Parsed<&'a str> {
    word.verify(|word| !is_keyword(word)).parse_next(input)
}

#[inline]
pub(crate) fn constant(word: &str) -> Option<Scalar<'static>> {
    match word {
        "nil" => Some(Scalar::Nil),
        "true" => Some(Scalar::Bool(true)),
        "false" => Some(Scalar::Bool(false)),
        _ => None,
    }
}

/// Whether the text may be a key with no quotes.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn is_name(text: &str) -> bool {
    let mut characters = text.bytes().map(char::from);
    characters.next().is_some_and(starts_word)
        && characters.all(continues_word)
        && !is_keyword(text)
}

#[rustfmt::skip]
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn is_keyword(word: &str) -> bool {
    matches!(
        word,
        "is" | "in" | "let" | "const" | "if" | "else" | "throw" | "fn" | "module" | "import"
            | "type" | "native" | "return" | "while" | "for" | "continue" | "break" | "try"
            | "catch" | "as" | "export" | "nil" | "true" | "false"
    )
}

#[inline]
fn starts_word(c: char) -> bool {
    c.is_ascii_alphabetic() || c == '_'
}

#[inline]
fn continues_word(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_' || c == '$'
}
