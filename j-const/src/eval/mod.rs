//! The values of words, and the one type that a list of them takes.

mod column;
pub(crate) mod exact;
pub(crate) mod inexact;
mod narrow;
mod reading;

pub(crate) use column::Column;
pub(crate) use narrow::{Floor, floats_fit_integers, is_bit, narrow};
pub(crate) use reading::Reading;
