//! Definitions, and `is`.

use conduct_lit::ErrorKind::{Duplicate, Syntax, Type, UnknownName};
use conduct_lit::{Options, Types, parse};

const MY_TYPE: &str = "const MyType = type {
    property: num, a: str, nullable: num?, b: compound, c: array, rec: MyType?, another_rec: Self
}";

/// The path of the failed check, if it fails.
fn failure(definitions: &str, name: &str, text: &str) -> Option<String> {
    let checked = definitions.parse::<Types>().unwrap().check(&parse(text).unwrap(), name);
    checked.err().map(|error| error.path().unwrap_or_default().into())
}

#[test]
fn a_failed_check_gives_the_path_to_the_field() {
    let with = |more| {
        failure(MY_TYPE, "MyType", &format!("{{property: 1, a: 'x', b: {{}}, c: [], {more}}}"))
    };
    assert_eq!(with(""), None);
    assert_eq!(with("unnamed: 1, nullable: nil"), None);
    assert_eq!(with("rec: {property: '1'}").unwrap(), "rec.property");
    assert_eq!(with("another_rec: {}").unwrap(), "another_rec.property");
    assert_eq!(with("nullable: []").unwrap(), "nullable");
    assert_eq!(with("b: nil").unwrap(), "b");
}

#[test]
fn each_built_in_type_admits_its_own_kind() {
    let kinds =
        [("num", "1"), ("str", "''"), ("bool", "false"), ("array", "[]"), ("compound", "{}")];
    for (name, own) in kinds {
        for text in kinds.map(|(_, text)| text).into_iter().chain(["nil", "type {}"]) {
            assert_eq!(failure("", name, text).is_none(), text == own, "{text} is {name}");
            let admits = failure("", &format!("{name}?"), text).is_none();
            assert_eq!(admits, text == own || text == "nil", "{text} is {name}?");
            assert_eq!(failure("", "any", text), None);
        }
    }
}

#[test]
fn a_name_may_be_defined_after_its_use() {
    let definitions = "const A = type {b: B, c: B}; const B = type {a: A?, n: num}";
    assert_eq!(failure(definitions, "A", "{b: {n: 1}, c: {n: 2, a: {}}}").unwrap(), "c.a.b");
}

#[test]
fn unsound_definitions_are_refused_at_their_place() {
    for (text, kind, span) in [
        ("const A = type {a: A}", Type, 19..20),
        ("const A = type {b: B} const B = type {a: A}", Type, 41..42),
        ("const A = type {a: number}", UnknownName, 19..25),
        ("const A = type {} const A = type {}", Duplicate, 24..25),
        ("const num = type {}", Duplicate, 6..9),
        ("const A = 1", Syntax, 10..11),
        ("let A = type {}", Syntax, 0..3),
    ] {
        let error = text.parse::<Types>().unwrap_err();
        assert_eq!((error.kind(), error.span()), (kind, span), "{text}");
    }
    assert_eq!(Types::default().check(&1.into(), "Self").unwrap_err().kind(), UnknownName);
}

#[test]
fn a_long_chain_of_definitions_needs_no_stack() {
    let links = (0..50_000).map(|n| format!("const T{n} = type {{next: T{}}}\n", (n + 1) % 50_000));
    assert_eq!(links.collect::<Vec<_>>().concat().parse::<Types>().unwrap_err().kind(), Type);
}

#[test]
fn a_check_of_text_points_at_the_value_that_won_or_the_compound_that_lacks_it() {
    let types = "const A = type {b: B} const B = type {n: num}".parse().unwrap();
    let span = |text| Options::new().parse_as(text, &types, "A").unwrap_err().span();
    assert_eq!(span("{b: {n: 1, n: 'x'}}"), 14..17);
    assert_eq!(span(" {b: {m: 1}}"), 5..6);
    assert_eq!(span(" [1]"), 1..4);
}
