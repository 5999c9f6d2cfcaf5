//! A value as one token: a literal or a constant.

use alloc::collections::BTreeMap;
use alloc::string::String;

use lit_common::kit::limits::Limits;

use super::data::fingerprint;

use super::nilad::Nilad;
use crate::dictionary::LazyDictionary;
use crate::{Error, Shortest, Value};

/// Compression looks for a word at each character.
const STEPS_PER_CHARACTER: usize = 80;

pub(super) struct Speller<'a> {
    limits: &'a Limits,
    pub(super) dictionary: LazyDictionary,
    /// The symbol of each constant, by its fingerprint.
    constants: BTreeMap<u64, &'static str>,
    /// The length of each float's literal, by its fingerprint. One takes a search to find.
    float_lens: BTreeMap<u64, usize>,
    pub(super) dictionary_error: Option<Error>,
}

impl<'a> Speller<'a> {
    pub(super) fn new(limits: &'a Limits, dictionary: LazyDictionary, nilads: &[Nilad]) -> Self {
        let constants = nilads.iter().map(|it| (fingerprint(&it.value), it.symbol)).collect();
        Self { limits, dictionary, constants, float_lens: BTreeMap::new(), dictionary_error: None }
    }

    pub(super) fn constant(&self, fingerprint: u64) -> Option<&'static str> {
        self.constants.get(&fingerprint).copied()
    }

    pub(super) fn literal(&mut self, value: &Value, is_open: bool) -> Result<String, Error> {
        let shortest = Shortest::find(value, self.limits, &mut self.dictionary, is_open)?;
        if let Some(error) = shortest.dictionary_error() {
            self.dictionary_error = Some(error.clone());
        }
        Ok(shortest.as_str().into())
    }

    /// What the literal for a value would take, found without writing it.
    pub(super) fn forecast(&mut self, value: &Value) -> Forecast {
        let Forecast { least_len, steps } = self.contents(value);
        Forecast { least_len: least_len.max(1), steps: steps + 20 }
    }

    fn contents(&mut self, value: &Value) -> Forecast {
        let (least_len, steps) = match value {
            Value::Int(int) if int.to_i64().is_some_and(|it| (0..250).contains(&it)) => (1, 10),
            // It may be a power of ten.
            Value::Int(int) if int.to_bigint().trailing_zeros() > Some(int.bits() / 4) => {
                (1, 10 + int.bits() as usize / 8)
            }
            Value::Int(int) => (int.bits().div_ceil(8) as usize, 10 + int.bits() as usize / 8),
            Value::Float(_) | Value::Complex(_) => (self.float_len(value), 400),
            Value::Char(_) | Value::String(_) => (1, 10),
            Value::List(items) => match value.text() {
                Some(text) => (compressed_len(&text), text.len() * STEPS_PER_CHARACTER),
                None => items.iter().fold((0, 0), |(len, steps), item| {
                    // Only the integers of a `‘` string need nothing between them.
                    let is_byte = item.as_i64().is_some_and(|it| (0..250).contains(&it));
                    let item = self.contents(item);
                    (len + item.least_len + usize::from(!is_byte), steps + item.steps)
                }),
            },
        };
        Forecast { least_len, steps }
    }

    fn float_len(&mut self, number: &Value) -> usize {
        let key = fingerprint(number);
        if !self.float_lens.contains_key(&key) {
            let len = self.literal(number, false).map_or(0, |literal| literal.chars().count());
            self.float_lens.insert(key, len);
        }
        self.float_lens[&key]
    }
}

pub(super) struct Forecast {
    /// A length that it is all but sure to reach.
    pub(super) least_len: usize,
    /// The steps of writing it.
    pub(super) steps: usize,
}

/// At best each run of letters is a word of the dictionary, and takes in the space before it.
fn compressed_len(text: &str) -> usize {
    let half_bytes = |run: &str| match run.len() {
        len @ ..=2 => 2 * len,
        3..=5 => 4,
        6..=24 => 5,
        len => len / 2,
    };
    let words: usize = text.split(|c: char| !c.is_ascii_alphabetic()).map(half_bytes).sum();
    words / 2 + text.chars().filter(|&c| !c.is_ascii_alphabetic() && c != ' ').count()
}
