//! What is written must read the same in arr.ai itself, which loses the character after a numeric escape.

use arrai_lit::{Value, parse};

#[test]
fn nothing_follows_a_numeric_escape() {
    for (value, literal) in [
        (Value::from("\x07\x08\x0B\x0C\x1B[0m"), r#""\a\b\v\f\e[0m""#),
        ("a\x01".into(), r#""a\x01""#),
        ("a\x01b".into(), "{|@, @char| (0, 97), (1, 1), (2, 98)}"),
        ("\0\u{9B}".into(), "{|@, @char| (0, 0), (1, 155)}"),
        (Value::from("\x7Fb").shifted(-1).unwrap(), "{|@, @char| (-1, 127), (0, 98)}"),
        (Value::dict([("\x01b", 1)]).unwrap(), "{{|@, @char| (0, 1), (1, 98)}: 1}"),
        // A name cannot be a relation, so it holds the character itself.
        (Value::tuple([("\x01b\n", 1)]), "(\"\x01b\\n\": 1)"),
    ] {
        assert_eq!(value.to_string(), literal);
        assert_eq!(parse(literal), Ok(value));
    }
}

#[test]
fn a_string_with_no_room_for_its_relation_still_reads_back() {
    let value = (0..127).fold(Value::from("\x01b"), |inner, _| [inner].into());
    assert_eq!(parse(&value.to_string()), Ok(value));
}

#[test]
#[cfg(feature = "serde")]
fn serde_writes_strings_and_keys_in_the_same_way() {
    let map = std::collections::BTreeMap::from([("\x01k".to_owned(), "\x02v".to_owned())]);
    let text = arrai_lit::to_string(&map).unwrap();
    assert_eq!(text, "{{|@, @char| (0, 1), (1, 107)}: {|@, @char| (0, 2), (1, 118)}}");
    assert_eq!(arrai_lit::from_str(&text), Ok(map));
}
