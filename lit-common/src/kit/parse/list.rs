//! Items between brackets, for a grammar that reports to a [`Sink`].
//!
//! Here and in those grammars, inlining is forced only in a release build. A debug build shares no
//! stack between inlined parts, and the deepest text must fit 2 MB there too.

use core::ops::Range;

use winnow::Parser;

use super::{Failure, Input, Parsed};
use crate::Error;

/// What the rules of every nesting grammar report to. Each language adds its own events.
pub trait Sink: Sized {
    /// How much has been reported so far. A later event refers back to it.
    fn mark(&self) -> usize;

    /// A comment. Lookahead may report one again.
    fn comment(&mut self, _span: Range<usize>) {}

    /// Says how a list goes on after a bad item. By default nothing does.
    fn recover(_input: &mut Input<'_, Self>, slip: Slip<'_>) -> Parsed<Next> {
        slip.error.fail()
    }
}

/// For looking ahead.
impl Sink for () {
    fn mark(&self) -> usize {
        0
    }
}

impl<S: Sink> Input<'_, S> {
    /// Reports the comment from `start` to here. The CR of a CRLF is no part of it.
    pub fn report_comment(&mut self, start: usize) {
        let end = self.offset() - usize::from(self.text()[..self.offset()].ends_with('\r'));
        self.sink.comment(start..end);
    }
}

/// The rules of a language that its lists need.
pub trait Lexicon {
    /// White space and comments.
    fn blanks<S: Sink>(input: &mut Input<'_, S>) -> Parsed<()>;

    /// The error for what follows an item in place of `expected`.
    fn after_item<S>(input: &Input<'_, S>, expected: &'static str) -> Error;

    /// Passes over a token that could hide a bracket or a comma, other than a string in `"` or `'`.
    fn skip_opaque(_input: &mut Input<'_>) -> bool {
        false
    }
}

/// A kind of list, and how messages speak of it.
#[derive(Debug)]
pub struct List {
    /// The opening bracket.
    pub open: &'static str,
    /// The closing bracket.
    pub close: &'static str,
    /// What it is called.
    pub name: &'static str,
    /// What may follow an item.
    pub after_item: &'static str,
    /// Whether a comma may follow the last item.
    pub takes_trailing_comma: bool,
    /// Whether its items are `key: value`, if the brackets alone tell.
    pub has_keys: Option<bool>,
}

/// What follows an item.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Next {
    /// Another item starts here.
    Item,
    /// The list has ended.
    End,
}

/// An error in a list, and what is known of the item that it is in.
#[derive(Debug)]
pub struct Slip<'l> {
    /// The error.
    pub error: Error,
    /// The kind of list.
    pub list: &'l List,
    /// Where its opening bracket starts.
    pub opening: usize,
    /// Where the item before this one ends, or else the opening bracket.
    pub previous_end: usize,
    /// Where this item starts.
    pub start: usize,
    /// Where it ends, if it was read and the fault lies after it.
    pub end: Option<usize>,
    /// The sink's mark at its start.
    pub mark: usize,
    /// The sink's mark at the start of the list's first item.
    pub first_mark: usize,
}

impl List {
    /// `open (item , …)? close`, with blanks in every gap.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn of<'a, L: Lexicon, S: Sink>(
        &self,
        input: &mut Input<'a, S>,
        mut item: impl FnMut(&mut Input<'a, S>) -> Parsed<()>,
    ) -> Parsed<()> {
        let bracket = self.open.span().parse_next(input)?;
        let (opening, mut previous_end) = (bracket.start, bracket.end);
        input.nested(bracket, self.name, |input| {
            let first_mark = input.sink.mark();
            let mut next = self.first::<L, S>(input)?;
            while next == Next::Item {
                let (start, mark, mut end) = (input.offset(), input.sink.mark(), None);
                let read = item(input).and_then(|()| {
                    end = Some(input.offset());
                    self.separator::<L, S>(input)
                });
                next = match read {
                    Ok(next) => next,
                    Err(failure) => {
                        let error = failure.or_else(|| input.expected("a value"));
                        let list = self;
                        S::recover(
                            input,
                            Slip {
                                error,
                                list,
                                opening,
                                previous_end,
                                start,
                                end,
                                mark,
                                first_mark,
                            },
                        )?
                    }
                };
                previous_end = end.unwrap_or(start);
            }
            Ok(())
        })
    }

    /// The opening bracket, for a caller that pulls the items itself and counts the nesting.
    #[inline]
    pub fn start<L: Lexicon, S: Sink>(&self, input: &mut Input<'_, S>) -> Parsed<Next> {
        if takes(input, self.open) { self.first::<L, S>(input) } else { Err(Failure::NoMatch) }
    }

    /// The blanks after the opening bracket, and the closing one if the list is empty.
    #[inline]
    fn first<L: Lexicon, S: Sink>(&self, input: &mut Input<'_, S>) -> Parsed<Next> {
        L::blanks(input)?;
        Ok(if takes(input, self.close) { Next::End } else { Next::Item })
    }

    /// A comma or the closing bracket.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn separator<L: Lexicon, S: Sink>(&self, input: &mut Input<'_, S>) -> Parsed<Next> {
        L::blanks(input)?;
        if input.eat(b',') {
            self.after_comma::<L, S>(input)
        } else if takes(input, self.close) {
            Ok(Next::End)
        } else {
            Err(Failure::Fault(L::after_item(input, self.after_item)))
        }
    }

    /// The blanks after a comma, and the closing bracket if it may stand there.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn after_comma<L: Lexicon, S: Sink>(&self, input: &mut Input<'_, S>) -> Parsed<Next> {
        L::blanks(input)?;
        Ok(if self.takes_trailing_comma && takes(input, self.close) {
            Next::End
        } else {
            Next::Item
        })
    }
}

/// Takes `bracket` if it is next.
#[inline]
fn takes<S>(input: &mut Input<'_, S>, mut bracket: &str) -> bool {
    match *bracket.as_bytes() {
        [byte] => input.eat(byte),
        _ => Parser::<_, _, Failure>::parse_next(&mut bracket, input).is_ok(),
    }
}
