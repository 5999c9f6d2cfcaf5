use lit_common::kit::parse::{Failure, Input, Parsed};
use winnow::Parser;
use winnow::token::{one_of, take_while};

use super::blank::spaces;
use super::definition::type_body;
use crate::Value;

/// A name or a keyword.
#[inline]
pub(crate) fn word<'a>(input: &mut Input<'a>) -> Parsed<&'a str> {
    (one_of(starts_word), take_while(0.., continues_word)).take().parse_next(input)
}

#[inline]
pub(super) fn name<'a>(input: &mut Input<'a>) -> Parsed<&'a str> {
    word.verify(|word| !is_keyword(word)).parse_next(input)
}

/// `nil`, `true`, `false` or `type {…}`.
pub(super) fn keyword(input: &mut Input<'_>) -> Parsed<Value> {
    match word(input)? {
        "type" => {
            spaces(input);
            let properties = type_body(input)?.into_vec().into_iter();
            Ok(Value::Type(properties.map(|(key, reference)| (key, reference.name)).collect()))
        }
        word => constant(word).ok_or(Failure::NoMatch),
    }
}

#[inline]
pub(crate) fn constant(word: &str) -> Option<Value> {
    match word {
        "nil" => Some(Value::Nil),
        "true" => Some(Value::Bool(true)),
        "false" => Some(Value::Bool(false)),
        _ => None,
    }
}

/// Whether the text may be a key with no quotes.
pub(crate) fn is_name(text: &str) -> bool {
    text.starts_with(starts_word) && text.chars().all(continues_word) && !is_keyword(text)
}

#[rustfmt::skip]
pub(super) fn is_keyword(word: &str) -> bool {
    matches!(
        word,
        "is" | "in" | "let" | "const" | "if" | "else" | "throw" | "fn" | "module" | "import"
            | "type" | "native" | "return" | "while" | "for" | "continue" | "break" | "try"
            | "catch" | "as" | "export" | "nil" | "true" | "false"
    )
}

fn starts_word(c: char) -> bool {
    c.is_ascii_alphabetic() || c == '_'
}

fn continues_word(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_' || c == '$'
}
