//! The fast path for plain numbers, against the general rules and the standard library.

use fastrand::Rng;
use j_const::{Edition, Limit, Numbers, Options, Value, parse};

/// The fast path stands aside under a limit that one of its numbers could pass.
const GENERAL: Options = Options::new().limit(Limit::Digits, 23);

fn digits(rng: &mut Rng, most: usize) -> String {
    (0..rng.usize(1..=most)).map(|_| if rng.u8(..4) == 0 { '0' } else { rng.digit(10) }).collect()
}

fn integer(rng: &mut Rng) -> String {
    let most = [9, 12, 19][rng.usize(..3)];
    format!("{}{}", ["", "_"][rng.usize(..2)], digits(rng, most))
}

fn float(rng: &mut Rng) -> String {
    let exponent = match rng.u8(..3) {
        0 => format!("e{}", rng.i32(-340..320)).replace('-', "_"),
        _ => String::new(),
    };
    let whole_len = rng.usize(1..10);
    let (whole, fraction) = (digits(rng, whole_len), digits(rng, 22 - whole_len));
    format!("{}{whole}.{fraction}{exponent}", ["", "_"][rng.usize(..2)])
}

fn price(rng: &mut Rng) -> String {
    let groups: String = (0..rng.usize(..5)).flat_map(|_| [',', '0', rng.digit(10), '7']).collect();
    let places = if rng.bool() { format!(".{}", digits(rng, 8)) } else { String::new() };
    format!("{}{}{groups}{places}", ["", "-", "+"][rng.usize(..3)], digits(rng, 3))
}

/// A list of `word`s, half of the time with one character changed.
fn list(rng: &mut Rng, word: fn(&mut Rng) -> String) -> String {
    let words: Vec<_> = (0..rng.usize(1..30)).map(|_| word(rng)).collect();
    let mut text = words.join([" ", " ", "  ", "\t"][rng.usize(..4)]);
    if rng.bool() {
        let at = rng.usize(..text.len());
        let stray = rng.choice(["_", ".", "e", "E", "x", "r", " ", ",", "-", "+", "\n", ":", "/"]);
        text.replace_range(at..=at, stray.unwrap());
    }
    text
}

#[test]
fn fast_path_and_general_rules_agree() {
    let mut rng = Rng::with_seed(1);
    let mut compared = 0;
    for word in [integer, float, price].repeat(2000) {
        let text = list(&mut rng, word);
        let edition = [Edition::J8, Edition::J9][rng.usize(..2)];
        let read = |options: Options| {
            let options = options.edition(edition);
            let fields = Numbers::with_default(&0.5).options(options.clone());
            [options.parse(&text), fields.parse(&text)].map(|read| read.map(|v| v.to_string()))
        };
        let general = read(GENERAL);
        if general[1].is_ok() {
            assert_eq!(read(Options::new()), general, "{text:?}");
            compared += 1;
        }
    }
    assert!(compared > 5000);
}

#[test]
fn lists_are_what_the_standard_library_reads() {
    let mut rng = Rng::with_seed(2);
    let integers: Vec<i64> = (0..10_000).map(|_| rng.i64(..) >> rng.u32(..64)).collect();
    let text = integers.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ");
    assert_eq!(parse(&text.replace('-', "_")), Ok(integers.into()));

    let words: Vec<_> = (0..10_000).map(|_| float(&mut rng)).collect();
    let floats: Value = words.iter().map(|w| w.replace('_', "-").parse::<f64>().unwrap()).collect();
    assert_eq!(parse(&words.join(" ")), Ok(floats));
}
