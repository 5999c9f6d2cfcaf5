//! What the command needs of a dialect crate, and the choice among the five.

mod arrai;
pub(crate) mod conduct;
mod core;
mod j;
mod jelly;

use std::borrow::Cow;
use std::fmt::{self, Display};

use clap::{Args, ValueEnum};
use lit_common::kit::Limits;
use lit_common::{Error, Limit, Token};
use serde::Serialize;

use crate::args::{Job, Style};
use crate::command;
use crate::console::Console;
use crate::input::{self, Input, Saved};
use crate::json::{Json, Writer};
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
            command::run(job, &jelly::Jelly::new(&language.flags.jelly, &limits), console)
        }
        Name::J => command::run(job, &j::J::new(job, &language.flags.j, &limits)?, console),
        Name::Conduct => command::run(job, &conduct::Conduct::new(job, &limits)?, console),
        Name::Arrai => {
            command::run(job, &arrai::Arrai::new(&language.flags.arrai, &limits)?, console)
        }
        Name::Core => command::run(job, &core::Core::new(&limits), console),
    }
}

/// A dialect's `options`, after its `Options::limit` has set each limit.
fn limited<O>(options: O, limits: &Limits, set: impl Fn(O, Limit, usize) -> O) -> O {
    limits.iter().fold(options, |options, (limit, max)| set(options, limit, max))
}

/// A dialect crate, with the options that the command line chose.
pub(crate) trait Dialect {
    /// `Display` is its literal, and `Serialize` its plain JSON.
    type Value: Display + Serialize;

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

    /// The value of plain JSON. What the dialect cannot hold is an error with its path.
    fn read_json(&self, json: &Json) -> Result<Self::Value, Error>;

    /// The text of what the user gave. An error's span counts in the bytes, and a warning's in the text.
    fn decode<'a>(&self, saved: &'a Saved, _warnings: &mut Vec<Error>) -> Result<Input<'a>, Error> {
        saved.try_decode(input::saved_text)
    }

    /// The literal that `encode` gives.
    fn encode(&self, value: &Self::Value, style: Style) -> Result<Encoded, Error> {
        Ok(Encoded { literal: style.print(value), ..Encoded::default() })
    }

    /// The bytes that `encode` writes for a literal.
    fn save(&self, encoded: Encoded) -> Result<Vec<u8>, Stop> {
        Ok((encoded.literal + "\n").into_bytes())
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
