use arbitrary::{Arbitrary, Result, Unstructured};
use lit_common::kit::value::several;

use crate::{Limit, Value};

/// Only values that have a literal: no NaN, and none nested beyond the default limit.
impl<'a> Arbitrary<'a> for Value {
    fn arbitrary(u: &mut Unstructured<'a>) -> Result<Self> {
        value(u, Limit::Nesting.default_max())
    }
}

fn value(u: &mut Unstructured<'_>, levels_left: usize) -> Result<Value> {
    Ok(match u.int_in_range(0..=if levels_left == 0 { 3 } else { 6 })? {
        0 => Value::Nil,
        1 => Value::Bool(u.arbitrary()?),
        2 => Value::Number(u.arbitrary().map(|n: f64| if n.is_nan() { 0.0 } else { n })?),
        3 => <&str>::arbitrary(u)?.into(),
        4 => Value::Array(several(u, |u| value(u, levels_left - 1))?),
        5 => Value::Compound(several(u, |u| {
            Ok((<&str>::arbitrary(u)?, value(u, levels_left - 1)?))
        })?),
        _ => Value::Type(several(u, <(&str, &str)>::arbitrary)?),
    })
}
