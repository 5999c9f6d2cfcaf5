//! Telling a file in Unicode from one in the code page.

use alloc::format;

use lit_common::jelly::code_page::{self, Symbol};

use crate::{Error, ErrorKind, Source};

pub(crate) const CODE_PAGE_HINT: &str =
    "if this is in Jelly's code page, read it with `--code-page` (`Options::code_page`)";

/// The text of a file in Unicode. One that may be in the code page is an error that says so.
pub(crate) fn unicode(bytes: &[u8]) -> Result<Source<'_>, Error> {
    let at_start = |message: &'static str| {
        Error::new(ErrorKind::Encoding, message).at(0..0).locate("").at(0..2)
    };
    let either_fix =
        |error: Error| error.with_hint(format!("{CODE_PAGE_HINT}; else save it as UTF-8"));
    let source = Source::decode(bytes);
    match bytes {
        [0xEF, 0xBB, 0xBF, ..] => source,
        // The marks of UTF-16 are also `“”` and `”“`, so what follows decides.
        [0xFE, 0xFF, rest @ ..] | [0xFF, 0xFE, rest @ ..] => match source {
            Ok(source) if !rest.is_empty() && is_jelly(source.text()) => Ok(source),
            Err(error) if rest.contains(&0) => Err(either_fix(error)),
            _ => Err(at_start("no Jelly follows this mark of UTF-16").with_hint(CODE_PAGE_HINT)),
        },
        _ if is_unmarked_utf16(bytes) => {
            Err(either_fix(at_start("this looks like UTF-16 with no byte-order mark")))
        }
        _ => source.map_err(either_fix),
    }
}

/// Whether the first character is in the code page, or else most are.
fn is_jelly(text: &str) -> bool {
    let foreign_count = text.chars().filter(|&c| code_page::index(c).is_none()).count();
    matches!(Symbol::first(text), None | Some((Symbol::Index(_), _)))
        || 2 * foreign_count < text.chars().count()
}

/// [`Source`] tells UTF-16 by its zero bytes, which most of Jelly's characters lack.
fn is_unmarked_utf16(bytes: &[u8]) -> bool {
    let (units, odd_byte) = bytes.as_chunks();
    let is_known = |unit: u16| {
        char::from_u32(unit.into()).is_some_and(|c| c == '\r' || code_page::index(c).is_some())
    };
    let is_all_known = |unit: fn([u8; 2]) -> u16| units.iter().all(|&pair| is_known(unit(pair)));
    odd_byte.is_empty()
        && (is_all_known(u16::from_le_bytes) || is_all_known(u16::from_be_bytes))
        && str::from_utf8(bytes).map_or(true, |text| text.contains(is_code_page_byte))
}

/// Whether `c` is no character of Jelly's, but its one byte is.
pub(crate) fn is_code_page_byte(c: char) -> bool {
    c.is_ascii_control() && !matches!(c, '\t' | '\n' | '\r')
}

/// The encoding in which `bytes`, said to be in the code page, spell other Jelly.
pub(crate) fn likely_unicode(bytes: &[u8]) -> Option<&'static str> {
    let is_beyond_ascii = |c: char| !c.is_ascii() && code_page::index(c).is_some();
    match (str::from_utf8(bytes), bytes) {
        (Ok(text), _) => {
            (text.starts_with('\u{FEFF}') || text.contains(is_beyond_ascii)).then_some("UTF-8")
        }
        (_, [0xFE, 0xFF, ..] | [0xFF, 0xFE, ..]) => {
            code_page::encode(unicode(bytes).ok()?.text()).is_ok().then_some("UTF-16")
        }
        _ => None,
    }
}
