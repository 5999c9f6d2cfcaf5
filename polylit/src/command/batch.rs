//! `--batch`: one JSON value a line in, one a line out.

use std::fmt;
use std::ops::Range;
use std::path::Path;

use lit_common::kit::limits::Limits;
use lit_common::{Error, ErrorKind};

use crate::console::Console;
use crate::diagnostic;
use crate::input::{Lines, Origin};
use crate::json::{self, Json, Writer};
use crate::stop::Stop;

/// Writes an answer to each line of a file. A bad line gets an error, and the rest go on.
pub(super) fn run<T>(
    path: &Path,
    limits: &Limits,
    console: &mut Console,
    mut answer: impl FnMut(&str, &mut Console) -> Result<T, Error>,
    write: impl Fn(&mut Writer<'_, '_>, &T) -> fmt::Result,
) -> Result<(), Stop> {
    let origin = Origin::of(path);
    let mut lines = Lines::open(&origin, limits)?;
    // The sender may be waiting for an answer before it sends more.
    while let Some(line) = lines.next(|| console.flush())? {
        let answer = line.map_err(without_place).and_then(|line| answer(&line, console));
        console.line(json::written(|out| match &answer {
            Ok(answer) => write(out, answer),
            Err(error) => out.object(|out| error_field(out, error)),
        }))?;
    }
    Ok(())
}

/// An answer's span counts in the source text, so an error in the line itself has none.
pub(super) fn without_place(error: Error) -> Error {
    error.at(0..0)
}

/// The JSON of a line. Files that were joined have a byte-order mark on each one's first.
pub(super) fn request(line: &str) -> Result<&str, Error> {
    let line = line.trim_start_matches('\u{FEFF}');
    if line.trim_ascii().is_empty() {
        return Err(Error::mismatch(ErrorKind::UnexpectedEnd, "a JSON value", "a blank line"));
    }
    Ok(line)
}

pub(super) fn source_text(line: &str) -> Result<String, Error> {
    match json::read(request(line)?, &Limits::DEFAULT).map_err(without_place)? {
        Json::String(text) => Ok(text),
        other => Err(other.instead_of("source text in a JSON string")),
    }
}

pub(super) fn error_field(out: &mut Writer<'_, '_>, error: &Error) -> fmt::Result {
    out.key("error")?.object(|out| error_fields(out, error))
}

pub(super) fn error_fields(out: &mut Writer<'_, '_>, error: &Error) -> fmt::Result {
    out.key("message")?.text(diagnostic::cause(error))?;
    span_fields(out, error.span())?;
    diagnostic::hint(error).map_or(Ok(()), |hint| out.key("hint")?.text(hint))
}

pub(super) fn span_fields(out: &mut Writer<'_, '_>, span: Range<usize>) -> fmt::Result {
    out.key("start")?.plain(&span.start)?;
    out.key("end")?.plain(&span.end)
}
