use core::fmt;

/// One of J's numeric types. The order is J's: a mixture takes the greatest.
///
/// `Display` gives the name that J's `datatype` gives.
///
/// ```
/// let datatype = j_const::parse("2 1r3")?.datatype();
/// assert_eq!(datatype.to_string(), "rational");
/// assert!(datatype > j_const::Type::Integer);
/// # Ok::<(), j_const::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Type {
    /// 0 or 1.
    Boolean,
    /// An integer of 64 bits.
    Integer,
    /// An integer of any size.
    Extended,
    /// An exact fraction.
    Rational,
    /// A double.
    Floating,
    /// Two doubles.
    Complex,
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Boolean => "boolean",
            Self::Integer => "integer",
            Self::Extended => "extended",
            Self::Rational => "rational",
            Self::Floating => "floating",
            Self::Complex => "complex",
        })
    }
}
