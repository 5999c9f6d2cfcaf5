//! The literal tokens of a program, by the grammar's own leaf rules.
//!
//! A program may hold what the grammar refuses, such as an import. So this keeps only as much of the
//! grammar's state as tells a literal from what looks like one.

use alloc::vec::Vec;

use lit_common::Token;
use lit_common::kit::parse::string::skip_quoted;
use lit_common::kit::parse::{Failure, Input, Parsed};
use winnow::Parser;
use winnow::combinator::{not, opt, peek, separated};
use winnow::stream::Stream;

use super::name::name;
use super::template::{self, Stop};
use super::{blanks, character, gap, hint, number, operator, string};
use crate::syntax::{Fragment, Scalar, is_operator_word};

pub(crate) enum Literal<'a> {
    Scalar(Scalar<'a>),
    /// An expression string that embeds nothing.
    Template(Vec<Fragment<'a>>),
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Lexer {
    open: Vec<Open>,
    last: Last,
}

/// A bracket that has not been closed.
#[derive(Clone, Copy, Debug)]
struct Open {
    bracket: Bracket,
    /// Whether it starts a function's parameter, so that a value follows its end.
    is_parameter: bool,
    /// Whether a `?` directly in it still waits for the `:` of its fallback.
    awaits_fallback: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Bracket {
    /// A tuple or a group.
    Round,
    Call,
    Square,
    Curly,
    Bytes,
    /// The `{:` of a macro, up to the `:` before its body.
    Macro,
    /// The `${` of an expression string in this quote.
    Embed(u8),
}

/// What was read last.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Last {
    /// A value follows, so `%` starts a character.
    #[default]
    Operator,
    /// The `(` or `,` before what may be an attribute's name.
    ItemStart,
    /// An operator follows, so `%` is the remainder.
    Value,
    /// A value, after which a name is an attribute.
    Dot,
    /// The `\` of a function, after which comes its parameter.
    Backslash,
}

impl Last {
    fn is_value(self) -> bool {
        matches!(self, Self::Value | Self::Dot)
    }
}

impl Lexer {
    /// Reads a literal, or skips one name or symbol.
    pub(crate) fn token<'a>(&mut self, input: &mut Input<'a>) -> Option<Token<Literal<'a>>> {
        blanks(input);
        let (start, last) = (input.offset(), self.last);
        self.last = if last == Last::Backslash { Last::Operator } else { Last::Value };
        if skip_attribute_name(input, last) {
            return None;
        }
        let scalar = match (input.bytes(), self.open.last()) {
            ([b'0'..=b'9', ..], _) => number(input).map(Scalar::Number),
            ([b'.', b'0'..=b'9', ..], _) if last != Last::Backslash => {
                hint::bare_fraction(input).fail()
            }
            ([b'%', ..], _) if !last.is_value() => character(input).map(Scalar::Character),
            ([quote @ (b'"' | b'\'' | b'`'), ..], _) => whole_string(input, *quote),
            ([b'$', quote @ (b'"' | b'\'' | b'`'), ..], _) => {
                input.advance(2);
                let template = self.template_text(input, *quote).map(Literal::Template);
                return token(input, start, template);
            }
            (
                rest @ [b':' | b'}', ..],
                Some(&Open { bracket: Bracket::Embed(quote), awaits_fallback, .. }),
            ) if rest[0] == b'}' || !(awaits_fallback || rest.starts_with(b":>")) => {
                return self.end_embed(input, quote);
            }
            _ => self.word_or_symbol(input, last).ok_or(Failure::NoMatch),
        };
        token(input, start, scalar.map(Literal::Scalar))
    }

    fn word_or_symbol(&mut self, input: &mut Input<'_>, last: Last) -> Option<Scalar<'static>> {
        match opt(name).parse_next(input).ok()? {
            Some(word @ ("true" | "false")) => return Some(Scalar::Bool(word == "true")),
            Some("let" | "cond") => self.last = Last::Operator,
            Some(word) if last == Last::Value && is_operator_word(word) => {
                self.last = Last::Operator;
            }
            Some(_) => {}
            None => self.last = self.symbol(input, last),
        }
        None
    }

    fn symbol(&mut self, input: &mut Input<'_>, last: Last) -> Last {
        let innermost = self.open.last().map(|open| open.bracket);
        let (next, len) = match input.bytes() {
            [b'(' | b'!' | b'<' | b':', ..]
                if last.is_value()
                    && innermost != Some(Bracket::Macro)
                    && operator::symbol(input).is_some() =>
            {
                (Last::Operator, 0)
            }
            [b'(', ..] if last.is_value() => (self.enter(Bracket::Call, last), 1),
            [b'(', ..] => (self.enter(Bracket::Round, last), 1),
            [b'[', ..] => (self.enter(Bracket::Square, last), 1),
            [b'{', b':', next, ..] if *next != b'}' => (self.enter(Bracket::Macro, last), 2),
            [b'{', ..] => (self.enter(Bracket::Curly, last), 1 + heading_len(input.fork())),
            [b'<', b'<', ..] if !last.is_value() => (self.enter(Bracket::Bytes, last), 2),
            [b')', ..] => (self.leave(&[Bracket::Round, Bracket::Call]), 1),
            [b']', ..] => (self.leave(&[Bracket::Square]), 1),
            [b'}', ..] => (self.leave(&[Bracket::Curly, Bracket::Macro]), 1),
            [b'>', b'>', ..] if innermost == Some(Bracket::Bytes) => {
                (self.leave(&[Bracket::Bytes]), 2)
            }
            [b',', ..] if innermost == Some(Bracket::Round) => (Last::ItemStart, 1),
            [b':', ..] if innermost == Some(Bracket::Macro) => {
                (self.leave(&[Bracket::Macro]), macro_body_len(input.bytes()))
            }
            [b'-', b'%', ..] if last.is_value() => (Last::Operator, 2),
            [mark @ (b'?' | b':'), ..] => {
                if let Some(open) = self.open.last_mut() {
                    open.awaits_fallback = *mark == b'?';
                }
                (Last::Operator, 1)
            }
            [b'.', b'.', b'.', ..] => (Last::Operator, 3),
            [b'.', ..] if last == Last::Backslash => (Last::Operator, 1),
            [b'.', ..] => (Last::Dot, 1),
            [b'\\', ..] if !last.is_value() => (Last::Backslash, 1),
            // The path of an import is not code.
            path @ [b'/', b'/', b'{', ..] if !last.is_value() => (
                Last::Value,
                path.iter().position(|&byte| byte == b'}').map_or(path.len(), |end| end + 1),
            ),
            [b'/', b'/', ..] => (Last::Operator, 2),
            _ => (Last::Operator, input.peek_token().map_or(0, char::len_utf8)),
        };
        input.advance(len);
        next
    }

    fn enter(&mut self, bracket: Bracket, last: Last) -> Last {
        self.open.push(Open {
            bracket,
            is_parameter: last == Last::Backslash,
            awaits_fallback: false,
        });
        if bracket == Bracket::Round { Last::ItemStart } else { Last::Operator }
    }

    fn leave(&mut self, brackets: &[Bracket]) -> Last {
        match self.open.pop_if(|open| brackets.contains(&open.bracket)) {
            Some(Open { is_parameter: true, .. }) => Last::Operator,
            _ => Last::Value,
        }
    }

    /// Skips an embedded expression's controls, and the text after it unless that is ill-formed.
    fn end_embed<'a>(&mut self, input: &mut Input<'a>, quote: u8) -> Option<Token<Literal<'a>>> {
        self.open.pop();
        loop {
            match input.next_token()? {
                '}' => break,
                '\\' => _ = input.next_token(),
                _ => {}
            }
        }
        // The token takes in the `}`, since an unclosed string may have no text after it.
        let start = input.offset() - 1;
        let fault = self.template_text(input, quote).err()?;
        token(input, start, Err(fault))
    }

    /// Text up to the closing quote, or else no match and up to a `${`. It reads on after a fault.
    fn template_text<'a>(&mut self, input: &mut Input<'a>, quote: u8) -> Parsed<Vec<Fragment<'a>>> {
        let opening = input.offset() - 1..input.offset();
        let (mut fragments, mut fault) = (Vec::new(), None);
        let text = loop {
            match template::text(input, quote, &opening, &mut fragments) {
                Ok(Stop::Quote) => break Ok(fragments),
                Ok(Stop::Embed) => {
                    self.last = self.enter(Bracket::Embed(quote), Last::Operator);
                    break Err(Failure::NoMatch);
                }
                Err(failure) if input.peek_byte().is_none() => break Err(failure),
                Err(failure) => _ = fault.get_or_insert(failure),
            }
        };
        fault.map_or(text, Err)
    }
}

