mod spelling;

use std::borrow::Cow;
use std::fmt;

use arrai_lit::{Array, Options, Value};
use clap::Args;
use lit_common::kit::limits::Limits;
use lit_common::kit::message::excerpt;
use lit_common::kit::write::{Emit, Written};
use lit_common::{Error, Token};

use super::{Dialect, Encoded, Name, Source, limited};
use crate::args::Style;
use crate::diagnostic::Severity;
use crate::input::{Input, Saved, saved_text};
use crate::json::{Json, Writer};
use crate::stop::Stop;

/// The most holes for each item that a tagged array spells out. With more, it is a set of tuples.
const HOLES_PER_ITEM: u64 = 16;

#[derive(Debug, Args)]
#[group(skip)]
pub(crate) struct Flags {
    /// Give a name a value or a function; it may use the names given before it
    #[arg(long = "let", value_name = "NAME=TEXT", value_parser = binding)]
    #[arg(help_heading = Name::Arrai.heading())]
    pub(crate) definitions: Vec<(String, String)>,
    /// Keep the line end before the closing quote of an expression string
    #[arg(long, help_heading = Name::Arrai.heading())]
    keep_last_newline: bool,
}

/// `NAME=…`
pub(crate) fn binding(setting: &str) -> Result<(String, String), String> {
    let (name, literal) =
        setting.split_once('=').ok_or("expected a name, `=`, and what the name stands for")?;
    let name = name.trim();
    // A name is whatever reads back the value that it was given.
    let given = Value::tuple([("given", name)]);
    if Options::new().bind(name, given.clone()).parse(name) != Ok(given) {
        return Err(format!("`{}` is not a name", excerpt(name)));
    }
    Ok((name.into(), literal.into()))
}

impl Flags {
    /// The options, before any name is given a value.
    pub(crate) fn options(&self, limits: &Limits) -> Options {
        limited(Options::new().keep_last_newline(self.keep_last_newline), limits, Options::limit)
    }

    /// `options`, with each `--let`.
    pub(crate) fn define(&self, options: Options, limits: &Limits) -> Result<Options, Stop> {
        self.definitions.iter().try_fold(options, |options, (name, text)| {
            read_argument(&format!("--let {name}"), text, limits, |text| options.define(name, text))
        })
    }
}

/// What `read` makes of the `text` that `flag` gave.
pub(crate) fn read_argument<T>(
    flag: &str,
    text: &str,
    limits: &Limits,
    read: impl FnOnce(&str) -> Result<T, Error>,
) -> Result<T, Stop> {
    let saved = Saved::argument(&format!("<{flag}>"), text.as_ref(), limits)?;
    let input = saved.decode(saved_text)?;
    read(&input.text).map_err(|error| Stop::Fault(input.diagnostic(Severity::Error, &error)))
}

pub(super) struct Arrai(Options);

impl Arrai {
    pub(super) fn new(flags: &Flags, limits: &Limits) -> Result<Self, Stop> {
        flags.define(flags.options(limits), limits).map(Self)
    }
}

impl Dialect for Arrai {
    type Value = Value;

    const NAME: &'static str = "arr.ai";

    fn parse(&self, text: &str) -> Result<Value, Error> {
        self.0.parse(text)
    }

