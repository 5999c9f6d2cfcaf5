//! JSON text to a writer's events. Nothing changes silently: a repeated key or a float out of range
//! is an error.

use json_event_parser::{JsonEvent, JsonSyntaxError, SliceJsonParser};
use lit_common::kit::keys::Keys;
use lit_common::kit::limits::Limits;
use lit_common::kit::write::{Collection, Emit, Written};
use lit_common::{Error, Limit};

use super::{NON_FINITE_KEY, NonFinite, number};

/// Gives `writer` the one value that `text` is. A fault of syntax has a span, and any other a path.
pub(crate) fn stream(
    text: &str,
    non_finite: NonFinite,
    limits: &Limits,
    writer: &mut dyn Emit,
) -> Written {
    let mut stream = Stream {
        events: SliceJsonParser::new(text.as_bytes()),
        ahead: Vec::new(),
        keys: Keys::default(),
        text,
        non_finite,
        limits,
        writer,
    };
    let first = stream.event()?;
    stream.value(first, 0)?;
    match stream.events.next() {
        Some(Err(fault)) => Err(stream.syntax_error(&fault)),
        _ => Ok(()),
    }
}

struct Stream<'a, 'w> {
    events: SliceJsonParser<'a>,
    /// Events that were read too early, the next one last.
    ahead: Vec<JsonEvent<'a>>,
    keys: Keys,
    text: &'a str,
    non_finite: NonFinite,
    limits: &'a Limits,
    writer: &'w mut dyn Emit,
}

impl<'a> Stream<'a, '_> {
    #[inline]
    fn event(&mut self) -> Result<JsonEvent<'a>, Error> {
        if let Some(event) = self.ahead.pop() {
            return Ok(event);
        }
        match self.events.next() {
            Some(event) => event.map_err(|fault| self.syntax_error(&fault)),
            None => Err(self.early_end()),
        }
    }

    fn value(&mut self, first: JsonEvent<'a>, depth: usize) -> Written {
        match first {
            JsonEvent::Null => self.writer.null(),
            JsonEvent::Boolean(truth) => self.writer.bool(truth),
            JsonEvent::Number(text) => number::emit(&text, self.limits, self.writer),
            JsonEvent::String(text) => self.writer.string(&text),
            JsonEvent::StartArray => self.array(depth + 1),
            JsonEvent::StartObject => self.object(depth + 1),
            JsonEvent::EndArray | JsonEvent::EndObject | JsonEvent::ObjectKey(_) => {
                Err(self.early_end())
            }
        }
    }

    fn array(&mut self, depth: usize) -> Written {
        self.limits.check(Limit::Nesting, depth)?;
        self.writer.open(Collection::Sequence)?;
        for index in 0.. {
            let first = self.event()?;
            if matches!(first, JsonEvent::EndArray) {
                break;
            }
            self.writer.item()?;
            self.value(first, depth).map_err(|error| unless_placed(error, |e| e.in_item(index)))?;
        }
        self.writer.close(Collection::Sequence)
    }

    fn object(&mut self, depth: usize) -> Written {
        let mut next = self.event()?;
        if self.non_finite == NonFinite::Tagged
            && matches!(&next, JsonEvent::ObjectKey(key) if key == NON_FINITE_KEY)
            && let Some(float) = self.tagged_float()?
        {
            return self.writer.float(float);
        }
        self.limits.check(Limit::Nesting, depth)?;
        self.writer.open(Collection::Map)?;
        let mark = self.keys.mark();
        while let JsonEvent::ObjectKey(key) = next {
            self.field(&key, depth).map_err(|error| unless_placed(error, |e| e.in_field(&key)))?;
            next = self.event()?;
        }
        self.keys.close(mark)?;
        self.writer.close(Collection::Map)
    }

    #[inline]
    fn field(&mut self, key: &str, depth: usize) -> Written {
        self.keys.start().push_str(key);
        self.writer.key(Collection::Map, key)?;
        let first = self.event()?;
        self.value(first, depth)
    }

    /// The rest of `{"$float": "inf"}`, if that is what follows the key.
    fn tagged_float(&mut self) -> Result<Option<f64>, Error> {
        let (value, after) = (self.event()?, self.event()?);
        if let (JsonEvent::String(name), JsonEvent::EndObject) = (&value, &after)
            && let Some(float) = number::non_finite(name)
        {
            return Ok(Some(float));
        }
        self.ahead.extend([after, value]);
        Ok(None)
    }

    fn early_end(&self) -> Error {
        Error::unexpected(self.text, self.text.len(), "a JSON value").locate(self.text)
    }

    #[cold]
    fn syntax_error(&self, fault: &JsonSyntaxError) -> Error {
        let offset = usize::try_from(fault.location().start.offset).unwrap_or(usize::MAX);
        let start = (0..=offset.min(self.text.len())).rfind(|&at| self.text.is_char_boundary(at));
        let found = Error::unexpected(self.text, start.unwrap_or(0), "JSON");
        let error = match self.text[found.span()].chars().next() {
            Some(c) if !c.is_ascii() => found,
            _ => Error::new(found.kind(), format!("this is not JSON: {}", fault.message()))
                .at(found.span()),
        };
        error.locate(self.text)
    }
}

fn unless_placed(error: Error, add_step: impl FnOnce(Error) -> Error) -> Error {
    if error.is_placed() { error } else { add_step(error) }
}
