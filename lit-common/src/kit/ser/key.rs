use alloc::string::String;
use core::fmt::{Display, Write};

use serde::Serialize;

use super::{Serializer, Target};
use crate::kit::limits::Limits;
use crate::kit::write::{Collection, Emit, Written};
use crate::{Error, ErrorKind};

/// Adds to `text` what a string, a number or a boolean is as a key.
#[inline]
pub fn key_text(key: &(impl Serialize + ?Sized), text: &mut String) -> Written {
    Serializer::run(KeyText(text), key, &Limits::DEFAULT).map(drop)
}

struct KeyText<'t>(&'t mut String);

impl KeyText<'_> {
    fn push(&mut self, key: impl Display) -> Written {
        write!(self.0, "{key}").map_err(|_| not_text())
    }
}

impl Emit for KeyText<'_> {
    fn format(&self) -> &'static str {
        "a key"
    }

    fn null(&mut self) -> Written {
        Err(not_text())
    }

    fn bool(&mut self, truth: bool) -> Written {
        self.push(truth)
    }

    fn integer(&mut self, integer: i64) -> Written {
        self.push(integer)
    }

    fn big_integer(&mut self, digits: &str) -> Written {
        self.string(digits)
    }

    fn float(&mut self, float: f64) -> Written {
        self.push(float)
    }

    #[inline]
    fn string(&mut self, text: &str) -> Written {
        self.0.push_str(text);
        Ok(())
    }

    fn open(&mut self, _: Collection) -> Written {
        Err(not_text())
    }

    fn item(&mut self) -> Written {
        Err(not_text())
    }

    fn key(&mut self, _: Collection, _: &str) -> Written {
        Err(not_text())
    }

    fn close(&mut self, _: Collection) -> Written {
        Err(not_text())
    }
}

impl Target for KeyText<'_> {}

#[cold]
fn not_text() -> Error {
    Error::new(ErrorKind::Unrepresentable, "a key must be a string, a number or a boolean")
}
