//! Conduct and arr.ai against `serde_json` and sonic-rs, on the same records. Dropping a result counts.

use std::fmt::Display;
use std::hint::black_box;

use crate::harness::{Bench, LINEAR};
use crate::records::{self, Record};

/// A dialect's ways to read and write, each with the speed that it should have against its peer.
pub(crate) struct Entrant<V> {
    pub(crate) name: &'static str,
    pub(crate) read_value: (fn(&str) -> V, f64),
    pub(crate) read_structs: (fn(&str) -> Vec<Record>, f64),
    /// Gives the number of errors.
    pub(crate) read_document: (fn(&str) -> usize, f64),
    pub(crate) write_structs: fn(&[Record]) -> String,
}

pub(crate) fn used<T>(result: T) {
    drop(black_box(result));
}

fn text() -> String {
    records::text(records::COUNT)
}

fn json_value(text: &str) -> serde_json::Value {
    serde_json::from_str(text).unwrap()
}

fn structs(text: &str) -> Vec<Record> {
    serde_json::from_str(text).unwrap()
}

impl<V: Display> Entrant<V> {
    pub(crate) fn cases(&self, bench: &Bench) {
        self.reading(bench);
        self.writing(bench);
    }

    fn reading(&self, bench: &Bench) {
        let name = |work| format!("{}: {work}", self.name);
        let (read, target) = self.read_value;
        bench.race(&name("read a value"), target, text, |t| used(read(t)), |t| used(json_value(t)));
        bench.footprint(&name("read a value"), 1.0, text, |t| read(t), |t| json_value(t));

        let (read, target) = self.read_structs;
        bench.race(&name("read structs"), target, text, |t| used(read(t)), |t| used(structs(t)));
        let many = 10 * records::COUNT;
        bench.growth(&name("read more structs"), LINEAR, many, records::text, |t| read(t));

        let (read, target) = self.read_document;
        let sonic = |text: &String| used(sonic_rs::from_str::<sonic_rs::Value>(text).unwrap());
        bench.race(&name("read a document"), target, text, |t| assert_eq!(read(t), 0), sonic);
        bench.growth(&name("read a larger document"), LINEAR, many, records::text, |t| read(t));
        for (slips, item) in [
            ("bad items", "0x, "),
            ("missing commas", "1\n"),
            ("missing brackets", r#"{"a": [1, "b": 2}, "#),
            ("missing quotes", r#"{"a": "x, "b": 1}, "#),
        ] {
            let text = |count| format!("[{}0]", item.repeat(count));
            let name = format!("{}: a document full of {slips}", self.name);
            bench.growth(&name, LINEAR, 100_000, text, |t| read(t));
        }
    }

    fn writing(&self, bench: &Bench) {
        let name = |work| format!("{}: {work}", self.name);
        bench.race(
            &name("write structs"),
            1.0,
            || structs(&text()),
            |records| used((self.write_structs)(records)),
            |records| used(serde_json::to_string(records).unwrap()),
        );
        bench.growth(
            &name("write more structs"),
            LINEAR,
            10 * records::COUNT,
            |count| structs(&records::text(count)),
            |records| (self.write_structs)(records),
        );
        bench.race(
            &name("write a value"),
            1.2,
            || (self.read_value.0(&text()), json_value(&text())),
            |(value, _)| used(value.to_string()),
            |(_, json)| used(serde_json::to_string(json).unwrap()),
        );
    }
}
