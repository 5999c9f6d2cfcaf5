//! `core-lit`.

use core_lit::{Value, literal, parse, parse_bytes, scan};

use crate::property;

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
    for (_, written, value) in property::well_formed_tokens(text, scan(text)) {
        match value {
            Value::Int(int) => assert_eq!(written.parse(), Ok(int)),
            Value::Float(float) if !written.starts_with('F') => {
                assert_eq!(written.parse(), Ok(float))
            }
            _ => {}
        }
    }
}

/// Any value: it reads back.
pub fn value(data: &[u8]) {
    if let Some(value) = property::arbitrary::<Value>(data) {
        property::reads_back(&value, parse);
    }
}

#[test]
fn seeded() {
    crate::seeded::run("core_bytes", bytes);
    crate::seeded::run("core_value", value);
}
