//! Text that is charged for as it grows, and values as arr.ai itself prints them.

use alloc::string::{String, ToString};

use lit_common::kit::write::string::escaped;
use lit_common::kit::write::{self, Printer, Spacing, Written};

use super::number;
use crate::eval::meter::Meter;
use crate::print::Style;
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
    pub(crate) fn literal(&mut self, value: &Value) -> Result<(), Error> {
        Native(Printer::new(self, Spacing::Flat)).value(value)
    }

    /// Writes `text` in double quotes, as Go's `%q` does.
    pub(super) fn quoted(&mut self, text: &str, ascii_only: bool) -> Result<(), Error> {
        // Each character beyond ASCII is looked up in Unicode's tables.
        self.meter.step(4 * (text.len() - text.chars().count()))?;
        Escapes::Go { ascii_only }.write(self, text, '"')
    }
}

impl write::Output for Output<'_> {
    fn put(&mut self, text: &[u8]) -> Written {
        self.push(&String::from_utf8_lossy(text))
    }
}

/// arr.ai's own style.
struct Native<'p, 'o>(Printer<&'p mut Output<'o>>);

impl<'p, 'o> Style for Native<'p, 'o> {
    type Out = &'p mut Output<'o>;

    const WRITES_EVERY_HOLE: bool = true;

    fn printer(&mut self) -> &mut Printer<Self::Out> {
        &mut self.0
    }

    fn int(&mut self, int: &Int) -> Written {
        // From a million up it takes an exponent, so long as a double holds it exactly.
        if int.to_i64().is_some_and(|small| (1_000_000..=1 << 53).contains(&small.unsigned_abs())) {
            return self.real(int.to_f64());
        }
        self.0.out.meter.print_integer(int)?;
        self.put(&int.to_string())
    }

    fn real(&mut self, float: f64) -> Written {
        self.0.out.meter.step(number::STEPS)?;
        self.put(&number::plain(float))
    }

    fn complex(&mut self, Complex { re, im }: Complex) -> Written {
        if re != 0.0 {
            self.real(re)?;
            self.put(if im < 0.0 || im.is_infinite() { "" } else { "+" })?;
        }
        self.real(im)?;
        self.put("i")
    }

    fn text(&mut self, offset: i64, text: &str) -> Written {
        self.offset(offset)?;
        Escapes::Arrai.write(self.0.out, text, if text.contains('\'') { '"' } else { '\'' })
    }

    fn quoted_name(&mut self, name: &str) -> Written {
        self.text(0, name)
    }

    fn empty(&mut self) -> Written {
        self.put("{}")
    }

    /// As a string if they are readable as one.
    fn byte_string(&mut self, bytes: &[u8]) -> Written {
        let is_readable = |byte: &u8| matches!(byte, b' '..=b'~' | 0x07..=0x0D | 0x1B);
        match str::from_utf8(bytes) {
            Ok(text) if bytes.iter().all(is_readable) => {
                self.list(["<<", ">>"], [text], Self::quoted_name)
            }
            _ => self.byte_values(bytes),
        }
    }

    /// With a heading if it is a relation.
    fn set(&mut self, set: &Set) -> Written {
        let Some(heading) = heading(set) else {
            return self.list(["{", "}"], set.as_slice(), Self::value);
        };
        self.list(["{|", "| "], heading.iter(), |out, (name, _)| out.put(name))?;
        let rows = set.as_slice().iter().filter_map(Value::as_tuple);
        self.list(["", "}"], rows, |out, row| {
            out.list(["(", ")"], row.iter().map(|(_, value)| value), Self::value)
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

    fn write(self, out: &mut impl write::Output, text: &str, quote: char) -> Written {
        out.put(&[quote as u8])?;
        let is_escaped = |c| c == quote || self.applies_to(c);
        escaped(out, text, is_escaped, |out, c| match u32::from(c) {
            _ if c == quote || c == '\\' => write!(out, "\\{c}"),
            code @ 0x07..=0x0D => {
                write!(out, "\\{}", char::from(b"abtnvfr"[code as usize - 7]))
            }
            0x1B if self == Self::Arrai => out.put(b"\\e"),
            code @ ..0x80 => write!(out, "\\x{code:02x}"),
            code @ ..0x1_0000 => write!(out, "\\u{code:04x}"),
            code => write!(out, "\\U{code:08x}"),
        })?;
        out.put(&[quote as u8])
    }
}
