use std::fmt::Display;
use std::io::{self, BufWriter, Stdout, Write};

use anstream::adapter::strip_str;
use anstream::{AutoStream, ColorChoice};
use lit_common::Error;

use crate::diagnostic::{self, Severity};
use crate::input::Input;
use crate::stop::Stop;

/// Results go to standard output and diagnostics to standard error, in the order given.
pub(crate) struct Console {
    out: BufWriter<Stdout>,
}

impl Console {
    pub(crate) fn new() -> Self {
        Self { out: BufWriter::new(io::stdout()) }
    }

    pub(crate) fn line(&mut self, result: impl Display) -> Result<(), Stop> {
        self.part(format_args!("{result}\n"))
    }

    pub(crate) fn part(&mut self, result: impl Display) -> Result<(), Stop> {
        write!(self.out, "{result}").map_err(|error| Stop::writing(&error))
    }

    pub(crate) fn bytes(&mut self, result: &[u8]) -> Result<(), Stop> {
        self.out.write_all(result).map_err(|error| Stop::writing(&error))
    }

    pub(crate) fn flush(&mut self) -> Result<(), Stop> {
        self.out.flush().map_err(|error| Stop::writing(&error))
    }

    /// Prints a rendered diagnostic, in colour only on a terminal.
    pub(crate) fn diagnose(&mut self, diagnostic: &str) {
        // A fault in the output comes up again at the last flush; one here has nowhere to be told.
        let _ = self.out.flush();
        let line = format!("{diagnostic}\n");
        let _ = match AutoStream::choice(&io::stderr()) {
            // The stream would strip it too, but with a system call for each run between two codes.
            ColorChoice::Never => io::stderr().write_all(strip_str(&line).to_string().as_bytes()),
            _ => anstream::stderr().write_all(line.as_bytes()),
        };
    }

    pub(crate) fn warn(&mut self, input: &Input<'_>, warnings: &[Error]) {
        for warning in warnings {
            self.diagnose(&input.diagnostic(Severity::Warning, warning));
        }
    }

    /// Tells of something that is not a fault.
    pub(crate) fn note(&mut self, note: &str) {
        self.diagnose(&diagnostic::note(note));
    }

    /// Prints help or a usage error. The latter quotes arguments, which may hold control characters.
    pub(crate) fn usage(&mut self, error: &clap::Error) -> io::Result<()> {
        let has_controls = std::env::args_os()
            .any(|argument| argument.to_string_lossy().contains(char::is_control));
        if has_controls && error.use_stderr() {
            let text = error.to_string();
            self.diagnose(&text.lines().map(diagnostic::visible).collect::<Vec<_>>().join("\n"));
            return Ok(());
        }
        error.print().and_then(|()| io::stdout().flush())
    }
}
