use std::borrow::Cow;
use std::fmt;
use std::io::{self, IsTerminal};

use clap::Args;
use jelly_lit::{Options, Value, code_page};
use lit_common::kit::limits::Limits;
use lit_common::kit::write::{Emit, Written};
use lit_common::{Error, Token};

use super::{Dialect, Encoded, Name, events, limited};
use crate::args::Style;
use crate::input::{Input, Origin, Saved};
use crate::json::{Json, Objects, Writer};
use crate::stop::Stop;

#[derive(Debug, Args)]
#[group(skip)]
pub(crate) struct Flags {
    /// Read files, and write `encode`'s literal, as one byte a character in Jelly's code page
    #[arg(long, help_heading = Name::Jelly.heading())]
    code_page: bool,
    /// Drop each character outside the code page, as the interpreter does
    #[arg(long, help_heading = Name::Jelly.heading())]
    drop_foreign: bool,
}

pub(super) struct Jelly {
    options: Options,
    is_code_page: bool,
}

impl Jelly {
    pub(super) fn new(flags: &Flags, limits: &Limits) -> Self {
        let options = Options::new().code_page(flags.code_page).drop_foreign(flags.drop_foreign);
        let options = limited(options, limits, Options::limit);
        Self { options, is_code_page: flags.code_page }
    }
}

impl Dialect for Jelly {
    type Value = Value;

    const NAME: &'static str = "Jelly";
    const OBJECTS: Objects = Objects::Complex;

    const DASH_IS_A_LITERAL: bool = true;
    const HAS_CODE_PAGE: bool = true;

    fn parse(&self, text: &str) -> Result<Value, Error> {
        self.options.parse(text)
    }

    fn text_of(value: &Value) -> Option<Cow<'_, str>> {
        match value {
            Value::Char(c) => Some(c.to_string().into()),
            Value::String(text) => Some(text.as_str().into()),
            Value::List(items) if items.is_empty() => Some("".into()),
            _ => None,
        }
    }

    fn scan<'a>(&'a self, program: &'a str) -> impl Iterator<Item = Token<Value>> {
        self.options.scan(program)
    }

    fn emit(&self, input: &Input<'_>, warnings: &mut Vec<Error>, writer: &mut dyn Emit) -> Written {
        events::jelly(&self.read(input, warnings)?, writer)
    }

    fn write_tagged(out: &mut Writer<'_, '_>, value: &Value) -> fmt::Result {
        out.object(|out| match value {
            Value::Int(int) => out.key("int")?.text(int),
            Value::Float(float) => out.key("float")?.float_text(*float),
            Value::Complex(complex) => out.key("complex")?.complex_text(*complex),
            Value::Char(c) => out.key("char")?.text(c),
            Value::String(text) => out.key("string")?.text(text),
            Value::List(items) => out.key("list")?.array(items, Self::write_tagged),
        })
    }

    fn read_tagged(&self, json: &Json) -> Result<Value, Error> {
        json.untag(|tag, body| match tag {
            "int" => body.integer_in_text().map(Value::Int),
            "float" => body.float_in_text().map(Value::Float),
            "complex" => body.complex_in_text().map(Value::from),
            "char" => body
                .string()?
                .parse()
                .map(Value::Char)
                .map_err(|_| body.instead_of("one character")),
            "string" => body.string().map(Value::from),
            "list" => body.items(|item| self.read_tagged(item)),
            _ => {
                Err(Json::unknown_tag(tag, "`int`, `float`, `complex`, `char`, `string` or `list`"))
            }
        })
    }

    fn read_json(&self, json: &Json) -> Result<Value, Error> {
        match json {
            Json::Integer(int) => Ok(int.clone().into()),
            Json::Float(float) => Ok(Value::Float(*float)),
            Json::String(text) => Ok(text.as_str().into()),
            Json::Array(_) => json.items(|item| self.read_json(item)),
            Json::Object(_) => json
                .complex()
                .unwrap_or_else(|| {
                    let hint =
                        r#"the only object that it has is a complex number, {"re": 1, "im": 2}"#;
                    Err(json.no_literal("Jelly").with_hint(hint))
                })
                .map(Value::from),
            Json::Bool(_) => Err(json.no_literal("Jelly").with_hint("write 1 or 0")),
            Json::Null => Err(json.no_literal("Jelly")),
        }
    }

    fn read(&self, input: &Input<'_>, _: &mut Vec<Error>) -> Result<Value, Error> {
        let is_file = !matches!(input.origin, Origin::Argument(_));
        self.options.clone().padded(is_file).parse(&input.text)
    }

    fn decode<'a>(&self, saved: &'a Saved, warnings: &mut Vec<Error>) -> Result<Input<'a>, Error> {
        saved.try_decode(|bytes| {
            warnings.extend(self.options.warnings(bytes));
            self.options.decode(bytes).map(Cow::Owned)
        })
    }

    fn encode(&self, value: &Value, style: Style) -> Result<Encoded, Error> {
        let shortest = self.options.clone().open_end(style.open).shortest(value)?;
        let note = "a shorter form may exist, but Jelly's dictionary is missing or damaged: \
            run `polylit dictionary install`";
        Ok(Encoded {
            literal: shortest.to_string(),
            is_open: shortest.is_open(),
            notes: shortest.dictionary_error().map(|_| note.into()).into_iter().collect(),
        })
    }

    /// In the code page a line feed would be one more character, `½`, so there is none.
    fn save(&self, Encoded { literal, is_open, .. }: Encoded) -> Result<Vec<u8>, Stop> {
        if !self.is_code_page {
            return Ok((literal + if is_open { "" } else { "\n" }).into_bytes());
        }
        if io::stdout().is_terminal() {
            return Err(Stop::usage(
                "'--code-page' writes raw bytes: send them to a file or a pipe",
            ));
        }
        Ok(code_page::encode(&literal)?)
    }

    fn explainer(&self) -> Option<impl Fn(&str) -> Result<String, Error>> {
        Some(|text: &str| self.options.explain(text).map(|explanation| explanation.to_string()))
    }
}
