//! The names that `let`s, functions and arrows bind.

use alloc::vec::Vec;
use core::iter;

use super::{Meter, Term};
use crate::Error;

/// The names in force at some place.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Scope {
    /// One more than the index of the innermost binding, or 0 if there is none.
    end: usize,
    /// Which definition's text the place is in, if not in the main text.
    pub(super) definition: Option<u32>,
}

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
        Ok(Scope { end: self.0.len(), ..outer })
    }

    /// The bindings of `scope` that `outer` lacks, from the innermost out.
    fn between(&self, scope: Scope, outer: Scope) -> impl Iterator<Item = &Binding<'t>> {
        let innermost = move |scope: Scope| (scope.end > outer.end).then(|| &self.0[scope.end - 1]);
        iter::successors(innermost(scope), move |binding| innermost(binding.outer))
    }

    /// What `name` stands for in `scope`, leaving out the bindings of `outer`.
    pub(super) fn find(
        &self,
        name: &str,
        scope: Scope,
        outer: Scope,
        meter: &mut Meter,
    ) -> Result<Option<Term<'t>>, Error> {
        /// What passing one binding costs, as bytes read.
        const LINK: usize = 16;
        let mut seen = 0_usize;
        let found = self.between(scope, outer).inspect(|_| seen += 1).find(|it| it.name == name);
        meter.read(seen.max(1).saturating_mul(LINK + name.len()))?;
        Ok(found.map(|binding| binding.term.clone()))
    }

    pub(super) fn names(&self, scope: Scope) -> impl Iterator<Item = &str> {
        self.between(scope, Scope::default()).map(|binding| binding.name)
    }

    /// A point to [`release`](Self::release) to.
    pub(super) fn mark(&self) -> usize {
        self.0.len()
    }

    /// Drops the bindings made since `mark`, unless their `result` holds a function that may use them.
    pub(super) fn release(&mut self, mark: usize, result: &Term<'t>) {
        if let Term::Value(_) = result {
            self.0.truncate(mark);
        }
    }
}
