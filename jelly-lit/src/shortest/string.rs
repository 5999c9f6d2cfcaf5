//! A text or a list as one string, with each of the terminators.

use alloc::vec::Vec;

use lit_common::jelly::{base250, compress};

use super::{Context, Encoder, Spelling, spell};
use crate::syntax::QUOTES;
use crate::{Limit, Value};

impl Encoder<'_> {
    /// A text with no quote in it.
    pub(super) fn one_text(&mut self, text: &str, context: Context) -> Option<Spelling> {
        // Left open, one character would be no list.
        let terminator = if context.is_open && text.chars().count() != 1 { "" } else { "”" };
        let plain = quoted([plain(text)], terminator);
        // `⁾` writes two characters in three, and no compressed string is shorter than that.
        let could_shrink = text.len() > 2;
        shortest([plain, could_shrink.then(|| quoted([self.compressed(text)], "»")).flatten()])
    }

    /// A list that is no text: of small integers in one piece, or of anything in a piece each.
    pub(super) fn one_string(&mut self, items: &[Value], context: Context) -> Option<Spelling> {
        let indices = quoted([small_integers(items)], "‘");
        if items.len() < 2 {
            return indices;
        }
        let max_digits = self.limits.max(Limit::Digits);
        let number =
            |item: &Value| base250::encode(item.as_int()?).filter(|d| d.len() <= max_digits);
        shortest([
            indices,
            quoted(items.iter().map(|item| plain(&item.text()?)), "”"),
            context.is_open.then(|| quoted(items.iter().map(open_piece), "")).flatten(),
            quoted(items.iter().map(number), "’"),
            quoted(items.iter().map(|item| small_integers(item.as_list()?)), "‘"),
            quoted(items.iter().map(|item| self.compressed(&item.text()?)), "»"),
        ])
    }

    /// Looks for the dictionary only if the text could hold a word, which has two letters or more.
    fn compressed(&mut self, text: &str) -> Option<Spelling> {
        let is_compressible =
            !text.ends_with(' ') && text.bytes().all(|byte| matches!(byte, b' '..=b'~' | b'\n'));
        let is_word = |pair: &[u8]| pair.iter().all(u8::is_ascii_alphabetic);
        let dictionary = (is_compressible && text.as_bytes().windows(2).any(is_word))
            .then(|| {
                self.dictionary.get().map_err(|error| self.dictionary_error = Some(error)).ok()
            })
            .flatten();
        compress(text, dictionary, self.limits.max(Limit::CompressedPiece))
    }
}

/// The first of the shortest.
fn shortest<const N: usize>(spellings: [Option<Spelling>; N]) -> Option<Spelling> {
    spellings.into_iter().flatten().min_by_key(Vec::len)
}

/// The string of these pieces, unless one is missing.
pub(super) fn quoted(
    pieces: impl IntoIterator<Item = Option<Spelling>>,
    terminator: &str,
) -> Option<Spelling> {
    let mut string = Spelling::new();
    for piece in pieces {
        string.extend(spell("“").chain(piece?));
    }
    string.extend(spell(terminator));
    Some(string)
}

fn plain(text: &str) -> Option<Spelling> {
    (!text.contains(QUOTES)).then(|| spell(text).collect())
}

/// In a string left open, a piece of one character is that character and no list.
fn open_piece(item: &Value) -> Option<Spelling> {
    match item.as_char() {
        Some(c) => plain(c.encode_utf8(&mut [0; 4])),
        None => plain(&item.text()?).filter(|piece| piece.len() != 1),
    }
}

fn small_integers(items: &[Value]) -> Option<Spelling> {
    let index = |item: &Value| u8::try_from(item.as_i64()?).ok().filter(|&i| i < base250::RADIX);
    items.iter().map(index).collect()
}
