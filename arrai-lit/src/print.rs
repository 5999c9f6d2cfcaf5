//! Values as literals.

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use core::fmt::{self, Write};

use lit_common::kit::message::excerpt;
use lit_common::kit::write::{Layout, write_quoted};

use crate::grammar::is_name;
use crate::{Array, Complex, Int, Limit, Set, Value};

/// How a printer writes what has several spellings. `Display` and templates differ in these.
pub(crate) trait Style: Write + Sized {
    /// Whether an array that is nearly all holes still has a comma for each.
    const WRITES_EVERY_HOLE: bool = false;

    fn int(&mut self, int: &Int) -> fmt::Result;
    fn float(&mut self, float: f64) -> fmt::Result;
    fn complex(&mut self, complex: Complex) -> fmt::Result;
    fn string(&mut self, text: &str) -> fmt::Result;

    fn empty(&mut self) -> fmt::Result {
        self.write_str("{}")
    }

    fn bytes(&mut self, bytes: &[u8]) -> fmt::Result {
        write_byte_values(self, bytes)
    }

    fn set(&mut self, set: &Set, layout: Layout) -> fmt::Result {
        layout.list(self, ["{", "}"], set.as_slice(), write_value)
    }
}

pub(crate) fn write_value<S: Style>(out: &mut S, value: &Value, layout: Layout) -> fmt::Result {
    match value {
        Value::Int(int) => out.int(int),
        Value::Float(float) => out.float(*float),
        Value::Complex(complex) => out.complex(*complex),
        Value::Empty => out.empty(),
        Value::True => out.write_str("true"),
        Value::Set(set) => out.set(set, layout),
        Value::String(text) => {
            write_offset(out, text.offset())?;
            out.string(text.as_str())
        }
        Value::Bytes(bytes) => {
            write_offset(out, bytes.offset())?;
            out.bytes(bytes.as_slice())
        }
        Value::Array(array) => write_array(out, array, layout),
        Value::Dict(dict) => {
            layout.list(out, ["{", "}"], dict.iter(), |out, (key, value), layout| {
                write_value(out, key, Layout::FLAT)?;
                out.write_str(": ")?;
                write_value(out, value, layout)
            })
        }
        Value::Tuple(tuple) => {
            layout.list(out, ["(", ")"], tuple.iter(), |out, (name, value), layout| {
                if is_name(name) { out.write_str(name) } else { out.string(name) }?;
                out.write_str(": ")?;
                write_value(out, value, layout)
            })
        }
    }
}

fn write_array<S: Style>(out: &mut S, array: &Array, layout: Layout) -> fmt::Result {
    if array.is_scattered() && !S::WRITES_EVERY_HOLE {
        return layout.list(
            out,
            ["{|@, @item| ", "}"],
            array.iter(),
            |out, (index, item), layout| {
                write!(out, "({index}, ")?;
                write_value(out, item, layout)?;
                out.write_char(')')
            },
        );
    }
    write_offset(out, array.offset())?;
    let mut previous = array.offset();
    layout.list(out, ["[", "]"], array.iter(), |out, (index, item), layout| {
        (1..index.abs_diff(previous)).try_for_each(|_| out.write_str(", "))?;
        previous = index;
        write_value(out, item, layout)
    })
}

pub(crate) fn write_offset(out: &mut impl Write, offset: i64) -> fmt::Result {
    if offset == 0 { Ok(()) } else { write!(out, "{offset}\\") }
}

pub(crate) fn write_byte_values(out: &mut impl Write, bytes: &[u8]) -> fmt::Result {
    Layout::FLAT.list(out, ["<<", ">>"], bytes, |out, byte, _| write!(out, "{byte}"))
}

/// The style that reads back equal.
struct Exact<W> {
    out: W,
    /// Whether the brackets of `{}` could be one level too many to read.
    is_at_nesting_limit: bool,
}

impl<W: Write> Write for Exact<W> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.out.write_str(text)
    }
}

impl<W: Write> Style for Exact<W> {
    fn int(&mut self, int: &Int) -> fmt::Result {
        write!(self, "{int}")
    }

    /// What is not finite has no literal, and is written as a division that gives it.
    fn float(&mut self, float: f64) -> fmt::Result {
        match float {
            f64::INFINITY => self.write_str("1/0"),
            f64::NEG_INFINITY => self.write_str("-1/0"),
            _ if float.is_nan() => self.write_str("0/0"),
            _ => write!(self, "{float:?}"),
        }
    }

    fn complex(&mut self, Complex { re, im }: Complex) -> fmt::Result {
        if re != 0.0 {
            self.float(re)?;
        }
        let sign = if im < 0.0 {
            "-"
        } else if re == 0.0 {
            ""
        } else {
            "+"
        };
        // Dividing by zero would spoil the real part too, so these overflow.
        match im.abs() {
            f64::INFINITY => write!(self, "{sign}1e308i*10"),
            im if im.is_nan() => write!(self, "{sign}1e308i*10-1e308i*10"),
            im => write!(self, "{sign}{im:?}i"),
        }
    }

    fn string(&mut self, text: &str) -> fmt::Result {
        write_quoted(self, text, '"')
    }

    fn empty(&mut self) -> fmt::Result {
        self.write_str(if self.is_at_nesting_limit { "false" } else { "{}" })
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let is_at_nesting_limit = self.size().depth() >= Limit::Nesting.default_max();
        let layout = Layout::of(f);
        write_value(&mut Exact { out: f, is_at_nesting_limit }, self, layout)
    }
}

impl Value {
    /// The largest value that a message quotes, in the bytes of its size.
    const LARGEST_QUOTED: usize = 1024;

    /// The start of its literal, for a message.
    pub(crate) fn brief(&self) -> String {
        match self {
            Self::String(text) if text.offset() == 0 => format!("\"{}\"", excerpt(text.as_str())),
            _ if self.size().bytes() > Self::LARGEST_QUOTED => "…".into(),
            _ => excerpt(&format!("{self}")),
        }
    }

    /// What a message calls it.
    pub(crate) fn describe(&self) -> Cow<'static, str> {
        Cow::Borrowed(match self {
            Self::Int(_) | Self::Float(_) | Self::Complex(_) => {
                return format!("the number {}", self.brief()).into();
            }
            Self::String(text) if text.offset() == 0 => {
                return format!("the string {}", self.brief()).into();
            }
            Self::Empty => "the empty set",
            Self::True => "`true`",
            Self::Set(_) => "a set",
            Self::String(_) => "a string with an offset",
            Self::Bytes(bytes) if bytes.offset() == 0 => "bytes",
            Self::Bytes(_) => "bytes with an offset",
            Self::Array(array) if array.is_plain() => "an array",
            Self::Array(array) if array.holes() > 0 => "an array with a hole",
            Self::Array(_) => "an array with an offset",
            Self::Dict(_) => "a dictionary",
            Self::Tuple(_) => "a tuple",
        })
    }
}
