//! Values as literals.

mod caveat;
mod writer;

use core::fmt;

use lit_common::kit::write::{Output, Printer, Spacing, Written, displayed, number};

pub(crate) use writer::FORMAT;
pub use writer::Writer;

use crate::syntax::is_name;
use crate::{Array, Complex, Int, Set, Tuple, Value};

/// How a printer spells what has several spellings. [`Writer`] and templates differ in these.
pub(crate) trait Style: Sized {
    type Out: Output;

    /// Whether an array that is nearly all holes still has a comma for each.
    const WRITES_EVERY_HOLE: bool = false;

    fn printer(&mut self) -> &mut Printer<Self::Out>;
    fn int(&mut self, int: &Int) -> Written;
    fn real(&mut self, float: f64) -> Written;
    fn complex(&mut self, complex: Complex) -> Written;
    fn text(&mut self, offset: i64, text: &str) -> Written;
    fn quoted_name(&mut self, name: &str) -> Written;
    fn empty(&mut self) -> Written;
    fn set(&mut self, set: &Set) -> Written;

    fn byte_string(&mut self, bytes: &[u8]) -> Written {
        self.byte_values(bytes)
    }

    /// Sees each tuple before it is written.
    fn inspect(&mut self, _tuple: &Tuple) {}

    #[inline]
    fn put(&mut self, text: &str) -> Written {
        self.printer().put(text)
    }

    fn value(&mut self, value: &Value) -> Written {
        match value {
            Value::Int(int) => self.int(int),
            Value::Float(float) => self.real(*float),
            Value::Complex(complex) => self.complex(*complex),
            Value::Empty => self.empty(),
            Value::True => self.put("true"),
            Value::Set(set) => self.set(set),
            Value::String(text) => self.text(text.offset(), text.as_str()),
            Value::Bytes(bytes) => {
                self.offset(bytes.offset())?;
                self.byte_string(bytes.as_slice())
            }
            Value::Array(array) => self.array(array),
            Value::Dict(dict) => self.list(["{", "}"], dict.iter(), |out, (key, value)| {
                match key {
                    Value::String(key) => out.text(key.offset(), key.as_str()),
                    _ => out.flat(|out| out.value(key)),
                }?;
                out.put(": ")?;
                out.value(value)
            }),
            Value::Tuple(tuple) => {
                self.inspect(tuple);
                self.list(["(", ")"], tuple.iter(), |out, (name, value)| {
                    out.attribute(name)?;
                    out.value(value)
                })
            }
        }
    }

    /// `name: `
    #[inline(always)]
    fn attribute(&mut self, name: &str) -> Written {
        if is_name(name) { self.put(name) } else { self.quoted_name(name) }?;
        self.put(": ")
    }

    fn array(&mut self, array: &Array) -> Written {
        if array.is_plain() {
            return self.list(["[", "]"], array.items(), Self::value);
        }
        if array.is_scattered() && !Self::WRITES_EVERY_HOLE {
            return self.list(["{|@, @item| ", "}"], array.iter(), |out, (index, item)| {
                out.flat(|out| out.list(["(", ")"], [&index.into(), item], Self::value))
            });
        }
        self.offset(array.offset())?;
        let mut previous = array.offset();
        self.list(["[", "]"], array.iter(), |out, (index, item)| {
            (1..index.abs_diff(previous)).try_for_each(|_| out.put(", "))?;
            previous = index;
            out.value(item)
        })
    }

    #[inline]
    fn offset(&mut self, offset: i64) -> Written {
        if offset == 0 { Ok(()) } else { write!(self.printer().out, "{offset}\\") }
    }

    fn byte_values(&mut self, bytes: &[u8]) -> Written {
        self.flat(|out| {
            out.list(["<<", ">>"], bytes, |out, &byte| {
                number::unsigned(&mut out.printer().out, byte.into())
            })
        })
    }

    /// `items` between two brackets, with commas and with no trailing one.
    #[inline]
    fn list<T>(
        &mut self,
        [open, close]: [&str; 2],
        items: impl IntoIterator<Item = T>,
        mut write: impl FnMut(&mut Self, T) -> Written,
    ) -> Written {
        self.printer().open(open)?;
        for item in items {
            self.printer().item()?;
            write(self, item)?;
        }
        self.printer().close(close)
    }

    /// What `write` writes, on one line.
    fn flat(&mut self, write: impl FnOnce(&mut Self) -> Written) -> Written {
        let spacing = core::mem::replace(&mut self.printer().spacing, Spacing::Flat);
        let written = write(self);
        self.printer().spacing = spacing;
        written
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let is_pretty = f.alternate();
        displayed(f, |out| {
            let mut writer = Writer::new(out, is_pretty);
            writer.value(self).map(|()| writer.printer.out)
        })
    }
}
