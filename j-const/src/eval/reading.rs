use memchr::{memchr, memchr_iter, memchr2, memchr3};

/// How all the words of a list are read. The first that applies to its letters is taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reading {
    /// A `b`, `p`, `j` or `a`, or an `x` inside a word: floats, or integers if all are based.
    Hierarchy,
    /// A `.` or an `e`: floats. An `E` does not count.
    Decimal,
    /// An `r`: exact fractions.
    Rational,
    /// An `x`: exact integers.
    Extended,
    /// None of these: integers if all fit 64 bits, and otherwise floats.
    Digits,
}

impl Reading {
    pub(crate) fn of(text: &str) -> Self {
        let bytes = text.as_bytes();
        let has_letters =
            memchr3(b'b', b'p', b'j', bytes).or_else(|| memchr3(b'a', b'x', b'r', bytes));
        match has_letters {
            Some(_) if Self::hierarchy_letter(text).is_some() => Self::Hierarchy,
            _ if Self::is_decimal(text) => Self::Decimal,
            Some(_) if memchr(b'r', bytes).is_some() => Self::Rational,
            Some(_) => Self::Extended,
            None => Self::Digits,
        }
    }

    /// Whether `text` has what calls for [`Reading::Decimal`].
    pub(crate) fn is_decimal(text: &str) -> bool {
        memchr2(b'.', b'e', text.as_bytes()).is_some()
    }

    /// The reading of `text` if it is exact. Most texts are ruled out in one pass.
    pub(crate) fn exact(text: &str) -> Option<Self> {
        memchr2(b'r', b'x', text.as_bytes())?;
        Some(Self::of(text)).filter(|reading| matches!(reading, Self::Rational | Self::Extended))
    }

    /// A letter that calls for [`Reading::Hierarchy`].
    pub(crate) fn hierarchy_letter(text: &str) -> Option<char> {
        let bytes = text.as_bytes();
        let is_inside =
            |x: &usize| bytes.get(x + 1).is_some_and(|next| !next.is_ascii_whitespace());
        let offset = memchr3(b'b', b'p', b'j', bytes)
            .or_else(|| memchr(b'a', bytes))
            .or_else(|| memchr_iter(b'x', bytes).find(is_inside))?;
        Some(char::from(bytes[offset]))
    }
}
