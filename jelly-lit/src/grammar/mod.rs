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

pub(crate) use hint::{foreign, suggest_code_page};
pub(crate) use list::{list, opening_brackets};
pub(crate) use symbol::{Code, Foreign, any_symbol, dropped, on_input, symbol};

use crate::evaluate::{Evaluator, Tree};
use crate::syntax::Atom;
use crate::{Limit, Value};
use number::number;
use plain::plain_atom;
use string::{character, string, two_characters, two_digits};

/// A whole text: one list token, and nothing around it.
pub(crate) fn document(code: &mut Code<'_>, evaluator: &mut Evaluator) -> Parsed<Value> {
    let tree = tree(code, evaluator).or_else(|failure| {
        let error = failure.or_else(|| hint::no_literal(code, 0));
        error.fail()
    })?;
    let end = code.offset();
    dropped(code);
    if code.peek_byte().is_some() {
        return hint::after_literal(code, end, &tree).fail();
    }
    tree.finish(code).map_err(Failure::Fault)
}

/// One list token, which may be a lone atom.
pub(crate) fn literal(code: &mut Code<'_>, evaluator: &mut Evaluator) -> Parsed<Value> {
    tree(code, evaluator)?.finish(code).map_err(Failure::Fault)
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

/// The values of a list token, whose brackets may not all have closed.
fn tree<'a>(code: &mut Code<'a>, evaluator: &mut Evaluator) -> Parsed<Tree> {
    let mut tree = Tree::new(code.limits(), code.offset());
    let value = |code: &mut Code<'a>| match plain_atom(&mut code.input) {
        Some(value) => Ok(value),
        None => atom(code).and_then(|atom| evaluator.atom(code, atom).map_err(Failure::Fault)),
    };
    list(code, value, |item| tree.add(item))?;
    Ok(tree)
}

pub(crate) fn atom<'a>(code: &mut Code<'a>) -> Parsed<Atom<'a>> {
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
