//! Each fault's kind, place and message.

use conduct_lit::ErrorKind::{Escape, Syntax, UnexpectedEnd};
use conduct_lit::{parse, parse_bytes};
use snapbox::{assert_data_eq, str};

#[test]
fn a_fault_has_its_kind_and_span() {
    for (text, kind, span) in [
        ("", UnexpectedEnd, 0..0),
        ("-", UnexpectedEnd, 1..1),
        ("[1, ", UnexpectedEnd, 4..4),
        ("{a", UnexpectedEnd, 2..2),
        ("[1 /* open]", UnexpectedEnd, 11..11),
        ("--1", Syntax, 1..2),
        ("-nil", Syntax, 1..4),
        ("[1 -2]", Syntax, 3..4),
        ("{a: 1,,}", Syntax, 6..7),
        ("type {a: num??}", Syntax, 13..14),
        ("type {a: nil}", Syntax, 9..12),
        (r"'\b'", Escape, 1..3),
        (r"'\x+1'", Escape, 3..4),
        (r"'\uD83D\uDE00'", Escape, 1..7),
    ] {
        let error = parse(text).unwrap_err();
        assert_eq!((error.kind(), error.span()), (kind, span), "{text}");
    }
}

#[test]
fn messages_give_the_place_the_cause_and_the_fix() {
    let numbers = ["[1e5]", "0XFF", "0b12", "1.", "−1"];
    let items = ["[1,]", "null", "[abc]", "[\u{A0}1]", "type\n{}"];
    let keys = ["{a: 1\nb: 2}", "{in: 1}", "{a\n: 1}", "{a-b: 1}", "{“a”: 1}"];
    let message = |text| parse(text).unwrap_err().to_string();
    let messages = [numbers, items, keys].map(|texts| texts.map(message).join("\n"));
    assert_data_eq!(
        messages.join("\n"),
        str![[r#"
line 1, column 3: expected `,` or `]`, but found `e5` (hint: Conduct has no exponents: write out the digits)
line 1, column 2: expected the end of the text, but found `XFF` (hint: write the prefix in lower case)
line 1, column 4: expected the end of the text, but found `2` (hint: this digit is too large for the number's radix)
line 1, column 2: expected the end of the text, but found `.` (hint: a number needs a digit after its point, as in `5.0`)
line 1, column 1: expected a value, but found the Unicode minus sign `−` (U+2212) (hint: write the ASCII `-`)
line 1, column 4: expected a value, but found `]` (hint: an array takes no trailing comma)
line 1, column 1: expected a value, but found `null` (hint: the empty value is `nil`)
line 1, column 2: expected a value, but found `abc` (hint: a name is not a literal; put text in quotes)
line 1, column 2: expected a value, but found a no-break space (U+00A0) (hint: write an ordinary space)
line 1, column 1: expected a value, but found `type` (hint: a `{` must follow `type` on its line)
line 2, column 1: expected `,` or `}`, but found `b` (hint: put a comma between items)
line 1, column 2: expected a key or `}`, but found `in` (hint: `in` is a keyword: write `"in"`)
line 1, column 3: expected `:`, but found a line end (hint: only spaces and tabs may stand between a key and its `:`)
line 1, column 3: expected `:`, but found `-` (hint: put the key in quotes, since it is not a name)
line 1, column 2: expected a key or `}`, but found the curly quote `“` (U+201C) (hint: write a straight quote, `"`)
"#]]
    );
}

#[test]
fn a_fault_points_at_the_innermost_opening() {
    for (text, opening, what) in [
        ("[{a: [1}]", 5..6, "array"),
        ("[{a 1}]", 1..2, "compound"),
        ("['a]", 1..2, "string"),
        ("[/* ]", 1..3, "comment"),
    ] {
        assert_eq!(parse(text).unwrap_err().enclosing(), Some((opening, what)), "{text}");
    }
}

#[test]
fn a_saved_file_reads_as_its_clean_text() {
    assert_eq!(parse_bytes(b"\xEF\xBB\xBF['a\r\nb',\r\n1]\r\n"), parse("['a\nb', 1]"));
}

#[test]
fn no_short_text_panics_or_points_outside_itself() {
    let alphabet = ["", "0", "x", ".", "-", "'", "\\", "/", "*", "[", "]", "{", "}", ":", ",", "é"];
    for index in 0..alphabet.len().pow(4) {
        let letter = |place| alphabet[index / alphabet.len().pow(place) % alphabet.len()];
        let text: String = (0..4).map(letter).collect();
        let scanned = conduct_lit::scan(&text).filter_map(|token| token.value.err());
        for error in scanned.chain(parse(&text).err()) {
            assert!(text.get(error.span()).is_some(), "{text:?}: {error:?}");
        }
    }
}

#[test]
fn a_hint_is_given_only_where_it_is_true() {
    for (text, hint) in [
        ("{a: ]}", None),
        ("[100B]", None),
        ("10x", None),
        ("0x1Fe+1", None),
        ("1.5.", None),
        ("[1 - 2]", None),
        ("{a /* b */ 1}", None),
        ("{1}", None),
        ("-.x", None),
        ("0B1", Some("write the prefix in lower case")),
        ("['a' 'b']", Some("put a comma between items")),
        ("{1a: 1}", Some("put it in quotes, since it is not a name")),
    ] {
        assert_eq!(parse(text).unwrap_err().hint(), hint, "{text}");
    }
}

#[test]
fn a_program_is_sent_to_scan() {
    for text in
        ["import std.io", "let a = 1", "fn main() {}", "println('a')", "a = 1", "1\nlet a = 2"]
    {
        assert!(parse(text).unwrap_err().hint().unwrap().contains("`scan`"), "{text}");
    }
}
