//! What each command does, for any dialect.

mod batch;
mod check;
pub(crate) mod convert;
mod encode;
mod parse;
pub(crate) mod render;
mod scan;

use std::fmt::{self, Display};
use std::path::Path;

use clap::CommandFactory;
use clap_complete::Shell;
use lit_common::Error;
use lit_common::kit::limits::Limits;

use crate::args::{Cli, Explain, Form, Job, OneInput};
use crate::console::Console;
use crate::dialect::Dialect;
use crate::input::{Input, Origin, Saved, hint};
use crate::json::{self, Writer};
use crate::stop::Stop;

pub(crate) fn run(job: &Job, dialect: &impl Dialect, console: &mut Console) -> Result<(), Stop> {
    match job {
        Job::Parse(args) => parse::run(args, dialect, console),
        Job::Encode(args) => encode::run(args, dialect, console),
        Job::Check(args) => check::run(args, dialect, console),
        Job::Scan(args) => scan::run(args, dialect, console),
        Job::Explain(args) => explain(args, dialect, console),
    }
}

pub(crate) fn completions(shell: Shell, console: &mut Console) -> Result<(), Stop> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), env!("CARGO_PKG_NAME"), &mut script);
    console.bytes(&script)
}

fn explain<D: Dialect>(args: &Explain, dialect: &D, console: &mut Console) -> Result<(), Stop> {
    let explain = dialect.explainer().ok_or_else(|| Stop::usage("`explain` takes jelly or j"))?;
    let saved = args.input.read(D::DASH_IS_A_LITERAL, &args.language.limits())?;
    let input = decode(&saved, dialect, console)?;
    // A file's name may pass for a program, but it was not meant as one.
    if hint::names_file(&input) {
        dialect.parse(&input.text).map_err(|error| input.fault(&error))?;
    }
    let explanation = explain(&input.text).map_err(|error| input.fault(&error))?;
    console.line(explanation.trim_end_matches('\n'))
}

/// The text of what the user gave. Its warnings are printed.
fn decode<'a>(
    saved: &'a Saved,
    dialect: &impl Dialect,
    console: &mut Console,
) -> Result<Input<'a>, Stop> {
    let mut warnings = Vec::new();
    let input = dialect.decode(saved, &mut warnings);
    let input = input.map_err(|error| Stop::Fault(saved.undecodable(&error)))?;
    console.warn(&input, &warnings);
    Ok(input)
}

impl OneInput {
    fn path(&self) -> &Path {
        self.file.as_deref().unwrap_or(Origin::DASH.as_ref())
    }

    fn batch_path(&self) -> Result<&Path, Stop> {
        match &self.text {
            Some(text) if text != Origin::DASH => {
                Err(Stop::usage("'--batch' reads standard input, or a file named with '-f'"))
            }
            _ => Ok(self.path()),
        }
    }

    /// The text `-` is standard input, unless it is a literal.
    fn read(&self, dash_is_a_literal: bool, limits: &Limits) -> Result<Saved, Error> {
        match &self.text {
            Some(text) if dash_is_a_literal || text != Origin::DASH => {
                Saved::argument("<argument>", text, limits)
            }
            _ => Saved::file(self.path(), limits),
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
