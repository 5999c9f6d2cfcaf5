//! arr.ai through the command.

mod support;

use snapbox::{assert_data_eq, str};
use support::{piped, polylit};

#[test]
fn json_goes_there_and_back() {
    let json = r#"{"":"é","a":[true,-2,0.5,{"$float":"inf"}],"big":123456789012345678901234567890123456789012}"#;
    let literal = r#"{"": "é", "a": [true, -2, 0.5, 1/0], "big": 123456789012345678901234567890123456789012}"#;
    assert_eq!(polylit(&["encode", "arrai", json]).result(), literal);
    assert_eq!(polylit(&["parse", "arrai", literal]).result(), json);
}

#[test]
fn all_that_is_empty_is_spelt_apart_but_parses_as_false() {
    let literal = polylit(&["encode", "arrai", r#"[false,"",[],{}]"#]);
    assert_eq!(literal.result(), r#"[false, "", [], ({})]"#);
    assert_eq!(piped(&["parse", "arrai"], literal.stdout).result(), "[false,false,false,false]");
}

#[test]
fn what_json_lacks_is_written_as_the_set_that_it_is() {
    for (literal, json) in [
        ("(a: ())", r#"{"a":{}}"#),
        ("{2, 1}", "[1,2]"),
        ("<<'a'>>", "[97]"),
        ("1-2i", r#"{"re":1.0,"im":-2.0}"#),
        ("{1: 2}", r#"[{"@":1,"@value":2}]"#),
        ("[5, , 6]", r#"[{"@":0,"@item":5},{"@":2,"@item":6}]"#),
        (r"-1\'a'", r#"[{"@":-1,"@char":97}]"#),
    ] {
        assert_eq!(polylit(&["parse", "arrai", literal]).result(), json);
    }
}

#[test]
fn the_tagged_form_loses_nothing() {
    let tagged = polylit(&["parse", "arrai", r"2\[1, , 0.5]", "--to", "tagged"]);
    assert_eq!(tagged.result(), r#"{"array":[{"int":"1"},null,{"float":"0.5"}],"offset":2}"#);
    for literal in [
        r#"(a: {1, {}, true}, "b c": {[1]: 7.0+8.9i})"#,
        r#"[-2\"ab", 3\<<1, 255>>, 1000000000000000000\[1]]"#,
        "{|@, @item| (0, 1), (1000000000000, 2)}",
    ] {
        let tagged = polylit(&["parse", "arrai", literal, "--to", "tagged"]);
        assert_eq!(
            piped(&["encode", "arrai", "--from", "tagged"], tagged.stdout).result(),
            literal
        );
    }
    let offset_first = r#"{"offset":1,"string":"a"}"#;
    assert_eq!(
        polylit(&["encode", "arrai", "--from", "tagged", offset_first]).result(),
        r#"1\"a""#
    );
}

#[test]
fn a_value_that_arrai_lacks_is_an_error_with_its_path() {
    for (form, json, path) in [
        ("json", r#"{"ids":[1,1e999]}"#, "ids[1]"),
        ("tagged", r#"{"set":[{"bytes":[256]}]}"#, "set[0].bytes[0]"),
        ("tagged", r#"{"set":[{"int":"1"}],"offset":1}"#, "offset"),
        ("tagged", r#"{"tuple":[["a",{"int":"1"}],["a",{"int":"2"}]]}"#, "tuple[1]"),
        ("tagged", r#"{"dict":[[{"int":"1"},{"set":[]}],[{"float":"1.0"},{"set":[]}]]}"#, "dict"),
    ] {
        let outcome = polylit(&["encode", "arrai", "--from", form, json]);
        assert!(outcome.fault().contains(&format!("error: at `{path}`: ")), "{outcome:?}");
    }
}

#[test]
fn let_binds_names_in_order() {
    let args = ["parse", "arrai", "$'${a}, ${b}'", "--let", "a=-1", "--let", "b=a = -1"];
    assert_eq!(polylit(&args).result(), r#""-1, true""#);
    for setting in ["a", "1=2", "a b=2", "true=1", "=1"] {
        assert!(polylit(&["parse", "arrai", "1", "--let", setting]).usage().contains("--let"));
    }
    assert_data_eq!(
        polylit(&["parse", "arrai", "name", "--let", "name=Ann"]).fault(),
        str![[r#"
<--let name>:1:1: error: the name `Ann` is not defined
  |
1 | Ann
  | ^^^
  |
  = hint: put text in quotes, or give the name a value with `let` or a binding
"#]]
    );
}

#[test]
fn a_flag_keeps_the_last_line_end() {
    assert_eq!(polylit(&["parse", "arrai", "$'a\n'"]).result(), r#""a""#);
    assert_eq!(polylit(&["parse", "arrai", "$'a\n'", "--keep-last-newline"]).result(), r#""a\n""#);
    assert!(polylit(&["parse", "core", "1", "--keep-last-newline"]).usage().contains("arr.ai"));
}
