//! The ways into a grammar: a whole text, a saved file, and a scan.

use core::ops::Range;

use super::{Input, Parsed};
use crate::kit::limits::Limits;
use crate::kit::message::Locator;
use crate::{Error, Source, Token};

/// Runs `rule`, which must read all of `text`. An error gets its line and column.
#[inline]
pub fn parse_all<'a, T>(
    text: &'a str,
    limits: &Limits,
    rule: impl FnOnce(&mut Input<'a>) -> Parsed<T>,
) -> Result<T, Error> {
    run_span(text, 0..text.len(), limits, rule).map_err(|error| error.locate(text))
}

/// Like [`parse_all`], for the part of `text` at `span`. An error has no line and column.
#[inline]
pub fn run_span<'a, T>(
    text: &'a str,
    span: Range<usize>,
    limits: &Limits,
    rule: impl FnOnce(&mut Input<'a>) -> Parsed<T>,
) -> Result<T, Error> {
    let mut input = Input::new(&text[..span.end], limits);
    input.seek(span.start);
    match rule(&mut input) {
        Ok(value) if input.offset() == span.end => Ok(value),
        Ok(_) => Err(input.expected("the end of the text")),
        Err(failure) => Err(failure.or_else(|| input.expected("a literal"))),
    }
}

/// Runs `parse` on the text of a saved file. An error's spans count in `bytes`.
pub fn parse_saved<T>(
    bytes: &[u8],
    parse: impl FnOnce(&str) -> Result<T, Error>,
) -> Result<T, Error> {
    let source = Source::decode(bytes)?;
    parse(source.text()).map_err(|error| error.map_offsets(source.file_offsets()))
}

/// The state of a scan: the input, and the line and column reached, so that errors cost no rescan.
#[derive(Clone, Debug)]
pub struct Scanner<'a> {
    input: Input<'a>,
    locator: Locator<'a>,
}

impl<'a> Scanner<'a> {
    /// A scan of `program`. All its tokens share one memory budget.
    pub fn new(program: &'a str, limits: &Limits) -> Self {
        Self { input: Input::new(program, limits), locator: Locator::new(program) }
    }

    /// Calls `step` until it gives a token or the text ends. Each call must read something.
    #[inline]
    pub fn next_token<V>(
        &mut self,
        mut step: impl FnMut(&mut Input<'a>) -> Option<Token<V>>,
    ) -> Option<Token<V>> {
        while self.input.peek_byte().is_some() {
            if let Some(Token { span, value }) = step(&mut self.input) {
                let value = value.map_err(|error| error.locate_with(&mut self.locator));
                return Some(Token { span, value });
            }
        }
        None
    }
}
