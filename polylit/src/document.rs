use std::ffi::OsStr;
use std::io::{self, BufReader, Read};
use std::path::Path;

use lit_common::{Error, Source};

use crate::diagnostic;
use crate::stop::Stop;

/// A text, and the name by which diagnostics call it.
#[derive(Debug)]
pub(crate) struct Document {
    pub(crate) name: String,
    pub(crate) text: String,
}

impl Document {
    /// An argument, which is taken exactly as it is.
    pub(crate) fn argument(name: &str, text: &OsStr) -> Result<Self, Stop> {
        match text.to_str() {
            Some(text) => Ok(Self { name: name.into(), text: text.into() }),
            None => Self::decoded(name.into(), text.as_encoded_bytes(), saved_text),
        }
    }

    /// The file at `path`, or standard input for `-`, turned into text by `decode`.
    pub(crate) fn file(
        path: &Path,
        decode: impl FnOnce(&[u8]) -> Result<String, Error>,
    ) -> Result<Self, Stop> {
        let mut bytes = Vec::new();
        open(path)?.read_to_end(&mut bytes).map_err(|error| unreadable(path, &error))?;
        Self::decoded(name_of(path), &bytes, decode)
    }

    fn decoded(
        name: String,
        bytes: &[u8],
        decode: impl FnOnce(&[u8]) -> Result<String, Error>,
    ) -> Result<Self, Stop> {
        match decode(bytes) {
            Ok(text) => Ok(Self { name, text }),
            Err(error) => Err(Stop::Fault(diagnostic::undecodable(&name, bytes, &error))),
        }
    }

    /// The diagnostic for an error whose spans count in this text.
    pub(crate) fn diagnostic(&self, error: &Error) -> String {
        diagnostic::placed(&self.name, &self.text, error)
    }

    /// Ends the command with that diagnostic.
    pub(crate) fn fault(&self, error: &Error) -> Stop {
        Stop::Fault(self.diagnostic(error))
    }
}

/// The text of a file as an editor saved it.
pub(crate) fn saved_text(bytes: &[u8]) -> Result<String, Error> {
    Source::decode(bytes).map(|source| source.text().into())
}

/// The path that stands for standard input.
pub(crate) fn standard_input() -> &'static Path {
    Path::new("-")
}

/// Opens the file at `path`, or standard input.
pub(crate) fn open(path: &Path) -> Result<BufReader<Box<dyn Read>>, Stop> {
    let reader: Box<dyn Read> = if path == standard_input() {
        Box::new(io::stdin())
    } else {
        Box::new(std::fs::File::open(path).map_err(|error| unreadable(path, &error))?)
    };
    Ok(BufReader::new(reader))
}

pub(crate) fn unreadable(path: &Path, error: &io::Error) -> Stop {
    Stop::fault(format_args!("cannot read {}: {error}", name_of(path)))
}

fn name_of(path: &Path) -> String {
    if path == standard_input() {
        "<stdin>".into()
    } else {
        diagnostic::visible(&path.to_string_lossy())
    }
}
