//! What makes every evaluation end: a count of its steps and of its memory.

use lit_common::kit::limits::Limits;

use crate::value::Size;
use crate::{Error, Int, Limit, Value};

/// What an evaluation may still spend. A step is some tens of nanoseconds of work.
///
/// Memory is charged before it is allocated, and never given back. The errors have no place.
#[derive(Clone)]
pub(crate) struct Meter {
    limits: Limits,
    steps: usize,
    bytes: usize,
    /// The most that one value may hold, if each shared part counts every time it occurs.
    largest_value: usize,
}

impl Meter {
    /// What each byte of input adds to the limits.
    const STEPS_PER_BYTE: usize = 2;
    const MEMORY_PER_BYTE: usize = 8;
    const VALUE_SIZE_PER_BYTE: usize = 64;

    /// The bytes of a value that one step compares or searches.
    const BYTES_PER_STEP: usize = 128;

    /// A meter for a text of `text_len` bytes, and bound values of `bound_size` bytes.
    pub(super) fn new(limits: &Limits, text_len: usize, bound_size: usize) -> Self {
        // A value takes about four times the bytes of its text. It counts for more than that text
        // would, since a template does work for each part of its data.
        let input = text_len.saturating_add(bound_size);
        let allowed = |limit, rate| limits.max(limit).saturating_add(input.saturating_mul(rate));
        Self {
            limits: *limits,
            steps: allowed(Limit::Steps, Self::STEPS_PER_BYTE),
            bytes: allowed(Limit::Memory, Self::MEMORY_PER_BYTE),
            largest_value: allowed(Limit::Memory, Self::VALUE_SIZE_PER_BYTE).min(Size::MAX_BYTES),
        }
    }

    pub(super) fn limits(&self) -> &Limits {
        &self.limits
    }

    #[inline]
    pub(crate) fn step(&mut self, steps: usize) -> Result<(), Error> {
        self.steps =
            self.steps.checked_sub(steps).ok_or_else(|| self.limits.exceeded(Limit::Steps))?;
        Ok(())
    }

    #[inline]
    pub(crate) fn allocate(&mut self, bytes: usize) -> Result<(), Error> {
        self.bytes =
            self.bytes.checked_sub(bytes).ok_or_else(|| self.limits.exceeded(Limit::Memory))?;
        Ok(())
    }

    /// Charges for a list of `count` values.
    pub(super) fn allocate_values(&mut self, count: usize) -> Result<(), Error> {
        /// The counts of a shared list, and what an allocator adds.
        const HEADER: usize = 32;
        self.allocate(count.saturating_mul(size_of::<Value>()).saturating_add(HEADER))
    }

    /// Charges for comparing or searching so many bytes.
    #[inline]
    pub(crate) fn read(&mut self, bytes: usize) -> Result<(), Error> {
        self.step(bytes / Self::BYTES_PER_STEP)
    }

    /// Charges for comparing two values, which stops at the end of the smaller.
    pub(super) fn compare(&mut self, a: &Value, b: &Value) -> Result<(), Error> {
        /// Equal values may differ in size by about this factor, if their numbers differ in kind.
        const SPREAD: usize = 16;
        let (a, b) = (a.size().bytes(), b.size().bytes());
        self.read(a.max(b).min(a.min(b).saturating_mul(SPREAD)))
    }

    /// Charges for comparing each of `values` once at each level of a sort or a search of `count`.
    pub(super) fn charge_for_sort<'v>(
        &mut self,
        values: impl IntoIterator<Item = &'v Value>,
        count: usize,
    ) -> Result<(), Error> {
        let levels = count.next_power_of_two().ilog2() as usize;
        let bytes =
            values.into_iter().map(|value| value.size().bytes()).fold(0, usize::saturating_add);
        self.read(bytes.saturating_mul(levels))
    }

    /// Charges for multiplying integers, which takes about the power 1.5 of their length.
    pub(super) fn multiply(&mut self, a: &Int, b: &Int) -> Result<(), Error> {
        let (a, b) = (words(a), words(b));
        self.step(a.max(b).saturating_mul(a.min(b).isqrt()) / 4)
    }

    /// Charges for finding an integer's digits, which takes a few multiplications.
    pub(crate) fn print_integer(&mut self, int: &Int) -> Result<(), Error> {
        self.step(words(int).saturating_mul(words(int).isqrt()) / 3)
    }

    /// Refuses a value that would be too deep or too large to print or compare.
    pub(super) fn admit(&self, value: Value) -> Result<Value, Error> {
        self.limits.check(Limit::Nesting, value.size().depth())?;
        if value.size().bytes() > self.largest_value {
            return Err(self.limits.exceeded(Limit::Memory));
        }
        Ok(value)
    }
}

fn words(int: &Int) -> usize {
    (int.bits() / 64) as usize
}
