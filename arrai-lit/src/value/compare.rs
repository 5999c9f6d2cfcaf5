use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use super::{Sugar, Value};

impl Value {
    /// The order of the kinds, which is arr.ai's.
    fn rank(&self) -> u8 {
        match self {
            Self::Int(_) | Self::Float(_) | Self::Complex(_) => 0,
            Self::Empty => 1,
            Self::True => 2,
            Self::Set(set) if !set.has_rows() => 3,
            Self::String(_) => 4,
            Self::Bytes(_) => 5,
            Self::Array(_) => 6,
            Self::Dict(_) => 7,
            Self::Set(_) => 8,
            Self::Tuple(_) => Sugar::of(self).map_or(9, |(sugar, ..)| 10 + sugar as u8),
        }
    }

    fn compare_others(&self, other: &Self) -> Ordering {
        self.rank().cmp(&other.rank()).then_with(|| match (self, other) {
            (Self::Set(a), Self::Set(b)) => a.cmp(b),
            (Self::Bytes(a), Self::Bytes(b)) => a.cmp(b),
            (Self::Array(a), Self::Array(b)) => a.cmp(b),
            (Self::Dict(a), Self::Dict(b)) => a.cmp(b),
            (Self::Tuple(a), Self::Tuple(b)) => a.cmp(b),
            _ => self.as_number().cmp(&other.as_number()),
        })
    }
}

impl Ord for Value {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Self::String(a), Self::String(b)) => a.cmp(b),
            (Self::Int(a), Self::Int(b)) => a.cmp(b),
            _ => self.compare_others(other),
        }
    }
}

impl PartialOrd for Value {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Value {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Value {}

impl Hash for Value {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.rank().hash(state);
        match self {
            Self::Int(_) | Self::Float(_) | Self::Complex(_) => self.as_number().hash(state),
            Self::Empty | Self::True => {}
            Self::Set(set) => set.hash(state),
            Self::String(text) => text.hash(state),
            Self::Bytes(bytes) => bytes.hash(state),
            Self::Array(array) => array.hash(state),
            Self::Dict(dict) => dict.hash(state),
            Self::Tuple(tuple) => tuple.hash(state),
        }
    }
}
