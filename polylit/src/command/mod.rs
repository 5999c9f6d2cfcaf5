//! What each command does, for any dialect.

mod batch;
mod encode;
mod parse;
mod scan;

use std::fmt::{self, Display};
use std::path::{Path, PathBuf};

use clap::CommandFactory;
use clap_complete::Shell;
use lit_common::Error;

use crate::args::{Check, Cli, Explain, Form, Job, OneInput};
use crate::console::Console;
use crate::dialect::Dialect;
use crate::document::{self, Document};
use crate::json::{self, Writer};
use crate::stop::Stop;

pub(crate) fn run(job: &Job, dialect: &impl Dialect, console: &mut Console) -> Result<(), Stop> {
    match job {
        Job::Parse(args) => parse::run(args, dialect, console),
        Job::Encode(args) => encode::run(args, dialect, console),
        Job::Check(args) => check(args, dialect, console),
        Job::Scan(args) => scan::run(args, dialect, console),
        Job::Explain(args) => explain(args, dialect, console),
    }
}

pub(crate) fn completions(shell: Shell, console: &mut Console) -> Result<(), Stop> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), env!("CARGO_BIN_NAME"), &mut script);
    console.bytes(&script)
}

fn check(args: &Check, dialect: &impl Dialect, console: &mut Console) -> Result<(), Stop> {
    for_each_file(&args.files, dialect, console, |document, _| {
        dialect.parse(&document.text).map(drop).map_err(|error| document.fault(&error))
    })
}

fn explain(args: &Explain, dialect: &impl Dialect, console: &mut Console) -> Result<(), Stop> {
    let explain = dialect.explainer().ok_or_else(|| Stop::usage("`explain` takes jelly or j"))?;
    let document = args.input.read(|bytes| dialect.decode(bytes))?;
    let explanation = explain(&document.text).map_err(|error| document.fault(&error))?;
    console.line(explanation.trim_end_matches('\n'))
}

/// Visits every file, going on after a bad one.
fn for_each_file(
    paths: &[PathBuf],
    dialect: &impl Dialect,
    console: &mut Console,
    mut visit: impl FnMut(&Document, &mut Console) -> Result<(), Stop>,
) -> Result<(), Stop> {
    let mut outcome = Ok(());
    for path in paths {
        let document = Document::file(path, |bytes| dialect.decode(bytes));
        match document.and_then(|document| visit(&document, console)) {
            Ok(()) => continue,
            Err(Stop::Fault(diagnostic)) => console.diagnose(&diagnostic),
            Err(Stop::Reported) => {}
            Err(stop) => return Err(stop),
        }
        outcome = Err(Stop::Reported);
    }
    outcome
}

impl OneInput {
    fn path(&self) -> &Path {
        self.file.as_deref().unwrap_or(document::standard_input())
    }

    fn read(&self, decode: impl FnOnce(&[u8]) -> Result<String, Error>) -> Result<Document, Stop> {
        match &self.text {
            Some(text) => Document::argument("<argument>", text),
            None => Document::file(self.path(), decode),
        }
    }
}

impl Form {
    /// Writes a value as JSON, in which a literal is a string.
    fn write<D: Dialect>(self, out: &mut Writer<'_, '_>, value: &D::Value) -> fmt::Result {
        match self {
            Self::Literal => out.text(value),
            Self::Json => out.plain(value),
            Self::Tagged => D::write_tagged(out, value),
        }
    }

    fn print<D: Dialect>(
        self,
        value: &D::Value,
        pretty: bool,
        console: &mut Console,
    ) -> Result<(), Stop> {
        let json = json::written(|out| self.write::<D>(out, value));
        let shown: &dyn Display = if let Self::Literal = self { value } else { &json };
        if pretty { console.line(format_args!("{shown:#}")) } else { console.line(shown) }
    }
}
