use alloc::string::String;
use alloc::vec::Vec;

use lit_common::{equals_primitives, from_primitives};

use crate::{Complex, Int, Value};

from_primitives!(Value::Int: i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize, Int);
from_primitives!(Value::Float: f32, f64);
from_primitives!(Value::Complex: Complex);
from_primitives!(Value::Char: char);

equals_primitives!(Value: i32, i64, f64, char);

impl From<String> for Value {
    fn from(text: String) -> Self {
        if text.is_empty() { Self::List(Vec::new()) } else { Self::String(text) }
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        String::from(text).into()
    }
}

impl<T: Into<Self>> From<Vec<T>> for Value {
    #[inline]
    fn from(items: Vec<T>) -> Self {
        items.into_iter().collect()
    }
}

impl<T: Into<Self>, const N: usize> From<[T; N]> for Value {
    fn from(items: [T; N]) -> Self {
        items.into_iter().collect()
    }
}

impl<T: Into<Self>> FromIterator<T> for Value {
    #[inline]
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self::list(items.into_iter().map(T::into).collect())
    }
}

impl Value {
    /// A list, which is a string if it holds characters and nothing else.
    #[inline]
    pub(crate) fn list(items: Vec<Self>) -> Self {
        if matches!(items.first(), Some(Self::Char(_)))
            && let Some(text) = items.iter().map(Self::as_char).collect()
        {
            return Self::String(text);
        }
        Self::List(items)
    }
}
