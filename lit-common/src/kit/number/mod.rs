//! Between digits and machine numbers.

mod decimal;
pub mod digits;
pub mod float;

pub use decimal::Decimal;
