//! The examples and rules of Jelly's page on nilads, and what the interpreter adds to them.

use jelly_lit::{Complex, Options, Value, parse, parse_bytes};

#[track_caller]
fn assert_values<V: Into<Value>>(cases: impl IntoIterator<Item = (&'static str, V)>) {
    for (text, expected) in cases {
        let expected = expected.into();
        assert_eq!(parse(text).as_ref(), Ok(&expected), "{text}");
        assert_eq!(parse(&expected.to_string()), Ok(expected), "{text}, printed");
    }
}

fn list<const N: usize>(items: [Value; N]) -> Value {
    items.into()
}

#[test]
fn integers_are_digits_with_an_optional_minus() {
    assert_values([("1", 1), ("127046", 127_046), ("0", 0), ("-14", -14), ("-", -1)]);
    assert_values([("1234567890", 1_234_567_890), ("-9223372036854775809", -(1_i128 << 63) - 1)]);
}

#[test]
fn a_float_has_zero_before_its_point_and_five_after_by_default() {
    assert_values([
        ("1.1", 1.1),
        ("1.", 1.5),
        (".1", 0.1),
        (".", 0.5),
        ("-.", -0.5),
        ("-1.", -1.5),
    ]);
    assert_eq!(parse("-.0").unwrap().to_string(), "-.0");
}

#[test]
fn omitted_multiplier_is_one_and_omitted_exponent_is_three() {
    assert_values([
        ("2ȷ6", 2_000_000),
        ("ȷ6", 1_000_000),
        ("2ȷ", 2000),
        ("ȷ", 1000),
        ("-ȷ", -1000),
    ]);
    assert_values([("1ȷ23", 10_i128.pow(23)), ("0ȷ999999999999", 0)]);
}

#[test]
fn any_other_scientific_number_is_one_float_multiplication() {
    assert_values([("3ȷ-1", 0.1 + 0.2), ("ȷ-", 0.1), ("1.0ȷ23", 1e23), ("ȷ-400", 0.0)]);
    assert_values([("ȷ.", 10_f64.sqrt()), ("ȷ2.0", 100.0), ("ȷ.0", 1.0), ("ȷ-400.", 0.0)]);
    assert_values([("2.ȷ308", f64::INFINITY), (".ȷ-323", 5e-324)]);
    assert_eq!(parse(&format!("{}.ȷ-400", "9".repeat(400))), Ok(f64::NAN.into()));
}

#[test]
fn a_leading_zero_joins_a_number_only_to_reach_a_marker() {
    assert_values([("0.5ȷ2", 50.0), ("05.5ȷ2", 550.0)]);
    assert_values([("00ȷ2", 0), ("-0ȷ", 0)]);
    assert_values([("-0ı1", Complex::I), ("ȷ00ı0.5ȷ1", Complex::new(1.0, 5.0))]);
    for text in ["01", "0.5", "-0", "ȷ0.5", "ı0.5", "ıȷ00"] {
        assert!(parse(text).is_err(), "{text}");
    }
}

#[test]
fn omitted_real_part_is_zero_and_omitted_imaginary_part_is_one() {
    let longest = -0.5 * 10_f64.powf(-0.5);
    assert_values(
        [
            ("2ı2", 2.0, 2.0),
            ("2ı", 2.0, 1.0),
            ("ı2", 0.0, 2.0),
            ("ı", 0.0, 1.0),
            ("1ı0", 1.0, 0.0),
            (".ı-", 0.5, -1.0),
            ("2.ȷ308ı", f64::INFINITY, 1.0),
            ("-.ȷ-.ı-.ȷ-.", longest, longest),
        ]
        .map(|(text, re, im)| (text, Complex::new(re, im))),
    );
}

#[test]
fn a_plain_string_is_a_list_of_characters() {
    assert_values([
        ("“abc”", "abc"),
        ("“ab«", "ab"),
        ("“a”", "a"),
        ("“”", ""),
        ("“a¶\nb”", "a\n\nb"),
    ]);
    assert_values([("”a,”b", "ab"), ("[”»]", "»"), ("⁾ab", "ab"), ("⁾”»", "”»")]);
    assert_values([("”a", 'a'), ("””", '”'), ("”¶", '\n')]);
    assert_values([("“ab“c”", ["ab", "c"]), ("““”", ["", ""])]);
}

#[test]
fn in_an_open_string_a_lone_character_is_no_list() {
    assert_values([("“ab", "ab"), ("“a“b", "ab"), ("“", "")]);
    assert_values([("“a", 'a'.into()), ("“ab“c", list(["ab".into(), 'c'.into()]))]);
}

#[test]
fn indices_count_from_zero_and_base_250_from_one() {
    assert_values([("“¡aż‘", [0, 97, 249])]);
    assert_values([("“a“bc‘", [vec![97], vec![98, 99]])]);
    assert_values([("“¡’", 1), ("“ẏ’", 249), ("“ż’", 250), ("“©ṭBF’", 123_454_321), ("“’", 0)]);
    assert_values([("“©“ṭ“B“F’", [7, 225, 67, 71])]);
}

#[test]
fn two_digits_reach_both_ways() {
    assert_values([("⁽¡¡", 1001), ("⁽|ż", 32_250), ("⁽}¡", -31_349), ("⁽żż", -100), ("⁽””", 1406)]);
}

#[test]
fn compressed_text_with_no_word_needs_no_dictionary() {
    let options = Options::new().dictionary(None);
    assert_eq!(options.parse("“¦“»"), Ok(["\"", ""].into()));
}

#[test]
#[ignore = "needs Jelly's words in JELLY_DICTIONARY"]
fn compressed_text_is_made_of_words() {
    assert_values([("“3ḅaė;œ»", "Hello, World!"), ("“½,⁻⁸3»", "hello world"), ("“¡»", "Aachen")]);
}

#[test]
fn commas_make_a_list_with_or_without_brackets() {
    assert_values([("1,2,3", vec![1, 2, 3]), ("[1,2]", vec![1, 2]), ("[1]", vec![1])]);
    assert_values([("[1,2],[3]", [vec![1, 2], vec![3]]), ("[[1,2],[3]]", [vec![1, 2], vec![3]])]);
    assert_values([("[[1]],”a,“bc", list([[[1]].into(), 'a'.into(), "bc".into()]))]);
}

#[test]
fn what_an_editor_adds_or_splits_makes_no_difference() {
    assert_values([("\u{FEFF}1\r2\r.\r5\rȷ\r1\r", 125.0)]);
    assert_values([("“a\r\nA\u{323}ụṿ”", "a\nẠ§Ä"), ("⁾\rz\u{307}\ra", "ża")]);
    assert_eq!(parse_bytes(b"\xFF\xFE\x1C\x20a\0\r\0\n\0b\0\r\0\n\0"), parse("“a¶b"));
}

#[test]
fn the_interpreters_way_drops_foreign_characters_anywhere() {
    let options = Options::new().drop_foreign(true);
    assert_eq!(options.parse("\t[é[1é2é]é,é”éa,“café”]é"), parse("[[12],”a,“caf”]"));
}

#[test]
fn a_file_may_be_in_the_code_page() {
    let options = Options::new().code_page(true);
    assert_eq!(options.parse_bytes(b"2\x1A,\xFE\r\n\x7F\xFF"), parse("2ȷ,“Æ½¶”"));
    assert_eq!(options.parse_bytes(b"\xFEa\xFF\x80").unwrap_err().span(), 3..4);
}
