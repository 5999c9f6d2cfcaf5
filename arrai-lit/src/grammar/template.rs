//! Expression strings: `$"text ${expression:format:separator:extra}"`.

use alloc::boxed::Box;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use lit_common::Error;
use lit_common::kit::number::float;
use lit_common::kit::parse::string::unclosed;
use lit_common::kit::parse::{Input, Parsed, Rule};
use winnow::Parser;
use winnow::combinator::{opt, preceded};
use winnow::stream::Stream;
use winnow::token::{one_of, take_till, take_while};

use super::string::escape;
use super::{Start, expression, gap, hint, unsupported};
use crate::syntax::{Controls, Flags, Form, Format, Fragment, Sink, Verb};

/// What ends a stretch of an expression string's text.
pub(super) enum Stop {
    Quote,
    Embed,
}

pub(super) fn template<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<()> {
    let start = Start::here(input);
    let (quote, opening) = opening.with_span().parse_next(input)?;
    let mut fragments = Vec::new();
    let inside = |error: Error| error.inside(opening.clone(), "expression string");
    while let Stop::Embed =
        text(input, quote, &opening, &mut fragments).map_err(|failure| failure.map(inside))?
    {
        fragments.push(Fragment::Embed(Box::new(embed(input)?)));
    }
    start.computed(input, Form::Template(fragments))
}

/// `$` and a quote.
fn opening<S>(input: &mut Input<'_, S>) -> Parsed<u8> {
    preceded('$', one_of(['"', '\'', '`'])).map(|quote| quote as u8).parse_next(input)
}

/// Text and escapes, up to and with the closing quote or the next `${`.
pub(super) fn text<'a, S>(
    input: &mut Input<'a, S>,
    quote: u8,
    opening: &Range<usize>,
    fragments: &mut Vec<Fragment<'a>>,
) -> Parsed<Stop> {
    loop {
        let written = written_text(input, quote);
        if !written.is_empty() {
            fragments.push(Fragment::Written(written));
        }
        let (stop, len) = match input.bytes() {
            [] => return unclosed(opening.clone(), quote).fail(),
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
fn written_text<'a, S>(input: &mut Input<'a, S>, quote: u8) -> &'a str {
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
fn embed<'a, S: Sink<'a>>(input: &mut Input<'a, S>) -> Parsed<Controls> {
    let start = input.offset() - 2;
    input.nested(start..start + 2, "embedded expression", |input| {
        (gap, expression, gap).parse_next(input)?;
        controls(input, start)
    })
}

/// `:format:separator:extra}`, of which parts may be left out from the right.
fn controls<S>(input: &mut Input<'_, S>, start: usize) -> Parsed<Controls> {
    if !matches!(input.peek_byte(), Some(b':' | b'}')) {
        return hint::after_value(&input.fork(), "`:` or `}`").fail();
    }
    let format = opt(preceded(':', format)).parse_next(input)?.unwrap_or_default();
    let separator = opt(preceded(':', control_text)).parse_next(input)?;
    let extra = opt(preceded(':', control_text)).parse_next(input)?.unwrap_or_default();
    '}'.expecting("`}`").parse_next(input)?;
    Ok(Controls { format, separator, extra, span: input.since(start) })
}

/// printf's format without the `%`: flags, width, precision and a letter. It may be empty.
fn format<S>(input: &mut Input<'_, S>) -> Parsed<Format> {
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

fn verb<S>(input: &mut Input<'_, S>) -> Parsed<Verb> {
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
fn control_text<S>(input: &mut Input<'_, S>) -> Parsed<String> {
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
