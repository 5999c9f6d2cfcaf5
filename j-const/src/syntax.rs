//! A word taken apart by the constant hierarchy, before a reading gives it a value.

use alloc::boxed::Box;
use core::ops::Range;

/// A word, or a part of one.
pub(crate) struct Term<'a> {
    pub(crate) span: Range<usize>,
    pub(crate) form: Form<'a>,
}

pub(crate) enum Form<'a> {
    /// `_` or `__`.
    Infinity { negative: bool },
    /// `_.`.
    Indeterminate,
    /// `_1.5e3`.
    Decimal { digits: Digits<'a>, exponent: Option<i64> },
    /// `_15x`.
    Extended(Digits<'a>),
    /// `1r3`, `1j3`, `1p3` and the like.
    Pair(Operator, Box<[Term<'a>; 2]>),
    /// `16b_f.8`.
    Based { base: Box<Term<'a>>, digits: Digits<'a> },
    /// A spelling from the C language, which only a field of `".` may have.
    C { negative: bool, magnitude: CFloat<'a> },
}

/// What C's `strtod` reads besides decimals.
#[derive(Clone, Copy)]
pub(crate) enum CFloat<'a> {
    /// `inf` or `infinity`.
    Infinity,
    /// `nan`.
    NotANumber,
    /// `0x1F`, or `0x1.8p3` with a power of 2.
    Hexadecimal { digits: Digits<'a>, exponent: i64 },
}

/// A sign, and digits on either side of a point. There is at least one digit.
#[derive(Clone, Copy)]
pub(crate) struct Digits<'a> {
    pub(crate) negative: bool,
    pub(crate) whole: &'a str,
    /// `None` if there is no point.
    pub(crate) fraction: Option<&'a str>,
}

impl Digits<'_> {
    pub(crate) fn count(&self) -> usize {
        self.whole.len() + self.fraction.map_or(0, str::len)
    }
}

/// The letters that join two parts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Operator {
    /// `r`.
    Ratio,
    /// `j`.
    Imaginary,
    /// `ad`.
    Degrees,
    /// `ar`.
    Radians,
    /// `p`.
    PowerOfPi,
    /// `x`.
    PowerOfE,
}

impl<'a> Term<'a> {
    /// The digits, if it is a decimal with no point and no exponent.
    pub(crate) fn as_integer(&self) -> Option<Digits<'a>> {
        match self.form {
            Form::Decimal { digits, exponent: None } if digits.fraction.is_none() => Some(digits),
            _ => None,
        }
    }
}

/// The value of each of the digits `0-9a-z`.
pub(crate) fn digit_values(digits: &str) -> impl DoubleEndedIterator<Item = u32> {
    digits.chars().filter_map(|digit| digit.to_digit(36))
}
