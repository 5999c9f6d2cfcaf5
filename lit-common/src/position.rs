use core::fmt;

/// A line and a column, as editors count them. `Display` writes `line:column`.
///
/// ```
/// // `é` is two bytes and one column.
/// let error = lit_common::Source::decode(b"1\n\xC3\xA9\xFF").unwrap_err();
/// assert_eq!(error.position(), Some(lit_common::Position { line: 2, column: 2 }));
/// assert_eq!(error.position().unwrap().to_string(), "2:2");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position {
    /// The line, from 1. A line feed ends a line.
    pub line: usize,
    /// The character within the line, from 1.
    pub column: usize,
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.line, self.column)
    }
}

/// Turns byte offsets into positions, in linear time overall while they come in rising order.
#[derive(Clone, Debug)]
pub struct Locator<'a> {
    text: &'a [u8],
    offset: usize,
    position: Position,
}

impl<'a> Locator<'a> {
    const START: Position = Position { line: 1, column: 1 };

    /// A locator at the start of `text`.
    pub fn new(text: &'a str) -> Self {
        Self { text: text.as_bytes(), offset: 0, position: Self::START }
    }

    /// The position of `offset`, or of the end if it lies beyond.
    pub fn position(&mut self, offset: usize) -> Position {
        let offset = offset.min(self.text.len());
        if offset < self.offset {
            (self.offset, self.position) = (0, Self::START);
        }
        let mut passed = &self.text[self.offset..offset];
        if let Some(last) = memchr::memrchr(b'\n', passed) {
            self.position.line += memchr::memchr_iter(b'\n', passed).count();
            self.position.column = 1;
            passed = &passed[last + 1..];
        }
        self.position.column += passed.iter().filter(|&&byte| starts_character(byte)).count();
        self.offset = offset;
        self.position
    }
}

fn starts_character(byte: u8) -> bool {
    byte & 0xC0 != 0x80
}
