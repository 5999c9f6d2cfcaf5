//! The values of J, Jelly and Quill as a writer's events.

use lit_common::kit::write::{Collection, Emit, Special, Written};
use lit_common::{Error, Int, Number, Step};

pub(super) fn core(value: &core_lit::Value, writer: &mut dyn Emit) -> Written {
    use core_lit::Value;
    match value {
        Value::Unit => writer.null(),
        Value::Bool(truth) => writer.bool(*truth),
        Value::Int(int) => writer.integer(*int),
        Value::Float(float) => writer.float(*float),
        Value::String(text) => writer.string(text),
    }
}

pub(super) fn jelly(value: &jelly_lit::Value, writer: &mut dyn Emit) -> Written {
    use jelly_lit::Value;
    match value {
        Value::Int(int) => integer(int, writer),
        Value::Float(float) => writer.float(*float),
        Value::Complex(z) => writer.special(Special::Complex(z.re, z.im)),
        Value::Char(c) => writer.string(c.encode_utf8(&mut [0; 4])),
        Value::String(text) => writer.string(text.as_str()),
        Value::List(items) => {
            sequence(items.len(), writer, |nth, writer| jelly(&items[nth], writer))
        }
    }
}

/// A refusal is placed at the atom's word in `text`, which is a constant.
pub(super) fn j(value: &j_const::Value, text: &str, writer: &mut dyn Emit) -> Written {
    let mut atoms = value.atoms().map(j_const::Atom::to_number);
    cells(value.shape(), &mut atoms, writer).map_err(|error| {
        let nth = error
            .steps()
            .next()
            .map_or(0, |step| if let Step::Index(nth) = step { *nth } else { 0 });
        match text.split_ascii_whitespace().nth(nth) {
            Some(word) => {
                let start = word.as_ptr().addr() - text.as_ptr().addr();
                error.at(start..start + word.len())
            }
            None => error,
        }
    })
}

fn cells(
    shape: &[usize],
    atoms: &mut dyn Iterator<Item = Number>,
    writer: &mut dyn Emit,
) -> Written {
    match shape.split_first() {
        Some((&len, inner)) => sequence(len, writer, |_, writer| cells(inner, atoms, writer)),
        None => atoms.next().map_or(Ok(()), |atom| number(&atom, writer)),
    }
}

fn number(number: &Number, writer: &mut dyn Emit) -> Written {
    match number {
        Number::Int(int) => integer(int, writer),
        Number::Float(float) => writer.float(*float),
        Number::Complex(z) if z.im == 0.0 => writer.float(z.re),
        Number::Complex(z) => writer.special(Special::Complex(z.re, z.im)),
        Number::Rational(ratio) => match ratio.as_int() {
            Some(int) => integer(int, writer),
            None if ratio.is_infinite() => writer.float(ratio.to_f64()),
            None => {
                let [above, below] = [ratio.numerator(), ratio.denominator()].map(Int::to_string);
                writer.special(Special::Rational(&above, &below))
            }
        },
    }
}

fn integer(int: &Int, writer: &mut dyn Emit) -> Written {
    match int.to_i64() {
        Some(small) => writer.integer(small),
        None => writer.big_integer(&int.to_string()),
    }
}

fn sequence(
    len: usize,
    writer: &mut dyn Emit,
    mut item: impl FnMut(usize, &mut dyn Emit) -> Result<(), Error>,
) -> Written {
    writer.open(Collection::Sequence)?;
    for nth in 0..len {
        writer.item()?;
        item(nth, writer).map_err(|error| error.in_item(nth))?;
    }
    writer.close(Collection::Sequence)
}
