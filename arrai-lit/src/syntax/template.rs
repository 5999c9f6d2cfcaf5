//! The parts of an expression string.

use alloc::boxed::Box;
use alloc::string::String;
use core::ops::Range;

#[derive(Debug)]
pub(crate) enum Fragment<'a> {
    /// As much text as runs with no escape.
    Written(&'a str),
    /// What an escape gives, which is never layout.
    Escaped(Option<char>),
    Embed(Box<Controls>),
}

/// All of `${expr:format:separator:extra}` but its expression.
#[derive(Clone, Debug)]
pub(crate) struct Controls {
    pub(crate) format: Format,
    pub(crate) separator: Option<String>,
    pub(crate) extra: String,
    pub(crate) span: Range<usize>,
}

/// printf's format, without the `%`.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Format {
    pub(crate) flags: Flags,
    pub(crate) width: usize,
    pub(crate) precision: Option<usize>,
    pub(crate) verb: Verb,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Flags {
    pub(crate) padding: Padding,
    /// `+`: a sign on every number, and only ASCII in quotes.
    pub(crate) plus: bool,
    /// `#`: a radix's prefix, a point that is never dropped, quotes for `v`, or backquotes for `q`.
    pub(crate) alternate: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Padding {
    #[default]
    SpacesBefore,
    SpacesAfter,
    Zeros,
}

impl Flags {
    pub(crate) fn new(written: &str) -> Self {
        let padding = match (written.contains('-'), written.contains('0')) {
            (true, _) => Padding::SpacesAfter,
            (false, true) => Padding::Zeros,
            (false, false) => Padding::SpacesBefore,
        };
        Self { padding, plus: written.contains('+'), alternate: written.contains('#') }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) enum Verb {
    /// `s`, or no format.
    #[default]
    Text,
    /// `v`.
    Value,
    /// `q`.
    Quoted,
    /// `t`.
    Truth,
    /// `c`.
    Character,
    /// `d`, `o` or `x`, by radix.
    Integer(u8),
    /// `f`.
    Fixed,
    /// `g`.
    General,
}
