//! `default ". text`. Each answer is the one that J gives.

use j_const::{Edition, ErrorKind, Numbers, Options};
use snapbox::{assert_data_eq, str};

#[track_caller]
fn assert_read(default: &str, cases: &[(&str, &str)]) {
    let options = Options::new().edition(Edition::J9);
    let reader = Numbers::with_default(&options.parse(default).unwrap()[0]).options(options);
    for &(text, printed) in cases {
        assert_eq!(reader.parse(text).unwrap().to_string(), printed, "{default} \". {text:?}");
    }
}

#[test]
fn a_field_may_be_spelled_as_other_languages_do() {
    assert_read(
        "0",
        &[
            ("-5 +3 .5 -.5 1E3 1e-3 1e+3", "_5.0 3.0 0.5 _0.5 1000.0 0.001 1000.0"),
            ("1,,2 1,2345 12,34,567", "12 12345 1234567"),
            ("-1j-2 16b-ff", "_1j_2 _255j0"),
        ],
    );
}

#[test]
fn a_bad_field_becomes_the_default() {
    assert_read("_1", &[("1, ,123 $5 5% 1-2 1.2.3 + -,1 é 7", "_1 _1 _1 _1 _1 _1 _1 _1 _1 7")]);
}

#[test]
fn lines_are_rows_and_axes_of_length_one_are_dropped() {
    assert_read(
        "9",
        &[
            ("", "0$00"),
            ("5", "5"),
            ("1\t2", "1 2"),
            ("1\n2", "1 2"),
            ("1 2\r\n3 4\r\n", "2 2$1 2 3 4"),
            ("1\n\n2 3 4\n5 6", "4 3$1 9 9 9 9 9 2 3 4 5 6 9"),
            (" \n ", "2 0$00"),
        ],
    );
}

#[test]
fn exact_readings_apply_to_the_whole_text() {
    assert_read("0", &[("4r2 z\n-1", "2 2$2r1 0r1 _1r1 0r1"), ("7x 1,000", "7x 1000x")]);
    assert_read("0", &[("3r4 0.5", "0.75 0.5"), ("7x 2.5", "0.0 2.5")]);
    assert_read("_", &[("3r4 z", "3r4 1r0"), ("7x 2", "_ 2.0")]);
}

#[test]
fn digits_with_only_zeros_after_the_point_are_exact() {
    let text = "9,007,199,254,740,993.00 9007199254740993.0 -9223372036854775808.";
    assert_read("0", &[(text, "9007199254740993 9007199254740993 _9223372036854775808")]);
}

#[test]
fn edition_9_narrows_but_not_below_the_default() {
    assert_read("0", &[("1.0 0j0", "1 0"), ("1e2", "100")]);
    assert_read("2", &[("1 0", "01 0")]);
    assert_read("0x", &[("1 2", "1.0 2.0")]);
    assert_read("0j1", &[("1 z", "1j0 0j1")]);
    assert_read("0.0", &[("1 2.0", "1 2"), ("1e2", "100.0"), ("1 z", "1.0 0.0")]);
}

#[test]
fn edition_8_narrows_whatever_the_default_is() {
    for (default, text, printed) in [
        ("0.5", "1 0", "1 0"),
        ("7x", "9", "9"),
        ("0j1", "2.5", "2.5"),
        ("0", "4r2", "2x"),
        ("0.5", "9007199254740993", "9007199254740992"),
    ] {
        let reader = Numbers::with_default(&j_const::parse(default).unwrap()[0]);
        assert_eq!(reader.parse(text).unwrap().to_string(), printed, "{default} \". {text:?}");
    }
}

#[test]
fn what_c_reads_is_a_number_until_a_field_needs_the_hierarchy() {
    assert_read(
        "9",
        &[
            ("nan -INF Infinity nan(ind)", "_. __ _ _."),
            ("0x1F -0X.8 0x1p3", "31.0 _0.5 8.0"),
            ("0x10 nan 1p0", "0 9 1"),
            ("_p0", "9"),
            ("_p0 1p0", "_ 1.0"),
            ("0x+10 1p0", "00 1"),
        ],
    );
}

#[test]
fn fields_are_integers_until_one_is_not() {
    assert_read("9", &[(". -0 0.5 . -0", "0.0 0.0 0.5 9.0 _0.0")]);
    assert_read("9", &[("16b20000000000001 16b3", "9007199254740993 3")]);
    assert_read("9", &[("16b20000000000001 3", "9007199254740992 3")]);
    assert_read("9", &[("-9223372036854775809", "_9223372036854776000.0")]);
    assert_read("9", &[("-9223372036854775810", "_9223372036854775808")]);
}

#[test]
fn an_exact_text_has_no_plus_sign_and_no_exponent() {
    assert_read("9", &[("1r2 +5 1E3", "1r2 9r1 9r1")]);
    assert_read("0.1", &[("1r2 z", "1r2 1r10"), ("3x -", "3r1 1r0")]);
}

#[test]
fn nan_cannot_be_the_default_of_fractions() {
    let error = Numbers::with_default(&f64::NAN).parse("1 2r3").unwrap_err();
    assert_eq!((error.kind(), error.span()), (ErrorKind::Number, 3..4));
}

#[test]
fn warnings_count_what_was_replaced_filled_or_doubtful() {
    let text = "1\t\t3\n? N/A $5 5%\n1,5 - 1e999 1,000\n";
    let (_, warnings) = Numbers::with_default(&0).parse_with_warnings(text).unwrap();
    let told = warnings.iter().flat_map(|warning| {
        let places = warning.examples().iter().map(|example| format!("  {example}"));
        [warning.to_string()].into_iter().chain(places)
    });
    assert_data_eq!(
        told.collect::<Vec<_>>().join("\n"),
        str![[r#"
the default replaced 4 fields
  line 2, column 1: expected a number, but found `?`
  line 2, column 3: expected a number, but found `N/A`
  line 2, column 7: expected a number, but found `$5` (hint: a currency sign is not read: save the column as plain numbers)
J's reading may not be what was meant, in 3 places
  line 3, column 1: expected a number, but found `1,5` (hint: `--separator ,` reads cells between commas; `--decimal-comma` reads a decimal comma)
  line 3, column 5: `-` has a dash with no digits (hint: infinity is written `_` or `inf`)
  line 3, column 7: `1e999` is too large for a float
the default filled 2 missing fields
  line 1, column 1: expected 4 fields, as in the longest row, but found 2
"#]]
    );
    assert_eq!(Numbers::with_default(&0).parse_with_warnings("1,234.5\t-7").unwrap().1, []);
}
