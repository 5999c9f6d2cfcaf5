//! Strings, bytes and arrays as one thing: joining them, cutting them and searching them.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use super::collection::total_len;
use super::{Meter, compare};
use crate::{Error, Value};

/// The items of a string, bytes or an array. A string's indices count bytes.
#[derive(Clone, Copy)]
pub(super) enum Sequence<'v> {
    String(&'v str),
    Bytes(&'v [u8]),
    Array(&'v [Value]),
}

/// Sequences go together if they are of one kind. The empty set is of every kind.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Empty,
    String,
    Bytes,
    Array,
}

impl Kind {
    /// The kind that this and `next` share, and the items of `next`.
    pub(super) fn and(self, next: &Value) -> Result<(Self, Sequence<'_>), Error> {
        let found = Sequence::of(next).and_then(|items| match (self, items.kind()) {
            (kind, Self::Empty) | (Self::Empty, kind) => Some((kind, items)),
            (kind, other) => (kind == other).then_some((kind, items)),
        });
        found.ok_or_else(|| self.mismatch(next))
    }

    /// The same for `++`, which takes nothing that has an offset.
    pub(super) fn joining(self, next: &Value) -> Result<Self, Error> {
        let is_plain =
            next.as_str().is_some() || next.as_bytes().is_some() || next.as_array().is_some();
        if is_plain { self.and(next).map(|(kind, _)| kind) } else { Err(self.mismatch(next)) }
    }

    #[cold]
    fn mismatch(self, found: &Value) -> Error {
        found.type_error(match self {
            Self::Empty => "a string, bytes or an array",
            Self::String => "a string to go with a string",
            Self::Bytes => "bytes to go with bytes",
            Self::Array => "an array to go with an array",
        })
    }

    /// Joins `parts`, all of which are of this kind or empty.
    pub(super) fn concatenate<'v>(
        self,
        parts: impl Iterator<Item = Sequence<'v>> + Clone,
        meter: &mut Meter,
    ) -> Result<Value, Error> {
        meter.allocate(total_len(parts.clone().map(Sequence::memory)))?;
        let len = total_len(parts.clone().map(Sequence::len));
        let joined = match self {
            Self::Empty => Value::Empty,
            Self::String => {
                let mut text = String::with_capacity(len);
                text.extend(parts.map(Sequence::as_str));
                text.into()
            }
            Self::Bytes => Value::bytes(concatenate(parts.map(Sequence::as_bytes), len)),
            Self::Array => Value::array(concatenate(parts.map(Sequence::as_array), len)),
        };
        meter.admit(joined)
    }
}

fn concatenate<'v, T: Clone + 'v>(parts: impl Iterator<Item = &'v [T]>, len: usize) -> Vec<T> {
    let mut items = Vec::with_capacity(len);
    parts.for_each(|part| items.extend_from_slice(part));
    items
}

impl<'v> Sequence<'v> {
    /// The items of `value`, whatever its offset, unless it has a hole.
    pub(super) fn of(value: &'v Value) -> Option<Self> {
        match value {
            Value::Empty => Some(Self::Array(&[])),
            Value::String(text) => Some(Self::String(text.as_str())),
            Value::Bytes(bytes) => Some(Self::Bytes(bytes.as_slice())),
            Value::Array(array) if array.holes() == 0 => Some(Self::Array(array.items())),
            _ => None,
        }
    }

    fn kind(self) -> Kind {
        match self {
            _ if self.len() == 0 => Kind::Empty,
            Self::String(_) => Kind::String,
            Self::Bytes(_) => Kind::Bytes,
            Self::Array(_) => Kind::Array,
        }
    }

