//! From any format to any other.

mod support;

use std::fs;

use fastrand::Rng;
use support::{among, command, piped, polylit, run};

fn convert(from: &str, to: &str, text: &str) -> support::Outcome {
    piped(&["convert", "--from", from, "--to", to], text)
}

/// JSON as the command writes it, with keys in no order and much that is empty.
fn any_json(rng: &mut Rng, depth: u8) -> String {
    #[rustfmt::skip]
    const STRINGS: [&str; 10] = [
        "", "z", "a b", "in", "$float", "inf", "@", "é🙂", r"\u0001x\u001b\n", r#"\"\\"#,
    ];
    #[rustfmt::skip]
    const ATOMS: [&str; 14] = [
        "null", "true", "false", "0", "-7", "1.0", "-0.0", "0.1", "1.5e-7", "1e16", "1e23", "-1e300",
        "1152921504606846976", "1180591620717411303424",
    ];
    let mut keys = STRINGS;
    rng.shuffle(&mut keys);
    let keys = keys[..rng.usize(..4)].iter();
    match rng.u8(..if depth == 0 { 2 } else { 4 }) {
        0 => rng.choice(ATOMS).unwrap().into(),
        1 => format!("\"{}\"", rng.choice(STRINGS).unwrap()),
        2 => format!("[{}]", keys.map(|_| any_json(rng, depth - 1)).collect::<Vec<_>>().join(",")),
        _ => {
            let fields = keys.map(|key| format!("\"{key}\":{}", any_json(rng, depth - 1)));
            format!("{{{}}}", fields.collect::<Vec<_>>().join(","))
        }
    }
}

#[test]
fn json_comes_back_identical_through_any_chain() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..20 {
        let items: Vec<_> = (0..100).map(|_| any_json(&mut rng, 4)).collect();
        let json = format!("[{}]", items.join(","));
        let (mut text, mut from) = (json.clone(), "json");
        for _ in 0..4 {
            let to = rng.choice(["json", "conduct", "arrai", "arrai"]).unwrap();
            let mut args = vec!["convert", "--from", from, "--to", to];
            args.extend(rng.bool().then_some("--pretty"));
            args.extend((to == "arrai" && rng.bool()).then_some("--tuples"));
            (text, from) = (piped(&args, &text).result().into(), to);
        }
        assert_eq!(convert(from, "json", &text).result(), json);
    }
}

