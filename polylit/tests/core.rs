//! Quill through the command.

mod support;

use snapbox::{assert_data_eq, str};
use support::polylit;

#[test]
fn each_value_has_three_forms_that_encode_reads_back() {
    for (literal, json, tagged) in [
        ("unit", "null", r#"{"unit":null}"#),
        ("true", "true", r#"{"bool":true}"#),
        ("-31", "-31", r#"{"int":"-31"}"#),
        ("31.0", "31.0", r#"{"float":"31.0"}"#),
        ("-0.0", "-0.0", r#"{"float":"-0.0"}"#),
        ("Float::NEG_INF", r#"{"$float":"-inf"}"#, r#"{"float":"-inf"}"#),
        ("Float::NAN", r#"{"$float":"nan"}"#, r#"{"float":"nan"}"#),
        (r#""é\x9B\n""#, r#""é\u009b\n""#, r#"{"string":"é\u009b\n"}"#),
    ] {
        assert_eq!(polylit(&["parse", "core", literal]).result(), json);
        assert_eq!(polylit(&["parse", "quill", literal, "--to", "tagged"]).result(), tagged);
        assert_eq!(polylit(&["parse", "core", "--to", "literal", literal]).result(), literal);
        assert_eq!(polylit(&["encode", "core", json]).result(), literal);
        assert_eq!(polylit(&["encode", "core", "--from", "tagged", tagged]).result(), literal);
    }
}

#[test]
fn a_value_that_quill_lacks_is_an_error() {
    assert_data_eq!(
        polylit(&["encode", "core", "[1]"]).fault(),
        str![[r#"
<argument>:1:1: error: Quill has no literal for an array
  |
1 | [1]
  | ^
"#]]
    );
    assert!(polylit(&["encode", "core", "9223372036854775808"]).fault().contains("64 bits"));
}
