use lit_common::kit::parse::{Failure, Parsed};
use winnow::Parser;
use winnow::combinator::{dispatch, fail, peek, separated};
use winnow::token::any;

use super::number::number;
use super::string::{character, string, two_characters, two_digits};
use super::symbol::{ascii_while, dropped, since, symbol};
use crate::Limit;
use crate::code::Code;
use crate::syntax::{Item, Lexeme, Literal};

/// Items with commas between them.
///
/// The interpreter finds a token's end before it matches the brackets, so this rule is flat too.
#[inline]
pub(crate) fn list<'a>(
    code: &mut Code<'a>,
    item: impl Parser<Code<'a>, (), Failure>,
) -> Parsed<()> {
    separated(1.., item, symbol(',')).parse_next(code)
}

/// `[* literal ]*`.
pub(crate) fn item<'a>(code: &mut Code<'a>) -> Parsed<Item<'a>> {
    let opening = opening_brackets(code);
    let literal = literal(code)?;
    Ok(Item { opening, literal, closing: ascii_while(code, |&byte| byte == b']') })
}

/// The last item of the list token that is next.
pub(crate) fn last_item<'a>(code: &mut Code<'a>) -> Parsed<Item<'a>> {
    let mut last = None;
    list(code, item.map(|item| last = Some(item)))?;
    last.ok_or(Failure::NoMatch)
}

fn literal<'a>(code: &mut Code<'a>) -> Parsed<Literal<'a>> {
    dropped(code);
    let start = code.offset();
    let form = dispatch! {peek(any);
        '0'..='9' | '-' | '.' | 'ȷ' | 'ı' => number,
        '“' => string,
        '”' => character,
        '⁾' => two_characters,
        '⁽' => two_digits,
        _ => fail,
    }
    .parse_next(code)?;
    Ok(Literal { form, lexeme: since(code, start) })
}

pub(crate) fn opening_brackets<'a>(code: &mut Code<'a>) -> Lexeme<'a> {
    ascii_while(code, |&byte| byte == b'[')
}

/// Refuses more opening brackets than the limit without reading them all to see what follows.
pub(crate) fn within_nesting(code: &mut Code<'_>) -> Parsed<()> {
    let max = code.limits().max(Limit::Nesting);
    if code.bytes().iter().take_while(|&&byte| byte == b'[').nth(max).is_none() {
        return Ok(());
    }
    let bracket = code.offset() + max;
    code.limits().exceeded(Limit::Nesting).at(bracket..bracket + 1).fail()
}
