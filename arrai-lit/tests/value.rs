//! Sugar, order, accessors and printing.

use std::hash::{BuildHasher, RandomState};

use arrai_lit::{Complex, Value, parse};

fn value(text: &str) -> Value {
    parse(text).unwrap()
}

/// Each row is one value in several spellings, and the rows are in order.
const SPELLINGS: &[&[&str]] = &[
    &["-1/0"],
    &["0", "-0.0", "0i"],
    &["1", "1.0", "1+0i", "0x1"],
    &["1+1i"],
    &["9007199254740992", "9007199254740992.0"],
    &["9007199254740993"],
    &["10000000000000000000000", "1e22"],
    &["0/0"],
    &["{}", "false", "''", "[]", "<<>>", r"2\[]"],
    &["true", "{()}"],
    &["{1, 2}", "{2.0, 1, 1}"],
    &["'a'", "{(@: 0, @char: 97)}", "{|@char, @| (97.0, 0.0)}", r"1\(-1\'a')"],
    &[r"1\'a'", "{(@: 1, @char: %a)}"],
    &["<<'a'>>", "{(@: 0, @byte: 97)}"],
    &["[1, , 2]", "{|@, @item| (2, 2), (0, 1)}"],
    &["[10000000000000000000000]", "[1e22]", "{(@: 0, @item: 1e22)}"],
    &["{0: 97}", "{(@: 0, @value: 97)}"],
    &["{(@: 0, @byte: 256)}"],
    &["{(@: 0, @item: 1), (@: 0, @item: 2)}"],
    &["()"],
    &["(a: 1, b: 2)", "(b: 2, 'a': 1)"],
];

#[test]
fn eq_ord_and_hash_see_through_sugar() {
    let hasher = RandomState::new();
    let rows = SPELLINGS.iter().enumerate();
    let all: Vec<_> =
        rows.flat_map(|(row, texts)| texts.iter().map(move |text| (row, value(text)))).collect();
    for (row, a) in &all {
        for (other_row, b) in &all {
            assert_eq!((a.cmp(b), a == b), (row.cmp(other_row), row == other_row), "{a} and {b}");
            assert_eq!(hasher.hash_one(a) == hasher.hash_one(b), row == other_row, "{a} and {b}");
        }
        assert_eq!(a.members().map(Value::set), a.is_set().then(|| a.clone()));
    }
}

#[test]
fn what_only_looks_like_sugar_is_a_plain_set() {
    for text in [
        "{(@: 1.5, @item: 2)}",
        "{(@: 1e30, @item: 2)}",
        "{(@: 0, @char: 0xD800)}",
        "{|@, @byte| (0, 97), (2, 98)}",
        "{|@, @value| (0, 1), (0, 2)}",
        "{(@: 0, @char: 97), (@: 1, @byte: 97)}",
        "{(@: 0, @item: 1, more: 2)}",
    ] {
        assert!(matches!(value(text), Value::Set(_)), "{text}");
        assert_eq!(value(&value(text).to_string()), value(text));
    }
}

#[test]
fn a_value_is_four_words_and_crosses_threads() {
    fn size<T: Send + Sync>() -> usize {
        size_of::<T>()
    }
    assert!(size::<Value>() <= 32);
}

#[test]
fn the_empty_set_is_every_empty_thing() {
    let empty = value("{}");
    assert_eq!((empty.as_bool(), empty.as_str()), (Some(false), Some("")));
    assert_eq!((empty.as_bytes(), empty.as_array()), (Some(&[][..]), Some(&[][..])));
}

#[test]
fn an_accessor_never_drops_an_offset_a_hole_or_a_fraction() {
    assert_eq!((value(r"1\'a'").as_str(), value("[1, , 2]").as_array()), (None, None));
    assert_eq!((value("2.0").as_i64(), value("2.5").as_i64()), (Some(2), None));
    assert_eq!((value("-1").as_u64(), value("1i").as_f64()), (None, None));
}

#[test]
fn indexing_gives_the_empty_set_for_what_is_missing() {
    let data = value(r"(list: 1\[5, , 7], map: {'k': 1, 2: 3, [4]: 5})");
    assert_eq!([&data["list"][1], &data["list"][3], &data["map"]["k"]], [&5, &7, &1]);
    assert_eq!([&data["map"][2], &data["map"][&value("[4]")]], [&3, &5]);
    assert_eq!([data["list"].get(0), data["list"].get(2), data.get("other")], [None; 3]);
    assert_eq!(data["other"][9], Value::Empty);
}

#[test]
fn the_alternate_form_has_a_line_for_each_part() {
    let text = "(\n  a: [\n    1,\n    , 2\n  ],\n  b: {\n    [1]: {}\n  }\n)";
    assert_eq!(format!("{:#}", value(text)), text);
}

#[test]
fn numbers_with_no_literal_still_read_back() {
    let parts = [0.0, -1.5, f64::MAX, f64::INFINITY, f64::NEG_INFINITY, f64::NAN];
    for number in parts.into_iter().flat_map(|re| parts.map(|im| Value::from(Complex::new(re, im))))
    {
        assert_eq!(value(&number.to_string()), number);
    }
}

#[test]
fn the_furthest_indices_read_back() {
    let text = "{|@, @item| (-9223372036854775808, 1), (9223372036854775807, 2)}";
    assert_eq!(value(text).to_string(), text);
    assert!(value(text).shifted(1).is_err());
    assert_eq!(value(r"9223372036854775807\'é'").members().unwrap().len(), 1);
}
