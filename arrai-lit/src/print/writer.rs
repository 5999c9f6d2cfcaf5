//! The one writer, which `Display`, serde and conversions drive.

use alloc::vec::Vec;

use lit_common::kit::limits::Limits;
use lit_common::kit::write::string::{common_escape, is_plain, plain, quoted};
use lit_common::kit::write::{
    Collection, Emit, Output, Printer, Spacing, Special, Written, number,
};

use super::{Style, caveat};
use crate::{Complex, Int, Limit, Set, Tuple, Value};

pub(crate) const FORMAT: &str = "arr.ai";

/// Writes arr.ai. Like `lit_common::kit`, it is no part of the stable interface.
#[doc(hidden)]
#[derive(Debug)]
pub struct Writer<O = Vec<u8>> {
    pub printer: Printer<O>,
    /// The limits under which the text is to be read.
    pub limits: Limits,
    /// Whether a map is written as a tuple.
    pub writes_tuples: bool,
    /// Room for the latest key of a map.
    #[cfg_attr(not(feature = "serde"), expect(dead_code))]
    pub(crate) spelt_key: Vec<u8>,
}

impl<O: Output> Writer<O> {
    #[doc(hidden)]
    pub fn new(out: O, is_pretty: bool) -> Self {
        let printer = Printer::new(out, Spacing::pretty_if(is_pretty));
        Self { printer, limits: Limits::DEFAULT, writes_tuples: false, spelt_key: Vec::new() }
    }

    #[doc(hidden)]
    pub fn write(&mut self, value: &Value) -> Written {
        self.value(value)
    }

    fn has_room_for(&self, levels: usize) -> bool {
        self.printer.depth() + levels <= self.limits.max(Limit::Nesting)
    }

    fn warn(&mut self, caveat: Option<&'static str>) {
        if let Some(caveat) = caveat {
            self.printer.warn(caveat);
        }
    }

    /// Starts an item of a dictionary or a tuple. The bracket waits for the first, since an empty
    /// one is spelt in another way.
    #[inline(always)]
    pub(crate) fn entry(&mut self, bracket: &str) -> Written {
        if !self.printer.has_items() {
            self.put(bracket)?;
        }
        self.printer.item()
    }

    #[inline]
    fn is_tuple(&self, collection: Collection) -> bool {
        collection == Collection::Record || self.writes_tuples
    }

    /// arr.ai loses the character after a numeric escape, so a string that would have one is written
    /// as its relation.
    #[inline(never)]
    fn escaped_text(&mut self, offset: i64, text: &str) -> Written {
        if !text.chars().rev().skip(1).any(needs_numeric_escape) || !self.has_room_for(2) {
            self.offset(offset)?;
            return self.quoted(text);
        }
        let rows = text.chars().zip(0..).map(|(c, nth)| [offset + nth, u32::from(c).into()]);
        self.flat(|out| {
            out.list(["{|@, @char| ", "}"], rows, |out, row| {
                out.list(["(", ")"], row, Self::integer)
            })
        })
    }

    /// A character that needs a numeric escape has one only at the end. Elsewhere it stands as it is.
    fn quoted(&mut self, text: &str) -> Written {
        let out = &mut self.printer.out;
        if text.chars().rev().skip(1).any(needs_numeric_escape) {
            return quoted(out, text, |out, c| match c {
                _ if needs_numeric_escape(c) => out.put(c.encode_utf8(&mut [0; 4]).as_bytes()),
                _ => escape(out, c),
            });
        }
        quoted(out, text, escape)
    }
}

fn needs_numeric_escape(c: char) -> bool {
    c.is_control() && !matches!(c, '\x07'..='\r' | '\x1B')
}

fn escape<O: Output>(out: &mut O, c: char) -> Written {
    match c {
        '\x07' => out.put(b"\\a"),
        '\x08' => out.put(b"\\b"),
        '\x0B' => out.put(b"\\v"),
        '\x0C' => out.put(b"\\f"),
        '\x1B' => out.put(b"\\e"),
        _ => common_escape(out, c),
    }
}

impl<O: Output> Style for Writer<O> {
    type Out = O;

    #[inline]
    fn printer(&mut self) -> &mut Printer<O> {
        &mut self.printer
    }

    #[inline]
    fn int(&mut self, int: &Int) -> Written {
        if let Some(small) = int.to_i64() {
            return self.integer(small);
        }
        self.warn(caveat::of_integer(int));
        write!(self.printer.out, "{int}")
    }

