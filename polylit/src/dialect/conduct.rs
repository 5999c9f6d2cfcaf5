use std::borrow::Cow;
use std::fmt;
use std::path::PathBuf;

use clap::Args;
use conduct_lit::{Options, Types, Value};
use lit_common::kit::limits::Limits;
use lit_common::kit::write::{Emit, Written};
use lit_common::{Error, Token};

use super::{Dialect, Encoded, Name, Source, limited};
use crate::args::{Check, Job, Style};
use crate::input::{Input, Saved, saved_text};
use crate::json::{Json, Writer};
use crate::stop::Stop;

/// The type that `check` asks of each file.
#[derive(Debug, Args)]
#[command(next_help_heading = Name::Conduct.heading())]
pub(crate) struct Required {
    /// A file of definitions: `const Name = type {…}`
    #[arg(long, value_name = "DEFS", requires = "is")]
    types: Option<PathBuf>,
    /// The type that each value must have: a built-in one, or one from --types
    #[arg(long, value_name = "NAME", required = false)]
    is: String,
}

pub(super) struct Conduct<'a> {
    options: Options,
    required: Option<(Types, &'a str)>,
}

impl<'a> Conduct<'a> {
    pub(super) fn new(job: &'a Job, limits: &Limits) -> Result<Self, Stop> {
        let options = limited(Options::new(), limits, Options::limit);
        let required = match job {
            Job::Check(Check { required: Some(required), .. }) => {
                Some(required.load(&options, limits)?)
            }
            _ => None,
        };
        Ok(Self { options, required })
    }
}

impl Required {
    fn load(&self, options: &Options, limits: &Limits) -> Result<(Types, &str), Stop> {
        let mut types = Types::default();
        if let Some(path) = &self.types {
            let saved = Saved::file(path, limits)?;
            let input = saved.decode(saved_text)?;
            types = options.parse_types(&input.text).map_err(|error| input.fault(&error))?;
        }
        if !types.contains(&self.is) {
            types.check(&Value::Nil, &self.is)?;
        }
        Ok((types, &self.is))
    }
}

impl Dialect for Conduct<'_> {
    type Value = Value;

    const NAME: &'static str = "Conduct";

    fn parse(&self, text: &str) -> Result<Value, Error> {
        match &self.required {
            Some((types, name)) => self.options.parse_as(text, types, name),
            None => self.options.parse(text),
        }
    }

    fn text_of(value: &Value) -> Option<Cow<'_, str>> {
        value.as_str().map(Cow::from)
    }

    fn scan<'a>(&'a self, program: &'a str) -> impl Iterator<Item = Token<Value>> {
        self.options.scan(program)
    }

    fn emit(&self, input: &Input<'_>, _: &mut Vec<Error>, writer: &mut dyn Emit) -> Written {
        self.options.document(&input.text).emit(writer)
    }

    fn stream(
        &self,
        source: &mut Source<'_>,
        style: Style,
        _: &Limits,
    ) -> Option<Result<Encoded, Error>> {
        let mut writer = conduct_lit::Writer::new(source.buffer(), style.pretty);
        Some((source.events)(&mut writer).map(|()| writer.0.into()))
    }

    fn errors(&self, input: &Input<'_>, _: &mut Vec<Error>) -> Vec<Error> {
        let errors = self.options.document(&input.text).into_errors();
        match self.required {
            Some(_) if errors.is_empty() => self.parse(&input.text).err().into_iter().collect(),
            _ => errors,
        }
    }

    fn write_tagged(out: &mut Writer<'_, '_>, value: &Value) -> fmt::Result {
        out.object(|out| match value {
            Value::Nil => out.key("nil")?.plain(&()),
            Value::Bool(truth) => out.key("bool")?.plain(truth),
            Value::Number(number) => out.key("float")?.float_text(*number),
            Value::String(text) => out.key("string")?.text(text),
            Value::Array(items) => out.key("array")?.array(items, Self::write_tagged),
            Value::Compound(compound) => {
                out.key("compound")?.named_items(compound, Self::write_tagged)
            }
            Value::Type(names) => out.key("type")?.named_items(names.iter(), Writer::text),
        })
    }

    fn read_tagged(&self, json: &Json) -> Result<Value, Error> {
        let value = |json: &Json| self.read_tagged(json);
        json.untag(|tag, body| match tag {
            "nil" => body.null().map(Value::from),
            "bool" => body.boolean().map(Value::from),
            "float" => self.options.to_value(&body.float_in_text()?),
            "string" => body.string().map(Value::from),
            "array" => body.items(value),
            "compound" => body.named_items(value).map(Value::Compound),
            "type" => body.named_items(Json::string).map(Value::Type),
            _ => Err(Json::unknown_tag(
                tag,
                "`nil`, `bool`, `float`, `string`, `array`, `compound` or `type`",
            )),
        })
    }
}
