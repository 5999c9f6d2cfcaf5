//! `jelly-lit`, and Jelly's tables in `lit-common`.

use std::sync::LazyLock;

use jelly_lit::{Dictionary, Int, Limit, Options, Value, code_page};
use lit_common::BigInt;
use lit_common::jelly::{base250, compress, decompress};
use winnow::Parser;

use crate::property;

/// The real words where they are installed, and made-up ones elsewhere.
static WORDS: LazyLock<Dictionary> =
    LazyLock::new(|| Dictionary::installed().cloned().unwrap_or_else(|_| Dictionary::stand_in()));

fn options() -> Options {
    Options::new().dictionary(WORDS.clone())
}

/// Any bytes, as UTF-8 and in the code page: every way of reading them agrees.
pub fn bytes(data: &[u8]) {
    // A few characters can ask for a number so large that the campaign would crawl.
    let options = options().limit(Limit::Digits, 2000);
    // Bytes in the code page may pass for UTF-16, and Jelly refuses more than `Source` does.
    if let Err(error) = options.decode(data) {
        assert!(data.get(error.span()).is_some(), "{error:?}");
        assert_eq!(options.parse_bytes(data), Err(error));
    } else {
        property::saved_file_agrees(
            data,
            |data| options.parse_bytes(data),
            |text| options.clone().padded(true).parse(text),
        );
    }
    text(&String::from_utf8_lossy(data), &options);

    let decoded = code_page::decode(data);
    assert_eq!(code_page::encode(&decoded).as_deref(), Ok(data));
    match options.clone().code_page(true).parse_bytes(data) {
        Ok(value) => assert_eq!(options.clone().padded(true).parse(&decoded), Ok(value)),
        Err(error) => assert!(data.get(error.span()).is_some(), "{error:?}"),
    }
    text(&decoded, &options);
}

fn text(text: &str, strict: &Options) {
    let parsed = strict.parse(text);
    match &parsed {
        Ok(value) => {
            property::reads_back(value, |text| options().parse(text));
            assert_eq!(strict.explain(text).unwrap().value(), value);
            shortest_is_no_longer(value, text);
        }
        Err(error) => property::error_is_placed(text, error),
    }
    property::literal_agrees_with_parse(text, &parsed, |input| strict.literal().parse_next(input));

    let lax = strict.clone().drop_foreign(true);
    let literal = |input: &mut property::Text<'_>| lax.literal().parse_next(input);
    property::scan_agrees(text, strict.scan(text), |text| lax.parse(text), literal);
    for (_, written, value) in property::well_formed_tokens(text, strict.scan(text)) {
        number_is_what_others_read(written, &value);
    }
}

/// The search is not complete for an exponent with a fraction.
fn shortest_is_no_longer(value: &Value, text: &str) {
    if !text.split('ȷ').skip(1).any(|exponent| exponent.contains('.')) {
        let found = options().open_end(true).shortest(value).unwrap();
        assert!(found.byte_count() <= text.chars().count(), "{found} for {text}");
    }
}

fn number_is_what_others_read(written: &str, value: &Value) {
    let piece = written.strip_prefix('“').and_then(|rest| rest.strip_suffix('’'));
    match (value, piece.map(code_page::encode)) {
        (Value::Int(int), Some(Ok(piece))) => {
            let plain = piece.iter().fold(BigInt::ZERO, |sum, &index| sum * 250 + index + 1);
            assert_eq!(*int, Int::from(plain));
        }
        _ if !written.is_ascii() || written.contains(char::is_control) => {}
        (Value::Int(int), _) if written != "-" => {
            assert_eq!(*int, Int::from(written.parse::<BigInt>().unwrap()));
        }
        (Value::Float(float), _) if !written.ends_with('.') => {
            assert_eq!(written.parse(), Ok(*float))
        }
        _ => {}
    }
}

/// Any value: it reads back, printed or at its shortest. Any piece: compression loses nothing of
/// its text, and needs no more room than it has.
pub fn value(data: &[u8]) {
    if let Some(value) = property::arbitrary::<Value>(data) {
        property::reads_back(&value, |text| options().parse(text));
        let mut longest = value.to_string().chars().count();
        for options in [options().dictionary(None), options(), options().open_end(true)] {
            let found = options.shortest(&value).unwrap();
            assert!(found.byte_count() <= longest, "{found} for {value}");
            longest = found.byte_count();
            assert_eq!(
                options.code_page(true).parse_bytes(&found.to_code_page()),
                Ok(value.clone())
            );
        }
    }

    let piece: Vec<u8> = data.iter().take(200).map(|byte| byte % base250::RADIX).collect();
    let text = decompress(&piece, &WORDS);
    let again = compress(&text, Some(&WORDS), piece.len()).unwrap();
    assert!(base250::decode(&again) <= base250::decode(&piece), "{text:?}");
    assert_eq!(decompress(&again, &WORDS), text);
}

/// Any bytes as a phrase, and any value: the phrase found for the value gives it back, alone and
/// inside a chain, and is no longer than its literal.
pub fn golf(data: &[u8]) {
    // A few characters can ask for a list so long that the campaign would crawl.
    let small = options().limit(Limit::Digits, 200).limit(Limit::Memory, 10_000);
    let text = code_page::decode(&data[..data.len().min(40)]);
    let value = match small.parse_phrase(&text) {
        Ok(value) => Some(value),
        Err(error) => {
            property::error_is_placed(&text, &error);
            property::arbitrary::<Value>(data)
        }
    };
    let Some(value) = value else { return };
    let options = options().limit(Limit::Steps, 10_000).open_end(data.len().is_multiple_of(2));
    let literal = options.shortest(&value);
    let Ok(phrase) = options.golf(&value) else { return assert!(literal.is_err(), "{value}") };
    assert_eq!(options.parse_phrase(phrase.as_str()).as_ref(), Ok(&value), "{phrase}");
    assert!(
        literal.map_or(true, |literal| phrase.byte_count() <= literal.byte_count()),
        "{phrase}"
    );

    // `;` joins two lists, so the phrase's own list comes back only if it was taken as one nilad.
    let joined = self::options().parse_phrase(&format!("“”;{}", phrase.in_chain()));
    let is_list = matches!(value, Value::List(_) | Value::String(_));
    assert_eq!(joined, Ok(if is_list { value } else { [value].into() }), "{}", phrase.in_chain());
}

#[test]
fn seeded_golf() {
    crate::seeded::run("jelly_golf", golf);
}

#[test]
fn seeded() {
    crate::seeded::run("jelly_bytes", bytes);
    crate::seeded::run("jelly_value", value);
}
