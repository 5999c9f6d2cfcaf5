//! Jelly's 256 characters, each of which is one byte of a program.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use crate::kit::message::character_name;
use crate::{Error, ErrorKind};

#[rustfmt::skip]
const CHARACTERS: [char; 256] = [
    '¡', '¢', '£', '¤', '¥', '¦', '©', '¬', '®', 'µ', '½', '¿', '€', 'Æ', 'Ç', 'Ð',
    'Ñ', '×', 'Ø', 'Œ', 'Þ', 'ß', 'æ', 'ç', 'ð', 'ı', 'ȷ', 'ñ', '÷', 'ø', 'œ', 'þ',
    ' ', '!', '"', '#', '$', '%', '&', '\'', '(', ')', '*', '+', ',', '-', '.', '/',
    '0', '1', '2', '3', '4', '5', '6', '7', '8', '9', ':', ';', '<', '=', '>', '?',
    '@', 'A', 'B', 'C', 'D', 'E', 'F', 'G', 'H', 'I', 'J', 'K', 'L', 'M', 'N', 'O',
    'P', 'Q', 'R', 'S', 'T', 'U', 'V', 'W', 'X', 'Y', 'Z', '[', '\\', ']', '^', '_',
    '`', 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o',
    'p', 'q', 'r', 's', 't', 'u', 'v', 'w', 'x', 'y', 'z', '{', '|', '}', '~', '¶',
    '°', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹', '⁺', '⁻', '⁼', '⁽', '⁾', 'Ɓ',
    'Ƈ', 'Ɗ', 'Ƒ', 'Ɠ', 'Ƙ', 'Ɱ', 'Ɲ', 'Ƥ', 'Ƭ', 'Ʋ', 'Ȥ', 'ɓ', 'ƈ', 'ɗ', 'ƒ', 'ɠ',
    'ɦ', 'ƙ', 'ɱ', 'ɲ', 'ƥ', 'ʠ', 'ɼ', 'ʂ', 'ƭ', 'ʋ', 'ȥ', 'Ạ', 'Ḅ', 'Ḍ', 'Ẹ', 'Ḥ',
    'Ị', 'Ḳ', 'Ḷ', 'Ṃ', 'Ṇ', 'Ọ', 'Ṛ', 'Ṣ', 'Ṭ', 'Ụ', 'Ṿ', 'Ẉ', 'Ỵ', 'Ẓ', 'Ȧ', 'Ḃ',
    'Ċ', 'Ḋ', 'Ė', 'Ḟ', 'Ġ', 'Ḣ', 'İ', 'Ŀ', 'Ṁ', 'Ṅ', 'Ȯ', 'Ṗ', 'Ṙ', 'Ṡ', 'Ṫ', 'Ẇ',
    'Ẋ', 'Ẏ', 'Ż', 'ạ', 'ḅ', 'ḍ', 'ẹ', 'ḥ', 'ị', 'ḳ', 'ḷ', 'ṃ', 'ṇ', 'ọ', 'ṛ', 'ṣ',
    'ṭ', '§', 'Ä', 'ẉ', 'ỵ', 'ẓ', 'ȧ', 'ḃ', 'ċ', 'ḋ', 'ė', 'ḟ', 'ġ', 'ḣ', 'ŀ', 'ṁ',
    'ṅ', 'ȯ', 'ṗ', 'ṙ', 'ṡ', 'ṫ', 'ẇ', 'ẋ', 'ẏ', 'ż', '«', '»', '‘', '’', '“', '”',
];

/// The index of `¶`, which is the same character as a line feed.
const PILCROW: u8 = 127;

/// The index of each code point up to the page's last, or 0 for one that the page lacks.
static INDICES: [u8; 'Ɱ' as usize + 1] = {
    let mut indices = [0; 'Ɱ' as usize + 1];
    let mut index = 0;
    while index < CHARACTERS.len() {
        indices[CHARACTERS[index] as usize] = index as u8;
        index += 1;
    }
    indices
};

/// The character at `index`.
///
/// ```
/// # use lit_common::jelly::code_page;
/// assert_eq!([0, 97, 127].map(code_page::character), ['¡', 'a', '¶']);
/// ```
#[inline]
pub const fn character(index: u8) -> char {
    CHARACTERS[index as usize]
}

/// The index of a character of a program. A line feed is `¶`; the retired `ụ` and `ṿ` are `§` and `Ä`.
///
/// ```
/// # use lit_common::jelly::code_page;
/// assert_eq!(['¶', '\n', 'é'].map(code_page::index), [Some(127), Some(127), None]);
/// ```
#[inline]
pub fn index(c: char) -> Option<u8> {
    let current = match c {
        '\n' => '¶',
        'ụ' => '§',
        'ṿ' => 'Ä',
        _ => c,
    };
    INDICES.get(current as usize).copied().filter(|&index| character(index) == current)
}

