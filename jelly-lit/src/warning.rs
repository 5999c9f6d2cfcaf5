//! The signs that a file is being read in a way that its author did not mean.

use alloc::format;

use lit_common::kit::limits::Limits;
use lit_common::kit::message::character_name;

use crate::dictionary::LazyDictionary;
use crate::encoding::{CODE_PAGE_HINT, is_code_page_byte, likely_unicode};
use crate::syntax::QUOTES;
use crate::{Error, ErrorKind, Limit, Scan, Source, code_page, read};

/// `text` is `bytes` read as the code page.
pub(crate) fn mistaken_code_page(bytes: &[u8], text: &str) -> Option<Error> {
    let message = format!("this looks like {}, and not Jelly's code page", likely_unicode(bytes)?);
    let index = bytes.iter().position(|byte| !byte.is_ascii())?;
    let (start, c) = text.char_indices().nth(index)?;
    let error = Error::new(ErrorKind::Encoding, message)
        .with_hint("if it is, read it without `--code-page` (`Options::code_page`)");
    Some(error.at(start..start + c.len_utf8()).locate(text))
}

/// A file in the code page may be ASCII but for bytes such as `ȷ`'s, which are control characters.
pub(crate) fn dropped_byte(text: &str) -> Option<Error> {
    let start = text.find(is_code_page_byte)?;
    let byte = text.as_bytes()[start];
    let (name, meaning) = (character_name(byte.into()), code_page::character(byte));
    let message = format!("{name} is dropped, but as a byte of the code page it is `{meaning}`");
    let error = Error::new(ErrorKind::Encoding, message).with_hint(CODE_PAGE_HINT);
    Some(error.at(start..start + 1).locate(text))
}

/// `text` is `bytes` less any final line end.
pub(crate) fn lost_line_end(bytes: &[u8], text: &str) -> Option<Error> {
    let last_quote = text.chars().rfind(|c| QUOTES.contains(c));
    if last_quote != Some('“')
        || Source::decode(bytes).ok()?.file_offsets()(text.len()) == bytes.len()
    {
        return None;
    }
    // Only the extent of each token matters, and limits of zero spare the work of its value.
    let limits = Limits::DEFAULT.with(Limit::Digits, 0).with(Limit::CompressedPiece, 0);
    let last = Scan::new(text, &limits, LazyDictionary::None).last()?;
    read::ends_in_open_string(&text[last.span]).then(|| {
        let message = "the final line end is left out of this open string, but Jelly would keep it";
        let error = Error::new(ErrorKind::UnexpectedEnd, message);
        let error = error.with_hint("close the string with `”`, or remove the line end");
        error.at(text.len()..text.len()).locate(text)
    })
}
