//! What the grammar recognises, before any value is computed.

use core::ops::Range;

/// The characters that start or end a string, and so cannot stand in one.
pub(crate) const QUOTES: [char; 6] = ['«', '»', '‘', '’', '“', '”'];

/// A part of the source as it was typed, with any dropped characters still in it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lexeme<'a> {
    pub(crate) text: &'a str,
    pub(crate) start: usize,
}

impl Lexeme<'_> {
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
    pub(crate) opening: Lexeme<'a>,
    pub(crate) literal: Literal<'a>,
    pub(crate) closing: Lexeme<'a>,
}

/// An item of the commonest kinds, with no dropped character in it.
pub(crate) struct PlainItem<'a> {
    /// The span of its `[`s.
    pub(crate) opening: Range<usize>,
    pub(crate) literal: Plain<'a>,
    /// The span of its `]`s.
    pub(crate) closing: Range<usize>,
}

pub(crate) enum Plain<'a> {
    /// `-12.50` has the digits 1250, of which 2 follow the point.
    Decimal { is_negative: bool, digits: u64, fraction_len: usize },
    /// Printable ASCII between `“` and `”`.
    Text(&'a str),
}

/// A literal with no comma or bracket.
#[derive(Clone, Copy)]
pub(crate) struct Literal<'a> {
    pub(crate) form: Form<'a>,
    pub(crate) lexeme: Lexeme<'a>,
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
    Character(Lexeme<'a>),
    /// `⁾xy`.
    TwoCharacters(Lexeme<'a>),
    /// `⁽xy`.
    TwoDigits(Lexeme<'a>),
}

#[derive(Clone, Copy)]
pub(crate) enum Real<'a> {
    Decimal(Lexeme<'a>),
    /// `aȷb`.
    Scientific {
        multiplier: Option<Lexeme<'a>>,
        exponent: Option<Lexeme<'a>>,
        whole: Lexeme<'a>,
    },
}

impl<'a> Real<'a> {
    pub(crate) fn lexeme(self) -> Lexeme<'a> {
        let (Self::Decimal(whole) | Self::Scientific { whole, .. }) = self;
        whole
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Quoted<'a> {
    /// All between the first `“` and the terminator.
    pub(crate) body: Lexeme<'a>,
    pub(crate) terminator: Terminator,
}

impl<'a> Quoted<'a> {
    /// The parts of the body between one `“` and the next.
    pub(crate) fn pieces(self) -> impl Iterator<Item = Lexeme<'a>> {
        self.body.text.split('“').scan(self.body.start, |start, text| {
            let piece = Lexeme { text, start: *start };
            *start += text.len() + '“'.len_utf8();
            Some(piece)
        })
    }
}

/// How a string ends, which decides what its pieces mean.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Terminator {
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
