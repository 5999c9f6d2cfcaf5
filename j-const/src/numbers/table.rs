//! Reading a table by the strict rules.

use alloc::vec::Vec;
use core::ops::Range;

use super::cell::{self, CellReader};
use super::fill::{Filler, Ragged};
use super::gather;
use super::layout::Layout;
use super::warning::{Log, WarningKind};
use crate::eval::{Column, Reading, exact, inexact};
use crate::grammar::{Fields, count_fields};
use crate::syntax::{Form, Operator, Term};
use crate::{Error, ErrorKind, Options, Value};

/// A text with its layout, and what to do about its faults.
pub(super) struct Table<'a> {
    pub(super) layout: Layout<'a>,
    pub(super) options: &'a Options,
    /// What stands in an empty cell, and completes a short row.
    pub(super) fill: Option<&'a Filler>,
    is_strict: bool,
    /// The reading, if it is exact.
    exact: Option<Reading>,
}

impl<'a> Table<'a> {
    pub(super) fn new(
        layout: Layout<'a>,
        options: &'a Options,
        fill: Option<&'a Filler>,
        is_strict: bool,
    ) -> Self {
        let may_be_exact = fill.is_none_or(|fill| fill.to_rational().is_some());
        let exact = may_be_exact.then(|| exact_reading(&layout, options)).flatten();
        Self { layout, options, fill, is_strict, exact }
    }

    /// The value. An error is only a sign that there are faults, unless it is about the whole table.
    pub(super) fn read(&self, log: &mut Log) -> Result<Value, Error> {
        let ragged = match self.layout.cells().filter(|_| !self.layout.splits_as_blanks()) {
            Some(cells) => self.atoms(cells, 0, log)?,
            None => self.atoms(self.layout.split(), count_fields(self.layout.body_text()), log)?,
        };
        if self.fill.is_none() && ragged.extent.missing() > 0 {
            return Err(Error::new(ErrorKind::Syntax, "the rows differ in length"));
        }
        ragged.fill(self.layout.rows(), self.layout.text, &self.options.limits, log)
    }

    /// Why the cell at `span` has no value, if it has none and nothing stands in for it.
    pub(super) fn fault(&self, reader: &mut CellReader<'_>, span: Range<usize>) -> Option<Error> {
        let Options { edition, limits } = self.options;
        let read = reader.term(&self.layout.text[span.clone()]).and_then(|term| match self.exact {
            Some(_) => exact::rational(&term, *edition, limits).map(drop),
            None => inexact::value(&term, *edition).map(drop),
        });
        self.stand_in(read.err()?, span, &mut Log::off()).err()
    }

    fn atoms(&self, fields: impl Fields, capacity: usize, log: &mut Log) -> Result<Ragged, Error> {
        let (text, Options { edition, limits }) = (self.layout.text, self.options);
        let mut reader = CellReader::new(self.layout.format, self.options);
        if let Some(reading) = self.exact {
            let default = self.fill.and_then(Filler::to_rational);
            return gather::exact(fields, reading, *edition, default.as_ref(), |span| {
                let term = reader.term(&text[span.clone()]);
                term.and_then(|term| exact::rational(&term, *edition, limits)).or_else(|cause| {
                    self.stand_in(cause.clone(), span, log)?;
                    default.clone().ok_or(cause)
                })
            });
        }
        let column = Column::Integer(Vec::with_capacity(capacity));
        let has_points = !self.layout.format.has_decimal_comma;
        gather::inexact(fields, column, self.fill, self.options, has_points, &mut |column, span| {
            let pushed = reader.term(&text[span.clone()]).and_then(|term| self.push(column, &term));
            pushed.err().map(|cause| self.stand_in(cause, span, log)).transpose()
        })
    }

    fn push(&self, column: &mut Column, term: &Term<'_>) -> Result<(), Error> {
        let edition = self.options.edition;
        match exact::whole_field(term).or_else(|| exact::based(term, edition)) {
            Some(integer) => column.push_integer(integer),
            None => column.push_complex(inexact::value(term, edition)?),
        }
        Ok(())
    }

    /// What stands in for the cell at `span`, which was refused for `cause`, or else the error.
    #[cold]
    fn stand_in(&self, cause: Error, span: Range<usize>, log: &mut Log) -> Result<&Filler, Error> {
        let kind = if span.is_empty() { WarningKind::Filled } else { WarningKind::Replaced };
        match self.fill {
            _ if matches!(cause.kind(), ErrorKind::Limit(_)) => Err(cause.at(span)),
            Some(fill) if span.is_empty() || !self.is_strict => {
                log.note(kind, 1, || match kind {
                    WarningKind::Filled => cell::empty(span),
                    _ => cell::describe(cause, span, &self.layout),
                });
                Ok(fill)
            }
            _ => Err(cell::describe(cause, span, &self.layout)),
        }
    }
}

/// The reading, if some cell is a fraction or an extended integer and no cell needs floats.
fn exact_reading(layout: &Layout<'_>, options: &Options) -> Option<Reading> {
    memchr::memchr2(b'r', b'x', layout.body_text().as_bytes())?;
    let is_whole =
        |term: &Term<'_>| term.as_integer().is_some() || matches!(term.form, Form::Infinity { .. });
    let mut reader = CellReader::new(layout.format, options);
    let mut reading = None;
    for span in layout.spans() {
        let Ok(term) = reader.term(&layout.text[span]) else { continue };
        reading = match &term.form {
            Form::Pair(Operator::Ratio, halves) if halves.iter().all(is_whole) => {
                Some(Reading::Rational)
            }
            Form::Extended(_) => reading.or(Some(Reading::Extended)),
            _ if is_whole(&term) => reading,
            _ => return None,
        };
    }
    reading
}
