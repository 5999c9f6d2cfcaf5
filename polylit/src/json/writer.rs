//! JSON's writer, which a value's `Serialize` and conversions drive.

use lit_common::kit::ser::Target;
use lit_common::kit::write::string::{common_escape, quoted};
use lit_common::kit::write::{
    Collection, Emit, Output, Printer, Spacing, Written, no_literal, number,
};

use super::{NON_FINITE_KEY, NonFinite};

pub(crate) struct JsonWriter<O> {
    pub(crate) printer: Printer<O>,
    non_finite: NonFinite,
}

impl<O: Output> JsonWriter<O> {
    pub(crate) fn new(out: O, is_pretty: bool, non_finite: NonFinite) -> Self {
        let spacing = if is_pretty { Spacing::Pretty } else { Spacing::Tight };
        Self { printer: Printer::new(out, spacing), non_finite }
    }

    #[cold]
    fn non_finite(&mut self, float: f64) -> Written {
        if self.non_finite == NonFinite::Refused {
            return Err(no_literal(self.format(), if float.is_nan() { "NaN" } else { "infinity" }));
        }
        self.open(Collection::Map)?;
        self.key(Collection::Map, NON_FINITE_KEY)?;
        self.string(&format!("{float}").to_lowercase())?;
        self.close(Collection::Map)
    }
}

/// JSON lets DEL and the C1 controls stand raw, but a terminal would obey them.
fn escape<O: Output>(out: &mut O, c: char) -> Written {
    match c {
        '"' | '\\' | '\n' | '\r' | '\t' => common_escape(out, c),
        _ => write!(out, "\\u{:04x}", u32::from(c)),
    }
}

impl<O: Output> Emit for JsonWriter<O> {
    fn format(&self) -> &'static str {
        "JSON"
    }

    fn null(&mut self) -> Written {
        self.printer.put("null")
    }

    fn bool(&mut self, truth: bool) -> Written {
        self.printer.put(if truth { "true" } else { "false" })
    }

    fn integer(&mut self, integer: i64) -> Written {
        number::signed(&mut self.printer.out, integer)
    }

    fn big_integer(&mut self, digits: &str) -> Written {
        self.printer.put(digits)
    }

    fn float(&mut self, float: f64) -> Written {
        if float.is_finite() {
            number::shortest(&mut self.printer.out, float)
        } else {
            self.non_finite(float)
        }
    }

    fn string(&mut self, text: &str) -> Written {
        quoted(&mut self.printer.out, text, escape)
    }

    fn open(&mut self, collection: Collection) -> Written {
        if collection == Collection::Set {
            self.printer.warn("JSON has no sets, so each is written as an array");
        }
        self.printer.open(if collection.has_keys() { "{" } else { "[" })
    }

    fn item(&mut self) -> Written {
        self.printer.item()
    }

    fn key(&mut self, _: Collection, key: &str) -> Written {
        self.printer.item()?;
        self.string(key)?;
        self.printer.put(if self.printer.spacing == Spacing::Pretty { ": " } else { ":" })
    }

    fn close(&mut self, collection: Collection) -> Written {
        self.printer.close(if collection.has_keys() { "}" } else { "]" })
    }
}

impl<O: Output> Target for JsonWriter<O> {}