#[test]
fn every_dialect_is_a_source_and_a_target() {
    for (from, text, to, expected) in [
        ("j", "1 _2 3j4", "jelly", "1.0,-2.0,3ı4"),
        ("j", "1r2 3", "j", "1r2 3"),
        ("jelly", "[1,2],“ab”", "conduct", r#"[[1, 2], "ab"]"#),
        ("conduct", "[0x10, -1]", "j", "16 _1"),
        ("quill", "unit", "arrai", "()"),
        ("arrai", "let a = 'x'; a ++ a", "core", "\"xx\""),
        (
            "arrai",
            r"(b: {2, 1}, a: 2\<<1>>, c: {1: 2})",
            "arrai",
            r"(b: {2, 1}, a: 2\<<1>>, c: {1: 2})",
        ),
        ("conduct", "{a: 1, t: type {b: num}, a: 2}", "conduct", "{a: 2, t: type {b: num}}"),
    ] {
        let literal = convert(from, to, text);
        assert_eq!(
            piped(&["parse", to], &literal.stdout).result(),
            polylit(&["parse", to, expected]).result()
        );
    }
}

#[test]
fn a_set_becomes_an_array_with_a_note() {
    let outcome = convert("arrai", "json", "{|b, a| (2, ''), (1, []), (2, '')}");
    assert_eq!(outcome.result(), r#"[{"b":2,"a":""},{"b":1,"a":[]}]"#);
    assert!(outcome.stderr.contains("no sets"));
}

#[test]
fn what_the_target_cannot_hold_is_refused_at_its_place_in_the_source() {
    for (from, text, to, place) in [
        ("arrai", "(a: 1,\n b: [9007199254740993])", "conduct", "2:6"),
        ("arrai", "[1,\n {1: 2}]", "json", "2:2"),
        ("arrai", "[1, 1/0]", "json", "1:5"),
        ("conduct", "[[1, 2],\n [3, nil]]", "jelly", "2:6"),
        ("conduct", "[[1, 2],\n [3]]", "j", "2:2"),
        ("json", "[1,\n {\"re\": 1, \"im\": 2}]", "jelly", "2:2"),
        ("json", "[\"a\",\n \"é\"]", "jelly", "2:2"),
        ("json", "{\"a\": 1,\n\"a\": 2}", "json", "2:6"),
        ("j", "1 2 3r4", "jelly", "1:5"),
        ("conduct", " [1]", "core", "1:2"),
    ] {
        let outcome = convert(from, to, text);
        assert!(outcome.fault().starts_with(&format!("<stdin>:{place}: ")), "{outcome:?}");
        assert_eq!(outcome.stdout, b"");
    }
}

#[test]
fn a_format_is_known_by_its_extension() {
    assert_eq!(
        among(&[("a.CD", b"{a: nil}")], &["convert", "a.CD", "--to", "json"]).result(),
        r#"{"a":null}"#
    );
    assert!(
        among(&[("a.dat", b"1")], &["convert", "a.dat", "--to", "json"]).usage().contains("--from")
    );
    assert!(
        polylit(&["convert", "--from", "j", "--to", "j", "--tuples"]).usage().contains("arrai")
    );
}

#[test]
fn the_output_is_replaced_only_by_a_whole_result() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out.cd");
    fs::write(&path, "old").unwrap();
    let mut convert = command(&["convert", "--from", "json", "--to", "conduct", "-o", "out.cd"]);
    convert.current_dir(folder.path());
    assert!(run(&mut convert, "[1, 9007199254740993]").fault().contains("doubles"));
    assert_eq!(fs::read_to_string(&path).unwrap(), "old");
    assert_eq!(run(&mut convert, "[1]").result(), "");
    assert_eq!(fs::read_to_string(&path).unwrap(), "[1]\n");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn what_the_language_itself_would_misread_is_written_with_a_note() {
    for (args, note) in [
        (&["encode", "arrai", "[9007199254740993]"][..], "rounds"),
        (&["encode", "arrai", "--from", "tagged", r#"{"complex":["1","2"]}"#], "complex"),
        (&["encode", "arrai", "--from", "tagged", r#"{"tuple":[["*",{"int":"1"}]]}"#], "`*`"),
        (&["encode", "core", "-9.3e18"], "overflows"),
        (&["encode", "core", "5e-324"], "as 0"),
        (&["encode", "core", "0.3"], "rounds"),
    ] {
        let outcome = polylit(args);
        assert!(!outcome.result().is_empty() && outcome.stderr.contains(note), "{outcome:?}");
    }
    for args in [
        ["encode", "arrai", "1152921504606846976"],
        ["encode", "core", "9e18"],
        ["encode", "core", "1.5"],
    ] {
        assert_eq!(polylit(&args).stderr, "");
    }
}

#[test]
fn an_empty_value_that_loses_its_spelling_is_warned_of_once() {
    let to_json = |text| convert("arrai", "json", text);
    let outcome = to_json("[1, let n = 1; (a: '', n: n), [] ++ []]");
    assert_eq!(outcome.result(), r#"[1,{"a":false,"n":1},false]"#);
    assert!(outcome.stderr.starts_with("<stdin>:1:5: warning"), "{outcome:?}");
    assert_eq!(outcome.stderr.matches("warning").count(), 1);
    assert_eq!(to_json("['', [], ({}), 1 + 1]").stderr, "");
}
