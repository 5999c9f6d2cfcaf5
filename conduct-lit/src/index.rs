use alloc::string::String;
use core::ops;

use crate::{Compound, Value};

static NIL: Value = Value::Nil;

/// What can index a [`Value`]: a property's name, or an item's place.
pub trait Index: Sealed {}

impl<T: Sealed + ?Sized> Index for T {}

#[allow(unreachable_pub, reason = "public but unnamed, so that no other crate implements it")]
pub trait Sealed {
    fn get<'v>(&self, value: &'v Value) -> Option<&'v Value>;
    fn get_mut<'v>(&self, value: &'v mut Value) -> Option<&'v mut Value>;
}

impl Sealed for usize {
    fn get<'v>(&self, value: &'v Value) -> Option<&'v Value> {
        value.as_array()?.get(*self)
    }

    fn get_mut<'v>(&self, value: &'v mut Value) -> Option<&'v mut Value> {
        value.as_array_mut()?.get_mut(*self)
    }
}

impl Sealed for str {
    fn get<'v>(&self, value: &'v Value) -> Option<&'v Value> {
        value.as_compound()?.get(self)
    }

    fn get_mut<'v>(&self, value: &'v mut Value) -> Option<&'v mut Value> {
        value.as_compound_mut()?.get_mut(self)
    }
}

impl Sealed for String {
    fn get<'v>(&self, value: &'v Value) -> Option<&'v Value> {
        Sealed::get(self.as_str(), value)
    }

    fn get_mut<'v>(&self, value: &'v mut Value) -> Option<&'v mut Value> {
        Sealed::get_mut(self.as_str(), value)
    }
}

impl<T: Sealed + ?Sized> Sealed for &T {
    fn get<'v>(&self, value: &'v Value) -> Option<&'v Value> {
        T::get(self, value)
    }

    fn get_mut<'v>(&self, value: &'v mut Value) -> Option<&'v mut Value> {
        T::get_mut(self, value)
    }
}

/// Gives nil for whatever is missing, and so for any property of nil.
impl<I: Index> ops::Index<I> for Value {
    type Output = Self;

    fn index(&self, index: I) -> &Self {
        self.get(index).unwrap_or(&NIL)
    }
}

/// Gives nil for a missing property.
impl ops::Index<&str> for Compound {
    type Output = Value;

    fn index(&self, key: &str) -> &Value {
        self.get(key).unwrap_or(&NIL)
    }
}
