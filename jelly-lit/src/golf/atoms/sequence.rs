//! Lists of integers that rise.

use alloc::vec;
use alloc::vec::Vec;
use core::iter;

use crate::golf::data::{items, list, map_rows, small_integers};
use crate::golf::decoder::{Arguments, Decoded, Supported, Target, count, dyadic, each, monadic};
use crate::golf::meter::Meter;
use crate::{Int, Value};

/// A set of indices and its list of bits are each of use up to this many bits for each index.
const SPARSEST: usize = 12;
const DENSEST: usize = 3;

pub(super) fn running_sums(row: &Value, meter: &mut Meter) -> Decoded {
    let mut sum = Int::ZERO;
    each(row, |item| {
        sum = &sum + item.as_int().supported()?;
        let item = sum.clone().into();
        meter.copy(&item, 1).map(|()| item)
    })
}

pub(super) fn from_running_sums(target: &Target<'_>) -> Vec<Arguments> {
    let differences = |row: &[Value]| {
        let sums: Vec<_> = row.iter().map(Value::as_int).collect::<Option<_>>()?;
        let zero = Int::ZERO;
        let earlier = iter::once(&zero).chain(sums.iter().copied());
        Some(list(sums.iter().zip(earlier).map(|(&sum, earlier)| sum - earlier)))
    };
    monadic(target.range.and_then(|_| map_rows(target.value, &differences)))
}

/// `len` integers in a row.
pub(super) fn count_from<const FIRST: usize>(len: &Value, meter: &mut Meter) -> Decoded {
    let len = count(len)?;
    meter.allocate(len)?;
    Ok(list((FIRST..).take(len)))
}

pub(super) fn from_count<const FIRST: usize>(target: &Target<'_>) -> Vec<Arguments> {
    let len = |row: &[Value]| counts_from(row, FIRST as i64, 1).then(|| row.len().into());
    monadic(map_rows(target.value, &len))
}

fn counts_from(items: &[Value], first: i64, step: i64) -> bool {
    items.iter().zip(0..).all(|(item, index)| item.as_i64() == Some(first + index * step))
}

/// From one integer to another, up or down.
pub(super) fn range(first: &Value, last: &Value, meter: &mut Meter) -> Decoded {
    let (first, last) = first.as_i64().zip(last.as_i64()).supported()?;
    meter.allocate(usize::try_from(first.abs_diff(last)).unwrap_or(usize::MAX))?;
    Ok(if first <= last { list(first..=last) } else { list((last..=first).rev()) })
}

pub(super) fn from_range(target: &Target<'_>) -> Vec<Arguments> {
    let ends = target.small_range().zip(target.several()).and_then(|(_, items)| {
        let (first, last) = (items[0].as_i64()?, items[items.len() - 1].as_i64()?);
        let step = if first < last { 1 } else { -1 };
        counts_from(items, first, step).then(|| (first.into(), last.into()))
    });
    dyadic(ends)
}

/// An integer stands for the range from 1 to it.
pub(super) fn prepend_zero(z: &Value, meter: &mut Meter) -> Decoded {
    let rest = if let Value::List(_) = z { z.clone() } else { count_from::<1>(z, meter)? };
    Ok(list(iter::once(0.into()).chain(items(&rest).iter().cloned())))
}

pub(super) fn from_leading_zero(target: &Target<'_>) -> Vec<Arguments> {
    let rest = target.several().filter(|items| items[0] == 0).map(|items| &items[1..]);
    monadic(rest.map(|rest| {
        if counts_from(rest, 1, 1) { rest.len().into() } else { list(rest.iter().cloned()) }
    }))
}

/// The index, from 1, of each item that is not 0.
pub(super) fn indices_of_ones(bits: &Value, _: &mut Meter) -> Decoded {
    let bits = bits.as_list().and_then(small_integers).supported()?;
    Ok(list((1..).zip(bits).filter(|&(_, bit)| bit != 0).map(|(index, _): (usize, _)| index)))
}

pub(super) fn from_indices(target: &Target<'_>) -> Vec<Arguments> {
    let indices = target.several().and_then(small_integers).filter(|indices| {
        let is_dense = indices[indices.len() - 1] <= (indices.len() * SPARSEST) as i64;
        is_dense && indices[0] > 0 && indices.is_sorted_by(|a, b| a < b)
    });
    monadic(indices.map(|indices| bits(&indices)))
}

/// A 1 at each index, from 1, and a 0 at each other one before the last.
pub(super) fn ones_at(indices: &Value, meter: &mut Meter) -> Decoded {
    let indices = small_integers(items(indices)).supported()?;
    let len = indices.iter().max().map_or(0, |&last| last.max(0));
    meter.allocate(usize::try_from(len).unwrap_or(usize::MAX))?;
    Ok(bits(&indices))
}

pub(super) fn from_ones(target: &Target<'_>) -> Vec<Arguments> {
    let ones = target.leaves.iter().filter(|&&leaf| *leaf == 1).count();
    let is_sparse = target.small_range() == Some((0, 1)) && ones * DENSEST <= target.leaves.len();
    let indices = |row: &[Value]| {
        let indices = (1_usize..).zip(row).filter(|&(_, bit)| *bit == 1).map(|(index, _)| index);
        row.last().is_none_or(|last| *last == 1).then(|| list(indices))
    };
    let indices = is_sparse.then(|| map_rows(target.value, &indices)).flatten();
    // A lone index needs no list.
    monadic(indices.map(|indices| match items(&indices) {
        [index @ Value::Int(_)] => index.clone(),
        _ => indices,
    }))
}

fn bits(indices: &[i64]) -> Value {
    let indices = || indices.iter().filter(|&&index| index > 0).map(|&index| index as usize);
    let mut bits = vec![0; indices().max().unwrap_or(0)];
    indices().for_each(|index| bits[index - 1] = 1);
    list(bits)
}
