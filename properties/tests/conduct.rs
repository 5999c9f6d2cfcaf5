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