    fn text_of(value: &Value) -> Option<Cow<'_, str>> {
        value.as_str().map(Cow::from)
    }

    fn scan<'a>(&'a self, program: &'a str) -> impl Iterator<Item = Token<Value>> {
        self.0.scan(program)
    }

    fn emit(&self, input: &Input<'_>, warnings: &mut Vec<Error>, writer: &mut dyn Emit) -> Written {
        let document = self.0.document(&input.text);
        document.emit(writer)?;
        warnings.extend(spelling::first_lost(document.root()).map(|lost| lost.locate(&input.text)));
        Ok(())
    }

    fn stream(
        &self,
        source: &mut Source<'_>,
        style: Style,
        limits: &Limits,
    ) -> Option<Result<Encoded, Error>> {
        let mut writer = arrai_lit::Writer::new(source.buffer(), style.pretty);
        (writer.limits, writer.writes_tuples) = (*limits, style.tuples);
        Some((source.events)(&mut writer).map(|()| writer.printer.into()))
    }

    fn encode(&self, value: &Value, style: Style) -> Result<Encoded, Error> {
        let mut writer = arrai_lit::Writer::new(Vec::new(), style.pretty);
        writer.write(value).map(|()| writer.printer.into())
    }

    fn errors(&self, input: &Input<'_>, _: &mut Vec<Error>) -> Vec<Error> {
        self.0.document(&input.text).into_errors()
    }

    fn write_tagged(out: &mut Writer<'_, '_>, value: &Value) -> fmt::Result {
        out.object(|out| match value {
            Value::Int(int) => out.key("int")?.text(int),
            Value::Float(float) => out.key("float")?.float_text(*float),
            Value::Complex(complex) => out.key("complex")?.complex_text(*complex),
            Value::Tuple(tuple) => out.key("tuple")?.named_items(tuple.iter(), Self::write_tagged),
            Value::Dict(dict) => out.key("dict")?.array(dict.iter(), |out, (key, value)| {
                out.array([key, value], Self::write_tagged)
            }),
            Value::String(text) => {
                out.key("string")?.text(text.as_str())?;
                offset_field(out, text.offset())
            }
            Value::Bytes(bytes) => {
                out.key("bytes")?.plain(bytes.as_slice())?;
                offset_field(out, bytes.offset())
            }
            Value::Array(array) if array.holes() / HOLES_PER_ITEM <= array.items().len() as u64 => {
                out.key("array")?.array(slots(array), |out, slot| match slot {
                    Some(item) => Self::write_tagged(out, item),
                    None => out.plain(&()),
                })?;
                offset_field(out, array.offset())
            }
            Value::Empty | Value::True | Value::Set(_) | Value::Array(_) => {
                let members = value.members().unwrap_or_default();
                out.key("set")?.array(members, |out, member| Self::write_tagged(out, &member))
            }
        })
    }

    fn read_tagged(&self, json: &Json) -> Result<Value, Error> {
        let fields = if let Json::Object(fields) = json { fields.as_slice() } else { &[] };
        match fields {
            [(tag, body), (key, offset)] | [(key, offset), (tag, body)] if key == "offset" => {
                self.read_shifted(tag, body, offset)
            }
            _ => json.untag(|tag, body| self.read_body(tag, body)),
        }
    }
}

impl Arrai {
    fn read_body(&self, tag: &str, body: &Json) -> Result<Value, Error> {
        let value = |json: &Json| self.read_tagged(json);
        let slot = |json: &Json| (*json != Json::Null).then(|| value(json)).transpose();
        match tag {
            "int" => body.integer_in_text().map(Value::Int),
            "float" => body.float_in_text().map(Value::Float),
            "complex" => body.complex_in_text().map(Value::from),
            "tuple" => body.named_items::<_, Vec<_>>(value).map(Value::tuple),
            "set" => body.items::<_, Vec<_>>(value).map(Value::set),
            "string" => body.string().map(Value::from),
            "bytes" => body.items::<_, Vec<_>>(byte).map(Value::bytes),
            "array" => body.items::<_, Vec<_>>(slot).map(Value::sparse_array),
            "dict" => dict(body.items(|entry| entry.pair(value, value))?),
            _ => Err(Json::unknown_tag(
                tag,
                "`int`, `float`, `complex`, `tuple`, `set`, `string`, `bytes`, `array` or `dict`",
            )),
        }
    }

    fn read_shifted(&self, tag: &str, body: &Json, offset: &Json) -> Result<Value, Error> {
        let value = self.read_body(tag, body).map_err(|error| error.in_field(tag))?;
        (integer(offset).ok_or_else(|| offset.instead_of("an integer that fits 64 bits")))
            .and_then(|offset| value.shifted(offset))
            .map_err(|error| error.in_field("offset"))
    }
}

fn offset_field(out: &mut Writer<'_, '_>, offset: i64) -> fmt::Result {
    if offset == 0 { Ok(()) } else { out.key("offset")?.plain(&offset) }
}

/// The items, with `None` for each hole.
fn slots(array: &Array) -> impl Iterator<Item = Option<&Value>> {
    let last = array.iter().last().map_or(array.offset(), |(index, _)| index);
    (array.offset()..=last).map(|index| array.get(index))
}

fn integer(json: &Json) -> Option<i64> {
    if let Json::Integer(int) = json { int.to_i64() } else { None }
}

fn byte(json: &Json) -> Result<u8, Error> {
    integer(json)
        .and_then(|int| int.try_into().ok())
        .ok_or_else(|| json.instead_of("an integer from 0 to 255"))
}

fn dict<K: Into<Value>>(entries: Vec<(K, Value)>) -> Result<Value, Error> {
    Value::dict(entries)
}
