use alloc::string::String;
use core::ops;

use crate::{Compound, Value};

static NIL: Value = Value::Nil;

/// What [`Value::get`] and indexing take: a `&str` or a `String` for a property, or a `usize` for an
/// item.
///
/// It cannot be implemented outside this crate.
///
/// ```
/// let server = conduct_lit::parse("{ports: [80, 443]}")?;
/// assert_eq!(server["ports"][1], 443);
/// assert!(server[0].is_nil());
/// # Ok::<(), conduct_lit::Error>(())
/// ```
pub trait Index: Find {}

mod sealed {
    use crate::Value;

    pub trait Find {
        fn find<'v>(&self, value: &'v Value) -> Option<&'v Value>;
        fn find_mut<'v>(&self, value: &'v mut Value) -> Option<&'v mut Value>;
    }
}

use sealed::Find;

impl<T: Find + ?Sized> Index for T {}

impl Find for usize {
    fn find<'v>(&self, value: &'v Value) -> Option<&'v Value> {
        value.as_array()?.get(*self)
    }

    fn find_mut<'v>(&self, value: &'v mut Value) -> Option<&'v mut Value> {
        value.as_array_mut()?.get_mut(*self)
    }
}

impl Find for str {
    fn find<'v>(&self, value: &'v Value) -> Option<&'v Value> {
        value.as_compound()?.get(self)
    }

    fn find_mut<'v>(&self, value: &'v mut Value) -> Option<&'v mut Value> {
        value.as_compound_mut()?.get_mut(self)
    }
}

impl Find for String {
    fn find<'v>(&self, value: &'v Value) -> Option<&'v Value> {
        Find::find(self.as_str(), value)
    }

    fn find_mut<'v>(&self, value: &'v mut Value) -> Option<&'v mut Value> {
        Find::find_mut(self.as_str(), value)
    }
}

impl<T: Find + ?Sized> Find for &T {
    fn find<'v>(&self, value: &'v Value) -> Option<&'v Value> {
        T::find(self, value)
    }

    fn find_mut<'v>(&self, value: &'v mut Value) -> Option<&'v mut Value> {
        T::find_mut(self, value)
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
