//! The default, and the filling of short rows with it.

use alloc::format;
use alloc::vec::Vec;
use core::mem;

use lit_common::kit::limits::Limits;
use lit_common::kit::parse::Input;

use super::warning::{Log, WarningKind};
use crate::data::with_atoms;
use crate::eval::Column;
use crate::grammar::{Extent, Row};
use crate::{Atom, Data, Edition, Error, ErrorKind, Int, Number, Rational, Type, Value};

/// The left argument of `".`.
#[derive(Clone, Debug)]
pub(super) struct Filler {
    number: Number,
    pub(super) datatype: Type,
}

impl Filler {
    pub(super) fn new(atom: &dyn Atom) -> Self {
        Self { number: atom.to_number(), datatype: atom.datatype() }
    }

    pub(super) fn push_onto(&self, column: &mut Column) {
        if let Number::Int(int) = &self.number
            && let Some(integer) = int.to_i64()
        {
            column.push_integer(integer);
        } else {
            column.push_complex(self.number.to_complex());
        }
    }

    /// Its value among fractions, unless it is NaN or has an imaginary part.
    pub(super) fn to_rational(&self) -> Option<Rational> {
        match self.number.clone().narrow() {
            Number::Int(int) => Some(int.into()),
            Number::Rational(ratio) => Some(ratio),
            Number::Float(float) if float.is_finite() => shortest_decimal(float),
            Number::Float(float) => Rational::from_f64(float),
            Number::Complex(_) => None,
        }
    }

    pub(super) fn is_nan(&self) -> bool {
        self.number.to_f64().is_some_and(f64::is_nan)
    }

    /// The narrowest type of an inexact table. Edition 8 narrows whatever the default is.
    pub(super) fn floor(&self, edition: Edition, is_only_integers: bool) -> Type {
        match self.datatype {
            _ if edition == Edition::J8 => Type::Boolean,
            Type::Floating if is_only_integers => Type::Integer,
            Type::Extended | Type::Rational => Type::Floating,
            datatype => datatype,
        }
    }
}

/// The fraction that the shortest digits of `float` spell, such as 1/10 for 0.1. It is not whole.
fn shortest_decimal(float: f64) -> Option<Rational> {
    let written = format!("{}", float.abs());
    let (whole, places) = written.split_once('.')?;
    let above = Int::from_ascii(&[whole, places].concat(), 10)?;
    let magnitude = Rational::new(above, Int::from(10).pow(places.len() as u32));
    Some(if float < 0.0 { -magnitude } else { magnitude })
}

/// The atoms of a text's fields. If any row is short, the default follows them.
pub(super) struct Ragged {
    pub(super) data: Data,
    pub(super) extent: Extent,
}

impl Ragged {
    /// Completes each of the `rows` of `text`, and drops each axis of length 1.
    pub(super) fn fill(
        self,
        rows: impl Iterator<Item = Row>,
        text: &str,
        limits: &Limits,
        log: &mut Log,
    ) -> Result<Value, Error> {
        let Self { mut data, extent } = self;
        if extent.missing() > 0 {
            let rows = rows.inspect(|row| {
                if row.len < extent.columns {
                    let describe = || wrong_length(row, extent.columns, "the longest row");
                    log.note(WarningKind::Filled, extent.columns - row.len, describe);
                }
            });
            let mut input = Input::new(text, limits);
            with_atoms!(&mut data, atoms => spread(atoms, rows, &extent, &mut input))?;
        }
        match [extent.rows, extent.columns] {
            [1, 1] => Value::new(&[], data),
            [0, _] => Value::new(&[0], data),
            [1, len] | [len, 1] => Value::new(&[len], data),
            shape => Value::new(&shape, data),
        }
    }
}

/// Spreads the fields over full rows. The last of `atoms` is the default.
fn spread<T: Clone>(
    atoms: &mut Vec<T>,
    rows: impl Iterator<Item = Row>,
    extent: &Extent,
    input: &mut Input<'_>,
) -> Result<(), Error> {
    // A boolean counts as an integer, or a short text could take seconds to print.
    let atom_size = size_of::<T>().max(size_of::<i64>());
    let whole_text = 0..input.text().len();
    input.charge(extent.missing().saturating_mul(atom_size), whole_text).map_err(|error| {
        let Extent { rows, columns, .. } = extent;
        error.with_hint(format!("{rows} rows would each be filled to {columns} fields"))
    })?;
    let default = atoms[extent.fields].clone();
    let full = Vec::with_capacity(extent.fields + extent.missing());
    let mut fields = mem::replace(atoms, full).into_iter();
    for row in rows {
        atoms.extend(fields.by_ref().take(row.len));
        atoms.resize(atoms.len() + extent.columns - row.len, default.clone());
    }
    Ok(())
}

/// The error for a `row` that should have as many fields as its `model`.
#[cold]
pub(super) fn wrong_length(row: &Row, columns: usize, model: &str) -> Error {
    let plural = if columns == 1 { "" } else { "s" };
    let expected = format!("{columns} field{plural}, as in {model}");
    Error::mismatch(ErrorKind::Syntax, expected, format!("{}", row.len)).at(row.span.clone())
}
