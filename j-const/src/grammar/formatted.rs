//! Numbers as people and spreadsheets format them: groups of digits, and a decimal mark.

use alloc::string::String;

use lit_common::kit::limits::Limits;

use super::field;
use crate::Error;
use crate::syntax::Term;

/// The spaces that typesetting and locales put between groups of digits.
const SPACES: [char; 4] = [' ', '\u{A0}', '\u{2009}', '\u{202F}'];
const APOSTROPHES: [char; 2] = ['\'', '’'];

/// How the numbers of a table are formatted.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Format {
    /// Whether `1.234,5` stands for `1,234.5`.
    pub(crate) has_decimal_comma: bool,
    /// Whether it is known what separates cells, so that a comma or a space inside one does not.
    pub(crate) is_delimited: bool,
}

impl Format {
    /// Takes `cell` apart, if each mark in it plainly groups digits. `word` is a buffer.
    pub(crate) fn term<'w>(
        self,
        cell: &str,
        word: &'w mut String,
        limits: &Limits,
    ) -> Result<Term<'w>, Error> {
        if !self.is_plainly_grouped(cell) {
            return Err(field::ill_formed());
        }
        word.clear();
        word.extend(cell.chars().filter(|&c| !self.is_group_mark(c)).map(|c| match c {
            '-' | '−' => '_',
            ',' => '.',
            _ => c,
        }));
        field::respelled(word, limits)
    }

    fn decimal_mark(self) -> char {
        if self.has_decimal_comma { ',' } else { '.' }
    }

    fn is_group_mark(self, c: char) -> bool {
        (matches!(c, ',' | '.') && c != self.decimal_mark())
            || APOSTROPHES.contains(&c)
            || (self.is_delimited && SPACES.contains(&c))
    }

    fn is_plainly_grouped(self, cell: &str) -> bool {
        if !cell.contains(|c| self.is_group_mark(c)) {
            return true;
        }
        let (decimals, based) = cell.split_once('b').unwrap_or((cell, ""));
        let in_decimal =
            |c: char| c.is_ascii_digit() || c == self.decimal_mark() || self.is_group_mark(c);
        let exponent = decimals.rsplit_once(['e', 'E']).map_or("", |(_, exponent)| exponent);
        decimals.split(|c| !in_decimal(c)).all(|decimal| self.is_decimal(decimal))
            && !exponent.contains(|c| self.is_group_mark(c))
            && self.is_based(decimals, based)
    }

    /// Digits on either side of the decimal mark.
    fn is_decimal(self, decimal: &str) -> bool {
        let (whole, fraction) = decimal.split_once(self.decimal_mark()).unwrap_or((decimal, ""));
        let is_whole = |groups: Groups| {
            let is_thousands = groups.first <= 3 && groups.inner_are(3);
            // `12,34,567`, as in India.
            let is_lakhs = self.is_delimited && groups.first <= 2 && groups.inner_are(2);
            groups.last == 3 && !whole.starts_with('0') && (is_thousands || is_lakhs)
        };
        // `3.14159,26535`. Only a third group shows that `1.234,567` has no decimal comma.
        let is_fraction = |groups: Groups| match (groups.first, groups.inner) {
            (5, None) => groups.last == 5,
            (5, Some(5)) => groups.last <= 5,
            (3, Some(3)) => groups.last <= 3 && self.is_delimited,
            _ => false,
        };
        self.groups_are(whole, is_whole) && self.groups_are(fraction, is_fraction)
    }

    /// `2b1000,1000`: groups of one size. `2b10,2b11` is two numbers.
    fn is_based(self, base: &str, digits: &str) -> bool {
        let is_even = |groups: Groups| {
            groups.first <= groups.last && groups.last > 1 && groups.inner_are(groups.last)
        };
        let has_base = |group: &str| group.split_once('b').is_some_and(|(start, _)| start == base);
        self.groups_are(digits.trim_start_matches(['_', '-']), is_even)
            && !digits.split(',').skip(1).any(has_base)
    }

    /// Whether `digits` has no group mark, or one kind of them between groups that are `allowed`.
    fn groups_are(self, digits: &str, allowed: impl Fn(Groups) -> bool) -> bool {
        let mut marks = digits.chars().filter(|&c| self.is_group_mark(c));
        marks.next().is_none_or(|mark| {
            marks.all(|other| other == mark) && Groups::of(digits, mark).is_some_and(allowed)
        })
    }
}

/// The sizes of two or more groups of digits.
#[derive(Clone, Copy)]
struct Groups {
    first: usize,
    /// The one size of all the groups between, if there are any.
    inner: Option<usize>,
    last: usize,
}

impl Groups {
    fn of(digits: &str, mark: char) -> Option<Self> {
        let mut sizes = digits.split(mark).map(str::len);
        let (first, last, inner) = (sizes.next()?, sizes.next_back()?, sizes.next());
        let is_regular = first > 0 && last > 0 && sizes.all(|size| Some(size) == inner);
        is_regular.then_some(Self { first, inner, last })
    }

    fn inner_are(self, size: usize) -> bool {
        self.inner.is_none_or(|inner| inner == size)
    }
}
