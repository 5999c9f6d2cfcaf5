//! Atoms that cut, join or reorder a list, whatever its items are.

use alloc::vec::Vec;

use super::repetition::unwrapped;
use crate::Value;
use crate::golf::data::{columns, distinct, is_list, items, list, rows};
use crate::golf::decoder::{
    Arguments, Decoded, MAX_BITS, Supported, Target, count, dyadic, monadic,
};
use crate::golf::estimate::digit_bytes;
use crate::golf::meter::Meter;

fn copied<'a>(items: impl IntoIterator<Item = &'a Value>) -> Value {
    list(items.into_iter().cloned())
}

/// Rows of one width, but for the last. An integer stands for the range from 1 to it.
pub(super) fn chunks(x: &Value, width: &Value, meter: &mut Meter) -> Decoded {
    let width = Some(count(width)?).filter(|&width| width > 0).supported()?;
    let x = if is_list(x) { x.clone() } else { super::sequence::count_from::<1>(x, meter)? };
    Ok(list(items(&x).chunks(width).map(copied)))
}

pub(super) fn from_chunks(target: &Target<'_>) -> Vec<Arguments> {
    let rows = rows(target.value).unwrap_or_default();
    let [first, .., last] = rows[..] else { return Vec::new() };
    let is_even = rows[..rows.len() - 1].iter().all(|row| row.len() == first.len());
    if !is_even || !(1..=first.len()).contains(&last.len()) {
        return Vec::new();
    }
    let flat = rows.concat();
    let is_range = flat.iter().zip(1_i64..).all(|(item, index)| *item == index);
    dyadic([(if is_range { flat.len().into() } else { Value::List(flat) }, first.len().into())])
}

/// The parts between one separator and the next.
pub(super) fn split(x: &Value, separator: &Value, _: &mut Meter) -> Decoded {
    // To Python, 1.0 and 1 are equal.
    let is_exact = |item: &Value| !matches!(item, Value::Float(_) | Value::Complex(_));
    let is_known = match separator {
        Value::Int(_) => items(x).iter().all(is_exact),
        other => other.as_char().is_some(),
    };
    let items = x.as_list().filter(|_| is_known).supported()?;
    Ok(list(items.split(|item| item == separator).map(copied)))
}

pub(super) fn from_split(target: &Target<'_>) -> Vec<Arguments> {
    let separators = match target.small_range() {
        Some((min, max)) => Vec::from([(min - 1).into(), (max + 1).into()]),
        None if target.is_text() => {
            let is_free = |c: &Value| !target.leaves.contains(&c);
            let has_own_atom = [' ', '\n'].map(Value::from).iter().any(is_free);
            ('!'..='~')
                .map(Value::from)
                .find(is_free)
                .filter(|_| !has_own_atom)
                .into_iter()
                .collect()
        }
        None => Vec::new(),
    };
    dyadic(separators.into_iter().filter_map(|it| Some((joined(target, &it)?, it))))
}

/// The rows of a list of lists with a separator between them, unless one holds it.
pub(super) fn joined(target: &Target<'_>, separator: &Value) -> Option<Value> {
    let rows = rows(target.value).filter(|rows| rows.len() > 1)?;
    rows.iter().all(|row| !row.contains(separator)).then(|| Value::List(rows.join(separator)))
}

pub(super) fn transpose(table: &Value, _: &mut Meter) -> Decoded {
    Ok(list(columns(table).supported()?.into_iter().map(Value::List)))
}

pub(super) fn from_transpose(target: &Target<'_>) -> Vec<Arguments> {
    let columns = columns(target.value).filter(|columns| !columns.is_empty());
    monadic(columns.map(|columns| list(columns.into_iter().map(Value::List))))
}

#[expect(clippy::unnecessary_wraps, reason = "every atom has this type")]
pub(super) fn wrap(z: &Value, _: &mut Meter) -> Decoded {
    Ok(copied([z]))
}

pub(super) fn from_wrapped(target: &Target<'_>) -> Vec<Arguments> {
    monadic(target.value.as_list().filter(|items| items.len() == 1).map(|items| items[0].clone()))
}

#[expect(clippy::unnecessary_wraps, reason = "every atom has this type")]
pub(super) fn concatenate(lists: &Value, _: &mut Meter) -> Decoded {
    Ok(copied(items(lists).iter().flat_map(items)))
}

