//! Each fault's kind, place and message.

use arrai_lit::ErrorKind::{
    Duplicate, Encoding, Escape, Evaluation, Number, OutOfRange, Syntax, Type, UnexpectedEnd,
    UnknownName,
};
use arrai_lit::{Options, parse, parse_bytes};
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
        ("().a?", UnexpectedEnd, 5..5),
        ("[1, ...rest]", Syntax, 4..7),
        ("let [..., ...] = [1]; 1", Syntax, 10..13),
        ("let {a, b} = {1, 2}; 1", Syntax, 8..9),
        ("let {k: v} = {1: 2}; 1", Syntax, 5..6),
        ("let (a: x, a: y) = (a: 1); 1", Duplicate, 14..15),
        ("let [a, (b: 2)] = [1, (b: 3)]; a", Evaluation, 12..13),
        ("cond 1 {(nothing): 2, _: 3}", UnknownName, 9..16),
        ("{1, 2} single", Evaluation, 7..13),
        ("{} max .", Evaluation, 3..6),
        ("{1} rank (r: .)", Type, 4..8),
        ("{1} | 2", Type, 4..5),
        ("(a: 1) +> {1: 2}", Type, 7..9),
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
        "'a' + 1",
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
line 1, column 1: the library here has no `//note` (hint: a comment starts with `#`)
line 1, column 9: the key `{}` is repeated (hint: `{}`, `false`, `""` and `[]` are one value)
line 1, column 5: expected two numbers, two sequences or two tuples to add, but found the string "a" and the number 1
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
fn a_slip_in_a_template_gets_its_fix() {
    let texts = [
        "(name: 1, port: 2).nme",
        "(name: 1, port: 2).address",
        "{'name': 1}('nmae')",
        "let total = 1; totl",
        "let (:nmae, ...) = (name: 1); 1",
        "let (:name) = (name: 1, port: 2); 1",
        "let [a, b] = [1, 2, 3]; a",
        "let [a, a] = [1, 2]; a",
        "let (port: p:80) = (); p",
        "().a?:-1",
        "cond {1}",
        r"[1] >>> \x 1",
        "//seq.jion",
        "//str.join",
        "//str.capitalize",
        "//re.compile",
        "//os.file",
        "//seq.sub('a', 'b')",
        "//seq.join(', ', ['a', 1])",
    ];
    assert_data_eq!(
        texts.map(|text| parse(text).unwrap_err().to_string()).join("\n"),
        str![[r#"
line 1, column 19: this tuple has no attribute `nme` (hint: did you mean `name`?)
line 1, column 19: this tuple has no attribute `address` (hint: it has `name`, `port`)
line 1, column 13: there is no value at `"nmae"` (hint: did you mean `name`?)
line 1, column 16: the name `totl` is not defined (hint: did you mean `total`?)
line 1, column 5: this tuple has no attribute `nmae` (hint: did you mean `name`?)
line 1, column 5: this pattern does not match a tuple that also has `port` (hint: end the pattern with `...` to allow other attributes)
line 1, column 5: this pattern does not match an array of length 3
line 1, column 9: this pattern does not match the number 2 (hint: `a` stands twice in it, and must match equal values)
line 1, column 13: expected the end of this part of the pattern, but found `:` (hint: a part with a default has a `?`, as in `(port?: p:80)`)
line 1, column 7: expected a literal, a name or `(` as the fallback, but found `-` (hint: put the fallback in parentheses, as in `a.b?:(-1)`)
line 1, column 9: expected `{` and the patterns to match, but found the end of the text (hint: write `cond {test: a, _: b}` or `cond value {pattern: a, _: b}`)
line 1, column 5: expected a function to take the value, but found the number 1 (hint: `>>>` gives a key and then a value, as in `list >>> \index \item item`)
line 1, column 1: the library here has no `//seq.jion` (hint: did you mean `//seq.join`?)
line 1, column 1: the library here has no `//str.join` (hint: did you mean `//seq.join`?)
line 1, column 1: the library here has no `//str.capitalize` (hint: the nearest that it has is `//str.title`)
line 1, column 1: the library here has no `//re.compile` (hint: it has `//seq`, `//str`, `//rel.union`, `//dict`, `//tuple`, `//math.e` and `//math.pi`)
line 1, column 1: the library here has no `//os.file` (hint: nothing here reaches a file or the network: bind the value to a name)
line 1, column 1: expected a value as the result, but found a function (hint: `//seq.sub` takes 3 arguments, and has been given 2)
line 1, column 18: expected a string to go with a string for `//seq.join`, but found the number 1
"#]].raw()
    );
}

#[test]
fn a_fault_inside_a_definition_is_placed_in_the_main_text() {
    let options = (Options::new().define("half", "\\x\n  x / 2"))
        .and_then(|options| options.define("each", r"\f \list list >> f(half(.))"))
        .unwrap();
    let fault = |text| options.parse(text).map_err(|it| (it.span(), it.message().into_owned()));
    let inner = r#"in `half` at 2:5: expected a number, but found the string "a""#;
    assert_eq!(fault("1 + half('a')"), Err((9..12, inner.into())));
    assert_eq!(fault(r"each(\x x, ['a'])"), Err((11..16, inner.into())));
    let own = "expected a tuple, but found the number 2.0";
    assert_eq!(fault(r"each(\x x.a, [4])"), Err((9..11, own.into())));
    assert_eq!(options.define("bad", "1 + nothing").unwrap_err().span(), 4..11);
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
