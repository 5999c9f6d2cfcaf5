//! The examples and rules of Quill's page on literals.

use core_lit::{Value, parse};

#[track_caller]
fn assert_values<V: Into<Value>>(cases: impl IntoIterator<Item = (&'static str, V)>) {
    for (text, expected) in cases {
        let expected = expected.into();
        assert_eq!(parse(text).as_ref(), Ok(&expected), "{text}");
        assert_eq!(parse(&expected.to_string()), Ok(expected), "{text}, printed");
    }
}

#[test]
fn unit_and_booleans_are_keywords() {
    assert_values([("unit", ())]);
    assert_values([("true", true), ("false", false)]);
}

#[test]
fn integers_are_chains_of_digits() {
    assert_values([("5", 5), ("42", 42), ("325", 325), ("31", 31), ("-31", -31), ("007", 7)]);
    assert_values([("9223372036854775807", i64::MAX), ("- 9223372036854775808", i64::MIN)]);
}

#[test]
fn floats_have_a_point_and_are_correctly_rounded() {
    assert_values([("3.5", 3.5), ("31.0", 31.0), ("0.3", 0.3), ("-007.500", -7.5)]);
    assert_values([("9007199254740993.0000000001", 9_007_199_254_740_994.0)]);
    assert_ne!(parse("31"), parse("31.0"));
    assert_eq!(parse("-0.0").unwrap().to_string(), "-0.0");
}

#[test]
fn three_constants_name_the_other_floats() {
    assert_values([
        ("Float::NAN", f64::NAN),
        ("Float::INF", f64::INFINITY),
        ("Float::NEG_INF", f64::NEG_INFINITY),
        ("-Float // why not\n:: NEG_INF", f64::INFINITY),
    ]);
}

#[test]
fn strings_have_the_escapes_of_the_table() {
    assert_values([
        (r#""\"""#, "\""),
        (r#""\\""#, "\\"),
        ("\"a\\\nb\"", "ab"),
        ("\"a\nb\"", "a\nb"),
        ("\"a\\\r\nb\"", "a\r\nb"),
        (r#""\b\t\n\f\r""#, "\x08\t\n\x0C\r"),
        (r#""\x41\xE9\x9f""#, "Aé\u{9F}"),
        (r#""\u20AC5""#, "€5"),
        (r#""\uD83D\uDE00""#, "😀"),
        (r#""\X\é""#, "Xé"),
    ]);
}

#[test]
fn digits_beside_letters_are_a_name_or_a_literal_and_a_name() {
    assert_eq!(core_lit::scan("test23").count(), 0);
    let tokens: Vec<_> = core_lit::scan("23test").map(|token| (token.span, token.value)).collect();
    assert_eq!(tokens, [(0..2, Ok(23.into()))]);
}
