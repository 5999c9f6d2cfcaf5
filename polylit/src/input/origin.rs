use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use lit_common::Error;
use lit_common::kit::limits::Limits;
use lit_common::kit::read;

use crate::diagnostic;

/// Where a text comes from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    /// An argument or a batch's request, with the name by which diagnostics call it.
    Argument(String),
    StandardInput,
    File(PathBuf),
}

impl Origin {
    /// The path that stands for standard input.
    pub(crate) const DASH: &str = "-";

    pub(crate) fn of(path: &Path) -> Self {
        if path.as_os_str() == Self::DASH { Self::StandardInput } else { Self::File(path.into()) }
    }

    pub(crate) fn name(&self) -> String {
        match self {
            Self::Argument(name) => name.clone(),
            Self::StandardInput => "<stdin>".into(),
            Self::File(path) => diagnostic::visible(&path.to_string_lossy()),
        }
    }

    /// A reader of the file or of standard input, and its size if that is known, or else 0.
    pub(crate) fn open(&self) -> Result<(Box<dyn Read>, usize), Error> {
        let Self::File(path) = self else { return Ok((Box::new(io::stdin()), 0)) };
        let file = File::open(path).map_err(|cause| self.unreadable(&cause))?;
        let len = file.metadata().ok().filter(std::fs::Metadata::is_file).map_or(0, |m| m.len());
        Ok((Box::new(file), len.try_into().unwrap_or(usize::MAX)))
    }

    pub(crate) fn unreadable(&self, cause: &io::Error) -> Error {
        Error::io(&format!("cannot read {}", self.name()), cause)
    }

    /// All the bytes of `reader`, which has about `len`, unless they pass the limit.
    pub(super) fn read(
        &self,
        reader: impl Read,
        len: usize,
        limits: &Limits,
    ) -> Result<Vec<u8>, Error> {
        read::to_end(reader, len, limits).map_err(|error| {
            let message = error.message();
            let cause = message.strip_prefix("cannot read: ").unwrap_or(&message);
            Error::new(error.kind(), format!("cannot read {}: {cause}", self.name()))
        })
    }
}
