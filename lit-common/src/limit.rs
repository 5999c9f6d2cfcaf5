use alloc::format;
use core::fmt;

use crate::{Error, ErrorKind};

/// A bound on the work that one input may cause. Each dialect's `Options::limit` changes it.
///
/// Passing one is an error of kind [`ErrorKind::Limit`]. `Display` gives the name that the command's
/// `--limit` takes.
///
/// ```
/// use lit_common::Limit;
///
/// let limit = Limit::RationalDigits;
/// assert_eq!(format!("{limit}={}", 2 * limit.default_max()), "rational-digits=40000");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Limit {
    /// Levels of nesting: 128. Parsing, printing, comparing and dropping recurse.
    Nesting,
    /// Digits in one number, written or implied: 2,000,000.
    Digits,
    /// Digits in the shorter of a rational's numerator and denominator: 20,000. Reducing it takes
    /// quadratic time.
    RationalDigits,
    /// Characters in one compressed Jelly piece: 20,000. Decoding it takes quadratic time.
    CompressedPiece,
    /// Bytes that all the values made from one input may take, beyond a fixed multiple of its
    /// length: 64 MiB.
    Memory,
    /// Steps of an arr.ai expression, or to find or run a Jelly phrase, beyond a number in
    /// proportion to the input: 4,000,000.
    Steps,
    /// Bytes that the command or a `from_reader` takes in as one text: 256 MiB.
    Input,
}

impl Limit {
    const ALL: [Self; 7] = [
        Self::Nesting,
        Self::Digits,
        Self::RationalDigits,
        Self::CompressedPiece,
        Self::Memory,
        Self::Steps,
        Self::Input,
    ];

    /// The bound in force unless an option changes it.
    ///
    /// ```
    /// assert_eq!(lit_common::Limit::Nesting.default_max(), 128);
    /// ```
    pub const fn default_max(self) -> usize {
        match self {
            Self::Nesting => 128,
            Self::Digits => 2_000_000,
            Self::RationalDigits | Self::CompressedPiece => 20_000,
            Self::Memory => 64 << 20,
            Self::Steps => 4_000_000,
            Self::Input => 256 << 20,
        }
    }

    const fn name_and_unit(self) -> (&'static str, &'static str) {
        match self {
            Self::Nesting => ("nesting", "levels"),
            Self::Digits => ("digits", "digits in one number"),
            Self::RationalDigits => ("rational-digits", "digits in the shorter half of a rational"),
            Self::CompressedPiece => ("compressed-piece", "characters in one compressed piece"),
            Self::Memory => ("memory", "bytes"),
            Self::Steps => ("steps", "steps"),
            Self::Input => ("input", "bytes"),
        }
    }
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name_and_unit().0)
    }
}

/// The bound in force for each [`Limit`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits([usize; Limit::ALL.len()]);

impl Limits {
    /// The defaults.
    pub const DEFAULT: Self = {
        let mut limits = Self([0; Limit::ALL.len()]);
        let mut index = 0;
        while index < Limit::ALL.len() {
            limits = limits.with(Limit::ALL[index], Limit::ALL[index].default_max());
            index += 1;
        }
        limits
    };

    /// Every limit with its bound.
    pub fn iter(&self) -> impl Iterator<Item = (Limit, usize)> {
        Limit::ALL.into_iter().map(|limit| (limit, self.max(limit)))
    }

    /// The same, with one bound changed.
    #[must_use]
    pub const fn with(mut self, limit: Limit, max: usize) -> Self {
        self.0[limit as usize] = max;
        self
    }

    /// The bound for `limit`.
    #[inline]
    pub const fn max(&self, limit: Limit) -> usize {
        self.0[limit as usize]
    }

    /// Fails, with no place, if `amount` is over the bound.
    #[inline]
    pub fn check(&self, limit: Limit, amount: usize) -> Result<(), Error> {
        if amount <= self.max(limit) { Ok(()) } else { Err(self.exceeded(limit)) }
    }

    /// The error that names `limit`, with no place.
    #[cold]
    pub fn exceeded(&self, limit: Limit) -> Error {
        let (name, unit) = limit.name_and_unit();
        let message = format!("over the {name} limit of {} {unit}", self.max(limit));
        Error::new(ErrorKind::Limit(limit), message)
    }
}

impl Default for Limits {
    fn default() -> Self {
        Self::DEFAULT
    }
}
