//! The number-theoretic transform, which turns a product of polynomials into one of their values.

use alloc::vec;
use alloc::vec::Vec;
use core::hint::select_unpredictable;

/// 2⁶⁴ − 2³² + 1, which has roots of unity of every order up to 2³².
const PRIME: u64 = 0xFFFF_FFFF_0000_0001;
/// Its inverse, modulo 2⁶⁴.
const PRIME_INVERSE: u64 = 0x0000_0001_0000_0001;
/// Its least primitive root.
const GENERATOR: u64 = 7;

/// A factor modulo [`PRIME`], kept times 2⁶⁴ so that Montgomery's product needs no division.
#[derive(Clone, Copy)]
struct Factor(u64);

impl Factor {
    fn new(value: u64) -> Self {
        Self(((u128::from(value) << 64) % u128::from(PRIME)) as u64)
    }

    #[inline]
    fn times(self, value: u64) -> u64 {
        let product = u128::from(self.0) * u128::from(value);
        let multiple = u128::from((product as u64).wrapping_mul(PRIME_INVERSE)) * u128::from(PRIME);
        subtract((product >> 64) as u64, (multiple >> 64) as u64)
    }

    fn pow(self, exponent: u64) -> Self {
        (0..u64::BITS).rev().fold(Self::new(1), |power, bit| {
            let square = Self(power.times(power.0));
            if exponent >> bit & 1 == 1 { Self(self.times(square.0)) } else { square }
        })
    }

    fn inverse(self) -> Self {
        self.pow(PRIME - 2)
    }
}

#[inline]
fn subtract(a: u64, b: u64) -> u64 {
    let (difference, borrowed) = a.overflowing_sub(b);
    select_unpredictable(borrowed, difference.wrapping_add(PRIME), difference)
}

#[inline]
fn add(a: u64, b: u64) -> u64 {
    subtract(a, PRIME - b)
}

/// Multiplies many polynomials by one. A product must fit `len` coefficients, each under [`PRIME`].
pub(super) struct Multiplier {
    roots: Vec<Factor>,
    inverse_roots: Vec<Factor>,
    /// The values of the fixed polynomial, over `len` to make up for the way back.
    values: Vec<Factor>,
}

impl Multiplier {
    /// `fixed` has `len` coefficients, a power of two.
    pub(super) fn new(mut fixed: Vec<u64>) -> Self {
        let len = fixed.len();
        let generator = Factor::new(GENERATOR);
        let (roots, inverse_roots) = (roots(generator, len), roots(generator.inverse(), len));
        evaluate(&mut fixed, &roots);
        let scale = Factor::new(Factor::new(len as u64).inverse().0);
        let values = fixed.into_iter().map(|value| Factor(scale.times(value))).collect();
        Self { roots, inverse_roots, values }
    }

    /// Multiplies `len` coefficients by the fixed polynomial.
    pub(super) fn multiply(&self, coefficients: &mut [u64]) {
        evaluate(coefficients, &self.roots);
        for (value, fixed) in coefficients.iter_mut().zip(&self.values) {
            *value = fixed.times(*value);
        }
        interpolate(coefficients, &self.inverse_roots);
    }
}

/// Half of the roots of unity of order `len`, in bit-reversed order: each block of a pass has one.
fn roots(generator: Factor, len: usize) -> Vec<Factor> {
    let mut roots = vec![Factor::new(1)];
    while 2 * roots.len() < len {
        let step = generator.pow((PRIME - 1) / (4 * roots.len() as u64));
        for index in 0..roots.len() {
            roots.push(Factor(step.times(roots[index].0)));
        }
    }
    roots
}

fn evaluate(items: &mut [u64], roots: &[Factor]) {
    for level in (0..items.len().ilog2()).rev() {
        pass(items, 1 << level, roots, |a, b, root| {
            let turned = root.times(b);
            (add(a, turned), subtract(a, turned))
        });
    }
}

/// Undoes [`evaluate`], but for a factor of the length.
fn interpolate(items: &mut [u64], inverse_roots: &[Factor]) {
    for level in 0..items.len().ilog2() {
        pass(items, 1 << level, inverse_roots, |a, b, root| {
            (add(a, b), root.times(subtract(a, b)))
        });
    }
}

#[inline]
fn pass(
    items: &mut [u64],
    half: usize,
    roots: &[Factor],
    butterfly: impl Fn(u64, u64, Factor) -> (u64, u64),
) {
    for (block, &root) in items.chunks_exact_mut(2 * half).zip(roots) {
        let (low, high) = block.split_at_mut(half);
        for (a, b) in low.iter_mut().zip(high) {
            (*a, *b) = butterfly(*a, *b, root);
        }
    }
}
