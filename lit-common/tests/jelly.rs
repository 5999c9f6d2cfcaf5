//! Jelly's code page, base 250, compression and dictionary.
#![cfg(feature = "jelly")]

use std::collections::HashMap;

use lit_common::jelly::code_page::{self, Symbol};
use lit_common::jelly::{Dictionary, Part, Parts, base250, compress, decompress};
use lit_common::{ErrorKind, Int};

fn real_words() -> String {
    let path = std::env::var_os("JELLY_DICTIONARY").expect("JELLY_DICTIONARY names the words");
    Dictionary::from_bytes(&std::fs::read(path).unwrap()).unwrap().as_str().to_owned()
}

#[test]
fn the_code_page_goes_both_ways() {
    let bytes: Vec<u8> = (0..=255).collect();
    assert_eq!(code_page::encode(&code_page::decode(&bytes)).unwrap(), bytes);
    let known = ('\0'..=char::MAX).filter(|&c| code_page::index(c).is_some());
    assert_eq!(known.count(), 256 + "\nụṿ".chars().count());
}

#[test]
fn a_string_holds_a_line_feed_and_never_a_pilcrow() {
    assert_eq!(code_page::text_character(127), '\n');
    assert_eq!(['\n', '¶', 'ụ'].map(code_page::text_index), [Some(127), None, None]);
}

#[test]
fn marks_compose_and_what_editors_add_is_ignored() {
    let typed = "\u{FEFF}A\u{323}z\u{307}N\u{303}c\u{327}A\u{308}u\u{323}I\u{307}\r\n";
    assert_eq!(code_page::decode(&code_page::encode(typed).unwrap()), "ẠżÑçÄ§İ¶");
    assert_eq!(Symbol::first("e\u{301}"), Some((Symbol::Index(b'e'), 1)));
    assert_eq!(Symbol::first("\u{301}"), Some((Symbol::Foreign('\u{301}'), 2)));
}

#[test]
fn base_250_is_bijective() {
    for value in (0..70_000).map(Int::from) {
        assert_eq!(base250::decode(&base250::encode(&value).unwrap()), value);
    }
    for piece in [[0; 300], [248; 300], [249; 300]] {
        assert_eq!(base250::encode(&base250::decode(&piece)).unwrap(), piece);
    }
    assert_eq!(base250::decode(&[255, 255]), Int::from(256 * 250 + 256));
}

/// Decompresses every number up to 20,000, and random longer ones.
fn assert_compression_is_least(dictionary: &Dictionary) {
    let text_of = |piece: &[u8]| decompress(piece, dictionary);
    let mut least = HashMap::new();
    for piece in (0..20_000).filter_map(|number| base250::encode(&number.into())) {
        let text = text_of(&piece);
        let found = compress(&text, Some(dictionary), 2);
        assert_eq!(found.as_ref(), Some(&*least.entry(text).or_insert(piece)));
    }
    let mut rng = fastrand::Rng::with_seed(1);
    let random = (0..500).map(|len| (0..len % 40).map(|_| rng.u8(..250)).collect());
    // The last piece of each length is where an inexact comparison would cost a character.
    for piece in random.chain((1..100).map(|len| vec![249; len])) {
        let text = text_of(&piece);
        let again = compress(&text, Some(dictionary), piece.len()).unwrap();
        assert!(base250::decode(&again) <= base250::decode(&piece), "{text:?}");
        assert_eq!(text_of(&again), text);
    }
}

#[test]
fn compression_gives_the_least_number() {
    assert_compression_is_least(&Dictionary::stand_in());
}

#[test]
#[ignore = "needs Jelly's words in JELLY_DICTIONARY"]
fn compression_gives_the_least_number_with_the_real_words() {
    assert_compression_is_least(&Dictionary::from_bytes(real_words().as_bytes()).unwrap());
}

#[test]
fn some_texts_have_no_piece() {
    for text in [" ", "a ", "é", "a\tb", "¶"] {
        assert_eq!(compress(text, None, 100), None, "{text:?}");
    }
    assert_eq!(compress(&"a".repeat(100_000), None, 100), None);
    let piece = compress("  a\n", None, 100).unwrap();
    assert!(Parts::new(&piece).eq("  a\n".chars().map(Part::Character)));
}

#[test]
fn other_words_are_refused() {
    let stand_in = Dictionary::stand_in();
    for (bytes, reason) in [
        (&b""[..], "has 0"),
        (b"AA\nAAA\n", "has 2"),
        (b"short = '''AA\nAAA", "cut short"),
        (br#"var dictionary = {"short": ["AA"], "long": ["Aa"#, "cut short"),
        (br#"var dictionary = { long: ["short"], short: ["AA", "long"] };"#, "has 3"),
        (b"\x1F\x8B\x08", "not text"),
        (stand_in.as_str().as_bytes(), "differ"),
    ] {
        let error = Dictionary::from_bytes(bytes).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Dictionary);
        assert!(error.message().contains(reason), "{error}");
    }
}

#[test]
#[ignore = "needs Jelly's words in JELLY_DICTIONARY"]
fn the_words_are_read_from_either_file_and_only_whole() {
    let list = real_words();
    let (short, long) = list.trim_end().split_once("\nAachen").unwrap();
    let module = format!("short = '''{short}'''.split()\n\nlong = '''Aachen{long}'''.split()");
    for file in [&list, &module] {
        for saved in [file.clone(), format!("\u{FEFF}{}", file.replace('\n', "\r\n"))] {
            assert!(Dictionary::from_bytes(saved.as_bytes()).unwrap().as_str() == list);
        }
        assert!(Dictionary::from_bytes(&file.as_bytes()[..file.len() - 2]).is_err());
        assert!(Dictionary::from_bytes(file.replacen("abaci", "abacj", 1).as_bytes()).is_err());
    }
}

#[test]
#[ignore = "needs Jelly's words in JELLY_DICTIONARY"]
fn every_word_is_found() {
    let list = real_words();
    let dictionary = Dictionary::from_bytes(list.as_bytes()).unwrap();
    for word in list.lines().filter(|word| word.len() > 20).chain(list.lines().step_by(7)) {
        let piece = compress(word, Some(&dictionary), 3).expect(word);
        assert_eq!(decompress(&piece, &dictionary), word);
    }
}
