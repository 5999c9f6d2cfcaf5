use core::iter::FusedIterator;

use lit_common::kit::limits::Limits;
use lit_common::kit::parse::Scanner;

use crate::syntax::Scalar;
use crate::{Token, Value, grammar};

/// The literal tokens of a program; see [`scan`](crate::scan).
///
/// ```
/// let tokens: conduct_lit::Scan = conduct_lit::scan("println('a', 2)");
/// assert_eq!(tokens.map(|token| token.span).collect::<Vec<_>>(), [8..11, 13..14]);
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
        let Token { span, value, .. } = self.0.next_token(grammar::token)?;
        Some(Token::new(span, value.map(Scalar::value)))
    }
}

impl FusedIterator for Scan<'_> {}
