//! From a file's bytes to its characters.

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;

use crate::{Error, ErrorKind};

/// How a file's characters are stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    /// UTF-8.
    Utf8,
    /// UTF-16, with the low byte first.
    Utf16Le,
    /// UTF-16, with the high byte first.
    Utf16Be,
}

impl Encoding {
    /// The encoding of a file that starts with `bytes`, and the length of its byte-order mark.
    pub fn detect(bytes: &[u8]) -> Result<(Self, usize), Error> {
        match bytes {
            [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
                Err(not_text("the mark of UTF-32".into(), "", 0..4))
            }
            [0xEF, 0xBB, 0xBF, ..] => Ok((Self::Utf8, 3)),
            [0xFF, 0xFE, ..] => Ok((Self::Utf16Le, 2)),
            [0xFE, 0xFF, ..] => Ok((Self::Utf16Be, 2)),
            [1..=0x7F, 0, 0, 0, 1..=0x7F, 0, 0, 0, ..]
            | [0, 0, 0, 1..=0x7F, 0, 0, 0, 1..=0x7F, ..] => {
                Err(not_text("UTF-32".into(), "", 0..4))
            }
            _ if is_utf16(bytes, u16::from_le_bytes) || is_utf16(bytes, u16::from_be_bytes) => {
                let message = "this looks like UTF-16 with no byte-order mark";
                let error = Error::new(ErrorKind::Encoding, message).at(0..0).locate("");
                Err(error.at(0..2).with_hint("save the file as UTF-8, or as UTF-16 with a mark"))
            }
            _ => Ok((Self::Utf8, 0)),
        }
    }

    /// The bytes of an ASCII character.
    pub fn ascii(self, character: u8) -> impl ExactSizeIterator<Item = u8> + Clone {
        let (unit, len) = match self {
            Self::Utf8 => ([character, 0], 1),
            Self::Utf16Le => ([character, 0], 2),
            Self::Utf16Be => ([0, character], 2),
        };
        unit.into_iter().take(len)
    }

    /// The characters of `bytes`, which have no mark. An error's span counts in them.
    pub fn decode(self, bytes: &[u8]) -> Result<Cow<'_, str>, Error> {
        match self {
            Self::Utf8 => utf8(bytes).map(Cow::Borrowed),
            Self::Utf16Le => utf16(bytes, u16::from_le_bytes).map(Cow::Owned),
            Self::Utf16Be => utf16(bytes, u16::from_be_bytes).map(Cow::Owned),
        }
    }
}

/// In UTF-16 a Latin character has a zero byte, which text in UTF-8 all but never has. Such
/// characters must start the text, or be most of its start, or one must end its last line.
fn is_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> bool {
    const SAMPLE: usize = 64;
    let units = bytes.as_chunks().0;
    let is_latin = |pair: &&[u8; 2]| (1..=0xFF).contains(&unit(**pair));
    let sample = &units[..units.len().min(SAMPLE)];
    sample.iter().take_while(is_latin).count() >= 2
        || sample.iter().filter(is_latin).count() > sample.len() / 2
        || (bytes.len().is_multiple_of(2) && units.last().is_some_and(|&last| unit(last) == 0x0A))
}

fn utf8(bytes: &[u8]) -> Result<&str, Error> {
    str::from_utf8(bytes).map_err(|fault| {
        let (valid, rest) = bytes.split_at(fault.valid_up_to());
        let found = match windows_1252(rest[0]) {
            Some(c) => format!("the byte 0x{:02X} (`{c}` in Windows-1252)", rest[0]),
            None => format!("the byte 0x{:02X}", rest[0]),
        };
        let len = fault.error_len().unwrap_or(rest.len());
        not_text(found, str::from_utf8(valid).unwrap_or_default(), valid.len()..valid.len() + len)
    })
}

/// The character that a stray byte most likely stands for.
fn windows_1252(byte: u8) -> Option<char> {
    match byte {
        0x80 => Some('€'),
        0x85 => Some('…'),
        0x91..=0x97 => "‘’“”•–—".chars().nth(usize::from(byte - 0x91)),
        0xA0.. => Some(char::from(byte)),
        _ => None,
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Error> {
    let (pairs, odd_byte) = bytes.as_chunks();
    let mut text = String::with_capacity(pairs.len());
    let mut offset = 0;
    for decoded in char::decode_utf16(pairs.iter().copied().map(unit)) {
        let c = decoded.map_err(|fault| {
            let found = format!("the lone UTF-16 surrogate 0x{:04X}", fault.unpaired_surrogate());
            not_text(found, &text, offset..offset + 2)
        })?;
        text.push(c);
        offset += 2 * c.len_utf16();
    }
    if odd_byte.is_empty() {
        Ok(text)
    } else {
        Err(not_text("half of a UTF-16 character".into(), &text, offset..offset + 1))
    }
}

#[cold]
fn not_text(found: String, text_before: &str, span: core::ops::Range<usize>) -> Error {
    let text_before = &*unify_line_ends(text_before.into());
    Error::mismatch(ErrorKind::Encoding, "UTF-8 or UTF-16 text", found)
        .with_hint("save the file as UTF-8")
        .at(text_before.len()..text_before.len())
        .locate(text_before)
        .at(span)
}

/// The text with a line feed for each CRLF and each lone CR.
pub(crate) fn unify_line_ends(text: Cow<'_, str>) -> Cow<'_, str> {
    let mut unified = String::new();
    let mut copied = 0;
    for index in memchr::memchr_iter(b'\r', text.as_bytes()) {
        unified.reserve_exact(text.len() - unified.len());
        unified.push_str(&text[copied..index]);
        copied = index + 1;
        if !text[copied..].starts_with('\n') {
            unified.push('\n');
        }
    }
    if copied == 0 { text } else { (unified + &text[copied..]).into() }
}
