use conduct_lit::{Document, Types, literal, parse, scan};

use crate::harness::{Bench, LINEAR};
use crate::peers::Entrant;
use crate::records::{self, joined};

pub(crate) fn cases(bench: &Bench) {
    let entrant = Entrant {
        name: "conduct",
        read_value: (|text| parse(text).unwrap(), 2.0),
        read_structs: (|text| conduct_lit::from_str(text).unwrap(), 1.1),
        read_document: (|text| Document::parse(text).errors().len(), 0.8),
        write_structs: |records| conduct_lit::to_string(records).unwrap(),
    };
    entrant.cases(bench);

    let value = |text: &String| parse(text).unwrap();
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
