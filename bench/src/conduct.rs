use conduct_lit::{Types, from_str, literal, parse, scan};

use crate::harness::{Bench, LINEAR};
use crate::records::{self, Record, joined};

pub(crate) fn cases(bench: &Bench) {
    let records = || records::text(records::COUNT);
    let value = |text: &String| parse(text).unwrap();
    let json_value = |text: &String| serde_json::from_str::<serde_json::Value>(text).unwrap();
    bench.race("conduct: records", 1.5, records, value, json_value);
    bench.footprint("conduct: records", 1.0, records, value, json_value);
    bench.race(
        "conduct: records into a struct",
        0.8,
        records,
        |text| from_str::<Vec<Record>>(text).unwrap(),
        |text| serde_json::from_str::<Vec<Record>>(text).unwrap(),
    );

    bench.growth("conduct: more records", LINEAR, 10 * records::COUNT, records::text, value);
    let keys = |count| format!("{{{}}}", joined(count, |n| format!("key{n}: {n},")));
    bench.growth("conduct: a compound of 200,000 keys", LINEAR, 200_000, keys, value);
    let nested = |count: usize| {
        let depth = count / 10_000;
        format!("{}[{}0]{}", "{a:".repeat(depth), "1,".repeat(count), "}".repeat(depth))
    };
    bench.growth("conduct: deep nesting round a large value", LINEAR, 1_200_000, nested, value);
    bench.scan("conduct: a scan full of errors", r"'\q' ", |text| scan(text).count());
    bench.embedding("conduct", "{a: [1, 'b']}", |input| literal(input));

    bench.ceiling("conduct: a million `[`", || "[".repeat(1_000_000), |text| parse(text));
    let chain = || {
        let links = joined(100_000, |n| format!("const T{} = type {{next: T{n}}}\n", n + 1));
        links + "const T0 = type {}"
    };
    bench.ceiling("conduct: a chain of 100,000 types", chain, |text| text.parse::<Types>());
}
