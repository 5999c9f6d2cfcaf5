//! The rows of a text, and the filling of short ones.

use alloc::format;
use alloc::vec::Vec;

use lit_common::kit::Input;

use super::{Numbers, fields};
use crate::data::with_atoms;
use crate::grammar::{Extent, count_fields};
use crate::{Error, ErrorKind, Value};

pub(super) fn read(reader: &Numbers, text: &str) -> Result<Value, Error> {
    let (mut data, extent) = fields::read(reader, text)?;
    if extent.missing() > 0 {
        if reader.fill.is_none() {
            return Err(short_row(text, extent.columns));
        }
        let mut input = Input::new(text, &reader.options.limits);
        with_atoms!(&mut data, atoms => fill(atoms, &mut input, &extent))?;
    }
    match [extent.rows, extent.columns] {
        [1, 1] => Value::new(&[], data),
        [1, len] | [len, 1] => Value::new(&[len], data),
        shape => Value::new(&shape, data),
    }
}

/// Spreads the fields over full rows, in place. The last of `atoms` is the default.
fn fill<T: Clone>(atoms: &mut Vec<T>, input: &mut Input<'_>, extent: &Extent) -> Result<(), Error> {
    let (text, missing) = (input.text(), extent.missing());
    // A boolean counts as an integer, or a short text could take seconds to print.
    let atom_size = size_of::<T>().max(size_of::<i64>());
    input.charge(missing.saturating_mul(atom_size), 0..text.len()).map_err(|error| {
        let Extent { rows, columns, .. } = extent;
        error.with_hint(format!("{rows} rows would each be filled to {columns} fields"))
    })?;
    atoms.reserve_exact(missing - 1);
    atoms.resize(extent.fields + missing, atoms[extent.fields].clone());
    let mut unplaced = extent.fields;
    for (line, row) in text.rsplit('\n').zip((0..extent.rows).rev()) {
        for column in (0..count_fields(line)).rev() {
            unplaced -= 1;
            atoms.swap(unplaced, row * extent.columns + column);
        }
    }
    Ok(())
}

#[cold]
fn short_row(text: &str, columns: usize) -> Error {
    let is_full = |line: &&str| count_fields(line) == columns;
    let start: usize = text.split_inclusive('\n').take_while(is_full).map(str::len).sum();
    let line = text[start..].lines().next().unwrap_or_default();
    let plural = if columns == 1 { "" } else { "s" };
    let expected = format!("{columns} field{plural}, as in the longest row");
    Error::mismatch(ErrorKind::Syntax, expected, format!("{}", count_fields(line)))
        .at(start..start + line.len())
}
