use alloc::vec::Vec;
use core::iter::FusedIterator;

use lit_common::kit::parse::Scanner;

use crate::eval::{self, Settings};
use crate::grammar::{Lexer, Literal};
use crate::{Bindings, Token, Value};

/// The literal tokens of a program; see [`scan`](crate::scan).
///
/// ```
/// let tokens: arrai_lit::Scan = arrai_lit::scan("//log.print('a', 2)");
/// assert_eq!(tokens.map(|token| token.span).collect::<Vec<_>>(), [12..15, 17..18]);
/// ```
#[derive(Clone, Debug)]
#[must_use = "a scan is lazy"]
pub struct Scan<'a> {
    scanner: Scanner<'a>,
    lexer: Lexer,
    settings: Settings,
}

impl<'a> Scan<'a> {
    pub(crate) fn new(program: &'a str, settings: &Settings) -> Self {
        let settings = Settings { bindings: Bindings::new(), definitions: Vec::new(), ..*settings };
        Self { scanner: Scanner::new(program, &settings.limits), lexer: Lexer::default(), settings }
    }
}

impl Iterator for Scan<'_> {
    type Item = Token<Value>;

    fn next(&mut self) -> Option<Self::Item> {
        self.scanner.next_token(|input| {
            let Token { span, value, .. } = self.lexer.token(input)?;
            let value = value.and_then(|literal| match literal {
                Literal::Scalar(scalar) => scalar.value(&self.settings.limits),
                Literal::Template(text) => eval::plain_template(text, span.len(), &self.settings),
            });
            Some(Token::new(span.clone(), value.map_err(|error| error.or_at(span))))
        })
    }
}

impl FusedIterator for Scan<'_> {}
