//! Expressions that the caller names, each of which has a text of its own.

use alloc::boxed::Box;
use alloc::format;
use alloc::string::String;

use lit_common::kit::message::excerpt;

use super::{Evaluator, Expr, Scope, Settings, Term};
use crate::value::Name;
use crate::{Bindings, Error};

#[derive(Debug)]
pub(crate) struct Definition {
    name: Name,
    /// Kept only if it gives a function, for the errors inside that.
    text: Box<str>,
    /// A constant, unless it gives a function.
    expr: Expr,
}

impl Definition {
    /// Evaluates `expr` once, so that its own errors are found now.
    pub(crate) fn new(
        name: &str,
        text: &str,
        expr: Expr,
        settings: &Settings,
    ) -> Result<Self, Error> {
        let none = Bindings::new();
        let term =
            Evaluator::new(settings, &none, settings.meter(text.len(), &none)).whole(&expr)?;
        let (text, expr) =
            term.into_value().map_or((text, expr), |value| ("", Expr::Constant(value)));
        Ok(Self { name: name.into(), text: text.into(), expr })
    }

    /// What it adds to the input.
    pub(super) fn size(&self) -> usize {
        match &self.expr {
            Expr::Constant(value) => value.size().bytes(),
            Expr::Computed(_) => self.text.len(),
        }
    }

    /// The message of an error that is placed in this text, with that place.
    fn cause(&self, error: &Error) -> String {
        let position = error.clone().locate(&self.text).position();
        let place = position.map(|position| format!(" at {position}")).unwrap_or_default();
        format!("in `{}`{place}: {}", excerpt(&self.name), error.message())
    }
}

/// How far the error that is on its way out has come.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Blame {
    /// It has left no function yet.
    #[default]
    Fresh,
    /// Its message tells its place in a definition, and it waits for one in the main text.
    Told,
    /// It has its place in the main text.
    Placed,
}

impl Evaluator<'_> {
    /// The scope of the main text.
    pub(super) fn definitions(&mut self) -> Result<Scope, Error> {
        let mut scope = Scope::default();
        for (nth, definition) in (0..).zip(&self.settings.definitions) {
            scope.definition = Some(nth);
            let term: Term<'_> =
                self.term(&definition.expr, scope).map_err(|error| self.leaving(scope, error))?;
            scope = self.scopes.bind(scope, &definition.name, term, &mut self.meter)?;
        }
        scope.definition = None;
        Ok(scope)
    }

    /// `error`, as it leaves the code of `scope`. A span in a definition means nothing outside it.
    #[cold]
    pub(super) fn leaving(&mut self, scope: Scope, error: Error) -> Error {
        let message = match (self.blame, scope.definition) {
            (Blame::Placed, _) => return error,
            (_, None) => {
                if error.is_placed() {
                    self.blame = Blame::Placed;
                }
                return error;
            }
            (Blame::Fresh, Some(nth)) => self.settings.definitions[nth as usize].cause(&error),
            (Blame::Told, Some(_)) => error.message().into_owned(),
        };
        self.blame = Blame::Told;
        error
            .hint()
            .map(String::from)
            .into_iter()
            .fold(Error::new(error.kind(), message), Error::with_hint)
    }
}
