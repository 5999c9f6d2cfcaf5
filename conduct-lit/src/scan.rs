use core::iter::FusedIterator;

use lit_common::kit::limits::Limits;
use lit_common::kit::parse::{Failure, Input, Scanner, string::skip_quoted};
use winnow::stream::Stream;

use crate::{Token, Value, grammar};

/// The literal tokens of a program; see [`scan`](crate::scan).
#[derive(Clone, Debug)]
#[must_use = "a scan is lazy"]
pub struct Scan<'a>(Scanner<'a>);

impl<'a> Scan<'a> {
    pub(crate) fn new(program: &'a str, limits: &Limits) -> Self {
        Self(Scanner::new(program, limits))
    }
}

impl Iterator for Scan<'_> {
    type Item = Token<Value>;

    fn next(&mut self) -> Option<Self::Item> {
        self.0.next_token(token)
    }
}

impl FusedIterator for Scan<'_> {}

/// Reads a literal, or skips one name or other character. An unclosed comment ends the scan.
fn token(input: &mut Input<'_>) -> Option<Token<Value>> {
    grammar::blanks(input).ok()?;
    let start = input.offset();
    let value = match input.peek_byte()? {
        b'0'..=b'9' => grammar::unsigned(input).map(Value::Number),
        quote @ (b'"' | b'\'') => {
            grammar::string(input).map(|text| Value::String(text.into())).inspect_err(|_| {
                input.seek(start);
                skip_quoted(input, quote);
            })
        }
        _ => match grammar::word(input) {
            Ok(word) => Ok(grammar::constant(word)?),
            Err(failure) => Err(failure),
        },
    };
    let value = match value {
        Ok(value) => Ok(value),
        Err(Failure::Fault(error)) => Err(error),
        Err(Failure::NoMatch) => {
            input.seek(start);
            input.next_token();
            return None;
        }
    };
    Some(Token::new(input.since(start), value))
}
