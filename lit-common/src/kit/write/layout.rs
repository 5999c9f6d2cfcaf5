//! What the printers share.

use core::fmt::{self, Write};

/// Whether nested values go on one line or one to a line, and how deep the printer is.
#[derive(Clone, Copy, Debug)]
pub struct Layout {
    depth: Option<usize>,
}

impl Layout {
    /// Everything on one line.
    pub const FLAT: Self = Self { depth: None };

    /// Indented for `{:#}`, and flat for `{}`.
    pub fn of(f: &fmt::Formatter<'_>) -> Self {
        Self { depth: f.alternate().then_some(0) }
    }

    /// Writes `items` between two brackets, with commas and with no trailing one.
    pub fn list<W: Write, T>(
        self,
        out: &mut W,
        [open, close]: [&str; 2],
        items: impl IntoIterator<Item = T>,
        mut write_item: impl FnMut(&mut W, T, Self) -> fmt::Result,
    ) -> fmt::Result {
        let inner = Self { depth: self.depth.map(|depth| depth + 1) };
        let mut is_empty = true;
        out.write_str(open)?;
        for item in items {
            if !is_empty {
                out.write_str(if self.depth.is_some() { "," } else { ", " })?;
            }
            is_empty = false;
            inner.new_line(out)?;
            write_item(out, item, inner)?;
        }
        if !is_empty {
            self.new_line(out)?;
        }
        out.write_str(close)
    }

    fn new_line(self, out: &mut impl Write) -> fmt::Result {
        let Some(depth) = self.depth else { return Ok(()) };
        out.write_char('\n')?;
        (0..depth).try_for_each(|_| out.write_str("  "))
    }
}

/// Writes `text` in `quote`s, with the escapes that Conduct, arr.ai and Quill all have.
///
/// Every control character is escaped, so the result is safe for a terminal and survives a change
/// of line ends.
pub fn write_quoted(out: &mut impl Write, text: &str, quote: char) -> fmt::Result {
    out.write_char(quote)?;
    let is_escaped = |c: char| c == quote || c == '\\' || c.is_control();
    write_escaped(out, text, is_escaped, |out, c| match c {
        '\n' => out.write_str("\\n"),
        '\r' => out.write_str("\\r"),
        '\t' => out.write_str("\\t"),
        _ if c.is_control() => write!(out, "\\x{:02X}", u32::from(c)),
        _ => write!(out, "\\{c}"),
    })?;
    out.write_char(quote)
}

/// Writes `text`, but leaves each character that `is_escaped` to `escape`.
pub fn write_escaped<W: Write>(
    out: &mut W,
    text: &str,
    is_escaped: impl Fn(char) -> bool,
    escape: impl Fn(&mut W, char) -> fmt::Result,
) -> fmt::Result {
    let mut written = 0;
    for (index, c) in text.char_indices().filter(|&(_, c)| is_escaped(c)) {
        out.write_str(&text[written..index])?;
        written = index + c.len_utf8();
        escape(out, c)?;
    }
    out.write_str(&text[written..])
}
