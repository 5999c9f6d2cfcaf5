//! The examples and rules of Conduct's page on literals.

use conduct_lit::{Compound, Type, Value, parse};

#[track_caller]
fn assert_values<V: Into<Value>>(cases: impl IntoIterator<Item = (&'static str, V)>) {
    for (text, expected) in cases {
        let expected = expected.into();
        assert_eq!(parse(text).as_ref(), Ok(&expected), "{text}");
        assert_eq!(parse(&expected.to_string()).as_ref(), Ok(&expected), "{text}, printed");
        assert_eq!(parse(&format!("{expected:#}")), Ok(expected), "{text}, laid out");
    }
}

#[test]
fn comments_may_stand_in_any_gap_and_do_not_nest() {
    assert_values([("// one\n// two\n/*\n many\n*/ 1 //", 1), ("/* /* */ - /**/ 1", -1)]);
    assert!(parse("/* /* */ */ 1").is_err());
    assert!(parse("/*/ 1").is_err());
}

#[test]
fn nil_and_booleans_are_keywords() {
    assert_values([("nil", ())]);
    assert_values([("true", true), ("false", false)]);
}

#[test]
fn numbers_have_four_radixes() {
    assert_values([("123456", 123_456.0), ("123.456", 123.456), ("007", 7.0), ("- 0.3", -0.3)]);
    assert_values([("0xFFAAFF", 0xFF_AAFF), ("0b10101", 0b10101), ("0o4143", 0o4143)]);
}

#[test]
fn numbers_are_rounded_once_to_a_double() {
    assert_values([
        ("9007199254740993", 9_007_199_254_740_992.0),
        ("0x20000000000003", 9_007_199_254_740_996.0),
        ("0x10000000000000801", 1.844_674_407_370_955_6e19),
    ]);
}

#[test]
fn every_double_but_nan_has_a_literal() {
    for number in [-0.0, 5e-324, 2e63, f64::MAX, f64::INFINITY, f64::NEG_INFINITY] {
        let read = parse(&Value::from(number).to_string()).unwrap();
        assert_eq!(read.as_f64().map(f64::to_bits), Some(number.to_bits()));
    }
    assert_eq!(Value::from(2_f64.powi(64)).to_string(), "18446744073709551616");
    assert!(parse(&Value::from(f64::NAN).to_string()).is_err());
}

#[test]
fn strings_have_two_quotes_and_eight_escapes() {
    assert_values([
        ("'a string!'", "a string!"),
        (r#""double quoted!""#, "double quoted!"),
        (r#""\n""#, "\n"),
        (r#""\r""#, "\r"),
        (r#""\t""#, "\t"),
        (r#""\'""#, "'"),
        (r#""\"""#, "\""),
        (r#""\\""#, "\\"),
        (r#""\x00""#, "\0"),
        (r#""\u0000""#, "\0"),
        ("'\\xE9\n\\u20AC\"'", "é\n€\""),
    ]);
}

#[test]
fn arrays_nest_and_mix_kinds() {
    assert_values([("[1, 2, 3]", [1, 2, 3])]);
    assert_values([("[[1, 2, 3], [4, 5, 6], [7, 8, 9]]", [[1, 2, 3], [4, 5, 6], [7, 8, 9]])]);
    let mixed = vec![1.into(), "Hello, World!".into(), Value::Nil, true.into()];
    assert_values([(r#"[1, "Hello, World!", nil, true]"#, mixed), ("[]", vec![])]);
}

#[test]
fn a_key_is_a_name_or_a_string() {
    let inner = Compound::from_iter([("array", [1, 2, 3, 4])]);
    assert_values([
        (
            "{\n  key: 'value',\n  'another key': 0b101010101\n}",
            Compound::from_iter([("key", Value::from("value")), ("another key", 341.into())]),
        ),
        ("{nested: {array: [1, 2, 3, 4]}}", Compound::from_iter([("nested", inner)])),
        ("{'type': 1, _a$\t: 2, '': 3,}", Compound::from_iter([("type", 1), ("_a$", 2), ("", 3)])),
        ("{}", Compound::new()),
    ]);
}

#[test]
fn the_last_of_a_repeated_key_wins_at_the_first_place() {
    assert_eq!(parse("{a: 1, b: 2, 'a': 3}").unwrap().to_string(), "{a: 3, b: 2}");
}

#[test]
fn a_type_names_the_type_of_each_property() {
    let text = "type {property: num, // type\n a: str, nullable: num?, b: compound, c: array,
        rec: MyType?, another_rec: Self}";
    let properties = [
        ("property", "num"),
        ("a", "str"),
        ("nullable", "num?"),
        ("b", "compound"),
        ("c", "array"),
        ("rec", "MyType?"),
        ("another_rec", "Self"),
    ];
    let quoted = Type::from_iter([("a b", "c d?"), ("e", "nil"), ("f", "x??")]);
    assert_values([
        (text, Type::from_iter(properties)),
        ("type{'a b': 'c d'?, e: 'nil', f: 'x??'}", quoted),
    ]);
}

#[test]
fn nil_and_empty_collections_are_false_and_fail_the_nil_check() {
    for (text, is_truthy, passes) in [
        ("nil", false, false),
        ("[]", false, false),
        ("{}", false, false),
        ("false", false, true),
        ("0", true, true),
        ("''", true, true),
        ("[nil]", true, true),
    ] {
        let value = parse(text).unwrap();
        assert_eq!((value.is_truthy(), value.non_nil().is_some()), (is_truthy, passes), "{text}");
    }
}

#[test]
fn any_property_of_nil_is_nil() {
    assert_eq!(Value::Nil["value"]["accessible"][0], Value::Nil);
}

#[test]
fn a_semicolon_stands_wherever_a_line_end_may() {
    assert_eq!(parse(";{;a:;[;1;,;-;2];,};"), parse("{a: [1, -2]}"));
    assert!(parse("{a;: 1}").is_err() && parse("[1; 2]").is_err());
}
