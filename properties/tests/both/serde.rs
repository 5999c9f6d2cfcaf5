//! What is written reads back equal, with `serde_json` as the control.

use std::collections::BTreeMap;
use std::fmt::Debug;

use polylit_properties::model::{Everything, Json, values};
use serde::de::{DeserializeOwned, IgnoredAny};
use serde::{Deserialize, Serialize};

use super::{damaged, samples};
use crate::dialect::{
    self, Deserializer, ErrorKind, Serializer, Spanned, Value, from_slice, from_str, parse,
};

/// By a document alone, where `from_str` first tries its fast path.
fn by_document<T: DeserializeOwned>(text: &str) -> Result<T, dialect::Error> {
    T::deserialize(&mut Deserializer::from_str(text))
}

#[test]
fn all_that_serde_json_round_trips_reads_back_equal() {
    let mut checked = 0;
    for value in values::<Everything>(4000) {
        let json = serde_json::to_string(&value).unwrap();
        if serde_json::from_str::<Everything>(&json).ok().as_ref() != Some(&value) {
            continue;
        }
        let mut pretty = Vec::new();
        dialect::to_writer_pretty(&mut pretty, &value).unwrap();
        let text = dialect::to_string(&value).unwrap();
        assert_eq!(from_str(&text).as_ref(), Ok(&value), "{text}");
        assert_eq!(by_document(&text).as_ref(), Ok(&value), "{text}");
        assert_eq!(dialect::from_reader(&*pretty).as_ref(), Ok(&value), "{text}");
        assert_eq!(dialect::to_value(&value), parse(&text), "{text}");
        checked += 1;
    }
    assert!(checked > 2500, "{checked}");
}

#[test]
fn what_version_1_wrote_still_reads() {
    assert!(crate::STORED.lines().count() > 40);
    for line in crate::STORED.lines() {
        let (text, json): (String, String) = serde_json::from_str(line).unwrap();
        let expected: Everything = serde_json::from_str(&json).unwrap();
        assert_eq!(from_str(&text).as_ref(), Ok(&expected), "{text}");
        assert_eq!(by_document(&text), Ok(expected), "{text}");
    }
}

#[test]
fn the_fast_path_agrees_with_a_document() {
    fn agree<T: DeserializeOwned + PartialEq + Debug>(text: &str) {
        let gist = |read: Result<T, dialect::Error>| read.map_err(|error| error.kind());
        assert_eq!(gist(from_str(text)), gist(by_document(text)), "{text}");
    }
    #[derive(Debug, PartialEq, Deserialize)]
    struct Fields {
        k0: Option<f32>,
        k1: Option<Vec<i64>>,
        k2: Option<String>,
    }
    for text in samples(2000).map(|(.., text)| text).chain(damaged(8000)) {
        agree::<serde_json::Value>(&text);
        agree::<Fields>(&text);
        agree::<Vec<Option<bool>>>(&text);
        agree::<BTreeMap<String, Option<IgnoredAny>>>(&text);
    }
}

#[test]
fn a_type_that_ignores_an_error_still_reads_the_rest() {
    #[derive(Debug, PartialEq)]
    struct Lenient(Option<[u8; 1]>);

    impl<'de> Deserialize<'de> for Lenient {
        fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            Ok(Self(Deserialize::deserialize(deserializer).ok()))
        }
    }
    assert_eq!(from_str("[['a', [2]], [3]]"), Ok(vec![Lenient(None), Lenient(Some([3]))]));
    assert!(from_str::<Vec<Lenient>>("[['a', [3]]").is_err());
}

