use alloc::boxed::Box;
use alloc::vec::Vec;
use core::fmt;
use core::hash::BuildHasher;

use compact_str::CompactString;
use hashbrown::{DefaultHashBuilder, HashTable};

/// Keys and their values, in the order in which each key was first given.
///
/// Most compounds are small, and comparing a few short keys costs less than hashing one, so only a
/// large one gets a table.
#[derive(Clone)]
pub(crate) struct Entries<V> {
    list: Vec<(CompactString, V)>,
    table: Option<Box<Table>>,
}

/// The place of each key in the list.
#[derive(Clone, Default)]
struct Table {
    places: HashTable<usize>,
    hasher: DefaultHashBuilder,
}

impl<V> Entries<V> {
    const MOST_WITHOUT_TABLE: usize = 16;

    pub(crate) const fn new() -> Self {
        Self { list: Vec::new(), table: None }
    }

    pub(crate) fn as_slice(&self) -> &[(CompactString, V)] {
        &self.list
    }

    pub(crate) fn into_vec(self) -> Vec<(CompactString, V)> {
        self.list
    }

    pub(crate) fn values_mut(&mut self) -> impl ExactSizeIterator<Item = &mut V> {
        self.list.iter_mut().map(|(_, value)| value)
    }

    #[inline]
    pub(crate) fn place(&self, key: &str) -> Option<usize> {
        match &self.table {
            None => self.list.iter().position(|(known, _)| known == key),
            Some(table) => {
                let is_key = |&place: &usize| self.list[place].0 == key;
                table.places.find(table.hasher.hash_one(key), is_key).copied()
            }
        }
    }

    pub(crate) fn get(&self, key: &str) -> Option<&V> {
        self.place(key).map(|place| &self.list[place].1)
    }

    pub(crate) fn get_mut(&mut self, key: &str) -> Option<&mut V> {
        self.place(key).map(|place| &mut self.list[place].1)
    }

    /// The last value of a repeated key wins, at the first one's place. Gives the value that lost.
    #[inline]
    pub(crate) fn insert(&mut self, key: &str, value: V) -> Option<V> {
        if let Some(place) = self.place(key) {
            return Some(core::mem::replace(&mut self.list[place].1, value));
        }
        self.list.push((key.into(), value));
        if self.list.len() > Self::MOST_WITHOUT_TABLE {
            self.extend_table();
        }
        None
    }

    /// Takes time in proportion to the length, since later entries move up.
    pub(crate) fn remove(&mut self, key: &str) -> Option<V> {
        let (_, value) = self.list.remove(self.place(key)?);
        self.table = None;
        if self.list.len() > Self::MOST_WITHOUT_TABLE {
            self.extend_table();
        }
        Some(value)
    }

    /// Enters the keys that the table lacks, which are the last ones.
    fn extend_table(&mut self) {
        let Table { places, hasher } = &mut **self.table.get_or_insert_default();
        let hash = |&place: &usize| hasher.hash_one(self.list[place].0.as_str());
        for place in places.len()..self.list.len() {
            places.insert_unique(hash(&place), place, hash);
        }
    }
}

impl<V> Default for Entries<V> {
    fn default() -> Self {
        Self::new()
    }
}

impl<V: PartialEq> PartialEq for Entries<V> {
    fn eq(&self, other: &Self) -> bool {
        self.list == other.list
    }
}

impl<V: Eq> Eq for Entries<V> {}

impl<V: fmt::Debug> fmt::Debug for Entries<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.list.iter().map(|(key, value)| (key, value))).finish()
    }
}
