use alloc::string::String;

use lit_common::{equals_primitives, from_primitives};

use crate::Value;

from_primitives!(Value::Bool: bool);
from_primitives!(Value::Int: i8, i16, i32, i64, u8, u16, u32);
from_primitives!(Value::Float: f32, f64);
from_primitives!(Value::String: char, &str, String);

equals_primitives!(Value: bool, i32, i64, f64);

impl From<()> for Value {
    fn from((): ()) -> Self {
        Self::Unit
    }
}
