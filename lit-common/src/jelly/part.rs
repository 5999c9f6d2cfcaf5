use alloc::string::String;

use super::{Dictionary, WordList};

/// The code-page index of the first character that a compressed piece can hold: the space.
pub(super) const FIRST_CHARACTER: u8 = 32;
/// How many characters a compressed piece can hold: printable ASCII and the line feed.
pub(super) const CHARACTER_COUNT: u8 = 96;

/// One step of a compressed piece.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// A printable ASCII character or a line feed.
    Character(char),
    /// A word of the dictionary.
    Word(Word),
}

/// A reference to a word of the dictionary, and how to write it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Word {
    pub(super) list: WordList,
    /// Always within the list.
    pub(super) index: u32,
    pub(super) swaps_case: bool,
    pub(super) has_space: bool,
}

impl Word {
    /// The list that holds the word.
    pub fn list(self) -> WordList {
        self.list
    }

    /// Its place in that list, from 0.
    pub fn index(self) -> usize {
        self.index as usize
    }

    /// Whether its first letter changes case.
    pub fn swaps_case(self) -> bool {
        self.swaps_case
    }

    /// Whether a space goes before it.
    pub fn has_space(self) -> bool {
        self.has_space
    }

    /// Appends the word, with its space and its case, to `text`.
    pub fn append_to(self, text: &mut String, dictionary: &Dictionary) {
        const CASE_BIT: u8 = b'a' ^ b'A';
        let word = dictionary.word(self.list, self.index);
        if self.has_space {
            text.push(' ');
        }
        text.push(char::from(word.as_bytes()[0] ^ if self.swaps_case { CASE_BIT } else { 0 }));
        text.push_str(&word[1..]);
    }
}
