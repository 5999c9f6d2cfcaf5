//! The errors for a name that is not there, each with the nearest one that is.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use lit_common::kit::message::excerpt;

use super::Term;
use crate::syntax::{DOT, WILDCARD, is_operator_word};
use crate::value::Sugar;
use crate::{Error, ErrorKind, Value};

#[cold]
pub(super) fn name<'k>(name: &str, known: impl Iterator<Item = &'k str>) -> Error {
    let error =
        Error::new(ErrorKind::UnknownName, format!("the name `{}` is not defined", excerpt(name)));
    error.with_hint(match name {
        DOT => "`.` is the argument on the right of `->`, `>>`, `=>`, `where` and the like".into(),
        WILDCARD => "`_` matches a value, and gives it no name".into(),
        "True" | "TRUE" | "False" | "FALSE" => "write `true` or `false` in lower case".into(),
        "null" | "nil" | "None" => "arr.ai has no null: use `{}` or `()`".into(),
        "inf" | "Inf" | "Infinity" => "infinity is `1/0`".into(),
        _ => suggestion(name, known).unwrap_or_else(|| {
            "put text in quotes, or give the name a value with `let` or a binding".into()
        }),
    })
}

/// The error for `whole.name`.
#[cold]
pub(super) fn attribute(whole: &Term<'_>, name: &str) -> Error {
    let shown = excerpt(name);
    let error = if whole.is_tuple() {
        Error::new(ErrorKind::Evaluation, format!("this tuple has no attribute `{shown}`"))
    } else {
        Error::mismatch(ErrorKind::Type, "a tuple", whole.describe())
    };
    let hint = suggestion(name, whole.attribute_names()).or_else(|| match whole {
        _ if matches!(name, "count" | "single") || is_operator_word(name) => {
            Some(format!("a name after `.` is an attribute: write `(.) {name}`"))
        }
        Term::Value(Value::Dict(_)) => Some(format!("look a key up with `(\"{shown}\")`")),
        Term::Value(pair) if Sugar::of(pair).is_some() => {
            Some("`=>`, `where` and `orderby` see members such as `(@: 0, @item: x)`".into())
        }
        _ => listing(whole.attribute_names()),
    });
    hint.into_iter().fold(error, Error::with_hint)
}

/// The error for `whole(key)`.
#[cold]
pub(super) fn key(whole: &Value, key: &Value) -> Error {
    let error =
        Error::new(ErrorKind::Evaluation, format!("there is no value at `{}`", key.brief()));
    let hint = whole.as_dict().zip(key.as_str()).and_then(|(dict, key)| {
        suggestion(key, dict.iter().filter_map(|(known, _)| known.as_str()))
    });
    hint.into_iter().fold(error, Error::with_hint)
}

fn listing<'k>(mut names: impl Iterator<Item = &'k str>) -> Option<String> {
    const MOST_SHOWN: usize = 8;
    let shown: Vec<_> = names.by_ref().take(MOST_SHOWN).map(excerpt).collect();
    let more = if names.next().is_some() { ", and more" } else { "" };
    (!shown.is_empty()).then(|| format!("it has `{}`{more}", shown.join("`, `")))
}

fn suggestion<'k>(name: &str, known: impl Iterator<Item = &'k str>) -> Option<String> {
    let (distance, nearest) = nearest(name, known)?;
    is_slip(distance, name.len().max(nearest.len()))
        .then(|| format!("did you mean `{}`?", excerpt(nearest)))
}

/// Whether so many edits, in a name of `len` bytes, are likely to be a slip of the pen.
pub(super) fn is_slip(distance: usize, len: usize) -> bool {
    distance <= len / 3
}

/// The first of `known` that is fewest edits from `name`, and how many that is.
pub(super) fn nearest<'k>(
    name: &str,
    known: impl Iterator<Item = &'k str>,
) -> Option<(usize, &'k str)> {
    let known = known.filter(|other| other.len().max(name.len()) <= LONGEST_COMPARED);
    known.map(|other| (edit_distance(name, other), other)).min_by_key(|&(distance, _)| distance)
}

/// Comparing two names takes quadratic time.
const LONGEST_COMPARED: usize = 64;

/// The optimal string alignment distance, in bytes and ignoring case: a swap is one edit.
fn edit_distance(a: &str, b: &str) -> usize {
    let (a, b) = (a.as_bytes(), b.as_bytes());
    let same = |i: usize, j: usize| a[i].eq_ignore_ascii_case(&b[j]);
    let mut row: [usize; LONGEST_COMPARED + 1] = core::array::from_fn(|j| j);
    let mut above = row;
    for i in 0..a.len() {
        let two_above = core::mem::replace(&mut above, row);
        row[0] = i + 1;
        for j in 0..b.len() {
            row[j + 1] = (above[j] + usize::from(!same(i, j))).min(above[j + 1].min(row[j]) + 1);
            if i > 0 && j > 0 && same(i, j - 1) && same(i - 1, j) {
                row[j + 1] = row[j + 1].min(two_above[j - 1] + 1);
            }
        }
    }
    row[b.len()]
}