/// Skips the name in `.name` or `(name:`, if that is next. It is no value, even if it is `true`. A
/// name in quotes is a string like any other.
fn skip_attribute_name(input: &mut Input<'_>, last: Last) -> bool {
    let skipped = match last {
        Last::Dot => opt(name.void()).parse_next(input),
        Last::ItemStart => {
            let colon = peek((gap, opt('?'), gap, ':', not('>')));
            opt((name, colon).void()).parse_next(input)
        }
        _ => return false,
    };
    skipped.is_ok_and(|name| name.is_some())
}

/// The length of the `|a, b|` after the `{` that is next, or 0.
fn heading_len(mut input: Input<'_>) -> usize {
    input.advance(1);
    let names = separated::<_, _, (), _, _, _, _>(1.., (gap, name, gap), ',');
    (gap, '|', names, '|').take().parse_next(&mut input).map_or(0, str::len)
}

/// The length of a macro's body, from the `:` before it to its `:}`. Other macros may nest in it.
fn macro_body_len(bytes: &[u8]) -> usize {
    let mut depth = 1_usize;
    let end = bytes.windows(2).skip(1).position(|pair| {
        depth = depth + usize::from(pair == b"{:") - usize::from(pair == b":}");
        depth == 0
    });
    end.map_or(bytes.len(), |end| end + "::}".len())
}

/// A string. One with a bad escape is skipped whole.
fn whole_string<'a>(input: &mut Input<'a>, quote: u8) -> Parsed<Scalar<'a>> {
    let start = input.offset();
    string(input).map(Scalar::String).inspect_err(|_| {
        if quote != b'`' {
            input.seek(start);
            skip_quoted(input, quote);
        }
    })
}

fn token<T>(input: &Input<'_>, start: usize, value: Parsed<T>) -> Option<Token<T>> {
    let value = match value {
        Ok(value) => Ok(value),
        Err(Failure::Fault(error)) => Err(error),
        Err(Failure::NoMatch) => return None,
    };
    Some(Token::new(input.since(start), value))
}

/// Passes over a backquoted string, an expression string, a macro, or a character such as `%,`.
pub(super) fn skip_opaque(input: &mut Input<'_>) -> bool {
    let is_opaque = match input.bytes() {
        [b'`', ..] | [b'$', b'"' | b'\'' | b'`', ..] => true,
        [b'{', b':', ..] => !input.rest().starts_with("{:}"),
        [b'%', next, ..] => next.is_ascii_punctuation(),
        _ => false,
    };
    let mut lexer = Lexer::default();
    while is_opaque && input.peek_byte().is_some() {
        lexer.token(input);
        if lexer.open.is_empty() {
            break;
        }
    }
    is_opaque
}