    /// What is not finite has no literal, and is written as a division that gives it.
    #[inline]
    fn real(&mut self, float: f64) -> Written {
        match float {
            _ if float.is_finite() => number::shortest(&mut self.printer.out, float),
            f64::INFINITY => self.put("1/0"),
            f64::NEG_INFINITY => self.put("-1/0"),
            _ => self.put("0/0"),
        }
    }

    fn complex(&mut self, Complex { re, im }: Complex) -> Written {
        self.printer.warn(caveat::COMPLEX);
        if re != 0.0 {
            self.real(re)?;
        }
        let sign = match (im < 0.0, re == 0.0) {
            (true, _) => "-",
            (false, true) => "",
            (false, false) => "+",
        };
        // Dividing by zero would spoil the real part too, so these overflow.
        let out = &mut self.printer.out;
        match im.abs() {
            f64::INFINITY => write!(out, "{sign}1e308i*10"),
            im if im.is_nan() => write!(out, "{sign}1e308i*10-1e308i*10"),
            im => write!(out, "{sign}{im:?}i"),
        }
    }

    #[inline(always)]
    fn text(&mut self, offset: i64, text: &str) -> Written {
        if offset == 0 && is_plain(text) {
            plain(&mut self.printer.out, text)
        } else {
            self.escaped_text(offset, text)
        }
    }

    fn quoted_name(&mut self, name: &str) -> Written {
        self.warn((name == "*").then_some(caveat::STAR));
        self.quoted(name)
    }

    /// The brackets of `{}` could be one level too many to read.
    fn empty(&mut self) -> Written {
        self.put(if self.has_room_for(1) { "{}" } else { "false" })
    }

    fn set(&mut self, set: &Set) -> Written {
        self.warn(caveat::of_set(set));
        self.list(["{", "}"], set.as_slice(), Self::value)
    }

    fn inspect(&mut self, tuple: &Tuple) {
        self.warn(caveat::of_tuple(tuple));
    }
}

/// `false`, `""`, `[]` and `({})` are one value, but are spelt apart so that each reads back as itself.
impl<O: Output> Emit for Writer<O> {
    fn format(&self) -> &'static str {
        FORMAT
    }

    fn null(&mut self) -> Written {
        self.limits.check(Limit::Nesting, self.printer.depth() + 1)?;
        self.put("()")
    }

    #[inline]
    fn bool(&mut self, truth: bool) -> Written {
        if truth { self.put("true") } else { self.put("false") }
    }

    #[inline]
    fn integer(&mut self, integer: i64) -> Written {
        if integer.unsigned_abs() > 1 << f64::MANTISSA_DIGITS {
            self.warn(caveat::of_integer(&integer.into()));
        }
        number::signed(&mut self.printer.out, integer)
    }

    fn big_integer(&mut self, digits: &str) -> Written {
        self.warn(caveat::of_integer(&digits.parse()?));
        self.put(digits)
    }

    #[inline]
    fn float(&mut self, float: f64) -> Written {
        self.real(float)
    }

    #[inline]
    fn string(&mut self, text: &str) -> Written {
        self.text(0, text)
    }

    fn bytes(&mut self, bytes: &[u8]) -> Written {
        self.limits.check(Limit::Nesting, self.printer.depth() + 1)?;
        self.byte_values(bytes)
    }

    #[inline]
    fn open(&mut self, collection: Collection) -> Written {
        self.printer.open(match collection {
            Collection::Sequence => "[",
            Collection::Set => "{",
            Collection::Map | Collection::Record => "",
        })
    }

    #[inline]
    fn item(&mut self) -> Written {
        self.printer.item()
    }

    #[inline(always)]
    fn key(&mut self, collection: Collection, key: &str) -> Written {
        if self.is_tuple(collection) {
            self.entry("(")?;
            return self.attribute(key);
        }
        self.entry("{")?;
        self.string(key)?;
        self.put(": ")
    }

    #[inline]
    fn close(&mut self, collection: Collection) -> Written {
        match collection {
            Collection::Sequence => self.printer.close("]"),
            Collection::Set => self.printer.close("}"),
            _ if !self.printer.has_items() => {
                self.limits.check(Limit::Nesting, self.printer.depth() + 1)?;
                self.printer.close("({})")
            }
            _ if self.is_tuple(collection) => self.printer.close(")"),
            _ => self.printer.close("}"),
        }
    }

    fn special(&mut self, special: Special<'_>) -> Written {
        match special {
            Special::Complex(re, im) => self.value(&Complex::new(re, im).into()),
            Special::Native { format: FORMAT, literal, .. } => {
                write!(self.printer.out, "{literal}")
            }
            _ => Err(special.refusal(FORMAT)),
        }
    }
}
