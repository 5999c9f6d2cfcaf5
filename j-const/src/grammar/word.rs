//! J's word formation: where a constant, and each other word of a sentence, ends.

use core::ops::Range;

use lit_common::kit::limits::Limits;
use lit_common::kit::parse::{Input, Parsed, upcoming};
use winnow::Parser;
use winnow::combinator::{not, opt, preceded, repeat};
use winnow::token::{one_of, take_till, take_while};

use super::number::{Constant, number};
use super::{Fields, Split, hint, plain};
use crate::Error;
use crate::syntax::Term;

/// The words of one constant. They may still be ill-formed.
pub(crate) struct List<'a> {
    /// The whole text, in which spans count.
    pub(crate) source: &'a str,
    pub(crate) span: Range<usize>,
    /// How many words there are.
    pub(crate) len: usize,
    pub(crate) limits: Limits,
}

impl<'a> List<'a> {
    pub(crate) fn text(&self) -> &'a str {
        &self.source[self.span.clone()]
    }

    /// The span of each word.
    #[inline]
    pub(crate) fn words(&self) -> Split<'a> {
        Split::new(self.source, self.span.clone())
    }

    /// What `fast_path` makes of each word, or the span of one that it passes over.
    #[inline]
    pub(crate) fn read_with<T>(
        &self,
        fast_path: impl Fn(&[u8]) -> Option<(T, usize)>,
    ) -> impl Iterator<Item = Result<T, Range<usize>>> {
        let (mut words, applies) = (self.words(), plain::applies(&self.limits));
        core::iter::from_fn(move || words.next_with(|rest| fast_path(rest).filter(|_| applies)))
    }

    /// Takes one of the words apart.
    pub(crate) fn term(&self, word: Range<usize>) -> Result<Term<'a>, Error> {
        let mut input = Input::new(self.source, &self.limits);
        input.seek(word.start);
        number::<Constant>(&mut input, word.end)
            .map_err(|error| hint::in_word(error, self.source, word))
    }

    /// Edition 9 takes a digit and `fh`, `fs` or `fq` for a float's precision, even in a base.
    pub(crate) fn refuse_precision_suffix(&self) -> Result<(), Error> {
        let is_suffix = |bytes: &[u8]| matches!(bytes, [b'0'..=b'9', b'f', b'h' | b's' | b'q']);
        let Some(offset) = self.text().as_bytes().windows(3).position(is_suffix) else {
            return Ok(());
        };
        let start = self.span.start + offset + 1;
        Err(hint::precision_suffix(&self.source[start..start + 2]).at(start..start + 2))
    }
}

/// One or more numeric words, separated by spaces or tabs.
pub(crate) fn list<'a>(input: &mut Input<'a>) -> Parsed<List<'a>> {
    let start = input.offset();
    numeric_word(input).inspect_err(|_| input.seek(start))?;
    let skipped = plain::skip_words(input);
    let others: usize =
        repeat(0.., preceded(take_while(1.., [' ', '\t']), numeric_word)).parse_next(input)?;
    let (span, len) = (input.since(start), 1 + skipped + others);
    Ok(List { source: input.text(), span, len, limits: *input.limits() })
}

/// A word that starts with a digit or `_`. With a `:` after it, it is a primitive such as `1:`.
fn numeric_word(input: &mut Input<'_>) -> Parsed<()> {
    (numeric_characters, not(':')).void().parse_next(input)
}

fn numeric_characters(input: &mut Input<'_>) -> Parsed<()> {
    let rest = take_while(0.., |c: char| c.is_ascii_alphanumeric() || c == '_' || c == '.');
    (one_of(('0'..='9', '_')), rest).void().parse_next(input)
}

/// A word that is no constant: a string, or a name or primitive with its inflections.
pub(super) fn other_word<'a>(input: &mut Input<'a>) -> Parsed<&'a str> {
    let start = input.offset();
    match upcoming(input)? {
        '\'' => return string.take().parse_next(input),
        'a'..='z' | 'A'..='Z' => name(input),
        '0'..='9' | '_' => numeric_characters(input)?,
        other => input.advance(other.len_utf8()),
    }
    while input.eat(b'.') || input.eat(b':') {}
    Ok(&input.text()[start..input.offset()])
}

/// A string ends with its line at the latest. One with `''` in it is skipped as two.
fn string(input: &mut Input<'_>) -> Parsed<()> {
    ('\'', take_till(0.., ['\'', '\n']), opt('\'')).void().parse_next(input)
}

fn name(input: &mut Input<'_>) {
    let in_name = |byte: &&u8| byte.is_ascii_alphanumeric() || **byte == b'_';
    input.advance(input.bytes().iter().take_while(in_name).count());
}
