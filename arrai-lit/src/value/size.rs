//! How large a value is when written out. A part counts each time it occurs, even if it is shared.

use alloc::sync::Arc;
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::ops::Deref;

use super::{Name, Value};

/// What bounds the cost of printing, comparing and hashing a value.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Size {
    bytes: u32,
    depth: u32,
}

impl Size {
    /// The most that [`bytes`](Self::bytes) gives exactly.
    pub(crate) const MAX_BYTES: usize = u32::MAX as usize - 1;

    /// A value with no parts, and `payload` bytes beside itself.
    #[inline]
    fn leaf(payload: usize) -> Self {
        Self {
            bytes: payload.saturating_add(size_of::<Value>()).try_into().unwrap_or(u32::MAX),
            depth: 0,
        }
    }

    /// An integer beyond 64 bits. It is slow to compare with a double, and printing it takes about
    /// the power 1.5 of its length.
    fn big_integer(bits: u64) -> Self {
        let digits = decimal_digits(bits);
        Self::leaf(digits.saturating_mul(1 + digits.isqrt() / 64).saturating_add(256))
    }

    /// A string or bytes. With an offset it is serialized as a tuple for each item.
    #[inline]
    fn sequence(len: usize, offset: i64) -> Self {
        Self::leaf(if offset == 0 { len } else { len.saturating_mul(size_of::<Value>()) })
    }

    /// A collection of parts that have these sizes.
    #[inline]
    fn of(parts: impl Iterator<Item = Self>) -> Self {
        parts.fold(Self::leaf(0), Self::beside).enclosed()
    }

    #[inline]
    fn beside(self, other: Self) -> Self {
        Self { bytes: self.bytes.saturating_add(other.bytes), depth: self.depth.max(other.depth) }
    }

    /// The same, one pair of brackets further in.
    #[inline]
    pub(super) fn enclosed(self) -> Self {
        Self { depth: self.depth.saturating_add(1), ..self }
    }

    /// The memory that it would take if nothing were shared, and more for what is slow to write.
    pub(crate) fn bytes(self) -> usize {
        self.bytes as usize
    }

    /// How many brackets deep it is written.
    pub(crate) fn depth(self) -> usize {
        self.depth as usize
    }
}

/// The fewest decimal digits that an integer of so many bits has.
pub(crate) fn decimal_digits(bits: u64) -> usize {
    (bits.saturating_sub(1) as f64 * core::f64::consts::LOG10_2) as usize + 1
}

impl Value {
    /// Takes constant time.
    #[inline]
    pub(crate) fn size(&self) -> Size {
        match self {
            Self::Int(int) if int.to_i64().is_none() => Size::big_integer(int.bits()),
            Self::Int(_) | Self::Float(_) | Self::Complex(_) | Self::Empty | Self::True => {
                Size::leaf(0)
            }
            Self::String(text) => Size::sequence(text.as_str().len(), text.offset()),
            Self::Bytes(bytes) => Size::sequence(bytes.as_slice().len(), bytes.offset()),
            Self::Set(set) => set.0.size,
            Self::Array(array) => array.size(),
            Self::Dict(dict) => dict.0.size,
            Self::Tuple(tuple) => tuple.0.size,
        }
    }
}

/// The shared contents of a collection, which know their size.
///
/// Comparisons leave the size out, since equal numbers of different kinds differ in it.
#[derive(Clone)]
pub(super) struct Parts<T> {
    parts: Arc<[T]>,
    pub(super) size: Size,
}

impl<T> Parts<T> {
    #[inline]
    fn new(parts: Vec<T>, size: impl Fn(&T) -> Size) -> Self {
        let size = Size::of(parts.iter().map(size));
        Self { parts: parts.into(), size }
    }
}

impl Parts<Value> {
    /// The `values` from `first` on, which it takes out with one allocation.
    #[inline]
    pub(super) fn take(values: &mut Vec<Value>, first: usize) -> Self {
        let size = Size::of(values[first..].iter().map(Value::size));
        Self { parts: values.drain(first..).collect(), size }
    }
}

impl From<Vec<Value>> for Parts<Value> {
    #[inline]
    fn from(values: Vec<Value>) -> Self {
        Self::new(values, Value::size)
    }
}

impl From<Vec<(Name, Value)>> for Parts<(Name, Value)> {
    fn from(attributes: Vec<(Name, Value)>) -> Self {
        Self::new(attributes, |(name, value)| Size::leaf(name.len()).beside(value.size()))
    }
}

impl<T> Deref for Parts<T> {
    type Target = [T];

    #[inline]
    fn deref(&self) -> &[T] {
        &self.parts
    }
}

impl<T: fmt::Debug> fmt::Debug for Parts<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.parts.fmt(f)
    }
}

impl<T: Ord> Ord for Parts<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.parts.cmp(&other.parts)
    }
}

impl<T: Ord> PartialOrd for Parts<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<T: Eq> PartialEq for Parts<T> {
    fn eq(&self, other: &Self) -> bool {
        self.parts == other.parts
    }
}

impl<T: Eq> Eq for Parts<T> {}

impl<T: Hash> Hash for Parts<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.parts.hash(state);
    }
}
