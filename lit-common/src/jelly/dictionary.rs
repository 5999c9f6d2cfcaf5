use alloc::format;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::fmt;
use core::ops::RangeInclusive;

use sha2::{Digest, Sha256};

use crate::{Error, ErrorKind, Source};

/// The SHA-256 of the words, short and then long, each followed by a line feed.
const SHA_256: [u128; 2] =
    [0x0506_dd6b_8e74_ada5_95c2_8bbb_208a_e4b4, 0x9b83_e5cb_ca24_9465_9c64_bd06_6b2a_a0c0];

const WORD_COUNT: usize = (WordList::Short.word_count() + WordList::Long.word_count()) as usize;

/// One of the dictionary's two lists.
///
/// ```
/// # use lit_common::jelly::{Part, Parts, WordList, code_page};
/// let hello_world = code_page::encode("3ḅaė;œ")?;
/// let Some(Part::Word(world)) = Parts::new(&hello_world).nth(2) else { panic!() };
/// assert_eq!(world.list(), WordList::Short);
/// # Ok::<(), lit_common::Error>(())
/// ```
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

    const fn word_lengths(self) -> RangeInclusive<usize> {
        match self {
            Self::Short => 2..=5,
            Self::Long => 6..=Dictionary::LONGEST_WORD,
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

    /// Reads Jelly's own `dictionary.py`, the `dictionary.js` of jelly-compendium, or a plain list
    /// of the words, one to a line.
    ///
    /// The words are checked against their SHA-256, so a truncated or different file is an error.
    /// Line ends and a byte-order mark make no difference.
    ///
    /// ```
    /// # use lit_common::jelly::Dictionary;
    /// let error = Dictionary::from_bytes(b"AA\nAAA\n").unwrap_err();
    /// assert!(error.message().ends_with("it should have 248298 words, but has 2"));
    /// ```
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Error> {
        Self::verified(plain_list(bytes)?)
    }

    /// Like [`from_bytes`](Self::from_bytes), but a list as it is installed is not copied.
    #[cfg(feature = "std")]
    pub(super) fn from_file(bytes: Vec<u8>) -> Result<Self, Error> {
        const LIST_LEN: usize = 2_510_425;
        match String::from_utf8(bytes) {
            Ok(lines) if lines.len() == LIST_LEN => Self::verified(lines),
            Ok(other) => Self::from_bytes(other.as_bytes()),
            Err(other) => Self::from_bytes(other.as_bytes()),
        }
    }

    fn verified(lines: String) -> Result<Self, Error> {
        if Sha256::digest(&lines)[..] == *SHA_256.map(u128::to_be_bytes).as_flattened() {
            return Ok(Self::from_lines(lines));
        }
        Err(match lines.split_ascii_whitespace().count() {
            WORD_COUNT => refused("its words differ from Jelly's"),
            count => refused(&format!("it should have {WORD_COUNT} words, but has {count}")),
        })
    }

    /// The words as a plain list, one to a line, which [`from_bytes`](Self::from_bytes) reads.
    ///
    /// ```
    /// # let dictionary = lit_common::jelly::Dictionary::stand_in();
    /// assert_eq!(dictionary.as_str().lines().count(), 20_453 + 227_845);
    /// ```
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
        // A line end comes every ten bytes, too often for `memchr`. Of the bytes here, only a line
        // feed lacks the bit 0x40, so one mask finds all those among 64 bytes.
        let mut starts = Vec::with_capacity(WORD_COUNT + 1);
        starts.push(0);
        for (block, offset) in lines.as_bytes().chunks(64).zip((0..).step_by(64)) {
            let mut bytes = [b'a'; 64];
            bytes[..block.len()].copy_from_slice(block);
            let mut ends = bytes.as_chunks().0.iter().rev().fold(0_u64, |ends, &word| {
                let flags = (!u64::from_le_bytes(word) >> 6) & 0x0101_0101_0101_0101;
                ends << 8 | flags.wrapping_mul(0x0102_0408_1020_4080) >> 56
            });
            while ends != 0 {
                starts.push(offset + ends.trailing_zeros() + 1);
                ends &= ends - 1;
            }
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
        let lengths = list.word_lengths();
        let letters = text.iter().take(*lengths.end()).take_while(|b| b.is_ascii_alphabetic());
        let mut key = &text[..letters.count()];
        let mut rivals = &self.starts(list)[..list.word_count() as usize];
        // The last word that is not after the key has in common with it all that any prefix has.
        while lengths.contains(&key.len()) {
            let shared_len = |start: u32| {
                let pairs = lines[start as usize..].iter().zip(key);
                pairs.take_while(|(a, b)| a.eq_ignore_ascii_case(b)).count()
            };
            let not_after = rivals.partition_point(|&start| {
                let len = shared_len(start);
                let next = key.get(len).map_or(b'\n', u8::to_ascii_lowercase);
                lines[start as usize + len].to_ascii_lowercase() <= next
            });
            let Some((&start, earlier)) = rivals[..not_after].split_last() else { return };
            let len = shared_len(start);
            if let [spelling @ .., b'\n'] = &lines[start as usize..][..=len] {
                visit(earlier.len() as u32, spelling);
            }
            (key, rivals) = (&key[..len], earlier);
        }
    }
}

/// The words of any kind of file, each followed by a line feed.
fn plain_list(file: &[u8]) -> Result<String, Error> {
    let source = Source::decode(file).map_err(|_| refused("it is not text"))?;
    let text = source.text();
    let lines = if let Some(module) = text.strip_prefix("short = '''") {
        python_lists(module)
    } else if text.trim_start().starts_with("var dictionary") {
        javascript_lists(text)
    } else {
        Some([text, "\n"].concat())
    };
    lines.ok_or_else(|| refused("its lists of words are cut short or changed"))
}

/// What follows `short = '''` in Jelly's `dictionary.py`.
fn python_lists(module: &str) -> Option<String> {
    let lists = module.strip_suffix("'''.split()")?;
    let (short, long) = lists.split_once("'''.split()\n\nlong = '''")?;
    Some([short, "\n", long, "\n"].concat())
}

/// `var dictionary = {"short": […], "long": […]}`. A word has no bracket, quote or escape in it.
fn javascript_lists(script: &str) -> Option<String> {
    let array = |key: &str| {
        let mut arrays = script.split_inclusive(']').filter_map(|part| part.split_once('['));
        arrays.find(|(label, _)| label.contains(key))?.1.strip_suffix(']')
    };
    let words = [array("short")?, array("long")?].into_iter();
    let words = words.flat_map(|array| array.split('"').skip(1).step_by(2));
    Some(words.flat_map(|word| [word, "\n"]).collect())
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
