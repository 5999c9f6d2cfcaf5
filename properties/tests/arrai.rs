//! The properties, for arr.ai.

mod both;

use arrai_lit as dialect;
use polylit_properties::text::Syntax;

const SYNTAX: Syntax = Syntax {
    comment: "#",
    record: ['(', ')'],
    atoms: &["true", "false", "0", "-12", "3.25", "0xFF", "1e3", "%a"],
};

/// What only this dialect has, to damage texts with.
#[rustfmt::skip]
const PIECES: &[&str] = &[
    "<<", ">>", "<<1, 'a'>>", "<<256>>", "`", "$'${1}'", "$\"", "${", "%", "+", " + 1", "2\\", "1e999", "|",
    "{|a, b| (1, 2)}", "{1, 2}", "{1: 2, 1.0: 3}", "let x = 1; ", "\\x ", "(:x)", "({})", "(1)", ".a", "cond ",
];

/// Lines of `[text, json]`: what serde wrote in version 1 of the format, and the same value as JSON.
const STORED: &str = include_str!("stored/arrai.jsonl");
