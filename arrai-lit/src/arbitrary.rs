use alloc::vec::Vec;

use arbitrary::{Arbitrary, Result, Unstructured};
use lit_common::kit::value::several;

use crate::value::Sugar;
use crate::{Complex, Value};

/// Well under the nesting limit.
const DEEPEST: usize = 12;

impl<'a> Arbitrary<'a> for Value {
    fn arbitrary(u: &mut Unstructured<'a>) -> Result<Self> {
        value(u, DEEPEST)
    }
}

fn value(u: &mut Unstructured<'_>, depth: usize) -> Result<Value> {
    let inner = |u: &mut Unstructured<'_>| value(u, depth - 1);
    let whole = match u.int_in_range(0..=if depth == 0 { 5 } else { 9 })? {
        0 => return Ok(u.arbitrary::<bool>()?.into()),
        1 => return Ok(Value::Int(u.arbitrary()?)),
        2 => return Ok(Value::Float(u.arbitrary()?)),
        3 => return Ok(Complex::new(u.arbitrary()?, u.arbitrary()?).into()),
        4 => u.arbitrary::<&str>()?.into(),
        5 => Value::bytes(u.arbitrary::<&[u8]>()?),
        6 => Value::sparse_array(several::<_, Vec<_>>(u, |u| {
            u.ratio(7, 8)?.then(|| inner(u)).transpose()
        })?),
        7 => Value::tuple(several::<_, Vec<_>>(u, |u| Ok((u.arbitrary::<&str>()?, inner(u)?)))?),
        8 => Value::set(several::<_, Vec<_>>(u, inner)?),
        // Pairs make dictionaries, scattered arrays, and sets that only look like sugar.
        _ => {
            let sugar = *u.choose(&[Sugar::Value, Sugar::Item, Sugar::Char, Sugar::Byte])?;
            Value::set(several::<_, Vec<_>>(u, |u| Ok(sugar.pair(inner(u)?, inner(u)?)))?)
        }
    };
    let offset = if u.arbitrary()? { u.arbitrary()? } else { 0 };
    Ok(whole.shifted(offset).unwrap_or(whole))
}
