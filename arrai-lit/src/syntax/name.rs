//! What a name is made of.

/// The name of an arrow's argument, unless it is given another.
pub(crate) const DOT: &str = ".";

/// The pattern that matches anything and binds nothing, and the test that always holds.
pub(crate) const WILDCARD: &str = "_";

#[inline]
pub(crate) fn starts_name(c: char) -> bool {
    c.is_ascii_alphabetic() || matches!(c, '$' | '@' | '_')
}

#[inline]
pub(crate) fn continues_name(c: char) -> bool {
    starts_name(c) || c.is_ascii_digit()
}

/// Whether `text` can be written as a name, with no quotes.
#[inline(always)]
pub(crate) fn is_name(text: &str) -> bool {
    let mut characters = text.bytes().map(char::from);
    characters.next().is_some_and(starts_name) && characters.all(continues_name)
}