    fn as_str(self) -> &'v str {
        if let Self::String(text) = self { text } else { "" }
    }

    fn as_bytes(self) -> &'v [u8] {
        match self {
            Self::String(text) => text.as_bytes(),
            Self::Bytes(bytes) => bytes,
            Self::Array(_) => &[],
        }
    }

    fn as_array(self) -> &'v [Value] {
        if let Self::Array(items) = self { items } else { &[] }
    }

    pub(super) fn len(self) -> usize {
        self.as_bytes().len() + self.as_array().len()
    }

    /// The bytes that a copy takes.
    fn memory(self) -> usize {
        self.as_bytes().len() + size_of_val(self.as_array())
    }

    /// The items in `range`, unless that passes the end or cuts a character.
    pub(super) fn get(self, range: Range<usize>) -> Option<Self> {
        match self {
            Self::String(text) => text.get(range).map(Self::String),
            Self::Bytes(bytes) => bytes.get(range).map(Self::Bytes),
            Self::Array(items) => items.get(range).map(Self::Array),
        }
    }

    /// A value of these items, so many `times` over.
    pub(super) fn repeated(self, times: usize, meter: &mut Meter) -> Result<Value, Error> {
        meter.allocate(self.memory().saturating_mul(times))?;
        let value = match self {
            Self::String(text) if times == 1 => text.into(),
            Self::String(text) => text.repeat(times).into(),
            Self::Bytes(bytes) => Value::bytes(bytes.repeat(times)),
            Self::Array(items) => items.iter().cycle().take(items.len() * times).cloned().collect(),
        };
        meter.admit(value)
    }

    /// Whether `part`, which is of the same kind, stands at `start`.
    pub(super) fn has_at(self, start: usize, part: Self, meter: &mut Meter) -> Result<bool, Error> {
        let Some(found) = self.get(start..start + part.len()) else { return Ok(false) };
        meter.read(part.memory())?;
        for (a, b) in found.as_array().iter().zip(part.as_array()) {
            if !compare::equal(a, b, meter)? {
                return Ok(false);
            }
        }
        Ok(found.as_bytes() == part.as_bytes())
    }

    /// Where each of the first `most` occurrences of `part` starts. They do not overlap, and an
    /// empty part occurs before and after each item.
    pub(super) fn find(
        self,
        part: Self,
        most: usize,
        meter: &mut Meter,
    ) -> Result<Vec<usize>, Error> {
        /// Searching a byte takes longer than comparing it, by about this factor.
        const SEARCH: usize = 8;
        if part.len() > self.len() {
            return Ok(Vec::new());
        }
        meter.read(self.memory().saturating_mul(SEARCH))?;
        let mut starts = Starts { found: Vec::new(), most, meter };
        match self {
            Self::String(text) => {
                starts.extend(text.match_indices(part.as_str()).map(|(at, _)| at))
            }
            _ if part.len() == 0 => starts.extend(0..=self.len()),
            Self::Bytes(bytes) => starts.search(bytes, part.as_bytes(), |a, b, _| Ok(a == b)),
            Self::Array(items) => starts.search(items, part.as_array(), compare::equal),
        }?;
        Ok(starts.found)
    }
}

/// The results of a search, which are charged for as they come.
struct Starts<'m> {
    found: Vec<usize>,
    most: usize,
    meter: &'m mut Meter,
}

impl Starts<'_> {
    fn extend(&mut self, starts: impl IntoIterator<Item = usize>) -> Result<(), Error> {
        for start in starts.into_iter().take(self.most - self.found.len()) {
            self.meter.step(1)?;
            self.meter.allocate(size_of::<usize>())?;
            self.found.push(start);
        }
        Ok(())
    }

    /// Knuth–Morris–Pratt, for a `part` that is not empty.
    fn search<T>(
        &mut self,
        items: &[T],
        part: &[T],
        equal: impl Fn(&T, &T, &mut Meter) -> Result<bool, Error>,
    ) -> Result<(), Error> {
        // How much of `part` is matched after `item`, if `matched` was before it.
        let advance = |mut matched: usize, item: &T, borders: &[usize], meter: &mut Meter| loop {
            match (equal(&part[matched], item, meter)?, matched) {
                (true, _) => return Ok::<_, Error>(matched + 1),
                (false, 0) => return Ok(0),
                (false, _) => matched = borders[matched - 1],
            }
        };
        self.meter.allocate(part.len() * size_of::<usize>())?;
        let mut borders = alloc::vec![0; part.len()];
        for nth in 1..part.len() {
            borders[nth] = advance(borders[nth - 1], &part[nth], &borders, self.meter)?;
        }
        let mut matched = 0;
        for (nth, item) in items.iter().enumerate() {
            matched = advance(matched, item, &borders, self.meter)?;
            if matched == part.len() {
                self.extend([nth + 1 - core::mem::take(&mut matched)])?;
            }
        }
        Ok(())
    }
}
