//! Atoms that do the same sum on every number.

use alloc::vec::Vec;

use lit_common::BigInt;

use super::round;
use crate::golf::data::{columns, list, map_integers, map_leaves, map_rows, small_integers};
use crate::golf::decoder::{Arguments, Decoded, Supported, Target, count, dyadic, monadic};
use crate::golf::meter::Meter;
use crate::{Int, Value};

/// Every integer of at most this many bits is a float too.
const FLOAT_BITS: u64 = 53;

/// `FACTOR × z + TERM`.
pub(super) fn affine<const FACTOR: i64, const TERM: i64>(z: &Value, _: &mut Meter) -> Decoded {
    Ok((&(z.as_int().supported()? * &FACTOR.into()) + &TERM.into()).into())
}

pub(super) fn from_affine<const FACTOR: i64, const TERM: i64>(
    target: &Target<'_>,
) -> Vec<Arguments> {
    // A change of sign is of use only to get rid of one.
    let is_useful = target.range.is_some_and(|(min, _)| FACTOR > 0 || min.is_negative());
    let undone = || map_integers(target.value, |int| exact_quotient(&(int - &TERM.into()), FACTOR));
    monadic(is_useful.then(undone).flatten())
}

fn exact_quotient(int: &Int, divisor: i64) -> Option<Int> {
    if let Some(small) = int.to_i64().map(i128::from) {
        return (small % i128::from(divisor) == 0).then(|| (small / i128::from(divisor)).into());
    }
    let big = int.to_bigint();
    ((&*big % divisor).bits() == 0).then(|| (&*big / divisor).into())
}

/// `x + SIGN × y`.
pub(super) fn add<const SIGN: i64>(x: &Value, y: &Value, _: &mut Meter) -> Decoded {
    Ok((x.as_int().supported()? + &(y.as_int().supported()? * &SIGN.into())).into())
}

pub(super) fn from_sum<const SIGN: i64>(target: &Target<'_>) -> Vec<Arguments> {
    let less = |offset: Int| {
        let rest = map_integers(target.value, |int| Some(int - &offset))?;
        Some((rest, offset.abs().into()))
    };
    let offsets = offsets(target).into_iter().filter(|offset| offset * &SIGN.into() > Int::ONE);
    let by_column = [0, 1].into_iter().filter_map(|least| less_by_column::<SIGN>(target, least));
    dyadic(offsets.filter_map(less).chain(by_column))
}

/// The numbers whose subtraction may leave something easier to pack.
fn offsets(target: &Target<'_>) -> Vec<Int> {
    let Some((min, max)) = target.range else { return Vec::new() };
    if target.depth == 0 {
        // The distance to a round number.
        let low = Int::from(&*min.to_bigint() % 1000).to_i64().unwrap_or_default();
        return [low, low - 1000 * low.signum()].map(Int::from).into();
    }
    // These leave a least item of 0 or 1, for a base.
    let mut offsets = Vec::from([min.clone(), min - &Int::ONE]);
    if let (Some((min, _)), true) = (target.small_range(), min != max) {
        let rounded_down = |n: i64| match n {
            1.. => round::at_most(n),
            0 => Vec::new(),
            _ => round::at_least(-n).into_iter().map(|round| -round).collect(),
        };
        // These leave a first item that is like the steps after it, for a running sum or a range.
        let [first, second] = [0, 1].map(|index| target.leaves[index].as_i64().unwrap_or_default());
        let others = rounded_down(min).into_iter().chain(rounded_down(min - 1));
        offsets.extend(others.chain([first, first - (second - first)]).map(Int::from));
    }
    if min.bits() > 32 {
        offsets.push(min - &Int::from(&*min.to_bigint() % 1_000_000));
    }
    offsets.sort();
    offsets.dedup();
    offsets
}

/// A list as the operand gives each column of a table its own offset.
fn less_by_column<const SIGN: i64>(target: &Target<'_>, least: i64) -> Option<(Value, Value)> {
    target.small_range().filter(|_| target.depth == 2 && target.several().is_some())?;
    let offset = |column: Vec<Value>| Some(small_integers(&column)?.into_iter().min()? - least);
    let offsets: Vec<_> = columns(target.value)?.into_iter().map(offset).collect::<Option<_>>()?;
    if !offsets.iter().any(|&offset| offset * SIGN > 0 && offsets.iter().any(|&o| o != offset)) {
        return None;
    }
    let less = |row: &[Value]| {
        Some(list(small_integers(row)?.iter().zip(&offsets).map(|(item, offset)| item - offset)))
    };
    Some((map_rows(target.value, &less)?, list(offsets.iter().map(|offset| offset * SIGN))))
}

pub(super) fn multiply(x: &Value, y: &Value, meter: &mut Meter) -> Decoded {
    let (x, y) = x.as_int().zip(y.as_int()).supported()?;
    meter.arithmetic(x.bits() + y.bits())?;
    Ok((x * y).into())
}

pub(super) fn from_product(target: &Target<'_>) -> Vec<Arguments> {
    let magnitudes = target.leaves.iter().filter_map(|leaf| leaf.as_i64()).map(i64::unsigned_abs);
    let factor = target.small_range().map_or(0, |_| magnitudes.fold(0, gcd)) as i64;
    let is_useful = factor > 2 && target.leaves.len() > 1;
    let rest = is_useful.then(|| map_integers(target.value, |int| exact_quotient(int, factor)));
    dyadic(rest.flatten().map(|rest| (rest, factor.into())))
}

