//! The command's own `convert`, from each format to each other.

use std::sync::LazyLock;

use lit_common::kit::write::{Collection, Emit, Special, Written};
use lit_common::{Error, ErrorKind};
use polylit::fuzzing::Converter;

use crate::{arrai, property};

const FORMATS: [&str; 6] = ["json", "conduct", "arrai", "jelly", "j", "core"];
const STYLES: [&str; 3] = ["--pretty", "--tuples", "--tuples --pretty"];
/// A few characters can ask for so much that the campaign would crawl.
const LIMITS: &str = "--limit=steps=20000 --limit=memory=262144 --limit=digits=2000";

struct Route {
    from: &'static str,
    to: &'static str,
    writes_tuples: bool,
    converter: Converter,
}

static ROUTES: LazyLock<Vec<Route>> = LazyLock::new(|| {
    let styled = STYLES.map(|style| ("arrai", style)).into_iter();
    let pretty = ["json", "conduct"].map(|to| (to, "--pretty"));
    let targets = FORMATS.map(|to| (to, "")).into_iter().chain(styled).chain(pretty);
    let route = |from, (to, style): (_, &str)| {
        let options = format!("--from={from} --to={to} {LIMITS} {style}");
        let converter = Converter::new(options.trim_end());
        Route { from, to, writes_tuples: style.contains("tuples"), converter }
    };
    FORMATS.iter().flat_map(|from| targets.clone().map(|target| route(from, target))).collect()
});

fn routes(from: &str) -> impl Iterator<Item = &'static Route> {
    ROUTES.iter().filter(move |route| route.from == from)
}

/// Any bytes, as a file of any format: each conversion keeps its data or is refused at a place.
pub fn chain(file: &[u8]) {
    json_agrees_with_serde_json(file);
    for from in FORMATS {
        match Data::of(from, file) {
            Ok(data) => routes(from).for_each(|route| keeps(route, file, &data)),
            Err(_) => assert!(convert(routes(from).next().unwrap(), file).is_err()),
        }
    }
}

fn convert(route: &Route, file: &[u8]) -> Result<Vec<u8>, Error> {
    route.converter.convert(file).map_err(|(error, diagnostic)| {
        assert!(diagnostic.contains("<stdin>:") && error.position().is_some(), "{diagnostic}");
        error
    })
}

fn keeps(route @ Route { from, to, .. }: &Route, file: &[u8], data: &Data) {
    let case = format!("{from} {:?} as {to}", String::from_utf8_lossy(file));
    let converted = match convert(route, file) {
        Ok(converted) => String::from_utf8(converted).unwrap(),
        Err(error) => {
            let is_at_limit = matches!(error.kind(), ErrorKind::Limit(_));
            assert!(from != to || route.writes_tuples || is_at_limit, "{case}: {error:?}");
            return;
        }
    };
    if *to == "arrai" {
        arrai::nothing_follows_a_numeric_escape(&converted);
    }
    // As tuples, the members of a set may become equal. J writes some shapes as sentences.
    if route.writes_tuples && data.has_sets || *to == "j" && converted.contains(['$', ',']) {
        return;
    }
    let case = format!("{case} {converted:?}");
    match Data::of(to, converted.as_bytes()) {
        Err(error) if property::is_over_budget(&error) => {}
        kept => assert_eq!(kept.expect(&case).events, data.as_held_by(to), "{case}"),
    }
}

/// What serde_json reads is read alike, or refused where it would lose a key or a number.
fn json_agrees_with_serde_json(file: &[u8]) {
    let Ok(theirs) = serde_json::from_slice::<serde_json::Value>(file) else { return };
    match convert(routes("json").next().unwrap(), file) {
        Ok(ours) => assert_eq!(serde_json::from_slice::<serde_json::Value>(&ours).unwrap(), theirs),
        Err(error) => {
            use ErrorKind::{Duplicate, Limit, OutOfRange};
            assert!(matches!(error.kind(), Duplicate | Limit(_) | OutOfRange), "{error:?}");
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
    fn of(format: &str, file: &[u8]) -> Result<Self, Error> {
        let mut data = Self::default();
        routes(format).next().unwrap().converter.emit(file, &mut data).map(|()| data)
    }

    /// J's booleans are 0 and 1, and Jelly's empty string is its empty list. In J and arr.ai, a complex
    /// number with no imaginary part is real.
    fn as_held_by(&self, format: &str) -> Vec<&str> {
        let held = self.events.iter().flat_map(|event| match (format, event.as_str()) {
            ("j", "false") => vec!["0"],
            ("j", "true") => vec!["1"],
            ("jelly", "\"\"") => vec!["[", "end"],
            ("j" | "arrai", event) => vec![event.strip_suffix(", 0i").unwrap_or(event)],
            (_, event) => vec![event],
        });
        held.collect()
    }

    fn push(&mut self, event: impl ToString) -> Written {
        self.events.push(event.to_string());
        Ok(())
    }
}

/// A whole float is spelt as the equal integer is.
fn exact(float: f64) -> String {
    if float.fract() == 0.0 { format!("{:.0}", float + 0.0) } else { float.to_string() }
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
        self.push(exact(float))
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
            Special::Complex(re, im) => self.push(format!("{}, {}i", exact(re), exact(im))),
            Special::Rational(above, below) => self.push(format!("{above}/{below}")),
            Special::Native { literal, .. } => self.push(literal),
        }
    }
}

#[test]
fn seeded() {
    crate::seeded::run("convert_chain", chain);
}
