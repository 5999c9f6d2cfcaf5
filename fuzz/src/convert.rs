//! What `polylit convert` is made of: a document's events, given to a dialect's writer.

use lit_common::ErrorKind;
use lit_common::kit::write::{Collection, Emit, Special, Written, into_text};

use crate::{arrai, conduct, property};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Format {
    Conduct,
    Arrai,
    /// arr.ai, with each map written as a tuple.
    Tuples,
}

impl Format {
    fn emit(self, text: &str, writer: &mut dyn Emit) -> Written {
        match self {
            Self::Conduct => conduct::options().document(text).emit(writer),
            Self::Arrai | Self::Tuples => arrai::options().document(text).emit(writer),
        }
    }

    fn convert(self, text: &str, to: Self, is_pretty: bool) -> Result<String, lit_common::Error> {
        if to == Self::Conduct {
            let mut writer = conduct_lit::Writer::new(Vec::new(), is_pretty);
            return self.emit(text, &mut writer).map(|()| into_text(writer.0.out));
        }
        let mut writer = arrai_lit::Writer::new(Vec::new(), is_pretty);
        writer.writes_tuples = to == Self::Tuples;
        self.emit(text, &mut writer).map(|()| into_text(writer.printer.out))
    }

    fn data(self, text: &str) -> Result<Data, lit_common::Error> {
        let mut data = Data::default();
        self.emit(text, &mut data).map(|()| data)
    }
}

/// Any text, in either dialect: each conversion of a chain keeps its data or is refused at a place.
pub fn chain(data: &[u8]) {
    let text = &*String::from_utf8_lossy(data);
    for from in [Format::Conduct, Format::Arrai] {
        match from.data(text) {
            Ok(data) => links(from, text, &data, 2),
            Err(error) => property::error_is_placed(text, &error),
        }
    }
}

fn links(from: Format, text: &str, data: &Data, links_left: u8) {
    for to in [Format::Conduct, Format::Arrai, Format::Tuples] {
        // As tuples, the members of a set may become equal, or sugar for a string.
        if to == Format::Tuples && data.has_sets {
            continue;
        }
        let converted = match from.convert(text, to, links_left == 1) {
            Ok(converted) => converted,
            Err(error) => {
                property::error_is_placed(text, &error);
                let is_at_limit = matches!(error.kind(), ErrorKind::Limit(_));
                assert!(from != to || is_at_limit, "{error:?} in {text:?}");
                continue;
            }
        };
        let case = format!("{from:?} {text:?} as {to:?} {converted:?}");
        let kept = match to.data(&converted) {
            Err(error) if property::is_over_budget(&error) => continue,
            kept => kept.expect(&case),
        };
        assert_eq!(kept.events, data.events, "{case}");
        if to != Format::Conduct {
            arrai::nothing_follows_a_numeric_escape(&converted);
        }
        match (from, to) {
            (Format::Conduct, Format::Conduct) => {
                assert_eq!(conduct_lit::parse(&converted), conduct_lit::parse(text), "{case}");
            }
            (Format::Arrai, Format::Arrai) => {
                assert_eq!(arrai_lit::parse(&converted), arrai_lit::parse(text), "{case}");
            }
            _ => {}
        }
        if links_left > 1 {
            links(to, &converted, &kept, links_left - 1);
        }
    }
}

/// What every conversion keeps: order, keys, strings, and the exact value of each number.
#[derive(Default)]
struct Data {
    events: Vec<String>,
    has_sets: bool,
}

impl Data {
    fn push(&mut self, event: impl ToString) -> Written {
        self.events.push(event.to_string());
        Ok(())
    }
}

impl Emit for Data {
    fn format(&self) -> &'static str {
        "a list of events"
    }

    fn null(&mut self) -> Written {
        self.push("null")
    }

    fn bool(&mut self, truth: bool) -> Written {
        self.push(truth)
    }

    fn integer(&mut self, integer: i64) -> Written {
        self.push(integer)
    }

    fn big_integer(&mut self, digits: &str) -> Written {
        self.push(digits)
    }

    fn float(&mut self, float: f64) -> Written {
        if float.fract() == 0.0 {
            self.push(format!("{:.0}", float + 0.0))
        } else {
            self.push(float)
        }
    }

    fn string(&mut self, text: &str) -> Written {
        self.push(format!("{text:?}"))
    }

    fn open(&mut self, collection: Collection) -> Written {
        self.has_sets |= collection == Collection::Set;
        self.push(if collection.has_keys() { '{' } else { '[' })
    }

    fn item(&mut self) -> Written {
        Ok(())
    }

    fn key(&mut self, _: Collection, key: &str) -> Written {
        self.string(key)
    }

    fn close(&mut self, _: Collection) -> Written {
        self.push("end")
    }

    fn special(&mut self, special: Special<'_>) -> Written {
        match special {
            Special::Complex(re, im) => self.push(format!("{}, {}i", re + 0.0, im + 0.0)),
            Special::Rational(above, below) => self.push(format!("{above}/{below}")),
            Special::Native { literal, .. } => self.push(literal),
        }
    }
}

#[test]
fn seeded() {
    crate::seeded::run("convert_chain", chain);
}
