//! Jelly's values as JSON, plain and tagged.

use std::fmt;

use jelly_lit::Value;
use lit_common::Error;

use crate::json::{Json, Writer};

pub(super) fn write_tagged(out: &mut Writer<'_, '_>, value: &Value) -> fmt::Result {
    out.object(|out| match value {
        Value::Int(int) => out.key("int")?.text(int),
        Value::Float(float) => out.key("float")?.float_text(*float),
        Value::Complex(complex) => out.key("complex")?.complex_text(*complex),
        Value::Char(c) => out.key("char")?.text(c),
        Value::String(text) => out.key("string")?.text(text),
        Value::List(items) => out.key("list")?.array(items, write_tagged),
    })
}

pub(super) fn read_tagged(json: &Json) -> Result<Value, Error> {
    json.untag(|tag, body| match tag {
        "int" => body.integer_in_text().map(Value::Int),
        "float" => body.float_in_text().map(Value::Float),
        "complex" => body.complex_in_text().map(Value::from),
        "char" => {
            body.string()?.parse().map(Value::Char).map_err(|_| body.instead_of("one character"))
        }
        "string" => body.string().map(Value::from),
        "list" => body.items(read_tagged),
        _ => Err(Json::unknown_tag(tag, "`int`, `float`, `complex`, `char`, `string` or `list`")),
    })
}

pub(super) fn read_json(json: &Json) -> Result<Value, Error> {
    match json {
        Json::Integer(int) => Ok(int.clone().into()),
        Json::Float(float) => Ok(Value::Float(*float)),
        Json::String(text) => Ok(text.as_str().into()),
        Json::Array(_) => json.items(read_json),
        Json::Object(_) => json
            .complex()
            .unwrap_or_else(|| {
                let hint = r#"the only object that it has is a complex number, {"re": 1, "im": 2}"#;
                Err(json.no_literal("Jelly").with_hint(hint))
            })
            .map(Value::from),
        Json::Bool(_) => Err(json.no_literal("Jelly").with_hint("write 1 or 0")),
        Json::Null => Err(json.no_literal("Jelly")),
    }
}
