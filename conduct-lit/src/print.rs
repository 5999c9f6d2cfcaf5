use core::fmt::{self, Formatter};

use lit_common::kit::write::{Layout, write_quoted};

use crate::grammar::is_name;
use crate::value::whole;
use crate::{Compound, Type, Value};

impl fmt::Display for Value {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_value(f, self, Layout::of(f))
    }
}

impl fmt::Display for Compound {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_compound(f, self, Layout::of(f))
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_type(f, self, Layout::of(f))
    }
}

fn write_value(f: &mut Formatter<'_>, value: &Value, layout: Layout) -> fmt::Result {
    match value {
        Value::Nil => f.write_str("nil"),
        Value::Bool(truth) => write!(f, "{truth}"),
        Value::Number(number) => write_number(f, *number),
        Value::String(text) => write_quoted(f, text, '"'),
        Value::Array(items) => layout.list(f, ["[", "]"], items, write_value),
        Value::Compound(compound) => write_compound(f, compound, layout),
        Value::Type(definition) => write_type(f, definition, layout),
    }
}

/// There are no exponents, and the only literal for infinity is a decimal that overflows.
fn write_number(f: &mut Formatter<'_>, number: f64) -> fmt::Result {
    match number {
        f64::INFINITY => write!(f, "1{:0309}", 0),
        f64::NEG_INFINITY => write!(f, "-1{:0309}", 0),
        // An integer keeps its own digits; the shortest ones would be padded with zeros.
        _ if number.abs() > 1e15 && whole(number / 2.0).is_some() => write!(f, "{number:.0}"),
        _ => write!(f, "{number}"),
    }
}

fn write_compound(f: &mut Formatter<'_>, compound: &Compound, layout: Layout) -> fmt::Result {
    layout.list(f, ["{", "}"], compound, |f, (key, value), layout| {
        write_name(f, key)?;
        f.write_str(": ")?;
        write_value(f, value, layout)
    })
}

fn write_type(f: &mut Formatter<'_>, definition: &Type, layout: Layout) -> fmt::Result {
    layout.list(f, ["type {", "}"], definition.iter(), |f, (key, name), _| {
        write_name(f, key)?;
        f.write_str(": ")?;
        if name.strip_suffix('?').is_some_and(is_name) {
            f.write_str(name)
        } else {
            write_name(f, name)
        }
    })
}

fn write_name(f: &mut Formatter<'_>, text: &str) -> fmt::Result {
    if is_name(text) { f.write_str(text) } else { write_quoted(f, text, '"') }
}
