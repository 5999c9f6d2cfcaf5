//! The strict reader: the table that the author meant, or a refusal that names the fix.

use j_const::{ErrorKind, Numbers};
use snapbox::{assert_data_eq, str};

const STRICT: Numbers = Numbers::strict();

#[track_caller]
fn assert_read(reader: &Numbers, cases: &[(&str, &str)]) {
    for &(text, printed) in cases {
        let read = reader.parse(text).map(|value| value.to_string());
        assert_eq!(read.as_deref(), Ok(printed), "{text:?}");
    }
}

fn refusals(reader: &Numbers, texts: &[&str]) -> String {
    let refusal = |text: &&str| reader.parse(text).expect_err(text).to_string();
    texts.iter().map(refusal).collect::<Vec<_>>().join("\n")
}

#[test]
fn one_table_reads_the_same_however_it_is_saved() {
    for text in [
        "1 -2\n3 4",
        "\n 1  -2 \r\n\r\n 3\t4\r\n\r\n",
        "1\t-2\t\r3\t4\t\r",
        "1; −2;\n;;\n3;\u{A0}4;\n",
        "sep=|\r\n1|-2\r\n3|4\r\n",
    ] {
        assert_read(&STRICT, &[(text, "2 2$1 _2 3 4")]);
    }
    let saved = STRICT.parse_bytes(b"\xEF\xBB\xBFsep=,\r\n1,-2\r\n3,4\r\n");
    assert_eq!(saved, STRICT.parse("1 -2\n3 4"));
    assert_eq!(STRICT.parse_bytes(b"\xFF\xFE1\0\r\0\n\0z\0").unwrap_err().span(), 8..10);
}

#[test]
fn marks_that_plainly_group_digits_are_dropped() {
    assert_read(
        &STRICT,
        &[
            ("1,000.25", "1000.25"),
            ("1,234 5,678.9", "1234.0 5678.9"),
            ("1,000,123", "1000123"),
            ("3.14159,26535,89793", "3.141592653589793"),
            ("2b1000,1000,1000,1000", "34952"),
            ("1,000\n2,500", "1000 2500"),
            ("1,234\n567", "1234 567"),
            ("1'234.5", "1234.5"),
            ("1,000x", "1000x"),
            ("1,500;2.5", "1500.0 2.5"),
            ("12,34,567\t1\u{202F}000", "1234567 1000"),
        ],
    );
}

#[test]
fn any_other_mark_is_refused() {
    for text in [
        "1,5",
        "1,2,3",
        "0,125",
        "1234,567",
        "1,2345",
        "1,,234",
        ",123",
        "1.234,56",
        "1.234,567",
        "0.12345,6",
        "1e1,000",
        "1,234'567",
        "12,34,567",
        "2b10,2b11",
        "100\u{A0}200",
    ] {
        assert!(STRICT.parse(text).is_err(), "{text}");
    }
}

