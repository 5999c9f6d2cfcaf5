use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;

use lit_common::{equals_primitives, from_primitives};

use crate::{Complex, Int, Value};

from_primitives!(Value::Int: i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize, Int);
from_primitives!(Value::Float: f32, f64);

equals_primitives!(Value: bool, i32, i64, f64);

/// A float, if there is no imaginary part.
impl From<Complex> for Value {
    fn from(complex: Complex) -> Self {
        if complex.im == 0.0 { Self::Float(complex.re) } else { Self::Complex(complex) }
    }
}

impl From<bool> for Value {
    fn from(truth: bool) -> Self {
        if truth { Self::True } else { Self::Empty }
    }
}

/// The empty tuple.
impl From<()> for Value {
    fn from((): ()) -> Self {
        Self::named([])
    }
}

impl From<Cow<'_, str>> for Value {
    #[inline]
    fn from(text: Cow<'_, str>) -> Self {
        match text {
            Cow::Borrowed(text) => text.into(),
            Cow::Owned(text) => text.into(),
        }
    }
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        text.as_str().into()
    }
}

/// A string of one character, and not the number that `%a` is.
impl From<char> for Value {
    fn from(c: char) -> Self {
        Self::from(&*c.encode_utf8(&mut [0; 4]))
    }
}

/// An array.
impl<V: Into<Self>> From<Vec<V>> for Value {
    fn from(items: Vec<V>) -> Self {
        items.into_iter().collect()
    }
}

/// An array.
impl<V: Into<Self>, const N: usize> From<[V; N]> for Value {
    fn from(items: [V; N]) -> Self {
        items.into_iter().collect()
    }
}

/// An array.
impl<V: Into<Self> + Clone> From<&[V]> for Value {
    fn from(items: &[V]) -> Self {
        items.iter().cloned().collect()
    }
}

/// An array.
impl<V: Into<Self>> FromIterator<V> for Value {
    fn from_iter<I: IntoIterator<Item = V>>(items: I) -> Self {
        Self::array(items.into_iter().map(Into::into).collect())
    }
}
