//! Text that is charged for as it grows, and values as arr.ai itself prints them.

use alloc::string::String;
use core::fmt::{self, Write};

use lit_common::kit::write::{Layout, write_escaped};

use super::number;
use crate::eval::Meter;
use crate::print::{Style, write_byte_values, write_value};
use crate::{Complex, Error, Int, Set, Tuple, Value};

pub(crate) struct Output<'o> {
    text: &'o mut String,
    pub(super) meter: &'o mut Meter,
}

impl<'o> Output<'o> {
    pub(crate) fn new(text: &'o mut String, meter: &'o mut Meter) -> Self {
        Self { text, meter }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.text.is_empty()
    }

    pub(super) fn push(&mut self, text: &str) -> Result<(), Error> {
        self.meter.step(1)?;
        self.meter.allocate(text.len())?;
        self.text.push_str(text);
        Ok(())
    }

    pub(super) fn repeat(&mut self, text: &str, times: usize) -> Result<(), Error> {
        self.meter.allocate(text.len().saturating_mul(times))?;
        match times {
            0 => {}
            1 => self.text.push_str(text),
            _ if text.is_empty() => {}
            _ => self.text.push_str(&text.repeat(times)),
        }
        Ok(())
    }

    /// What `write` writes, apart from this text.
    pub(super) fn aside(
        &mut self,
        write: impl FnOnce(&mut Output<'_>) -> Result<(), Error>,
    ) -> Result<String, Error> {
        let mut text = String::new();
        write(&mut Output::new(&mut text, self.meter))?;
        Ok(text)
    }

    /// Writes `value` as a literal.
    pub(super) fn literal(&mut self, value: &Value) -> Result<(), Error> {
        self.print(|printer| write_value(printer, value, Layout::FLAT))
    }

    /// Writes `text` in double quotes, as Go's `%q` does.
    pub(super) fn quoted(&mut self, text: &str, ascii_only: bool) -> Result<(), Error> {
        // Each character beyond ASCII is looked up in Unicode's tables.
        self.meter.step(4 * (text.len() - text.chars().count()))?;
        self.print(|printer| Escapes::Go { ascii_only }.write(printer, text, '"'))
    }

    fn print(
        &mut self,
        write: impl FnOnce(&mut Native<'_, 'o>) -> fmt::Result,
    ) -> Result<(), Error> {
        let mut printer = Native { out: self, error: None };
        let _ = write(&mut printer);
        printer.error.map_or(Ok(()), Err)
    }
}

/// arr.ai's own style. `fmt::Error` carries no cause, so the limit's error is kept here.
struct Native<'p, 'o> {
    out: &'p mut Output<'o>,
    error: Option<Error>,
}

impl Native<'_, '_> {
    fn keep_error(&mut self, result: Result<(), Error>) -> fmt::Result {
        result.map_err(|error| {
            self.error = Some(error);
            fmt::Error
        })
    }

    fn number(&mut self, text: &str) -> fmt::Result {
        let charged = self.out.meter.step(number::STEPS);
        self.keep_error(charged)?;
        self.write_str(text)
    }
}

impl Write for Native<'_, '_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let pushed = self.out.push(text);
        self.keep_error(pushed)
    }
}

impl Style for Native<'_, '_> {
    const WRITES_EVERY_HOLE: bool = true;

    fn int(&mut self, int: &Int) -> fmt::Result {
        // From a million up it takes an exponent, so long as a double holds it exactly.
        if int.to_i64().is_some_and(|small| (1_000_000..=1 << 53).contains(&small.unsigned_abs())) {
            return self.float(int.to_f64());
        }
        let charged = self.out.meter.print_integer(int);
        self.keep_error(charged)?;
        write!(self, "{int}")
    }

    fn float(&mut self, float: f64) -> fmt::Result {
        self.number(&number::plain(float))
    }

    fn complex(&mut self, Complex { re, im }: Complex) -> fmt::Result {
        if re != 0.0 {
            self.float(re)?;
            self.write_str(if im < 0.0 || im.is_infinite() { "" } else { "+" })?;
        }
        self.float(im)?;
        self.write_char('i')
    }

    fn string(&mut self, text: &str) -> fmt::Result {
        Escapes::Arrai.write(self, text, if text.contains('\'') { '"' } else { '\'' })
    }

    /// As a string if they are readable as one.
    fn bytes(&mut self, bytes: &[u8]) -> fmt::Result {
        let is_readable = |byte: &u8| matches!(byte, b' '..=b'~' | 0x07..=0x0D | 0x1B);
        match str::from_utf8(bytes) {
            Ok(text) if bytes.iter().all(is_readable) => {
                self.write_str("<<")?;
                self.string(text)?;
                self.write_str(">>")
            }
            _ => write_byte_values(self, bytes),
        }
    }

    /// With a heading if it is a relation.
    fn set(&mut self, set: &Set, layout: Layout) -> fmt::Result {
        let Some(heading) = heading(set) else {
            return layout.list(self, ["{", "}"], set.as_slice(), write_value);
        };
        layout.list(self, ["{|", "| "], heading.iter(), |out, (name, _), _| out.write_str(name))?;
        let rows = set.as_slice().iter().filter_map(Value::as_tuple);
        layout.list(self, ["", "}"], rows, |out, row, layout| {
            layout.list(out, ["(", ")"], row.iter().map(|(_, value)| value), write_value)
        })
    }
}

/// The first member, if all are tuples with the same names.
fn heading(set: &Set) -> Option<&Tuple> {
    fn names(tuple: &Tuple) -> impl Iterator<Item = &str> {
        tuple.iter().map(|(name, _)| name)
    }
    let first = set.as_slice().first()?.as_tuple()?;
    let fits = |member: &Value| member.as_tuple().is_some_and(|row| names(row).eq(names(first)));
    set.as_slice().iter().all(fits).then_some(first)
}

/// Whether it is a letter, mark, number, punctuation or symbol, by Unicode's categories.
fn is_printable(c: char) -> bool {
    // These are what `escape_debug` leaves alone, if they are not first in the text.
    let mut pair = [b' '; 5];
    let len = 1 + c.encode_utf8(&mut pair[1..]).len();
    str::from_utf8(&pair[..len]).is_ok_and(|pair| pair.escape_debug().nth(1) == Some(c))
}

/// Whose rules say which characters of a string are escaped, and how.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Escapes {
    Arrai,
    Go { ascii_only: bool },
}

impl Escapes {
    fn applies_to(self, c: char) -> bool {
        match (self, c) {
            (_, ' '..='~') => c == '\\',
            (Self::Arrai, _) => c < ' ',
            (Self::Go { ascii_only }, _) => ascii_only || !is_printable(c),
        }
    }

    fn write(self, out: &mut impl Write, text: &str, quote: char) -> fmt::Result {
        out.write_char(quote)?;
        let is_escaped = |c| c == quote || self.applies_to(c);
        write_escaped(out, text, is_escaped, |out, c| match u32::from(c) {
            _ if c == quote || c == '\\' => write!(out, "\\{c}"),
            code @ 0x07..=0x0D => {
                write!(out, "\\{}", char::from(b"abtnvfr"[code as usize - 7]))
            }
            0x1B if self == Self::Arrai => out.write_str("\\e"),
            code @ ..0x80 => write!(out, "\\x{code:02x}"),
            code @ ..0x1_0000 => write!(out, "\\u{code:04x}"),
            code => write!(out, "\\U{code:08x}"),
        })?;
        out.write_char(quote)
    }
}