#[test]
fn an_ambiguous_table_is_told_the_option_that_settles_it() {
    let texts = [
        "100,200\n300,400",
        "1,5\t2,25",
        "1,500;2,250",
        "1.500;2",
        "1 000 2 500",
        "1 500\t2",
        "1|2",
    ];
    assert_data_eq!(
        refusals(&STRICT, &texts),
        str![[r#"
line 1, column 1: the commas of `100,200` and later rows may separate cells (hint: `--separator ,` reads cells between commas; `--decimal-comma` reads a decimal comma; `--separator ' '` reads groups of digits)
line 1, column 1: expected a number, but found `1,5` (hint: `--decimal-comma` reads a decimal comma)
line 1, column 1: beside semicolons, `1,500` may have a decimal mark or thousands (hint: give the decimal mark with `--decimal-comma` or `--decimal-point`)
line 1, column 1: beside semicolons, `1.500` may have a decimal mark or thousands (hint: give the decimal mark with `--decimal-comma` or `--decimal-point`)
line 1, column 1: `1 000` may be one number or several (hint: with `--separator ' '` spaces separate numbers; with `--separator tab` only tabs do)
line 1, column 1: `1 500` may be one number or several (hint: with `--separator ' '` spaces separate numbers; with `--separator tab` only tabs do)
line 1, column 1: expected a number, but found `1|2` (hint: `--separator '|'` reads several cells here)
"#]]
    );
    assert_read(&STRICT.separator(','), &[(texts[0], "2 2$100 200 300 400")]);
    assert_read(&STRICT.separator(' '), &[(texts[0], "100200 300400"), (texts[4], "1 0 2 500")]);
    assert_read(&STRICT.separator('\t'), &[(texts[5], "1500 2")]);
    assert_read(&STRICT.decimal_comma(true), &[(texts[1], "1.5 2.25"), (texts[3], "1500 2")]);
    assert_read(&STRICT.decimal_comma(false), &[(texts[2], "1500 2250"), (texts[3], "1.5 2.0")]);
    assert_read(&STRICT, &[("001 020 100 020", "1 20 100 20")]);
}

#[test]
fn what_is_a_number_only_by_accident_is_refused() {
    let texts =
        ["1 - 3", "--", "-.", ".", "1920x1080", "640x480", "1080p60", "5bn", "64bit", "1e999"];
    assert_data_eq!(
        refusals(&STRICT, &texts),
        str![[r#"
line 1, column 3: `-` has a dash with no digits (hint: infinity is written `_` or `inf`)
line 1, column 1: `--` has a dash with no digits (hint: infinity is written `_` or `inf`)
line 1, column 1: `-.` has a dash with no digits (hint: infinity is written `_` or `inf`)
line 1, column 1: expected a number, but found `.`
line 1, column 1: `1920x1080` looks like a size, and not one number (hint: for J's power of e or π, write `1920x+1080`)
line 1, column 1: `640x480` looks like a size, and not one number (hint: for J's power of e or π, write `640x+480`)
line 1, column 1: `1080p60` looks like a size, and not one number (hint: for J's power of e or π, write `1080p+60`)
line 1, column 1: `5bn` looks like a number with a unit (hint: leave out the unit; for digits in a base, put a 0 after the `b`)
line 1, column 1: `64bit` looks like a number with a unit (hint: leave out the unit; for digits in a base, put a 0 after the `b`)
line 1, column 1: `1e999` is too large for a float
"#]]
    );
    let meant = "_ -inf nan 1x1 2x+2 1p2 16bff 5b0n 0x1F";
    assert_eq!(STRICT.parse(meant).unwrap().shape(), [9]);
}

#[test]
fn a_formatted_cell_is_refused_with_its_cause() {
    let texts = ["12%", "$1,200", "(5)", "5-", "2024-01-02", "1/2", "16bFF", "7x 2.5", "1fq", "１"];
    assert_data_eq!(
        refusals(&STRICT, &texts),
        str![[r#"
line 1, column 1: expected a number, but found `12%` (hint: a percentage is not read: save the column as plain numbers)
line 1, column 1: expected a number, but found `$1,200` (hint: a currency sign is not read: save the column as plain numbers)
line 1, column 1: expected a number, but found `(5)` (hint: a negative number has its minus sign in front)
line 1, column 1: expected a number, but found `5-` (hint: a negative number has its minus sign in front)
line 1, column 1: expected a number, but found `2024-01-02`
line 1, column 1: expected a number, but found `1/2`
line 1, column 1: expected a number, but found `16bFF` (hint: the letters of a number are lower case: write `16bff`)
line 1, column 1: an extended integer cannot stand among floating, complex or based numbers (hint: leave out the `x`, or write only integers and `r` fractions)
line 1, column 1: J 9's `fq`, which gives a float's precision, is not supported (hint: leave out the `fq` for a double)
line 1, column 1: expected a number, but found a full-width character (U+FF11) (hint: write its ASCII form)
"#]]
    );
}

#[test]
fn exact_cells_make_an_exact_table() {
    assert_read(&STRICT, &[("1r2 +5", "1r2 5r1"), ("1r2 1E3", "0.5 1000.0"), ("7x;-1", "7x _1x")]);
    assert_eq!(STRICT.parse("1x 2x none").unwrap_err().span(), 6..10);
}

#[test]
fn a_heading_is_named_with_the_lines_to_skip() {
    let text = "Sizes\n\nwidth;height\n3;4\n";
    assert_eq!(
        STRICT.parse(text).unwrap_err().hint(),
        Some("if this is a heading, `--skip 3` passes over it")
    );
    assert_read(&STRICT.skip(3), &[(text, "3 4"), ("a", "0$0")]);
    assert_eq!(STRICT.parse("N/A 1\n2 3").unwrap_err().hint(), None);
}

#[test]
fn an_empty_cell_keeps_its_column() {
    let texts = ["1\t\t3\n\t5\t6", "1;2;\n4;5;6", "1 2\n3\n4 5"];
    assert_data_eq!(
        refusals(&STRICT, &texts),
        str![[r#"
line 1, column 3: expected a number, but found an empty cell (hint: `--default` fills it; if the tabs only align the columns, use `--separator ' '`)
line 1, column 5: expected a number, but found an empty cell (hint: `--default` fills it)
line 2, column 1: expected 2 fields, as in the longest row, but found 1
"#]]
    );
    let filled = ["2 3$1 9 3 9 5 6", "2 3$1 2 9 4 5 6", "3 2$1 2 3 9 4 5"];
    assert_read(&Numbers::strict_with_fill(&9), &texts.into_iter().zip(filled).collect::<Vec<_>>());
    assert_eq!(
        Numbers::strict_with_fill(&9).parse("1 2\nz").unwrap_err().kind(),
        ErrorKind::Number
    );
}

#[test]
fn with_a_separator_the_default_replaces_what_the_strict_rules_refuse() {
    assert_read(&Numbers::with_default(&9).separator(';'), &[("1;-;1,5;;n a;2", "1 9 9 9 9 2")]);
}

#[test]
fn every_fault_is_reported_once_and_in_order() {
    let text = "1 x 3\r\n4 5\r\n6 7 8\r9 N A 1\n1 2 3 4\n1 2 3";
    let places: Vec<_> = STRICT.errors(text).map(|e| e.position().unwrap().to_string()).collect();
    assert_eq!(places, ["1:3", "2:1", "4:3", "4:5", "5:1"]);
    assert_eq!(STRICT.errors("1 2").count(), 0);
    assert_eq!(STRICT.errors(&"? ".repeat(50_000)).count(), 50_000);
}

#[test]
fn a_character_of_a_number_cannot_separate() {
    for separator in ['.', '-', '1', 'e', '"', '\n', '§'] {
        let error = STRICT.separator(separator).parse("1").unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Unsupported);
    }
}

#[test]
#[cfg(feature = "csv")]
fn a_csv_export_shows_its_own_separator() {
    for text in ["1,\"2,000\"", "\"1\", \"2000\" ,", "1;2000", "\"1\"\t\"2000\"", "1 2000"] {
        assert_read(&STRICT.csv(), &[(text, "1 2000")]);
    }
    let european = [("\"1,5\",2", "1.5 2.0"), ("1,5\n2", "1.5 2.0"), ("1.000,5;2", "1000.5 2.0")];
    assert_read(&STRICT.csv().decimal_comma(true), &european);
}

#[test]
#[cfg(feature = "csv")]
fn a_quote_neither_joins_digits_nor_swallows_rows() {
    let cases = [
        ("\"12\"3,4", "9 4"),
        ("\"a,\"\"b\n;c\",1\n2,3", "2 2$9 1 2 3"),
        ("\"1,2\n3,4", "2 2$9 2 3 4"),
    ];
    assert_read(&Numbers::with_default(&9).separator(','), &cases);
}

#[test]
#[cfg(not(feature = "csv"))]
fn a_quoted_cell_names_the_feature_that_reads_it() {
    let error = STRICT.separator(',').parse("1,\"2\"").unwrap_err();
    assert_eq!((error.kind(), error.span()), (ErrorKind::Unsupported, 2..3));
}
