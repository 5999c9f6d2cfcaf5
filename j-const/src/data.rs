use alloc::vec::Vec;

use crate::{Atom, Complex, Extended, Rational, Type};

/// The atoms of a [`Value`](crate::Value), row after row, in one vector of one type.
///
/// ```
/// use j_const::Data;
///
/// let Data::Floating(atoms) = j_const::parse("1 2.5")?.into_data() else { panic!() };
/// assert_eq!(atoms, [1.0, 2.5]);
/// # Ok::<(), j_const::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Data {
    /// `1 0 1`.
    Boolean(Vec<bool>),
    /// `2 _3`.
    Integer(Vec<i64>),
    /// `2x 3x`.
    Extended(Vec<Extended>),
    /// `1r3 2`.
    Rational(Vec<Rational>),
    /// `0.5 _`.
    Floating(Vec<f64>),
    /// `0j1 2`.
    Complex(Vec<Complex>),
}

/// Evaluates `body` with `atoms` bound to the vector, whatever its type.
macro_rules! with_atoms {
    ($data:expr, $atoms:ident => $body:expr) => {
        match $data {
            $crate::Data::Boolean($atoms) => $body,
            $crate::Data::Integer($atoms) => $body,
            $crate::Data::Extended($atoms) => $body,
            $crate::Data::Rational($atoms) => $body,
            $crate::Data::Floating($atoms) => $body,
            $crate::Data::Complex($atoms) => $body,
        }
    };
}

pub(crate) use with_atoms;

impl Data {
    pub(crate) fn datatype(&self) -> Type {
        match self {
            Self::Boolean(_) => Type::Boolean,
            Self::Integer(_) => Type::Integer,
            Self::Extended(_) => Type::Extended,
            Self::Rational(_) => Type::Rational,
            Self::Floating(_) => Type::Floating,
            Self::Complex(_) => Type::Complex,
        }
    }

    pub(crate) fn len(&self) -> usize {
        with_atoms!(self, atoms => atoms.len())
    }

    /// The atom at `index`, which must be in bounds.
    pub(crate) fn atom(&self, index: usize) -> &dyn Atom {
        with_atoms!(self, atoms => &atoms[index])
    }
}
