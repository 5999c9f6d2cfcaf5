//! What every dialect's `Value` has.

#[cfg(feature = "arbitrary")]
mod arbitrary;
mod convert;

#[cfg(feature = "arbitrary")]
pub use arbitrary::several;
