mod json;
mod tagged;

use std::fmt;

use clap::{Args, ValueEnum};
use j_const::{Edition, Numbers, Options, Value};
use lit_common::kit::Limits;
use lit_common::{Error, ErrorKind, Token};

use super::{Dialect, Encoded, Name, limited};
use crate::args::{Job, Style};
use crate::json::{Json, Writer};
use crate::stop::Stop;

#[derive(Debug, Args)]
#[group(skip)]
pub(crate) struct Flags {
    /// The release of J whose types a constant gets [default: 8]
    #[arg(long, help_heading = Name::J.heading())]
    edition: Option<Release>,
    /// Read rows of numbers as `N ". text` does: N replaces a bad field, and fills a short row
    #[arg(long, value_name = "N", allow_hyphen_values = true, help_heading = Name::J.heading())]
    default: Option<String>,
    /// Read rows of numbers, but report a bad field, and without --default a short row
    #[arg(long, help_heading = Name::J.heading())]
    strict: bool,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
enum Release {
    /// J 8.07: the narrowest type, so `1.0` is boolean
    #[value(name = "8")]
    Eight,
    /// J 9.7: the type that the spelling suggests
    #[value(name = "9")]
    Nine,
}

pub(super) struct J {
    edition: Edition,
    options: Options,
    limits: Limits,
    /// The reader of rows, if the text is not a constant.
    numbers: Option<Numbers>,
}

impl J {
    pub(super) fn new(job: &Job, flags: &Flags, limits: &Limits) -> Result<Self, Stop> {
        let edition = match flags.edition {
            None | Some(Release::Eight) => Edition::J8,
            Some(Release::Nine) => Edition::J9,
        };
        let options = Options::new().edition(edition);
        let options = limited(options, limits, Options::limit);
        let default = flags.default.as_deref().map(|text| default(text, &options)).transpose()?;
        let numbers = match (default, flags.strict) {
            (Some(default), false) => Some(Numbers::with_default(&default[0])),
            (Some(default), true) => Some(Numbers::strict_with_fill(&default[0])),
            (None, strict) => strict.then(Numbers::strict),
        };
        if numbers.is_some() && !matches!(job, Job::Parse(_) | Job::Check(_)) {
            return Err(Stop::usage("'--default' and '--strict' go with `parse` or `check`"));
        }
        let numbers = numbers.map(|numbers| numbers.options(options.clone()));
        Ok(Self { edition, options, limits: *limits, numbers })
    }

    /// Whether the value is written as a constant, but the edition reads that as another type.
    fn changes_type(&self, value: &Value) -> bool {
        matches!(value.shape(), [] | [(2..)]) && !value.is_constant_in(self.edition)
    }

    fn other_edition(&self) -> &'static str {
        if self.edition == Edition::J8 { "use `--edition 9`" } else { "use `--edition 8`" }
    }
}

/// The atom of `--default`: a constant, or a number as a field may spell it, such as `-1`.
fn default(text: &str, options: &Options) -> Result<Value, Stop> {
    let as_field = |error| Numbers::strict().options(options.clone()).parse(text).or(Err(error));
    match options.parse(text).or_else(as_field) {
        Ok(value) if value.shape().is_empty() => Ok(value),
        Ok(_) => Err(Stop::usage("'--default' takes one number")),
        Err(error) => Err(Stop::usage(format_args!("'--default' takes a number: {error}"))),
    }
}

impl Dialect for J {
    type Value = Value;

    fn parse(&self, text: &str) -> Result<Value, Error> {
        match &self.numbers {
            Some(numbers) => numbers.parse(text),
            None => self.options.parse(text),
        }
    }

    fn scan<'a>(&'a self, program: &'a str) -> impl Iterator<Item = Token<Value>> {
        self.options.scan(program)
    }

    fn write_tagged(out: &mut Writer<'_, '_>, value: &Value) -> fmt::Result {
        tagged::write(out, value)
    }

    fn read_tagged(&self, json: &Json) -> Result<Value, Error> {
        let value = tagged::read(json, &self.limits)?;
        if self.changes_type(&value) {
            let message =
                format!("this edition has no {} constant for these atoms", value.datatype());
            return Err(
                Error::new(ErrorKind::Unrepresentable, message).with_hint(self.other_edition())
            );
        }
        Ok(value)
    }

    fn read_json(&self, json: &Json) -> Result<Value, Error> {
        json::read(json, self.edition, &self.limits)
    }

    fn encode(&self, value: &Value, style: Style) -> Result<Encoded, Error> {
        let note = if self.changes_type(value) {
            Some("this edition of J reads these numbers as another type")
        } else if value.is_constant_in(self.edition) {
            None
        } else {
            Some("J has no constant of this shape, so this is the sentence that makes it")
        };
        let notes = note.into_iter().map(Into::into).collect();
        Ok(Encoded { literal: style.print(value), notes, ..Encoded::default() })
    }

    fn explainer(&self) -> Option<impl Fn(&str) -> Result<String, Error>> {
        Some(|text: &str| Ok(self.options.explain(text)?.to_string()))
    }
}
