//! The one way in: from an argument, a file or standard input to a text.

pub(crate) mod hint;
mod lines;
mod origin;

use std::borrow::Cow;
use std::ffi::OsStr;
use std::path::Path;

use lit_common::kit::limits::Limits;
use lit_common::{Error, Source};

pub(crate) use lines::Lines;
pub(crate) use origin::Origin;

use crate::diagnostic::{self, Severity};
use crate::stop::Stop;

/// Bytes as they came.
#[derive(Debug)]
pub(crate) struct Saved {
    pub(crate) origin: Origin,
    pub(crate) bytes: Vec<u8>,
}

/// A text, and where it came from.
#[derive(Debug)]
pub(crate) struct Input<'a> {
    pub(crate) origin: &'a Origin,
    pub(crate) text: Cow<'a, str>,
}

impl Saved {
    /// An argument, which diagnostics call `name`.
    pub(crate) fn argument(name: &str, text: &OsStr, limits: &Limits) -> Result<Self, Error> {
        let bytes = text.as_encoded_bytes();
        let origin = Origin::Argument(name.into());
        let bytes = origin.read(bytes, bytes.len(), limits)?;
        Ok(Self { origin, bytes })
    }

    /// The file at `path`, or standard input for `-`. A file past the limit is refused unread.
    pub(crate) fn file(path: &Path, limits: &Limits) -> Result<Self, Error> {
        let origin = Origin::of(path);
        let (reader, len) = origin.open()?;
        let bytes = origin.read(reader, len, limits)?;
        Ok(Self { origin, bytes })
    }

    /// The text: an argument exactly as it is, and anything else as `decode` reads it.
    pub(crate) fn try_decode<'a>(
        &'a self,
        decode: impl FnOnce(&'a [u8]) -> Result<Cow<'a, str>, Error>,
    ) -> Result<Input<'a>, Error> {
        let text = match &self.origin {
            Origin::Argument(_) => {
                str::from_utf8(&self.bytes).map(Cow::from).or_else(|_| saved_text(&self.bytes))
            }
            Origin::StandardInput | Origin::File(_) => decode(&self.bytes),
        };
        text.map(|text| Input { origin: &self.origin, text })
    }

    /// Like [`try_decode`](Self::try_decode), but a failure ends the command.
    pub(crate) fn decode<'a>(
        &'a self,
        decode: impl FnOnce(&'a [u8]) -> Result<Cow<'a, str>, Error>,
    ) -> Result<Input<'a>, Stop> {
        self.try_decode(decode).map_err(|error| Stop::Fault(self.undecodable(&error)))
    }

    /// The diagnostic for an error whose span counts in these bytes.
    pub(crate) fn undecodable(&self, error: &Error) -> String {
        diagnostic::undecodable(&self.origin.name(), &self.bytes, error)
    }
}

impl Input<'_> {
    /// The diagnostic for an error or a warning whose spans count in this text.
    pub(crate) fn diagnostic(&self, severity: Severity, error: &Error) -> String {
        diagnostic::placed(severity, &self.origin.name(), &self.text, error)
    }

    /// Ends the command with that diagnostic.
    pub(crate) fn fault(&self, error: &Error) -> Stop {
        Stop::Fault(self.diagnostic(Severity::Error, &hint::for_argument(self, error.clone())))
    }
}

/// The text of a file as an editor saved it.
pub(crate) fn saved_text(bytes: &[u8]) -> Result<Cow<'_, str>, Error> {
    Source::decode(bytes).map(Source::into_text)
}
