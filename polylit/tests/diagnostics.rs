//! What an error looks like.

mod support;

use snapbox::{IntoData, assert_data_eq, str};
use support::{command, piped, polylit};

#[test]
fn an_error_shows_its_line_a_caret_and_the_fix() {
    assert_data_eq!(
        polylit(&["parse", "core", "1e5"]).fault(),
        str![[r#"
<argument>:1:2: error: expected the end of the text, but found `e5`
  |
1 | 1e5
  |  ^^
  |
  = hint: Quill has no exponents: write `100000.0`
"#]]
        .raw()
    );
}

#[test]
fn an_error_shows_the_bracket_that_it_is_in() {
    assert_data_eq!(
        piped(&["parse", "conduct"], "{\n  a: 1,\n  b: 2,\n  c: '泗' ]").fault(),
        str![[r#"
<stdin>:4:10: error: expected `,` or `}`, but found `]`
  |
1 | {
  | - in this compound
...
4 |   c: '泗' ]
  |           ^
"#]]
        .raw()
    );
}

#[test]
fn a_byte_that_is_not_text_is_named() {
    assert_data_eq!(
        piped(&["parse", "conduct"], b"'caf\xE9'").fault(),
        str![[r#"
<stdin>:1:5: error: expected UTF-8 or UTF-16 text, but found the byte 0xE9 (`é` in Windows-1252)
  |
1 | 'caf�'
  |     ^
  |
  = hint: save the file as UTF-8
"#]]
        .raw()
    );
}

#[test]
fn a_fault_in_json_has_its_place() {
    assert!(piped(&["encode", "conduct"], "[1,\n 2,]").fault().starts_with("<stdin>:2:4: error: "));
    assert!(polylit(&["encode", "conduct", "[“a”]"]).fault().contains("curly quote"));
}

#[test]
fn only_the_near_part_of_a_long_line_is_shown() {
    let half = "1,".repeat(2_500_000);
    let outcome = piped(&["parse", "conduct"], format!("[{half}oops{half}]"));
    assert!(outcome.fault().starts_with("<stdin>:1:5000002: "), "{}", &outcome.stderr[..100]);
    assert!(outcome.fault().contains(",1,oops") && outcome.fault().len() < 500);
}

#[test]
fn no_control_character_is_passed_on() {
    let hostile = "\x1B]0;\x07\u{9B}\r\x08\u{202E}";
    // Colour is forced, so that no escape is stripped on the way out.
    for args in [
        &["parse", "conduct", &format!("['{hostile}' {hostile}]")][..],
        &["parse", "conduct", &format!("'{hostile}'")],
        &["parse", "conduct", "--to", "literal", &format!("'{hostile}'")],
        &["encode", "core", &format!("[{hostile}]")],
        &["check", "core", hostile],
        &["parse", hostile],
    ] {
        let outcome = support::run(command(args).env("CLICOLOR_FORCE", "1"), "");
        let printed =
            outcome.stderr.replace("\x1B[", "") + str::from_utf8(&outcome.stdout).unwrap();
        assert!(!printed.contains(|c: char| c.is_control() && c != '\n'), "{printed:?}");
    }
}

#[test]
fn colour_is_only_for_a_terminal_unless_forced() {
    let bad = || command(&["parse", "core", "?"]);
    assert!(!support::run(&mut bad(), "").fault().contains('\x1B'));
    assert!(support::run(bad().env("CLICOLOR_FORCE", "1"), "").fault().contains('\x1B'));
}