pub(super) fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}

pub(super) fn halve(z: &Value, meter: &mut Meter) -> Decoded {
    divide(z, &2.into(), meter)
}

pub(super) fn from_halves(target: &Target<'_>) -> Vec<Arguments> {
    let halves = from_quotient(target).into_iter().filter(|it| it.right == Some(2.into()));
    monadic(halves.map(|arguments| arguments.left))
}

/// Two integers give an integer if the division leaves nothing over.
pub(super) fn divide(x: &Value, y: &Value, _: &mut Meter) -> Decoded {
    let exact = |int: &Int| int.to_i64().filter(|_| int.bits() <= FLOAT_BITS);
    let dividend = x.as_int().and_then(exact).supported()?;
    let quotient = match y {
        Value::Int(int) => exact(int).filter(|&divisor| divisor != 0).map(|divisor| {
            let quotient = dividend as f64 / divisor as f64;
            if dividend % divisor == 0 { (dividend / divisor).into() } else { quotient.into() }
        }),
        Value::Float(divisor) => divisor.is_normal().then(|| (dividend as f64 / divisor).into()),
        _ => None,
    };
    quotient.supported()
}

/// Decimals as whole numbers of the largest unit that they all have.
pub(super) fn from_quotient(target: &Target<'_>) -> Vec<Arguments> {
    let floats = || target.leaves.iter().filter(|leaf| matches!(leaf, Value::Float(_)));
    if floats().next().is_none() {
        return Vec::new();
    }
    let has_whole_float = floats().any(|leaf| leaf.as_f64().is_some_and(|x| x % 1.0 == 0.0));
    if has_whole_float && floats().count() < target.leaves.len() {
        return Vec::new();
    }
    let over = |divisor: f64| {
        let numerator = |leaf: &Value| {
            let number = leaf.as_f64()?;
            let numerator = (number * divisor + 0.5_f64.copysign(number)) as i64;
            let is_exact = (numerator as f64 / divisor).to_bits() == number.to_bits();
            (is_exact && numerator.unsigned_abs() < 1 << FLOAT_BITS).then(|| numerator.into())
        };
        let operand = if has_whole_float { divisor.into() } else { (divisor as i64).into() };
        Some((map_leaves(target.value, &numerator)?, operand))
    };
    // Only a float as the divisor gives a whole number as a float, and `.` is the shortest.
    let small = [0.5, 1.0].into_iter().filter(|_| has_whole_float).chain((2..=16).map(f64::from));
    let decimal = (2..10).map(|exponent| 10_i64.pow(exponent) as f64);
    dyadic(small.chain([20.0, 50.0]).chain(decimal).filter_map(over).take(2))
}

pub(super) fn square(z: &Value, meter: &mut Meter) -> Decoded {
    multiply(z, z, meter)
}

pub(super) fn from_square(target: &Target<'_>) -> Vec<Arguments> {
    monadic(roots(target, 2))
}

pub(super) fn power(x: &Value, y: &Value, meter: &mut Meter) -> Decoded {
    let (base, exponent) = (x.as_int().supported()?, u32::try_from(count(y)?).ok().supported()?);
    meter.arithmetic(base.bits().saturating_mul(exponent.into()))?;
    Ok(base.pow(exponent).into())
}

pub(super) fn from_power(target: &Target<'_>) -> Vec<Arguments> {
    let of_roots = (3..10).filter_map(|degree| Some((roots(target, degree)?, degree.into())));
    let of_base = |base: i64| {
        could_be_powers(target).then_some(())?;
        let exponents = map_integers(target.value, |int| divisions(int, core::iter::repeat(base)))?;
        Some((base.into(), exponents))
    };
    dyadic(of_roots.chain((2..=16).filter_map(of_base)))
}

/// Roots and logarithms take quadratic time, so a list is tried only if its integers are short.
fn could_be_powers(target: &Target<'_>) -> bool {
    let most_bits = if target.leaves.len() == 1 { u64::MAX } else { 128 };
    target
        .range
        .is_some_and(|(min, max)| !min.is_negative() && (3..=most_bits).contains(&max.bits()))
}

fn roots(target: &Target<'_>, degree: u32) -> Option<Value> {
    could_be_powers(target).then_some(())?;
    map_integers(target.value, |int| {
        let big = int.to_bigint();
        let root: BigInt = big.nth_root(degree);
        (root.pow(degree) == *big).then(|| root.into())
    })
}

/// How many of `divisors`, in turn, divide `int` down to 1.
fn divisions(int: &Int, divisors: impl Iterator<Item = i64>) -> Option<Int> {
    let mut rest = Some(int.clone()).filter(|int| !int.is_zero())?;
    for (count, divisor) in divisors.enumerate() {
        if rest == Int::ONE {
            return Some(count.into());
        }
        rest = exact_quotient(&rest, divisor)?;
    }
    None
}

pub(super) fn factorial(z: &Value, meter: &mut Meter) -> Decoded {
    let n = count(z)?;
    meter.arithmetic((n as u64).saturating_mul(4 * u64::from(usize::BITS - n.leading_zeros())))?;
    Ok((1..=n).fold(Int::ONE, |product, factor| &product * &factor.into()).into())
}

pub(super) fn from_factorial(target: &Target<'_>) -> Vec<Arguments> {
    let undone = || map_integers(target.value, |int| Some(&divisions(int, 2..)? + &Int::ONE));
    monadic(could_be_powers(target).then(undone).flatten())
}
