//! Finding literals in whole programs.

use jelly_lit::{Error, literal, scan};

/// The text of each token, after `!` if it is ill-formed.
fn tokens(program: &str) -> Vec<String> {
    let mark = |ill_formed| if ill_formed { "!" } else { "" };
    scan(program).map(|t| format!("{}{}", mark(t.value.is_err()), &program[t.span])).collect()
}

#[test]
fn a_token_includes_its_list() {
    assert_eq!(tokens("+[1,2],3×4,³,[[5, “a\nb"), ["[1,2],3", "4", "![[5", "“a\nb"]);
}

#[test]
fn a_leading_zero_is_a_token_of_its_own() {
    assert_eq!(tokens("0.5 -0.5 0001"), ["0", ".5", "-", "0", ".5", "0", "0", "0", "1"]);
    assert_eq!(tokens("000,1 000ȷ"), ["0", "0", "0,1", "000ȷ"]);
}

#[test]
fn commands_that_look_like_literals_are_skipped() {
    assert_eq!(tokens("æ.œ-Ø0Ø1Ø2Ø.Ø-Ø[ [[] ⁾"), [""; 0]);
    assert_eq!(tokens("Œœ- Ø3 Ø[1 æ- ⁾1"), ["-", "3", "1", "-", "1"]);
}

#[test]
fn foreign_characters_are_dropped() {
    assert_eq!(tokens("é1é2é+Ø\t0"), ["1é2"]);
    assert_eq!(scan("1é2").next().unwrap().value, Ok(12.into()));
}

#[test]
fn a_scan_goes_on_after_a_bad_literal() {
    assert_eq!(tokens("05ȷ2,“]”]+1]]+2"), ["!05ȷ2,“]”]", "!1]]", "2"]);
}

#[test]
fn each_error_has_its_line_and_column() {
    let errors = scan("Ḣ 1]\n\n 05ȷ").filter_map(|token| token.value.err());
    let places: Vec<_> = errors.map(|error| error.position().unwrap().to_string()).collect();
    assert_eq!(places, ["1:4", "3:2"]);
}

#[test]
fn an_embedded_literal_leaves_what_is_not_its_own() {
    for (text, rest) in [("1\r\n", "\r\n"), ("1\t2", "\t2"), ("1,[x", ",[x"), ("0.5", ".5")] {
        let mut input = text;
        literal::<_, Error>(&mut input).unwrap();
        assert_eq!(input, rest);
    }
}
