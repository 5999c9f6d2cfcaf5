//! Jelly through the command.

mod support;

use snapbox::{assert_data_eq, str};
use support::{piped, polylit};

#[test]
fn each_value_has_three_forms_that_encode_reads_back() {
    for (shortest, literal, json, tagged) in [
        ("-", "-1", "-1", r#"{"int":"-1"}"#),
        (
            "ȷ20",
            "100000000000000000000",
            "100000000000000000000",
            r#"{"int":"100000000000000000000"}"#,
        ),
        ("-.", "-.5", "-0.5", r#"{"float":"-0.5"}"#),
        ("2.ȷ308", "2.ȷ308", r#"{"$float":"inf"}"#, r#"{"float":"inf"}"#),
        ("2ı", "2ı1", r#"{"re":2.0,"im":1.0}"#, r#"{"complex":["2.0","1.0"]}"#),
        ("⁾1¶", "“1¶”", r#""1\n""#, r#"{"string":"1\n"}"#),
        ("1,“”", "[1,“”]", "[1,[]]", r#"{"list":[{"int":"1"},{"list":[]}]}"#),
    ] {
        assert_eq!(polylit(&["parse", "jelly", shortest]).result(), json);
        assert_eq!(polylit(&["parse", "jelly", shortest, "--to", "tagged"]).result(), tagged);
        assert_eq!(polylit(&["parse", "jelly", shortest, "--to", "literal"]).result(), literal);
        assert_eq!(polylit(&["encode", "jelly", json]).result(), shortest);
        assert_eq!(polylit(&["encode", "jelly", "--from", "tagged", tagged]).result(), shortest);
    }
}

#[test]
fn only_the_tagged_form_tells_a_character_from_a_string() {
    assert_eq!(polylit(&["parse", "jelly", "”a"]).result(), r#""a""#);
    assert_eq!(polylit(&["encode", "jelly", r#""a""#]).result(), "“a”");
    assert_eq!(polylit(&["encode", "jelly", "--from", "tagged", r#"{"char":"a"}"#]).result(), "”a");
    polylit(&["encode", "jelly", "--from", "tagged", r#"{"char":"ab"}"#]).fault();
}

#[test]
fn a_value_that_jelly_lacks_is_an_error_with_its_path() {
    let values = ["[1,[null]]", "[true]", r#"{"re":1}"#, r#"["a","café"]"#, r#""¶""#];
    let faults = values.map(|json| polylit(&["encode", "jelly", json]).fault().to_owned());
    assert_data_eq!(
        faults.join("\n"),
        str![[r#"
<argument>:1:5: error: at `[1][0]`: Jelly has no literal for `null`
  |
1 | [1,[null]]
  |     ^^^^
<argument>:1:2: error: at `[0]`: Jelly has no literal for `true`
  |
1 | [true]
  |  ^^^^
  |
  = hint: write 1 or 0
<argument>:1:1: error: Jelly has no literal for an object
  |
1 | {"re":1}
  | ^
  |
  = hint: the only object that it has is a complex number, {"re": 1, "im": 2}
<argument>:1:6: error: at `[1][3]`: Jelly has no literal for `é` (U+00E9): it is not in the code page
  |
1 | ["a","café"]
  |      ^^^^^^
<argument>:1:1: error: at `[0]`: Jelly has no literal for `¶` (U+00B6): it is read as a line end
  |
1 | "¶"
  | ^^^
"#]]
    );
}

#[test]
fn the_code_page_is_read_and_written_with_a_flag() {
    assert_eq!(polylit(&["encode", "jelly", "--code-page", "[0,10,97]"]).stdout, b"\xFE\0\na\xFC");
    assert_eq!(piped(&["parse", "jelly", "--code-page"], b"\xFE\0\na\xFC").result(), "[0,10,97]");
    let tokens = piped(&["scan", "jelly", "--code-page"], b"+\x7F\x80\x1A");
    assert_eq!(tokens.result().rsplit(' ').next(), Some("1000"));
}

#[test]
fn a_file_in_the_code_page_read_without_the_flag_suggests_it() {
    for bytes in
        [&b"\xFEab\xFF"[..], b"2\x1A6", b"\xFE\xFF", b"\xFE\xFF,1", b"\xFF\xFE,", b"\x8Dab"]
    {
        let outcome = piped(&["parse", "jelly"], bytes);
        assert!(outcome.fault().contains("--code-page"), "{outcome:?}");
    }
    assert_eq!(piped(&["parse", "jelly"], b"\xFF\xFE\x1C\x20\x1D\x20").result(), "[]");
}

#[test]
fn foreign_characters_are_dropped_only_when_asked() {
    assert!(polylit(&["parse", "jelly", "“café”"]).fault().contains("--drop-foreign"));
    assert_eq!(polylit(&["parse", "jelly", "--drop-foreign", "“café”"]).result(), r#""caf""#);
}

#[test]
fn a_last_string_is_left_open_when_asked() {
    assert_eq!(polylit(&["encode", "jelly", "--open", r#"[1,"a b "]"#]).result(), "1,“a b ");
}

#[test]
fn no_line_end_follows_an_open_string() {
    assert_eq!(polylit(&["encode", "jelly", "--open", r#""x_/""#]).stdout, "“x_/".as_bytes());
    assert_eq!(polylit(&["encode", "jelly", "--open", "12"]).stdout, b"12\n");
    let phrase = polylit(&["encode", "jelly", "--open", "--golf", r##""#.#.+#.#..++#..#+#+#""##]);
    assert!(phrase.result().contains('ṃ') && !phrase.stdout.ends_with(b"\n"), "{phrase:?}");
}

#[test]
fn blanks_may_surround_the_literal_of_a_file_but_not_of_an_argument() {
    assert_eq!(piped(&["parse", "jelly"], "\n 12 \r\n\n").result(), "12");
    assert_eq!(piped(&["check", "jelly", "-"], "12 \n\n").result(), "");
    assert!(piped(&["explain", "jelly"], "12 \n\n").result().ends_with("bytes: 2"));
    polylit(&["parse", "jelly", "12 "]).fault();
}

#[test]
fn every_command_warns_of_a_likely_misreading() {
    for command in [
        &["parse", "jelly"][..],
        &["check", "jelly", "-"],
        &["scan", "jelly"],
        &["explain", "jelly"],
    ] {
        let in_code_page = [command, &["--code-page"]].concat();
        assert!(piped(&in_code_page, "“ab”,12").stderr.contains("looks like UTF-8"), "{command:?}");
        assert!(piped(command, b"2\x1A6").stderr.contains("--code-page"), "{command:?}");
        assert!(piped(command, "“ab\n").stderr.contains("open string"), "{command:?}");
        assert_eq!(piped(command, "“ab”\n").stderr, "", "{command:?}");
    }
}

#[test]
fn an_integer_that_python_would_refuse_is_written_with_a_note() {
    for (digits, is_noted) in [(4300, false), (4301, true)] {
        let outcome = polylit(&["encode", "jelly", &format!("[-{}]", "9".repeat(digits))]);
        assert_eq!(outcome.stderr.contains("PYTHONINTMAXSTRDIGITS"), is_noted);
    }
}

#[test]
fn without_the_dictionary_a_shorter_form_may_exist() {
    let outcome = polylit(&["encode", "jelly", r#""hello world""#]);
    assert_eq!(outcome.result(), "“hello world”");
    assert!(outcome.stderr.contains("a shorter form may exist"), "{outcome:?}");
    assert_eq!(polylit(&["encode", "jelly", r#""1 2 3""#]).stderr, "");
}

#[test]
fn explain_ends_with_the_value_and_the_byte_count() {
    assert!(polylit(&["explain", "jelly", "-ȷ"]).result().ends_with("value: -1000\nbytes: 2"));
}
