//! Jelly's literals, a function per rule. They give syntax, and compute no value.

pub(crate) mod hint;
mod list;
mod number;
mod plain;
mod string;
mod symbol;

pub(crate) use list::{item, last_item, list, opening_brackets, within_nesting};
pub(crate) use plain::plain_items;
pub(crate) use symbol::{any_symbol, blanks, dropped, symbol};
