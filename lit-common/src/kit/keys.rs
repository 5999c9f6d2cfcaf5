//! Finding a key that is given twice.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::message::excerpt;
use crate::{Error, ErrorKind};

/// A Bloom filter of a few keys. Most collections are small and repeat none, which it shows cheaply.
#[derive(Clone, Copy, Debug, Default)]
pub struct Filter([u64; 2]);

impl Filter {
    /// Adds `key`, and tells whether it is surely new.
    #[inline]
    pub fn insert(&mut self, key: &[u8]) -> bool {
        let byte = |index: usize| u32::from(key.get(index).copied().unwrap_or(0));
        let len = key.len();
        let sample = byte(0) | byte(len / 2) << 8 | byte(len.wrapping_sub(1)) << 16;
        let hash = (sample | (len as u32) << 24).wrapping_mul(0x9E37_79B1);
        let bits = [1 << (hash >> 26), 1 << (hash >> 20 & 63)];
        let is_new = (bits[0] & !self.0[0] | bits[1] & !self.0[1]) != 0;
        self.0 = [self.0[0] | bits[0], self.0[1] | bits[1]];
        is_new
    }
}

/// The index of the first of `count` keys that equals an earlier one.
pub fn first_repeat<K: Ord>(count: usize, key: impl Fn(usize) -> K) -> Option<usize> {
    const FEW: usize = 16;
    if count <= FEW {
        return (1..count).find(|&later| (0..later).any(|earlier| key(earlier) == key(later)));
    }
    let mut order: Vec<usize> = (0..count).collect();
    order.sort_unstable_by_key(|&nth| (key(nth), nth));
    order.windows(2).filter(|pair| key(pair[0]) == key(pair[1])).map(|pair| pair[1]).min()
}

/// The keys of the maps that are being streamed, each inside the one before.
#[derive(Debug, Default)]
pub struct Keys {
    text: String,
    starts: Vec<usize>,
}

impl Keys {
    /// Starts the text of a key that is no string, so that `1` and `"1"` differ. It is a noncharacter.
    pub const LITERAL: char = '\u{FFFF}';

    /// Where the keys of a map that opens now will start.
    #[inline]
    pub fn mark(&self) -> usize {
        self.starts.len()
    }

    /// Starts a key, whose text is to be added to the string that this gives.
    #[inline]
    pub fn start(&mut self) -> &mut String {
        self.starts.push(self.text.len());
        &mut self.text
    }

    /// The key that started at `mark`.
    pub fn get(&self, mark: usize) -> &str {
        let Some(&start) = self.starts.get(mark) else { return "" };
        let end = self.starts.get(mark + 1).copied().unwrap_or(self.text.len());
        self.text[start..end].trim_start_matches(Self::LITERAL)
    }

    /// Ends the map that opened at `mark`. A repeated key is an error, with the path to it.
    pub fn close(&mut self, mark: usize) -> Result<(), Error> {
        let Some(starts @ &[first, ..]) = self.starts.get(mark..) else { return Ok(()) };
        let end = |nth: usize| starts.get(nth + 1).copied().unwrap_or(self.text.len());
        let key = |nth: usize| &self.text.as_bytes()[starts[nth]..end(nth)];
        let mut seen = Filter::default();
        if !(0..starts.len()).all(|nth| seen.insert(key(nth)))
            && let Some(nth) = first_repeat(starts.len(), key)
        {
            let key = self.get(mark + nth);
            return Err(repeated(key).in_field(key));
        }
        self.text.truncate(first);
        self.starts.truncate(mark);
        Ok(())
    }
}

/// The error for `key`, with no place.
#[cold]
pub fn repeated(key: &str) -> Error {
    Error::new(ErrorKind::Duplicate, format!("the key \"{}\" is given twice", excerpt(key)))
}
