//! The loops that turn fields into atoms.

use alloc::vec::Vec;
use core::ops::Range;

use super::fill::{Filler, Ragged};
use crate::eval::{Column, Reading, exact, narrow};
use crate::grammar::Fields;
use crate::grammar::plain::{self, Real};
use crate::{Data, Edition, Error, Options, Rational, Type};

/// Pushes the field at a span, or gives what stands in for it. As a `dyn` it stays out of the loop.
type General<'a, 'f> =
    dyn FnMut(&mut Column, Range<usize>) -> Result<Option<&'f Filler>, Error> + 'a;

/// The atoms of `fields` as machine numbers, after those in `column`.
///
/// `general` gets each field that is not plain, and every one unless the text `has_decimal_points`.
#[inline(never)]
pub(super) fn inexact(
    mut fields: impl Fields,
    mut column: Column,
    default: Option<&Filler>,
    options: &Options,
    has_decimal_points: bool,
    general: &mut General<'_, '_>,
) -> Result<Ragged, Error> {
    let has_fast_path = has_decimal_points && plain::applies(&options.limits);
    let mut is_filled = false;
    while let Some(read) = fields.next_with(|rest| plain::field(rest).filter(|_| has_fast_path)) {
        match read {
            Ok(Real::Integer(integer)) => column.push_integer(integer),
            Ok(Real::Float(float)) => column.push_float(float),
            Err(span) => {
                if let Some(stand_in) = general(&mut column, span)? {
                    stand_in.push_onto(&mut column);
                    is_filled = true;
                }
            }
        }
    }
    let extent = fields.extent();
    if let Some(default) = default.filter(|_| extent.missing() > 0) {
        column.reserve_one();
        default.push_onto(&mut column);
        is_filled = true;
    }
    let is_only_integers = matches!(column, Column::Integer(_)) && extent.fields > 0 && !is_filled;
    let floor = default.map_or(Type::Boolean, |fill| fill.floor(options.edition, is_only_integers));
    Ok(Ragged { data: narrow(column.into(), floor, options.edition), extent })
}

/// The atoms of an exact `reading`, each as `read` gives it.
pub(super) fn exact(
    mut fields: impl Fields,
    reading: Reading,
    edition: Edition,
    default: Option<&Rational>,
    mut read: impl FnMut(Range<usize>) -> Result<Rational, Error>,
) -> Result<Ragged, Error> {
    let mut atoms = Vec::new();
    while let Some(span) = fields.next_span() {
        atoms.push(read(span)?);
    }
    let extent = fields.extent();
    atoms.extend(default.filter(|_| extent.missing() > 0).cloned());
    atoms.shrink_to_fit();
    let data = match (edition, reading) {
        (Edition::J8, _) => narrow(Data::Rational(atoms), Type::Extended, edition),
        (_, Reading::Extended) => exact::extended_if_finite(atoms),
        _ => Data::Rational(atoms),
    };
    Ok(Ragged { data, extent })
}
