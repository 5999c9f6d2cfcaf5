//! Source decoding in `lit-common`.

use lit_common::Source;

/// Any bytes decode or are refused at a place; any text reads the same however it is saved.
pub fn decoding(data: &[u8]) {
    match Source::decode(data) {
        Ok(source) => {
            assert_eq!(Source::decode_lossy(data).unwrap().text(), source.text());
            let mut in_file = source.file_offsets();
            let ends = source.text().char_indices().map(|(at, c)| in_file(at + c.len_utf8()));
            let ends: Vec<_> = ends.collect();
            assert!(ends.is_sorted_by(|a, b| a < b) && ends.last() <= Some(&data.len()));
        }
        Err(error) => assert!(data.get(error.span()).is_some(), "{error:?}"),
    }

    // After the mark of UTF-16, a NUL makes it that of UTF-32.
    let clean = String::from_utf8_lossy(data).replace('\r', "");
    let clean = clean.trim_start_matches('\0');
    for line_end in ["\n", "\r\n", "\r"] {
        let saved = format!("\u{FEFF}{clean}\n").replace('\n', line_end);
        let utf16 = |bytes: fn(u16) -> [u8; 2]| saved.encode_utf16().flat_map(bytes).collect();
        for file in [utf16(u16::to_le_bytes), utf16(u16::to_be_bytes), saved.as_bytes().to_vec()] {
            assert_eq!(Source::decode(&file).unwrap().text(), clean);
        }
    }
}

#[test]
fn seeded() {
    crate::seeded::run("common_source", decoding);
}
