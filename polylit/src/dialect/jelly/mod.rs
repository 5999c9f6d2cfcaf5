mod explain;
mod hex;
mod json;
mod write;

use std::borrow::Cow;
use std::fmt;
use std::io::{self, IsTerminal};

use clap::Args;
use jelly_lit::{Options, Value, code_page};
use lit_common::kit::limits::Limits;
use lit_common::kit::write::{Emit, Written};
use lit_common::{Error, ErrorKind, Source, Token};

use super::{Dialect, Encoded, Name, events, limited};
use crate::args::{Job, Style};
use crate::dictionary;
use crate::input::{Input, Origin, Saved};
use crate::json::{Json, Objects, Writer};
use crate::stop::Stop;

#[derive(Clone, Debug, Args)]
#[group(skip)]
#[expect(clippy::struct_excessive_bools, reason = "each is a flag")]
pub(crate) struct Flags {
    /// Read files, and write `encode`'s literal, as one byte a character in Jelly's code page
    #[arg(long, help_heading = Name::Jelly.heading())]
    code_page: bool,
    /// Read the text, and write `encode`'s literal, as a hex dump of its bytes in the code page
    #[arg(long, help_heading = Name::Jelly.heading())]
    hex: bool,
    /// Drop each character outside the code page, as the interpreter does
    #[arg(long, help_heading = Name::Jelly.heading())]
    drop_foreign: bool,
    /// Write and read phrases too: a literal or a constant, and atoms that unpack it
    #[arg(long, help_heading = Name::Jelly.heading())]
    golf: bool,
}

pub(super) struct Jelly {
    options: Options,
    flags: Flags,
    is_batch: bool,
    /// Whether the text is a whole program, in which a character outside the code page is dropped.
    is_program: bool,
}

impl Jelly {
    pub(super) fn new(job: &Job, flags: &Flags, limits: &Limits) -> Result<Self, Stop> {
        let (is_batch, is_program) = match job {
            Job::Parse(args) => (args.batch, false),
            Job::Encode(args) => (args.batch, false),
            Job::Check(_) => (false, false),
            Job::Scan(_) if flags.golf => {
                return Err(Stop::usage("`scan` finds literals alone, and takes no '--golf'"));
            }
            Job::Scan(args) => (args.batch, true),
            Job::Explain(_) => (false, true),
        };
        if flags.hex && is_batch {
            return Err(Stop::usage(
                "'--batch' has its texts in JSON strings, and takes no '--hex'",
            ));
        }
        let options = Options::new().code_page(flags.code_page || flags.hex);
        let options = limited(options.drop_foreign(flags.drop_foreign), limits, Options::limit);
        Ok(Self { options, flags: flags.clone(), is_batch, is_program })
    }

    /// Does `work`, and again if it lacked the dictionary and the user has now installed that.
    fn with_dictionary<T>(&self, work: impl Fn() -> Result<T, Error>) -> Result<T, Error> {
        work().or_else(|error| if self.gets_dictionary(&error) { work() } else { Err(error) })
    }

    fn gets_dictionary(&self, error: &Error) -> bool {
        error.kind() == ErrorKind::Dictionary && !self.is_batch && dictionary::offer()
    }

    fn value(&self, text: &str, is_padded: bool) -> Result<Value, Error> {
        let options = self.options.clone().padded(is_padded);
        self.with_dictionary(|| {
            if self.flags.golf { options.parse_phrase(text) } else { options.parse(text) }
        })
    }

    /// The text of a file's bytes, or of those that a hex dump stands for.
    fn text(&self, bytes: &[u8], warnings: &mut Vec<Error>) -> Result<Cow<'static, str>, Error> {
        let options = self.options.clone().drop_foreign(self.flags.drop_foreign || self.is_program);
        let text = options.decode(bytes)?;
        warnings.extend(options.warnings(bytes).into_iter().map(|warning| {
            if self.flags.hex {
                warning.with_hint("dump the program as saved in the code page")
            } else {
                warning
            }
        }));
        Ok(text.into())
    }
}

impl Dialect for Jelly {
    type Value = Value;

    const NAME: &'static str = "Jelly";
    const OBJECTS: Objects = Objects::Complex;
    const DASH_IS_A_LITERAL: bool = true;
    const HAS_CODE_PAGE: bool = true;

    fn parse(&self, text: &str) -> Result<Value, Error> {
        self.value(text, false)
    }

    fn read(&self, input: &Input<'_>, _: &mut Vec<Error>) -> Result<Value, Error> {
        self.value(&input.text, !matches!(input.origin, Origin::Argument(_)))
    }

    fn text_of(value: &Value) -> Option<Cow<'_, str>> {
        match value {
            Value::Char(c) => Some(c.to_string().into()),
            _ => value.as_str().map(Cow::Borrowed),
        }
    }

    fn scan<'a>(&'a self, program: &'a str) -> impl Iterator<Item = Token<Value>> {
        self.options.scan(program).map(|mut token| {
            // A scan looks for the dictionary once, so it does not see one installed since.
            if token.value.as_ref().is_err_and(|error| self.gets_dictionary(error)) {
                let again = self.options.scan(&program[token.span.clone()]).next();
                token.value = again.and_then(|again| again.value.ok()).map_or(token.value, Ok);
            }
            token
        })
    }

    fn emit(&self, input: &Input<'_>, warnings: &mut Vec<Error>, writer: &mut dyn Emit) -> Written {
        events::jelly(&self.read(input, warnings)?, writer)
    }

    fn write_tagged(out: &mut Writer<'_, '_>, value: &Value) -> fmt::Result {
        json::write_tagged(out, value)
    }

    fn read_tagged(&self, json: &Json) -> Result<Value, Error> {
        json::read_tagged(json)
    }

    fn read_json(&self, json: &Json) -> Result<Value, Error> {
        json::read_json(json)
    }

    fn decode<'a>(&self, saved: &'a Saved, warnings: &mut Vec<Error>) -> Result<Input<'a>, Error> {
        if !self.flags.hex {
            return saved.try_decode(|bytes| self.text(bytes, warnings));
        }
        let dump = Source::decode(&saved.bytes)?;
        let bytes =
            hex::read(dump.text()).map_err(|error| error.map_offsets(dump.file_offsets()))?;
        Ok(Input { origin: &saved.origin, text: self.text(&bytes, warnings)? })
    }

    fn encode(&self, value: &Value, style: Style) -> Result<Encoded, Error> {
        self.shortest(value, &self.options.clone().open_end(style.open))
    }

    /// A line end would be `½` in the code page, and part of an open string.
    fn save(&self, Encoded { literal, is_open, .. }: Encoded) -> Result<Vec<u8>, Stop> {
        let is_terminal = io::stdout().is_terminal();
        if self.flags.hex {
            return Ok(hex::write(&code_page::encode(&literal)?).into_bytes());
        }
        if !self.flags.code_page {
            return Ok((literal + if is_open && !is_terminal { "" } else { "\n" }).into_bytes());
        }
        if is_terminal {
            let message = "'--code-page' writes raw bytes: send them to a file, or use '--hex'";
            return Err(Stop::usage(message));
        }
        Ok(code_page::encode(&literal)?)
    }

    fn explainer(&self) -> Option<impl Fn(&str) -> Result<String, Error>> {
        Some(|text: &str| self.with_dictionary(|| self.explain(text)))
    }
}
