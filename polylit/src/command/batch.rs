//! `--batch`: one JSON value a line in, one a line out.

use std::fmt;
use std::io::BufRead;
use std::ops::Range;
use std::path::Path;

use lit_common::kit::limits::Limits;
use lit_common::{Error, Source};

use crate::console::Console;
use crate::json::{self, Json, Writer};
use crate::stop::Stop;
use crate::{diagnostic, document};

/// Writes an answer to each line of a file. A bad line gets an error, and the rest go on.
pub(super) fn run<T>(
    path: &Path,
    limits: &Limits,
    console: &mut Console,
    mut answer: impl FnMut(Json) -> Result<T, Error>,
    write: impl Fn(&mut Writer<'_, '_>, &T) -> fmt::Result,
) -> Result<(), Stop> {
    let mut lines = document::open(path)?;
    let mut line = Vec::new();
    loop {
        // The sender may be waiting for an answer before it sends more.
        if !lines.buffer().contains(&b'\n') {
            console.flush()?;
        }
        line.clear();
        let read = lines.read_until(b'\n', &mut line);
        if read.map_err(|error| document::unreadable(path, &error))? == 0 {
            return Ok(());
        }
        let answer = request(&line, limits).and_then(&mut answer);
        console.line(json::written(|out| match &answer {
            Ok(answer) => write(out, answer),
            Err(error) => out.object(|out| error_field(out, error)),
        }))?;
    }
}

/// An answer's span counts in the source text, and a line that is not JSON has none.
fn request(line: &[u8], limits: &Limits) -> Result<Json, Error> {
    let json = Source::decode(line).and_then(|line| json::read(line.text(), limits));
    json.map_err(|error| error.at(0..0))
}

pub(super) fn source_text(request: Json) -> Result<String, Error> {
    match request {
        Json::String(text) => Ok(text),
        other => Err(other.instead_of("source text in a JSON string")),
    }
}

pub(super) fn error_field(out: &mut Writer<'_, '_>, error: &Error) -> fmt::Result {
    out.key("error")?.object(|out| {
        out.key("message")?.text(diagnostic::cause(error))?;
        span_fields(out, error.span())?;
        diagnostic::hint(error).map_or(Ok(()), |hint| out.key("hint")?.text(hint))
    })
}

pub(super) fn span_fields(out: &mut Writer<'_, '_>, span: Range<usize>) -> fmt::Result {
    out.key("start")?.plain(&span.start)?;
    out.key("end")?.plain(&span.end)
}