#[test]
fn transcoding_keeps_spelling_and_order() {
    let fixed =
        r#"{"z":null,"a":[],"m":"","k":{},"b":false,"n":[1.0,1152921504606846976]}"#.to_owned();
    for json in values::<Json>(500).map(|json| json.0.to_string()).chain([fixed]) {
        let (mut literal, mut back) = (Vec::new(), Vec::new());
        let source = &mut serde_json::Deserializer::from_str(&json);
        serde_transcode::transcode(source, &mut Serializer::new(&mut literal)).unwrap();
        let source = &mut Deserializer::from_str(str::from_utf8(&literal).unwrap());
        serde_transcode::transcode(source, &mut serde_json::Serializer::new(&mut back)).unwrap();

        // serde_json reads some floats as their neighbours, so its own copy is the control.
        let mut control = Vec::new();
        let source = &mut serde_json::Deserializer::from_str(&json);
        serde_transcode::transcode(source, &mut serde_json::Serializer::new(&mut control)).unwrap();
        assert_eq!(String::from_utf8(back), String::from_utf8(control));
    }
}

#[derive(Debug, Deserialize)]
struct Server<'a> {
    host: &'a str,
    ports: Spanned<Vec<Spanned<u16>>>,
}

#[test]
fn adapters_see_paths_and_ignored_keys() {
    let deserializer = &mut Deserializer::from_str("{'host': 'a', 'ports': [1, -1]}");
    let error =
        serde_path_to_error::deserialize::<_, BTreeMap<String, Vec<u8>>>(deserializer).unwrap_err();
    assert_eq!((error.path().to_string(), error.inner().span()), ("host".into(), 9..12));

    let mut ignored = Vec::new();
    let deserializer = &mut Deserializer::from_str("{'host': 'a', 'prots': [1], 'ports': []}");
    let _: Server =
        serde_ignored::deserialize(deserializer, |path| ignored.push(path.to_string())).unwrap();
    assert_eq!(ignored, ["prots"]);
}

#[test]
fn strings_borrow_and_spans_count_in_what_was_given() {
    for text in [
        "{'host': 'é', 'ports': [80, 0x1BB]}",
        "\u{FEFF}{\r\n'host': 'é',\r\n'ports': [80,\r\n0x1BB]}\r\n",
    ] {
        let server: Server = from_slice(text.as_bytes()).unwrap();
        let second = &server.ports.get_ref()[1];
        assert_eq!((server.host, *second.get_ref(), &text[second.span()]), ("é", 443, "0x1BB"));
        assert!(
            text[server.ports.span()].starts_with("[80,")
                && text[server.ports.span()].ends_with(']')
        );

        let error = from_slice::<Server>(text.replace("80", "-1").as_bytes()).unwrap_err();
        assert_eq!(&text[error.span()], "80");
    }
    assert_eq!(from_str::<&str>(r"'a\n'").unwrap_err().kind(), ErrorKind::Type);
}

#[test]
fn a_fraction_never_reads_as_an_integer() {
    for text in ["4503599627370497.5", "1.0000000000000000001", "-0.5", "9007199254740993.0"] {
        assert!(from_str::<u64>(text).is_err() && from_str::<i128>(text).is_err(), "{text}");
    }
    assert_eq!(from_str("[2.0, 1152921504606846976]"), Ok([2_u64, 1 << 60]));
}

#[test]
fn a_value_goes_to_a_type_and_from_any_format() {
    let value: Value = serde_json::from_str(r#"{"a": [1, null, true]}"#).unwrap();
    let typed = dialect::from_value::<BTreeMap<String, (u8, (), bool)>>(value.clone());
    assert_eq!(typed, Ok([("a".into(), (1, (), true))].into()));
    assert_eq!(
        dialect::from_value::<BTreeMap<String, [u8; 3]>>(value).unwrap_err().path(),
        Some("a[1]")
    );
    for (_, _, text) in samples(300) {
        assert_eq!(from_str::<Value>(&text), parse(&text));
    }
}

#[test]
fn a_repeated_key_and_a_failed_write_are_errors() {
    #[derive(Serialize)]
    struct Clash {
        a: u8,
        #[serde(flatten)]
        more: BTreeMap<&'static str, u8>,
    }
    let clash = [Clash { a: 1, more: [("a", 2)].into() }];
    let error = dialect::to_string(&clash).unwrap_err();
    assert_eq!((error.kind(), error.path()), (ErrorKind::Duplicate, Some("[0].a")));
    assert_eq!(dialect::to_writer(&mut [0; 2][..], "long").unwrap_err().kind(), ErrorKind::Io);
}
