//! The properties that the targets check, a module per library. Each takes any bytes.

pub mod property;
#[cfg(test)]
mod seeded;

#[cfg(feature = "arrai")]
pub mod arrai;
#[cfg(feature = "conduct")]
pub mod conduct;
#[cfg(feature = "convert")]
pub mod convert;
#[cfg(feature = "core")]
pub mod core;
#[cfg(feature = "j")]
pub mod j;
#[cfg(feature = "jelly")]
pub mod jelly;
#[cfg(feature = "arrai")]
pub mod library;
#[cfg(feature = "common")]
pub mod numbers;
#[cfg(feature = "common")]
pub mod source;
