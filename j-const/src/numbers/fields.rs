//! The values of the fields of a text, and the one type that they take.

use alloc::vec::Vec;
use core::ops::Range;

use super::{Filler, Numbers};
use crate::eval::{Column, Reading, exact, inexact, narrow};
use crate::grammar::plain::{self, Real};
use crate::grammar::{Extent, Field, Split, count_fields, not_a_number};
use crate::syntax::{Form, Term};
use crate::{Data, Edition, Error, ErrorKind, Number, Rational, Type};

/// An atom for each field, and after them the default if a short row needs it.
pub(super) fn read(reader: &Numbers, text: &str) -> Result<(Data, Extent), Error> {
    let fields = Fields { reader, text };
    let default = reader.fill.as_ref().map_or(0.into(), |fill| fill.number.clone().narrow());
    match (Reading::exact(text), to_rational(&default)) {
        (Some(Reading::Rational), Some(default)) => {
            fields.exact(default).map(|(atoms, extent)| (Data::Rational(atoms), extent))
        }
        (Some(Reading::Extended), Some(default)) if default.as_int().is_some() => {
            let (atoms, extent) = fields.exact(default)?;
            let edition = reader.options.edition;
            let floor = if edition == Edition::J8 { Type::Extended } else { Type::Rational };
            Ok((narrow(exact::extended_if_finite(atoms), floor, edition), extent))
        }
        _ => fields.inexact(),
    }
}

fn to_rational(number: &Number) -> Option<Rational> {
    match number {
        Number::Int(int) => Some(int.clone().into()),
        Number::Rational(ratio) => Some(ratio.clone()),
        Number::Float(float) => Rational::from_f64(*float),
        Number::Complex(_) => None,
    }
}

struct Fields<'a> {
    reader: &'a Numbers,
    text: &'a str,
}

impl Fields<'_> {
    fn exact(&self, default: Rational) -> Result<(Vec<Rational>, Extent), Error> {
        let limits = &self.reader.options.limits;
        let mut atoms = Vec::with_capacity(count_fields(self.text));
        let mut field = Field::default();
        let mut spans = Split::new(self.text, 0..self.text.len());
        for span in &mut spans {
            let term = field.term(&self.text[span.clone()], limits);
            atoms.push(match term.and_then(|term| exact::rational(&term, limits)) {
                Ok(ratio) => ratio,
                Err(cause) => self.replacement(cause, span).map(|_| default.clone())?,
            });
        }
        if spans.extent().missing() > 0 {
            atoms.reserve_exact(1);
            atoms.push(default);
        }
        Ok((atoms, spans.extent()))
    }

    /// Each field is read alone.
    fn inexact(&self) -> Result<(Data, Extent), Error> {
        let options = &self.reader.options;
        let is_tuned = plain::applies(&options.limits);
        let mut column = Column::Integer(Vec::with_capacity(count_fields(self.text)));
        let mut field = Field::default();
        let mut is_filled = false;
        let mut spans = Split::new(self.text, 0..self.text.len());
        while let Some(read) = spans.next_with(|rest| plain::field(rest).filter(|_| is_tuned)) {
            match read {
                Ok(Real::Integer(integer)) => column.push_integer(integer),
                Ok(Real::Float(float)) => column.push_float(float),
                Err(span) => {
                    let term = field.term(&self.text[span.clone()], &options.limits);
                    if let Err(cause) = term.and_then(|term| push_term(&mut column, &term)) {
                        push_default(&mut column, self.replacement(cause, span)?);
                        is_filled = true;
                    }
                }
            }
        }
        let extent = spans.extent();
        if let Some(default) = self.reader.fill.as_ref().filter(|_| extent.missing() > 0) {
            column.reserve_one();
            push_default(&mut column, default);
            is_filled = true;
        }
        let floor = match self.reader.fill.as_ref().map_or(Type::Boolean, |fill| fill.datatype) {
            Type::Floating if !is_filled && matches!(column, Column::Integer(_)) => Type::Integer,
            floor => floor,
        };
        Ok((narrow(column.into(), floor, options.edition), extent))
    }

    /// The default for the field at `span`, which was refused for `cause`, or else the error.
    #[cold]
    fn replacement(&self, cause: Error, span: Range<usize>) -> Result<&Filler, Error> {
        match &self.reader.fill {
            _ if matches!(cause.kind(), ErrorKind::Limit(_)) => Err(cause.at(span)),
            Some(default) if !self.reader.is_strict => Ok(default),
            _ => {
                let (cause, span) = self.first_ill_formed().unwrap_or((cause, span));
                Err(not_a_number(cause, self.text, span))
            }
        }
    }

    /// The field to blame first: its letters may be what rules out an exact reading.
    fn first_ill_formed(&self) -> Option<(Error, Range<usize>)> {
        let mut field = Field::default();
        Split::new(self.text, 0..self.text.len()).find_map(|span| {
            let term = field.term(&self.text[span.clone()], &self.reader.options.limits);
            term.err().map(|cause| (cause, span))
        })
    }
}

fn push_term(column: &mut Column, term: &Term<'_>) -> Result<(), Error> {
    let integer = match term.form {
        // Digits, a point and only zeros are an exact integer.
        Form::Decimal { digits, exponent: None }
            if digits.fraction.unwrap_or_default().bytes().all(|digit| digit == b'0') =>
        {
            exact::integer(digits)
        }
        _ => exact::based(term),
    };
    match integer {
        Some(integer) => column.push_integer(integer),
        None => column.push_complex(inexact::value(term)?),
    }
    Ok(())
}

fn push_default(column: &mut Column, default: &Filler) {
    if let Number::Int(int) = &default.number
        && let Some(integer) = int.to_i64()
    {
        column.push_integer(integer);
    } else {
        column.push_complex(default.number.to_complex());
    }
}
