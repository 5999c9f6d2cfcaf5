//! Each fault's kind, place and message.

use j_const::ErrorKind::{Number, Syntax, UnexpectedEnd, Unsupported};
use j_const::{Numbers, explain, parse, parse_bytes, scan};
use snapbox::{assert_data_eq, str};

#[test]
fn a_fault_has_its_kind_and_span() {
    for (text, kind, span) in [
        ("", UnexpectedEnd, 0..0),
        ("1e", UnexpectedEnd, 2..2),
        ("-5", Syntax, 0..1),
        ("1 2 +", Syntax, 4..5),
        ("1e 2", Number, 2..3),
        ("1 1_2", Number, 3..5),
        ("1r2r3", Number, 3..5),
        ("1a90", Number, 2..4),
        ("16bFF", Number, 3..5),
        ("1j1 1x", Number, 4..6),
        ("1x 2e 3", Number, 5..6),
        ("_1ad90", Number, 0..2),
        ("1ar_", Number, 3..4),
        ("_r_", Number, 0..3),
        ("1r2 1E3", Number, 4..7),
        ("1.0r_", Number, 4..5),
        ("_.r1", Number, 0..2),
        ("__b111", Number, 0..6),
        ("2 1.5fq", Unsupported, 2..7),
    ] {
        let error = parse(text).unwrap_err();
        assert_eq!((error.kind(), error.span()), (kind, span), "{text}");
    }
}

#[test]
fn messages_give_the_place_the_cause_and_the_fix() {
    let texts = [
        "-5", "1 -2.5", "1e-3", "+5", "1e+3", ".5", "-.5", "16bFF", "0xFF", "1/3", "1_000",
        "1,000", "2i", "inf", "[1 2]", "2 2$1", "1\n2", "1:", "1.5x", "1x 2.5", "1x0j1p1", "1e1.5",
        "1fq", "−5", "1e−3", "“1”", "1\u{A0}2", "1+2", "3-1", "a =: 5", "16be.1.2", "1r2 1E3",
        "_r2 0.5", "_.ad0",
    ];
    let messages = texts.map(|text| parse(text).unwrap_err().to_string());
    assert_data_eq!(
        messages.join("\n"),
        str![[r#"
line 1, column 1: expected a number, but found `-` (hint: J's minus sign is `_`: write `_5`)
line 1, column 3: expected the end of the text, but found `-` (hint: J's minus sign is `_`: write `_2.5`)
line 1, column 3: expected the digits of an exponent, but found `-` (hint: J's minus sign is `_`: write `1e_3`)
line 1, column 1: expected a number, but found `+` (hint: J has no plus sign: write `5`)
line 1, column 3: expected the digits of an exponent, but found `+` (hint: J has no plus sign: write `1e3`)
line 1, column 1: expected a number, but found `.` (hint: a number starts with a digit: write `0.5`)
line 1, column 1: expected a number, but found `-` (hint: a number starts with a digit: write `_0.5`)
line 1, column 4: expected the digits `0-9a-z` after `b`, but found `FF` (hint: the letters of a number are lower case: write `16bff`)
line 1, column 3: expected a number, but found `FF` (hint: a base is written before `b`: write `16bff`)
line 1, column 2: expected the end of the text, but found `/` (hint: a fraction has `r`: write `1r3`)
line 1, column 2: expected the end of the number, but found `_000` (hint: digits have no separator: write `1000`)
line 1, column 2: expected the end of the text, but found `,` (hint: separate numbers with spaces; `--strict` (`Numbers`) reads thousands separators)
line 1, column 2: expected the end of the number, but found `i` (hint: a complex number is its real part, `j`, and its imaginary part, as in `0j2`)
line 1, column 1: expected a number, but found `inf` (hint: infinity is `_`, its negative is `__`, and NaN is `_.`)
line 1, column 1: expected a number, but found `[` (hint: a list is only its numbers, with spaces between them)
line 1, column 4: expected the end of the text, but found `$` (hint: this is a sentence, and only constants are read)
line 2, column 1: expected the end of the text, but found `2` (hint: a constant is one line; `--strict` (`Numbers`) reads rows of numbers)
line 1, column 1: expected a number, but found `1` (hint: with a `:`, this is a primitive and not a number)
line 1, column 5: expected a number, but found the end of the text (hint: a final `x` may follow only the digits of an integer)
line 1, column 1: an extended integer cannot stand among floating, complex or based numbers (hint: leave out the `x`, or write only integers and `r` fractions)
line 1, column 6: expected the end of the number, but found `p1` (hint: `p` and `x` are on one level, so a number has only one of them)
line 1, column 4: expected the end of the number, but found `.` (hint: an exponent is an integer)
line 1, column 1: J 9's `fq`, which gives a float's precision, is not supported (hint: leave out the `fq` for a double)
line 1, column 1: expected a number, but found the Unicode minus sign `−` (U+2212) (hint: J's minus sign is `_`)
line 1, column 3: expected the digits of an exponent, but found the Unicode minus sign `−` (U+2212) (hint: J's minus sign is `_`)
line 1, column 1: expected a number, but found the curly quote `“` (U+201C) (hint: delete it: a number has no quotes)
line 1, column 2: expected the end of the text, but found a no-break space (U+00A0) (hint: write an ordinary space)
line 1, column 2: expected the end of the text, but found `+` (hint: this is a sentence, and only constants are read)
line 1, column 2: expected the end of the text, but found `-` (hint: this is a sentence, and only constants are read)
line 1, column 1: expected a number, but found `a` (hint: this is a program: `scan` finds its constants)
line 1, column 7: expected the end of the number, but found `.`
line 1, column 5: among exact numbers, this one must be an integer or a fraction (hint: with `e` for `E`, the list is read as floats)
line 1, column 1: a floating quotient cannot have `_`, `__` or `_.` in it
line 1, column 1: the length of a polar number cannot be `_.`
"#]]
    );
}

#[test]
fn a_saved_file_reads_as_its_clean_text() {
    assert_eq!(parse_bytes(b"\xEF\xBB\xBFNB. two\r\n1r3 2\r\n"), parse("1r3 2"));
    assert_eq!(parse_bytes(b"\xFF\xFE\r\0\n\0x\0").unwrap_err().span(), 6..8);
}

#[test]
fn no_short_text_panics_or_points_outside_itself() {
    let alphabet =
        ["", "0", "9", "_", ".", " ", "e", "r", "j", "ad", "p", "x", "b", ":", "-", ",", "\n", "é"];
    for index in 0..alphabet.len().pow(4) {
        let letter = |place| alphabet[index / alphabet.len().pow(place) % alphabet.len()];
        let text: String = (0..4).map(letter).collect();
        let parsed = parse(&text);
        assert_eq!(explain(&text).map(|account| account.value().clone()), parsed, "{text:?}");
        assert!(Numbers::with_default(&0).parse(&text).is_ok(), "{text:?}");
        let scanned = scan(&text).filter_map(|token| token.value.err());
        for error in scanned.chain(parsed.err()).chain(Numbers::strict().parse(&text).err()) {
            assert!(text.get(error.span()).is_some(), "{text:?}: {error:?}");
        }
    }
}
