use core::iter::FusedIterator;

use lit_common::jelly::code_page::{self, Symbol};
use lit_common::kit::limits::Limits;
use lit_common::kit::parse::{Failure, Scanner};
use winnow::Parser;
use winnow::combinator::peek;

use crate::code::{self, Code, Foreign};
use crate::dictionary::LazyDictionary;
use crate::grammar::{self, any_symbol, symbol};
use crate::{Token, Value, read};

/// The literal tokens of a program; see [`scan`](crate::scan()).
///
/// ```
/// let values: Result<Vec<_>, _> = jelly_lit::scan("ȷR%7").map(|token| token.value).collect();
/// assert_eq!(values, Ok(vec![1000.into(), 7.into()]));
/// ```
#[derive(Clone, Debug)]
#[must_use = "a scan is lazy"]
pub struct Scan<'a> {
    scanner: Scanner<'a>,
    lexer: Lexer,
}

impl<'a> Scan<'a> {
    pub(crate) fn new(program: &'a str, limits: &Limits, dictionary: LazyDictionary) -> Self {
        let lexer = Lexer { dictionary, is_among_zeros: false };
        Self { scanner: Scanner::new(program, limits), lexer }
    }
}

impl Iterator for Scan<'_> {
    type Item = Token<Value>;

    fn next(&mut self) -> Option<Self::Item> {
        let Self { scanner, lexer } = self;
        scanner
            .next_token(|input| code::on_input(input, Foreign::Dropped, |code| lexer.token(code)))
    }
}

impl FusedIterator for Scan<'_> {}

#[derive(Clone, Debug)]
struct Lexer {
    dictionary: LazyDictionary,
    /// Whether the last token was a lone `0`, and two more follow. It was alone because no `ȷ` or `ı`
    /// ends the digits; to look for one again at each zero would take quadratic time.
    is_among_zeros: bool,
}

impl Lexer {
    /// Reads a literal, or skips one command.
    fn token(&mut self, code: &mut Code<'_>) -> Option<Token<Value>> {
        grammar::dropped(code);
        let start = code.offset();
        let value = if self.is_among_zeros && code.input.eat(b'0') {
            Ok(0.into())
        } else {
            read::token(code, &mut self.dictionary)
        };
        let value = match value {
            Ok(value) => Ok(value),
            Err(Failure::Fault(error)) => {
                code.input.seek(start);
                grammar::list(code, grammar::item.void()).ok()?;
                Err(error)
            }
            Err(Failure::NoMatch) => {
                code.input.seek(start);
                skip_command(code);
                return None;
            }
        };
        let span = code.since(start);
        self.is_among_zeros = &code.text()[span.clone()] == "0"
            && peek((symbol('0'), symbol('0'))).parse_next(code).is_ok();
        Some(Token::new(span, value))
    }
}

/// Skips brackets that lead to no literal, or else one character, and a second that completes a
/// command but would otherwise be taken for the start of something else.
fn skip_command(code: &mut Code<'_>) {
    if !grammar::opening_brackets(code).text.is_empty() {
        return;
    }
    let Ok(Symbol::Index(first)) = any_symbol(code) else { return };
    let seconds = match code_page::character(first) {
        'æ' => ".",
        'œ' => "-",
        'Ø' => "012.-[",
        'Œ' => "œ",
        _ => "",
    };
    seconds.chars().find(|&second| symbol(second).parse_next(code).is_ok());
}
