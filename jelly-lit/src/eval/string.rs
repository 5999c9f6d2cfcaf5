use alloc::string::String;
use alloc::vec::Vec;

use lit_common::jelly::code_page::{self, Symbol};
use lit_common::jelly::{Part, Parts, base250};

use crate::code::{Code, Foreign, foreign};
use crate::dictionary::LazyDictionary;
use crate::syntax::{Lexeme, Quoted, Terminator};
use crate::{Error, Limit, Value};

/// What `⁽` adds to its base-250 number: the first up to [`TWO_DIGIT_TURN`], the second beyond.
pub(crate) const TWO_DIGIT_SHIFTS: [i64; 2] = [750, -62_850];
const TWO_DIGIT_TURN: i64 = 31_500;

/// One piece gives its own value, and several give a list.
pub(super) fn string(
    code: &Code<'_>,
    dictionary: &mut LazyDictionary,
    quoted: Quoted<'_>,
) -> Result<Value, Error> {
    if !quoted.body.text.contains('“') {
        return piece(code, dictionary, quoted.body, quoted.terminator);
    }
    quoted.pieces().map(|lexeme| piece(code, dictionary, lexeme, quoted.terminator)).collect()
}

pub(crate) fn piece(
    code: &Code<'_>,
    dictionary: &mut LazyDictionary,
    piece: Lexeme<'_>,
    terminator: Terminator,
) -> Result<Value, Error> {
    let indices_within = |limit| {
        let indices = indices(code, piece)?;
        code.limits().check(limit, indices.len()).map(|()| indices)
    };
    let value = match terminator {
        Terminator::Text => text(code, piece).map(Value::from),
        Terminator::Open => text(code, piece).map(unwrap_lone),
        Terminator::Indices => indices(code, piece).map(Value::from),
        Terminator::Base250 => indices_within(Limit::Digits).map(|d| base250::decode(&d).into()),
        Terminator::Compressed => indices_within(Limit::CompressedPiece)
            .and_then(|indices| decompress(dictionary, &indices))
            .map(Value::from),
    };
    value.map_err(|error| error.or_at(piece.span()))
}

/// Looks for the dictionary only at a word.
fn decompress(dictionary: &mut LazyDictionary, piece: &[u8]) -> Result<String, Error> {
    let mut text = String::new();
    for part in Parts::new(piece) {
        match part {
            Part::Character(c) => text.push(c),
            Part::Word(word) => word.append_to(&mut text, dictionary.get()?),
        }
    }
    Ok(text)
}

pub(super) fn text(code: &Code<'_>, lexeme: Lexeme<'_>) -> Result<String, Error> {
    let mut text = String::with_capacity(lexeme.text.len());
    each_index(code, lexeme, |index| text.push(code_page::text_character(index)))?;
    Ok(text)
}

/// A text of one character as that character.
pub(super) fn unwrap_lone(text: String) -> Value {
    text.parse().map_or_else(|_| text.into(), Value::Char)
}

pub(super) fn two_digits(code: &Code<'_>, operand: Lexeme<'_>) -> Result<i64, Error> {
    let mut number = 0;
    each_index(code, operand, |index| {
        number = number * i64::from(base250::RADIX) + i64::from(index) + 1;
    })?;
    Ok(number + TWO_DIGIT_SHIFTS[usize::from(number > TWO_DIGIT_TURN)])
}

/// The code-page index of each character that is not dropped.
pub(crate) fn indices(code: &Code<'_>, lexeme: Lexeme<'_>) -> Result<Vec<u8>, Error> {
    let mut indices = Vec::with_capacity(lexeme.text.len());
    each_index(code, lexeme, |index| indices.push(index))?;
    Ok(indices)
}

#[inline]
fn each_index(code: &Code<'_>, lexeme: Lexeme<'_>, mut visit: impl FnMut(u8)) -> Result<(), Error> {
    let mut rest = lexeme.text;
    while let Some((symbol, len)) = Symbol::first(rest) {
        match symbol {
            Symbol::Index(index) => visit(index),
            Symbol::Foreign(c) if code.state == Foreign::Refused => {
                let at = lexeme.span().end - rest.len();
                return Err(foreign(c, code.text(), at..at + len, true));
            }
            Symbol::Foreign(_) | Symbol::Ignored => {}
        }
        rest = &rest[len..];
    }
    Ok(())
}
