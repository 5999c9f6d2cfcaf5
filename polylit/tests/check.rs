//! Every error of a file, for people and for tools.

mod support;

use serde_json::{Value, json};
use support::{among, piped};

#[test]
fn every_error_is_shown() {
    for dialect in ["conduct", "arrai"] {
        let outcome = piped(&["check", dialect], "[\n[1 2],\n0x,\n'\\q',\n4]");
        let places =
            outcome.fault().lines().filter_map(|line| line.strip_prefix("<stdin>:")?.get(..1));
        assert_eq!(places.collect::<String>(), "234");
    }
}

#[test]
fn a_message_for_a_tool_counts_in_the_files_own_bytes() {
    let files: [(_, &[u8]); 2] = [("a.cd", b"\xEF\xBB\xBF[\r\nnull]"), ("b.cd", b"\xFF")];
    let args = ["check", "conduct", "a.cd", "b.cd", "c.cd", "--message-format", "json"];
    let outcome = among(&files, &args);
    assert_eq!(outcome.fault(), "");
    let messages: Vec<Value> =
        serde_json::Deserializer::from_slice(&outcome.stdout).into_iter().flatten().collect();
    let first = json!({
        "file": "a.cd", "line": 2, "column": 1, "start": 6, "end": 10,
        "message": "expected a value, but found `null`", "hint": "the empty value is `nil`",
    });
    assert_eq!(messages[0], first);
    assert_eq!([&messages[1]["file"], &messages[2]["file"]], ["b.cd", "c.cd"]);
}
