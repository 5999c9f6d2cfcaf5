//! Plain JSON is what a value's `Serialize` gives.

use lit_common::kit::{self, Build, Limits};
use lit_common::{Error, ErrorKind, Limit};
use serde::Serialize;

use super::{Json, read};

impl Json {
    /// The plain JSON of a value whose nesting its parser has bounded.
    pub(crate) fn of(value: &impl Serialize) -> Result<Self, Error> {
        kit::build(value, &Limits::DEFAULT.with(Limit::Nesting, usize::MAX))
    }
}

impl Build for Json {
    fn none() -> Result<Self, Error> {
        Ok(Self::Null)
    }

    fn is_none(&self) -> bool {
        *self == Self::Null
    }

    fn unit() -> Result<Self, Error> {
        Ok(Self::Null)
    }

    fn boolean(value: bool) -> Result<Self, Error> {
        Ok(Self::Bool(value))
    }

    fn integer(value: i128) -> Result<Self, Error> {
        Ok(Self::Integer(value.into()))
    }

    fn big_integer(digits: &str) -> Result<Self, Error> {
        Ok(read::integer(digits).map_or_else(|| Self::text(digits), Self::Integer))
    }

    fn float(value: f64) -> Result<Self, Error> {
        Ok(Self::Float(value))
    }

    fn string(text: &str) -> Result<Self, Error> {
        Ok(Self::text(text))
    }

    fn sequence(items: Vec<Self>) -> Result<Self, Error> {
        Ok(Self::Array(items))
    }

    fn map(entries: Vec<(Self, Self)>) -> Result<Self, Error> {
        let field = |(key, value)| match key {
            Self::String(key) => Ok((key, value)),
            _ => Err(Error::new(ErrorKind::Unrepresentable, "a key in JSON must be a string")
                .with_hint("`--to tagged` loses nothing")),
        };
        entries.into_iter().map(field).collect::<Result<_, _>>().map(Self::Object)
    }

    fn record(fields: Vec<(&'static str, Self)>) -> Result<Self, Error> {
        Ok(Self::object(fields))
    }

    fn as_text(&self) -> Option<&str> {
        if let Self::String(text) = self { Some(text) } else { None }
    }
}
