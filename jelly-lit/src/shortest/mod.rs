//! The shortest literal for a value.
//!
//! The items of a list do not affect each other, so each gets its own shortest form. The only other
//! way to write a list is as one string, which is tried for every list.

mod float;
mod integer;
mod string;

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use lit_common::jelly::code_page;
use lit_common::kit::limits::Limits;
use lit_common::kit::message::character_name;

pub(crate) use float::shortest_float;

use crate::dictionary::LazyDictionary;
use crate::syntax::QUOTES;
use crate::{Error, ErrorKind, Limit, Value, read};

/// The shortest literal for a value; see [`shortest`](crate::shortest()). `Display` writes it.
///
/// ```
/// assert_eq!(format!("{}R", jelly_lit::shortest(&1_000_000.into())?), "ȷ6R");
/// # Ok::<(), jelly_lit::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Shortest {
    text: String,
    dictionary_error: Option<Error>,
}

impl Shortest {
    /// The literal.
    ///
    /// ```
    /// assert_eq!(jelly_lit::shortest(&(-0.5).into())?.as_str(), "-.");
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// The literal in the code page, one byte a character.
    ///
    /// ```
    /// assert_eq!(jelly_lit::shortest(&2000.into())?.to_code_page(), b"2\x1A");
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    pub fn to_code_page(&self) -> Vec<u8> {
        self.text.chars().filter_map(code_page::index).collect()
    }

    /// Its score: its length in the code page.
    ///
    /// ```
    /// assert_eq!(jelly_lit::shortest(&31_337.into())?.byte_count(), 3);
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    pub fn byte_count(&self) -> usize {
        self.text.chars().count()
    }

    /// Whether it ends in a string left open, which would take in anything written after it, even
    /// a line end. See [`Options::open_end`](crate::Options::open_end).
    ///
    /// ```
    /// let options = jelly_lit::Options::new().open_end(true);
    /// assert!(options.shortest(&"1 2 3".into())?.is_open());
    /// assert!(!options.shortest(&123.into())?.is_open());
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    pub fn is_open(&self) -> bool {
        read::ends_in_open_string(&self.text)
    }

    /// Why there was no dictionary, if the value has text that its words might have shortened.
    ///
    /// ```
    /// let options = jelly_lit::Options::new().dictionary(None);
    /// assert!(options.shortest(&"some words".into())?.dictionary_error().is_some());
    /// assert!(options.shortest(&"1 + 2".into())?.dictionary_error().is_none());
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    pub fn dictionary_error(&self) -> Option<&Error> {
        self.dictionary_error.as_ref()
    }

    pub(crate) fn find(
        value: &Value,
        limits: &Limits,
        dictionary: &mut LazyDictionary,
        is_open: bool,
    ) -> Result<Self, Error> {
        let mut encoder = Encoder { out: Vec::new(), limits, dictionary, dictionary_error: None };
        encoder.value(value, Context { depth: 0, is_open })?;
        Ok(Self {
            text: code_page::decode(&encoder.out),
            dictionary_error: encoder.dictionary_error,
        })
    }
}

impl fmt::Display for Shortest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text)
    }
}

/// A literal as indices in the code page, so that its length is its score.
type Spelling = Vec<u8>;

/// Where a value stands in the whole.
#[derive(Clone, Copy)]
struct Context {
    /// How many lists are around it.
    depth: usize,
    /// Whether the program ends with it.
    is_open: bool,
}

struct Encoder<'a> {
    out: Spelling,
    limits: &'a Limits,
    dictionary: &'a mut LazyDictionary,
    dictionary_error: Option<Error>,
}

impl Encoder<'_> {
    fn value(&mut self, value: &Value, context: Context) -> Result<(), Error> {
        match value {
            Value::Int(int) => self.out.extend(integer::shortest(int, self.limits)?),
            Value::Float(float) => self.out.extend(spell(&shortest_float(*float))),
            Value::Complex(complex) => self.out.extend(spell(&float::shortest_complex(*complex)?)),
            Value::Char(c) => self.out.extend(spell("”").chain([text_index(*c)?])),
            Value::String(text) => self.text(text, context)?,
            Value::List(items) => match value.text() {
                Some(text) => self.text(&text, context)?,
                None => self.list(items, context)?,
            },
        }
        Ok(())
    }

    fn text(&mut self, text: &str, context: Context) -> Result<(), Error> {
        let index_at = |(index, c)| text_index(c).map_err(|error| error.in_item(index));
        let indices: Spelling = text.chars().enumerate().map(index_at).collect::<Result<_, _>>()?;
        let pair = (indices.len() == 2).then(|| spell("⁾").chain(indices).collect());
        let as_string = if text.contains(QUOTES) { None } else { self.one_text(text, context) };
        match [pair, as_string].into_iter().flatten().min_by_key(Vec::len) {
            Some(spelling) => self.out.extend(spelling),
            None => self.items(&text.chars().map(Value::Char).collect::<Vec<_>>(), context)?,
        }
        Ok(())
    }

    /// Writes the items one by one, and then takes that back if one string is shorter.
    fn list(&mut self, items: &[Value], context: Context) -> Result<(), Error> {
        let start = self.out.len();
        self.items(items, context)?;
        let len = self.out.len() - start;
        if let Some(spelling) = self.one_string(items, context).filter(|string| string.len() < len)
        {
            self.out.truncate(start);
            self.out.extend(spelling);
        }
        Ok(())
    }

    /// Commas alone make the outermost list, if it has more than one item.
    fn items(&mut self, items: &[Value], context: Context) -> Result<(), Error> {
        self.limits.check(Limit::Nesting, context.depth + 1)?;
        let is_bare = context.depth == 0 && items.len() > 1;
        self.out.extend((!is_bare).then_some(b'['));
        for (index, item) in items.iter().enumerate() {
            self.out.extend((index > 0).then_some(b','));
            let is_open = context.is_open && is_bare && index == items.len() - 1;
            self.value(item, Context { depth: context.depth + 1, is_open }).map_err(|error| {
                if error.kind() == ErrorKind::Limit(Limit::Nesting) {
                    error
                } else {
                    error.in_item(index)
                }
            })?;
        }
        self.out.extend((!is_bare).then_some(b']'));
        Ok(())
    }
}

/// The indices of characters that are known to be in the code page.
fn spell(text: &str) -> impl Iterator<Item = u8> {
    text.chars().filter_map(code_page::index)
}

fn text_index(c: char) -> Result<u8, Error> {
    code_page::text_index(c).ok_or_else(|| {
        let reason = match code_page::index(c) {
            Some(index) => {
                format!("it is read as {}", character_name(code_page::text_character(index)))
            }
            None => "it is not in the code page".into(),
        };
        let message = format!("Jelly has no literal for {}: {reason}", character_name(c));
        Error::new(ErrorKind::Unrepresentable, message)
    })
}
