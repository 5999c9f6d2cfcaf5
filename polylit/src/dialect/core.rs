use core_lit::{Options, Value};
use lit_common::kit::Limits;
use lit_common::{Error, Token};

use super::{Dialect, limited};
use crate::json::Json;

pub(super) struct Core(Options);

impl Core {
    pub(super) fn new(limits: &Limits) -> Self {
        Self(limited(Options::new(), limits, Options::limit))
    }
}

impl Dialect for Core {
    type Value = Value;

    fn parse(&self, text: &str) -> Result<Value, Error> {
        self.0.parse(text)
    }

    fn scan<'a>(&'a self, program: &'a str) -> impl Iterator<Item = Token<Value>> {
        self.0.scan(program)
    }

    fn to_tagged(value: &Value) -> Json {
        match value {
            Value::Unit => Json::tag("unit", Json::Null),
            Value::Bool(truth) => Json::tag("bool", Json::Bool(*truth)),
            Value::Int(int) => Json::tag("int", Json::text(int)),
            Value::Float(float) => Json::tag("float", Json::float_text(*float)),
            Value::String(text) => Json::tag("string", Json::text(text)),
        }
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
