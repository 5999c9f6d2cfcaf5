//! `encode`: the shortest literal or phrase, and what a golfer should know before using it.

use std::borrow::Cow;

use jelly_lit::{Int, Options, Phrase, Value};
use lit_common::Error;

use super::Jelly;
use crate::dialect::Encoded;

/// The most digits that Python converts between an integer and text by default.
const PYTHON_DIGITS: u32 = 4300;

const NO_DICTIONARY: &str = "a shorter form may exist, but Jelly's dictionary is missing or \
    damaged: run `polylit dictionary install`";
const TOO_MANY_DIGITS: &str = "on Python 3.11 or later, Jelly reads an integer of over 4,300 \
    digits only with PYTHONINTMAXSTRDIGITS=0";
const GROUPS_IN_A_BATCH: &str = "a phrase with atoms needs `¤` inside a chain: put one after each \
    dyad's operand, and one after any last monad";

impl Jelly {
    pub(super) fn shortest(&self, value: &Value, options: &Options) -> Result<Encoded, Error> {
        let (mut encoded, dictionary_error) = if self.flags.golf {
            let phrase = options.golf(value)?;
            let notes = self.grouping(&phrase).into_iter().chain(phrase.variables().map(variable));
            let (literal, is_open) = (phrase.to_string(), phrase.is_open());
            (
                Encoded { literal, is_open, notes: notes.collect() },
                phrase.dictionary_error().cloned(),
            )
        } else {
            let shortest = options.shortest(value)?;
            let (literal, is_open) = (shortest.to_string(), shortest.is_open());
            (Encoded { literal, is_open, notes: Vec::new() }, shortest.dictionary_error().cloned())
        };
        if let Some(error) = dictionary_error {
            if self.gets_dictionary(&error) && jelly_lit::Dictionary::installed().is_ok() {
                return self.shortest(value, options);
            }
            encoded.notes.push(NO_DICTIONARY.into());
        }
        encoded.notes.extend(has_too_many_digits(value).then(|| TOO_MANY_DIGITS.into()));
        Ok(encoded)
    }

    fn grouping(&self, phrase: &Phrase) -> Option<Cow<'static, str>> {
        let in_chain = phrase.in_chain();
        // A literal that was left open needs only its terminator.
        if in_chain == phrase.as_str() || self.options.parse(in_chain).is_ok() {
            return None;
        }
        if self.is_batch {
            return Some(GROUPS_IN_A_BATCH.into());
        }
        let len = in_chain.chars().count();
        Some(format!("inside a chain this needs `¤`, and takes {len} bytes: {in_chain}").into())
    }
}

/// When a nilad that an argument may replace has the value that a phrase counts on.
pub(super) fn variable(nilad: char) -> Cow<'static, str> {
    let condition = match nilad {
        '³' => "100 only in a program with no arguments",
        '⁴' => "16 only in a program with at most one argument",
        '⁵' => "10 only in a program with at most two arguments",
        '⁶' => "a space only in a program with at most three arguments",
        '⁷' => "a line feed only in a program with at most four arguments",
        _ => "256 only outside a dyadic chain, in a program with at most six arguments",
    };
    format!("`{nilad}` is {condition}").into()
}

fn has_too_many_digits(value: &Value) -> bool {
    match value {
        // A digit takes more than three bits.
        Value::Int(int) => {
            int.bits() > 3 * u64::from(PYTHON_DIGITS)
                && int.abs() >= Int::from(10).pow(PYTHON_DIGITS)
        }
        Value::List(items) => items.iter().any(has_too_many_digits),
        _ => false,
    }
}
