//! Words, lines, case and code points.

use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::shape;
use crate::golf::data::{characters, items, list, map_leaves, map_rows};
use crate::golf::decoder::{Arguments, Decoded, MAX_BITS, Supported, Target, monadic};
use crate::golf::meter::Meter;
use crate::{Int, Value};

pub(super) fn split_at<const SEPARATOR: char>(text: &Value, meter: &mut Meter) -> Decoded {
    shape::split(text, &SEPARATOR.into(), meter)
}

pub(super) fn from_split_at<const SEPARATOR: char>(target: &Target<'_>) -> Vec<Arguments> {
    monadic(target.range.is_none().then(|| shape::joined(target, &SEPARATOR.into())).flatten())
}

pub(super) fn join_with<const SEPARATOR: char>(parts: &Value, meter: &mut Meter) -> Decoded {
    meter.copy(parts, 1)?;
    let parts: Vec<_> = items(parts).iter().map(items).collect();
    Ok(Value::List(parts.join(&Value::from(SEPARATOR))))
}

pub(super) fn from_joined<const SEPARATOR: char>(target: &Target<'_>) -> Vec<Arguments> {
    let text = target.several().filter(|text| text.contains(&SEPARATOR.into()));
    let parts = text.map(|text| text.split(|c| *c == SEPARATOR).collect::<Vec<_>>());
    monadic(parts.map(|parts| {
        if parts.iter().all(|part| part.len() == 1) {
            Value::List(parts.concat())
        } else {
            list(parts.into_iter().map(|part| Value::List(part.into())))
        }
    }))
}

/// Python's rules of case are followed for ASCII alone.
fn ascii(row: &[Value]) -> Option<String> {
    row.iter().map(|item| item.as_char().filter(char::is_ascii)).collect()
}

pub(super) fn upper_case(row: &Value, _: &mut Meter) -> Decoded {
    Ok(characters(&ascii(items(row)).supported()?.to_ascii_uppercase()))
}

pub(super) fn from_upper_case(target: &Target<'_>) -> Vec<Arguments> {
    lowered(target, str::to_ascii_uppercase)
}

pub(super) fn title_case(row: &Value, _: &mut Meter) -> Decoded {
    Ok(characters(&titled(&ascii(items(row)).supported()?)))
}

pub(super) fn from_title_case(target: &Target<'_>) -> Vec<Arguments> {
    lowered(target, titled)
}

/// A letter is a capital unless it follows a letter.
fn titled(text: &str) -> String {
    let earlier = " ".chars().chain(text.chars());
    let cased = |(c, earlier): (char, char)| {
        if earlier.is_ascii_alphabetic() { c.to_ascii_lowercase() } else { c.to_ascii_uppercase() }
    };
    text.chars().zip(earlier).map(cased).collect()
}

/// The text in lower case, as most words of the dictionary are, if `restore` gives it back.
fn lowered(target: &Target<'_>, restore: fn(&str) -> String) -> Vec<Arguments> {
    let lower = |row: &[Value]| {
        let text = ascii(row).filter(|text| restore(text) == *text)?;
        Some(characters(&text.to_ascii_lowercase()))
    };
    monadic(map_rows(target.value, &lower))
}

pub(super) fn character(z: &Value, _: &mut Meter) -> Decoded {
    z.as_char().or_else(|| as_character(z)).map(Value::Char).supported()
}

fn as_character(code_point: &Value) -> Option<char> {
    char::from_u32(code_point.as_i64()?.try_into().ok()?)
}

pub(super) fn from_characters(target: &Target<'_>) -> Vec<Arguments> {
    monadic(map_leaves(target.value, &|leaf| Some(u32::from(leaf.as_char()?).into())))
}

#[expect(clippy::unnecessary_wraps, reason = "every atom has this type")]
pub(super) fn code_point(z: &Value, _: &mut Meter) -> Decoded {
    Ok(z.as_char().map_or_else(|| z.clone(), |c| u32::from(c).into()))
}

pub(super) fn from_code_points(target: &Target<'_>) -> Vec<Arguments> {
    let printable = |leaf: &Value| as_character(leaf).filter(|c| matches!(c, ' '..='~' | '\n'));
    monadic(map_leaves(target.value, &|leaf| printable(leaf).map(Value::Char)))
}

/// The digits of an integer. One digit alone is a character, and no list.
pub(super) fn decimal(z: &Value, meter: &mut Meter) -> Decoded {
    let int = z.as_int().supported()?;
    meter.arithmetic(int.bits())?;
    meter.allocate(int.bits() as usize / 3)?;
    let text = int.to_string();
    Ok(text.parse().map_or_else(|_| characters(&text), Value::Char))
}

pub(super) fn from_decimal(target: &Target<'_>) -> Vec<Arguments> {
    let digits = target.several().filter(|items| items.len() as u64 <= MAX_BITS * 3 / 10);
    let digits = digits.and_then(ascii).filter(|digits| !digits.starts_with('0'));
    let digits = digits.filter(|digits| digits.bytes().all(|byte| byte.is_ascii_digit()));
    monadic(digits.and_then(|digits| Int::from_ascii(&digits, 10)).map(Value::Int))
}
