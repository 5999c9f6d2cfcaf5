//! What only arr.ai's documents have: expressions, relations, and the errors of evaluation.

use arrai_lit::{Document, ErrorKind, Kind, Options, Step, parse, scan};

#[test]
fn an_expression_is_one_node_with_a_value() {
    let document =
        Options::new().bind("n", 2).document("(a: [n, 1] ++ [3], b: -1, c: ({}), d: $'${n}')");
    let nodes: Vec<_> =
        document.root().children().map(|n| (n.kind(), n.value().unwrap().to_string())).collect();
    let expected = [
        (Kind::Expression, "[2, 1, 3]"),
        (Kind::Number, "-1"),
        (Kind::Dict, "{}"),
        (Kind::Expression, "\"2\""),
    ];
    assert_eq!(nodes, expected.map(|(kind, value)| (kind, value.to_owned())));
}

#[test]
fn a_cell_of_a_relation_is_found_and_set_by_its_column() {
    let document = Document::parse("{|make, year| ('VW', 1950), ('Kia', 2001)}");
    let path: [Step; 2] = [1.into(), "year".into()];
    assert_eq!(document.get(&path).unwrap().text(), "2001");
    assert_eq!(document.get([0]).unwrap().value(), parse("(make: 'VW', year: 1950)"));
    assert_eq!(
        document.edit().set(&path, 7).unwrap().finish(),
        document.text().replace("2001", "7")
    );
    assert!(document.edit().remove(&path).is_err());
}

#[test]
fn every_error_of_evaluation_is_found() {
    let text = "[1 + 'a', <<256>>, {1: 0, 1.0: 0, 'b': x, \"b\": 0}, 1e999, 0x]";
    let document = Document::parse(text);
    let found: Vec<_> = document.errors().iter().map(|error| &text[error.span()]).collect();
    assert_eq!(found, ["+", "256", "1.0", "x", "\"b\"", "1e999", "]"]);
}

#[test]
fn all_the_expressions_of_a_document_share_its_limits() {
    let document = Document::parse(r"[(\f f(f))(\f f(f)), (\f f(f))(\f f(f))]");
    assert!(matches!(document.errors(), [only] if matches!(only.kind(), ErrorKind::Limit(_))));
}

#[test]
fn an_empty_value_is_spelt_as_what_it_replaces() {
    let document = Document::parse("(a: true, b: 'x', c: [1], d: ({}))");
    let edit = ["a", "b", "c"]
        .into_iter()
        .fold(document.edit(), |edit, name| edit.set([name], false).unwrap());
    assert_eq!(
        edit.set(["d", "k"], 1).unwrap().finish(),
        r#"(a: false, b: '', c: [], d: ({"k": 1}))"#
    );
}

#[test]
fn scan_finds_no_literal_that_the_grammar_reads_as_something_else() {
    for (program, tokens) in [
        (r"(\. %a)(1)", "%a 1"),
        ("(true: 1, b: false).true", "1 false"),
        ("{|true, b| (1, 2)}", "1 2"),
        ("f('a', true)", "'a' true"),
        ("{:g: w -> /{0x[0-9]+} {:h: '1' :}; :} ++ [7]", "7"),
    ] {
        let found: Vec<_> = scan(program).map(|token| &program[token.span]).collect();
        assert_eq!(found.join(" "), tokens);
    }
}

#[test]
fn a_hint_is_given_only_where_it_is_true() {
    for (text, hint) in [
        ("100B", None),
        ("10X1", None),
        ("2eggs", None),
        ("3Joules", None),
        ("0B1", Some("write `0x`, `0o` or `0b` in lower case")),
        ("['a' 'b']", Some("put a comma between items")),
    ] {
        assert_eq!(parse(text).unwrap_err().hint(), hint, "{text}");
    }
}

/// Each item opens a string that has no end, so reading them all would take quadratic time.
#[test]
fn recovery_ends_when_item_after_item_runs_on() {
    let text = format!("[{}0]", r#"1\","#.repeat(5000));
    let document = Document::parse(&text);
    assert!((2..50).contains(&document.errors().len()));
    assert_eq!(document.root().children().last().unwrap().span().end, text.len());
}
