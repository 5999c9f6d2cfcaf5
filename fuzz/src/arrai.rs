//! `arrai-lit`.

#[path = "both/mod.rs"]
#[allow(clippy::duplicate_mod, reason = "it is compiled for each dialect")]
pub mod both;

use std::collections::BTreeMap;
use std::hash::{BuildHasher, RandomState};

use arrai_lit as dialect;
use arrai_lit::{Bindings, Error, Limit, Options, Value, literal, parse};
use lit_common::BigInt;

use crate::property;

/// Low limits keep a campaign quick, and are reached more often.
pub(crate) fn options() -> Options {
    Options::new().limit(Limit::Steps, 20_000).limit(Limit::Memory, 1 << 18)
}

/// Any bytes: every way of reading them agrees, and a number is what `std` or num-bigint reads.
pub fn bytes(data: &[u8]) {
    let options = options();
    property::saved_file_agrees(
        data,
        |bytes| options.parse_bytes(bytes),
        |text| options.parse(text),
    );
    let text = &*String::from_utf8_lossy(data);
    let parsed = options.parse(text);
    match &parsed {
        Ok(value) => property::reads_back(value, parse),
        Err(error) => property::error_is_placed(text, error),
    }
    property::literal_agrees_with_parse(text, &parsed, |input| {
        winnow::Parser::parse_next(&mut options.literal(), input)
    });
    scan_agrees(text, &options);
    template_agrees(text, &options, &parsed);
    type Typed = BTreeMap<String, Option<Vec<(i64, Result<u128, String>)>>>;
    if let Err(error) = options.deserialize::<Typed>(text) {
        property::error_is_placed(text, &error);
    }
}

/// `literal` may read several tokens, as in `7+8i`, so it is given each token's text alone.
fn scan_agrees(text: &str, options: &Options) {
    for (_, written, value) in property::well_formed_tokens(text, options.scan(text)) {
        assert_eq!(parse(written).as_ref(), Ok(&value), "{written:?} in {text:?}");
        let mut rest = written;
        assert_eq!(
            (literal::<_, Error>(&mut rest).as_ref(), rest),
            (Ok(&value), ""),
            "{written:?}"
        );
        if written.starts_with(|c: char| c.is_ascii_digit()) {
            number_agrees(&written.replace(' ', ""), &value);
        }
    }
}

fn number_agrees(written: &str, value: &Value) {
    let (digits, radix) = match written.as_bytes() {
        [b'0', b'x', digits @ ..] => (digits, 16),
        [b'0', b'o', digits @ ..] => (digits, 8),
        [b'0', b'b', digits @ ..] => (digits, 2),
        digits => (digits, 10),
    };
    match value {
        Value::Int(int) => {
            assert_eq!(BigInt::parse_bytes(digits, radix).as_ref(), Some(&*int.to_bigint()))
        }
        Value::Float(float) if !written.ends_with('i') => assert_eq!(written.parse(), Ok(*float)),
        _ => {}
    }
}

fn template_agrees(text: &str, options: &Options, parsed: &Result<Value, Error>) {
    let evaluated = options.template(text).and_then(|template| template.evaluate(&Bindings::new()));
    assert_eq!(&evaluated, parsed, "{text:?}");
}

/// Any two values: each reads back and is the set of its members, and the order is consistent.
pub fn value(data: &[u8]) {
    let Some((a, b)) = property::arbitrary::<(Value, Value)>(data) else { return };
    both::write::agree(&a).iter().for_each(|text| nothing_follows_a_numeric_escape(text));
    let hasher = RandomState::new();
    let desugared = a.members().map_or_else(|| a.clone(), Value::set);
    assert_eq!((&desugared, hasher.hash_one(&desugared)), (&a, hasher.hash_one(&a)));
    assert_eq!(a.cmp(&b), b.cmp(&a).reverse());
    assert!(a != b || hasher.hash_one(&a) == hasher.hash_one(&b), "{a} and {b}");
}

/// arr.ai itself loses the character after a numeric escape, so one may only end a written string.
pub(crate) fn nothing_follows_a_numeric_escape(text: &str) {
    for token in arrai_lit::scan(text) {
        let mut rest = &text[token.span];
        while let Some((_, escape)) = rest.split_once('\\') {
            let digits = match escape.as_bytes()[0] {
                b'x' | b'0'..=b'7' => Some(2),
                b'u' => Some(4),
                b'U' => Some(8),
                _ => None,
            };
            rest = &escape[1..];
            assert!(digits.is_none_or(|digits| &rest[digits..] == "\""), "{text:?}");
        }
    }
}

#[test]
fn seeded() {
    crate::seeded::run("arrai_bytes", bytes);
    crate::seeded::run("arrai_value", value);
}

#[test]
fn seeded_documents() {
    crate::seeded::run("arrai_document", both::document::against_parse);
    crate::seeded::run("arrai_edit", both::edit::keeps_the_rest);
}

#[test]
fn seeded_serde() {
    use polylit_properties::model::Everything;
    crate::seeded::run("arrai_serde", both::serde::round_trip_and_fast_path::<Everything>);
}
