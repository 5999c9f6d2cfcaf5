//! The writers.

use super::dialect::{self, Value, parse};
use crate::property;

/// `Display` reads back, and serde's ways of writing agree. Gives each text that was written.
pub fn agree(value: &Value) -> Vec<String> {
    property::reads_back(value, parse);
    let mut texts = vec![value.to_string(), format!("{value:#}")];

    // serde's data model has less than a `Value` does, so `to_value` says what is to come back.
    let expected = dialect::to_value(value).unwrap();
    let mut streamed = Vec::new();
    dialect::to_writer(&mut streamed, value).unwrap();
    assert_eq!(String::from_utf8(streamed).ok(), dialect::to_string(value).ok());
    for text in [dialect::to_string(value), dialect::to_string_pretty(value)].map(Result::unwrap) {
        assert_eq!(parse(&text).as_ref(), Ok(&expected), "{text:?}");
        texts.push(text);
    }
    texts
}
