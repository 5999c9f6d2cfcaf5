//! `--batch`: one JSON value a line in, one a line out.

use std::io::BufRead;
use std::ops::Range;
use std::path::Path;

use lit_common::kit::Limits;
use lit_common::{Error, Source};

use crate::console::Console;
use crate::json::{self, Json};
use crate::stop::Stop;
use crate::{diagnostic, document};

/// Answers each line of a file. A bad line gets an error as its answer, and the rest go on.
pub(super) fn run(
    path: &Path,
    limits: &Limits,
    console: &mut Console,
    mut answer: impl FnMut(&Json) -> Result<Json, Error>,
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
        let answer = request(&line, limits).and_then(|request| answer(&request));
        console.line(answer.unwrap_or_else(|fault| Json::tag("error", error(&fault))))?;
    }
}

/// An answer's span counts in the source text, and a line that is not JSON has none.
fn request(line: &[u8], limits: &Limits) -> Result<Json, Error> {
    let json = Source::decode(line).and_then(|line| json::read(line.text(), limits));
    json.map_err(|error| error.at(0..0))
}

pub(super) fn source_text(request: &Json) -> Result<&str, Error> {
    request.string().map_err(|_| request.instead_of("source text in a JSON string"))
}

pub(super) fn error(error: &Error) -> Json {
    let message = ("message", Json::String(diagnostic::cause(error)));
    let hint = diagnostic::hint(error).map(|hint| ("hint", Json::String(hint)));
    Json::object([message].into_iter().chain(span(error.span())).chain(hint))
}

pub(super) fn span(span: Range<usize>) -> [(&'static str, Json); 2] {
    let offset = |offset: usize| Json::Integer((offset as u64).into());
    [("start", offset(span.start)), ("end", offset(span.end))]
}
