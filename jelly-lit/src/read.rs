//! Text to a value: what `grammar` recognises is handed to `eval`.

use lit_common::kit::limits::Limits;
use lit_common::kit::parse::{Failure, Input, Parsed, parse_all};

use crate::Value;
use crate::code::{self, Code, Foreign};
use crate::dictionary::LazyDictionary;
use crate::eval::{self, ListBuilder};
use crate::grammar::{self, hint};
use crate::syntax::{Form, Item, PlainItem, Quoted, Terminator};

/// A whole text: one list token, with nothing around it but blanks, and those only if `is_padded`.
pub(crate) fn document(
    code: &mut Code<'_>,
    dictionary: &mut LazyDictionary,
    is_padded: bool,
) -> Parsed<Value> {
    if is_padded {
        grammar::blanks(code);
    }
    let (start, mut builder) = (code.offset(), ListBuilder::new(code));
    items(code, dictionary, &mut builder)
        .or_else(|failure| failure.or_else(|| hint::no_literal(code, start, false)).fail())?;
    grammar::dropped(code);
    let end = code.offset();
    if is_padded {
        grammar::blanks(code);
    }
    if code.peek_byte().is_some() {
        code.input.seek(end);
        return builder.enclose(hint::after_token(code, start, builder.is_open())).fail();
    }
    builder.finish(code).map_err(Failure::Fault)
}

/// One list token, which may be a lone literal.
pub(crate) fn token(code: &mut Code<'_>, dictionary: &mut LazyDictionary) -> Parsed<Value> {
    let mut builder = ListBuilder::new(code);
    items(code, dictionary, &mut builder)?;
    builder.finish(code).map_err(Failure::Fault)
}

/// The value of a number that a writer is about to offer.
pub(crate) fn number(text: &str) -> Option<Value> {
    let rule = |code: &mut Code<'_>| token(code, &mut LazyDictionary::None);
    parse_all(text, &Limits::DEFAULT, |input| code::on_input(input, Foreign::Refused, rule)).ok()
}

/// Whether a list token ends in a string with no terminator.
pub(crate) fn ends_in_open_string(token: &str) -> bool {
    let mut code = Code { input: Input::new(token, &Limits::DEFAULT), state: Foreign::Dropped };
    let form = grammar::last_item(&mut code).map(|item| item.literal.form);
    matches!(form, Ok(Form::String(Quoted { terminator: Terminator::Open, .. })))
}

/// Adds the items of a list token to `builder`. Its brackets may not all have closed.
fn items<'a>(
    code: &mut Code<'a>,
    dictionary: &mut LazyDictionary,
    builder: &mut ListBuilder,
) -> Parsed<()> {
    grammar::list(code, |code: &mut Code<'a>| {
        let add = |item: PlainItem<'a>| {
            builder.add(item.opening, eval::plain(&item.literal), item.closing)
        };
        match grammar::plain_items(&mut code.input, add) {
            Err(Failure::NoMatch) => any_item(code, dictionary, builder),
            outcome => outcome,
        }
    })
}

#[inline(never)]
fn any_item(
    code: &mut Code<'_>,
    dictionary: &mut LazyDictionary,
    builder: &mut ListBuilder,
) -> Parsed<()> {
    let Item { opening, literal, closing } = grammar::item(code)?;
    let value = eval::literal(code, dictionary, literal).map_err(Failure::Fault)?;
    builder.add(opening.brackets(), value, closing.brackets()).map_err(Failure::Fault)
}

#[cfg(test)]
mod tests {
    use alloc::format;
    use alloc::string::String;

    use super::*;

    #[test]
    fn plain_items_agree_with_the_general_rule() {
        let pieces =
            ["0", "7", "123456789", "-", ".", ",", ",", "[", "]", "ı", "\r", "“", "”", "“a”", "é"];
        let mut rng = fastrand::Rng::with_seed(1);
        let mut dictionary = LazyDictionary::None;
        for _ in 0..50_000 {
            let text: String = (0..rng.usize(1..9)).filter_map(|_| rng.choice(pieces)).collect();
            let input = Input::new(&text, &Limits::DEFAULT);
            let mut code = Code { input, state: Foreign::Dropped };
            let (mut general_code, mut builder) = (code.clone(), ListBuilder::new(&code));
            let fast = token(&mut code, &mut dictionary).map(|value| (value, code.offset()));
            let general = grammar::list(&mut general_code, |code: &mut Code<'_>| {
                any_item(code, &mut dictionary, &mut builder)
            })
            .and_then(|()| builder.finish(&general_code).map_err(Failure::Fault))
            .map(|value| (value, general_code.offset()));
            assert_eq!(format!("{fast:?}"), format!("{general:?}"), "{text}");
        }
    }
}
