//! Files as editors and golfers save them.

use jelly_lit::{Options, Value, code_page, parse_bytes};

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

const BYTE_ORDERS: [fn(u16) -> [u8; 2]; 2] = [u16::to_le_bytes, u16::to_be_bytes];

fn messages(options: &Options, bytes: &[u8]) -> String {
    options.warnings(bytes).iter().map(|warning| warning.message().into_owned()).collect()
}

#[test]
fn blanks_may_surround_the_literal_of_a_file() {
    for text in ["12 \n\n", "\n\n  12", "\t12\t\r\n \r\n", "12\r\r", "12¶", "\u{FEFF} 12 "] {
        assert_eq!(parse_bytes(text.as_bytes()), Ok(12.into()), "{text:?}");
    }
    assert_eq!(Options::new().code_page(true).parse_bytes(b" 12 \x7F"), Ok(12.into()));
    for text in ["1 2", "1\n2\n", "1, 2", "[1 \n", " \n"] {
        assert!(parse_bytes(text.as_bytes()).is_err(), "{text:?}");
    }
    let explanation = Options::new().padded(true).explain("\t12 \n").unwrap();
    assert_eq!(explanation.byte_count(), 2);
}

#[test]
fn a_blank_that_belongs_to_the_literal_is_kept() {
    for (text, value) in
        [("” \n\n", Value::Char(' ')), ("⁾a  \n", "a ".into()), ("“a  ", "a  ".into())]
    {
        assert_eq!(parse_bytes(text.as_bytes()), Ok(value), "{text:?}");
    }
}

#[test]
fn a_lone_carriage_return_ends_a_line() {
    assert_eq!(parse_bytes("“a\rb”\r".as_bytes()), Ok("a\nb".into()));
    assert_eq!(Options::new().decode(b"1\r2\r").as_deref(), Ok("1\n2"));
}

#[test]
fn utf16_is_read_with_a_mark_and_named_without_one() {
    let options = Options::new().drop_foreign(true);
    for text in ["1", "“”", "ȷ", "“ṭḄ’", "“ab”\r\n", "\t[1,2]\n", "⁽ƘƘ"] {
        for unit in BYTE_ORDERS {
            let marked = utf16(&format!("\u{FEFF}{text}"), unit);
            assert_eq!(
                options.parse_bytes(&marked).unwrap(),
                parse_bytes(text.as_bytes()).unwrap()
            );
            let error = options.decode(&utf16(text, unit)).unwrap_err();
            assert!(error.message().contains("UTF-16 with no byte-order mark"), "{text}: {error}");
        }
    }
    assert_eq!(options.decode(b"t | ").as_deref(), Ok("t | "));
}

#[test]
fn a_file_in_the_code_page_that_starts_like_utf16_is_not_taken_for_it() {
    for text in ["“”", "“”,“¡’", "”“,1", "“”,“a¡b‘,1"] {
        let error = Options::new().decode(&code_page::encode(text).unwrap()).unwrap_err();
        assert!(error.hint().unwrap().contains("Options::code_page"), "{text}: {error}");
    }
}

#[test]
fn unicode_that_is_read_as_the_code_page_is_named() {
    let options = Options::new().code_page(true);
    for (bytes, encoding) in [
        ("“ab”,12".into(), "UTF-8"),
        ("2ȷ6".into(), "UTF-8"),
        ("\u{FEFF}12".into(), "UTF-8"),
        (utf16("\u{FEFF}12", u16::to_le_bytes), "UTF-16"),
        (utf16("\u{FEFF}“ab”", u16::to_be_bytes), "UTF-16"),
    ] {
        assert!(messages(&options, &bytes).contains(encoding), "{bytes:?}");
        assert!(options.parse_bytes(&bytes).unwrap_err().message().contains(encoding));
    }
    // The second is also UTF-8, but for a character that Jelly lacks.
    for program in ["“ab”,12", "ḢṢ", "1+2", "“”,1"] {
        assert_eq!(messages(&options, &code_page::encode(program).unwrap()), "", "{program}");
    }
}

#[test]
fn a_byte_of_the_code_page_is_not_dropped_without_a_word() {
    let options = Options::new().drop_foreign(true);
    assert!(messages(&options, b"2\x1A6").contains("`ȷ`"));
    assert_eq!(messages(&options, "2\té\r\n".as_bytes()), "");
}

#[test]
fn a_line_end_after_an_open_string_is_left_out_with_a_warning() {
    let options = Options::new();
    assert_eq!(parse_bytes("“ab\n".as_bytes()), Ok("ab".into()));
    for text in ["“ab\n", "1+“a“b\r\n", "1,“\r"] {
        assert!(messages(&options, text.as_bytes()).contains("open string"), "{text:?}");
    }
    for text in ["“ab", "“ab¶", "“ab”\n", "”“\n", "⁾a“+1\n"] {
        assert_eq!(messages(&options, text.as_bytes()), "", "{text:?}");
    }
}
