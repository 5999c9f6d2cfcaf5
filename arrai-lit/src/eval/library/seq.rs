//! `//seq`. Each function takes strings, bytes or arrays, and its subject comes last.

use alloc::vec::Vec;
use core::iter;

use super::Outcome;
use crate::eval::Meter;
use crate::eval::sequence::{Kind, Sequence};
use crate::{Error, Value};

pub(super) fn concat(parts: &Value, meter: &mut Meter) -> Outcome {
    join_parts(&Value::Empty, parts, meter)
}

pub(super) fn contains(part: &Value, subject: &Value, meter: &mut Meter) -> Outcome {
    let (_, part, subject) = alike(part, subject)?;
    Ok((!subject.find(part, 1, meter)?.is_empty()).into())
}

pub(super) fn has_prefix(prefix: &Value, subject: &Value, meter: &mut Meter) -> Outcome {
    Ok(after_prefix(prefix, subject, meter)?.is_some().into())
}

pub(super) fn has_suffix(suffix: &Value, subject: &Value, meter: &mut Meter) -> Outcome {
    Ok(before_suffix(suffix, subject, meter)?.is_some().into())
}

/// The parts of bytes are its single bytes.
pub(super) fn join(separator: &Value, parts: &Value, meter: &mut Meter) -> Outcome {
    match parts {
        Value::Bytes(_) => join_parts(separator, &split(&Value::Empty, parts, meter)?, meter),
        _ => join_parts(separator, parts, meter),
    }
}

pub(super) fn repeat(count: &Value, subject: &Value, meter: &mut Meter) -> Outcome {
    let times = (count.as_int().filter(|int| !int.is_negative()))
        .ok_or_else(|| count.type_error("a whole number from 0 up"))?;
    let times = times.to_i64().and_then(|times| times.try_into().ok()).unwrap_or(usize::MAX);
    Kind::Empty.and(subject)?.1.repeated(times, meter)
}

/// An empty separator gives each item alone.
pub(super) fn split(separator: &Value, subject: &Value, meter: &mut Meter) -> Outcome {
    let (_, separator, subject) = alike(separator, subject)?;
    let starts = subject.find(separator, usize::MAX, meter)?;
    // The empty separator also occurs at each end.
    let ends = usize::from(separator.len() == 0);
    let count = starts.len() + 1 - 2 * ends;
    meter.allocate_values(2 * count)?;
    let pieces = between(subject, separator, &starts).skip(ends).take(count);
    let pieces: Result<Vec<_>, _> = pieces.map(|piece| piece.repeated(1, meter)).collect();
    meter.admit(Value::array(pieces?))
}

pub(super) fn sub(old: &Value, new: &Value, subject: &Value, meter: &mut Meter) -> Outcome {
    if !subject.is_truthy() && subject.is_set() && old != subject {
        return Ok(Value::Empty);
    }
    let (kind, old, subject) = alike(old, subject)?;
    let (kind, new) = kind.and(new)?;
    let starts = subject.find(old, usize::MAX, meter)?;
    kind.concatenate(separated(between(subject, old, &starts), new), meter)
}

pub(super) fn trim_prefix(prefix: &Value, subject: &Value, meter: &mut Meter) -> Outcome {
    after_prefix(prefix, subject, meter)?
        .map_or_else(|| Ok(subject.clone()), |it| it.repeated(1, meter))
}

pub(super) fn trim_suffix(suffix: &Value, subject: &Value, meter: &mut Meter) -> Outcome {
    before_suffix(suffix, subject, meter)?
        .map_or_else(|| Ok(subject.clone()), |it| it.repeated(1, meter))
}

/// The kind that `part` and `subject` share, and their items.
fn alike<'v>(
    part: &'v Value,
    subject: &'v Value,
) -> Result<(Kind, Sequence<'v>, Sequence<'v>), Error> {
    let (kind, subject) = Kind::Empty.and(subject)?;
    let (kind, part) = kind.and(part)?;
    Ok((kind, part, subject))
}

fn after_prefix<'v>(
    prefix: &'v Value,
    subject: &'v Value,
    meter: &mut Meter,
) -> Result<Option<Sequence<'v>>, Error> {
    let (_, prefix, subject) = alike(prefix, subject)?;
    let is_there = subject.has_at(0, prefix, meter)?;
    Ok(subject.get(prefix.len()..subject.len()).filter(|_| is_there))
}

fn before_suffix<'v>(
    suffix: &'v Value,
    subject: &'v Value,
    meter: &mut Meter,
) -> Result<Option<Sequence<'v>>, Error> {
    let (_, suffix, subject) = alike(suffix, subject)?;
    let start = subject.len().saturating_sub(suffix.len());
    let is_there = subject.has_at(start, suffix, meter)?;
    Ok(subject.get(0..start).filter(|_| is_there))
}

/// A hole among the `parts`, such as `where` leaves, is passed over.
fn join_parts(separator: &Value, parts: &Value, meter: &mut Meter) -> Outcome {
    let parts = match parts {
        Value::Empty => return Ok(Value::Empty),
        Value::Array(array) => array.items(),
        _ => return Err(parts.type_error("an array")),
    };
    meter.step(parts.len())?;
    let (kind, separator) = Kind::Empty.and(separator)?;
    let kind = parts.iter().try_fold(kind, |kind, part| kind.and(part).map(|(kind, _)| kind))?;
    kind.concatenate(separated(parts.iter().filter_map(Sequence::of), separator), meter)
}

/// The pieces of `subject` around the occurrences of `part` at `starts`.
fn between<'v>(
    subject: Sequence<'v>,
    part: Sequence<'v>,
    starts: &[usize],
) -> impl Iterator<Item = Sequence<'v>> + Clone {
    let froms = iter::once(0).chain(starts.iter().map(move |start| start + part.len()));
    let tos = starts.iter().copied().chain([subject.len()]);
    froms.zip(tos).filter_map(move |(from, to)| subject.get(from..to))
}

fn separated<'v>(
    parts: impl Iterator<Item = Sequence<'v>> + Clone,
    separator: Sequence<'v>,
) -> impl Iterator<Item = Sequence<'v>> + Clone {
    parts.flat_map(move |part| [separator, part]).skip(1)
}
