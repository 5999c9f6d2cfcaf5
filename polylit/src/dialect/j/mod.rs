mod json;
mod pieces;
mod table;
mod tagged;

use std::fmt;

use clap::{Args, ValueEnum};
use j_const::{Edition, Options, Type, Value};
use lit_common::kit::limits::Limits;
use lit_common::kit::write::{Emit, Written};
use lit_common::{Error, ErrorKind, Token};

use super::{Dialect, Encoded, Name, events, limited};
use crate::args::{Job, Style};
use crate::input::Input;
use crate::json::{Json, Objects, Writer};
use crate::stop::Stop;
use table::Table;

#[derive(Debug, Args)]
#[group(skip)]
pub(crate) struct Flags {
    /// The release of J whose types a constant gets [default: 8]
    #[arg(long, help_heading = Name::J.heading())]
    edition: Option<Release>,
    #[command(flatten)]
    table: table::Flags,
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
    table: Option<Table>,
}

impl J {
    pub(super) fn new(job: &Job, flags: &Flags, limits: &Limits) -> Result<Self, Stop> {
        let edition = match flags.edition {
            None | Some(Release::Eight) => Edition::J8,
            Some(Release::Nine) => Edition::J9,
        };
        let options = Options::new().edition(edition);
        let options = limited(options, limits, Options::limit);
        let table = Table::new(&flags.table, &options)?;
        if table.is_some() && matches!(job, Job::Encode(_) | Job::Scan(_) | Job::Explain(_)) {
            return Err(Stop::usage("the options for tables go with `parse` or `check`"));
        }
        Ok(Self { edition, options, limits: *limits, table })
    }

    /// Whether the edition reads the words of the value as another type.
    fn changes_type(&self, value: &Value) -> bool {
        let flat = |shape: &[usize]| Value::new(shape, value.data().clone());
        match value.len() {
            _ if has_constant(value) => !value.is_constant_in(self.edition),
            // The one word of an empty array is a zero.
            0 => {
                let zero_keeps_type = matches!(value.datatype(), Type::Boolean | Type::Extended);
                self.edition == Edition::J8 && !zero_keeps_type
            }
            1 => flat(&[]).is_ok_and(|atom| self.changes_type(&atom)),
            len => flat(&[len]).is_ok_and(|list| self.changes_type(&list)),
        }
    }

    fn other_edition(&self) -> &'static str {
        if self.edition == Edition::J8 { "use `--edition 9`" } else { "use `--edition 8`" }
    }
}

/// Whether J has a constant of the value's shape.
fn has_constant(value: &Value) -> bool {
    matches!(value.shape(), [] | [(2..)])
}

impl Dialect for J {
    type Value = Value;

    const NAME: &'static str = "J";
    const OBJECTS: Objects = Objects::Numbers;

    fn parse(&self, text: &str) -> Result<Value, Error> {
        self.options.parse(text)
    }

    fn read(&self, input: &Input<'_>, warnings: &mut Vec<Error>) -> Result<Value, Error> {
        match &self.table {
            Some(table) => table.read(input, warnings),
            None => self.parse(&input.text),
        }
    }

    fn errors(&self, input: &Input<'_>, warnings: &mut Vec<Error>) -> Vec<Error> {
        if self.table.is_none() && pieces::are_well_formed(&input.text, &self.options) {
            return Vec::new();
        }
        match (self.read(input, warnings), &self.table) {
            (Ok(_), _) => Vec::new(),
            (Err(_), Some(table)) => table.errors(input),
            (Err(error), None) => vec![error],
        }
    }

    fn scan<'a>(&'a self, program: &'a str) -> impl Iterator<Item = Token<Value>> {
        self.options.scan(program)
    }

    fn emit(&self, input: &Input<'_>, warnings: &mut Vec<Error>, writer: &mut dyn Emit) -> Written {
        events::j(&self.read(input, warnings)?, &input.text, writer)
    }

    fn write_tagged(out: &mut Writer<'_, '_>, value: &Value) -> fmt::Result {
        tagged::write(out, value)
    }

    fn read_tagged(&self, json: &Json) -> Result<Value, Error> {
        let value = tagged::read(json, &self.limits)?;
        // Edition 8 would narrow the double 2⁶³ to another number.
        let changes_value = || value.atoms().any(|atom| *atom == -(i64::MIN as f64));
        if self.changes_type(&value) && (has_constant(&value) || changes_value()) {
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
        let note = match (has_constant(value), self.changes_type(value)) {
            (true, false) => None,
            (true, true) => Some("this edition of J reads these numbers as another type"),
            (false, false) => {
                Some("J has no constant of this shape, so this is the sentence that makes it")
            }
            (false, true) => Some(
                "J has no constant of this shape, and this edition gives the sentence another type",
            ),
        };
        let notes = note.into_iter().map(Into::into).collect();
        Ok(Encoded { literal: style.print(value), notes, ..Encoded::default() })
    }

    fn explainer(&self) -> Option<impl Fn(&str) -> Result<String, Error>> {
        Some(|text: &str| Ok(self.options.explain(text)?.to_string()))
    }
}
