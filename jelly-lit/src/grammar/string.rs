use lit_common::kit::parse::Parsed;
use winnow::Parser;
use winnow::combinator::{opt, preceded, repeat};
use winnow::token::{any, take_till};

use super::symbol::{any_symbol, since};
use crate::code::Code;
use crate::syntax::{Form, Lexeme, Quoted, Terminator};

/// `“`, then everything up to a terminator, or else to the end of the program.
pub(super) fn string<'a>(code: &mut Code<'a>) -> Parsed<Form<'a>> {
    '“'.parse_next(code)?;
    let start = code.offset();
    let text = take_till(0.., ['«', '»', '‘', '’', '”']).parse_next(code)?;
    let terminator = match opt(any).parse_next(code)? {
        Some('»') => Terminator::Compressed,
        Some('‘') => Terminator::Indices,
        Some('’') => Terminator::Base250,
        Some(_) => Terminator::Text,
        None => Terminator::Open,
    };
    Ok(Form::String(Quoted { body: Lexeme { text, start }, terminator }))
}

pub(super) fn character<'a>(code: &mut Code<'a>) -> Parsed<Form<'a>> {
    preceded('”', operand::<1>).map(Form::Character).parse_next(code)
}

pub(super) fn two_characters<'a>(code: &mut Code<'a>) -> Parsed<Form<'a>> {
    preceded('⁾', operand::<2>).map(Form::TwoCharacters).parse_next(code)
}

pub(super) fn two_digits<'a>(code: &mut Code<'a>) -> Parsed<Form<'a>> {
    preceded('⁽', operand::<2>).map(Form::TwoDigits).parse_next(code)
}

/// Any `N` characters, terminators too.
fn operand<'a, const N: usize>(code: &mut Code<'a>) -> Parsed<Lexeme<'a>> {
    let start = code.offset();
    let () = repeat(N, any_symbol).parse_next(code)?;
    Ok(since(code, start))
}
