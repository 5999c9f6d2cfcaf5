use alloc::boxed::Box;
use alloc::vec::Vec;
use core::hash::BuildHasher;
use core::{fmt, mem};

use hashbrown::{DefaultHashBuilder, HashTable};

use crate::Text;

/// Keys and their values, in the order in which each key was first given.
///
/// Most compounds are small, and comparing a few short keys costs less than hashing one.
#[derive(Clone)]
pub(crate) enum Entries<V> {
    Few(Vec<(Text, V)>),
    Many(Box<Indexed<V>>),
}

#[derive(Clone)]
pub(crate) struct Indexed<V> {
    list: Vec<(Text, V)>,
    /// The index of each key in the list.
    indices: HashTable<usize>,
    hasher: DefaultHashBuilder,
}

impl<V> Entries<V> {
    const FEW: usize = 16;

    pub(crate) const fn new() -> Self {
        Self::Few(Vec::new())
    }

    /// The same as inserting each in turn. Unless a key repeats, nothing moves and nothing is rehashed.
    #[inline]
    pub(crate) fn from_list(list: Vec<(Text, V)>) -> Self {
        if list.len() > Self::FEW {
            return Self::from_long_list(list);
        }
        let is_new = |index: usize| list[..index].iter().all(|(key, _)| *key != list[index].0);
        if (1..list.len()).all(is_new) { Self::Few(list) } else { Self::without_repeats(list) }
    }

    fn from_long_list(list: Vec<(Text, V)>) -> Self {
        let indices = HashTable::with_capacity(list.len());
        let mut indexed = Indexed { list, indices, hasher: DefaultHashBuilder::default() };
        if (0..indexed.list.len()).all(|index| indexed.enter(index) == index) {
            Self::Many(Box::new(indexed))
        } else {
            Self::without_repeats(indexed.list)
        }
    }

    #[cold]
    fn without_repeats(list: Vec<(Text, V)>) -> Self {
        let mut distinct = Self::new();
        for (key, value) in list {
            distinct.insert(&key, value);
        }
        distinct
    }

    pub(crate) fn as_slice(&self) -> &[(Text, V)] {
        match self {
            Self::Few(list) => list,
            Self::Many(indexed) => &indexed.list,
        }
    }

    fn list_mut(&mut self) -> &mut Vec<(Text, V)> {
        match self {
            Self::Few(list) => list,
            Self::Many(indexed) => &mut indexed.list,
        }
    }

    pub(crate) fn into_vec(mut self) -> Vec<(Text, V)> {
        mem::take(self.list_mut())
    }

    pub(crate) fn values_mut(&mut self) -> impl ExactSizeIterator<Item = &mut V> {
        self.list_mut().iter_mut().map(|(_, value)| value)
    }

    pub(crate) fn index_of(&self, key: &str) -> Option<usize> {
        match self {
            Self::Few(list) => list.iter().position(|(known, _)| known == key),
            Self::Many(indexed) => {
                let is_key = |&index: &usize| indexed.list[index].0 == key;
                indexed.indices.find(indexed.hasher.hash_one(key), is_key).copied()
            }
        }
    }

    pub(crate) fn get(&self, key: &str) -> Option<&V> {
        self.index_of(key).map(|index| &self.as_slice()[index].1)
    }

    pub(crate) fn get_mut(&mut self, key: &str) -> Option<&mut V> {
        self.index_of(key).map(|index| &mut self.list_mut()[index].1)
    }

    /// The last value of a repeated key wins, at the first one's index. Gives the value that lost.
    pub(crate) fn insert(&mut self, key: &str, value: V) -> Option<V> {
        if let Some(old) = self.get_mut(key) {
            return Some(mem::replace(old, value));
        }
        self.list_mut().push((key.into(), value));
        match self {
            Self::Few(list) if list.len() > Self::FEW => *self = Self::from_list(mem::take(list)),
            Self::Few(_) => {}
            Self::Many(indexed) => _ = indexed.enter(indexed.list.len() - 1),
        }
        None
    }

    /// Takes time in proportion to the length, since later entries move up.
    pub(crate) fn remove(&mut self, key: &str) -> Option<V> {
        let index = self.index_of(key)?;
        let mut list = mem::take(self.list_mut());
        let (_, value) = list.remove(index);
        *self = Self::from_list(list);
        Some(value)
    }
}

impl<V> Indexed<V> {
    /// Enters the key at `index` in the table unless it is there. Gives the index that the table has.
    fn enter(&mut self, index: usize) -> usize {
        let key = |index: usize| self.list[index].0.as_str();
        let hash = |&index: &usize| self.hasher.hash_one(key(index));
        let entry = self.indices.entry(hash(&index), |&known| key(known) == key(index), hash);
        *entry.or_insert(index).get()
    }
}

impl<V> Default for Entries<V> {
    fn default() -> Self {
        Self::new()
    }
}

impl<V: PartialEq> PartialEq for Entries<V> {
    fn eq(&self, other: &Self) -> bool {
        self.as_slice() == other.as_slice()
    }
}

impl<V: Eq> Eq for Entries<V> {}

impl<V: fmt::Debug> fmt::Debug for Entries<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.as_slice().iter().map(|(key, value)| (key, value))).finish()
    }
}
