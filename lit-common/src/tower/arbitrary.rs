use arbitrary::{Arbitrary, Result, Unstructured};

use super::{BigInt, Complex, Int, Number, Rational};

impl<'a> Arbitrary<'a> for Int {
    fn arbitrary(u: &mut Unstructured<'a>) -> Result<Self> {
        Ok(match u.int_in_range(0..=4)? {
            0 => u.arbitrary::<i8>()?.into(),
            1 => u.arbitrary::<i16>()?.into(),
            2 => u.arbitrary::<i64>()?.into(),
            3 => &Self::from(u.arbitrary::<i16>()?) * &Self::from(10).pow(u.int_in_range(0..=400)?),
            _ => BigInt::from_signed_bytes_le(u.arbitrary()?).into(),
        })
    }
}

impl<'a> Arbitrary<'a> for Rational {
    fn arbitrary(u: &mut Unstructured<'a>) -> Result<Self> {
        Ok(Self::new(u.arbitrary()?, u.arbitrary()?))
    }
}

impl<'a> Arbitrary<'a> for Number {
    fn arbitrary(u: &mut Unstructured<'a>) -> Result<Self> {
        Ok(match u.int_in_range(0..=3)? {
            0 => Self::Int(u.arbitrary()?),
            1 => Self::Rational(u.arbitrary()?),
            2 => Self::Float(u.arbitrary()?),
            _ => Self::Complex(Complex::new(u.arbitrary()?, u.arbitrary()?)),
        })
    }
}
