//! A list whose items are drawn from another, its alphabet, by the digits of one number.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use lit_common::BigInt;

use super::radix::{has_no_leading_zero, pack, unpack};
use crate::golf::data::{Shape, distinct, fingerprint, list, map_rows, small_integers};
use crate::golf::decoder::{
    Arguments, Decoded, MAX_BITS, Supported, Target, count, dyadic, monadic,
};
use crate::golf::estimate::digit_bytes;
use crate::golf::meter::Meter;
use crate::{Int, Value};

/// Every order of this many letters is tried, since one may spell a word of the dictionary.
const MOST_LETTERS_PERMUTED: usize = 4;
/// How many alphabets that are made from a constant are tried.
const CONSTANT_ALPHABETS: usize = 2;
/// A longer permutation's index has more than [`MAX_BITS`].
const LONGEST_PERMUTATION: usize = 1600;

/// The digit 1 is the alphabet's first item, and 0 its last.
pub(super) fn spell(number: &Value, alphabet: &Value, meter: &mut Meter) -> Decoded {
    let alphabet = alphabet.as_list().supported()?;
    let digits = unpack::<0>(number, alphabet.len() as i64, meter)?;
    let item = |digit: i64| {
        let item = &alphabet[(digit as usize + alphabet.len() - 1) % alphabet.len()];
        meter.copy(item, 1).map(|()| item.clone())
    };
    digits.into_iter().map(item).collect::<Result<_, _>>().map(Value::List)
}

pub(super) fn from_spelling(target: &Target<'_>) -> Vec<Arguments> {
    let mut pairs = Vec::new();
    if target.is_text() && target.depth > 0 {
        let letters = distinct(target.leaves.iter().copied());
        let mut alphabets = constant_alphabets(target, &letters);
        if letters.len() < target.leaves.len() {
            alphabets.extend(orders(&letters, true));
        }
        for alphabet in alphabets {
            let digits = Digits::of(&alphabet);
            let numbers = map_rows(target.value, &|row| digits.number(row));
            pairs.extend(numbers.map(|numbers| (numbers, Value::List(alphabet))));
        }
    }
    if let Some(items) = target.several().filter(|_| !target.is_text() || target.depth > 1) {
        let letters = distinct(items);
        // Integers with few gaps between them are better off as digits themselves.
        let is_dense = |(min, max): (i64, i64)| max - min <= letters.len() as i64;
        // The items that are spared must outweigh the digits. A leaf seldom takes over three bytes.
        let size = |item: &Value| Shape::of(item).size;
        let spared = items.iter().map(size).sum::<usize>()
            - letters.iter().copied().map(size).sum::<usize>();
        if 3.0 * spared as f64 > digit_bytes(items.len(), letters.len() as u64)
            && !(target.depth == 1 && target.small_range().is_some_and(is_dense))
        {
            for alphabet in orders(&letters, false) {
                let number = Digits::of(&alphabet).number(items);
                pairs.extend(number.map(|number| (number, Value::List(alphabet))));
            }
        }
    }
    dyadic(pairs)
}

/// The digit of each item of an alphabet, by its fingerprint.
struct Digits(BTreeMap<u64, i64>);

impl Digits {
    fn of(alphabet: &[Value]) -> Self {
        let digits = (1..alphabet.len() as i64).chain([0]);
        Self(alphabet.iter().map(fingerprint).zip(digits).collect())
    }

    fn number(&self, items: &[Value]) -> Option<Value> {
        let digit = |item: &Value| self.0.get(&fingerprint(item)).copied();
        let digits: Vec<_> = items.iter().map(digit).collect::<Option<_>>()?;
        let base = self.0.len() as i64;
        (base > 1 && has_no_leading_zero(&digits)).then(|| pack(&digits, base)).flatten()
    }
}

/// The orders worth trying for the items that a list uses, which come in order of first use.
fn orders(letters: &[&Value], is_text: bool) -> Vec<Vec<Value>> {
    let as_used: Vec<Value> = letters.iter().copied().cloned().collect();
    if letters.len() < 2 {
        return Vec::new();
    }
    if is_text && letters.len() <= MOST_LETTERS_PERMUTED {
        let count = (1..=letters.len()).product();
        return (0..count).map(|index: usize| permuted(index.into(), as_used.clone())).collect();
    }
    // The least number starts with the digits 1, 0, 2, 3, …
    let mut least = as_used.clone();
    least[1..].rotate_left(1);
    // Sorted, the alphabet may itself be a range or a running sum.
    let mut sorted = as_used.clone();
    sorted.sort_by_key(|item| (item.as_i64(), item.as_char()));
    let mut orders = Vec::from([least, as_used, sorted]);
    orders.dedup();
    orders
}

