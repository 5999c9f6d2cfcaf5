//! The literal tokens of a program, by the grammar's own leaf rules.

use lit_common::Token;
use lit_common::kit::parse::string::skip_quoted;
use lit_common::kit::parse::{Failure, Input};
use winnow::stream::Stream;

use super::name::{constant, word};
use super::number::unsigned;
use super::{blanks, string};
use crate::syntax::Scalar;

/// Reads a literal, or skips one name or other character. An unclosed comment ends the text.
pub(crate) fn token<'a>(input: &mut Input<'a>) -> Option<Token<Scalar<'a>>> {
    blanks(input).ok()?;
    let start = input.offset();
    let scalar = match input.peek_byte()? {
        b'0'..=b'9' => unsigned(input).map(Scalar::Number),
        quote @ (b'"' | b'\'') => string(input).map(Scalar::String).inspect_err(|_| {
            input.seek(start);
            skip_quoted(input, quote);
        }),
        _ => match word(input) {
            Ok(word) => Ok(constant(word)?),
            Err(failure) => Err(failure),
        },
    };
    match scalar {
        Ok(scalar) => Some(Token::new(input.since(start), Ok(scalar))),
        Err(Failure::Fault(error)) => Some(Token::new(input.since(start), Err(error))),
        Err(Failure::NoMatch) => {
            input.seek(start);
            input.next_token();
            None
        }
    }
}
