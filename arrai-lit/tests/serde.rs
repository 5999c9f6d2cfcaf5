//! Rust types to and from arr.ai.

#![cfg(feature = "serde")]

use std::collections::{BTreeMap, BTreeSet};

use arrai_lit::{ErrorKind, Options, from_str, parse, to_string, to_string_pretty};
use serde::{Deserialize, Serialize};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Drawing {
    title: String,
    visible: bool,
    layer: Option<u8>,
    shapes: Vec<Shape>,
    #[serde(default)]
    labels: BTreeMap<(i8, i8), Option<char>>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
enum Shape {
    Point,
    Circle(f32),
    Line(i64, u128),
    Square { side: f64 },
}

#[test]
fn structs_enums_options_maps_and_sequences_go_there_and_back() {
    let drawing = Drawing {
        title: String::new(),
        visible: false,
        layer: None,
        shapes: vec![
            Shape::Point,
            Shape::Circle(0.1),
            Shape::Line(-1, u128::MAX),
            Shape::Square { side: f64::INFINITY },
        ],
        labels: [((0, 1), Some('a')), ((2, 3), None)].into(),
    };
    let text = to_string(&drawing).unwrap();
    let expected = concat!(
        r#"(title: "", visible: false, layer: (), shapes: ["Point", (Circle: 0.1), "#,
        "(Line: [-1, 340282366920938463463374607431768211455]), (Square: (side: 1/0))], ",
        r#"labels: {[0, 1]: "a", [2, 3]: ()})"#,
    );
    assert_eq!(text, expected);
    assert_eq!(from_str(&to_string_pretty(&drawing).unwrap()).as_ref(), Ok(&drawing));
    assert_eq!(from_str(&text), Ok(drawing));
}

#[test]
fn the_type_says_what_the_empty_set_is() {
    type Empties = (bool, String, Vec<u8>, BTreeMap<u8, u8>, Option<bool>);
    let expected = (false, String::new(), Vec::new(), BTreeMap::new(), Some(false));
    assert_eq!(from_str::<Empties>("[[], false, '', <<>>, {}]"), Ok(expected));
}

#[test]
fn a_type_reads_each_form_that_fits_it() {
    assert_eq!(from_str("{3, 1 + 1.0}"), Ok(BTreeSet::from([2_u8, 3])));
    assert_eq!(from_str("<<'a'>>"), Ok(vec![97_u8]));
    assert_eq!(from_str("[%a, 'b']"), Ok(['a', 'b']));
    assert_eq!(from_str("{'Square': {'side': 2}}"), Ok(Shape::Square { side: 2.0 }));
    assert_eq!(Options::new().bind("r", 2).deserialize("(Circle: r)"), Ok(Shape::Circle(2.0)));
}

#[test]
fn a_mismatch_has_its_place_and_its_path() {
    for (fields, written, path) in [
        ("layer: 256, shapes: []", "256", "layer"),
        ("layer: 1, layer: 1.5 # last\n, shapes: []", "1.5", "layer"),
        ("shapes: ['Point', (Square: {'side': 'wide'})]", "'wide'", "shapes[1].Square.side"),
        ("shapes: [(Line: [1, 2, 3])]", "[1, 2, 3]", "shapes[0].Line"),
        ("shapes: [(Line: {1, 2})]", "{1, 2}", "shapes[0].Line"),
        ("shapes: {(Circle: 1e39), 'Point'}", "1e39", "shapes[1].Circle"),
        ("shapes: {|Circle| (1), ('x')}", "'x'", "shapes[1].Circle"),
        ("shapes: ['Point'] ++ ['Blob']", "['Point'] ++ ['Blob']", "shapes[1]"),
        ("shapes: ['Point', , 'Point']", "['Point', , 'Point']", "shapes"),
        ("shapes: [], labels: {[0, 1]: 'ab'}", "'ab'", r#"labels["[0, 1]"]"#),
    ] {
        let text = format!("# a drawing\n(title: 'a', visible: true, {fields})");
        let error = from_str::<Drawing>(&text).unwrap_err();
        assert_eq!(
            (error.kind(), &text[error.span()], error.path()),
            (ErrorKind::Type, written, Some(path))
        );
    }
    assert_eq!(
        from_str::<Vec<u8>>("[1,\n 'a']").unwrap_err().to_string(),
        r#"line 2, column 2: at `[1]`: expected u8, but found the string "a""#
    );
}

#[test]
fn what_would_read_back_as_another_value_is_refused() {
    let error = to_string(&[Some(None::<u8>)]).unwrap_err();
    assert_eq!((error.kind(), error.path()), (ErrorKind::Unrepresentable, Some("[0]")));
}

#[test]
fn a_value_serializes_as_its_sugar_suggests() {
    let value = parse("(a: [true, '', 0.5], b: {'': {2, 1}}, c: {1: <<2>>})").unwrap();
    let json = r#"{"a":[true,false,0.5],"b":{"":[1,2]},"c":[{"@":1,"@value":[2]}]}"#;
    assert_eq!(serde_json::to_string(&value).unwrap(), json);
    assert_eq!(from_str::<serde_json::Value>(json).unwrap().to_string(), json);
}
