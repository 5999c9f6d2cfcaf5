//! Finding where a value that was refused stands in its JSON.

use std::ops::Range;

use json_event_parser::{JsonEvent, LowLevelJsonParser};
use lit_common::{Error, Step};

/// Places `error` at the value that its path leads to in `text`, or as near as the path goes,
/// unless it has a place.
pub(crate) fn place(error: Error, text: &str) -> Error {
    if error.position().is_some() {
        return error;
    }
    let mut value = Events::at(text, 0);
    for step in error.steps() {
        match value.child(step) {
            Some(start) => value = Events::at(text, start),
            None => break,
        }
    }
    let span = Events::at(text, value.start).next().map_or(0..0, |(_, span)| span);
    error.at(span).locate(text)
}

/// The events of the value that starts at or after `start`, each with its span.
struct Events<'a> {
    parser: LowLevelJsonParser,
    text: &'a str,
    start: usize,
    offset: usize,
}

impl<'a> Events<'a> {
    fn at(text: &'a str, start: usize) -> Self {
        Self { parser: LowLevelJsonParser::new(), text, start, offset: start }
    }

    /// Where the child that `step` leads to starts. Of a repeated key, it is the last.
    fn child(&mut self, step: &Step<'_>) -> Option<usize> {
        let (mut depth, mut index, mut is_wanted_key, mut found) = (0, 0, false, None);
        for (event, span) in self {
            match event {
                JsonEvent::ObjectKey(key) => is_wanted_key = *step == Step::Key(key),
                JsonEvent::EndArray | JsonEvent::EndObject => depth -= 1,
                _ => {
                    if depth == 1 {
                        if is_wanted_key || *step == Step::Index(index) {
                            found = Some(span.start);
                        }
                        index += 1;
                    }
                    is_wanted_key = false;
                    depth +=
                        i32::from(matches!(event, JsonEvent::StartArray | JsonEvent::StartObject));
                }
            }
            if depth == 0 {
                break;
            }
            is_wanted_key &= depth == 1;
        }
        found
    }
}

impl<'a> Iterator for Events<'a> {
    type Item = (JsonEvent<'a>, Range<usize>);

    fn next(&mut self) -> Option<Self::Item> {
        let rest = self.text.get(self.offset..)?;
        let read = self.parser.parse_next(rest.as_bytes(), true);
        let token = rest.trim_start_matches([' ', '\t', '\r', '\n', ',', ':', '\u{FEFF}']);
        self.offset += read.consumed_bytes;
        Some((read.event?.ok()?, self.text.len() - token.len()..self.offset))
    }
}
