use alloc::vec::Vec;
use core::iter::FusedIterator;

use lit_common::kit::parse::string::skip_quoted;
use lit_common::kit::parse::{Failure, Input, Parsed, Scanner};
use winnow::stream::Stream;

use crate::grammar::template::{self, Stop};
use crate::syntax::{Expr, Kind};
use crate::template::Layout;
use crate::{Bindings, Error, Options, Token, Value, eval, grammar};

/// The literal tokens of a program; see [`scan`](crate::scan).
#[derive(Clone, Debug)]
#[must_use = "a scan is lazy"]
pub struct Scan<'a> {
    scanner: Scanner<'a>,
    lexer: Lexer,
}

impl<'a> Scan<'a> {
    pub(crate) fn new(program: &'a str, options: &Options) -> Self {
        let options = Options { bindings: Bindings::new(), ..*options };
        let scanner = Scanner::new(program, &options.limits);
        Self { scanner, lexer: Lexer { options, open: Vec::new(), last: Last::Operator } }
    }
}

impl Iterator for Scan<'_> {
    type Item = Token<Value>;

    fn next(&mut self) -> Option<Self::Item> {
        self.scanner.next_token(|input| self.lexer.token(input))
    }
}

impl FusedIterator for Scan<'_> {}

/// As much of the grammar's state as tells a literal from what looks like one.
#[derive(Clone, Debug)]
struct Lexer {
    options: Options,
    open: Vec<Open>,
    last: Last,
}

/// A bracket that has not been closed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Open {
    Round,
    Square,
    Curly,
    Bytes,
    /// The `${` of an expression string in this quote.
    Embed(u8),
}

/// What was read last.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Last {
    /// A value follows, so `%` starts a character.
    Operator,
    /// An operator follows, so `%` is the remainder.
    Value,
    /// A value, after which a name is an attribute.
    Dot,
    /// The `\` of a function, after which a name is its parameter.
    Backslash,
}

impl Lexer {
    /// Reads a literal, or skips one name or symbol.
    fn token(&mut self, input: &mut Input<'_>) -> Option<Token<Value>> {
        grammar::blanks(input);
        let start = input.offset();
        let last = core::mem::replace(&mut self.last, Last::Value);
        let follows_value = matches!(last, Last::Value | Last::Dot);
        let value = match (input.bytes(), self.open.last()) {
            ([b'0'..=b'9', ..], _) => grammar::number(input),
            ([b'.', b'0'..=b'9', ..], _) => grammar::bare_fraction(input).fail(),
            ([b'%', ..], _) if !follows_value => grammar::character(input),
            ([quote @ (b'"' | b'\'' | b'`'), ..], _) => string(input, *quote),
            ([b'$', quote @ (b'"' | b'\'' | b'`'), ..], _) => self.template(input, *quote),
            (rest @ [b':' | b'}', ..], Some(&Open::Embed(quote))) if !rest.starts_with(b":>") => {
                return self.end_embed(input, quote);
            }
            _ => self.word_or_symbol(input, last, follows_value).ok_or(Failure::NoMatch),
        };
        token(input, start, value)
    }

    fn word_or_symbol(
        &mut self,
        input: &mut Input<'_>,
        last: Last,
        follows_value: bool,
    ) -> Option<Value> {
        let start = input.offset();
        match (grammar::name(input), last) {
            (Ok(_), Last::Dot) => {}
            (Ok(_), Last::Backslash) | (Ok("let" | "cond"), _) => self.last = Last::Operator,
            (Ok("true"), _) => return Some(Value::True),
            (Ok("false"), _) => return Some(Value::Empty),
            (Ok(word), Last::Value) if grammar::is_operator_word(word) => {
                self.last = Last::Operator;
            }
            (Ok(_), _) => {}
            (Err(_), _) => {
                input.seek(start);
                self.last = self.symbol(input, follows_value);
            }
        }
        None
    }

    fn symbol(&mut self, input: &mut Input<'_>, follows_value: bool) -> Last {
        let (last, len) = match input.bytes() {
            [b'(', ..] => (self.enter(Open::Round), 1),
            [b'[', ..] => (self.enter(Open::Square), 1),
            [b'{', ..] => (self.enter(Open::Curly), 1),
            [b'<', b'<', ..] if !follows_value => (self.enter(Open::Bytes), 2),
            [b')', ..] => (self.leave(Open::Round), 1),
            [b']', ..] => (self.leave(Open::Square), 1),
            [b'}', ..] => (self.leave(Open::Curly), 1),
            [b'>', b'>', ..] if self.open.last() == Some(&Open::Bytes) => {
                (self.leave(Open::Bytes), 2)
            }
            [b'.', ..] => (Last::Dot, 1),
            [b'\\', ..] if !follows_value => (Last::Backslash, 1),
            // The path of an import is not code.
            path @ [b'/', b'/', b'{', ..] if !follows_value => (
                Last::Value,
                path.iter().position(|&byte| byte == b'}').map_or(path.len(), |end| end + 1),
            ),
            [b'-', b'%', ..] if follows_value => (Last::Operator, 2),
            [b'/', b'/', ..] => (Last::Operator, 2),
            _ => (Last::Operator, input.peek_token().map_or(0, char::len_utf8)),
        };
        input.advance(len);
        last
    }

    fn enter(&mut self, bracket: Open) -> Last {
        self.open.push(bracket);
        Last::Operator
    }

    fn leave(&mut self, bracket: Open) -> Last {
        self.open.pop_if(|open| *open == bracket);
        Last::Value
    }

    /// An expression string, which is a token if it embeds nothing or starts ill-formed.
    fn template(&mut self, input: &mut Input<'_>, quote: u8) -> Parsed<Value> {
        let start = input.offset();
        input.advance(2);
        let layout = self.template_text(input, quote)?;
        let expr = Expr::computed(Kind::Template(layout), input.since(start));
        eval::evaluate(&expr, input.offset() - start, &self.options, &Bindings::new())
            .or_else(Error::fail)
    }

    /// Skips an embedded expression's controls, and the text after it unless that is ill-formed.
    fn end_embed(&mut self, input: &mut Input<'_>, quote: u8) -> Option<Token<Value>> {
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
    fn template_text(&mut self, input: &mut Input<'_>, quote: u8) -> Parsed<Layout> {
        let (mut fragments, mut fault) = (Vec::new(), None);
        let layout = loop {
            match template::text(input, quote, &mut fragments) {
                Ok(Stop::Quote) => break Ok(Layout::new(fragments)),
                Ok(Stop::Embed) => {
                    self.last = self.enter(Open::Embed(quote));
                    break Err(Failure::NoMatch);
                }
                Err(failure) if input.peek_byte().is_none() => break Err(failure),
                Err(failure) => _ = fault.get_or_insert(failure),
            }
        };
        fault.map_or(layout, Err)
    }
}

/// A string. One with a bad escape is skipped whole.
fn string(input: &mut Input<'_>, quote: u8) -> Parsed<Value> {
    let start = input.offset();
    grammar::string(input).map(Value::from).inspect_err(|_| {
        if quote != b'`' {
            input.seek(start);
            skip_quoted(input, quote);
        }
    })
}

fn token(input: &Input<'_>, start: usize, value: Parsed<Value>) -> Option<Token<Value>> {
    let value = match value {
        Ok(value) => Ok(value),
        Err(Failure::Fault(error)) => Err(error),
        Err(Failure::NoMatch) => return None,
    };
    Some(Token::new(input.since(start), value))
}
