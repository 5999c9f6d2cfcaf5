//! What is written rightly, but that arr.ai itself reads as another value.

use crate::value::Sugar;
use crate::{Int, Set, Tuple};

pub(super) const COMPLEX: &str = "arr.ai itself does not read complex numbers yet";
pub(super) const STAR: &str = "arr.ai itself does not read an attribute that is named `*`";
const ROUNDED: &str = "arr.ai itself rounds an integer that no double equals";
const FALSE_SUGAR: &str =
    "arr.ai itself alters tuples that look like the members of a string, bytes or an array";

pub(super) fn of_integer(int: &Int) -> Option<&'static str> {
    (Int::from_f64(int.to_f64()).as_ref() != Some(int)).then_some(ROUNDED)
}

/// A pair whose index is not whole, or whose character or byte is none.
pub(super) fn of_tuple(tuple: &Tuple) -> Option<&'static str> {
    let (sugar, index, value) = Sugar::of_tuple(tuple)?;
    let fits = match sugar {
        Sugar::Value => return None,
        Sugar::Char => value.as_char().is_some(),
        Sugar::Byte => value.as_byte().is_some(),
        Sugar::Item => true,
    };
    (!fits || index.as_i64().is_none()).then_some(FALSE_SUGAR)
}

/// Two pairs at one index, or bytes with a hole.
pub(super) fn of_set(set: &Set) -> Option<&'static str> {
    let clashes = |pair: &[_]| match (Sugar::of(&pair[0]), Sugar::of(&pair[1])) {
        (Some((Sugar::Byte, a, _)), Some((Sugar::Byte, b, _))) => {
            a.as_i64().and_then(|a| a.checked_add(1)) != b.as_i64()
        }
        (Some((sugar, a, _)), Some((other, b, _))) => {
            sugar == other && sugar != Sugar::Value && a == b
        }
        _ => false,
    };
    set.as_slice().windows(2).any(clashes).then_some(FALSE_SUGAR)
}
