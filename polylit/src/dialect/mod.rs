//! What the command needs of a dialect crate, and the choice among the five.

pub(crate) mod arrai;
pub(crate) mod conduct;
mod core;
mod events;
mod format;
mod j;
mod jelly;

use std::borrow::Cow;
use std::fmt::{self, Display};

use clap::{Args, ValueEnum};
use lit_common::kit::limits::Limits;
use lit_common::kit::write::{Emit, Printer, Written, into_text};
use lit_common::{Error, ErrorKind, Limit, Token};
use serde::Serialize;

pub(crate) use format::{Format, Source};

use crate::args::{Job, Style};
use crate::command;
use crate::console::Console;
use crate::input::{self, Input, Saved};
use crate::json::{Json, Objects, Writer};
use crate::stop::Stop;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum Name {
    /// Jelly
    Jelly,
    /// J
    J,
    /// Conduct
    Conduct,
    /// arr.ai
    Arrai,
    /// Quill; also `quill`
    #[value(alias = "quill")]
    Core,
}

impl Name {
    /// The heading in `--help`. An option under it is refused for any other dialect.
    pub(crate) const fn heading(self) -> &'static str {
        match self {
            Self::Jelly => "Jelly options",
            Self::J => "J options",
            Self::Conduct => "Conduct options",
            Self::Arrai => "arr.ai options",
            Self::Core => "Quill options",
        }
    }
}

/// The options that one dialect takes in every command. Each has its dialect's `help_heading`.
#[derive(Debug, Args)]
#[group(skip)]
pub(crate) struct Flags {
    #[command(flatten)]
    jelly: jelly::Flags,
    #[command(flatten)]
    j: j::Flags,
    #[command(flatten)]
    arrai: arrai::Flags,
}

/// Runs `job` in its dialect.
pub(crate) fn run(job: &Job, console: &mut Console) -> Result<(), Stop> {
    let language = job.language();
    let limits = language.limits();
    match language.dialect {
        Name::Jelly => {
            command::run(job, &jelly::Jelly::new(job, &language.flags.jelly, &limits)?, console)
        }
        Name::J => command::run(job, &j::J::new(job, &language.flags.j, &limits)?, console),
        Name::Conduct => command::run(job, &conduct::Conduct::new(job, &limits)?, console),
        Name::Arrai => {
            command::run(job, &arrai::Arrai::new(&language.flags.arrai, &limits)?, console)
        }
        Name::Core => command::run(job, &core::Core::new(&limits), console),
    }
}

/// The dialect of `job`, as `convert` sees it.
pub(crate) fn format(job: &Job) -> Result<Box<dyn Format + '_>, Stop> {
    let (flags, limits) = (&job.language().flags, &job.language().limits());
    Ok(match job.language().dialect {
        Name::Jelly => Box::new(jelly::Jelly::new(job, &flags.jelly, limits)?),
        Name::J => Box::new(j::J::new(job, &flags.j, limits)?),
        Name::Conduct => Box::new(conduct::Conduct::new(job, limits)?),
        Name::Arrai => Box::new(arrai::Arrai::new(&flags.arrai, limits)?),
        Name::Core => Box::new(core::Core::new(limits)),
    })
}

/// A dialect's `options`, after its `Options::limit` has set each limit.
fn limited<O>(options: O, limits: &Limits, set: impl Fn(O, Limit, usize) -> O) -> O {
    limits.iter().fold(options, |options, (limit, max)| set(options, limit, max))
}

/// A dialect crate, with the options that the command line chose.
pub(crate) trait Dialect {
    /// `Display` is its literal, and `Serialize` its plain JSON.
    type Value: Display + Serialize;

    /// The language's name, for messages.
    const NAME: &'static str;
    /// What [`read_json`](Self::read_json) takes an object for.
    const OBJECTS: Objects = Objects::None;
    /// Whether the text `-` is a literal, and so does not stand for standard input.
    const DASH_IS_A_LITERAL: bool = false;
    /// Whether a file that is not UTF-8 may be in an encoding of the language's own.
    const HAS_CODE_PAGE: bool = false;

