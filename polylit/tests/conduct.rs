//! Conduct through the command.

mod support;

use snapbox::{assert_data_eq, str};
use support::{piped, polylit};

#[test]
fn json_goes_there_and_back() {
    let json = r#"{"a":[null,true,-0.0,2,0.5],"in":{},"big":1.152921504606847e18}"#;
    let literal = r#"{a: [nil, true, -0.0, 2, 0.5], "in": {}, big: 1152921504606846976.0}"#;
    assert_eq!(polylit(&["encode", "conduct", json]).result(), literal);
    assert_eq!(polylit(&["parse", "conduct", literal]).result(), json);
}

#[test]
fn a_type_survives_only_the_tagged_form() {
    let tagged = polylit(&["parse", "conduct", "type {a: num?}", "--to", "tagged"]);
    assert_eq!(tagged.result(), r#"{"type":[["a","num?"]]}"#);
    assert_eq!(
        piped(&["encode", "conduct", "--from", "tagged"], tagged.stdout).result(),
        r#"type {a: "num?"}"#
    );
    assert_eq!(polylit(&["parse", "conduct", "type {a: num?}"]).result(), r#"{"a":"num?"}"#);
}

#[test]
fn pretty_lays_out_literals_and_json() {
    assert_eq!(
        polylit(&["encode", "conduct", "--pretty", r#"{"a":[1]}"#]).result(),
        "{\n  a: [\n    1\n  ]\n}"
    );
    assert_eq!(polylit(&["parse", "conduct", "--pretty", "{a: []}"]).result(), "{\n  \"a\": []\n}");
}

#[test]
fn a_value_that_conduct_lacks_is_an_error_with_its_path() {
    for (form, json, path) in [
        ("json", r#"{"ids":[1,9007199254740993]}"#, "ids[1]"),
        ("json", r#"[{"$float":"nan"}]"#, "[0]"),
        ("json", r#"{"a":{"b":1,"b":2}}"#, "a.b"),
        ("json", "[1e999]", "[0]"),
        ("tagged", r#"{"array":[{"int":"1"}]}"#, "array[0].int"),
    ] {
        let outcome = polylit(&["encode", "conduct", "--from", form, json]);
        assert!(outcome.fault().contains(&format!("error: at `{path}`: ")), "{outcome:?}");
    }
}

#[test]
fn check_tests_data_against_a_type() {
    let folder = tempfile::tempdir().unwrap();
    let types = folder.path().join("types.cd");
    std::fs::write(&types, "const User = type {name: str, boss: Self}\r\n").unwrap();
    let check = |name, data| {
        piped(&["check", "conduct", "--types", types.to_str().unwrap(), "--is", name], data)
    };

    assert_eq!(check("User", "{name: 'a'}").result(), "");
    assert_data_eq!(
        check("User", "{name: 'a',\n boss: {name: 7}}").fault(),
        str![[r#"
<stdin>:2:15: error: at `boss.name`: expected `str`, but found the number 7
  |
2 |  boss: {name: 7}}
  |               ^
"#]]
    );
    assert!(check("Usr", "{}").fault().contains("`Usr`"));
    assert_eq!(piped(&["check", "conduct", "--is", "num"], "1").result(), "");
    assert!(polylit(&["check", "conduct", "--types", "t"]).usage().contains("--is"));
}
