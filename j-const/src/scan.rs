use core::iter::FusedIterator;

use lit_common::kit::{Failure, Input, Scanner};
use winnow::stream::Stream;

use crate::{Edition, Options, Token, Value, grammar};

/// The numeric constants of a program; see [`scan`](crate::scan()).
#[derive(Clone, Debug)]
#[must_use = "a scan is lazy"]
pub struct Scan<'a> {
    scanner: Scanner<'a>,
    edition: Edition,
}

impl<'a> Scan<'a> {
    pub(crate) fn new(program: &'a str, options: &Options) -> Self {
        Self { scanner: Scanner::new(program, &options.limits), edition: options.edition }
    }
}

impl Iterator for Scan<'_> {
    type Item = Token<Value>;

    fn next(&mut self) -> Option<Self::Item> {
        self.scanner.next_token(|input| token(input, self.edition))
    }
}

impl FusedIterator for Scan<'_> {}

/// Reads a constant, or skips one other word or character.
fn token(input: &mut Input<'_>, edition: Edition) -> Option<Token<Value>> {
    grammar::blanks(input);
    let start = input.offset();
    let value = match grammar::literal(input, edition) {
        Ok(value) => Ok(value),
        Err(Failure::Fault(error)) => Err(error),
        Err(Failure::NoMatch) => {
            if grammar::other_word(input).is_err() {
                input.next_token();
            }
            return None;
        }
    };
    Some(Token::new(input.since(start), value))
}
