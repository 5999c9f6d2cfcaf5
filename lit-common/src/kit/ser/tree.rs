//! The writer whose output is a tree of values.

use alloc::string::String;
use alloc::vec::Vec;

use serde::Serialize;

use super::{Serializer, Target};
use crate::Error;
use crate::kit::limits::Limits;
use crate::kit::write::{Collection, Emit, Written};

/// A tree of values that can be built from a writer's events. What it cannot hold is an error.
pub trait Build: Sized {
    /// The format's name, for messages.
    const FORMAT: &str;

    /// The empty value.
    fn null() -> Self;
    /// A boolean.
    fn bool(truth: bool) -> Self;
    /// An integer.
    fn integer(integer: i64) -> Result<Self, Error>;
    /// An integer beyond `i64`, as an optional `-` and decimal digits.
    fn big_integer(digits: &str) -> Result<Self, Error>;
    /// A float.
    fn float(float: f64) -> Result<Self, Error>;
    /// A string.
    fn string(text: &str) -> Self;
    /// Bytes.
    fn bytes(bytes: &[u8]) -> Self;
    /// A collection of these parts. Those of a map or a record are keys and values, interleaved.
    fn collection(collection: Collection, parts: Vec<Self>) -> Result<Self, Error>;

    /// A map's key. Its identity is as for [`Target::map_key`].
    fn key(key: &(impl Serialize + ?Sized), identity: &mut String) -> Result<Self, Error> {
        let start = identity.len();
        super::key_text(key, identity).map(|()| Self::string(&identity[start..]))
    }
}

/// Builds a tree from `value`, nested no deeper than the limit. An error has the path to its cause.
pub fn build<B: Build>(value: &(impl Serialize + ?Sized), limits: &Limits) -> Result<B, Error> {
    let stack = Stack { parts: Vec::new(), marks: Vec::new() };
    Ok(Serializer::run(stack, value, limits)?.parts.pop().unwrap_or_else(B::null))
}

/// The parts of every open collection, and where each one's start.
struct Stack<B> {
    parts: Vec<B>,
    marks: Vec<usize>,
}

impl<B> Stack<B> {
    fn push(&mut self, part: Result<B, Error>) -> Written {
        part.map(|part| self.parts.push(part))
    }
}

impl<B: Build> Emit for Stack<B> {
    fn format(&self) -> &'static str {
        B::FORMAT
    }

    fn null(&mut self) -> Written {
        self.push(Ok(B::null()))
    }

    fn bool(&mut self, truth: bool) -> Written {
        self.push(Ok(B::bool(truth)))
    }

    fn integer(&mut self, integer: i64) -> Written {
        self.push(B::integer(integer))
    }

    fn big_integer(&mut self, digits: &str) -> Written {
        self.push(B::big_integer(digits))
    }

    fn float(&mut self, float: f64) -> Written {
        self.push(B::float(float))
    }

    fn string(&mut self, text: &str) -> Written {
        self.push(Ok(B::string(text)))
    }

    fn bytes(&mut self, bytes: &[u8]) -> Written {
        self.push(Ok(B::bytes(bytes)))
    }

    fn open(&mut self, _: Collection) -> Written {
        self.marks.push(self.parts.len());
        Ok(())
    }

    fn item(&mut self) -> Written {
        Ok(())
    }

    fn key(&mut self, _: Collection, key: &str) -> Written {
        self.string(key)
    }

    fn close(&mut self, collection: Collection) -> Written {
        let parts = self.parts.split_off(self.marks.pop().unwrap_or(0));
        self.push(B::collection(collection, parts))
    }
}

impl<B: Build> Target for Stack<B> {
    fn map_key<K: Serialize + ?Sized>(&mut self, key: &K, identity: &mut String) -> Written {
        self.push(B::key(key, identity))
    }
}
