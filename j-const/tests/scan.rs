//! Finding constants in whole programs.

use j_const::scan;

/// The text of each token, after `!` if it is ill-formed.
fn tokens(program: &str) -> Vec<String> {
    let mark = |ill_formed| if ill_formed { "!" } else { "" };
    scan(program).map(|t| format!("{}{}", mark(t.value.is_err()), &program[t.span])).collect()
}

#[test]
fn names_strings_comments_and_primitives_are_skipped() {
    assert_eq!(tokens("a_1 =: 'it''s 2' , 3 NB. 4\n_: 1: i.5 +.6"), ["3", "5", "6"]);
    assert_eq!(tokens("'open 1\n2 NB.. 3"), ["2", "3"]);
}

#[test]
fn a_token_is_a_whole_list_within_one_line() {
    assert_eq!(tokens("1 2\t 3 \n4 5: 6 .7"), ["1 2\t 3", "4", "6", "7"]);
}

#[test]
fn a_long_list_ends_where_a_short_one_does() {
    for len in 1..150 {
        let list = ["12", "_3.5e1", " 4"].repeat(len)[..len].join(" ");
        for tail in ["", " 1.5:", " .", " e", "\n", "+", &" ".repeat(200)] {
            let program = format!("{list}{tail}{}", " x".repeat(40));
            assert_eq!(tokens(&program), [&*list], "{program}");
        }
    }
}

#[test]
fn a_scan_goes_on_after_a_bad_constant() {
    assert_eq!(tokens("1 16bFF 2 + 1x 2.5 , 3"), ["!1 16bFF 2", "!1x 2.5", "3"]);
}

#[test]
fn each_error_has_its_line_and_column() {
    let errors = scan("é 1z\n\n 2 1e").filter_map(|token| token.value.err());
    let places: Vec<_> = errors.map(|error| error.position().unwrap().to_string()).collect();
    assert_eq!(places, ["1:4", "3:6"]);
}
