use alloc::vec;
use alloc::vec::Vec;

use crate::{Complex, Data, Extended, Int, Rational, Value};

/// One number becomes an atom, and a vector, array or iterator of them a list.
macro_rules! from_atoms {
    ($variant:ident: $($type:ty),*) => {$(
        impl From<$type> for Value {
            fn from(atom: $type) -> Self {
                Self::constant(Data::$variant(vec![atom.into()]))
            }
        }

        impl FromIterator<$type> for Value {
            fn from_iter<I: IntoIterator<Item = $type>>(atoms: I) -> Self {
                Data::$variant(atoms.into_iter().map(Into::into).collect()).into()
            }
        }

        impl From<Vec<$type>> for Value {
            fn from(atoms: Vec<$type>) -> Self {
                Self::from_iter(atoms)
            }
        }

        impl<const N: usize> From<[$type; N]> for Value {
            fn from(atoms: [$type; N]) -> Self {
                Self::from_iter(atoms)
            }
        }
    )*};
}

from_atoms!(Boolean: bool);
from_atoms!(Integer: i8, i16, i32, i64, u8, u16, u32);
from_atoms!(Extended: Int, Extended);
from_atoms!(Rational: Rational);
from_atoms!(Floating: f32, f64);
from_atoms!(Complex: Complex);