/// The most promising of each constant as it is, cut short, and with the letters that it lacks.
fn constant_alphabets(target: &Target<'_>, letters: &[&Value]) -> Vec<Vec<Value>> {
    let letters: BTreeMap<_, _> = letters.iter().map(|&c| (c.as_char(), c)).collect();
    let cost =
        |len: usize, extra: usize| digit_bytes(target.leaves.len(), len as u64) + extra as f64;
    let mut choices = Vec::new();
    for constant in target.alphabets() {
        let is_used = |c: &Value| letters.contains_key(&c.as_char());
        match letters.len() - constant.iter().filter(|c| is_used(c)).count() {
            0 => {
                let len = constant.iter().rposition(is_used).unwrap_or_default() + 1;
                choices.push((cost(constant.len(), 0), constant));
                choices.push((cost(len, 3), &constant[..len]));
            }
            missing => choices.push((cost(constant.len() + missing, missing + 3), constant)),
        }
    }
    choices.sort_by(|a, b| a.0.total_cmp(&b.0));
    let completed = |(_, start): (f64, &[Value])| {
        distinct(start.iter().chain(letters.values().copied())).into_iter().cloned().collect()
    };
    choices.into_iter().take(CONSTANT_ALPHABETS).map(completed).collect()
}

/// The permutation at an index, from 1, of the shortest range that has so many.
pub(super) fn shortest_permutation(index: &Value, meter: &mut Meter) -> Decoded {
    let wanted = index.as_int().supported()?;
    meter.arithmetic(wanted.bits().saturating_mul(4))?;
    let (mut len, mut permutations) = (0_usize, Int::ONE);
    while permutations < *wanted {
        len += 1;
        permutations = &permutations * &len.into();
    }
    permutation(index, &len.into(), meter)
}

pub(super) fn from_shortest_permutation(target: &Target<'_>) -> Vec<Arguments> {
    // One that starts with 1 has an index that a shorter range has too.
    monadic(index_in_range(target).filter(|_| *target.leaves[0] != 1))
}

/// The permutation at an index, from 1, in lexicographic order.
pub(super) fn permutation(index: &Value, items: &Value, meter: &mut Meter) -> Decoded {
    let index = index.as_int().filter(|&index| *index > Int::ZERO).supported()?;
    let len = items.as_list().map_or_else(|| count(items), |items| Ok(items.len()))?;
    meter.allocate(len)?;
    meter.work(len.saturating_mul(len.saturating_add(index.bits() as usize)) / 256)?;
    let items = items.as_list().map_or_else(|| (1..=len).map(Value::from).collect(), Vec::from);
    Ok(Value::List(permuted((index - &Int::ONE).into(), items)))
}

pub(super) fn from_permutation(target: &Target<'_>) -> Vec<Arguments> {
    let Some(items) = target.several() else { return Vec::new() };
    let of_constant = |constant: &[Value]| {
        let rank =
            |item: &Value| constant.iter().position(|c| c == item).map(|rank| rank as i64 + 1);
        let ranks: Vec<_> = items.iter().map(rank).collect::<Option<_>>()?;
        Some((permutation_index(&ranks)?, list(constant.iter().cloned())))
    };
    let of_range = index_in_range(target).map(|index| (index, items.len().into()));
    let constants = target.alphabets().filter(|constant| constant.len() == items.len());
    dyadic(constants.filter_map(of_constant).chain(of_range))
}

/// The index, from 0, is a Lehmer code: its digits in the factorial base choose each next item.
fn permuted(mut index: BigInt, mut items: Vec<Value>) -> Vec<Value> {
    let mut choices = Vec::new();
    for radix in 1..=items.len() {
        choices.push(usize::try_from(&index % radix).unwrap_or_default());
        index /= radix;
    }
    choices.into_iter().rev().map(|choice| items.remove(choice)).collect()
}

fn index_in_range(target: &Target<'_>) -> Option<Value> {
    let items = target.several().filter(|items| items.len() <= LONGEST_PERMUTATION)?;
    let is_range = target.small_range() == Some((1, items.len() as i64));
    permutation_index(&small_integers(items).filter(|_| is_range)?)
}

/// The index, from 1, of these numbers from 1 to their count, unless one is repeated.
fn permutation_index(ranks: &[i64]) -> Option<Value> {
    let (mut unused, mut index) = ((1..=ranks.len() as i64).collect::<Vec<_>>(), BigInt::ZERO);
    for rank in ranks {
        let choice = unused.binary_search(rank).ok()?;
        index = index * unused.len() + choice;
        unused.remove(choice);
    }
    (index.bits() < MAX_BITS).then(|| Int::from(index + 1).into())
}
