//! Code of our own against the best crate for its job. Ours stays only while it is 10% ahead.

use compact_str::CompactString;
use conduct_lit::{Compound, Value};
use fastrand::Rng;
use indexmap::IndexMap;
use lit_common::Int;
use lit_common::kit::number::float;
use smol_str::SmolStr;

use crate::harness::Bench;
use crate::peers::used;
use crate::records::words;

const AHEAD: f64 = 1.1;

pub(crate) fn cases(bench: &Bench) {
    let decimals = || {
        let mut rng = Rng::with_seed(1);
        (0..1_000_000).map(|_| format!("{:.2}", rng.f64() * 1e5)).collect::<Vec<_>>()
    };
    let nearest = |text: &String| {
        let (whole, fraction) = text.split_at(text.len() - ".00".len());
        float::nearest(whole, &fraction[1..], 0)
    };
    bench.race(
        "rival: decimal floats, against fast-float2",
        AHEAD,
        decimals,
        |texts| texts.iter().map(nearest).sum::<f64>(),
        |texts| texts.iter().map(|text| fast_float2::parse::<f64, _>(text).unwrap()).sum::<f64>(),
    );

    let texts = || {
        let mut rng = Rng::with_seed(1);
        (0..300_000).map(|nth| words(&mut rng, 1 + nth % 4 / 3 * 4)).collect::<Vec<_>>()
    };
    let ours = |keys: &[String]| keys.iter().map(|key| (key, ())).collect::<Compound>();
    let theirs = |keys: &[String]| {
        let entries = keys.iter().map(|key| (CompactString::from(key), Value::Nil));
        entries.collect::<IndexMap<_, _, hashbrown::DefaultHashBuilder>>()
    };
    bench.race(
        "rival: maps of five keys, against indexmap",
        AHEAD,
        texts,
        |keys| keys.chunks(5).map(ours).collect::<Vec<_>>(),
        |keys| keys.chunks(5).map(theirs).collect::<Vec<_>>(),
    );
    bench.race(
        "rival: compact_str, against smol_str",
        AHEAD,
        texts,
        |texts| used(texts.iter().map(CompactString::new).collect::<Vec<_>>()),
        |texts| used(texts.iter().map(SmolStr::new).collect::<Vec<_>>()),
    );

    bench.race(
        "rival: printing a million digits, against num-bigint",
        AHEAD,
        || Int::from(7).pow(1_183_000),
        Int::to_string,
        |int| int.to_bigint().to_string(),
    );
}
