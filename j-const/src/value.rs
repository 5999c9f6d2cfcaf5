use alloc::format;
use core::ops::Index;

use crate::{Atom, Data, Error, ErrorKind, Type};

/// A numeric noun: an atom, a list or a table, with all its atoms in one typed vector.
///
/// `Display` writes a constant that spells the type, and that reads back equal in the edition that
/// read it. A table, or a list of under two atoms, has no constant: it is written as the sentence
/// that makes it (`2 2$1 2 3 4`, `,5`), and `{:#}` lays a table out in rows.
///
/// Two values are equal if their types, shapes and atoms are; NaN equals itself.
///
/// ```
/// use j_const::{Type, Value};
///
/// let list: Value = "3 _1 16bff".parse()?;
/// assert_eq!((list.datatype(), list.shape()), (Type::Integer, &[3][..]));
/// assert_eq!(list[2], 255);
/// assert_eq!(list, Value::from([3, -1, 255]));
/// # Ok::<(), j_const::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Value {
    /// Holds exactly the atoms of `data`.
    shape: Shape,
    data: Data,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Shape {
    Atom,
    List([usize; 1]),
    Table([usize; 2]),
}

impl Value {
    /// A value of this shape: `[]`, `[length]` or `[rows, columns]`, which must hold exactly `data`.
    ///
    /// ```
    /// use j_const::{Data, Value};
    ///
    /// let table = Value::new(&[2, 2], Data::Integer(vec![1, 2, 3, 4]))?;
    /// assert_eq!(table[[1, 0]], 3);
    /// assert_eq!(table.to_string(), "2 2$1 2 3 4");
    /// # Ok::<(), j_const::Error>(())
    /// ```
    pub fn new(shape: &[usize], data: Data) -> Result<Self, Error> {
        let (kept, room) = match *shape {
            [] => (Shape::Atom, Some(1)),
            [len] => (Shape::List([len]), Some(len)),
            [rows, columns] => (Shape::Table([rows, columns]), rows.checked_mul(columns)),
            _ => {
                let found = format!("an array of rank {}", shape.len());
                let expected = "an atom, a list or a table";
                return Err(Error::mismatch(ErrorKind::Unsupported, expected, found));
            }
        };
        if room != Some(data.len()) {
            let message = format!("the shape {shape:?} does not fit {} atoms", data.len());
            return Err(Error::new(ErrorKind::OutOfRange, message));
        }
        Ok(Self { shape: kept, data })
    }

    /// What a constant of these atoms is: one alone is no list.
    pub(crate) fn constant(data: Data) -> Self {
        if data.len() == 1 { Self { shape: Shape::Atom, data } } else { data.into() }
    }

    /// The type of every atom.
    ///
    /// ```
    /// assert_eq!(j_const::parse("1 2 1r3")?.datatype(), j_const::Type::Rational);
    /// # Ok::<(), j_const::Error>(())
    /// ```
    pub fn datatype(&self) -> Type {
        self.data.datatype()
    }

    /// The length of each axis: `[]` for an atom, `[length]` or `[rows, columns]`.
    ///
    /// ```
    /// assert!(j_const::parse("7")?.shape().is_empty());
    /// assert_eq!(j_const::Numbers::strict().parse("1 2 3\n4 5 6")?.shape(), [2, 3]);
    /// # Ok::<(), j_const::Error>(())
    /// ```
    pub fn shape(&self) -> &[usize] {
        match &self.shape {
            Shape::Atom => &[],
            Shape::List(axes) => axes,
            Shape::Table(axes) => axes,
        }
    }

    /// The atoms, to match on.
    ///
    /// ```
    /// let list = j_const::parse("3 _1 4")?;
    /// let j_const::Data::Integer(atoms) = list.data() else { panic!("not integers") };
    /// assert_eq!(atoms.iter().max(), Some(&4));
    /// # Ok::<(), j_const::Error>(())
    /// ```
    pub fn data(&self) -> &Data {
        &self.data
    }

    /// The atoms, with no copy.
    ///
    /// ```
    /// assert_eq!(j_const::parse("1 0")?.into_data(), j_const::Data::Boolean(vec![true, false]));
    /// # Ok::<(), j_const::Error>(())
    /// ```
    pub fn into_data(self) -> Data {
        self.data
    }

