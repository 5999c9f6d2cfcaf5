//! Lists that repeat or reflect a shorter one.

use alloc::vec::Vec;
use core::iter;

use super::arithmetic::gcd;
use crate::Value;
use crate::golf::data::{fingerprint, is_list, items, list, map_rows};
use crate::golf::decoder::{Arguments, Decoded, Supported, Target, count, dyadic, monadic};
use crate::golf::meter::Meter;

pub(super) fn repeat(unit: &Value, times: &Value, meter: &mut Meter) -> Decoded {
    let times = count(times)?;
    meter.copy(unit, times)?;
    Ok(list(iter::repeat_n(items(unit), times).flatten().cloned()))
}

pub(super) fn from_repeats(target: &Target<'_>) -> Vec<Arguments> {
    let period = period(target).filter(|(unit, len)| len % unit.len() == 0);
    dyadic(period.map(|(unit, len)| (unwrapped(unit), (len / unit.len()).into())))
}

/// The items over and over, up to a length.
pub(super) fn cycle(unit: &Value, len: &Value, meter: &mut Meter) -> Decoded {
    let (len, items) = (count(len)?, Some(items(unit)).filter(|it| !it.is_empty()).supported()?);
    meter.copy(unit, len.div_ceil(items.len()))?;
    Ok(list(items.iter().cycle().take(len).cloned()))
}

pub(super) fn from_cycle(target: &Target<'_>) -> Vec<Arguments> {
    dyadic(period(target).map(|(unit, len)| (unwrapped(unit), len.into())))
}

/// The shortest start of a list that gives all of it when cycled, and the list's length.
///
/// It is found by the prefix function of Knuth, Morris and Pratt.
fn period<'a>(target: &Target<'a>) -> Option<(&'a [Value], usize)> {
    let items = target.several()?;
    let keys: Vec<_> = items.iter().map(fingerprint).collect();
    let (mut borders, mut border) = (Vec::from([0]), 0);
    for key in &keys[1..] {
        while border > 0 && *key != keys[border] {
            border = borders[border - 1];
        }
        border += usize::from(*key == keys[border]);
        borders.push(border);
    }
    (border > 2 || 2 * border >= items.len()).then(|| (&items[..items.len() - border], items.len()))
}

/// The list of these items, or a lone item that an atom would take as that list.
pub(super) fn unwrapped(items: &[Value]) -> Value {
    match items {
        [item] if !is_list(item) => item.clone(),
        _ => list(items.iter().cloned()),
    }
}

/// Each item of a row so many times: all alike, or each by its own count.
pub(super) fn runs(row: &Value, counts: &Value, meter: &mut Meter) -> Decoded {
    let len = counts.as_list().map_or(usize::MAX, <[Value]>::len);
    let mut runs = Vec::new();
    for (item, times) in items(row).iter().zip(items(counts).iter().cycle()).take(len) {
        meter.copy(item, count(times)?)?;
        runs.extend(iter::repeat_n(item, count(times)?).cloned());
    }
    Ok(Value::List(runs))
}

pub(super) fn from_runs(target: &Target<'_>) -> Vec<Arguments> {
    let Some(items) = target.several().filter(|_| target.depth == 1) else { return Vec::new() };
    let runs: Vec<_> = items.chunk_by(|a, b| a == b).collect();
    let common = runs.iter().map(|run| run.len() as u64).fold(0, gcd) as usize;
    let alike = (common > 1).then(|| (list(items.iter().step_by(common).cloned()), common.into()));
    let own = (2 * runs.len() <= items.len()).then(|| {
        (list(runs.iter().map(|run| run[0].clone())), list(runs.iter().map(|run| run.len())))
    });
    dyadic(alike.into_iter().chain(own))
}

/// A list, and then the list backwards without its last item.
pub(super) fn bounce(z: &Value, meter: &mut Meter) -> Decoded {
    meter.copy(z, 1)?;
    let items = z.as_list().supported()?;
    Ok(list(items.iter().chain(items.iter().rev().skip(1)).cloned()))
}

pub(super) fn from_bounced_rows(target: &Target<'_>) -> Vec<Arguments> {
    monadic(map_rows(target.value, &|row| first_half(row, 1)).filter(|_| target.leaves.len() > 2))
}

pub(super) fn from_bounce(target: &Target<'_>) -> Vec<Arguments> {
    monadic(target.several().filter(|_| target.depth > 1).and_then(|items| first_half(items, 1)))
}

/// `m0`: a list, and then the list backwards.
pub(super) fn mirror(x: &Value, step: &Value, meter: &mut Meter) -> Decoded {
    meter.copy(x, 1)?;
    let items = (*step == 0).then_some(items(x)).supported()?;
    Ok(list(items.iter().chain(items.iter().rev()).cloned()))
}

pub(super) fn from_mirror(target: &Target<'_>) -> Vec<Arguments> {
    dyadic(target.several().and_then(|items| first_half(items, 0)).map(|half| (half, 0.into())))
}

/// The first half of a palindrome whose length has this parity, with any middle item.
fn first_half(items: &[Value], parity: usize) -> Option<Value> {
    let is_palindrome = items.len() % 2 == parity && items.iter().eq(items.iter().rev());
    is_palindrome.then(|| list(items[..items.len().div_ceil(2)].iter().cloned()))
}
