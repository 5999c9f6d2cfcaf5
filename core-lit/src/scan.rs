use core::iter::FusedIterator;

use lit_common::kit::limits::Limits;
use lit_common::kit::parse::{Failure, Input, Scanner, string::skip_quoted};
use winnow::stream::Stream;

use crate::{Token, Value, grammar};

/// The literal tokens of a program; see [`scan`](crate::scan).
///
/// ```
/// let program = r#"f(42, "\x4")"#;
/// let tokens = core_lit::scan(program).map(|token| (token.span, token.value.is_ok()));
/// assert_eq!(tokens.collect::<Vec<_>>(), [(2..4, true), (6..11, false)]);
/// ```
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

/// Reads a literal, or skips one name or other character.
fn token(input: &mut Input<'_>) -> Option<Token<Value>> {
    grammar::blanks(input);
    let start = input.offset();
    let value = match grammar::literal(input) {
        Ok(value) => Ok(value),
        Err(Failure::Fault(error)) => {
            if input.text()[start..].starts_with('"') {
                input.seek(start);
                skip_quoted(input, b'"');
            }
            Err(error)
        }
        Err(Failure::NoMatch) => {
            input.seek(start);
            if grammar::name(input).is_err() {
                input.next_token();
            }
            return None;
        }
    };
    Some(Token::new(input.since(start), value))
}
