use core_lit::{literal, parse, scan};
use fastrand::Rng;

use crate::harness::Bench;
use crate::records::words;

pub(crate) fn cases(bench: &Bench) {
    for (name, joints) in [
        ("core: long strings", &[" "][..]),
        ("core: long strings with escapes", &[r"\n", r#"\""#, r"\\", r"\t", r"\u00e9"]),
    ] {
        bench.race(
            name,
            1.0,
            || strings(joints),
            |texts| texts.iter().map(|text| parse(text).unwrap()).collect::<Vec<_>>(),
            |texts| {
                let read = |text: &String| serde_json::from_str::<String>(text).unwrap();
                texts.iter().map(read).collect::<Vec<_>>()
            },
        );
    }

    bench.scan("core: a scan full of errors", "\"\\x\" ", |text| scan(text).count());
    bench.embedding("core", "12345", |input| literal(input));
    let long_float = || format!("0.{}", "7".repeat(1_999_999));
    bench.ceiling("core: a float of two million digits", long_float, |text| parse(text));
}

/// 1,000 strings of about 5 KB, with one of `joints` after every fourth word.
fn strings(joints: &[&str]) -> Vec<String> {
    let mut rng = Rng::with_seed(1);
    let mut phrase = || words(&mut rng, 4) + joints[rng.usize(..joints.len())];
    (0..1000).map(|_| format!("\"{}\"", (0..170).map(|_| phrase()).collect::<String>())).collect()
}
