//! The bounds in force, and what has been charged against them.

pub use crate::limit::Limits;
use crate::{Error, Limit};

/// The limits, and the memory charged against them so far.
#[derive(Clone, Debug)]
pub struct Budget {
    limits: Limits,
    spent: usize,
}

impl Budget {
    /// A budget with nothing spent.
    #[inline]
    pub fn new(limits: &Limits) -> Self {
        Self { limits: *limits, spent: 0 }
    }

    /// The limits in force.
    #[inline]
    pub fn limits(&self) -> &Limits {
        &self.limits
    }

    /// Charges for `bytes` about to be allocated. A refused charge costs nothing, and has no place.
    #[inline]
    pub fn charge(&mut self, bytes: usize) -> Result<(), Error> {
        let total = self.spent.saturating_add(bytes);
        self.limits.check(Limit::Memory, total)?;
        self.spent = total;
        Ok(())
    }
}
