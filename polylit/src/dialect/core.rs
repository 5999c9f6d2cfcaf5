use std::borrow::Cow;
use std::fmt;

use core_lit::{Options, Value};
use lit_common::kit::limits::Limits;
use lit_common::kit::write::{Emit, Written};
use lit_common::{Error, Token};

use super::{Dialect, Encoded, events, limited};
use crate::args::Style;
use crate::input::Input;
use crate::json::{Json, Writer};

pub(super) struct Core(Options);

impl Core {
    pub(super) fn new(limits: &Limits) -> Self {
        Self(limited(Options::new(), limits, Options::limit))
    }
}

impl Dialect for Core {
    type Value = Value;

    const NAME: &'static str = "Quill";

    fn parse(&self, text: &str) -> Result<Value, Error> {
        self.0.parse(text)
    }

    fn text_of(value: &Value) -> Option<Cow<'_, str>> {
        value.as_str().map(Cow::from)
    }

    fn scan<'a>(&'a self, program: &'a str) -> impl Iterator<Item = Token<Value>> {
        self.0.scan(program)
    }

    fn emit(&self, input: &Input<'_>, _: &mut Vec<Error>, writer: &mut dyn Emit) -> Written {
        events::core(&self.parse(&input.text)?, writer)
    }

    fn encode(&self, value: &Value, style: Style) -> Result<Encoded, Error> {
        let note = if let Value::Float(float) = value { caveat(float.abs()) } else { None };
        let notes = note.into_iter().map(Cow::from).collect();
        Ok(Encoded { literal: style.print(value), notes, ..Encoded::default() })
    }

    fn write_tagged(out: &mut Writer<'_, '_>, value: &Value) -> fmt::Result {
        out.object(|out| match value {
            Value::Unit => out.key("unit")?.plain(&()),
            Value::Bool(truth) => out.key("bool")?.plain(truth),
            Value::Int(int) => out.key("int")?.text(int),
            Value::Float(float) => out.key("float")?.float_text(*float),
            Value::String(text) => out.key("string")?.text(text),
        })
    }

    fn read_tagged(&self, json: &Json) -> Result<Value, Error> {
        json.untag(|tag, body| match tag {
            "unit" => body.null().map(|()| Value::Unit),
            "bool" => body.boolean().map(Value::Bool),
            "int" => self.read_json(&Json::Integer(body.integer_in_text()?)),
            "float" => body.float_in_text().map(Value::Float),
            "string" => body.string().map(Value::from),
            _ => Err(Json::unknown_tag(tag, "`unit`, `bool`, `int`, `float` or `string`")),
        })
    }

    fn read_json(&self, json: &Json) -> Result<Value, Error> {
        match json {
            Json::Null => Ok(Value::Unit),
            Json::Bool(truth) => Ok(Value::Bool(*truth)),
            Json::Integer(int) => int.to_i64().map(Value::Int).ok_or_else(|| {
                json.no_literal("Quill").with_hint("an `Int` has 64 bits; add `.0` for a float")
            }),
            Json::Float(float) => Ok(Value::Float(*float)),
            Json::String(text) => Ok(text.as_str().into()),
            Json::Array(_) | Json::Object(_) => Err(json.no_literal("Quill")),
        }
    }
}

/// How Quill itself misreads the literal of this size, if it does.
fn caveat(size: f64) -> Option<&'static str> {
    if !size.is_finite() {
        return None;
    }
    if size >= i64::MAX as f64 {
        return Some("Quill's compiler overflows on a float of 2^63 or more, in its C build");
    }
    // It adds up the fraction digit by digit, and rounds at each.
    let text = size.to_string();
    let fraction = text.split_once('.').map_or("", |(_, fraction)| fraction);
    let (read, _) = fraction.bytes().fold((size.trunc(), 10.0), |(sum, scale), digit| {
        (sum + f64::from(digit - b'0') * (1.0 / scale), scale * 10.0)
    });
    match read {
        _ if read == size => None,
        0.0 => Some("Quill's compiler reads a float this small as 0"),
        _ => Some("Quill itself rounds at each digit, and so reads a float beside this one"),
    }
}
