//! J through the command.

mod support;

use snapbox::{assert_data_eq, str};
use support::{piped, polylit};

#[test]
fn each_type_has_three_forms_that_encode_reads_back() {
    for (literal, json, datatype, shape, data) in [
        ("1 0", "[1,0]", "boolean", "[2]", r#"["1","0"]"#),
        ("_7", "-7", "integer", "[]", r#"["-7"]"#),
        ("0.5 __", r#"[0.5,{"$float":"-inf"}]"#, "floating", "[2]", r#"["0.5","-inf"]"#),
        ("1j_2", r#"{"re":1.0,"im":-2.0}"#, "complex", "[]", r#"[["1.0","-2.0"]]"#),
        ("_1r3", r#"{"numerator":-1,"denominator":3}"#, "rational", "[]", r#"[["-1","3"]]"#),
        (
            "18446744073709551617x 1r0",
            r#"[18446744073709551617,{"$float":"inf"}]"#,
            "extended",
            "[2]",
            r#"["18446744073709551617","inf"]"#,
        ),
    ] {
        let tagged = format!(r#"{{"noun":{{"type":"{datatype}","shape":{shape},"data":{data}}}}}"#);
        assert_eq!(polylit(&["parse", "j", literal]).result(), json);
        assert_eq!(polylit(&["parse", "j", literal, "--to", "tagged"]).result(), tagged);
        assert_eq!(polylit(&["parse", "j", literal, "--to", "literal"]).result(), literal);
        assert_eq!(polylit(&["encode", "j", json]).result(), literal);
        assert_eq!(polylit(&["encode", "j", "--from", "tagged", &tagged]).result(), literal);
    }
}

#[test]
fn the_edition_decides_the_type() {
    assert_eq!(polylit(&["parse", "j", "1.0"]).result(), "1");
    assert_eq!(polylit(&["parse", "j", "--edition", "9", "1.0"]).result(), "1.0");
    assert!(polylit(&["parse", "j", "--edition", "7", "1"]).usage().contains("8, 9"));
}

#[test]
fn a_default_or_strict_reads_rows_of_fields() {
    let rows = "1,234 N/A\r\n-5\r\n";
    for default in ["_1", "-1"] {
        assert_eq!(
            piped(&["parse", "j", "--default", default], rows).result(),
            "[[1234,-1],[-5,-1]]"
        );
    }
    assert!(piped(&["check", "j", "--strict"], rows).fault().contains("found `N/A`"));
    assert_eq!(
        piped(&["parse", "j", "--strict", "--default", "0"], "1 2\n3").result(),
        "[[1,2],[3,0]]"
    );
    assert!(polylit(&["parse", "j", "1,234"]).fault().contains("`--strict`"));
    assert!(polylit(&["parse", "j", "--default", "1 2", "1"]).usage().contains("one number"));
    assert!(polylit(&["explain", "j", "--strict", "1"]).usage().contains("`parse` or `check`"));
}

#[test]
fn encode_says_when_it_writes_a_sentence_or_another_type() {
    for (json, literal, note) in [
        ("[[1,2],[3,4]]", "2 2$1 2 3 4", "sentence"),
        ("[true]", ",1", "sentence"),
        ("2.0", "2.0", "another type"),
        ("[2.0]", ",2.0", "another type"),
    ] {
        let outcome = polylit(&["encode", "j", json]);
        assert!(outcome.result() == literal && outcome.stderr.contains(note), "{outcome:?}");
    }
}

#[test]
fn a_value_that_j_lacks_is_an_error_with_its_path() {
    let refused = [
        r#"[1,"2"]"#,
        "[[1,2],[3]]",
        "[[[1]]]",
        "[[0.5,1],[9007199254740993,1]]",
        "[1,9223372036854775808.0]",
    ];
    let faults = refused.map(|json| polylit(&["encode", "j", json]).fault().to_owned());
    assert_data_eq!(
        faults.join("\n"),
        str![[r#"
<argument>:1:4: error: at `[1]`: expected a number, but found the string "2"
  |
1 | [1,"2"]
  |    ^^^
  |
  = hint: J's constants are numbers, alone, in a list or in a table
<argument>:1:8: error: at `[1]`: expected a row of length 2, like the first, but found one of length 1
  |
1 | [[1,2],[3]]
  |        ^
<argument>:1:3: error: at `[0][0]`: expected a number, but found an array
  |
1 | [[[1]]]
  |   ^
  |
  = hint: J's constants are numbers, alone, in a list or in a table
<argument>:1:11: error: at `[1][0]`: no double is exactly 9007199254740993
  |
1 | [[0.5,1],[9007199254740993,1]]
  |           ^^^^^^^^^^^^^^^^
  |
  = hint: a J list has one type, and this one must hold doubles
<argument>:1:4: error: at `[1]`: edition 8 would read the double 2^63 as the integer 2^63 - 1
  |
1 | [1,9223372036854775808.0]
  |    ^^^^^^^^^^^^^^^^^^^^^
  |
  = hint: use `--edition 9`
"#]]
    );
    let tagged = r#"{"noun":{"type":"floating","shape":[],"data":["2.0"]}}"#;
    assert!(polylit(&["encode", "j", "--from", "tagged", tagged]).fault().contains("--edition 9"));
}

#[test]
fn explain_gives_the_levels_and_the_type() {
    assert_data_eq!(
        polylit(&["explain", "j", "1r4p0"]).result(),
        str![[r#"
1r4p0 = 0.25  (p: the first times π to the power of the second)
  1r4 = 0.25  (r: the first divided by the second)
    1  (decimal)
    4  (decimal)
  0  (decimal)
reading: floats, since a word has `p` in it
type: floating, since `1r4p0` is not a whole number that fits 64 bits
value: 0.25
"#]]
    );
}

#[test]
fn check_agrees_with_parse_on_a_long_list() {
    // The fault may lie in the first piece, at the seam of two, or in the last.
    for count in [0, 16_383, 16_384, 16_385, 40_000] {
        for word in ["0.5", "1r2", "7x", "1E3", "z", "\n", "NB.", "NB. c\n", "\x0C"] {
            let (before, after) = ("1 ".repeat(count), " 2".repeat(40_000 - count));
            let text = format!("{before}{word}{after} 1e0\n");
            let (checked, parsed) = (piped(&["check", "j"], &text), piped(&["parse", "j"], &text));
            assert_eq!(checked.status, parsed.status, "{word:?} after {count}");
        }
    }
}
