//! The one way in, for every command.

mod support;

use support::{among, command, piped, polylit};

/// Each way to read a stream, with an input and a part of its output.
const READERS: [(&[&str], &str, &str); 7] = [
    (&["parse", "conduct"], "[1, // é\n2]\n", "[1,2]"),
    (&["check", "conduct"], "[1, // é\n2]\n", ""),
    (&["scan", "conduct"], "1 // é\n2\n", "<stdin>:2:1: 2"),
    (&["encode", "conduct"], "[1,\n2]\n", "[1, 2]"),
    (&["explain", "j"], "1r3\n", "rational"),
    (&["parse", "conduct", "--batch", "--to", "json"], "\"1\"\n\"'Ċé'\"\n", "1\n\"Ċé\""),
    (&["encode", "conduct", "--batch", "--from", "json"], "12\n3\n", "\"12\"\n\"3\""),
];

fn utf16(text: &str) -> [Vec<u8>; 2] {
    [u16::to_le_bytes, u16::to_be_bytes].map(|unit| text.encode_utf16().flat_map(unit).collect())
}

#[test]
fn every_command_reads_any_line_end_and_marked_utf16() {
    for (args, text, expected) in READERS {
        let plain = piped(args, text);
        assert!(plain.result().contains(expected), "{args:?}: {plain:?}");
        for line_end in ["\n", "\r\n", "\r"] {
            let saved = format!("\u{FEFF}{}", text.replace('\n', line_end));
            for bytes in utf16(&saved).into_iter().chain([saved.into_bytes()]) {
                assert_eq!(piped(args, &bytes), plain, "{args:?}: {bytes:?}");
            }
        }
    }
}

#[test]
fn every_command_names_utf16_with_no_mark() {
    for (args, text, _) in READERS {
        for bytes in utf16(text) {
            let outcome = piped(args, bytes);
            assert!(outcome.fault().starts_with("<stdin>:1:1: error: this looks like UTF-16"));
        }
    }
}

#[test]
fn a_stray_byte_spoils_only_the_token_that_holds_it() {
    assert_eq!(piped(&["scan", "j"], b"NB. caf\xE9\n'\xE9' 5").result(), "<stdin>:2:5: 5");
    let outcome = piped(&["scan", "conduct"], b"'caf\xE9' 5");
    assert_eq!(outcome.stdout, b"<stdin>:1:8: 5\n");
    assert!(outcome.fault().starts_with("<stdin>:1:1: error: this holds a byte that is not UTF-8"));
}

#[test]
fn a_dash_is_standard_input_unless_it_is_a_jelly_literal() {
    assert_eq!(piped(&["parse", "j", "-"], "5").result(), "5");
    assert_eq!(piped(&["parse", "core", "--batch", "-", "--to", "json"], "\"5\"").result(), "5");
    assert_eq!(piped(&["encode", "jelly", "-"], "5").result(), "5");
    assert_eq!(piped(&["parse", "jelly", "-"], "5").result(), "-1");
}

#[test]
fn a_files_name_given_as_text_is_sent_to_the_option() {
    for args in [["parse", "arrai", "data"], ["encode", "core", "data"], ["parse", "j", "no.csv"]] {
        let outcome = among(&[("data", b"1")], &args);
        assert!(outcome.fault().ends_with(&format!("write `-f {}`", args[2])), "{outcome:?}");
    }
    assert_eq!(among(&[("12", b"5")], &["parse", "conduct", "12"]).result(), "12");
}

#[test]
fn json_lines_are_sent_to_a_batch_and_bare_text_to_raw() {
    assert!(piped(&["encode", "arrai"], "{\"a\":1}\n\n[2]\n").fault().contains("`--batch"));
    assert!(piped(&["parse", "conduct"], "\"1\"\n\"2\"\n").fault().contains("`--batch`"));
    assert!(!piped(&["encode", "arrai"], "[1]\n]").fault().contains("--batch"));
    assert!(polylit(&["encode", "core", "hello"]).fault().contains("`--raw`"));
}

#[test]
fn raw_text_has_no_quotes_or_escapes() {
    assert_eq!(piped(&["encode", "core", "--raw"], "a\t\"b\"\n").result(), r#""a\t\"b\"""#);
    for (dialect, literal, text) in
        [("core", r#""a\tb""#, "a\tb"), ("arrai", "''", ""), ("conduct", "['a']", r#"["a"]"#)]
    {
        assert_eq!(polylit(&["parse", dialect, "--raw", literal]).result(), text);
    }
}

#[test]
fn a_refused_value_has_its_line_and_column() {
    for (args, json, place) in [
        (&["encode", "conduct"][..], "{\"y\": [0, 1],\n \"x\": [1,\n  9007199254740993]}", "3:3"),
        (&["encode", "conduct"], "[{\"a\": 1,\n\"a\": 2}]", "2:6"),
        (&["encode", "jelly"], "[[1],\n [2, null]]", "2:6"),
        (&["encode", "core"], "\n 1e999", "2:2"),
        (&["encode", "arrai", "--from", "tagged"], "{\"set\": [\n{\"int\": 1}]}", "2:9"),
    ] {
        let outcome = piped(args, json);
        assert!(outcome.fault().starts_with(&format!("<stdin>:{place}: ")), "{outcome:?}");
    }
}

#[test]
fn an_unknown_option_is_named_wherever_it_stands() {
    for (args, option) in [
        (&["parse", "conduct", "--colour", "1"][..], "--colour"),
        (&["parse", "conduct", "--to", "json", "--utf8", "-f", "a"], "--utf8"),
        (&["encode", "conduct", "-x", "1"], "-x"),
        (&["parse", "j", "--default", "-1", "--skip_rows=2", "1"], "--skip_rows"),
    ] {
        assert!(polylit(args).usage().contains(&format!("'{option}'")), "{args:?}");
    }
    assert_eq!(polylit(&["parse", "arrai", "--let", "x=2", "-x"]).result(), "-2");
}

#[test]
fn input_past_the_limit_is_refused_and_a_batch_goes_on() {
    let told = "over the input limit of 4 bytes";
    let args = ["check", "core", "--limit", "input=4"];
    assert!(piped(&args, "12345").fault().contains(told));
    assert_eq!(piped(&args, "1234").result(), "");
    assert!(among(&[("a", b"12345")], &[&args[..], &["a"]].concat()).fault().contains(told));

    let lines = format!("\"1\"\n\"{}\"\n\"2\"", "0".repeat(200_000));
    let outcome = piped(&["parse", "core", "--batch", "--to", "json", "--limit", "input=4"], lines);
    let answers: Vec<_> = outcome.result().lines().collect();
    assert!(matches!(answers[..], ["1", error, "2"] if error.contains(told)), "{answers:?}");
}

#[test]
#[cfg(target_os = "linux")]
fn a_failed_write_is_a_failure() {
    for args in [&["--help"][..], &["--version"], &["parse", "core", "1"], &["completions", "zsh"]]
    {
        let full = std::fs::File::create("/dev/full").unwrap();
        let outcome = support::run(command(args).stdout(full), "");
        assert!(outcome.fault().contains("cannot write the output"), "{args:?}");
    }
}
