use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;

use bstr::ByteSlice;

use crate::{Error, ErrorKind};

/// The text of a file, however an editor saved it.
///
/// A byte-order mark is dropped, UTF-16 is decoded, CRLF becomes LF, and one final line end is
/// dropped. Each dialect's `parse_bytes` starts with this; call it yourself to `scan` a file.
#[derive(Clone, Debug)]
pub struct Source<'a> {
    bytes: &'a [u8],
    encoding: Encoding,
    mark_len: usize,
    text: Cow<'a, str>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Encoding {
    Utf8,
    Utf16Le,
    Utf16Be,
}

impl<'a> Source<'a> {
    /// Decodes UTF-8, or UTF-16 with a byte-order mark. A clean file is not copied.
    ///
    /// Any other encoding is an error whose span counts in `bytes`: nothing is guessed.
    pub fn decode(bytes: &'a [u8]) -> Result<Self, Error> {
        let (encoding, mark_len) = match bytes {
            [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
                return Err(not_text("the mark of UTF-32".into(), "", 0..4));
            }
            [0xEF, 0xBB, 0xBF, ..] => (Encoding::Utf8, 3),
            [0xFF, 0xFE, ..] => (Encoding::Utf16Le, 2),
            [0xFE, 0xFF, ..] => (Encoding::Utf16Be, 2),
            _ => (Encoding::Utf8, 0),
        };
        let body = &bytes[mark_len..];
        let text = match encoding {
            Encoding::Utf8 => utf8(body).map(Cow::Borrowed),
            Encoding::Utf16Le => utf16(body, u16::from_le_bytes).map(Cow::Owned),
            Encoding::Utf16Be => utf16(body, u16::from_be_bytes).map(Cow::Owned),
        };
        let mut text = text.map_err(|error| error.map_offsets(|offset| offset + mark_len))?;
        if text.as_bytes().find_byte(b'\r').is_some() {
            text = text.replace("\r\n", "\n").into();
        }
        Ok(Self { bytes, encoding, mark_len, text })
    }

    /// The decoded text.
    pub fn text(&self) -> &str {
        self.text.strip_suffix('\n').unwrap_or(&self.text)
    }

    /// A function from offsets in [`text`](Self::text) to offsets in the file's bytes.
    ///
    /// It takes linear time overall while the offsets come in rising order.
    pub fn file_offsets(&self) -> impl FnMut(usize) -> usize {
        let (mut in_text, mut in_file) = (0, self.mark_len);
        let carriage_return: &[u8] = match self.encoding {
            Encoding::Utf8 => b"\r",
            Encoding::Utf16Le => b"\r\0",
            Encoding::Utf16Be => b"\0\r",
        };
        move |offset| {
            if offset < in_text {
                (in_text, in_file) = (0, self.mark_len);
            }
            let passed = self.text.get(in_text..offset).unwrap_or_default();
            for c in passed.chars() {
                if c == '\n' && self.bytes[in_file..].starts_with(carriage_return) {
                    in_file += carriage_return.len();
                }
                in_file += match self.encoding {
                    Encoding::Utf8 => c.len_utf8(),
                    Encoding::Utf16Le | Encoding::Utf16Be => 2 * c.len_utf16(),
                };
            }
            in_text += passed.len();
            in_file
        }
    }
}

fn utf8(bytes: &[u8]) -> Result<&str, Error> {
    core::str::from_utf8(bytes).map_err(|fault| {
        let (valid, rest) = bytes.split_at(fault.valid_up_to());
        let found = match windows_1252(rest[0]) {
            Some(c) => format!("the byte 0x{:02X} (`{c}` in Windows-1252)", rest[0]),
            None => format!("the byte 0x{:02X}", rest[0]),
        };
        let len = bstr::decode_utf8(rest).1;
        not_text(found, valid.to_str().unwrap_or_default(), valid.len()..valid.len() + len)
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
    Error::mismatch(ErrorKind::Encoding, "UTF-8 or UTF-16 text", found)
        .with_hint("save the file as UTF-8")
        .at(text_before.len()..text_before.len())
        .locate(text_before)
        .at(span)
}
