//! Arguments, help, files and pipes.

mod support;

use std::io::Write;

use support::{command, piped, polylit};

#[test]
fn a_text_may_start_with_a_hyphen() {
    assert_eq!(polylit(&["parse", "core", "-1.5"]).result(), "-1.5");
    assert_eq!(
        polylit(&["parse", "core", "-Float::NEG_INF", "--to", "literal"]).result(),
        "Float::INF"
    );
    assert!(polylit(&["parse", "core", "--", "--help"]).fault().contains("after `-`"));
}

#[test]
fn bad_usage_has_status_two() {
    for (args, told) in [
        (&["parse", "cobol", "1"][..], "possible values"),
        (&["parse", "core", "--prety"], "no option '--prety'"),
        (&["parse", "core", "1", "-f", "x"], "cannot be used with"),
        (&["encode", "core", "1", "--open"], "Jelly options"),
        (&["check", "core", "--is", "num"], "Conduct options"),
        (&["explain", "core", "1"], "jelly or j"),
        (&["parse", "core", "1", "--limit", "depth=1"], "the limits are nesting"),
    ] {
        assert!(polylit(args).usage().contains(told), "{args:?}");
    }
}

#[test]
fn the_help_of_each_command_has_an_example() {
    for name in
        ["parse", "encode", "check", "scan", "explain", "convert", "dictionary", "completions"]
    {
        let help = polylit(&[name, "--help"]);
        let (_, examples) = help.result().split_once("\nExample").expect(name);
        assert!(examples.contains(&format!("polylit {name} ")), "{name}");
    }
}

#[test]
fn completions_know_the_commands() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        assert!(polylit(&["completions", shell]).result().contains("explain"), "{shell}");
    }
}

#[test]
fn a_file_reads_the_same_however_it_was_saved() {
    let saved = "\u{FEFF}['é\r\n',\r\n1]\r\n";
    let utf16 = |bytes: fn(u16) -> [u8; 2]| saved.encode_utf16().flat_map(bytes).collect();
    for file in [utf16(u16::to_le_bytes), utf16(u16::to_be_bytes), saved.as_bytes().to_vec()] {
        assert_eq!(piped(&["parse", "conduct"], &file).result(), r#"["é\n",1]"#);
        let tokens = piped(&["scan", "conduct"], &file);
        assert_eq!(tokens.result(), "<stdin>:1:2: \"é\\n\"\n<stdin>:3:1: 1");
    }
}

#[test]
fn check_goes_on_after_a_bad_or_missing_file() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("good"), "1").unwrap();
    std::fs::write(folder.path().join("bad"), "\n1 2").unwrap();
    let mut check = command(&["check", "core", "missing", "good", "bad"]);
    let outcome = support::run(check.current_dir(folder.path()), "");
    assert!(outcome.fault().starts_with("error: cannot read missing: "), "{outcome:?}");
    assert!(outcome.fault().contains("\nbad:2:3: error: ") && !outcome.fault().contains("good"));
}

#[test]
fn scan_prints_the_good_tokens_and_reports_the_bad() {
    let outcome = piped(&["scan", "core", "--to", "literal"], "é(unit,\n \"\\x\", 2)");
    assert_eq!(outcome.stdout, b"<stdin>:1:3: unit\n<stdin>:2:8: 2\n");
    assert!(outcome.fault().starts_with("<stdin>:2:5: error: "));
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    let mut child = command(&["scan", "core"]).spawn().unwrap();
    drop(child.stdout.take());
    child.stdin.take().unwrap().write_all("1 ".repeat(100_000).as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}

#[test]
fn a_limit_names_its_flag_and_can_be_raised() {
    let deep = format!("{}{}", "[".repeat(5000), "]".repeat(5000));
    for name in ["parse", "encode"] {
        assert!(piped(&[name, "conduct"], &deep).fault().contains("`--limit nesting=N`"));
        assert_eq!(piped(&[name, "conduct", "--limit", "nesting=5000"], &deep).result(), deep);
    }
    assert!(
        piped(&["encode", "conduct", "--limit", "nesting=4999"], &deep).fault().contains("4999")
    );
}
