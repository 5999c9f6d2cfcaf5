use serde::{Serialize, Serializer};

use crate::data::with_atoms;
use crate::{Atom, Extended, Number, Type, Value};

/// An atom as a number, a list as a sequence, and a table as a sequence of rows.
impl Serialize for Value {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match *self.shape() {
            [] => self[0].serialize(serializer),
            [rows, columns] => with_atoms!(self.data(), atoms => {
                serializer.collect_seq((0..rows).map(|row| Row(&atoms[row * columns..][..columns])))
            }),
            _ => serializer.collect_seq(self.atoms()),
        }
    }
}

struct Row<'a, T>(&'a [T]);

impl<T: Atom> Serialize for Row<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.iter().map(|atom| atom as &dyn Atom))
    }
}

/// As its [`Number`], so a boolean is 0 or 1, as in J. An extended infinity is a float.
impl Serialize for dyn Atom {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.to_number() {
            Number::Rational(infinity) if self.datatype() == Type::Extended => {
                serializer.serialize_f64(infinity.to_f64())
            }
            number => number.serialize(serializer),
        }
    }
}

/// An integer, or an infinite float.
impl Serialize for Extended {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        (self as &dyn Atom).serialize(serializer)
    }
}
