use fastrand::Rng;
use jelly_lit::{Dictionary, Options, Value, code_page, literal, parse, scan, shortest};
use lit_common::BigInt;

use crate::harness::{Bench, HUGE_NUMBER, LINEAR};
use crate::records::word;

const PIECE_LIMIT: usize = jelly_lit::Limit::CompressedPiece.default_max();

pub(crate) fn cases(bench: &Bench) {
    races(bench);
    growth(bench);
    ceilings(bench);
    golf(bench);
}

fn races(bench: &Bench) {
    let json = |text: &String| serde_json::from_str::<serde_json::Value>(text).unwrap();
    let both = |value: &Value| (value.to_string(), serde_json::to_string(value).unwrap());
    bench.race(
        "jelly: 100,000 small lists, in one text",
        1.0,
        || both(&small_lists(100_000).into()),
        |(text, _)| parse(text).unwrap(),
        |(_, text)| json(text),
    );
    bench.race(
        "jelly: 100,000 small lists, a text each",
        1.0,
        || small_lists(100_000).iter().map(both).unzip::<_, _, Vec<_>, Vec<_>>(),
        |(texts, _)| texts.iter().map(|text| parse(text).unwrap()).collect::<Vec<_>>(),
        |(_, texts)| texts.iter().map(json).collect::<Vec<_>>(),
    );
    bench.race(
        "jelly: a million digits in base 250",
        6.0,
        || (string(&digits(1_000_000), '’'), digits(1_000_000)),
        |(text, _)| parse(text).unwrap(),
        |(_, digits)| BigInt::from_radix_be(BigInt::from(1).sign(), digits, 250).unwrap(),
    );
}

fn growth(bench: &Bench) {
    let lists = |count| Value::from(small_lists(count));
    let text = |count| lists(count).to_string();
    bench.growth("jelly: small lists", LINEAR, 100_000, text, |text| parse(text).unwrap());
    bench.growth("jelly: `shortest` of small lists", LINEAR, 10_000, lists, |value| {
        Options::new().dictionary(None).shortest(value).unwrap()
    });
    let deep = |count| format!("{}{}{}", "[1,".repeat(120), text(count), "]".repeat(120));
    bench.growth("jelly: deep nesting around a large value", LINEAR, 100_000, deep, |text| {
        parse(text).unwrap()
    });
    let number = |count| string(&digits(count), '’');
    bench.growth("jelly: one number in base 250", HUGE_NUMBER, 1_000_000, number, |text| {
        parse(text).unwrap()
    });
    for (name, unit) in [
        ("jelly: a scan full of errors", "[1+05ȷ+1]+"),
        ("jelly: a scan of zeros", "0"),
        ("jelly: a scan of brackets", "["),
    ] {
        bench.scan(name, unit, |text| scan(text).count());
    }
    bench.embedding("jelly", "12345,“ab”", |input| literal(input));
}

fn ceilings(bench: &Bench) {
    let read = |name, text: &dyn Fn() -> String| bench.ceiling(name, text, |text| parse(text));
    read("jelly: a million `[`", &|| "[".repeat(1_000_000));
    read("jelly: `ȷ999999999`", &|| "ȷ999999999".into());
    read("jelly: `ȷ999999,` 10,000 times", &|| "ȷ999999,".repeat(10_000));
    for (name, least) in [
        ("jelly: 10,000 different powers near `ȷ9999`", 10_000),
        ("jelly: 10,000 different powers near `ȷ99999`", 100_000),
        ("jelly: 10,000 different powers near `ȷ1999999`", 1_990_000),
    ] {
        let powers = || (least..least + 10_000).map(|n| format!("ȷ{n}")).collect::<Vec<_>>();
        bench.ceiling(name, || powers().join(","), |text| parse(text));
    }
    let power = || parse("ȷ999999").unwrap();
    bench.ceiling("jelly: `shortest` of `ȷ999999`", power, shortest);

    let words = || Dictionary::installed().cloned().unwrap_or_else(|_| Dictionary::stand_in());
    let piece = || (Options::new().dictionary(words()), string(&digits(PIECE_LIMIT), '»'));
    bench.ceiling("jelly: a compressed piece at its limit, read", piece, |(options, text)| {
        options.parse(text)
    });
    let text = || {
        let (options, text) = piece();
        (options.parse(&text).unwrap(), options)
    };
    bench.ceiling("jelly: a compressed piece at its limit, written", text, |(value, options)| {
        options.shortest(value).inspect(|found| assert!(found.as_str().ends_with('»')))
    });
}

fn golf(bench: &Bench) {
    let words = || Dictionary::installed().cloned().unwrap_or_else(|_| Dictionary::stand_in());
    let search = |name, item: fn(&mut Rng) -> Value| {
        let input = || {
            let mut rng = Rng::with_seed(1);
            (Options::new().dictionary(words()), (0..1000).map(|_| item(&mut rng)).collect())
        };
        bench.ceiling(name, input, |(options, value): &(Options, Value)| options.golf(value));
    };
    search("jelly: `golf` of 1,000 integers", |rng| rng.i32(-1_000_000..1_000_000).into());
    search("jelly: `golf` of 1,000 letters", |rng| rng.lowercase().into());
    search("jelly: `golf` of 1,000 words", |rng| word(rng).into());
    search("jelly: `golf` of 1,000 floats", |rng| rng.f64().into());
    search("jelly: `golf` of 1,000 rows", |rng| [rng.i32(0..10), rng.i32(1900..2000)].into());
    for (name, phrase) in [
        ("jelly: the phrase `ȷ9R`", "ȷ9R".into()),
        (
            "jelly: a phrase that reverses 100,000 items for ever",
            format!("ȷ5R{}", "Ṛ".repeat(10_000)),
        ),
        ("jelly: a phrase that squares for ever", format!("9{}", "²".repeat(100))),
    ] {
        bench.ceiling(name, || phrase, |phrase: &String| jelly_lit::parse_phrase(phrase));
    }
}

/// Lists of two to six integers, prices and words.
fn small_lists(count: usize) -> Vec<Value> {
    let mut rng = Rng::with_seed(1);
    let item = |rng: &mut Rng| match rng.u8(..4) {
        0 => Value::from(rng.i32(0..100)),
        1 => rng.i32(-100_000..1_000_000).into(),
        2 => (f64::from(rng.i32(1..100_000)) / 100.0).into(),
        _ => word(rng).into(),
    };
    (0..count).map(|_| (0..rng.usize(2..=6)).map(|_| item(&mut rng)).collect()).collect()
}

fn digits(count: usize) -> Vec<u8> {
    let mut rng = Rng::with_seed(1);
    (0..count).map(|_| rng.u8(..250)).collect()
}

fn string(piece: &[u8], terminator: char) -> String {
    format!("“{}{terminator}", code_page::decode(piece))
}
