use std::fmt::Write;

use fastrand::Rng;
use j_const::{Numbers, Value, literal, parse, scan};
use num_bigint::BigInt;

use crate::harness::{Bench, HUGE_NUMBER, LINEAR};

const MILLION: usize = 1_000_000;

pub(crate) fn cases(bench: &Bench) {
    lists(bench);
    fastest_peers(bench);
    tables(bench);
    huge_numbers(bench);
    growth(bench);
    limits(bench);
}

/// The same numbers as J spells them, and as Rust does.
struct Texts {
    j: String,
    rust: String,
}

impl Texts {
    fn constant(word: fn(&mut Rng) -> String) -> Self {
        let rust = list(MILLION, word, " ");
        Self { j: rust.replace('-', "_"), rust }
    }

    fn fields(word: fn(&mut Rng) -> String, separator: &str) -> Self {
        let j = list(MILLION, word, separator);
        Self { rust: j.replace(',', ""), j }
    }

    fn split<T: std::str::FromStr<Err: std::fmt::Debug>>(&self) -> Vec<T> {
        self.rust.split_ascii_whitespace().map(|word| word.parse().unwrap()).collect()
    }
}

fn lists(bench: &Bench) {
    let constant = |texts: &Texts| parse(&texts.j).unwrap();
    let fields = |texts: &Texts| Numbers::with_default(&false).parse(&texts.j).unwrap();
    let integers = || Texts::constant(integer);
    let floats = || Texts::constant(float);
    let prices = || Texts::fields(price, " ");
    bench.race("j: a million integers", 2.0, integers, constant, Texts::split::<i64>);
    bench.race("j: a million floats", 1.3, floats, constant, Texts::split::<f64>);
    let scientific = || Texts::constant(scientific);
    bench.race(
        "j: a million floats with exponents",
        1.3,
        scientific,
        constant,
        Texts::split::<f64>,
    );
    let fractions = || Texts::constant(|rng| format!("{:.17}", rng.f64()));
    bench.race("j: a million floats under 1", 1.3, fractions, constant, Texts::split::<f64>);
    bench.race("j: a million prices", 1.0, prices, fields, Texts::split::<f64>);
    let column = || Texts::fields(price, "\n");
    bench.race("j: a million prices, one to a line", 1.0, column, fields, Texts::split::<f64>);

    let eight_bytes_each = |_: &Texts| vec![1_u64; MILLION];
    bench.footprint("j: integers, against 8 bytes each", 1.0, integers, constant, eight_bytes_each);
    bench.footprint("j: floats, against 8 bytes each", 1.0, floats, constant, eight_bytes_each);
    bench.footprint("j: prices, against 8 bytes each", 1.0, prices, fields, eight_bytes_each);
}

/// Against a plain loop over the fastest crate for each job.
fn fastest_peers(bench: &Bench) {
    let constant = |texts: &Texts| parse(&texts.j).unwrap();
    let atoi_simd = |texts: &Texts| -> Vec<i64> {
        let read = |word: &str| atoi_simd::parse::<_, false, false>(word.as_bytes()).unwrap();
        texts.rust.split_ascii_whitespace().map(read).collect()
    };
    let fast_float = |texts: &Texts| -> Vec<f64> {
        texts.rust.split_ascii_whitespace().map(|word| fast_float2::parse(word).unwrap()).collect()
    };
    let (integers, floats) = (|| Texts::constant(integer), || Texts::constant(float));
    bench.race("j: a million integers, against atoi_simd", 2.2, integers, constant, atoi_simd);
    bench.race("j: a million floats, against fast-float2", 1.24, floats, constant, fast_float);

    let (integers, floats) = (|| integers().split::<i64>(), || floats().split::<f64>());
    bench.race(
        "j: write a million integers, against itoa",
        1.0,
        || (Value::from(integers()), integers()),
        |(value, _)| value.to_string(),
        |(_, atoms)| joined(atoms, |out, atom| out.push_str(itoa::Buffer::new().format(atom))),
    );
    bench.race(
        "j: write a million floats, against ryu",
        1.0,
        || (Value::from(floats()), floats()),
        |(value, _)| value.to_string(),
        |(_, atoms)| joined(atoms, |out, atom| out.push_str(ryu::Buffer::new().format(atom))),
    );
}

fn joined<T: Copy>(atoms: &[T], write: impl Fn(&mut String, T)) -> String {
    let mut out = String::new();
    for &atom in atoms {
        write(&mut out, atom);
        out.push(' ');
    }
    out
}

