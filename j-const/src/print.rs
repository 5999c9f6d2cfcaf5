use alloc::string::String;
use alloc::vec;
use core::fmt::{self, Write};

use crate::data::with_atoms;
use crate::eval::{floats_fit_integers, is_bit};
use crate::{Atom, Complex, Data, Edition, Extended, Rational, Type, Value};

impl Value {
    /// Whether `Display` writes a constant that `edition` reads back equal.
    ///
    /// That holds for whatever the edition's `parse` gave. It does not for a table or a list of
    /// under two atoms, or for a type that the edition would change.
    ///
    /// ```
    /// use j_const::{Edition, Value};
    ///
    /// assert!(Value::from(2.0).is_constant_in(Edition::J9));
    /// assert!(!Value::from(2.0).is_constant_in(Edition::J8)); // `2.0` is an integer there
    /// ```
    pub fn is_constant_in(&self, edition: Edition) -> bool {
        let keeps_type = match (self.data(), edition) {
            (Data::Integer(atoms), Edition::J8) => !atoms.iter().copied().all(is_bit),
            (Data::Rational(atoms), Edition::J8) => {
                atoms.iter().any(|atom| Extended::from_rational(atom).is_none())
            }
            (Data::Floating(atoms), Edition::J8) => !floats_fit_integers(atoms, edition),
            (Data::Complex(atoms), Edition::J8) => atoms.iter().any(|atom| atom.im != 0.0),
            (Data::Extended(atoms), Edition::J9) => {
                atoms.iter().all(|atom| matches!(atom, Extended::Finite(_)))
            }
            _ => true,
        };
        keeps_type && matches!(self.shape(), [] | [(2..)])
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self.shape() {
            [rows, columns] if f.alternate() && rows.min(columns) > 1 => {
                return write_rows(f, self, columns);
            }
            [rows, columns] => write!(f, "{rows} {columns}$")?,
            [0] => f.write_str("0$")?,
            [1] => f.write_char(',')?,
            _ => {}
        }
        if self.is_empty() {
            return f.write_str(zero(self.datatype()));
        }
        f.write_str(integer_mark(self.data()))?;
        with_atoms!(self.data(), atoms => atoms.iter().enumerate().try_for_each(|(index, atom)| {
            f.write_str(if index == 0 { "" } else { " " })?;
            atom.write(f)
        }))
    }
}

/// J's idiom for a table: a block of lines, each of which is a constant.
fn write_rows(out: &mut impl Write, table: &Value, columns: usize) -> fmt::Result {
    /// One huge number must not pad every other row to its width.
    const WIDEST: usize = 48;
    let mark = integer_mark(table.data());
    let spell = |word: &mut String, index: usize| {
        word.clear();
        word.push_str(if index == 0 { mark } else { "" });
        table[index].write(word)
    };
    // Each word is spelled twice, since to keep them all would take many times the table's memory.
    let (mut word, mut widths) = (String::new(), vec![0; columns]);
    for index in 0..table.len() {
        spell(&mut word, index)?;
        widths[index % columns] = word.len().clamp(widths[index % columns], WIDEST);
    }
    out.write_str("\".;._2 (0 : 0)\n")?;
    for row in (0..table.len()).step_by(columns) {
        for (index, width) in (row..).zip(&widths) {
            spell(&mut word, index)?;
            write!(out, " {word:>width$}")?;
        }
        out.write_char('\n')?;
    }
    out.write_char(')')
}

/// Integers that are all 0 or 1 need a word of two characters, or they are booleans.
fn integer_mark(data: &Data) -> &'static str {
    match data {
        Data::Integer(atoms) if atoms.iter().copied().all(is_bit) => "0",
        _ => "",
    }
}

/// The atom whose type an empty array takes.
fn zero(datatype: Type) -> &'static str {
    match datatype {
        Type::Boolean => "0",
        Type::Integer => "00",
        Type::Extended => "0x",
        Type::Rational => "0r1",
        Type::Floating => "0.0",
        Type::Complex => "0j0",
    }
}

impl fmt::Display for dyn Atom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f)
    }
}

/// What can be written as one word. No other crate can name it, which seals [`Atom`].
pub trait Word {
    /// Writes the word, in the spelling of its type.
    fn write(&self, out: &mut dyn Write) -> fmt::Result;
}

impl Word for bool {
    fn write(&self, out: &mut dyn Write) -> fmt::Result {
        out.write_char(if *self { '1' } else { '0' })
    }
}

impl Word for i64 {
    fn write(&self, out: &mut dyn Write) -> fmt::Result {
        write!(Underscores(out), "{self}")
    }
}

impl Word for Extended {
    fn write(&self, out: &mut dyn Write) -> fmt::Result {
        match self {
            Self::Finite(int) => write!(Underscores(out), "{int}x"),
            // `_x` is ill-formed, and `_` alone is floating.
            infinity => Rational::from(infinity.clone()).write(out),
        }
    }
}

impl Word for Rational {
    fn write(&self, out: &mut dyn Write) -> fmt::Result {
        write!(Underscores(out), "{}r{}", self.numerator(), self.denominator())
    }
}

impl Word for f64 {
    fn write(&self, out: &mut dyn Write) -> fmt::Result {
        // Without its point, a whole number that fits 64 bits is an integer in both editions.
        if self % 1.0 == 0.0 && self.abs() <= i64::MAX as f64 {
            write!(Underscores(out), "{self}.0")
        } else {
            write!(out, "{}", Bare(self.into()))
        }
    }
}

impl Word for Complex {
    fn write(&self, out: &mut dyn Write) -> fmt::Result {
        write!(out, "{}j{}", Bare(self.re.into()), Bare(self.im.into()))
    }
}

/// A number in its shortest digits, with nothing added to spell a type.
pub(crate) struct Bare(pub(crate) Complex);

impl fmt::Display for Bare {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.re {
            _ if self.0.im != 0.0 => self.0.write(f),
            f64::INFINITY => f.write_str("_"),
            f64::NEG_INFINITY => f.write_str("__"),
            real if real.is_nan() => f.write_str("_."),
            real if real == 0.0 || (1e-5..1e16).contains(&real.abs()) => {
                write!(Underscores(f), "{real}")
            }
            real => write!(Underscores(f), "{real:e}"),
        }
    }
}

/// Passes text on with J's minus sign for Rust's.
struct Underscores<W>(W);

impl<W: Write> Write for Underscores<W> {
    fn write_str(&mut self, mut text: &str) -> fmt::Result {
        while let Some((before, after)) = text.split_once('-') {
            self.0.write_str(before)?;
            self.0.write_char('_')?;
            text = after;
        }
        self.0.write_str(text)
    }
}
