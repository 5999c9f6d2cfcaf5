//! `render`.

mod support;

use std::fs;

use support::{among, command, piped, run};

fn render(template: &str, files: &[(&str, &str)], args: &[&str]) -> support::Outcome {
    let files = files.iter().copied().chain([("t.arrai", template)]);
    let files: Vec<_> = files.map(|(name, text)| (name, text.as_bytes())).collect();
    among(&files, &[&["render", "t.arrai"], args].concat())
}

#[test]
fn an_object_in_any_format_is_a_tuple() {
    let template = r#"$"${d.name}: ${d.ports::,} ${d.'a b'.c?:'none'}""#;
    for (name, data) in [
        ("d.json", r#"{"name": "pay", "ports": [80, 443], "a b": null}"#),
        ("d.cd", r#"{name: "pay", ports: [80, 443], "a b": nil}"#),
        ("d.arrai", "(name: 'pay', ports: [80, 443], 'a b': ())"),
    ] {
        let outcome = render(template, &[(name, data)], &["--data", &format!("d={name}")]);
        assert_eq!(outcome.result(), "pay: 80,443 none");
    }
}

#[test]
fn a_text_ends_in_one_line_end_unless_it_is_empty() {
    for (template, text) in [("'a'", "a\n"), (r"'a\n'", "a\n"), ("$'${[]::,}'", "")] {
        assert_eq!(piped(&["render", "-"], template).stdout, text.as_bytes());
    }
}

#[test]
fn lets_and_arguments_may_use_the_data() {
    let files = [("d.json", r#"{"n": 4}"#), ("util.arrai", r"(twice: \x x * 2)")];
    let data = ["--data", "d=d.json", "--data", "util=util.arrai"];
    let rest = ["--let", r"f=\x util.twice(x) + d.n", "--arg", "d", "--arg", "-1"];
    let outcome = render(r"\(:n) \m $'${f(n)} ${m}'", &files, &[&data[..], &rest].concat());
    assert_eq!(outcome.result(), "12 -1");
}

#[test]
fn data_on_standard_input_is_json() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("t.arrai"), "d.a").unwrap();
    let mut piped_data = command(&["render", "t.arrai", "--data", "d=-"]);
    assert_eq!(run(piped_data.current_dir(folder.path()), r#"{"a": "b"}"#).result(), "b");
    assert!(piped(&["render", "-", "--data", "d=-"], "").usage().contains("standard input"));
}

#[test]
fn each_fault_is_shown_in_its_own_text() {
    let files = [("d.json", r#"{"name": 1}"#), ("bad.json", "{\n\"a\" 1}"), ("bad.arrai", "[x]")];
    for (template, args, place, says) in [
        ("$`\n  ${d.nme}\n`", &["--data", "d=d.json"][..], "t.arrai:2:6:", "did you mean `name`?"),
        ("$'${f('a')}'", &["--let", r"f=\x x * 2"], "t.arrai:1:7:", "in `f` at 1:6"),
        ("d.name", &[], "t.arrai:1:1:", "`--data NAME=FILE`"),
        (r"\x x", &[], "t.arrai:1:1:", "`--arg LITERAL`"),
        ("'a'", &["--arg", "0"], "t.arrai:1:1:", "a function to take the argument"),
        ("[1]", &[], "t.arrai:1:1:", "expected a string"),
        ("'a'", &["--data", "d=bad.json"], "bad.json:2:5:", "not JSON"),
        ("'a'", &["--data", "d=bad.arrai"], "bad.arrai:1:2:", "`x`"),
        ("'a'", &["--let", "n=1 +"], "<--let n>:1:4:", "expected a value"),
        (r"\x x", &["--arg", "Ada"], "<--arg>:1:1:", "put text in quotes"),
    ] {
        let outcome = render(template, &files, args);
        let fault = outcome.fault();
        assert!(fault.starts_with(place) && fault.contains(says), "{fault}");
    }
}

#[test]
fn data_needs_a_name_and_a_known_format() {
    for data in ["d.json", "1=d.json", "d=d.txt"] {
        assert!(render("'a'", &[], &["--data", data]).usage().contains("--data"));
    }
}

#[test]
fn check_reads_no_data_and_evaluates_nothing() {
    let args = ["--check", "--data", "d=missing.json", "--let", "n=d.n"];
    assert_eq!(render("$'${d.name}'", &[], &args).result(), "");
    assert!(render("$'${d.}'", &[], &args).fault().starts_with("t.arrai:1:7:"));
    assert!(render("//seq.jion", &[], &args).fault().contains("`//seq.join`"));
    assert!(render("1", &[], &["--check", "--arg", "["]).fault().starts_with("<--arg>"));
}

#[test]
fn the_output_is_replaced_only_on_success() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out.txt");
    let write = |template, extra: &[&str]| {
        let args = [&["render", "-", "-o", path.to_str().unwrap()], extra].concat();
        (piped(&args, template).status, fs::read_to_string(&path).unwrap())
    };
    assert_eq!(write("'old'", &[]), (0, "old\n".into()));
    assert_eq!(write("$'new ${nothing}'", &[]), (1, "old\n".into()));
    assert_eq!(write("'new'", &["--check"]), (0, "old\n".into()));
    assert_eq!(write("'new'", &[]), (0, "new\n".into()));
}

#[test]
fn a_hundred_thousand_records_fit_the_default_limits() {
    let records = format!("[{}]", vec![r#"{"id":7,"path":"get-item"}"#; 100_000].join(","));
    let template = r"$'${rows >> \(:path, ...r) $'${//seq.split('-', path) >> //str.title(.)::} ${r.id:03d}'::\i}'";
    let outcome = render(template, &[("d.json", &records)], &["--data", "rows=d.json"]);
    assert!(outcome.result() == vec!["GetItem 007"; 100_000].join("\n"));
}
