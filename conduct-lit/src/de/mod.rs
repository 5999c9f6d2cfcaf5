//! From a literal straight to a Rust value, with no tree between.

mod access;
mod integer;
mod key;
mod reader;

use alloc::vec::Vec;

use lit_common::kit::parse::{Failure, Input, Parsed};
use serde::Deserialize;

use crate::entries::Entries;
use crate::{Error, ErrorKind, Options, grammar};
use reader::Reader;

/// Reads a literal into any type that serde can build; see [`to_string`](crate::to_string) for the forms.
///
/// A mismatch has its place and its path. An integer type refuses a number that is not whole, or
/// that Conduct's doubles would round.
///
/// ```
/// #[derive(Debug, serde::Deserialize)]
/// struct Server<'a> {
///     host: &'a str,
///     ports: Vec<u16>,
/// }
///
/// let server: Server = conduct_lit::from_str("{host: 'a.example', ports: [80, 0x1BB]}")?;
/// assert_eq!((server.host, server.ports), ("a.example", vec![80, 443]));
///
/// let error = conduct_lit::from_str::<Server>("{host: 'a', ports: [-1]}").unwrap_err();
/// assert_eq!(error.to_string(), "line 1, column 21: at `ports[0]`: expected u16, but found the number -1");
/// # Ok::<(), conduct_lit::Error>(())
/// ```
pub fn from_str<'de, T: Deserialize<'de>>(text: &'de str) -> Result<T, Error> {
    Options::new().deserialize(text)
}

impl Options {
    /// [`from_str`] with these options.
    pub fn deserialize<'de, T: Deserialize<'de>>(&self, text: &'de str) -> Result<T, Error> {
        let input = || Input::new(text, &self.limits);
        let read = |overridden: &[usize]| Reader::new(input(), overridden).document();
        read(&[]).or_else(|error| {
            // A fault of syntax comes first. And the last value of a repeated key wins, which one
            // pass cannot know; that is rare, so only a failure pays for finding out.
            self.parse(text)?;
            let mut overridden = Vec::new();
            find_overridden(&mut input(), &mut overridden).map_err(syntax)?;
            overridden.sort_unstable();
            let outcome = if overridden.is_empty() { Err(error) } else { read(&overridden) };
            outcome.map_err(|error| error.locate(text))
        })
    }
}

/// Reads a value, and notes the offset of each key that its compound gives again later.
fn find_overridden(input: &mut Input<'_>, overridden: &mut Vec<usize>) -> Parsed<()> {
    grammar::blanks(input)?;
    match input.peek_byte() {
        Some(b'{') => {
            let mut offsets = Entries::new();
            grammar::properties(input, "compound", |input, key, span| {
                overridden.extend(offsets.insert(key, span.start));
                find_overridden(input, overridden)
            })
        }
        Some(b'[') => grammar::items(input, |input| find_overridden(input, overridden)),
        _ => grammar::value(input).map(drop),
    }
}

/// The error of a rule that failed. It need not be the best one, since `parse` then finds that.
#[cold]
fn syntax(failure: Failure) -> Error {
    failure.or_else(|| Error::new(ErrorKind::Syntax, "this is not a literal"))
}
