use alloc::string::String;

use super::{Dictionary, WordList};

/// The code-page index of the first character that a compressed piece can hold: the space.
pub(super) const FIRST_CHARACTER: u8 = 32;
/// How many characters a compressed piece can hold: printable ASCII and the line feed.
pub(super) const CHARACTER_COUNT: u8 = 96;

/// One step of a compressed piece.
///
/// ```
/// # use lit_common::jelly::{Part, Parts, code_page};
/// let needs_dictionary = |piece: &[u8]| Parts::new(piece).any(|part| matches!(part, Part::Word(_)));
/// assert!(needs_dictionary(&code_page::encode("3ḅaė;œ")?));
/// assert!(!needs_dictionary(&code_page::encode("¦")?));
/// # Ok::<(), lit_common::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// A printable ASCII character or a line feed.
    Character(char),
    /// A word of the dictionary.
    Word(Word),
}

/// A reference to a word of the dictionary, and how to write it.
///
/// ```
/// # use lit_common::jelly::{Part, Parts, code_page};
/// let hello_world = code_page::encode("3ḅaė;œ")?;
/// let Some(Part::Word(world)) = Parts::new(&hello_world).nth(2) else { panic!() };
/// assert!(world.has_space() && !world.swaps_case());
/// # Ok::<(), lit_common::Error>(())
/// ```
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
    ///
    /// ```
    /// # use lit_common::jelly::{Part, Parts, code_page};
    /// let hello_world = code_page::encode("3ḅaė;œ")?;
    /// let Some(Part::Word(world)) = Parts::new(&hello_world).nth(2) else { panic!() };
    /// assert_eq!(world.list(), lit_common::jelly::WordList::Short);
    /// # Ok::<(), lit_common::Error>(())
    /// ```
    pub fn list(self) -> WordList {
        self.list
    }

    /// Its place in that list, from 0.
    ///
    /// ```
    /// # use lit_common::jelly::{Part, Parts, code_page};
    /// let hello_world = code_page::encode("3ḅaė;œ")?;
    /// let Some(Part::Word(world)) = Parts::new(&hello_world).nth(2) else { panic!() };
    /// assert_eq!(world.index(), 19_774);
    /// # Ok::<(), lit_common::Error>(())
    /// ```
    pub fn index(self) -> usize {
        self.index as usize
    }

    /// Whether its first letter changes case.
    ///
    /// ```
    /// # use lit_common::jelly::{Part, Parts, code_page};
    /// let hello_world = code_page::encode("3ḅaė;œ")?;
    /// let Some(Part::Word(world)) = Parts::new(&hello_world).nth(2) else { panic!() };
    /// // The dictionary has "World" with its capital.
    /// assert!(!world.swaps_case());
    /// # Ok::<(), lit_common::Error>(())
    /// ```
    pub fn swaps_case(self) -> bool {
        self.swaps_case
    }

    /// Whether a space goes before it.
    ///
    /// ```
    /// # use lit_common::jelly::{Part, Parts, code_page};
    /// let hello_world = code_page::encode("3ḅaė;œ")?;
    /// let Some(Part::Word(world)) = Parts::new(&hello_world).nth(2) else { panic!() };
    /// assert!(world.has_space());
    /// # Ok::<(), lit_common::Error>(())
    /// ```
    pub fn has_space(self) -> bool {
        self.has_space
    }

    /// Appends the word, with its space and its case, to `text`.
    ///
    /// ```
    /// # use lit_common::jelly::{Part, Parts, compress};
    /// # let dictionary = lit_common::jelly::Dictionary::stand_in();
    /// let piece = compress("Face", Some(&dictionary), 100).unwrap();
    /// let Some(Part::Word(word)) = Parts::new(&piece).next() else { panic!() };
    /// let mut text = String::new();
    /// word.append_to(&mut text, &dictionary);
    /// assert_eq!(text, "Face");
    /// ```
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