fn tables(bench: &Bench) {
    let csv = || {
        let words = list(MILLION, float, " ");
        let cells: Vec<_> = words.split(' ').collect();
        cells.chunks(10).map(|row| row.join(",") + "\n").collect::<String>()
    };
    let strict = |text: &String| Numbers::strict().separator(',').parse(text).unwrap();
    let split = |text: &String| -> Vec<f64> {
        text.lines().flat_map(|line| line.split(',')).map(|cell| cell.parse().unwrap()).collect()
    };
    bench.race("j: a million floats in a CSV table", 1.0, csv, strict, split);
    let bad = |count| "1 N/A 2,5\n7\n".repeat(count);
    let errors = |text: &String| Numbers::strict().errors(text).count();
    bench.growth("j: every error of a table", LINEAR, 50_000, bad, errors);
    let one_row = |count| "N/A;".repeat(count);
    bench.growth("j: every error of one long row", LINEAR, 100_000, one_row, errors);
}

fn huge_numbers(bench: &Bench) {
    bench.race(
        "j: an integer of a million digits",
        6.0,
        || digits(MILLION, 1) + "x",
        |text| parse(text).unwrap(),
        |text| text[..MILLION].parse::<BigInt>().unwrap(),
    );
    let extended = |len| digits(len, 1) + "x";
    bench
        .growth("j: one huge integer", HUGE_NUMBER, MILLION, extended, |text| parse(text).unwrap());
    let value = |len| parse(&extended(len)).unwrap();
    bench.growth("j: one huge integer, written", HUGE_NUMBER, MILLION, value, ToString::to_string);
}

fn growth(bench: &Bench) {
    let mixed = |count| "1r3 2j_1 16bff 1p1 0.5 ".repeat(count);
    bench.growth("j: a list of every form", LINEAR, 40_000, mixed, |text| parse(text).unwrap());
    let ragged = |count| "1 N/A 2,000.5\n7\n".repeat(count);
    let read = |text: &String| Numbers::with_default(&-1).parse(text).unwrap();
    bench.growth("j: a table with bad fields and short rows", LINEAR, 100_000, ragged, read);
    bench.scan("j: a scan full of errors", "16bFF+", |text| scan(text).count());
    bench.embedding("j", "12 345", |input| literal(input));
}

fn limits(bench: &Bench) {
    bench.ceiling("j: `1e999999999`", || "1e999999999", |text| parse(text));
    let table = || "1 ".repeat(100_000) + &"\n".repeat(100_001);
    let read = |text: &String| Numbers::with_default(&false).parse(text);
    bench.ceiling("j: one long row and 100,000 empty ones", table, read);
    let based = || format!("1j1b{}.{}", digits(MILLION, 1), digits(MILLION, 2));
    bench.ceiling("j: two million digits in a complex base", based, |text| parse(text));
    for (name, long) in [("two short halves", 20_000), ("one long half", 2 * MILLION)] {
        let text = || format!("{}r{}", digits(long, 1), digits(20_000, 2));
        bench.ceiling(&format!("j: a rational at its limit, {name}"), text, |text| parse(text));
        let name = format!("j: the same, written, {name}");
        bench.ceiling(&name, || parse(&text()).unwrap(), |value| Ok(value.to_string()));
    }
}

fn list(count: usize, word: fn(&mut Rng) -> String, separator: &str) -> String {
    let mut rng = Rng::with_seed(1);
    (0..count).map(|_| word(&mut rng)).collect::<Vec<_>>().join(separator)
}

fn sign(rng: &mut Rng) -> &'static str {
    if rng.bool() { "-" } else { "" }
}

/// 1 to 9 digits, each length as likely.
fn integer(rng: &mut Rng) -> String {
    let least = 10_u32.pow(rng.u32(..9));
    format!("{}{}", sign(rng), rng.u32(least..10 * least))
}

/// 17 digits, 1 to 6 of them before the point.
fn float(rng: &mut Rng) -> String {
    let digits = rng.u64(10_u64.pow(16)..10_u64.pow(17)).to_string();
    let (whole, fraction) = digits.split_at(rng.usize(1..=6));
    format!("{}{whole}.{fraction}", sign(rng))
}

fn scientific(rng: &mut Rng) -> String {
    format!("{}{:.16e}", sign(rng), rng.f64() * 10_f64.powi(rng.i32(-200..200)))
}

/// Under a million, with two places.
fn price(rng: &mut Rng) -> String {
    let mut price = String::from(sign(rng));
    let (units, cents) = (rng.u32(..1000), rng.u32(..100));
    match rng.u32(..1000) {
        0 => write!(price, "{units}.{cents:02}").unwrap(),
        thousands => write!(price, "{thousands},{units:03}.{cents:02}").unwrap(),
    }
    price
}

fn digits(len: usize, seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    (0..len).map(|_| rng.char('1'..='9')).collect()
}
