//! A dialect as `convert` sees it: a source of events, and a target for them.

use lit_common::kit::limits::Limits;
use lit_common::kit::write::{Collection, Emit, Special, Written};
use lit_common::{Error, ErrorKind, Step};

use super::{Dialect, Encoded};
use crate::args::Style;
use crate::input::{Input, Saved};
use crate::json::Tree;
use crate::stop::Stop;

/// [`Dialect`]'s methods for files, without the type of its values.
pub(crate) trait Format {
    fn decode<'a>(&self, saved: &'a Saved, warnings: &mut Vec<Error>) -> Result<Input<'a>, Error>;

    /// An error has its line and column.
    fn emit(&self, input: &Input<'_>, warnings: &mut Vec<Error>, writer: &mut dyn Emit) -> Written;

    fn write(&self, source: Source<'_>, style: Style, limits: &Limits) -> Result<Encoded, Error>;

    fn save(&self, encoded: Encoded) -> Result<Vec<u8>, Stop>;
}

/// A value that can be given to a writer.
pub(crate) struct Source<'a> {
    /// The length of its text.
    pub(crate) len: usize,
    /// It places an error of the writer's at the part that was refused.
    pub(crate) events: &'a mut dyn FnMut(&mut dyn Emit) -> Written,
}

impl Source<'_> {
    /// Room for the same value in another format, which is seldom much longer.
    pub(crate) fn buffer(&self) -> Vec<u8> {
        Vec::with_capacity(self.len + self.len / 4)
    }
}

impl<D: Dialect> Format for D {
    fn decode<'a>(&self, saved: &'a Saved, warnings: &mut Vec<Error>) -> Result<Input<'a>, Error> {
        Dialect::decode(self, saved, warnings)
    }

    fn emit(&self, input: &Input<'_>, warnings: &mut Vec<Error>, writer: &mut dyn Emit) -> Written {
        let whole = 0..input.text.len();
        Dialect::emit(self, input, warnings, writer)
            .map_err(|error| error.or_at(whole).locate(&input.text))
    }

    fn write(
        &self,
        mut source: Source<'_>,
        style: Style,
        limits: &Limits,
    ) -> Result<Encoded, Error> {
        if let Some(streamed) = self.stream(&mut source, style, limits) {
            return streamed;
        }
        let mut tree = Tree::new(D::NAME, D::OBJECTS);
        (source.events)(&mut tree)?;
        let note =
            tree.has_sets.then(|| format!("{} has no sets, so each is written as a list", D::NAME));
        let value = self.read_json(&tree.finish());
        let encoded = value.and_then(|value| self.encode_within(&value, style, limits));
        let mut encoded = encoded.map_err(|error| place(error, &mut source))?;
        encoded.notes.extend(note.map(Into::into));
        Ok(encoded)
    }

    fn save(&self, encoded: Encoded) -> Result<Vec<u8>, Stop> {
        Dialect::save(self, encoded)
    }
}

/// A dialect that sees a whole value first refuses a part of it by its path. The source places that
/// part when it is refused again, as it passes.
fn place(error: Error, source: &mut Source<'_>) -> Error {
    let path = error.steps().map(|step| if let Step::Index(index) = step { *index + 1 } else { 0 });
    let mut finder = Finder { path: path.collect(), counts: Vec::new() };
    match (source.events)(&mut finder) {
        Err(found) => error.at_place_of(&found),
        Ok(()) => error,
    }
}

/// A writer of nested sequences that refuses the value at a path, or else the last value on the way.
struct Finder {
    /// The count of items up to and with the wanted one, at each level.
    path: Vec<usize>,
    counts: Vec<usize>,
}

impl Finder {
    fn pass(is_found: bool) -> Written {
        if is_found { Err(Error::new(ErrorKind::Unrepresentable, "it is here")) } else { Ok(()) }
    }

    fn scalar(&self) -> Written {
        Self::pass(self.path.starts_with(&self.counts))
    }
}

impl Emit for Finder {
    fn format(&self) -> &'static str {
        ""
    }

    fn null(&mut self) -> Written {
        self.scalar()
    }

    fn bool(&mut self, _: bool) -> Written {
        self.scalar()
    }

    fn integer(&mut self, _: i64) -> Written {
        self.scalar()
    }

    fn big_integer(&mut self, _: &str) -> Written {
        self.scalar()
    }

    fn float(&mut self, _: f64) -> Written {
        self.scalar()
    }

    fn string(&mut self, _: &str) -> Written {
        self.scalar()
    }

    fn special(&mut self, _: Special<'_>) -> Written {
        self.scalar()
    }

    fn open(&mut self, _: Collection) -> Written {
        Self::pass(self.path == self.counts).map(|()| self.counts.push(0))
    }

    fn item(&mut self) -> Written {
        if let Some(count) = self.counts.last_mut() {
            *count += 1;
        }
        Ok(())
    }

    fn key(&mut self, _: Collection, _: &str) -> Written {
        self.item()
    }

    fn close(&mut self, _: Collection) -> Written {
        self.counts.pop();
        Ok(())
    }
}
