//! Rust types to literals and back.

#![cfg(feature = "serde")]

use std::collections::BTreeMap;
use std::fmt::Debug;

use conduct_lit::{ErrorKind, Limit, Value, from_str, parse, to_string, to_string_pretty};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use snapbox::{assert_data_eq, str};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Drawing {
    title: Option<String>,
    shapes: Vec<Shape>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
enum Shape {
    Dot,
    Circle(f32),
    Line(i8, i8),
    Label { r#in: char },
}

#[track_caller]
fn assert_form<T: Debug + PartialEq + Serialize + DeserializeOwned>(value: &T, text: &str) {
    assert_eq!(to_string(value).unwrap(), text);
    assert_eq!(from_str::<T>(text).as_ref(), Ok(value));
    assert_eq!(from_str::<T>(&to_string_pretty(value).unwrap()).as_ref(), Ok(value));
}

#[test]
fn structs_and_enums_are_compounds() {
    let shapes =
        vec![Shape::Dot, Shape::Circle(0.1), Shape::Line(-1, 2), Shape::Label { r#in: 'é' }];
    let text =
        r#"{title: nil, shapes: ["Dot", {Circle: 0.1}, {Line: [-1, 2]}, {Label: {"in": "é"}}]}"#;
    assert_form(&Drawing { title: None, shapes }, text);
}

#[test]
fn an_empty_collection_is_not_none() {
    assert_form(&(Some(Vec::<u8>::new()), Some(BTreeMap::<u8, u8>::new()), ()), "[[], {}, nil]");
    assert_eq!(to_string(&[Some(None::<u8>)]).unwrap_err().path(), Some("[0]"));
}

#[test]
fn a_key_may_be_a_number_or_a_boolean() {
    assert_form(&BTreeMap::from([(-1, BTreeMap::from([(true, 2)]))]), r#"{"-1": {"true": 2}}"#);
    assert_eq!(
        to_string(&BTreeMap::from([([1], 2)])).unwrap_err().kind(),
        ErrorKind::Unrepresentable
    );
}

#[test]
fn no_integer_is_rounded() {
    assert_form(&(1_u64 << 63, i64::MIN), "[9223372036854775808, -9223372036854775808]");
    assert_form(&(1_u128 << 127), "170141183460469231731687303715884105728");
    assert_eq!(from_str("[- /* c */ 0x20000000000000, -0]"), Ok([-1_i64 << 53, 0]));
    assert_eq!(from_str::<u64>("9007199254740993").unwrap_err().kind(), ErrorKind::OutOfRange);
    assert_eq!(to_string(&[0, u64::MAX]).unwrap_err().path(), Some("[1]"));
    assert!(to_string(&f64::NAN).is_err());
    assert!(from_str::<f32>(&"9".repeat(40)).is_err());
}

#[test]
fn the_last_of_a_repeated_key_wins_in_a_struct_too() {
    let text = "{title: 1, shapes: [{Label: 0, Label: {'in': 'a', 'in': 'b'}}], title: 't'}";
    let expected = Drawing { title: Some("t".into()), shapes: vec![Shape::Label { r#in: 'b' }] };
    assert_eq!(from_str(text), Ok(expected));
}

#[test]
fn untagged_enums_and_flattened_fields_see_whole_numbers_as_integers() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    #[serde(untagged)]
    enum Amount {
        Count(u8),
        Share(f64),
    }
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Row {
        #[serde(flatten)]
        amounts: BTreeMap<String, Amount>,
    }
    let amounts = [("a".into(), Amount::Count(2)), ("b".into(), Amount::Share(0.5))].into();
    assert_form(&Row { amounts }, "{a: 2, b: 0.5}");
}

#[test]
fn a_mismatch_has_its_place_and_its_path() {
    let texts = [
        "{shapes: [{Line: [1, 2.5]}]}",
        "{shapes: ['Dot',\n {Line: [1, 2, 3]}]}",
        "{shapes: [{Dot: nil, Circle: 1}]}",
        "{shapes: ['Square']}",
        "{shapes: {}}",
        "{shapes: nil}",
        "{title: 'a'}",
        "{shapes: [], colour: 1}",
        "{shapes: 1, title: [1,]}",
    ];
    let messages = texts.map(|text| from_str::<Drawing>(text).unwrap_err().to_string());
    assert_data_eq!(
        messages.join("\n"),
        str![[r#"
line 1, column 22: at `shapes[0].Line[1]`: expected i8, but found the number 2.5
line 2, column 9: at `shapes[1].Line`: expected 2 items, but found 3
line 1, column 22: at `shapes[0]`: expected no more keys, but found `Circle`
line 1, column 11: at `shapes[0]`: expected the variant `Dot`, `Circle`, `Line` or `Label`, but found `Square`
line 1, column 10: at `shapes`: expected a sequence, but found a map
line 1, column 10: at `shapes`: expected a sequence, but found the empty value
line 1, column 1: missing field `shapes`
line 1, column 14: expected the field `title` or `shapes`, but found `colour`
line 1, column 23: expected a value, but found `]` (hint: an array takes no trailing comma)
"#]]
    );
}

#[test]
fn deep_nesting_gets_the_limit() {
    let error = from_str::<serde_json::Value>(&"[".repeat(100_000)).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Limit(Limit::Nesting));
}

#[test]
fn a_value_has_its_natural_form() {
    let json = r#"{"a":[null,1,-0.0,0.5,"b"],"t":{"n":"num?"}}"#;
    let value = parse("{a: [nil, 1, -0, 0.5, 'b'], t: type {n: num?}}").unwrap();
    assert_eq!(serde_json::to_string(&value).unwrap(), json);
    assert_eq!(serde_json::from_str::<Value>(json).unwrap()["a"], value["a"]);
}
