//! Writing a value as a constant, or as the sentence that makes it.

mod word;

use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;
use core::fmt::{self, Write};

use crate::data::with_atoms;
use crate::eval::{floats_fit_integers, is_bit};
use crate::{Atom, Data, Edition, Extended, Number, Type, Value};
pub(crate) use word::Bare;
use word::Word;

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
        with_atoms!(self.data(), atoms => write_words(f, atoms))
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
        with_atoms!(table.data(), atoms => write_words(word, &atoms[index..=index]))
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
        match (self.datatype(), self.to_number()) {
            (Type::Extended, Number::Int(int)) => write_words(f, &[Extended::Finite(int)]),
            (_, Number::Int(int)) => write_words(f, int.to_i64().as_slice()),
            (_, Number::Rational(ratio)) => write_words(f, &[ratio]),
            (_, Number::Float(float)) => write_words(f, &[float]),
            (_, Number::Complex(complex)) => write_words(f, &[complex]),
        }
    }
}

impl fmt::Display for Bare {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_words(f, core::slice::from_ref(self))
    }
}

/// Writes `words` with spaces between them. Each call of `out` is dynamic, so it gets many at once.
fn write_words(out: &mut impl Write, words: &[impl Word]) -> fmt::Result {
    const BATCH: usize = 512;
    let mut text = Vec::with_capacity(words.len().min(BATCH) * 32);
    for (index, batch) in words.chunks(BATCH).enumerate() {
        text.clear();
        for word in batch {
            text.push(b' ');
            word.write(&mut text).map_err(|_| fmt::Error)?;
        }
        for byte in &mut text {
            *byte = if *byte == b'-' { b'_' } else { *byte };
        }
        let text = &text[usize::from(index == 0)..];
        out.write_str(str::from_utf8(text).map_err(|_| fmt::Error)?)?;
    }
    Ok(())
}
