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

#[test]
fn a_block_of_text_is_skipped_up_to_its_parenthesis() {
    for opening in
        ["t=: noun define", "Note 'why'", "Note''", "t=. (noun define) , x", "t=: Note x"]
    {
        let program = format!("{opening} NB. c\r\n1st\r\n) 2\n\t)\n3\n ) \r\n4");
        assert_eq!(tokens(&program), ["4"], "{opening}");
    }
    assert_eq!(tokens("t=: 0 :0\n1st\n)\nu=: 0 define\n2nd"), ["0", "0", "0"]);
    assert_eq!(tokens("#!/usr/bin/j9.4 -x 1\n2"), ["2"]);
}

#[test]
fn only_the_whole_phrase_announces_text() {
    for line in ["x Note 'y'", "Note=: f", "Note", "Notes 'y'", "'0 : 0'", "NB. 0 : 0", "0: noun"] {
        assert_eq!(tokens(&format!("{line}\n7\n)")), ["7"], "{line}");
    }
    assert_eq!(tokens("0 : 'a'\n1 0 : 0\n7"), ["0", "1 0", "0", "7"]);
}

#[test]
fn the_body_of_a_definition_is_code() {
    assert_eq!(tokens("f=: verb define\nNote 'x'\ny+1\n)\nNote 'x'\n2\n)\n3"), ["1", "3"]);
    // J takes the blocks of one line from right to left.
    assert_eq!(tokens("(verb define) noun define\n1\n)\n2\n)\n3"), ["2", "3"]);
}

#[test]
fn a_direct_noun_ends_on_its_line_or_at_the_start_of_a_later_one() {
    assert_eq!(tokens("1 {{)n it's 2nd }} 3 {{ 4 }}"), ["1", "3", "4"]);
    assert_eq!(tokens("{{)n 1\n2 }} 3\n}} 4 {{)n 5"), ["4"]);
}
