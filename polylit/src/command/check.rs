//! `check`: every error of every file, for people or as JSON.

use lit_common::kit::limits::Limits;
use lit_common::{Error, Source};

use super::batch;
use crate::args::{Check, MessageFormat};
use crate::console::Console;
use crate::diagnostic::{self, Severity};
use crate::dialect::Dialect;
use crate::input::{Origin, Saved};
use crate::json;
use crate::stop::Stop;

pub(super) fn run(args: &Check, dialect: &impl Dialect, console: &mut Console) -> Result<(), Stop> {
    let mut report = Report { format: args.message_format, console, has_errors: false };
    for path in &args.files {
        check(path, &args.language.limits(), dialect, &mut report)?;
    }
    if report.has_errors { Err(Stop::Reported) } else { Ok(()) }
}

fn check(
    path: &std::path::Path,
    limits: &Limits,
    dialect: &impl Dialect,
    report: &mut Report<'_>,
) -> Result<(), Stop> {
    let saved = match Saved::file(path, limits) {
        Ok(saved) => saved,
        Err(error) => return report.error(&Origin::of(path), &error, diagnostic::unplaced),
    };
    let mut warnings = Vec::new();
    let input = match dialect.decode(&saved, &mut warnings) {
        Ok(input) => input,
        Err(error) => return report.error(&saved.origin, &error, |e| saved.undecodable(e)),
    };
    let errors = dialect.errors(&input, &mut warnings);
    report.console.warn(&input, &warnings);

    // A tool that is told a span will look for it in the file, and not in its decoded text.
    let is_for_tool = report.format == MessageFormat::Json && !errors.is_empty();
    let source = is_for_tool.then(|| Source::decode(&saved.bytes).ok()).flatten();
    let source = source.filter(|source| source.text() == input.text);
    let mut file_offsets = source.as_ref().map(Source::file_offsets);
    for mut error in errors {
        if let Some(offset_of) = &mut file_offsets {
            error = error.map_offsets(offset_of);
        }
        report.error(&saved.origin, &error, |e| input.diagnostic(Severity::Error, e))?;
    }
    Ok(())
}

struct Report<'c> {
    format: MessageFormat,
    console: &'c mut Console,
    has_errors: bool,
}

impl Report<'_> {
    fn error(
        &mut self,
        origin: &Origin,
        error: &Error,
        for_people: impl FnOnce(&Error) -> String,
    ) -> Result<(), Stop> {
        self.has_errors = true;
        if self.format == MessageFormat::Human {
            self.console.diagnose(&for_people(error));
            return Ok(());
        }
        let (line, column) = error.position().map_or((1, 1), |at| (at.line, at.column));
        self.console.line(json::written(|out| {
            out.object(|out| {
                out.key("file")?.text(origin.name())?;
                out.key("line")?.plain(&line)?;
                out.key("column")?.plain(&column)?;
                batch::error_fields(out, error)
            })
        }))
    }
}