/// The character that `index` stands for inside a string, where `¶` is a line feed.
///
/// ```
/// # use lit_common::jelly::code_page;
/// assert_eq!([97, 127].map(code_page::text_character), ['a', '\n']);
/// ```
#[inline]
pub const fn text_character(index: u8) -> char {
    if index == PILCROW { '\n' } else { character(index) }
}

/// The index that stands for `c` inside a string. None stands for `¶` itself.
///
/// ```
/// # use lit_common::jelly::code_page;
/// assert_eq!(['\n', '¶'].map(code_page::text_index), [Some(127), None]);
/// ```
#[inline]
pub fn text_index(c: char) -> Option<u8> {
    index(c).filter(|&index| text_character(index) == c)
}

/// The text of a program that was saved as one byte a character.
///
/// ```
/// # use lit_common::jelly::code_page;
/// assert_eq!(code_page::decode(b"\xFEab\xFF"), "“ab”");
/// ```
pub fn decode(bytes: &[u8]) -> String {
    bytes.iter().map(|&byte| character(byte)).collect()
}

/// A program as one byte a character. One outside the code page is an error.
///
/// ```
/// # use lit_common::jelly::code_page;
/// assert_eq!(code_page::encode("“ab”")?, b"\xFEab\xFF");
/// assert_eq!(code_page::encode("café").unwrap_err().span(), 3..5);
/// # Ok::<(), lit_common::Error>(())
/// ```
pub fn encode(text: &str) -> Result<Vec<u8>, Error> {
    let (mut bytes, mut offset) = (Vec::with_capacity(text.len()), 0);
    while let Some((symbol, len)) = Symbol::first(&text[offset..]) {
        match symbol {
            Symbol::Index(index) => bytes.push(index),
            Symbol::Ignored => {}
            Symbol::Foreign(c) => return Err(foreign(c).at(offset..offset + len).locate(text)),
        }
        offset += len;
    }
    Ok(bytes)
}

/// The error for a character that the code page lacks, with no place.
#[doc(hidden)]
#[cold]
pub fn foreign(c: char) -> Error {
    Error::new(ErrorKind::Encoding, format!("{} is not in Jelly's code page", character_name(c)))
}

/// What a character of Unicode text is to Jelly.
///
/// ```
/// # use lit_common::jelly::code_page::Symbol;
/// let symbols = ["a", "\r", "é"].map(|text| Symbol::first(text).unwrap().0);
/// assert_eq!(symbols, [Symbol::Index(97), Symbol::Ignored, Symbol::Foreign('é')]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Symbol {
    /// A character of the code page.
    Index(u8),
    /// A carriage return or a byte-order mark, which an editor adds unasked.
    Ignored,
    /// Any other character.
    Foreign(char),
}

impl Symbol {
    /// The symbol that `text` starts with, and its length in bytes.
    ///
    /// A letter and a combining mark are one symbol if the code page has the marked letter.
    ///
    /// ```
    /// # use lit_common::jelly::code_page::Symbol;
    /// assert_eq!(Symbol::first("A\u{323}B"), Some((Symbol::Index(171), 3)));
    /// ```
    #[inline]
    pub fn first(text: &str) -> Option<(Self, usize)> {
        let mut characters = text.chars();
        let first = characters.next()?;
        let (c, len) = match characters.next() {
            Some(mark @ '\u{300}'..'\u{370}') => compose(first, mark)
                .map_or((first, first.len_utf8()), |marked| (marked, 1 + mark.len_utf8())),
            _ => (first, first.len_utf8()),
        };
        let symbol = match index(c) {
            Some(index) => Self::Index(index),
            None if matches!(c, '\r' | '\u{FEFF}') => Self::Ignored,
            None => Self::Foreign(c),
        };
        Some((symbol, len))
    }
}

#[cold]
fn compose(letter: char, mark: char) -> Option<char> {
    let (plain, marked) = match mark {
        '\u{303}' => ("Nn", "Ññ"),
        '\u{307}' => {
            ("ABCDEFGHIMNOPRSTWXYZabcdefghmnoprstwxyz", "ȦḂĊḊĖḞĠḢİṀṄȮṖṘṠṪẆẊẎŻȧḃċḋėḟġḣṁṅȯṗṙṡṫẇẋẏż")
        }
        '\u{308}' => ("A", "Ä"),
        '\u{323}' => {
            ("ABDEHIKLMNORSTUVWYZabdehiklmnorstuvwyz", "ẠḄḌẸḤỊḲḶṂṆỌṚṢṬỤṾẈỴẒạḅḍẹḥịḳḷṃṇọṛṣṭụṿẉỵẓ")
        }
        '\u{327}' => ("Cc", "Çç"),
        _ => return None,
    };
    marked.chars().nth(plain.find(letter)?)
}
