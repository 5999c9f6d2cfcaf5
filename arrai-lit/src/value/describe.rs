//! Values in messages.

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;

use lit_common::kit::message::excerpt;

use super::Value;

impl Value {
    /// The largest value that a message quotes, in the bytes of its size.
    const LARGEST_QUOTED: usize = 1024;

    /// The start of its literal, for a message.
    pub(crate) fn brief(&self) -> String {
        match self {
            Self::String(text) if text.offset() == 0 => format!("\"{}\"", excerpt(text.as_str())),
            _ if self.size().bytes() > Self::LARGEST_QUOTED => "…".into(),
            _ => excerpt(&format!("{self}")),
        }
    }

    /// What a message calls it.
    pub(crate) fn describe(&self) -> Cow<'static, str> {
        Cow::Borrowed(match self {
            Self::Int(_) | Self::Float(_) | Self::Complex(_) => {
                return format!("the number {}", self.brief()).into();
            }
            Self::String(text) if text.offset() == 0 => {
                return format!("the string {}", self.brief()).into();
            }
            Self::Empty => "the empty set",
            Self::True => "`true`",
            Self::Set(_) => "a set",
            Self::String(_) => "a string with an offset",
            Self::Bytes(bytes) if bytes.offset() == 0 => "bytes",
            Self::Bytes(_) => "bytes with an offset",
            Self::Array(array) if array.is_plain() => "an array",
            Self::Array(array) if array.holes() > 0 => "an array with a hole",
            Self::Array(_) => "an array with an offset",
            Self::Dict(_) => "a dictionary",
            Self::Tuple(_) => "a tuple",
        })
    }
}
