//! JSON straight to the output. A tree would take many times the memory of a large value.

use std::fmt::{self, Display, Formatter, Write};

use lit_common::Complex;
use lit_common::kit::write::write_escaped;
use serde::Serialize;

use super::NON_FINITE_KEY;

/// The JSON that `write` writes: on one line with `{}`, and laid out with `{:#}`.
pub(crate) fn written(write: impl Fn(&mut Writer<'_, '_>) -> fmt::Result) -> impl Display {
    struct Written<F>(F);

    impl<F: Fn(&mut Writer<'_, '_>) -> fmt::Result> Display for Written<F> {
        fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
            self.0(&mut Writer { f, depth: 0, has_items: false })
        }
    }

    Written(write)
}

pub(crate) struct Writer<'a, 'f> {
    f: &'a mut Formatter<'f>,
    depth: usize,
    /// Whether the innermost open array or object has anything in it.
    has_items: bool,
}

impl Writer<'_, '_> {
    /// The plain JSON of a value.
    pub(crate) fn plain(&mut self, value: &(impl Serialize + ?Sized)) -> fmt::Result {
        value.serialize(self)
    }

    /// A string of what `text` displays as.
    pub(crate) fn text(&mut self, text: impl Display) -> fmt::Result {
        self.f.write_char('"')?;
        write!(Escaped(&mut *self.f), "{text}")?;
        self.f.write_char('"')
    }

    /// A float as a tagged value has it: a decimal that reads back exactly, `inf`, `-inf` or `nan`.
    pub(crate) fn float_text(&mut self, float: f64) -> fmt::Result {
        if float.is_nan() { self.text("nan") } else { self.text(format_args!("{float:?}")) }
    }

    /// A complex number as a tagged value has it: a pair of [`float_text`](Self::float_text).
    pub(crate) fn complex_text(&mut self, complex: Complex) -> fmt::Result {
        self.array([complex.re, complex.im], Self::float_text)
    }

    pub(crate) fn array<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        mut write: impl FnMut(&mut Self, T) -> fmt::Result,
    ) -> fmt::Result {
        self.open('[')?;
        items.into_iter().try_for_each(|item| write(self.item()?, item))?;
        self.close(']')
    }

    /// `[[name, value], …]`.
    pub(crate) fn named_items<'a, T>(
        &mut self,
        items: impl IntoIterator<Item = (&'a str, T)>,
        mut write: impl FnMut(&mut Self, T) -> fmt::Result,
    ) -> fmt::Result {
        self.array(items, |out, (name, value)| {
            out.open('[')?;
            out.item()?.text(name)?;
            write(out.item()?, value)?;
            out.close(']')
        })
    }

    /// An object, each field of which `write` starts with [`key`](Self::key).
    pub(crate) fn object(&mut self, write: impl FnOnce(&mut Self) -> fmt::Result) -> fmt::Result {
        self.open('{')?;
        write(self)?;
        self.close('}')
    }

    pub(crate) fn key(&mut self, key: &str) -> Result<&mut Self, fmt::Error> {
        self.item()?.text(key)?;
        self.colon()
    }

    pub(super) fn float(&mut self, float: f64) -> fmt::Result {
        if float.is_finite() {
            self.raw(format_args!("{float:?}"))
        } else {
            self.object(|out| out.key(NON_FINITE_KEY)?.float_text(float))
        }
    }

    /// A number or a keyword.
    pub(super) fn raw(&mut self, token: impl Display) -> fmt::Result {
        write!(self.f, "{token}")
    }

    pub(super) fn open(&mut self, bracket: char) -> fmt::Result {
        (self.depth, self.has_items) = (self.depth + 1, false);
        self.f.write_char(bracket)
    }

    pub(super) fn item(&mut self) -> Result<&mut Self, fmt::Error> {
        if self.has_items {
            self.f.write_char(',')?;
        }
        self.has_items = true;
        self.new_line().map(|()| self)
    }

    pub(super) fn colon(&mut self) -> Result<&mut Self, fmt::Error> {
        self.f.write_str(if self.f.alternate() { ": " } else { ":" }).map(|()| self)
    }

    pub(super) fn close(&mut self, bracket: char) -> fmt::Result {
        self.depth -= 1;
        if self.has_items {
            self.new_line()?;
        }
        self.has_items = true;
        self.f.write_char(bracket)
    }

    fn new_line(&mut self) -> fmt::Result {
        if self.f.alternate() { write!(self.f, "\n{:1$}", "", 2 * self.depth) } else { Ok(()) }
    }
}

/// The inside of a string. JSON lets DEL and the C1 controls stand raw, but a terminal would obey them.
struct Escaped<W>(W);

impl<W: Write> Write for Escaped<W> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let is_escaped = |c: char| c == '"' || c == '\\' || c.is_control();
        write_escaped(&mut self.0, text, is_escaped, |out, c| match c {
            '"' | '\\' | '\n' | '\r' | '\t' => write!(out, "{}", c.escape_default()),
            _ => write!(out, "\\u{:04x}", u32::from(c)),
        })
    }
}
