//! `default ". text`, and the strict reader.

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
    assert_read("_1", &[("1, ,123 $5 5% 1-2 1.2.3 + . é 7", "_1 _1 _1 _1 _1 _1 _1 _1 _1 7")]);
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
fn the_result_narrows_but_not_below_the_default() {
    assert_read("0", &[("1.0 0j0", "1 0"), ("1e2", "100")]);
    assert_read("2", &[("1 0", "01 0")]);
    assert_read("0x", &[("1 2", "1x 2x")]);
    assert_read("0j1", &[("1 z", "1j0 0j1")]);
    assert_read("0.0", &[("1 2.0", "1 2"), ("1e2", "100.0"), ("1 z", "1.0 0.0")]);
}

#[test]
fn the_strict_reader_reports_what_j_would_replace() {
    let texts = ["1 N/A", "1, 2", "16bFF", "7x 2.5", "1\n−2", "1\u{A0}000", "1 2\n3\n4 5", "1fq"];
    let report = |text| Numbers::strict().parse(text).unwrap_err().to_string();
    assert_data_eq!(
        texts.map(report).join("\n"),
        str![[r#"
line 1, column 3: expected a number, but found `N/A`
line 1, column 1: expected a number, but found `1,` (hint: fields are separated by spaces, and a comma stands only inside one)
line 1, column 1: expected a number, but found `16bFF` (hint: the letters of a number are lower case: write `16bff`)
line 1, column 1: an extended integer cannot stand among floating, complex or based numbers (hint: leave out the `x`, or write only integers and `r` fractions)
line 2, column 1: expected a number, but found the Unicode minus sign `−` (U+2212) (hint: J's minus sign is `_`)
line 1, column 2: expected a number, but found a no-break space (U+00A0) (hint: write an ordinary space)
line 2, column 1: expected 2 fields, as in the longest row, but found 1
line 1, column 1: J 9's quadruple-precision floats (`fq`) are not supported (hint: leave out the `fq` for a double)
"#]]
    );
}

#[test]
fn a_field_that_is_no_number_is_blamed_before_the_exact_ones_that_it_spoils() {
    assert_eq!(Numbers::strict().parse("1x 2x none").unwrap_err().span(), 6..10);
}

#[test]
fn a_strict_reader_with_a_fill_completes_short_rows_only() {
    let reader = Numbers::strict_with_fill(&0);
    assert_eq!(reader.parse("1 2\n3").unwrap().to_string(), "2 2$1 2 3 0");
    assert_eq!(reader.parse("1 2\nz").unwrap_err().kind(), ErrorKind::Number);
}

#[test]
fn a_saved_file_reads_as_its_clean_text() {
    assert_eq!(Numbers::strict().parse_bytes(b"1 2\r3 4\n5 6\r").unwrap().shape(), [3, 2]);
    let reader = Numbers::strict();
    assert_eq!(reader.parse_bytes(b"\xEF\xBB\xBF1 2\r\n3 4\r\n"), reader.parse("1 2\n3 4"));
    assert_eq!(reader.parse_bytes(b"\xFF\xFE1\0\r\0\n\0z\0").unwrap_err().span(), 8..10);
}
