//! The type of a list: the narrowest that holds every atom, but not below a floor.

use alloc::vec::Vec;

use super::Reading;
use crate::{Complex, Data, Edition, Extended, Int, Rational, Type};

/// What in a constant's spelling stops its narrowing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Floor {
    /// Nothing does, as always in edition 8.
    None,
    /// A word of two or more characters.
    LongWord,
    /// An `r`, or an infinity among extended integers.
    Rational,
    /// A `.`.
    Point,
    /// With no letter but `E`, a word that is not the digits of a 64-bit integer.
    NoInteger,
    /// A `j` or `a`, with no `b` or `p`.
    Imaginary,
}

impl Floor {
    /// The floor for the list `text`, which `reading` gave the type `read`.
    pub(crate) fn of(text: &str, reading: Reading, read: Type, edition: Edition) -> Self {
        let has = |a, b| memchr::memchr2(a, b, text.as_bytes()).is_some();
        match reading {
            _ if edition == Edition::J8 || text == "_0" => Self::None,
            Reading::Rational | Reading::Extended if read == Type::Rational => Self::Rational,
            Reading::Hierarchy if read == Type::Integer => Self::LongWord,
            Reading::Hierarchy if has(b'j', b'a') && !has(b'b', b'p') => Self::Imaginary,
            Reading::Hierarchy | Reading::Decimal if text.contains('.') => Self::Point,
            Reading::Digits if read == Type::Floating => Self::NoInteger,
            _ if text.split_ascii_whitespace().any(|word| word.len() > 1) => Self::LongWord,
            _ => Self::None,
        }
    }

    pub(crate) fn datatype(self) -> Type {
        match self {
            Self::None => Type::Boolean,
            Self::LongWord => Type::Integer,
            Self::Rational => Type::Rational,
            Self::Point | Self::NoInteger => Type::Floating,
            Self::Imaginary => Type::Complex,
        }
    }
}

/// Moves `data` to the narrowest type from `floor` up that holds it. Exact types stay exact.
pub(crate) fn narrow(data: Data, floor: Type, edition: Edition) -> Data {
    match data {
        Data::Rational(atoms) if floor < Type::Rational => {
            let whole = atoms.iter().map(Extended::from_rational).collect::<Option<_>>();
            whole.map_or(Data::Rational(atoms), Data::Extended)
        }
        Data::Floating(atoms) if floor == Type::Complex => Data::Complex(map(atoms, Complex::from)),
        Data::Floating(atoms) if floor < Type::Floating && floats_fit_integers(&atoms, edition) => {
            narrow(Data::Integer(map(atoms, |float| float as i64)), floor, edition)
        }
        Data::Integer(atoms) => match floor {
            Type::Boolean if atoms.iter().copied().all(is_bit) => {
                Data::Boolean(map(atoms, |integer| integer == 1))
            }
            Type::Boolean | Type::Integer => Data::Integer(atoms),
            Type::Extended => Data::Extended(map(atoms, |integer| Int::from(integer).into())),
            Type::Rational => {
                Data::Rational(map(atoms, |integer| Rational::from(Int::from(integer))))
            }
            Type::Floating => Data::Floating(map(atoms, |integer| integer as f64)),
            Type::Complex => Data::Complex(map(atoms, |integer| (integer as f64).into())),
        },
        other => other,
    }
}

fn map<A, B>(atoms: Vec<A>, convert: impl Fn(A) -> B) -> Vec<B> {
    atoms.into_iter().map(convert).collect()
}

pub(crate) fn is_bit(integer: i64) -> bool {
    matches!(integer, 0 | 1)
}

/// Whether `edition` narrows all of `floats` to integers.
pub(crate) fn floats_fit_integers(floats: &[f64], edition: Edition) -> bool {
    const END: f64 = -(i64::MIN as f64);
    /// From here on, doubles are one or more apart.
    const NO_FRACTION: f64 = (1_u64 << 52) as f64;
    floats.iter().all(|&float| {
        let integer = float as i64;
        // Edition 8 takes exactly 2⁶³ for the largest integer.
        let is_kept_by_j9 = float >= END || (float.abs() > NO_FRACTION && integer % 2 != 0);
        integer as f64 == float && !(is_kept_by_j9 && edition == Edition::J9)
    })
}
