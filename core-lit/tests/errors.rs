//! Each fault's kind, place and message.

use core_lit::ErrorKind::{Escape, OutOfRange, Syntax, UnexpectedEnd};
use core_lit::{parse, parse_bytes};
use snapbox::{assert_data_eq, str};

#[test]
fn a_fault_has_its_kind_and_span() {
    for (text, kind, span) in [
        ("", UnexpectedEnd, 0..0),
        ("-", UnexpectedEnd, 1..1),
        ("\"a\\", UnexpectedEnd, 0..1),
        ("test23", Syntax, 0..6),
        ("23test", Syntax, 2..6),
        ("5.", Syntax, 1..2),
        ("-true", Syntax, 1..5),
        ("9223372036854775808", OutOfRange, 0..19),
        ("-9223372036854775809", OutOfRange, 1..20),
        (r#""\x4G""#, Escape, 4..5),
        (r#""\uD83Dx""#, Escape, 1..7),
        (r#""\uD83D\u0041""#, Escape, 1..7),
        (r#""\uDE00""#, Escape, 1..7),
    ] {
        let error = parse(text).unwrap_err();
        assert_eq!((error.kind(), error.span()), (kind, span), "{text}");
    }
}

#[test]
fn messages_give_the_place_the_cause_and_the_fix() {
    let texts = ["1e5", "-1.5e300", "5.", ".5", "0x10", "1_000", "'a'", "“a”", "−1", "\n\"é"];
    assert_data_eq!(
        texts.map(|text| parse(text).unwrap_err().to_string()).join("\n"),
        str![[r#"
line 1, column 2: expected the end of the text, but found `e5` (hint: Quill has no exponents: write `100000.0`)
line 1, column 5: expected the end of the text, but found `e300` (hint: Quill has no exponents: write out the digits)
line 1, column 2: expected the end of the text, but found `.` (hint: a float needs a digit after its point, as in `5.0`)
line 1, column 1: expected a literal, but found `.` (hint: a float needs a digit before its point, as in `0.5`)
line 1, column 2: expected the end of the text, but found `x10` (hint: Quill's numbers are decimal)
line 1, column 2: expected the end of the text, but found `_000` (hint: write the digits with no separator)
line 1, column 1: expected a literal, but found `'` (hint: a string takes double quotes)
line 1, column 1: expected a literal, but found the curly quote `“` (U+201C) (hint: write a straight quote, `"`)
line 1, column 1: expected a literal, but found the Unicode minus sign `−` (U+2212) (hint: write the ASCII `-`)
line 2, column 1: expected `"` to close this string, but found the end of the text
"#]]
    );
}

#[test]
fn a_fault_in_a_string_points_at_its_opening_quote() {
    assert_eq!(parse(" \"abc").unwrap_err().enclosing(), Some((1..2, "string")));
}

#[test]
fn a_saved_file_reads_as_its_clean_text() {
    assert_eq!(parse_bytes(b"\xEF\xBB\xBF\"a\\\r\nb\r\n\"\r\n"), parse("\"ab\n\""));
    assert_eq!(parse_bytes(b"\xFF\xFE\r\0\n\0x\0").unwrap_err().span(), 6..8);
}

#[test]
fn no_short_text_panics_or_points_outside_itself() {
    let alphabet = ["", "0", "9", ".", "-", "\"", "\\", "x", "u", "/", "\n", "é", "e", "F", ":"];
    for index in 0..alphabet.len().pow(4) {
        let letter = |place| alphabet[index / alphabet.len().pow(place) % alphabet.len()];
        let text: String = (0..4).map(letter).collect();
        let scanned = core_lit::scan(&text).filter_map(|token| token.value.err());
        for error in scanned.chain(parse(&text).err()) {
            assert!(text.get(error.span()).is_some(), "{text:?}: {error:?}");
        }
    }
}

#[test]
fn a_program_is_sent_to_scan() {
    assert!(parse("mod main\nfun main() {}").unwrap_err().hint().unwrap().contains("`scan`"));
}
