//! Many inputs through one process.

mod support;

use std::io::{BufRead, BufReader, Write};

use snapbox::{IntoData, assert_data_eq, str};
use support::{command, piped};

#[test]
fn a_bad_line_gets_an_error_and_the_rest_go_on() {
    let lines = b"\xEF\xBB\xBF\"1\"\r\n\"1e5\"\n\n7\n\"\\ud800\"\n\"\xFF\"\n\"unit\"";
    assert_data_eq!(piped(&["parse", "core", "--batch"], lines).result(), str![[r#"
{"int":"1"}
{"error":{"message":"expected the end of the text, but found `e5`","start":1,"end":3,"hint":"Quill has no exponents: write `100000.0`"}}
{"error":{"message":"expected a JSON value, but found a blank line","start":0,"end":0}}
{"error":{"message":"expected source text in a JSON string, but found the integer 7","start":0,"end":0}}
{"error":{"message":"this is not JSON: \\uD800 is a high surrogate and should be followed by a low surrogate \\uXXXX","start":0,"end":0}}
{"error":{"message":"expected UTF-8 or UTF-16 text, but found the byte 0xFF (`ÿ` in Windows-1252)","start":0,"end":0,"hint":"save the file as UTF-8"}}
{"unit":null}
"#]].raw());
}

#[test]
fn scan_answers_with_byte_spans() {
    let lines = "\"é 1 \\\"\"\n\"\"\n";
    assert_data_eq!(piped(&["scan", "core", "--batch"], lines).result(), str![[r#"
[{"start":3,"end":4,"value":{"int":"1"}},{"start":5,"end":6,"error":{"message":"expected `\"` to close this string, but found the end of the text","start":5,"end":6}}]
[]
"#]].raw());
}

#[test]
fn encode_reads_tagged_values_unless_told_otherwise() {
    assert_eq!(piped(&["encode", "core", "--batch"], "{\"float\":\"1\"}\n").result(), "\"1.0\"");
    assert_eq!(
        piped(&["encode", "core", "--batch", "--from", "json"], "null\n").result(),
        "\"unit\""
    );
}

#[test]
fn each_line_is_answered_as_it_arrives() {
    let mut child = command(&["parse", "core", "--batch", "--to", "json"]).spawn().unwrap();
    let mut requests = child.stdin.take().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    // The second request has begun to arrive when the first must be answered.
    for (sent, answer) in [("\"1\"\n\"2", "1"), ("3\"\n", "23")] {
        requests.write_all(sent.as_bytes()).unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), answer);
    }
    drop(requests);
    assert!(child.wait().unwrap().success());
}
