//! The conversions that every `Value` has.

/// Implements `From` for types that go `into` a variant's field.
#[doc(hidden)]
#[macro_export]
macro_rules! from_primitives {
    ($value:ident::$variant:ident: $($type:ty),*) => {$(
        impl From<$type> for $value {
            fn from(value: $type) -> Self {
                Self::$variant(value.into())
            }
        }
    )*};
}

/// Implements `value == 5` for `Copy` types that it is made `From`, and `value == "text"` by `as_str`.
#[doc(hidden)]
#[macro_export]
macro_rules! equals_primitives {
    ($value:ident: $($type:ty),*) => {
        $(impl PartialEq<$type> for $value {
            fn eq(&self, other: &$type) -> bool {
                self.eq(&Self::from(*other))
            }
        })*

        impl PartialEq<str> for $value {
            fn eq(&self, other: &str) -> bool {
                self.as_str() == Some(other)
            }
        }

        impl PartialEq<&str> for $value {
            fn eq(&self, other: &&str) -> bool {
                *self == **other
            }
        }
    };
}
