use arbitrary::{Arbitrary, Result, Unstructured};

use crate::Value;

impl<'a> Arbitrary<'a> for Value {
    fn arbitrary(u: &mut Unstructured<'a>) -> Result<Self> {
        Ok(match u.int_in_range(0..=4)? {
            0 => Self::Unit,
            1 => Self::Bool(u.arbitrary()?),
            2 => Self::Int(u.arbitrary()?),
            3 => Self::Float(u.arbitrary()?),
            _ => Self::String(u.arbitrary()?),
        })
    }
}
