//! `conduct-lit`.

#[path = "both/mod.rs"]
#[allow(clippy::duplicate_mod, reason = "it is compiled for each dialect")]
pub mod both;

use conduct_lit as dialect;
use conduct_lit::{Options, Types, Value, from_str, literal, parse, parse_bytes, scan, to_value};

use crate::property;

pub(crate) fn options() -> Options {
    Options::new()
}

/// Any bytes: every way of reading them agrees, and a number is what `std` reads.
pub fn bytes(data: &[u8]) {
    property::saved_file_agrees(data, parse_bytes, parse);
    let text = &*String::from_utf8_lossy(data);
    let parsed = parse(text);
    match &parsed {
        Ok(value) => property::reads_back(value, parse),
        Err(error) => property::error_is_placed(text, error),
    }
    property::literal_agrees_with_parse(text, &parsed, |input| literal(input));
    property::scan_agrees(text, scan(text), parse, |input| literal(input));
    numbers_agree_with_std(text);
    serde_agrees(text, &parsed);
    checking_ends(text);
}

fn numbers_agree_with_std(text: &str) {
    for (_, written, value) in property::well_formed_tokens(text, scan(text)) {
        let in_radix = |radix| u128::from_str_radix(&written[2..], radix).ok().map(|n| n as f64);
        let reference = match written.as_bytes() {
            [b'0', b'x', ..] => in_radix(16),
            [b'0', b'o', ..] => in_radix(8),
            [b'0', b'b', ..] => in_radix(2),
            _ => written.parse().ok(),
        };
        assert!(reference.is_none() || reference == value.as_f64(), "{written}");
    }
}

/// The reader that builds no tree takes the same texts as `parse`. It sees a type as a compound.
fn serde_agrees(text: &str, parsed: &Result<Value, conduct_lit::Error>) {
    assert_eq!(from_str(text), parsed.clone().and_then(|value| to_value(&value)), "{text:?}");
    type Typed = std::collections::BTreeMap<String, Option<Vec<(i64, Result<u128, String>)>>>;
    if let Err(error) = from_str::<Typed>(text) {
        property::error_is_placed(text, &error);
    }
}

/// What comes before a NUL is definitions, and the rest a value for the type `T`.
fn checking_ends(text: &str) {
    let (definitions, data) = text.split_once('\0').unwrap_or((text, "{}"));
    match definitions.parse::<Types>() {
        Ok(types) => {
            if let Err(error) = Options::new().parse_as(data, &types, "T") {
                property::error_is_placed(data, &error);
            }
        }
        Err(error) => property::error_is_placed(definitions, &error),
    }
}

/// Any value: it reads back, however it is written.
pub fn value(data: &[u8]) {
    if let Some(value) = property::arbitrary::<Value>(data) {
        both::write::agree(&value);
    }
}

#[test]
fn seeded() {
    crate::seeded::run("conduct_bytes", bytes);
    crate::seeded::run("conduct_value", value);
}

#[test]
fn seeded_documents() {
    crate::seeded::run("conduct_document", both::document::against_parse);
    crate::seeded::run("conduct_edit", both::edit::keeps_the_rest);
}

#[test]
fn seeded_serde() {
    use polylit_properties::model::Everything;
    crate::seeded::run("conduct_serde", both::serde::round_trip_and_fast_path::<Everything>);
}
