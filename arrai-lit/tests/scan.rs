//! Finding literals in whole programs, and at the front of a text.

use arrai_lit::{Error, literal, parse, scan};

/// The text of each token, after `!` if it is ill-formed.
fn tokens(program: &str) -> Vec<String> {
    let mark = |ill_formed| if ill_formed { "!" } else { "" };
    scan(program).map(|t| format!("{}{}", mark(t.value.is_err()), &program[t.span])).collect()
}

#[test]
fn names_comments_signs_and_imports_are_skipped() {
    assert_eq!(tokens("let a1 = -5; untrue.true # 6\n7+8.9i"), ["5", "7", "8.9i"]);
    assert_eq!(tokens("//{./v1/2.arrai}(true, 1 000) //{3}"), ["true", "1 000", "3"]);
}

#[test]
fn a_percent_sign_after_a_value_is_the_remainder() {
    assert_eq!(tokens("7 %3 + (x) %y + . %z + a count %b + <<%c>> %d"), ["7", "3", "%c"]);
    assert_eq!(tokens(r"a >> %' where %# -> \x %a"), ["%'", "%#", "%a"]);
    assert_eq!(tokens("7 -% 3 + -%a"), ["7", "3", "%a"]);
}

#[test]
fn an_expression_string_is_a_token_only_if_it_embeds_nothing() {
    assert_eq!(
        scan("$'\n  a $${1}\n'").map(|token| token.value).collect::<Vec<_>>(),
        [Ok("a $${1}".into())]
    );
    assert_eq!(
        tokens(r"$'1 ${{2: (a: 3)}:04d:\}5} 6 ${$`${7}` ++ $`8`}' %9"),
        ["2", "3", "7", "$`8`", "9"]
    );
    assert_eq!(tokens("$'${t :> . + 1:2d}'"), ["1"]);
}

#[test]
fn the_colon_of_a_fallback_or_an_operator_starts_no_format() {
    assert_eq!(
        tokens("$'${a.b?:1:2d} ${a(3)?.c:4} ${x <: {5}} ${x !<: 'y':6t}'"),
        ["1", "3", "4", "5", "'y'"]
    );
    assert_eq!(tokens("a (<=) <<%b>> !(>) %c"), ["%b", "%c"]);
}

#[test]
fn an_attribute_is_a_token_only_in_quotes() {
    assert_eq!(tokens("(true: a.false, 'b c': a.'')"), ["'b c'", "''"]);
}

#[test]
fn a_scan_goes_on_after_a_bad_literal() {
    assert_eq!(tokens("1e400 + 0b12x + .5 + 1"), ["!1e400", "!0b12x", "!.5", "1"]);
    assert_eq!(
        tokens(r"f('\q\' 1', $'\q 2', 3) `open 4"),
        [r"!'\q\' 1'", r"!$'\q 2'", "3", "!`open 4"]
    );
    assert_eq!(
        tokens(r"$'\q${1} \q' 2 $'${3} open"),
        [r"!$'\q${", "1", r"!} \q'", "2", "3", "!} open"]
    );
}

#[test]
fn an_ill_formed_token_is_never_empty() {
    assert_eq!(tokens("$'${1}"), ["1", "!}"]);
}

#[test]
fn each_error_has_its_line_and_column() {
    let errors = scan("é '\\x'\n\n '\\u'").filter_map(|token| token.value.err());
    let places: Vec<_> = errors.map(|error| error.position().unwrap().to_string()).collect();
    assert_eq!(places, ["1:6", "3:5"]);
}

#[test]
fn literal_leaves_the_operators_outside_it() {
    for (front, rest) in [
        ("-2", " + 1"),
        ("7-8.9i", "*2"),
        ("7", "+8"),
        ("7", "+1e400"),
        (r"-2\'ab'", "(0)"),
        ("2", r"\x"),
        ("(a: 1 + 1)", ".a"),
        ("$'${1}'", " count"),
        ("true", " # note"),
        ("{1}", ">> ."),
    ] {
        let text = format!("{front}{rest}");
        let mut input = text.as_str();
        assert_eq!((literal::<_, Error>(&mut input), input), (parse(front), rest));
    }
}

#[test]
fn literal_does_not_start_at_a_name_a_group_or_an_operator() {
    for text in ["truer", "$x", "(1)", "-x", "< 1", r"\x x", " 1", ""] {
        let mut input = text;
        assert_eq!(literal::<_, Error>(&mut input).unwrap_err().expected(), Some("a literal"));
        assert_eq!(input, text);
    }
}
