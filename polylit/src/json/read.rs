//! Text to a tree. Nothing changes silently: a repeated key or a float out of range is an error.

use std::collections::HashSet;

use json_event_parser::{JsonEvent, JsonSyntaxError, SliceJsonParser};
use lit_common::kit;
use lit_common::kit::limits::Limits;
use lit_common::kit::message::excerpt;
use lit_common::kit::number::digits;
use lit_common::{Error, ErrorKind, Int, Limit};

use super::{Json, NON_FINITE_KEY};

/// A tagged value takes up to three levels of JSON for each of its own, and as many for a leaf.
const LEVELS_PER_LEVEL: usize = 3;

/// Reads a text that is one JSON value. A fault of syntax has a place, and any other a path.
pub(crate) fn read(text: &str, limits: &Limits) -> Result<Json, Error> {
    let mut reader = Reader { events: SliceJsonParser::new(text.as_bytes()), text, limits };
    let first = reader.event()?;
    let json = reader.value(first, 0).map_err(|error| match error.kind() {
        ErrorKind::Limit(limit @ Limit::Nesting) => limits.exceeded(limit),
        _ => error,
    })?;
    match reader.events.next() {
        Some(Err(fault)) => Err(reader.syntax_error(&fault)),
        _ => Ok(json),
    }
}

struct Reader<'a> {
    events: SliceJsonParser<'a>,
    text: &'a str,
    limits: &'a Limits,
}

impl<'a> Reader<'a> {
    fn event(&mut self) -> Result<JsonEvent<'a>, Error> {
        match self.events.next() {
            Some(event) => event.map_err(|fault| self.syntax_error(&fault)),
            None => Err(self.early_end()),
        }
    }

    fn value(&mut self, first: JsonEvent<'a>, depth: usize) -> Result<Json, Error> {
        self.limits.check(Limit::Nesting, (depth / LEVELS_PER_LEVEL).saturating_sub(1))?;
        match first {
            JsonEvent::Null => Ok(Json::Null),
            JsonEvent::Boolean(truth) => Ok(Json::Bool(truth)),
            JsonEvent::Number(text) => number(&text, self.limits),
            JsonEvent::String(text) => Ok(Json::String(text.into())),
            JsonEvent::StartArray => self.array(depth + 1),
            JsonEvent::StartObject => self.object(depth + 1),
            JsonEvent::EndArray | JsonEvent::EndObject | JsonEvent::ObjectKey(_) => {
                Err(self.early_end())
            }
        }
    }

    fn array(&mut self, depth: usize) -> Result<Json, Error> {
        let mut items = Vec::new();
        loop {
            match self.event()? {
                JsonEvent::EndArray => return Ok(Json::Array(items)),
                first => {
                    let item = self.value(first, depth);
                    items.push(
                        item.map_err(|error| unless_placed(error, |e| e.in_item(items.len())))?,
                    );
                }
            }
        }
    }

    fn object(&mut self, depth: usize) -> Result<Json, Error> {
        let mut fields = Vec::new();
        let mut keys = HashSet::new();
        while let JsonEvent::ObjectKey(key) = self.event()? {
            if !keys.insert(key.clone()) {
                return Err(repeated(&key).in_field(&key));
            }
            let first = self.event()?;
            let value = self.value(first, depth);
            let value = value.map_err(|error| unless_placed(error, |e| e.in_field(&key)))?;
            fields.push((key.into_owned(), value));
        }
        match fields.as_slice() {
            [(key, Json::String(name))] if key == NON_FINITE_KEY => {
                Ok(non_finite(name).map_or(Json::Object(fields), Json::Float))
            }
            _ => Ok(Json::Object(fields)),
        }
    }

    fn early_end(&self) -> Error {
        Error::unexpected(self.text, self.text.len(), "a JSON value").locate(self.text)
    }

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

pub(super) fn repeated(key: &str) -> Error {
    Error::new(ErrorKind::Duplicate, format!("the key \"{}\" is given twice", excerpt(key)))
}

fn unless_placed(error: Error, add_step: impl FnOnce(Error) -> Error) -> Error {
    if error.is_placed() { error } else { add_step(error) }
}

/// `-0` is a float, since no integer keeps its sign.
fn number(text: &str, limits: &Limits) -> Result<Json, Error> {
    limits.check(Limit::Digits, text.bytes().filter(u8::is_ascii_digit).count())?;
    match integer(text).filter(|_| text != "-0") {
        Some(int) => Ok(Json::Integer(int)),
        None => float(text).unwrap_or(Ok(f64::NAN)).map(Json::Float),
    }
}

/// The value of an optional `-` and digits.
pub(super) fn integer(text: &str) -> Option<Int> {
    let (is_negative, digits) = sign(text);
    Int::from_ascii(digits, 10).map(|magnitude| if is_negative { -magnitude } else { magnitude })
}

/// The double nearest a decimal, or `None` if the text is not one.
pub(super) fn float(text: &str) -> Option<Result<f64, Error>> {
    let (is_negative, unsigned) = sign(text);
    let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let (is_small, power) = exponent.strip_prefix('+').map_or(sign(exponent), |rest| (false, rest));
    let are_digits =
        [whole, fraction, power].iter().all(|p| digits::count(p.as_bytes()) == p.len());
    if !are_digits || power.is_empty() || whole.len() + fraction.len() == 0 {
        return None;
    }
    let power = kit::number::float::exponent(power);
    let magnitude =
        kit::number::float::nearest(whole, fraction, if is_small { -power } else { power });
    let is_lost = magnitude == 0.0 && mantissa.contains(|c| !matches!(c, '0' | '.'));
    Some(if magnitude.is_infinite() || is_lost {
        let message = format!("{} is beyond the range of a double", excerpt(text));
        Err(Error::new(ErrorKind::OutOfRange, message))
    } else {
        Ok(if is_negative { -magnitude } else { magnitude })
    })
}

pub(super) fn non_finite(name: &str) -> Option<f64> {
    match name {
        "inf" => Some(f64::INFINITY),
        "-inf" => Some(f64::NEG_INFINITY),
        "nan" => Some(f64::NAN),
        _ => None,
    }
}

fn sign(text: &str) -> (bool, &str) {
    text.strip_prefix('-').map_or((false, text), |rest| (true, rest))
}
