//! Each fault's kind, place and message.

use jelly_lit::ErrorKind::{Dictionary, Encoding, Number, OutOfRange, Syntax, UnexpectedEnd};
use jelly_lit::{Options, parse, parse_bytes};
use snapbox::{assert_data_eq, str};

#[test]
fn a_fault_has_its_kind_and_span() {
    for (text, kind, span) in [
        ("", UnexpectedEnd, 0..0),
        ("[1", UnexpectedEnd, 2..2),
        ("1,[", UnexpectedEnd, 3..3),
        ("⁾a", UnexpectedEnd, 4..4),
        ("1,”", UnexpectedEnd, 5..5),
        ("1]", Syntax, 1..2),
        ("[]", Syntax, 1..2),
        ("1,,2", Syntax, 2..3),
        ("1,³", Syntax, 2..4),
        ("1ȷ2ȷ3", Syntax, 4..6),
        ("05ȷ2", Number, 0..2),
        ("ȷ05ı", Number, 2..4),
        ("1.5ȷ400", OutOfRange, 0..8),
        ("ȷ400.", OutOfRange, 0..6),
        ("ȷ400ı", OutOfRange, 0..5),
        ("ı2.ȷ308", OutOfRange, 2..9),
        ("“café”", Encoding, 6..8),
        ("”é", Encoding, 3..5),
        ("1é", Encoding, 1..3),
        ("“e\u{301}", Encoding, 4..6),
        ("1,““¡»", Dictionary, 8..10),
    ] {
        let error = Options::new().dictionary(None).parse(text).unwrap_err();
        assert_eq!((error.kind(), error.span()), (kind, span), "{text}");
    }
}

