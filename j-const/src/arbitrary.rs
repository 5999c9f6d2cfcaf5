use alloc::vec::Vec;

use arbitrary::{Arbitrary, Error, Result, Unstructured};

use crate::{Complex, Data, Edition, Extended, Value};

impl<'a> Arbitrary<'a> for Value {
    fn arbitrary(u: &mut Unstructured<'a>) -> Result<Self> {
        let axes = [u.int_in_range(0..=8)?, u.int_in_range(0..=3)?];
        let shape = &axes[..*u.choose(&[0, 1, 1, 1, 2])?];
        let len = shape.iter().product();
        let data = match u.int_in_range(0..=5)? {
            0 => Data::Boolean(atoms(u, len, Unstructured::arbitrary)?),
            1 => Data::Integer(atoms(u, len, integer)?),
            2 => Data::Extended(atoms(u, len, Unstructured::arbitrary)?),
            3 => Data::Rational(atoms(u, len, Unstructured::arbitrary)?),
            4 => Data::Floating(atoms(u, len, float)?),
            _ => Data::Complex(atoms(u, len, |u| Ok(Complex::new(float(u)?, float(u)?)))?),
        };
        Self::new(shape, data).map_err(|_| Error::IncorrectFormat)
    }
}

fn atoms<'a, T>(
    u: &mut Unstructured<'a>,
    len: usize,
    atom: impl Fn(&mut Unstructured<'a>) -> Result<T>,
) -> Result<Vec<T>> {
    (0..len).map(|_| atom(u)).collect()
}

/// Every size is as likely, since the size decides the type.
fn integer(u: &mut Unstructured<'_>) -> Result<i64> {
    Ok(u.arbitrary::<i64>()? >> u.int_in_range(0..=63)?)
}

/// Whole half of the time, since those narrow.
fn float(u: &mut Unstructured<'_>) -> Result<f64> {
    if u.arbitrary()? { u.arbitrary() } else { Ok(integer(u)? as f64) }
}

impl<'a> Arbitrary<'a> for Extended {
    fn arbitrary(u: &mut Unstructured<'a>) -> Result<Self> {
        Ok(match u.int_in_range(0..=15)? {
            14 => Self::NegativeInfinity,
            15 => Self::Infinity,
            _ => Self::Finite(u.arbitrary()?),
        })
    }
}

impl<'a> Arbitrary<'a> for Edition {
    fn arbitrary(u: &mut Unstructured<'a>) -> Result<Self> {
        u.choose(&[Self::J8, Self::J9]).copied()
    }
}
