use core::fmt;

use crate::{Complex, Int, Number, Rational, Type};

/// An integer of any size, or an infinity: an atom of J's extended type.
///
/// ```
/// use j_const::{Data, Extended};
///
/// let atoms = vec![Extended::Finite(7.into()), Extended::Infinity];
/// assert_eq!(j_const::parse("7x _")?.into_data(), Data::Extended(atoms));
/// # Ok::<(), j_const::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Extended {
    /// `_1r0`. Only edition 8 has it in this type.
    NegativeInfinity,
    /// `7x`.
    Finite(Int),
    /// `1r0`. Only edition 8 has it in this type.
    Infinity,
}

impl Extended {
    /// The same value, unless it has a fraction.
    pub(crate) fn from_rational(ratio: &Rational) -> Option<Self> {
        match (ratio.is_infinite(), ratio.numerator().is_negative()) {
            (true, true) => Some(Self::NegativeInfinity),
            (true, false) => Some(Self::Infinity),
            (false, _) => ratio.as_int().cloned().map(Self::Finite),
        }
    }
}

impl From<Int> for Extended {
    fn from(int: Int) -> Self {
        Self::Finite(int)
    }
}

impl From<Extended> for Rational {
    fn from(extended: Extended) -> Self {
        match extended {
            Extended::NegativeInfinity => -Self::INFINITY,
            Extended::Finite(int) => int.into(),
            Extended::Infinity => Self::INFINITY,
        }
    }
}

/// One number of any of J's six types: what indexing a [`Value`](crate::Value) gives.
///
/// J picks a type from the size of the numbers, so the accessors, and `==` with a Rust number, go by
/// value and not by type. `Display` writes J's spelling.
///
/// ```
/// let list = j_const::parse("1 2.5 _3")?;
/// assert_eq!((list[0].as_bool(), list[1].as_i64()), (Some(true), None));
/// assert!(list[2] == -3 && list[2].to_string() == "_3.0");
/// # Ok::<(), j_const::Error>(())
/// ```
pub trait Atom: Sealed + fmt::Debug + Send + Sync + 'static {
    /// Its type.
    ///
    /// ```
    /// assert_eq!(j_const::parse("1 2.5")?[0].datatype(), j_const::Type::Floating);
    /// # Ok::<(), j_const::Error>(())
    /// ```
    fn datatype(&self) -> Type;

    /// Its exact value.
    ///
    /// ```
    /// let j_const::Number::Rational(third) = j_const::parse("2r6")?[0].to_number() else { panic!() };
    /// assert_eq!(third.denominator().to_i64(), Some(3));
    /// # Ok::<(), j_const::Error>(())
    /// ```
    fn to_number(&self) -> Number;

    /// The boolean, if it is 0 or 1.
    ///
    /// ```
    /// let list = j_const::parse("0 2")?;
    /// assert_eq!((list[0].as_bool(), list[1].as_bool()), (Some(false), None));
    /// # Ok::<(), j_const::Error>(())
    /// ```
    fn as_bool(&self) -> Option<bool> {
        self.as_i64().and_then(|int| matches!(int, 0 | 1).then_some(int == 1))
    }

    /// The integer, if it is whole and fits 64 bits.
    ///
    /// ```
    /// let list = j_const::parse("3 0.5")?;
    /// assert_eq!((list[0].as_i64(), list[1].as_i64()), (Some(3), None));
    /// # Ok::<(), j_const::Error>(())
    /// ```
    fn as_i64(&self) -> Option<i64> {
        if let Number::Int(int) = self.to_number().narrow() { int.to_i64() } else { None }
    }

    /// The nearest double, unless it has an imaginary part.
    ///
    /// ```
    /// let list = j_const::parse("0.5 0j1")?;
    /// assert_eq!((list[0].as_f64(), list[1].as_f64()), (Some(0.5), None));
    /// # Ok::<(), j_const::Error>(())
    /// ```
    fn as_f64(&self) -> Option<f64> {
        self.to_number().to_f64()
    }
}

/// No other crate can name this, so only J's six types are atoms.
pub trait Sealed {}

macro_rules! atoms {
    ($($type:ty: $name:ident, $to_number:expr;)*) => {$(
        impl Sealed for $type {}

        impl Atom for $type {
            fn datatype(&self) -> Type {
                Type::$name
            }

            fn to_number(&self) -> Number {
                $to_number(self.clone())
            }
        }
    )*};
}

atoms! {
    bool: Boolean, |truth| Number::from(i64::from(truth));
    i64: Integer, Number::from;
    Extended: Extended, |extended: Self| Number::Rational(extended.into()).narrow();
    Rational: Rational, Number::from;
    f64: Floating, Number::from;
    Complex: Complex, Number::from;
}
