use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;
use core::iter;

use crate::Error;
use crate::encoding::{Encoding, unify_line_ends};

/// The text of a file, however an editor saved it.
///
/// A byte-order mark is dropped, UTF-16 is decoded, CRLF and a lone CR become LF, and one final line
/// end is dropped. Each dialect's `parse_bytes` starts with this; call it yourself to `scan` a file.
///
/// ```
/// let source = lit_common::Source::decode(b"\xFF\xFEa\0\r\0b\0\r\0\n\0")?;
/// assert_eq!(source.text(), "a\nb");
/// # Ok::<(), lit_common::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Source<'a> {
    pub(crate) bytes: &'a [u8],
    encoding: Encoding,
    mark_len: usize,
    text: Cow<'a, str>,
}

impl<'a> Source<'a> {
    /// What [`decode_lossy`](Self::decode_lossy) puts for a stray byte: ASCII's substitute character.
    ///
    /// ```
    /// # use lit_common::Source;
    /// assert!(Source::decode_lossy(b"\xE9")?.text().contains(Source::SUBSTITUTE));
    /// # Ok::<(), lit_common::Error>(())
    /// ```
    pub const SUBSTITUTE: char = '\x1A';

    /// Decodes UTF-8, or UTF-16 with a byte-order mark. UTF-8 with no CR is not copied.
    ///
    /// Any other encoding is an error whose span counts in `bytes`: nothing is guessed.
    ///
    /// ```
    /// let error = lit_common::Source::decode(b"1\x002\0").unwrap_err();
    /// assert_eq!(error.message(), "this looks like UTF-16 with no byte-order mark");
    /// ```
    pub fn decode(bytes: &'a [u8]) -> Result<Self, Error> {
        Self::decode_by(bytes, Encoding::decode)
    }

    /// Like [`decode`](Self::decode), but each byte that is not UTF-8 becomes
    /// [`SUBSTITUTE`](Self::SUBSTITUTE). It is for scanning a program with Latin-1 in its comments.
    ///
    /// ```
    /// let source = lit_common::Source::decode_lossy(b"5 NB. caf\xE9")?;
    /// assert_eq!(source.text(), "5 NB. caf\x1A");
    /// # Ok::<(), lit_common::Error>(())
    /// ```
    pub fn decode_lossy(bytes: &'a [u8]) -> Result<Self, Error> {
        Self::decode_by(bytes, |encoding, body| match encoding.decode(body) {
            Err(_) if encoding == Encoding::Utf8 => {
                let mut text = String::with_capacity(body.len());
                for chunk in body.utf8_chunks() {
                    text.push_str(chunk.valid());
                    text.extend(iter::repeat_n(Self::SUBSTITUTE, chunk.invalid().len()));
                }
                Ok(text.into())
            }
            decoded => decoded,
        })
    }

    fn decode_by(
        bytes: &'a [u8],
        decode: impl FnOnce(Encoding, &'a [u8]) -> Result<Cow<'a, str>, Error>,
    ) -> Result<Self, Error> {
        let (encoding, mark_len) = Encoding::detect(bytes)?;
        let text = decode(encoding, &bytes[mark_len..]);
        let text = text.map_err(|error| error.map_offsets(|offset| offset + mark_len))?;
        Ok(Self { bytes, encoding, mark_len, text: unify_line_ends(text) })
    }

    /// The decoded text.
    ///
    /// ```
    /// assert_eq!(lit_common::Source::decode(b"1\r\n2\r\n")?.text(), "1\n2");
    /// # Ok::<(), lit_common::Error>(())
    /// ```
    pub fn text(&self) -> &str {
        self.text.strip_suffix('\n').unwrap_or(&self.text)
    }

    /// The decoded text, which borrows the file's bytes if they needed no change.
    ///
    /// ```
    /// let text = lit_common::Source::decode(b"42\n")?.into_text();
    /// assert!(matches!(text, std::borrow::Cow::Borrowed("42")));
    /// # Ok::<(), lit_common::Error>(())
    /// ```
    pub fn into_text(self) -> Cow<'a, str> {
        let len = self.text().len();
        match self.text {
            Cow::Borrowed(text) => text[..len].into(),
            Cow::Owned(mut text) => {
                text.truncate(len);
                text.into()
            }
        }
    }

    /// A function from offsets in [`text`](Self::text) to offsets in the file's bytes.
    ///
    /// ```
    /// let source = lit_common::Source::decode(b"\xEF\xBB\xBFa\r\nb")?;
    /// assert_eq!(source.file_offsets()(source.text().find('b').unwrap()), 6);
    /// # Ok::<(), lit_common::Error>(())
    /// ```
    pub fn file_offsets(&self) -> impl FnMut(usize) -> usize {
        let offsets = self.offset_map();
        move |offset| offsets.get(offset)
    }

    pub(crate) fn offset_map(&self) -> OffsetMap {
        let [cr, lf] = b"\r\n".map(|character| self.encoding.ascii(character));
        let mut map = OffsetMap { runs: Vec::from([(0, self.mark_len)]), width: cr.len() };
        let is_wide = self.encoding != Encoding::Utf8;
        if !is_wide && self.mark_len + self.text.len() == self.bytes.len() {
            return map;
        }
        let is_irregular = |c: char| c == '\n' || (is_wide && !c.is_ascii());
        for (offset, c) in self.text.char_indices().filter(|&(_, c)| is_irregular(c)) {
            let in_file = map.get(offset);
            let ahead = self.bytes[in_file..].iter().copied().take(2 * map.width);
            let units = if ahead.eq(cr.clone().chain(lf.clone())) { 2 } else { c.len_utf16() };
            map.runs.push((offset + c.len_utf8(), in_file + units * map.width));
        }
        map
    }

    /// The text, if it is a part of the file's bytes. Like `kit`, this is no part of the stable interface.
    #[doc(hidden)]
    pub fn borrowed_text(&self) -> Option<&'a str> {
        if let Cow::Borrowed(text) = self.text { Some(&text[..self.text().len()]) } else { None }
    }
}

/// From offsets in a decoded text to offsets in its file.
#[derive(Clone, Debug)]
pub(crate) struct OffsetMap {
    /// Where each run starts in the text and in the file. Within one, a byte takes `width` there.
    runs: Vec<(usize, usize)>,
    width: usize,
}

impl OffsetMap {
    pub(crate) fn get(&self, offset: usize) -> usize {
        let run = match self.runs.last() {
            Some(&last) if last.0 <= offset => last,
            _ => self.runs[self.runs.partition_point(|run| run.0 <= offset) - 1],
        };
        run.1 + (offset - run.0) * self.width
    }
}
