use winnow::Parser;
use winnow::error::{FromExternalError, ParserError};
use winnow::stream::Stream;

use super::Input;
use crate::Error;

/// What a grammar rule returns.
pub type Parsed<T> = Result<T, Failure>;

/// How a rule fails, in one word. Backtracking allocates nothing.
#[derive(Debug)]
pub enum Failure {
    /// The rule does not start here; `opt` and `alt` go on.
    NoMatch,
    /// The text is wrong; nothing else is tried.
    Fault(Error),
}

impl Failure {
    /// Changes the error of a fault.
    #[cold]
    #[must_use]
    pub fn map(self, change: impl FnOnce(Error) -> Error) -> Self {
        match self {
            Self::NoMatch => Self::NoMatch,
            Self::Fault(error) => Self::Fault(change(error)),
        }
    }

    /// The error of a fault, or else the one that `no_match` makes.
    #[cold]
    pub fn or_else(self, no_match: impl FnOnce() -> Error) -> Error {
        match self {
            Self::NoMatch => no_match(),
            Self::Fault(error) => error,
        }
    }
}

#[doc(hidden)]
impl Error {
    /// Fails a rule with this error. A `From` would stop `?` from inferring a parser's error type.
    #[inline]
    pub fn fail<T>(self) -> Parsed<T> {
        Err(Failure::Fault(self))
    }
}

impl<I: Stream> ParserError<I> for Failure {
    type Inner = Self;

    #[inline]
    fn from_input(_: &I) -> Self {
        Self::NoMatch
    }

    #[inline]
    fn is_backtrack(&self) -> bool {
        matches!(self, Self::NoMatch)
    }

    #[inline]
    fn into_inner(self) -> Result<Self, Self> {
        Ok(self)
    }
}

impl<I> FromExternalError<I, Error> for Failure {
    #[inline]
    fn from_external_error(_: &I, error: Error) -> Self {
        Self::Fault(error)
    }
}

/// The next character, left unread: `peek(any)` for a `dispatch!` that is always inlined.
#[inline]
pub fn upcoming<S>(input: &mut Input<'_, S>) -> Parsed<char> {
    input.peek_token().ok_or(Failure::NoMatch)
}

/// What every parser of an [`Input`] can do besides winnow's own methods.
pub trait Rule<'a, O, S>: Parser<Input<'a, S>, O, Failure> + Sized {
    /// Requires a match: otherwise "expected `what`, but found …", where the rule began.
    #[inline]
    fn expecting(mut self, what: &'static str) -> impl Parser<Input<'a, S>, O, Failure> {
        move |input: &mut Input<'a, S>| {
            let start = input.offset();
            self.parse_next(input).map_err(|failure| {
                Failure::Fault(failure.or_else(|| Error::unexpected(input.text(), start, what)))
            })
        }
    }
}

impl<'a, O, S, P: Parser<Input<'a, S>, O, Failure>> Rule<'a, O, S> for P {}
