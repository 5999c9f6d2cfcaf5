//! Text that could not be read, as just enough tokens to find where reading can go on.

use winnow::stream::Stream;

use crate::kit::parse::string::{is_runaway, skip_quoted};
use crate::kit::parse::{Input, Lexicon, Sink};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Bracket {
    Round,
    Square,
    Curly,
    /// `<<` and `>>`, of which the second may also be an operator.
    Angle,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Token {
    Open(Bracket),
    Close(Bracket),
    Comma,
    Colon,
    /// A word, a number or a string.
    Atom,
    /// A quote that lacks its partner. What it seems to open reaches this offset, and is not text.
    LoneQuote(usize),
    Other,
}

impl Bracket {
    pub(super) fn of(opening: &str) -> Self {
        match opening.as_bytes() {
            [b'(', ..] => Self::Round,
            [b'[', ..] => Self::Square,
            [b'{', ..] => Self::Curly,
            _ => Self::Angle,
        }
    }
}

/// The blanks that are next. A comment that is not closed takes the rest of the text.
pub(super) fn skip_blanks<L: Lexicon, S: Sink>(input: &mut Input<'_, S>) {
    if L::blanks(input).is_err() {
        input.seek(input.text().len());
    }
}

/// The token that starts here.
pub(super) fn token<L: Lexicon, S>(input: &mut Input<'_, S>) -> Option<Token> {
    let mut ahead = input.fork();
    if L::skip_opaque(&mut ahead) {
        input.seek(ahead.offset());
        return Some(Token::Atom);
    }
    let is_in_word = |byte: &u8| byte.is_ascii_alphanumeric() || b"_$@.".contains(byte);
    let (token, len) = match input.bytes() {
        [] => return None,
        [b'(' | b'[' | b'{', ..] => (Token::Open(Bracket::of(input.rest())), 1),
        [b'<', b'<', ..] => (Token::Open(Bracket::Angle), 2),
        [b')', ..] => (Token::Close(Bracket::Round), 1),
        [b']', ..] => (Token::Close(Bracket::Square), 1),
        [b'}', ..] => (Token::Close(Bracket::Curly), 1),
        [b'>', b'>', ..] => (Token::Close(Bracket::Angle), 2),
        [b',', ..] => (Token::Comma, 1),
        [b':', ..] => (Token::Colon, 1),
        [quote @ (b'"' | b'\''), ..] => string(input.fork(), *quote),
        [b'\\', b'"' | b'\'' | b'\\', ..] => (Token::Other, 2),
        word @ [first, ..] if is_in_word(first) && *first != b'$' => {
            (Token::Atom, word.iter().take_while(|&byte| is_in_word(byte) && *byte != b'$').count())
        }
        _ => (Token::Other, input.peek_token().map_or(1, char::len_utf8)),
    };
    input.advance(len);
    Some(token)
}

fn string(mut ahead: Input<'_>, quote: u8) -> (Token, usize) {
    let start = ahead.offset();
    if !skip_quoted(&mut ahead, quote) {
        ahead.seek(start);
        ahead.skip_line();
    } else if !is_runaway(ahead.text(), ahead.since(start)) {
        return (Token::Atom, ahead.offset() - start);
    }
    (Token::LoneQuote(ahead.offset()), 1)
}

/// The tokens from `start` on.
pub(super) fn tokens<'a, L: Lexicon, S>(
    input: &Input<'a, S>,
    start: usize,
) -> impl Iterator<Item = Token> + use<'a, L, S> {
    let mut ahead = input.fork();
    ahead.seek(start);
    core::iter::from_fn(move || {
        skip_blanks::<L, ()>(&mut ahead);
        token::<L, ()>(&mut ahead)
    })
}
