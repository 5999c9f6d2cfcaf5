//! Each fault's kind, place and message.

use arrai_lit::ErrorKind::{
    Duplicate, Encoding, Escape, Evaluation, Number, OutOfRange, Syntax, Type, UnexpectedEnd,
    UnknownName,
};
use arrai_lit::{parse, parse_bytes};
use snapbox::{IntoData, assert_data_eq, str};

#[test]
fn a_fault_has_its_kind_and_span() {
    for (text, kind, span) in [
        ("", UnexpectedEnd, 0..0),
        ("[1,", UnexpectedEnd, 3..3),
        ("`a``", UnexpectedEnd, 0..1),
        ("$'${1", UnexpectedEnd, 5..5),
        ("1 +", UnexpectedEnd, 3..3),
        ("[1 2]", Syntax, 3..4),
        ("{1,,2}", Syntax, 3..4),
        ("{1, 2: 3}", Syntax, 5..6),
        ("{1: 2, 3}", Syntax, 8..9),
        ("{:}", Syntax, 1..2),
        ("(a: 1:2)", Syntax, 5..6),
        ("(:1)", Syntax, 2..3),
        ("{|a,| (1)}", Syntax, 4..5),
        ("{|a, b| (1)}", Syntax, 8..11),
        ("<<-1>>", Syntax, 2..3),
        ("[1]()", Syntax, 4..5),
        ("%\n", Syntax, 1..2),
        (".5", Number, 0..2),
        ("0b12", Number, 3..4),
        ("1e400", OutOfRange, 0..5),
        ("<<1, 256>>", OutOfRange, 5..8),
        (r"1e19\[1]", OutOfRange, 4..5),
        (r"9223372036854775807\'ab'", OutOfRange, 19..20),
        (r"'\q'", Escape, 1..3),
        (r"'\ud800'", Escape, 1..7),
        (r"%\i", Escape, 1..3),
        ("{1: 2, 0: 0, 1.0: 3}", Duplicate, 13..16),
        ("let a = 1; {a: 2, 1: 3}", Duplicate, 11..23),
        ("[1, nothing]", UnknownName, 4..11),
        ("1 + 'a'", Type, 2..3),
        ("'a' ++ 'b' ++ [1]", Type, 11..13),
        ("1 < 2 < 'a'", Type, 6..7),
        (r"1.5\[1]", Type, 3..4),
        ("<<1>> >> 300", Type, 6..8),
        (r"\x x", Type, 0..4),
        ("$'a${'b':d}'", Type, 3..11),
        ("$'${<<255>>}'", Encoding, 2..12),
        ("(a: 1).b", Evaluation, 6..8),
        ("[5, , 6](1)", Evaluation, 9..10),
    ] {
        let error = parse(text).unwrap_err();
        assert_eq!((error.kind(), error.span()), (kind, span), "{text}: {error}");
    }
}

#[test]
fn messages_give_the_place_the_cause_and_the_fix() {
    let texts = [
        "1_000",
        "0X7b",
        "1e",
        "(1, 2)",
        "{a: 1}",
        "null",
        "1 == 1",
        "// note",
        "{'': 1, []: 2}",
        "'a' + 'b'",
        "{'a': 1}.a",
        "[[1]] >> . count",
        "{1} >> .",
        "$'${[1]:, }'",
        "[“a”]",
        "−1",
        "[1,\u{A0}2]",
        "\n$'é",
    ];
    assert_data_eq!(
        texts.map(|text| parse(text).unwrap_err().to_string()).join("\n"),
        str![[r#"
line 1, column 2: expected the end of the text, but found `_000` (hint: digits are grouped in threes with one space, as in `12 345 678`)
line 1, column 2: expected the end of the text, but found `X7b` (hint: write `0x`, `0o` or `0b` in lower case)
line 1, column 2: expected the end of the text, but found `e` (hint: an exponent needs digits, as in `1e5`)
line 1, column 3: expected `)`, but found `,` (hint: a tuple has names, as in `(a: 1, b: 2)`; an array is `[1, 2]`)
line 1, column 2: the name `a` is not defined (hint: put text in quotes, or give the name a value with `let` or a binding)
line 1, column 1: the name `null` is not defined (hint: arr.ai has no null: use `{}` or `()`)
line 1, column 4: expected a value, but found `=` (hint: equality is a single `=`)
line 1, column 1: the standard library's `//note` is not supported (hint: a comment starts with `#`)
line 1, column 9: the key `{}` is repeated (hint: `{}`, `false`, `""` and `[]` are one value)
line 1, column 5: expected a number, but found the string "a" (hint: `++` joins strings, bytes and arrays)
line 1, column 9: expected a tuple, but found a dictionary (hint: look a key up with `("a")`)
line 1, column 10: expected a tuple, but found an array (hint: a name after `.` is an attribute: write `(.) count`)
line 1, column 5: expected a string, bytes, an array or a dictionary to map, but found a set (hint: `=>` maps the members of a set)
line 1, column 9: expected a format's letter (one of `cdfgoqstvx`), but found `,` (hint: a separator comes after two colons, as in `${list::, }`)
line 1, column 2: expected a value, but found the curly quote `“` (U+201C) (hint: write a straight quote, `"`)
line 1, column 1: expected a value, but found the Unicode minus sign `−` (U+2212) (hint: write the ASCII `-`)
line 1, column 4: expected a value, but found a no-break space (U+00A0) (hint: write an ordinary space)
line 2, column 1: expected `'` to close this string, but found the end of the text
"#]].raw()
    );
}

#[test]
fn a_fault_points_at_the_bracket_that_it_is_inside() {
    for (text, opening, name) in [
        ("[(a: 1]", 1..2, "tuple"),
        ("[<<1]", 1..3, "bytes"),
        ("['a]", 1..2, "string"),
        ("[$'a]", 1..3, "expression string"),
        ("$'${1]", 2..4, "embedded expression"),
    ] {
        assert_eq!(parse(text).unwrap_err().enclosing(), Some((opening, name)), "{text}");
    }
}

#[test]
fn a_saved_file_reads_as_its_clean_text() {
    assert_eq!(parse_bytes(b"\xEF\xBB\xBF$`\r\n  a\r\n  b\r\n`\r\n"), Ok("a\nb".into()));
    assert_eq!(parse_bytes(b"\xFF\xFE\r\0\n\0x\0").unwrap_err().span(), 6..8);
}

#[test]
fn no_short_text_panics_or_points_outside_itself() {
    let alphabet = [
        "", "0", "x", ".", "-", "'", "`", "\\", "%", "$", "${", "é", "(", ")", "{", "}", "|", ":",
        "<<", "/",
    ];
    for index in 0..alphabet.len().pow(4) {
        let letter = |place| alphabet[index / alphabet.len().pow(place) % alphabet.len()];
        let text: String = (0..4).map(letter).collect();
        let scanned = arrai_lit::scan(&text).filter_map(|token| token.value.err());
        for error in scanned.chain(parse(&text).err()) {
            assert!(text.get(error.span()).is_some(), "{text:?}: {error:?}");
        }
    }
}
