//! The properties, for Conduct.

mod both;

use conduct_lit as dialect;
use polylit_properties::text::Syntax;

const SYNTAX: Syntax = Syntax {
    comment: "//",
    record: ['{', '}'],
    atoms: &["nil", "true", "false", "0", "-12", "3.25", "0xFF"],
};

/// What only this dialect has, to damage texts with.
const PIECES: &[&str] = &["/*", "*/", ";", "type {a: b?}", "type", "- 1", "1e5", "in"];

/// Lines of `[text, json]`: what serde wrote in version 1 of the format, and the same value as JSON.
const STORED: &str = include_str!("stored/conduct.jsonl");

/// From any of these quotes, a search for the closing one would reach the end of the text.
#[test]
fn each_item_of_a_list_with_escaped_quotes_has_its_error() {
    let text = format!("[{}0]", r#"\"a\","#.repeat(5000));
    let document = dialect::Document::parse(&text);
    assert_eq!((document.errors().len(), document.root().children().count()), (5000, 5001));
}
