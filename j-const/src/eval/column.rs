use alloc::vec::Vec;
use core::mem;

use crate::{Complex, Data};

/// Atoms being gathered in the narrowest of three types that holds those so far.
pub(crate) enum Column {
    Integer(Vec<i64>),
    Floating(Vec<f64>),
    Complex(Vec<Complex>),
}

impl Column {
    #[inline]
    pub(crate) fn push_integer(&mut self, integer: i64) {
        match self {
            Self::Integer(atoms) => atoms.push(integer),
            _ => self.push_float(integer as f64),
        }
    }

    #[inline]
    pub(crate) fn push_float(&mut self, float: f64) {
        match self {
            Self::Floating(atoms) => atoms.push(float),
            _ => self.push_complex(float.into()),
        }
    }

    /// Sends the atoms through doubles, if they are integers so far.
    pub(crate) fn make_inexact(&mut self) {
        if let Self::Integer(atoms) = self {
            *self = Self::Floating(widen(atoms, |integer| integer as f64));
        }
    }

    /// Makes room for one more atom, where a push would double the vector.
    pub(crate) fn reserve_one(&mut self) {
        match self {
            Self::Integer(atoms) => atoms.reserve_exact(1),
            Self::Floating(atoms) => atoms.reserve_exact(1),
            Self::Complex(atoms) => atoms.reserve_exact(1),
        }
    }

    pub(crate) fn push_complex(&mut self, atom: Complex) {
        match self {
            Self::Integer(_) => self.make_inexact(),
            Self::Floating(atoms) if atom.im == 0.0 => return atoms.push(atom.re),
            Self::Floating(atoms) => *self = Self::Complex(widen(atoms, Complex::from)),
            Self::Complex(atoms) => return atoms.push(atom),
        }
        self.push_complex(atom);
    }
}

/// Converts `atoms`, in place if the sizes allow, and keeps the room that was reserved.
#[cold]
fn widen<A, B>(atoms: &mut Vec<A>, convert: impl Fn(A) -> B) -> Vec<B> {
    let room = atoms.capacity() - atoms.len();
    let mut wider: Vec<B> = mem::take(atoms).into_iter().map(convert).collect();
    wider.reserve_exact(room);
    wider
}

impl From<Column> for Data {
    fn from(column: Column) -> Self {
        match column {
            Column::Integer(atoms) => Self::Integer(atoms),
            Column::Floating(atoms) => Self::Floating(atoms),
            Column::Complex(atoms) => Self::Complex(atoms),
        }
    }
}