    fn parse(&self, text: &str) -> Result<Self::Value, Error>;

    /// The value of what the user gave. Each of the `warnings` is printed as an error would be.
    fn read(&self, input: &Input<'_>, _warnings: &mut Vec<Error>) -> Result<Self::Value, Error> {
        self.parse(&input.text)
    }

    /// All that `check` finds wrong, in order, each with its line and column.
    fn errors(&self, input: &Input<'_>, warnings: &mut Vec<Error>) -> Vec<Error> {
        self.read(input, warnings).err().into_iter().collect()
    }

    /// The text of a value that is a string.
    fn text_of(_value: &Self::Value) -> Option<Cow<'_, str>> {
        None
    }

    fn scan<'a>(&'a self, program: &'a str) -> impl Iterator<Item = Token<Self::Value>>;

    fn write_tagged(out: &mut Writer<'_, '_>, value: &Self::Value) -> fmt::Result;

    /// The value of tagged JSON. An error has the path to its cause.
    fn read_tagged(&self, json: &Json) -> Result<Self::Value, Error>;

    /// The value of plain JSON, for a dialect that does not [`stream`](Self::stream). What it cannot
    /// hold is an error with its path.
    fn read_json(&self, json: &Json) -> Result<Self::Value, Error> {
        Err(json.no_literal(Self::NAME))
    }

    /// The text of what the user gave. An error's span counts in the bytes, and a warning's in the text.
    fn decode<'a>(&self, saved: &'a Saved, _warnings: &mut Vec<Error>) -> Result<Input<'a>, Error> {
        saved.try_decode(input::saved_text)
    }

    /// Gives `writer` the value of what the user gave, as it is spelt and in the order written.
    fn emit(&self, input: &Input<'_>, warnings: &mut Vec<Error>, writer: &mut dyn Emit) -> Written;

    /// The literal of `source`, if the dialect can write it without seeing the whole value first.
    fn stream(
        &self,
        _source: &mut Source<'_>,
        _: Style,
        _: &Limits,
    ) -> Option<Result<Encoded, Error>> {
        None
    }

    /// [`encode`](Self::encode), unless `parse` would refuse the literal under the same limits.
    fn encode_within(
        &self,
        value: &Self::Value,
        style: Style,
        limits: &Limits,
    ) -> Result<Encoded, Error> {
        let encoded = self.encode(value, style)?;
        match self.parse(&encoded.literal).map_err(|error| error.kind()) {
            Err(ErrorKind::Limit(limit)) => Err(limits.exceeded(limit)),
            _ => Ok(encoded),
        }
    }

    /// The literal that `encode` gives.
    fn encode(&self, value: &Self::Value, style: Style) -> Result<Encoded, Error> {
        Ok(Encoded { literal: style.print(value), ..Encoded::default() })
    }

    /// The bytes that `encode` writes for a literal.
    fn save(&self, encoded: Encoded) -> Result<Vec<u8>, Stop> {
        Ok(encoded.into_line())
    }

    /// The dialect's account of how a literal gets its value, if it has one.
    fn explainer(&self) -> Option<impl Fn(&str) -> Result<String, Error>> {
        None::<fn(&str) -> _>
    }
}

/// A literal, and what else the user should know of it.
#[derive(Default)]
pub(crate) struct Encoded {
    pub(crate) literal: String,
    /// Whether a line end after the literal would become part of it.
    pub(crate) is_open: bool,
    /// A batch prints each of these once, however many lines give it.
    pub(crate) notes: Vec<Cow<'static, str>>,
}

impl Encoded {
    /// The literal, and a line end.
    pub(crate) fn into_line(self) -> Vec<u8> {
        (self.literal + "\n").into_bytes()
    }
}

impl From<Printer<Vec<u8>>> for Encoded {
    fn from(printer: Printer<Vec<u8>>) -> Self {
        let notes = printer.caveats.into_iter().map(Cow::from).collect();
        Self { literal: into_text(printer.out), notes, ..Self::default() }
    }
}
