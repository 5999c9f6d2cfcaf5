//! Files as people save them.

use lit_common::{Error, ErrorKind, Source};

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

#[test]
fn every_way_of_saving_gives_one_text() {
    let saved = "\u{FEFF}é😀\r\nx\r\n";
    for (bytes, offset_of_x) in [
        ("é😀\nx".into(), 7),
        (saved.into(), 11),
        (utf16(saved, u16::to_le_bytes), 12),
        (utf16(saved, u16::to_be_bytes), 12),
    ] {
        let source = Source::decode(&bytes).unwrap();
        assert_eq!((source.text(), source.file_offsets()(7)), ("é😀\nx", offset_of_x));
    }
}

#[test]
fn a_lone_carriage_return_ends_a_line_and_one_final_line_end_is_dropped() {
    let source = Source::decode(b"a\rb\r\r\nc\n\r").unwrap();
    assert_eq!((source.text(), source.file_offsets()(5)), ("a\nb\n\nc\n", 6));
    let position = Source::decode(b"a\rb\r\n\xFF").unwrap_err().position().unwrap();
    assert_eq!((position.line, position.column), (3, 1));
}

#[test]
fn utf16_with_no_mark_is_named() {
    for text in ["1", "12 34", "“ab”\n", "// 你好你好", "'Привет'\n"] {
        for bytes in [utf16(text, u16::to_le_bytes), utf16(text, u16::to_be_bytes)] {
            assert!(
                Source::decode(&bytes).unwrap_err().message().contains("like UTF-16"),
                "{text}"
            );
        }
    }
    for text in ["\"\0\"\n", "\"a\0b\"", "['\0', '\0']"] {
        assert_eq!(Source::decode(text.as_bytes()).unwrap().text(), text.trim_end());
    }
}

#[test]
fn bytes_that_are_not_text_are_named_and_placed() {
    let cases: [(&[u8], _, _); 4] = [
        (b"1\n\x93a\x94", 2..3, "the byte 0x93 (`“` in Windows-1252)"),
        (b"\xFF\xFEa\0\0\xD8", 4..6, "the lone UTF-16 surrogate 0xD800"),
        (b"\xFE\xFF\0a\0", 4..5, "half of a UTF-16 character"),
        (b"\xFF\xFE\0\0", 0..4, "the mark of UTF-32"),
    ];
    for (bytes, span, found) in cases {
        let error = Source::decode(bytes).unwrap_err();
        assert_eq!(
            (error.kind(), error.span(), error.found()),
            (ErrorKind::Encoding, span, Some(found))
        );
    }
}

#[test]
fn an_error_is_one_word() {
    assert_eq!(size_of::<Result<(), Error>>(), size_of::<usize>());
    assert_eq!(size_of::<lit_common::kit::parse::Failure>(), size_of::<usize>());
}
