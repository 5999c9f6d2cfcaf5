//! Telling a file in Unicode from one in the code page.

use lit_common::jelly::code_page::Symbol;

use crate::{Error, ErrorKind, Source};

pub(crate) const CODE_PAGE_HINT: &str =
    "if this is in Jelly's code page, read it with `--code-page` (`Options::code_page`)";

/// The text of a file in Unicode. One that may be in the code page is an error that says so.
pub(crate) fn unicode(bytes: &[u8]) -> Result<Source<'_>, Error> {
    let source = Source::decode(bytes);
    match bytes {
        // The marks of UTF-16 are also `“”` and `”“`. A zero byte, or Jelly after one, decides.
        [0xFE, 0xFF, rest @ ..] | [0xFF, 0xFE, rest @ ..] if !rest.contains(&0) => {
            source.ok().filter(starts_as_jelly).ok_or_else(false_mark)
        }
        [0xFE, 0xFF, ..] | [0xFF, 0xFE, ..] | [0xEF, 0xBB, 0xBF, ..] => source,
        _ => source.map_err(|error| error.with_hint(CODE_PAGE_HINT)),
    }
}

fn starts_as_jelly(source: &Source<'_>) -> bool {
    matches!(Symbol::first(source.text()), Some((Symbol::Index(_), _)))
}

#[cold]
fn false_mark() -> Error {
    let error = Error::new(ErrorKind::Encoding, "no Jelly follows this mark of UTF-16");
    error.with_hint(CODE_PAGE_HINT).at(0..0).locate("").at(0..2)
}
