use std::fmt::{self, Write};

use lit_common::kit::Layout;

use super::{Json, NON_FINITE_KEY};

impl fmt::Display for Json {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_json(f, self, Layout::of(f).tight())
    }
}

fn write_json(f: &mut fmt::Formatter<'_>, json: &Json, layout: Layout) -> fmt::Result {
    match json {
        Json::Null => f.write_str("null"),
        Json::Bool(truth) => write!(f, "{truth}"),
        Json::Integer(int) => write!(f, "{int}"),
        Json::Float(float) if float.is_finite() => write!(f, "{float:?}"),
        Json::Float(float) => write!(f, "{}", Json::tag(NON_FINITE_KEY, Json::float_text(*float))),
        Json::String(text) => write_string(f, text),
        Json::Array(items) => layout.list(f, ["[", "]"], items, write_json),
        Json::Object(fields) => layout.list(f, ["{", "}"], fields, |f, (key, value), layout| {
            write_string(f, key)?;
            f.write_str(if f.alternate() { ": " } else { ":" })?;
            write_json(f, value, layout)
        }),
    }
}

/// JSON lets DEL and the C1 controls stand raw, but a terminal would obey them.
fn write_string(f: &mut fmt::Formatter<'_>, text: &str) -> fmt::Result {
    f.write_char('"')?;
    let mut written = 0;
    for (index, c) in text.char_indices().filter(|&(_, c)| c == '"' || c == '\\' || c.is_control())
    {
        f.write_str(&text[written..index])?;
        written = index + c.len_utf8();
        match c {
            '"' | '\\' | '\n' | '\r' | '\t' => write!(f, "{}", c.escape_default())?,
            _ => write!(f, "\\u{:04x}", u32::from(c))?,
        }
    }
    f.write_str(&text[written..])?;
    f.write_char('"')
}
