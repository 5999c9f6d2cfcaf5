//! Finding literals in whole programs.

use core_lit::scan;

/// The text of each token, after `!` if it is ill-formed.
fn tokens(program: &str) -> Vec<String> {
    let mark = |ill_formed| if ill_formed { "!" } else { "" };
    scan(program).map(|t| format!("{}{}", mark(t.value.is_err()), &program[t.span])).collect()
}

#[test]
fn names_comments_and_signs_are_skipped() {
    assert_eq!(tokens("val test23 = -31 // 6\nf(units, unit, 5.x)"), ["31", "unit", "5"]);
    assert_eq!(tokens("Float::EPSILON + Floats::INF + Float :: INF"), ["Float :: INF"]);
}

#[test]
fn a_scan_goes_on_after_a_bad_literal() {
    assert_eq!(tokens("99999999999999999999 + 1"), ["!99999999999999999999", "1"]);
    assert_eq!(tokens(r#"f("\x4\" 1", 2) "open 3"#), [r#"!"\x4\" 1""#, "2", "!\"open 3"]);
}

#[test]
fn each_error_has_its_line_and_column() {
    let errors = scan("é \"\\x\"\n\n \"\\u\"").filter_map(|token| token.value.err());
    let places: Vec<_> = errors.map(|error| error.position().unwrap().to_string()).collect();
    assert_eq!(places, ["1:6", "3:5"]);
}
