//! Finding literals in whole programs.

use conduct_lit::scan;

/// The text of each token, after `!` if it is ill-formed.
fn tokens(program: &str) -> Vec<String> {
    let mark = |ill_formed| if ill_formed { "!" } else { "" };
    scan(program).map(|t| format!("{}{}", mark(t.value.is_err()), &program[t.span])).collect()
}

#[test]
fn names_comments_signs_and_brackets_are_skipped() {
    assert_eq!(tokens("let a$1 = [-5, nil, nilly] // 6\n/* 7 */ 8 / 9"), ["5", "nil", "8", "9"]);
    assert_eq!(tokens("1 /* 2"), ["1"]);
}

#[test]
fn a_number_ends_where_its_digits_do() {
    assert_eq!(tokens("0..1 2.5.x 0b12 0xZ"), ["0", "1", "2.5", "0b1", "2", "0"]);
}

#[test]
fn a_scan_goes_on_after_a_bad_string() {
    assert_eq!(tokens(r#"f('\q\' 1', 2) "open 3"#), [r"!'\q\' 1'", "2", "!\"open 3"]);
}
