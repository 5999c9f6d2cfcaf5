//! Charging the work of a phrase to the limits.

use lit_common::kit::limits::Limits;

use super::data::Shape;
use crate::{Error, Limit, Value};

/// A byte holds eight binary digits, and a few atoms may each make a list of them.
const FREE_ITEMS_PER_BYTE: usize = 64;

/// The work that one phrase has done.
pub(super) struct Meter {
    limits: Limits,
    free_items: usize,
    steps: usize,
    items: usize,
}

impl Meter {
    pub(super) fn new(limits: &Limits, phrase: &str) -> Self {
        let free_items = phrase.len().saturating_mul(FREE_ITEMS_PER_BYTE);
        Self { limits: *limits, free_items, steps: 0, items: 0 }
    }

    /// Charges for work on what exists already.
    pub(super) fn work(&mut self, steps: usize) -> Result<(), Error> {
        self.steps = self.steps.saturating_add(steps);
        self.limits
            .check(Limit::Steps, self.steps.saturating_sub(self.free_items.saturating_mul(4)))
    }

    /// Charges for items that are about to be made.
    pub(super) fn allocate(&mut self, items: usize) -> Result<(), Error> {
        self.items = self.items.saturating_add(items);
        let bytes = self.items.saturating_sub(self.free_items).saturating_mul(size_of::<Value>());
        self.limits.check(Limit::Memory, bytes)?;
        self.work(items)
    }

    /// Charges for `count` copies of `value`.
    pub(super) fn copy(&mut self, value: &Value, count: usize) -> Result<(), Error> {
        self.allocate(Shape::of(value).size.saturating_mul(count.max(1)))
    }

    /// Charges for multiplying or dividing up to an integer of this many bits, in quadratic time.
    pub(super) fn arithmetic(&mut self, bits: u64) -> Result<(), Error> {
        let words = usize::try_from(bits / 64).unwrap_or(usize::MAX);
        self.limits.check(Limit::Digits, words.saturating_mul(19))?;
        self.allocate(words)?;
        self.work(words.saturating_mul(words) / 8)
    }

    pub(super) fn shape(&mut self, value: &Value) -> Result<Shape, Error> {
        let shape = Shape::of(value);
        self.work(shape.size).map(|()| shape)
    }

    /// A string is one level more here than in a literal.
    pub(super) fn check_depth(&mut self, value: &Value) -> Result<(), Error> {
        let depth = self.shape(value)?.depth;
        self.limits.check(Limit::Nesting, depth.saturating_sub(1))
    }
}
