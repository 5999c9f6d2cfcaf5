//! The shortest phrase for a value: a nilad, and atoms that unpack it.

mod atoms;
mod data;
mod decoder;
mod estimate;
mod meter;
mod nilad;
mod run;
mod search;
mod speller;

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use lit_common::kit::limits::Limits;
use lit_common::kit::parse::Parsed;

use crate::code::Code;
use crate::dictionary::LazyDictionary;
use crate::{Error, ErrorKind, Limit, Value, code_page, read};
use search::{Found, Search, Text};
use speller::Speller;

/// The shortest phrase found for a value; see [`golf`](crate::golf()). `Display` writes it.
///
/// ```
/// let rows = jelly_lit::golf(&[[1, 0, 0, 1], [1, 1, 0, 1], [0, 0, 1, 1]].into())?;
/// assert_eq!(rows.to_string(), "⁽©ÇBs4");
/// # Ok::<(), jelly_lit::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Phrase {
    text: String,
    in_chain: String,
    is_open: bool,
    variables: String,
    dictionary_error: Option<Error>,
}

impl Phrase {
    /// The phrase, as it is written at the start of a program or a link.
    ///
    /// ```
    /// assert_eq!(jelly_lit::golf(&(1..=20).collect())?.as_str(), "20R");
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// The phrase as one nilad, to stand among other links. It has a `¤` for each dyad and for any
    /// last monads, since one `¤` reaches back only to the nearest nilad.
    ///
    /// ```
    /// let phrase = jelly_lit::golf(&(1..=20).map(|n| n * 7).collect())?;
    /// assert_eq!((phrase.as_str(), phrase.in_chain()), ("7ẋ20Ä", "7ẋ20¤Ä¤"));
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    pub fn in_chain(&self) -> &str {
        &self.in_chain
    }

    /// The phrase in the code page, one byte a character.
    ///
    /// ```
    /// assert_eq!(jelly_lit::golf(&('a'..='z').collect())?.to_code_page(), b"\x12a");
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    pub fn to_code_page(&self) -> Vec<u8> {
        self.text.chars().filter_map(code_page::index).collect()
    }

    /// Its score: its length in the code page.
    ///
    /// ```
    /// assert_eq!(jelly_lit::golf(&999_999_999.into())?.byte_count(), "ȷ9’".chars().count());
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    pub fn byte_count(&self) -> usize {
        self.text.chars().count()
    }

    /// Whether it ends in a string left open; see [`Shortest::is_open`](crate::Shortest::is_open).
    ///
    /// ```
    /// let options = jelly_lit::Options::new().dictionary(None).open_end(true);
    /// let phrase = options.golf(&"<|>|<<>>||><|<>|>><|<<|>|".into())?;
    /// assert!(phrase.is_open() && phrase.in_chain().ends_with("”¤"));
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    pub fn is_open(&self) -> bool {
        self.is_open
    }

    /// The nilads in it that are constants only until arguments take their place: `³` to `⁷` hold a
    /// program's first five, and `⁹` holds a dyadic chain's right one.
    ///
    /// ```
    /// let phrase = jelly_lit::golf(&(1..=100).collect())?;
    /// assert_eq!((phrase.as_str(), phrase.variables().collect()), ("³R", vec!['³']));
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    pub fn variables(&self) -> impl Iterator<Item = char> {
        self.variables.chars()
    }

    /// Why there was no dictionary, if the search met text that its words might have shortened.
    ///
    /// ```
    /// let phrase = jelly_lit::Options::new().dictionary(None).golf(&"some words".into())?;
    /// assert!(phrase.dictionary_error().is_some());
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    pub fn dictionary_error(&self) -> Option<&Error> {
        self.dictionary_error.as_ref()
    }

    pub(crate) fn find(
        value: &Value,
        limits: &Limits,
        dictionary: LazyDictionary,
        is_open: bool,
    ) -> Result<Self, Error> {
        let goal = data::expand(value, limits.max(Limit::Nesting));
        let goal = goal.ok_or_else(|| limits.exceeded(Limit::Nesting))?;
        let nilads = nilad::nilads();
        let mut speller = Speller::new(limits, dictionary, &nilads);
        let literal = match plain(&mut speller, value, is_open) {
            // A character outside the code page has no literal, but it has a code point.
            Err(error) if error.kind() != ErrorKind::Unrepresentable => return Err(error),
            literal => literal,
        };
        let has_letters = |leaf: &&Value| leaf.as_char().is_some_and(|c| c.is_ascii_alphabetic());
        let may_have_words = data::leaves(&goal).iter().any(has_letters);
        let bound = literal.as_ref().map_or(usize::MAX, |text| text.alone.chars().count());
        let mut search = Search::new(limits, &nilads, speller);
        let Found { text, variables } = match search.whole(&goal, is_open, bound) {
            Some(found) => found,
            None => Found { text: literal?, variables: String::new() },
        };
        Ok(Self {
            text: text.alone,
            in_chain: text.grouped,
            is_open: text.is_open,
            variables,
            dictionary_error: search.speller.dictionary_error.filter(|_| may_have_words),
        })
    }
}

impl fmt::Display for Phrase {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text)
    }
}

fn plain(speller: &mut Speller<'_>, value: &Value, is_open: bool) -> Result<Text, Error> {
    let mut text = Text::token(speller.literal(value, false)?);
    if is_open {
        text.alone = speller.literal(value, true)?;
        text.is_open = read::ends_in_open_string(&text.alone);
    }
    Ok(text)
}

/// The value of the phrase that is all of `code`.
pub(crate) fn value(code: &mut Code<'_>, dictionary: &mut LazyDictionary) -> Parsed<Value> {
    run::phrase(code, dictionary, &nilad::nilads()).map(|outcome| data::contract(outcome.value))
}
