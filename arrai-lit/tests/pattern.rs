//! Patterns, in `let`, functions and `cond`.

use arrai_lit::{Document, ErrorKind, Kind, Value, parse};

/// Each pattern matches the value beside it, and then the expression has the value of the literal.
#[track_caller]
fn assert_binds(cases: &[(&str, &str, &str, &str)]) {
    for (pattern, value, expression, literal) in cases {
        for text in [
            format!("let {pattern} = {value}; {expression}"),
            format!(r"(\{pattern} {expression})({value})"),
            format!("cond ({value}) {{{pattern}: {expression}, _: 'no match'}}"),
        ] {
            assert_eq!(parse(&text), Ok(parse(literal).unwrap()), "{text}");
        }
    }
}

#[test]
fn an_array_matches_from_both_ends() {
    assert_binds(&[
        ("[a, [_, b]]", "[1, [2, 3]]", "[a, b]", "[1, 3]"),
        ("[a, ...b, c]", "[1, 2, 3, 4]", "[a, b, c]", "[1, [2, 3], 4]"),
        ("[a, ...b, c]", "[1, 2]", "[a, b, c]", "[1, [], 2]"),
        ("[..., a,]", "[1, 2]", "a", "2"),
        ("[a, ?b:5]", "[1]", "[a, b]", "[1, 5]"),
        ("[a, ?b:nothing]", "[1, 2, 3]", "b", "2"),
        ("[a, ?b:5, ...c]", "[1]", "[b, c]", "[5, []]"),
        ("[a]", r"7\[1]", "a", "1"),
        ("[]", "''", "1", "1"),
    ]);
}

#[test]
fn a_tuple_matches_by_name() {
    assert_binds(&[
        ("(b: x, :a)", "(a: 1, b: 2)", "[a, x]", "[1, 2]"),
        ("('a b': x, ...r)", "('a b': 1, c: 2)", "[x, r]", "[1, (c: 2)]"),
        ("(...r, :a)", "(a: 1)", "r", "()"),
        ("(a?: x:5, ?:b:6, ?:c:7)", "(c: 1)", "[x, b, c]", "[5, 6, 1]"),
        ("(a?: [x]:[5])", "()", "x", "5"),
        ("(a: ., b: ...)", "(a: 1, b: 2)", ". + 1", "2"),
        ("(true: true)", "(true: {()})", "1", "1"),
    ]);
}

#[test]
fn a_dictionary_matches_by_key() {
    assert_binds(&[
        ("{'a': x, [1, (b: {2})]: y}", "{'a': 1, [1, (b: {2})]: 2}", "[x, y]", "[1, 2]"),
        ("{...r, 'a': x}", "{'a': 1, 'b': 2}", "[x, r]", "[1, {'b': 2}]"),
        ("{'b'?: x:5}", "{'a': 1}", "x", "5"),
        ("{(1 + 1): x}", "{2: 3}", "x", "3"),
    ]);
}

#[test]
fn a_set_matches_its_known_members_and_one_unknown() {
    assert_binds(&[
        ("{a, 2}", "{1, 2}", "a", "1"),
        ("{[1], (1 + 1), ...r}", "{[1], 2, 3}", "r", "{3}"),
        ("{(:a, ...)}", "{|a, b| (1, 2)}", "a", "1"),
        ("{...r}", "'ab'", "r", "'ab'"),
        ("{}", "[]", "1", "1"),
    ]);
}

#[test]
fn a_value_that_does_not_match_is_an_error_except_in_cond() {
    for (pattern, value) in [
        ("[a]", "[1, 2]"),
        ("[a, ..., b]", "[1]"),
        ("[a]", "'a'"),
        ("[...]", "[]"),
        ("[a, a]", "[1, 2]"),
        ("(:a)", "(a: 1, b: 2)"),
        ("(:a, ...)", "(b: 2)"),
        ("(a?: x)", "()"),
        ("(...)", "{}"),
        ("{1: a}", "{1: 2, 3: 4}"),
        ("{1: a, ...}", "{3: 4}"),
        ("{1?: a:2}", "{}"),
        ("{a}", "{1, 2}"),
        ("{1, ...}", "{2}"),
        ("(1, 2)", "3"),
        ("-1", "1"),
        ("false", "0"),
        ("<<'a'>>", "'a'"),
    ] {
        let error = parse(&format!("let {pattern} = {value}; 1")).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Evaluation, "{pattern}: {error}");
        assert_eq!(
            parse(&format!("cond ({value}) {{{pattern}: 1}}")),
            Ok(Value::Empty),
            "{pattern}"
        );
    }
}

#[test]
fn expressions_in_a_pattern_see_only_the_names_outside_it() {
    let text = "let a = 1; let (:a, b: (0, a), c?: c:a) = (a: 9, b: 1); [a, c]";
    assert_eq!(parse(text), parse("[9, 1]"));
    assert_eq!(parse("let [_, _] = [1, 2]; _").unwrap_err().kind(), ErrorKind::UnknownName);
}

#[test]
fn braces_after_cond_are_its_tests_unless_they_are_a_set() {
    for (text, value) in [
        ("cond {0: 1, _: 2} + 1", 3),
        ("cond {1} {{a}: a}", 1),
        ("cond {1, 2} &~ {1} {{a}: a}", 2),
        ("cond {1, 2} count {2: 5}", 5),
        ("cond {|a| (4)} {{(:a)}: a}", 4),
        ("cond cond {_: 1} {1: 6}", 6),
        ("cond 2 {1: nothing, (2, nothing): 7, (nothing): 8}", 7),
    ] {
        assert_eq!(parse(text), Ok(value.into()), "{text}");
    }
}

#[test]
fn a_document_goes_on_after_a_slip_in_a_pattern() {
    for slip in ["let [a b] = 1; 2", r"\(a: ) 1", "cond 1 {{1: }: 2}", "let (?) = 1; 2"] {
        let text = format!("[{slip}, 0x, 'last']");
        let document = Document::parse(&text);
        assert_eq!(document.errors().len(), 2, "{text}");
        assert_eq!(document.root().children().last().unwrap().kind(), Kind::String, "{text}");
    }
}
