//! Jelly's literals, a function per rule.

mod hint;
mod list;
mod number;
mod plain;
mod string;
mod symbol;

use lit_common::kit::{Failure, Parsed};
use winnow::Parser;
use winnow::combinator::{dispatch, fail, peek};
use winnow::token::any;

pub(crate) use hint::foreign;
pub(crate) use list::{item, list, opening_brackets};
pub(crate) use symbol::{Code, Foreign, any_symbol, dropped, on_input, symbol};

use crate::eval::{self, Tree};
use crate::syntax::{Atom, Item};
use crate::words::Words;
use crate::{Limit, Value};
use number::number;
use plain::plain_items;
use string::{character, string, two_characters, two_digits};

/// A whole text: one list token, and nothing around it.
pub(crate) fn document(code: &mut Code<'_>, words: &mut Words) -> Parsed<Value> {
    let mut tree = Tree::new(code);
    values(code, words, &mut tree)
        .or_else(|failure| failure.or_else(|| hint::no_literal(code, 0)).fail())?;
    let end = code.offset();
    dropped(code);
    if code.peek_byte().is_some() {
        return hint::after_literal(code, end, &tree).fail();
    }
    tree.finish(code).map_err(Failure::Fault)
}

/// One list token, which may be a lone atom.
pub(crate) fn literal(code: &mut Code<'_>, words: &mut Words) -> Parsed<Value> {
    let mut tree = Tree::new(code);
    values(code, words, &mut tree)?;
    tree.finish(code).map_err(Failure::Fault)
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

/// Adds the values of a list token to `tree`. Its brackets may not all have closed.
fn values<'a>(code: &mut Code<'a>, words: &mut Words, tree: &mut Tree) -> Parsed<()> {
    list(code, |code: &mut Code<'a>| match plain_items(&mut code.input, tree) {
        Err(Failure::NoMatch) => any_item(code, words, tree),
        outcome => outcome,
    })
}

#[inline(never)]
fn any_item(code: &mut Code<'_>, words: &mut Words, tree: &mut Tree) -> Parsed<()> {
    let Item { opening, atom, closing } = item(code)?;
    let value = eval::atom(code, words, atom).map_err(Failure::Fault)?;
    tree.add(opening.brackets(), value, closing.brackets()).map_err(Failure::Fault)
}

fn atom<'a>(code: &mut Code<'a>) -> Parsed<Atom<'a>> {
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
    Ok(Atom { form, written: symbol::since(code, start) })
}
