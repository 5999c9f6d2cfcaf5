//! The formats of an embedded expression, which are those of Go's printf.

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::ToString;

use super::{Output, number};
use crate::syntax::{Format, Padding, Verb};
use crate::{Error, ErrorKind, Int, Value};

impl Format {
    pub(super) fn write(&self, out: &mut Output<'_>, value: &Value) -> Result<(), Error> {
        match self.verb {
            Verb::Text | Verb::Value | Verb::Quoted => self.text(out, value),
            Verb::Truth => self.pad(out, "", if value.is_truthy() { "true" } else { "false" }),
            Verb::Character => {
                let c = Value::from(truncated(value)?).as_char();
                let c = c.ok_or_else(|| {
                    value.type_error("a character's code").of_kind(ErrorKind::OutOfRange)
                })?;
                self.pad(out, "", c.encode_utf8(&mut [0; 4]))
            }
            Verb::Integer(radix) => self.integer(out, &truncated(value)?, radix),
            Verb::Fixed | Verb::General => self.real(out, value),
        }
    }

    fn text(&self, out: &mut Output<'_>, value: &Value) -> Result<(), Error> {
        let whole = text_of(out, value)?;
        let text = self.cut(&whole);
        let quoted = match (self.verb, self.flags.alternate) {
            (Verb::Quoted, true) if fits_backquotes(text) => {
                out.aside(|out| ["`", text, "`"].into_iter().try_for_each(|part| out.push(part)))
            }
            (Verb::Quoted, _) => out.aside(|out| out.quoted(text, self.flags.plus)),
            (Verb::Value, true) => out.aside(|out| out.quoted(text, false)),
            _ => return self.pad(out, "", text),
        }?;
        self.pad(out, "", &quoted)
    }

    fn integer(&self, out: &mut Output<'_>, int: &Int, radix: u8) -> Result<(), Error> {
        if self.precision == Some(0) && int.is_zero() {
            return self.with_no_zeros().pad(out, "", "");
        }
        out.meter.step(number::STEPS)?;
        out.meter.print_integer(int)?;
        let sign = self.sign(int.is_negative());
        let digits = int.to_bigint().magnitude().to_str_radix(radix.into());
        // Zeros fill the width by themselves, and a prefix comes on top of them.
        let is_zero_padded = self.flags.padding == Padding::Zeros;
        let fill = if is_zero_padded { self.width.saturating_sub(sign.len()) } else { 0 };
        let zeros = self.precision.unwrap_or(fill).saturating_sub(digits.len());
        let prefix = match radix {
            16 if self.flags.alternate => "0x",
            8 if self.flags.alternate && zeros == 0 && !int.is_zero() => "0",
            _ => "",
        };
        let body = out.aside(|out| {
            out.push(prefix)?;
            out.repeat("0", zeros)?;
            out.push(&digits)
        })?;
        self.with_no_zeros().pad(out, sign, &body)
    }

    fn real(&self, out: &mut Output<'_>, value: &Value) -> Result<(), Error> {
        let float =
            value.as_f64().ok_or_else(|| value.type_error("a real number for this format"))?;
        let places = self.precision.unwrap_or(6);
        out.meter.allocate(places)?;
        let mut body = match (self.verb, value, number::name(float)) {
            (Verb::Fixed, Value::Int(int), _) => {
                out.meter.print_integer(int)?;
                let point = if places == 0 { "" } else { "." };
                int.abs().to_string() + point + &"0".repeat(places)
            }
            (_, Value::Int(_), Some(_)) => {
                return Err(value
                    .type_error("a number that fits a double")
                    .of_kind(ErrorKind::OutOfRange));
            }
            (_, _, Some(name)) => {
                let sign = if float.is_nan() { self.sign(false) } else { "" };
                return self.with_no_zeros().pad(out, sign, name);
            }
            (Verb::Fixed, ..) => {
                let exact = places.min(number::EXACT_PLACES);
                format!("{:.exact$}", float.abs()) + &"0".repeat(places - exact)
            }
            _ => number::general(float.abs(), self.precision, self.flags.alternate),
        };
        if self.flags.alternate && !body.contains('.') {
            body.push('.');
        }
        // Exact digits take long arithmetic, which costs about a step for each.
        out.meter.step(number::STEPS + places.max(body.len()).min(number::EXACT_PLACES))?;
        self.pad(out, self.sign(float.is_sign_negative()), &body)
    }

    fn sign(&self, is_negative: bool) -> &'static str {
        match (is_negative, self.flags.plus) {
            (true, _) => "-",
            (false, true) => "+",
            (false, false) => "",
        }
    }

    /// As many characters of `text` as the precision allows.
    fn cut<'t>(&self, text: &'t str) -> &'t str {
        let end = self.precision.and_then(|count| text.char_indices().nth(count));
        end.map_or(text, |(end, _)| &text[..end])
    }

    fn with_no_zeros(mut self) -> Self {
        if self.flags.padding == Padding::Zeros {
            self.flags.padding = Padding::SpacesBefore;
        }
        self
    }

    /// Writes `sign` and `body` in at least the width, which counts characters.
    fn pad(&self, out: &mut Output<'_>, sign: &str, body: &str) -> Result<(), Error> {
        if self.width == 0 && sign.is_empty() {
            return out.push(body);
        }
        let missing = self.width.saturating_sub(sign.len() + body.chars().count());
        let count = |padding| if self.flags.padding == padding { missing } else { 0 };
        out.repeat(" ", count(Padding::SpacesBefore))?;
        out.push(sign)?;
        out.repeat("0", count(Padding::Zeros))?;
        out.push(body)?;
        out.repeat(" ", count(Padding::SpacesAfter))
    }
}

/// A string or bytes is its text, and the empty set is empty. Anything else is its literal.
fn text_of<'v>(out: &mut Output<'_>, value: &'v Value) -> Result<Cow<'v, str>, Error> {
    match value {
        Value::Empty => Ok("".into()),
        Value::String(text) => Ok(text.as_str().into()),
        Value::Bytes(bytes) => {
            out.meter.read(bytes.as_slice().len())?;
            str::from_utf8(bytes.as_slice())
                .map(Cow::Borrowed)
                .map_err(|_| Error::new(ErrorKind::Encoding, "these bytes are not UTF-8 text"))
        }
        _ => out.aside(|out| out.literal(value)).map(Cow::Owned),
    }
}

fn fits_backquotes(text: &str) -> bool {
    !text.contains(|c: char| matches!(c, '`' | '\u{FEFF}') || (c.is_ascii_control() && c != '\t'))
}

fn truncated(value: &Value) -> Result<Int, Error> {
    (value.as_int().or_else(|| Int::from_f64(libm::trunc(value.as_f64()?))))
        .ok_or_else(|| value.type_error("a finite real number for this format"))
}
