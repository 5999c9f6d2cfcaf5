use alloc::vec::Vec;

use arbitrary::{Arbitrary, Result, Unstructured};
use lit_common::jelly::code_page;
use lit_common::kit::value::several;

use crate::{Complex, Value};

const DEEPEST: usize = 6;

/// Only values that have a literal.
impl<'a> Arbitrary<'a> for Value {
    fn arbitrary(u: &mut Unstructured<'a>) -> Result<Self> {
        value(u, DEEPEST)
    }
}

fn value(u: &mut Unstructured<'_>, depth: usize) -> Result<Value> {
    let text = |bytes: &[u8], index: fn(u8) -> u8| {
        bytes.iter().map(|&byte| code_page::text_character(index(byte))).collect()
    };
    Ok(match u.int_in_range(0..=if depth == 0 { 6 } else { 8 })? {
        0 => Value::Int(u.arbitrary()?),
        1 => Value::Float(float(u)?),
        2 => {
            let (re, im) = (float(u)?, float(u)?);
            Value::Complex(Complex::new(re, if im.is_finite() { im } else { 1.0 }))
        }
        3 => Value::Char(code_page::text_character(u.arbitrary()?)),
        4 => text(u.arbitrary()?, |byte| byte),
        // Text that can be compressed.
        5 => text(u.arbitrary()?, |byte| 32 + byte.wrapping_sub(32) % 96),
        6 => u.arbitrary::<Vec<u8>>()?.into(),
        _ => several(u, |u| value(u, depth - 1))?,
    })
}

/// Any double, or one with few digits.
fn float(u: &mut Unstructured<'_>) -> Result<f64> {
    Ok(if u.arbitrary()? { u.arbitrary()? } else { f64::from(u.arbitrary::<i16>()?) / 100.0 })
}
