//! The names that `let`s, functions and arrows bind.

use alloc::vec::Vec;

use super::{Meter, Term};
use crate::Error;

/// The innermost binding in force, if there is one.
#[derive(Clone, Copy, Default)]
pub(super) struct Scope(Option<usize>);

struct Binding<'t> {
    name: &'t str,
    term: Term<'t>,
    outer: Scope,
}

/// Every live binding in one list, so that no chain of them is dropped by recursion.
#[derive(Default)]
pub(super) struct Scopes<'t>(Vec<Binding<'t>>);

impl<'t> Scopes<'t> {
    /// `outer`, and then `name`.
    pub(super) fn bind(
        &mut self,
        outer: Scope,
        name: &'t str,
        term: Term<'t>,
        meter: &mut Meter,
    ) -> Result<Scope, Error> {
        if self.0.len() == self.0.capacity() {
            meter.allocate(self.0.len() * size_of::<Binding<'_>>())?;
        }
        self.0.push(Binding { name, term, outer });
        Ok(Scope(Some(self.0.len() - 1)))
    }

    pub(super) fn find(
        &self,
        Scope(mut innermost): Scope,
        name: &str,
        meter: &mut Meter,
    ) -> Result<Option<Term<'t>>, Error> {
        /// What passing one binding costs, as bytes read.
        const LINK: usize = 16;
        let mut passed = 0_usize;
        while let Some(binding) = innermost.map(|index| &self.0[index]).filter(|b| b.name != name) {
            innermost = binding.outer.0;
            passed += 1;
        }
        meter.read((passed + 1).saturating_mul(LINK + name.len()))?;
        Ok(innermost.map(|index| self.0[index].term.clone()))
    }

    /// A point to [`release`](Self::release) to.
    pub(super) fn mark(&self) -> usize {
        self.0.len()
    }

    /// Drops the bindings made since `mark`, unless their `result` is a function that may use them.
    pub(super) fn release(&mut self, mark: usize, result: &Term<'t>) {
        if let Term::Value(_) = result {
            self.0.truncate(mark);
        }
    }
}
