//! An atom that unpacks a value, with the inverse that packs one.

use alloc::vec::Vec;

use super::data::{Shape, items, leaves, list};
use super::meter::Meter;
use super::nilad::Nilad;
use crate::{Error, ErrorKind, Int, Value};

/// Python 3.11 converts no integer of over 4,300 digits to or from text, as the interpreter does
/// with each literal. Any integer of this many bits has no more digits than that.
pub(super) const MAX_BITS: u64 = 14_284;

pub(super) type Decoded = Result<Value, Error>;

/// The depth of argument that an atom wants. It is mapped over a deeper one, and a shallower one
/// is wrapped in a list. An atom with no depth takes its argument whole.
pub(super) type Depth = Option<usize>;

pub(super) struct Decoder {
    pub(super) symbol: &'static str,
    pub(super) atom: Atom,
    /// Arguments that may give a value. A wrong one does no harm, since each phrase is run.
    pub(super) inverse: fn(&Target<'_>) -> Vec<Arguments>,
}

/// What the interpreter does for an atom, or an error for arguments that no inverse gives.
#[derive(Clone, Copy)]
pub(super) enum Atom {
    Monad(Depth, fn(&Value, &mut Meter) -> Decoded),
    Dyad([Depth; 2], fn(&Value, &Value, &mut Meter) -> Decoded),
}

pub(super) struct Arguments {
    pub(super) left: Value,
    /// A dyad's operand.
    pub(super) right: Option<Value>,
}

pub(super) fn monadic(left: impl IntoIterator<Item = Value>) -> Vec<Arguments> {
    left.into_iter().map(|left| Arguments { left, right: None }).collect()
}

pub(super) fn dyadic(pairs: impl IntoIterator<Item = (Value, Value)>) -> Vec<Arguments> {
    pairs.into_iter().map(|(left, right)| Arguments { left, right: Some(right) }).collect()
}

/// A value to be packed, with the facts that several inverses need.
pub(super) struct Target<'a> {
    pub(super) value: &'a Value,
    pub(super) depth: usize,
    pub(super) leaves: Vec<&'a Value>,
    /// The least and the greatest leaf, if all are integers of at most [`MAX_BITS`].
    pub(super) range: Option<(&'a Int, &'a Int)>,
    pub(super) nilads: &'a [Nilad],
}

impl<'a> Target<'a> {
    pub(super) fn new(value: &'a Value, nilads: &'a [Nilad]) -> Self {
        let leaves = leaves(value);
        let integer = |leaf: &'a Value| leaf.as_int().filter(|int| int.bits() <= MAX_BITS);
        let range = leaves.first().and_then(|first| integer(first)).and_then(|first| {
            leaves.iter().try_fold((first, first), |(min, max), leaf| {
                integer(leaf).map(|int| (min.min(int), max.max(int)))
            })
        });
        Self { value, depth: Shape::of(value).depth, leaves, range, nilads }
    }

    /// The range, if sums and differences within it fit an `i64`.
    pub(super) fn small_range(&self) -> Option<(i64, i64)> {
        let small = |int: &Int| int.to_i64().filter(|_| int.bits() < 60);
        self.range.and_then(|(min, max)| small(min).zip(small(max)))
    }

    /// The items of a list of two or more.
    pub(super) fn several(&self) -> Option<&'a [Value]> {
        self.value.as_list().filter(|items| items.len() > 1)
    }

    pub(super) fn is_text(&self) -> bool {
        !self.leaves.is_empty() && self.leaves.iter().all(|leaf| leaf.as_char().is_some())
    }

    /// The constants that are strings of five characters or more.
    pub(super) fn alphabets(&self) -> impl Iterator<Item = &'a [Value]> + use<'a> {
        let lists = self.nilads.iter().filter_map(|nilad| nilad.value.as_list());
        lists.filter(|characters| characters.len() >= 5)
    }
}

pub(super) fn apply_monad(
    depth: Depth,
    atom: fn(&Value, &mut Meter) -> Decoded,
    z: &Value,
    meter: &mut Meter,
) -> Decoded {
    match excess(depth, z, meter)? {
        Some(..=-1) => apply_monad(depth, atom, &list([z.clone()]), meter),
        Some(1..) => each(z, |item| apply_monad(depth, atom, item, meter)),
        _ => meter.copy(z, 1).and_then(|()| atom(z, meter)),
    }
}

pub(super) fn apply_dyad(
    depths: [Depth; 2],
    atom: fn(&Value, &Value, &mut Meter) -> Decoded,
    [x, y]: [&Value; 2],
    meter: &mut Meter,
) -> Decoded {
    let excesses = [excess(depths[0], x, meter)?, excess(depths[1], y, meter)?];
    if excesses.map(Option::unwrap_or_default) == [0, 0] {
        meter.copy(x, 1)?;
        meter.copy(y, 1)?;
        return atom(x, y, meter);
    }
    let mut apply = |x: &Value, y: &Value| apply_dyad(depths, atom, [x, y], meter);
    match excesses {
        [Some(..=-1), _] => apply(&list([x.clone()]), y),
        [_, Some(..=-1)] => apply(x, &list([y.clone()])),
        [left, right] if left < right => each(y, |y| apply(x, y)),
        [left, right] if left > right => each(x, |x| apply(x, y)),
        // The longer list's further items are kept as they are.
        _ => {
            let (xs, ys) = (items(x), items(y));
            let rest = xs.iter().skip(ys.len()).chain(ys.iter().skip(xs.len()));
            let pairs = xs.iter().zip(ys).map(|(x, y)| apply(x, y));
            let result = pairs.chain(rest.cloned().map(Ok)).collect::<Result<_, _>>()?;
            Ok(Value::List(result))
        }
    }
    .and_then(|result| meter.copy(&result, 1).map(|()| result))
}

/// How much deeper `value` is than an atom wants.
fn excess(wanted: Depth, value: &Value, meter: &mut Meter) -> Result<Option<isize>, Error> {
    wanted.map(|wanted| Ok(meter.shape(value)?.depth as isize - wanted as isize)).transpose()
}

pub(super) fn each(value: &Value, change: impl FnMut(&Value) -> Decoded) -> Decoded {
    items(value).iter().map(change).collect::<Result<_, _>>().map(Value::List)
}

/// Turns the lack of an argument of the kind that an inverse gives into an error.
pub(super) trait Supported<T> {
    fn supported(self) -> Result<T, Error>;
}

impl<T> Supported<T> for Option<T> {
    fn supported(self) -> Result<T, Error> {
        let message = "this atom is not supported for these arguments";
        self.ok_or_else(|| Error::new(ErrorKind::Unsupported, message))
    }
}

/// An integer that is not negative.
pub(super) fn count(value: &Value) -> Result<usize, Error> {
    let int = value.as_int().filter(|int| !int.is_negative()).supported()?;
    Ok(int.to_i64().and_then(|count| usize::try_from(count).ok()).unwrap_or(usize::MAX))
}
