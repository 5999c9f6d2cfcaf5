//! What holds in every dialect.

use std::fmt::{Debug, Display};

use arbitrary::{Arbitrary, Unstructured};
use lit_common::{Error, ErrorKind, Limit, Source, Token};
use winnow::LocatingSlice;
use winnow::stream::{Location, Stream};

/// The stream on which the properties call `literal`.
pub type Text<'a> = LocatingSlice<&'a str>;

/// The value that these bytes stand for.
pub fn arbitrary<'a, T: Arbitrary<'a>>(data: &'a [u8]) -> Option<T> {
    T::arbitrary_take_rest(Unstructured::new(data)).ok()
}

/// An error's spans are in the text and on character boundaries, and its message is safe to print.
pub fn error_is_placed(text: &str, error: &Error) {
    for span in error.enclosing().map(|(span, _)| span).into_iter().chain([error.span()]) {
        assert!(text.get(span).is_some(), "{error:?} in {text:?}");
    }
    assert!(!error.to_string().contains(char::is_control), "{error:?}");
}

/// Whether a text needs more steps or memory than a campaign allows, which is less than the default.
pub fn is_over_budget(error: &Error) -> bool {
    matches!(error.kind(), ErrorKind::Limit(Limit::Steps | Limit::Memory))
}

/// `parse_bytes` gives what `parse` gives for the file's text, with spans in the file.
pub fn saved_file_agrees<V: Debug + PartialEq>(
    data: &[u8],
    parse_bytes: impl Fn(&[u8]) -> Result<V, Error>,
    parse: impl Fn(&str) -> Result<V, Error>,
) {
    let saved = parse_bytes(data);
    if let Err(error) = &saved {
        assert!(data.get(error.span()).is_some(), "{error:?}");
    }
    let clean = Source::decode(data).and_then(|source| parse(source.text()));
    let gist = |error: Error| (error.kind(), error.position());
    assert_eq!(saved.map_err(gist), clean.map_err(gist));
}

/// Both ways of printing a value give a literal for it.
pub fn reads_back<V: Debug + Display + PartialEq>(
    value: &V,
    parse: impl Fn(&str) -> Result<V, Error>,
) {
    for text in [value.to_string(), format!("{value:#}")] {
        assert_eq!(parse(&text).as_ref(), Ok(value), "printed as {text:?}");
    }
}

/// Where `literal` reads the whole text, `parse` gives the same value.
pub fn literal_agrees_with_parse<V: Debug + PartialEq>(
    text: &str,
    parsed: &Result<V, Error>,
    literal: impl Fn(&mut Text<'_>) -> Result<V, Error>,
) {
    let mut input = Text::new(text);
    match literal(&mut input) {
        Ok(value) if input.is_empty() => assert_eq!(parsed.as_ref(), Ok(&value), "{text:?}"),
        Ok(_) => {}
        Err(error) => error_is_placed(text, &error),
    }
}

/// Tokens come in order and do not overlap, and each error is placed. Gives the well-formed ones.
pub fn well_formed_tokens<V>(
    text: &str,
    tokens: impl Iterator<Item = Token<V>>,
) -> Vec<(usize, &str, V)> {
    let (mut well_formed, mut end) = (Vec::new(), 0);
    for Token { span, value, .. } in tokens {
        assert!(end <= span.start && span.start < span.end, "{span:?} in {text:?}");
        end = span.end;
        let written = &text[span.clone()];
        match value {
            Ok(value) => well_formed.push((span.start, written, value)),
            Err(error) => error_is_placed(text, &error),
        }
    }
    well_formed
}

/// Each token that `scan` finds is what `parse` makes of its text, and `literal` at its place.
pub fn scan_agrees<V: Debug + PartialEq>(
    text: &str,
    tokens: impl Iterator<Item = Token<V>>,
    parse: impl Fn(&str) -> Result<V, Error>,
    literal: impl Fn(&mut Text<'_>) -> Result<V, Error>,
) {
    for (start, written, value) in well_formed_tokens(text, tokens) {
        assert_eq!(parse(written).as_ref(), Ok(&value), "{written:?} in {text:?}");
        let mut input = Text::new(text);
        input.next_slice(start);
        assert_eq!(literal(&mut input), Ok(value), "at {start} in {text:?}");
        assert_eq!(input.current_token_start(), start + written.len(), "{written:?} in {text:?}");
    }
}
