//! Expression strings: `$"text ${expression:format:separator:extra}"`.

use alloc::boxed::Box;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use lit_common::kit::message::character_name;
use lit_common::kit::number::float;
use lit_common::kit::parse::{Input, Parsed, Rule};
use winnow::Parser;
use winnow::combinator::{opt, preceded};
use winnow::stream::Stream;
use winnow::token::{one_of, take_till, take_while};

use super::string::escape;
use super::{blanks, charge_node, expression, hint, node, unsupported};
use crate::Error;
use crate::syntax::{Expr, Kind};
use crate::template::{Embed, Flags, Format, Fragment, Layout, Verb};

/// What ends a stretch of an expression string's text.
pub(crate) enum Stop {
    Quote,
    Embed,
}

pub(super) fn template(input: &mut Input<'_>) -> Parsed<Expr> {
    let start = input.offset();
    let quote = opening(input)?;
    let mut fragments = Vec::new();
    let inside = |error: Error| error.inside(start..start + 2, "expression string");
    while let Stop::Embed =
        text(input, quote, &mut fragments).map_err(|failure| failure.map(inside))?
    {
        fragments.push(Fragment::Embed(embed(input)?));
    }
    node(input, start, Kind::Template(Layout::new(fragments)))
}

/// `$` and a quote.
fn opening(input: &mut Input<'_>) -> Parsed<u8> {
    preceded('$', one_of(['"', '\'', '`'])).map(|quote| quote as u8).parse_next(input)
}

/// Text and escapes, up to and with the closing quote or the next `${`.
pub(crate) fn text<'a>(
    input: &mut Input<'a>,
    quote: u8,
    fragments: &mut Vec<Fragment<'a>>,
) -> Parsed<Stop> {
    loop {
        let written = written_text(input, quote);
        if !written.is_empty() {
            fragments.push(Fragment::Written(written));
        }
        let (stop, len) = match input.bytes() {
            [] => {
                return input
                    .expected(format!("a closing quote, {}", character_name(quote.into())))
                    .fail();
            }
            [b'$', ..] => (Stop::Embed, 2),
            [b'\\', ..] => {
                input.advance(1);
                fragments.push(Fragment::Escaped(escape(input)?));
                continue;
            }
            [b'`', b'`', ..] => {
                input.advance(2);
                fragments.push(Fragment::Escaped(Some('`')));
                continue;
            }
            _ => (Stop::Quote, 1),
        };
        input.advance(len);
        return Ok(stop);
    }
}

/// Text up to an escape, a quote or a `${`. In `$${` the first `$` takes the second with it.
fn written_text<'a>(input: &mut Input<'a>, quote: u8) -> &'a str {
    let bytes = input.bytes();
    let mut len = 0;
    loop {
        len += match bytes[len..] {
            [] | [b'$', b'{', ..] => break,
            [b'\\', ..] if quote != b'`' => break,
            [byte, ..] if byte == quote => break,
            [b'$', b'$', ..] => 2,
            _ => 1,
        };
    }
    input.next_slice(len)
}

/// What follows a `${`, with its `}`.
fn embed(input: &mut Input<'_>) -> Parsed<Box<Embed>> {
    let start = input.offset() - 2;
    input.nested(start..start + 2, "embedded expression", |input| {
        blanks(input);
        let expr = expression(input)?;
        blanks(input);
        controls(input, expr, start)
    })
}

/// `:format:separator:extra}`, of which parts may be left out from the right.
fn controls(input: &mut Input<'_>, expr: Expr, start: usize) -> Parsed<Box<Embed>> {
    if !matches!(input.peek_byte(), Some(b':' | b'}')) {
        return hint::after_value(input, "`:` or `}`").fail();
    }
    let format = opt(preceded(':', format)).parse_next(input)?.unwrap_or_default();
    let separator = opt(preceded(':', control_text)).parse_next(input)?;
    let extra = opt(preceded(':', control_text)).parse_next(input)?.unwrap_or_default();
    '}'.expecting("`}`").parse_next(input)?;
    charge_node(input, start)?;
    Ok(Box::new(Embed { expr, format, separator, extra, span: input.since(start) }))
}

/// printf's format without the `%`: flags, width, precision and a letter. It may be empty.
fn format(input: &mut Input<'_>) -> Parsed<Format> {
    if let Some(b':' | b'}') = input.peek_byte() {
        return Ok(Format::default());
    }
    let count = || {
        take_while(0.., '0'..='9')
            .map(|digits| float::exponent(digits).try_into().unwrap_or(usize::MAX))
    };
    let flags = take_while(0.., ['-', '+', '0', '#']).map(Flags::new);
    (flags, count(), opt(preceded('.', count())), verb)
        .map(|(flags, width, precision, verb)| Format { flags, width, precision, verb })
        .parse_next(input)
}

fn verb(input: &mut Input<'_>) -> Parsed<Verb> {
    let start = input.offset();
    let verb = match input.peek_byte() {
        Some(b'd') => Verb::Integer(10),
        Some(b'o') => Verb::Integer(8),
        Some(b'x') => Verb::Integer(16),
        Some(b'c') => Verb::Character,
        Some(b'f') => Verb::Fixed,
        Some(b'g') => Verb::General,
        Some(b's') => Verb::Text,
        Some(b'v') => Verb::Value,
        Some(b'q') => Verb::Quoted,
        Some(b't') => Verb::Truth,
        Some(other @ (b'b' | b'e' | b'*')) => {
            let what = format!("the format `{}`", char::from(other));
            return unsupported::construct(what, start..start + 1).fail();
        }
        _ => {
            let error = input.expected("a format's letter (one of `cdfgoqstvx`)");
            return error
                .with_hint("a separator comes after two colons, as in `${list::, }`")
                .fail();
        }
    };
    input.advance(1);
    Ok(verb)
}

/// A separator or an extra. It has a string's escapes, and `\:`, `\}` and `\i`, a line end.
fn control_text(input: &mut Input<'_>) -> Parsed<String> {
    let mut text = String::new();
    loop {
        text.push_str(take_till(0.., [':', '}', '\\']).parse_next(input)?);
        if !input.eat(b'\\') {
            return Ok(text);
        }
        text.push(match opt(one_of([':', '}'])).parse_next(input)? {
            Some(itself) => itself,
            None => escape(input)?.unwrap_or('\n'),
        });
    }
}
