//! What the grammar recognises, before any value is computed.

use core::ops::Range;

/// The characters that start or end a string, and so cannot stand in one.
pub(crate) const QUOTES: [char; 6] = ['«', '»', '‘', '’', '“', '”'];

/// A part of the source as it was typed, with any dropped characters still in it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Written<'a> {
    pub(crate) text: &'a str,
    pub(crate) start: usize,
}

impl Written<'_> {
    pub(crate) fn span(self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }

    /// The offset of each bracket in a run of them.
    pub(crate) fn brackets(self) -> impl Iterator<Item = usize> {
        let is_bracket = |&(byte, _): &(u8, usize)| matches!(byte, b'[' | b']');
        self.text.bytes().zip(self.start..).filter(is_bracket).map(|(_, offset)| offset)
    }
}

/// What stands between two commas of a list token.
pub(crate) struct Item<'a> {
    pub(crate) opening: Written<'a>,
    pub(crate) atom: Atom<'a>,
    pub(crate) closing: Written<'a>,
}

/// A literal with no comma or bracket.
#[derive(Clone, Copy)]
pub(crate) struct Atom<'a> {
    pub(crate) form: Form<'a>,
    pub(crate) written: Written<'a>,
}

#[derive(Clone, Copy)]
pub(crate) enum Form<'a> {
    Real(Real<'a>),
    /// `aıb`.
    Complex {
        re: Option<Real<'a>>,
        im: Option<Real<'a>>,
    },
    /// `“…”` and its kin.
    String(Quoted<'a>),
    /// `”x`.
    Character(Written<'a>),
    /// `⁾xy`.
    TwoCharacters(Written<'a>),
    /// `⁽xy`.
    TwoDigits(Written<'a>),
}

#[derive(Clone, Copy)]
pub(crate) enum Real<'a> {
    Decimal(Written<'a>),
    /// `aȷb`.
    Scientific {
        multiplier: Option<Written<'a>>,
        exponent: Option<Written<'a>>,
        whole: Written<'a>,
    },
}

impl<'a> Real<'a> {
    pub(crate) fn written(self) -> Written<'a> {
        let (Self::Decimal(whole) | Self::Scientific { whole, .. }) = self;
        whole
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Quoted<'a> {
    /// All between the first `“` and the terminator.
    pub(crate) body: Written<'a>,
    pub(crate) ending: Ending,
}

impl<'a> Quoted<'a> {
    /// The parts of the body between one `“` and the next.
    pub(crate) fn pieces(self) -> impl Iterator<Item = Written<'a>> {
        self.body.text.split('“').scan(self.body.start, |start, text| {
            let piece = Written { text, start: *start };
            *start += text.len() + '“'.len_utf8();
            Some(piece)
        })
    }
}

/// How a string ends, which decides what its pieces mean.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Ending {
    /// `”` or `«`.
    Text,
    /// `»`.
    Compressed,
    /// `‘`.
    Indices,
    /// `’`.
    Base250,
    /// The end of the program.
    Open,
}
