use alloc::format;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::fmt;

use sha2::{Digest, Sha256};

use crate::{Error, ErrorKind, Source};

/// The SHA-256 of the words, short and then long, each followed by a line feed.
const SHA_256: [u128; 2] =
    [0x0506_dd6b_8e74_ada5_95c2_8bbb_208a_e4b4, 0x9b83_e5cb_ca24_9465_9c64_bd06_6b2a_a0c0];

const WORD_COUNT: usize = (WordList::Short.word_count() + WordList::Long.word_count()) as usize;

/// One of the dictionary's two lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WordList {
    /// The 20,453 words of up to five letters.
    Short,
    /// The 227,845 longer words.
    Long,
}

impl WordList {
    pub(super) const fn word_count(self) -> u32 {
        match self {
            Self::Short => 20_453,
            Self::Long => 227_845,
        }
    }
}

/// The words that Jelly's compressed strings refer to. Cloning is cheap.
///
/// They belong to the Jelly interpreter and are not part of this crate. With `std` they are found
/// when first needed; without it, or to carry them in a binary, build one from bytes:
///
/// ```no_run
/// # use lit_common::jelly::Dictionary;
/// # macro_rules! include_bytes { ($path:literal) => { b"" } }
/// let dictionary = Dictionary::from_bytes(include_bytes!("dictionary.py"))?;
/// # Ok::<(), lit_common::Error>(())
/// ```
#[derive(Clone)]
pub struct Dictionary(Arc<Words>);

struct Words {
    /// ASCII words, each followed by a line feed. Each list is in order if case is ignored.
    lines: String,
    /// Where each word starts in `lines`, and then the length of `lines`.
    starts: Vec<u32>,
}

impl Dictionary {
    pub(super) const LONGEST_WORD: usize = 58;

    /// More bytes than any file of the dictionary has, for a reader to stop at.
    pub const MAX_FILE_LEN: u64 = 8 << 20;

    /// Reads Jelly's own `dictionary.py`, or a plain list of its words, one to a line.
    ///
    /// The words are checked against their SHA-256, so a truncated or different file is an error.
    /// Line ends and a byte-order mark make no difference.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Error> {
        let source = Source::decode(bytes).map_err(|_| refused("it is not text"))?;
        let lines = match source.text().strip_prefix("short = '''") {
            Some(module) => {
                let (short, long) = (module.strip_suffix("'''.split()"))
                    .and_then(|lists| lists.split_once("'''.split()\n\nlong = '''"))
                    .ok_or_else(|| refused("its lists of words are cut short or changed"))?;
                [short, "\n", long, "\n"].concat()
            }
            None => [source.text(), "\n"].concat(),
        };
        if Sha256::digest(&lines)[..] == *SHA_256.map(u128::to_be_bytes).as_flattened() {
            return Ok(Self::from_lines(lines));
        }
        Err(match lines.split_ascii_whitespace().count() {
            WORD_COUNT => refused("its words differ from Jelly's"),
            count => refused(&format!("it should have {WORD_COUNT} words, but has {count}")),
        })
    }

    /// The words as a plain list, one to a line, which [`from_bytes`](Self::from_bytes) reads.
    pub fn as_str(&self) -> &str {
        &self.0.lines
    }

    /// Made-up words in lists of the right lengths, for tests and fuzzing where Jelly's are absent.
    ///
    /// The short ones are four letters from `a` to `l`, and the long ones six from `a` to `h`.
    #[doc(hidden)]
    pub fn stand_in() -> Self {
        let mut lines = String::new();
        for (list, radix, len) in [(WordList::Short, 12_u32, 4), (WordList::Long, 8, 6)] {
            for index in 0..list.word_count() {
                for place in (0..len).rev() {
                    let first = if place == len - 1 && index % 7 == 0 { b'A' } else { b'a' };
                    lines.push(char::from(first + (index / radix.pow(place) % radix) as u8));
                }
                lines.push('\n');
            }
        }
        Self::from_lines(lines)
    }

    fn from_lines(lines: String) -> Self {
        // A line end comes every ten bytes, too often for `memchr` and too erratically for a branch.
        let (mut starts, mut count) = (alloc::vec![0; WORD_COUNT + 1], 1);
        for (byte, next) in lines.bytes().zip(1..) {
            starts[count] = next;
            count += usize::from(byte == b'\n');
        }
        Self(Arc::new(Words { lines, starts }))
    }

    /// Where each word of `list` starts, and then where the last one's line ends.
    fn starts(&self, list: WordList) -> &[u32] {
        let short_count = WordList::Short.word_count() as usize;
        match list {
            WordList::Short => &self.0.starts[..=short_count],
            WordList::Long => &self.0.starts[short_count..],
        }
    }

    pub(super) fn word(&self, list: WordList, index: u32) -> &str {
        let starts = &self.starts(list)[index as usize..];
        &self.0.lines[starts[0] as usize..starts[1] as usize - 1]
    }

    /// Gives `visit` the index and letters of each word that `text` starts with, ignoring case.
    pub(super) fn each_prefix(
        &self,
        list: WordList,
        text: &[u8],
        mut visit: impl FnMut(u32, &[u8]),
    ) {
        let lines = self.0.lines.as_bytes();
        let (mut first, mut rivals) = (0, &self.starts(list)[..list.word_count() as usize]);
        for (depth, letter) in text.iter().take_while(|b| b.is_ascii_alphabetic()).enumerate() {
            // Every rival agrees with `text` so far. One that ends here has a line feed, and so
            // comes before the others.
            let letter_of = |&start: &u32| lines[start as usize + depth].to_ascii_lowercase();
            let letter = letter.to_ascii_lowercase();
            let passed = rivals.partition_point(|start| letter_of(start) < letter);
            let kept = rivals[passed..].partition_point(|start| letter_of(start) == letter);
            (first, rivals) = (first + passed as u32, &rivals[passed..passed + kept]);
            if rivals.is_empty() {
                return;
            }
            for (index, &start) in (first..).zip(rivals) {
                let [spelling @ .., b'\n'] = &lines[start as usize..][..depth + 2] else { break };
                visit(index, spelling);
            }
        }
    }
}

#[cold]
fn refused(reason: &str) -> Error {
    Error::new(ErrorKind::Dictionary, format!("this is not Jelly's dictionary: {reason}"))
}

impl fmt::Debug for Dictionary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Dictionary").finish_non_exhaustive()
    }
}
