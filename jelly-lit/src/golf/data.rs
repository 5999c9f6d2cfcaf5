//! Values as the interpreter holds them: a string is a list of characters like any other list.

use alloc::vec::Vec;
use core::hash::{Hash, Hasher};
use core::slice;

use crate::{Int, Value};

/// `value` with a list of characters for each string, unless it has more than `max_depth` levels.
pub(super) fn expand(value: &Value, max_depth: usize) -> Option<Value> {
    match value {
        Value::String(text) => Some(characters(text)),
        Value::List(items) if !items.is_empty() => {
            let max_depth = max_depth.checked_sub(usize::from(value.text().is_none()))?;
            try_list(items.iter().map(|item| expand(item, max_depth)))
        }
        other => Some(other.clone()),
    }
}

/// The inverse of [`expand`].
pub(super) fn contract(value: Value) -> Value {
    match value {
        Value::List(items) => items.into_iter().map(contract).collect(),
        scalar => scalar,
    }
}

pub(super) fn list(items: impl IntoIterator<Item: Into<Value>>) -> Value {
    Value::List(items.into_iter().map(Into::into).collect())
}

pub(super) fn try_list(items: impl IntoIterator<Item = Option<Value>>) -> Option<Value> {
    items.into_iter().collect::<Option<_>>().map(Value::List)
}

pub(super) fn characters(text: &str) -> Value {
    list(text.chars())
}

/// The items of a list. Most atoms take anything else as a list of one.
pub(super) fn items(value: &Value) -> &[Value] {
    value.as_list().unwrap_or(slice::from_ref(value))
}

pub(super) fn is_list(value: &Value) -> bool {
    matches!(value, Value::List(_))
}

pub(super) fn small_integers(items: &[Value]) -> Option<Vec<i64>> {
    items.iter().map(Value::as_i64).collect()
}

/// The rows of a list of lists.
pub(super) fn rows(value: &Value) -> Option<Vec<&[Value]>> {
    value.as_list()?.iter().map(Value::as_list).collect()
}

/// The columns of a list of lists that are all of one length.
pub(super) fn columns(value: &Value) -> Option<Vec<Vec<Value>>> {
    let rows = rows(value)?;
    let width = rows.first()?.len();
    let column = |index: usize| rows.iter().map(|row| row[index].clone()).collect();
    rows.iter().all(|row| row.len() == width).then(|| (0..width).map(column).collect())
}

/// Everything in `value` that is no list, in order.
pub(super) fn leaves(value: &Value) -> Vec<&Value> {
    let (mut leaves, mut pending) = (Vec::new(), Vec::from([value]));
    while let Some(value) = pending.pop() {
        match value {
            Value::List(items) => pending.extend(items.iter().rev()),
            leaf => leaves.push(leaf),
        }
    }
    leaves
}

/// Changes each leaf, unless one cannot be changed.
pub(super) fn map_leaves(
    value: &Value,
    change: &impl Fn(&Value) -> Option<Value>,
) -> Option<Value> {
    match value {
        Value::List(items) => try_list(items.iter().map(|item| map_leaves(item, change))),
        leaf => change(leaf),
    }
}

pub(super) fn map_integers(value: &Value, change: impl Fn(&Int) -> Option<Int>) -> Option<Value> {
    map_leaves(value, &|leaf| change(leaf.as_int()?).map(Value::Int))
}

/// Changes each innermost list, unless one cannot be changed or a leaf stands beside a list.
pub(super) fn map_rows(
    value: &Value,
    change: &impl Fn(&[Value]) -> Option<Value>,
) -> Option<Value> {
    let items = value.as_list()?;
    if items.iter().any(is_list) {
        try_list(items.iter().map(|item| map_rows(item, change)))
    } else {
        change(items)
    }
}

/// How deep a value is, as Jelly counts it, and how large.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub(super) depth: usize,
    /// One for each list and leaf, and one for each further machine word of an integer.
    pub(super) size: usize,
}

impl Shape {
    pub(super) fn of(value: &Value) -> Self {
        match value {
            Value::Int(int) => Self { depth: 0, size: 1 + (int.bits() / 64) as usize },
            Value::List(items) => {
                items.iter().map(Self::of).fold(Self { depth: 1, size: 1 }, |whole, item| Self {
                    depth: whole.depth.max(item.depth + 1),
                    size: whole.size + item.size,
                })
            }
            _ => Self { depth: 0, size: 1 },
        }
    }
}

/// A hash that, unlike `==`, tells 0.0 from −0.0. A collision can only cost the search a candidate.
pub(super) fn fingerprint(value: &Value) -> u64 {
    let mut hasher = Fingerprint(0);
    match value {
        Value::Int(int) => (1_u8, int).hash(&mut hasher),
        Value::Float(float) if float.is_nan() => 2_u8.hash(&mut hasher),
        Value::Float(float) => (3_u8, float.to_bits()).hash(&mut hasher),
        Value::Complex(z) => {
            (4_u8, fingerprint(&(z.re + 0.0).into()), (z.im + 0.0).to_bits()).hash(&mut hasher);
        }
        Value::Char(c) => (5_u8, c).hash(&mut hasher),
        Value::String(text) => return fingerprint(&characters(text)),
        Value::List(items) => {
            (6_u8, items.len()).hash(&mut hasher);
            for item in items {
                hasher.write_u64(fingerprint(item));
            }
        }
    }
    hasher.finish()
}

/// A multiplicative hash, since `core` has none that is not deprecated.
struct Fingerprint(u64);

impl Hasher for Fingerprint {
    fn write(&mut self, bytes: &[u8]) {
        for chunk in bytes.chunks(8) {
            self.write_u64(chunk.iter().rev().fold(0, |word, &byte| word << 8 | u64::from(byte)));
        }
    }

    fn write_u64(&mut self, word: u64) {
        const GOLDEN_RATIO: u64 = 0x9E37_79B9_7F4A_7C15;
        let product = (self.0 ^ word).wrapping_add(1).wrapping_mul(GOLDEN_RATIO);
        self.0 = product ^ product >> 32;
    }

    fn finish(&self) -> u64 {
        self.0
    }
}

/// The items that differ, in the order in which each first comes.
pub(super) fn distinct<'a>(items: impl IntoIterator<Item = &'a Value>) -> Vec<&'a Value> {
    let mut seen = alloc::collections::BTreeSet::new();
    items.into_iter().filter(|item| seen.insert(fingerprint(item))).collect()
}