#[test]
fn messages_give_the_place_the_cause_and_the_fix() {
    let texts = [
        "0.5",
        "-0.5",
        "[1,007]",
        "0.0",
        "-0",
        "1e5",
        "2j3",
        "[1, 2]",
        "[]",
        "1,",
        "\"a\"",
        "1“a”",
        "−1",
        "1\u{A0}",
        "“\né”",
        "⁽a",
        "[1",
        "1]",
    ];
    assert_data_eq!(
        texts.map(|text| parse(text).unwrap_err().to_string()).join("\n"),
        str![[r#"
line 1, column 2: expected the end of the text, but found `.` (hint: a leading `0` is a literal of its own: write `.5`)
line 1, column 2: expected the end of the text, but found `0` (hint: a leading `0` is a literal of its own: write `-.5`)
line 1, column 5: expected `,` or `]`, but found `07` (hint: a leading `0` is a literal of its own: write `7`)
line 1, column 2: expected the end of the text, but found `.` (hint: a leading `0` is a literal of its own: write `.0`)
line 1, column 2: expected the end of the text, but found `0` (hint: a leading `0` is a literal of its own: write `0`)
line 1, column 2: expected the end of the text, but found `e5` (hint: an exponent follows `ȷ`, as in `2ȷ6`)
line 1, column 2: expected the end of the text, but found `j3` (hint: a complex number is written `2ı3`)
line 1, column 4: expected a literal, but found a space (hint: a Jelly literal has no spaces or line ends in or around it)
line 1, column 2: expected a literal, but found `]` (hint: the empty list is `“”`)
line 1, column 3: expected a literal, but found the end of the text (hint: a list has no comma at its end)
line 1, column 1: expected a literal, but found `"` (hint: a string is written `“…”`, and a character `”x`)
line 1, column 2: expected the end of the text, but found `“` (hint: if this is a whole program, `scan` finds its literals)
line 1, column 1: the Unicode minus sign `−` (U+2212) is not in Jelly's code page (hint: write the ASCII `-`)
line 1, column 2: a no-break space (U+00A0) is not in Jelly's code page (hint: a Jelly literal has no spaces or line ends in or around it)
line 2, column 1: `é` (U+00E9) is not in Jelly's code page (hint: the interpreter would drop it, as `--drop-foreign` (`Options::drop_foreign`) does)
line 1, column 3: expected two characters after `⁽`, but found the end of the text
line 1, column 3: expected a closing `]`, but found the end of the text
line 1, column 2: this `]` closes no list
"#]]
    );
}

#[test]
fn a_hint_is_given_only_where_it_is_true() {
    for (phrase, true_of, false_of) in [
        ("comma at its end", &["1,", "[1,]"][..], &["1,[", "1,[]", "1,,"][..]),
        ("leave out the `+`", &["+1", "[+.5]"], &["+", "+/"]),
        ("negative number", &["_1"], &["_", "_a"]),
        ("an exponent", &["1e5", "[1.e-5]"], &["”1e5", "1e-", "[1]e5"]),
        ("complex number", &["2i", "1+2.5j", "[2j3]"], &["1+2", "1jx", "⁾a1i"]),
        ("are decimal", &["0xFF", "1,0b1"], &["10b2", "0x", "”0x1"]),
        ("no separator", &["1_000"], &["5_2", "”1_000"]),
        ("leading `0`", &["05", "ȷ-05", "1ı0.5"], &["⁾,05", "⁾,-5", "[0]5"]),
        ("ordinary space", &["“a\u{A0}b”", "“\t”"], &["1,\u{A0}2", "1,\t2"]),
        ("nilad", &["ØA", "ØA\u{323}", "1,³", "[®]", "1Ø0"], &["Ø", "Øz", "²"]),
        ("whole program", &["1+2", "R€", "1“a”"], &["", "[1;2]", "[x]", "1]"]),
    ] {
        let says = |text| parse(text).unwrap_err().hint().is_some_and(|hint| hint.contains(phrase));
        for (texts, expected) in [(true_of, true), (false_of, false)] {
            for text in texts {
                assert_eq!(says(text), expected, "{text:?} and {phrase:?}");
            }
        }
    }
}

#[test]
fn the_fix_for_a_leading_zero_is_the_number_that_was_meant() {
    for text in ["007", "0.5", "-0.25", "0.", "-0.0", "00.10", "-012", "00", "01."] {
        let error = parse(text).unwrap_err();
        let fix = error.hint().unwrap().rsplit('`').nth(1).unwrap();
        let value = parse(fix).unwrap();
        assert_eq!(value.as_f64(), text.parse().ok(), "{text}");
        assert_eq!(value.as_int().is_none(), text.contains('.'), "{text}");
    }
}

#[test]
fn a_fault_in_a_list_points_at_its_bracket() {
    for (text, bracket) in [("[1,[2", 3), ("[[1],x", 0), ("[1,[x", 3), ("[1 ]", 0)] {
        assert_eq!(parse(text).unwrap_err().enclosing(), Some((bracket..bracket + 1, "list")));
    }
}

#[test]
fn a_file_in_the_code_page_read_as_unicode_says_so() {
    for bytes in [&b"\xFEab\xFF"[..], b"2\x1A6", b"\xFE\xFF", b"\xFE\xFF,1"] {
        assert!(parse_bytes(bytes).unwrap_err().hint().unwrap().contains("Options::code_page"));
    }
}

#[test]
fn a_line_end_after_a_literal_in_the_code_page_is_named() {
    for bytes in [&b"12\n"[..], b"12\r\n"] {
        let error = Options::new().code_page(true).parse_bytes(bytes).unwrap_err();
        assert!(error.hint().unwrap().contains("a line end was added"));
    }
}

#[test]
fn a_file_in_utf16_with_no_zero_byte_is_read_as_its_text() {
    for text in ["“”", "“中”"] {
        let bytes: Vec<_> =
            [0xFEFF].into_iter().chain(text.encode_utf16()).flat_map(u16::to_le_bytes).collect();
        let options = Options::new().drop_foreign(true);
        assert_eq!(options.decode(&bytes).as_deref(), Ok(text));
        assert_eq!(options.parse_bytes(&bytes), parse("“”"));
    }
}

#[test]
fn no_short_text_panics_or_points_outside_itself() {
    let alphabet =
        ["", "0", "9", ".", "-", "ȷ", "ı", "[", "]", ",", "“", "”", "»", "⁽", "\r", "é", "Ø"];
    let options = Options::new().dictionary(None);
    for index in 0..alphabet.len().pow(4) {
        let letter = |place| alphabet[index / alphabet.len().pow(place) % alphabet.len()];
        let text: String = (0..4).map(letter).collect();
        let scanned = options.scan(&text).filter_map(|token| token.value.err());
        for error in scanned.chain(options.explain(&text).err()) {
            assert!(text.get(error.span()).is_some(), "{text:?}: {error:?}");
        }
    }
}