/// Cuts a list that is too long for one number into parts that each fit one.
pub(super) fn from_concatenation(target: &Target<'_>) -> Vec<Arguments> {
    /// The bytes of such a number, less some for a base that is rounded up.
    const PART_BYTES: f64 = (MAX_BITS / 8) as f64 * 0.98;
    let Some(mut rest) = target.several().filter(|_| target.depth == 1) else { return Vec::new() };
    let base = match target.small_range() {
        Some((0.., max)) => max as u64 + 1,
        _ if target.is_text() => distinct(rest).len() as u64,
        _ => return Vec::new(),
    };
    let count = (digit_bytes(rest.len(), base) / PART_BYTES) as usize + 1;
    if count == 1 {
        return Vec::new();
    }
    let (first, longest) = (&rest[0], (PART_BYTES / digit_bytes(1, base)) as usize);
    let mut parts = Vec::new();
    while rest.len() > longest {
        // No part may start with the digit 0, which the first item of all is not.
        let is_fit = |item: &Value| if target.range.is_some() { *item != 0 } else { item == first };
        let len = (longest * 3 / 4..=longest).rfind(|&len| is_fit(&rest[len])).unwrap_or(longest);
        parts.push(copied(&rest[..len]));
        rest = &rest[len..];
    }
    parts.push(copied(rest));
    monadic([Value::List(parts)])
}

pub(super) fn reverse(z: &Value, _: &mut Meter) -> Decoded {
    Ok(copied(z.as_list().supported()?.iter().rev()))
}

pub(super) fn from_reverse(target: &Target<'_>) -> Vec<Arguments> {
    monadic(target.several().map(|items| copied(items.iter().rev())))
}

pub(super) fn drop_first(z: &Value, _: &mut Meter) -> Decoded {
    Ok(copied(z.as_list().supported()?.iter().skip(1)))
}

/// Puts a digit before what would be a leading zero.
pub(super) fn from_dropped_first(target: &Target<'_>) -> Vec<Arguments> {
    let padded = target.several().and_then(|items| {
        let first = match &items[0] {
            zero if *zero == 0 => 1.into(),
            c if target.alphabets().any(|alphabet| alphabet.last() == Some(c)) => {
                items.iter().find(|&item| item != c)?.clone()
            }
            _ => return None,
        };
        Some(copied([&first].into_iter().chain(items)))
    });
    monadic(padded)
}

#[expect(clippy::unnecessary_wraps, reason = "every atom has this type")]
pub(super) fn append(x: &Value, y: &Value, _: &mut Meter) -> Decoded {
    Ok(copied(items(x).iter().chain(items(y))))
}

/// Cuts off the last item or run, which may be unlike the rest, or cuts at the edge of a constant.
pub(super) fn from_appended(target: &Target<'_>) -> Vec<Arguments> {
    let Some(items) = target.several() else { return Vec::new() };
    let constants = || target.alphabets().filter(|constant| constant.len() < items.len());
    let after = constants().filter(|constant| items.starts_with(constant)).map(<[Value]>::len);
    let before = constants().filter(|constant| items.ends_with(constant)).map(<[Value]>::len);
    let last_run = items.iter().rev().take_while(|&item| item == &items[items.len() - 1]).count();
    let ends = [1].into_iter().chain((2..items.len()).contains(&last_run).then_some(last_run));
    let cuts = after.chain(before.chain(ends).map(|len| items.len() - len));
    dyadic(cuts.map(|cut| (unwrapped(&items[..cut]), unwrapped(&items[cut..]))))
}

pub(super) fn prepend(x: &Value, y: &Value, meter: &mut Meter) -> Decoded {
    append(y, x, meter)
}

pub(super) fn from_prepended(target: &Target<'_>) -> Vec<Arguments> {
    dyadic(target.several().map(|items| (unwrapped(&items[1..]), unwrapped(&items[..1]))))
}

pub(super) fn head(x: &Value, len: &Value, _: &mut Meter) -> Decoded {
    Ok(copied(items(x).iter().take(count(len)?)))
}

pub(super) fn from_head(target: &Target<'_>) -> Vec<Arguments> {
    let Some(items) = target.several() else { return Vec::new() };
    let constant = target.alphabets().find(|constant| constant.starts_with(items));
    dyadic(constant.map(|constant| (copied(constant), items.len().into())))
}

/// The items from an index on, counting from 1.
pub(super) fn tail(x: &Value, index: &Value, _: &mut Meter) -> Decoded {
    Ok(copied(items(x).iter().skip(count(index)?.checked_sub(1).supported()?)))
}

pub(super) fn from_tail(target: &Target<'_>) -> Vec<Arguments> {
    let Some(items) = target.several() else { return Vec::new() };
    let constant = target.alphabets().find(|constant| constant.ends_with(items));
    dyadic(constant.map(|constant| (copied(constant), (constant.len() - items.len() + 1).into())))
}
