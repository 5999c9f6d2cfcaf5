use core::iter::FusedIterator;

use lit_common::kit::limits::Limits;
use lit_common::kit::parse::{Failure, Input, Scanner};

use crate::grammar::Script;
use crate::{Edition, Token, Value, constant};

/// The numeric constants of a program; see [`scan`](crate::scan()).
///
/// ```
/// let errors = j_const::scan("a =: 16bFF + 2").filter_map(|token| token.value.err());
/// assert_eq!(errors.map(|error| error.span()).collect::<Vec<_>>(), [8..10]);
/// ```
#[derive(Clone, Debug)]
#[must_use = "a scan is lazy"]
pub struct Scan<'a> {
    scanner: Scanner<'a>,
    script: Script,
    edition: Edition,
}

impl<'a> Scan<'a> {
    pub(crate) fn new(program: &'a str, edition: Edition, limits: &Limits) -> Self {
        let scanner = Scanner::new(program, limits);
        Self { scanner, script: Script::default(), edition }
    }
}

impl Iterator for Scan<'_> {
    type Item = Token<Value>;

    fn next(&mut self) -> Option<Self::Item> {
        self.scanner.next_token(|input| token(input, &mut self.script, self.edition))
    }
}

impl FusedIterator for Scan<'_> {}

/// Reads a constant, or skips one other word.
fn token(input: &mut Input<'_>, script: &mut Script, edition: Edition) -> Option<Token<Value>> {
    script.skip_prose(input);
    let start = input.offset();
    let value = match constant::literal(input, edition) {
        Ok(value) => Ok(value),
        Err(Failure::Fault(error)) => Err(error),
        Err(Failure::NoMatch) => {
            script.skip_word(input);
            return None;
        }
    };
    script.constant(value.as_ref().ok().and_then(Value::as_i64));
    Some(Token::new(input.since(start), value))
}
