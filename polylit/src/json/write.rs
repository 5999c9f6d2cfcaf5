//! JSON straight to the output, piece by piece. A tree would take many times a large value's memory.

use std::fmt::{self, Display, Formatter};

use lit_common::kit::limits::Limits;
use lit_common::kit::ser::Serializer;
use lit_common::kit::write::{Chunked, Collection, Emit, Written, displayed};
use lit_common::{Complex, Error, ErrorKind, Limit};
use serde::Serialize;

use super::{JsonWriter, NonFinite};

/// The JSON that `write` writes: on one line with `{}`, and laid out with `{:#}`.
pub(crate) fn written(write: impl Fn(&mut Writer<'_, '_>) -> fmt::Result) -> impl Display {
    struct Shown<F>(F);

    impl<F: Fn(&mut Writer<'_, '_>) -> fmt::Result> Display for Shown<F> {
        fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
            let (is_pretty, limits) =
                (f.alternate(), Limits::DEFAULT.with(Limit::Nesting, usize::MAX));
            displayed(f, |out| {
                let json = JsonWriter::new(out, is_pretty, NonFinite::Tagged);
                let mut serializer = Serializer::new(json, &limits);
                self.0(&mut Writer(&mut serializer)).map_err(|_| Error::new(ErrorKind::Io, ""))?;
                Ok(serializer.target.printer.out)
            })
        }
    }

    Shown(write)
}

pub(crate) struct Writer<'a, 'f>(&'a mut Serializer<JsonWriter<Chunked<'f>>>);

impl<'f> Writer<'_, 'f> {
    /// Only the output can fail, and its formatter keeps the cause.
    fn emit(&mut self, event: impl FnOnce(&mut JsonWriter<Chunked<'f>>) -> Written) -> fmt::Result {
        event(&mut self.0.target).map_err(|_| fmt::Error)
    }

    /// The plain JSON of a value.
    pub(crate) fn plain(&mut self, value: &(impl Serialize + ?Sized)) -> fmt::Result {
        value.serialize(&mut *self.0).map_err(|_| fmt::Error)
    }

    /// A string of what `text` displays as.
    pub(crate) fn text(&mut self, text: impl Display) -> fmt::Result {
        self.emit(|json| json.string(&text.to_string()))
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
        self.emit(|json| json.open(Collection::Sequence))?;
        items.into_iter().try_for_each(|item| write(self.item()?, item))?;
        self.emit(|json| json.close(Collection::Sequence))
    }

    /// `[[name, value], …]`.
    pub(crate) fn named_items<'a, T>(
        &mut self,
        items: impl IntoIterator<Item = (&'a str, T)>,
        mut write: impl FnMut(&mut Self, T) -> fmt::Result,
    ) -> fmt::Result {
        self.array(items, |out, (name, value)| {
            out.emit(|json| json.open(Collection::Sequence))?;
            out.item()?.text(name)?;
            write(out.item()?, value)?;
            out.emit(|json| json.close(Collection::Sequence))
        })
    }

    /// An object, each field of which `write` starts with [`key`](Self::key).
    pub(crate) fn object(&mut self, write: impl FnOnce(&mut Self) -> fmt::Result) -> fmt::Result {
        self.emit(|json| json.open(Collection::Map))?;
        write(self)?;
        self.emit(|json| json.close(Collection::Map))
    }

    pub(crate) fn key(&mut self, key: &str) -> Result<&mut Self, fmt::Error> {
        self.emit(|json| json.key(Collection::Map, key)).map(|()| self)
    }

    fn item(&mut self) -> Result<&mut Self, fmt::Error> {
        self.emit(Emit::item).map(|()| self)
    }
}