    /// How many atoms there are, in all rows.
    ///
    /// ```
    /// assert_eq!(j_const::Numbers::strict().parse("1 2 3\n4 5 6")?.len(), 6);
    /// # Ok::<(), j_const::Error>(())
    /// ```
    pub fn len(&self) -> usize {
        self.data.len()
    }

    /// Whether there is no atom.
    ///
    /// ```
    /// assert!(j_const::Numbers::strict().skip(1).parse("only a heading")?.is_empty());
    /// # Ok::<(), j_const::Error>(())
    /// ```
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The atom at `index`, counting row after row.
    ///
    /// ```
    /// let list = j_const::parse("5 16bff")?;
    /// assert_eq!(list.get(1).and_then(|atom| atom.as_i64()), Some(255));
    /// assert!(list.get(2).is_none());
    /// # Ok::<(), j_const::Error>(())
    /// ```
    pub fn get(&self, index: usize) -> Option<&dyn Atom> {
        (index < self.len()).then(|| self.data.atom(index))
    }

    /// Every atom, row after row.
    ///
    /// ```
    /// let sum: Option<f64> = j_const::parse("1r2 1r4")?.atoms().map(|atom| atom.as_f64()).sum();
    /// assert_eq!(sum, Some(0.75));
    /// # Ok::<(), j_const::Error>(())
    /// ```
    pub fn atoms(&self) -> impl ExactSizeIterator<Item = &dyn Atom> + DoubleEndedIterator + Clone {
        (0..self.len()).map(|index| self.data.atom(index))
    }

    /// The number, if it is an atom.
    ///
    /// ```
    /// assert_eq!(j_const::parse("2r6")?.as_atom().unwrap().to_string(), "1r3");
    /// assert!(j_const::parse("2 6")?.as_atom().is_none());
    /// # Ok::<(), j_const::Error>(())
    /// ```
    pub fn as_atom(&self) -> Option<&dyn Atom> {
        (self.shape == Shape::Atom).then(|| self.data.atom(0))
    }

    /// The boolean, if it is an atom that is 0 or 1.
    ///
    /// ```
    /// assert_eq!(j_const::parse("1")?.as_bool(), Some(true));
    /// assert_eq!(j_const::parse("2")?.as_bool(), None);
    /// # Ok::<(), j_const::Error>(())
    /// ```
    pub fn as_bool(&self) -> Option<bool> {
        self.as_atom()?.as_bool()
    }

    /// The integer, if it is an atom that is whole and fits 64 bits.
    ///
    /// ```
    /// assert_eq!(j_const::parse("_1e3")?.as_i64(), Some(-1000));
    /// assert_eq!(j_const::parse("1r2")?.as_i64(), None);
    /// # Ok::<(), j_const::Error>(())
    /// ```
    pub fn as_i64(&self) -> Option<i64> {
        self.as_atom()?.as_i64()
    }

    /// The nearest double, if it is an atom with no imaginary part.
    ///
    /// ```
    /// assert_eq!(j_const::parse("1r4")?.as_f64(), Some(0.25));
    /// assert_eq!(j_const::parse("0j1")?.as_f64(), None);
    /// # Ok::<(), j_const::Error>(())
    /// ```
    pub fn as_f64(&self) -> Option<f64> {
        self.as_atom()?.as_f64()
    }
}

/// The atom 0.
impl Default for Value {
    fn default() -> Self {
        false.into()
    }
}

/// A list, even of one atom.
impl From<Data> for Value {
    fn from(data: Data) -> Self {
        Self { shape: Shape::List([data.len()]), data }
    }
}

/// The atom at an index, counting row after row. Like a slice, it panics beyond the end.
impl Index<usize> for Value {
    type Output = dyn Atom;

    fn index(&self, index: usize) -> &dyn Atom {
        self.data.atom(index)
    }
}

/// The atom at `[row, column]`. It panics unless the value is a table that has that place.
impl Index<[usize; 2]> for Value {
    type Output = dyn Atom;

    fn index(&self, [row, column]: [usize; 2]) -> &dyn Atom {
        match self.shape {
            Shape::Table([rows, columns]) if row < rows && column < columns => {
                self.data.atom(row * columns + column)
            }
            _ => panic!("no atom at [{row}, {column}] in the shape {:?}", self.shape()),
        }
    }
}
