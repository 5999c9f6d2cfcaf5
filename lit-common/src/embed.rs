//! Running a dialect's grammar inside the caller's.

use winnow::error::{ErrMode, FromExternalError, ParserError};
use winnow::stream::{Location, Stream};
use winnow::{LocatingSlice, Parser, Stateful};

use crate::Error;
use crate::kit::limits::Limits;
use crate::kit::parse::{Failure, Input, Parsed};

/// A winnow stream of complete text, on which each dialect's `literal` parser runs.
///
/// `&str`, `LocatingSlice` and `Stateful` have it. Implement it for a stream type of your own.
///
/// ```
/// use lit_common::TextStream;
/// use winnow::{LocatingSlice, stream::Stream};
///
/// let mut input = LocatingSlice::new("x = 1");
/// input.next_slice(4);
/// assert_eq!(input.consumed(), 4);
/// ```
pub trait TextStream<'a>: Stream<Slice = &'a str> {
    /// The stream's byte offset in the whole text, or 0 if it does not know, as a `&str` does not.
    ///
    /// ```
    /// # use lit_common::TextStream;
    /// # use winnow::{LocatingSlice, stream::Stream};
    /// let (mut bare, mut located) = ("é1", LocatingSlice::new("é1"));
    /// assert_eq!((bare.next_token(), located.next_token()), (Some('é'), Some('é')));
    /// assert_eq!((bare.consumed(), located.consumed()), (0, 2));
    /// ```
    fn consumed(&self) -> usize;
}

impl<'a> TextStream<'a> for &'a str {
    fn consumed(&self) -> usize {
        0
    }
}

impl<'a, I: TextStream<'a> + Clone + winnow::stream::Offset> TextStream<'a> for LocatingSlice<I> {
    fn consumed(&self) -> usize {
        self.current_token_start()
    }
}

impl<'a, I: TextStream<'a>, S: core::fmt::Debug> TextStream<'a> for Stateful<I, S> {
    fn consumed(&self) -> usize {
        self.input.consumed()
    }
}

/// Makes an ill-formed literal a [`Cut`](ErrMode::Cut), so that `alt` and `opt` report it.
///
/// A `literal` parser works with any error type, so alone it can only backtrack. Wrapped, as in
/// `alt((commit(literal), name))`, it backtracks only where no literal starts.
///
/// ```
/// use lit_common::{Error, commit};
/// use winnow::combinator::alt;
/// use winnow::error::{ErrMode, FromExternalError, ParserError};
/// use winnow::token::take_while;
/// use winnow::{ModalResult, Parser};
/// # // Stands for a dialect's `literal`, since this crate cannot depend on one.
/// # fn literal<'a, E>(input: &mut &'a str) -> Result<&'a str, E>
/// # where
/// #     E: ParserError<&'a str> + FromExternalError<&'a str, Error>,
/// # {
/// #     '"'.parse_next(input)?;
/// #     let Some((text, rest)) = input.split_once('"') else {
/// #         return Err(E::from_external_error(input, Error::from_input(&"")));
/// #     };
/// #     *input = rest;
/// #     Ok(text)
/// # }
///
/// // `literal` reads a string in double quotes.
/// fn term<'a>(input: &mut &'a str) -> ModalResult<&'a str> {
///     alt((commit(literal), take_while(1.., char::is_alphabetic))).parse_next(input)
/// }
/// assert_eq!(term(&mut "width"), Ok("width"));
/// assert!(matches!(term(&mut "\"unclosed"), Err(ErrMode::Cut(_))));
/// ```
pub fn commit<I, O, E>(mut literal: impl Parser<I, O, Failure>) -> impl Parser<I, O, ErrMode<E>>
where
    I: Stream,
    E: ParserError<I> + FromExternalError<I, Error>,
{
    move |input: &mut I| {
        literal.parse_next(input).map_err(|failure| match failure {
            Failure::NoMatch => ErrMode::Backtrack(E::from_input(input)),
            Failure::Fault(error) => ErrMode::Cut(E::from_external_error(input, error)),
        })
    }
}

/// Runs `rule` at the front of the caller's stream.
///
/// The stream is left after the literal, at the fault, or unmoved if no literal starts there.
pub fn embed<'a, I, O, E>(
    stream: &mut I,
    limits: &Limits,
    rule: impl FnOnce(&mut Input<'a>) -> Parsed<O>,
) -> Result<O, E>
where
    I: TextStream<'a>,
    E: ParserError<I> + FromExternalError<I, Error>,
{
    let rest = stream.peek_slice(stream.eof_offset());
    let mut input = Input::new(rest, limits);
    match rule(&mut input) {
        Ok(value) => {
            stream.next_slice(input.offset());
            Ok(value)
        }
        Err(Failure::NoMatch) => Err(E::from_input(stream)),
        Err(Failure::Fault(error)) => {
            let (start, fault) = (stream.consumed(), error.span().start);
            if rest.is_char_boundary(fault) {
                stream.next_slice(fault);
            }
            Err(E::from_external_error(stream, error.embedded(start, rest)))
        }
    }
}

/// Lets a caller with no error type of its own use this one.
impl<'a, I: TextStream<'a>> ParserError<I> for Error {
    type Inner = Self;

    fn from_input(stream: &I) -> Self {
        let rest = stream.peek_slice(stream.eof_offset());
        Self::unexpected(rest, 0, "a literal").embedded(stream.consumed(), rest)
    }

    fn into_inner(self) -> Result<Self, Self> {
        Ok(self)
    }
}

impl<I> FromExternalError<I, Error> for Error {
    fn from_external_error(_: &I, error: Error) -> Self {
        error
    }
}
