//! Where J 8 and J 9 give one text two types.

use j_const::{Edition, Options};

#[test]
fn edition_8_narrows_and_edition_9_keeps_what_the_spelling_suggests() {
    for (text, in_8, in_9) in [
        ("1 0", "1 0", "1 0"),
        ("_0", "0", "0"),
        ("0 01", "0 1", "00 1"),
        ("1e0", "1", "01"),
        ("16b1", "1", "01"),
        ("1.0", "1", "1.0"),
        ("_0.0", "0", "_0.0"),
        ("1E3", "1000", "1000.0"),
        ("1e18", "1000000000000000000", "1000000000000000000"),
        ("1E3 1e3", "1000 1000", "1000 1000"),
        ("1E3 2b1", "1000 1", "1000 1"),
        ("2.b10", "2", "2"),
        ("2.b10 3", "2 3", "2.0 3.0"),
        ("4503599627370497e0", "4503599627370497", "4503599627370497.0"),
        ("4503599627370498e0", "4503599627370498", "4503599627370498"),
        ("1.0r_0", "_", "__"),
        ("_r_0", "1r0", "_1r0"),
        ("16b0020000000000001", "9007199254740993", "9007199254740993"),
        ("16b00020000000000001", "9007199254740992", "9007199254740992"),
        ("16b20000000000001 16b1", "9007199254740992 1", "9007199254740992 1"),
        ("10b00101110001010001110", "101110001010001104", "101110001010001120"),
        ("1j0", "1", "1j0"),
        ("1ad180", "_1", "_1j0"),
        ("2j0p0", "2", "2"),
        ("4r2 1", "2x 1x", "2r1 1r1"),
        ("1x 2", "1x 2x", "1x 2x"),
        ("1x _", "1x 1r0", "1r1 1r0"),
        ("9223372036854775808", "9223372036854775807", "9223372036854776000.0"),
        ("_9223372036854775809", "_9223372036854775808", "_9223372036854776000.0"),
        ("9007199254740993 1e0", "9007199254740992 1", "9007199254740992 1"),
    ] {
        for (edition, printed) in [(Edition::J8, in_8), (Edition::J9, in_9)] {
            let options = Options::new().edition(edition);
            let value = options.parse(text).unwrap();
            assert_eq!(value.to_string(), printed, "{text} in {edition:?}");
            assert!(value.is_constant_in(edition), "{text} in {edition:?}");
            assert_eq!(options.parse(printed), Ok(value), "{text} in {edition:?}, printed");
        }
    }
}

#[test]
fn edition_9_sees_a_precision_suffix_among_based_digits() {
    assert_eq!(Options::new().parse("36b1fq").unwrap(), 1862);
    assert_eq!(Options::new().edition(Edition::J9).parse("36b1fq").unwrap_err().span(), 4..6);
}
