//! What an expression gives. A function can be named, passed, called and kept in a tuple, but it is
//! not a [`Value`].

use alloc::borrow::Cow;
use alloc::rc::Rc;
use alloc::vec::Vec;

use super::{Expr, Meter, Partial, Pattern, Scope};
use crate::value::{Name, sort_attributes};
use crate::{Error, ErrorKind, Limit, Tuple, Value};

#[derive(Clone)]
pub(super) enum Term<'t> {
    Value(Value),
    Closure(Closure<'t>),
    Library(Partial),
    Record(Rc<Record<'t>>),
}

#[derive(Clone, Copy)]
pub(super) struct Closure<'t> {
    pub(super) parameter: &'t Pattern,
    pub(super) body: &'t Expr,
    pub(super) scope: Scope,
}

type Attributes<T> = [(Name, T)];

/// A tuple that holds a function, at any depth.
pub(super) struct Record<'t> {
    /// In the order of their names.
    attributes: Vec<(Name, Term<'t>)>,
    /// How many records deep it is. Dropping it recurses that far.
    depth: usize,
}

impl Term<'_> {
    pub(super) fn into_value(self) -> Result<Value, Error> {
        match self {
            Self::Value(value) => Ok(value),
            _ => Err(self.not_a_value("a value")),
        }
    }

    /// The value, for a whole text to give.
    pub(super) fn into_result(self) -> Result<Value, Error> {
        match self {
            Self::Value(value) => Ok(value),
            _ => Err(self.not_a_value("a value as the result")),
        }
    }

    /// The value, for a set to hold.
    pub(super) fn into_item(self) -> Result<Value, Error> {
        match self {
            Self::Value(value) => Ok(value),
            _ => Err(function_in_set()),
        }
    }

    /// A tuple, or a record if an attribute needs one. The last of a repeated name wins.
    pub(super) fn tuple(
        attributes: impl Iterator<Item = (Name, Self)>,
        meter: &mut Meter,
    ) -> Result<Self, Error> {
        let mut list = Vec::new();
        for attribute in attributes {
            meter.step(1)?;
            meter.read(attribute.0.len())?;
            meter.allocate(size_of_val(&attribute))?;
            list.push(attribute);
        }
        sort_attributes(&mut list);
        let depths = list.iter().filter_map(|(_, term)| match term {
            Self::Value(_) => None,
            Self::Record(record) => Some(record.depth + 1),
            Self::Closure(_) | Self::Library(_) => Some(1),
        });
        let Some(depth) = depths.max() else {
            let values =
                list.into_iter().filter_map(|(name, term)| Some((name, term.into_value().ok()?)));
            return meter.admit(Value::named(values)).map(Self::Value);
        };
        meter.limits().check(Limit::Nesting, depth)?;
        list.shrink_to_fit();
        Ok(Self::Record(Rc::new(Record { attributes: list, depth })))
    }

    /// The tuple of `names` and `values`, with each of `functions` in place of the value at its index.
    pub(super) fn record(
        names: &[Name],
        values: Vec<Value>,
        functions: Vec<(usize, Self)>,
        meter: &mut Meter,
    ) -> Result<Self, Error> {
        let mut functions = functions.into_iter().peekable();
        let terms = values.into_iter().enumerate().map(|(nth, value)| {
            functions.next_if(|(index, _)| *index == nth).map_or(Self::Value(value), |(_, it)| it)
        });
        Self::tuple(names.iter().cloned().zip(terms), meter)
    }

    pub(super) fn is_tuple(&self) -> bool {
        matches!(self, Self::Value(Value::Tuple(_)) | Self::Record(_))
    }

    /// The attributes of a tuple and those of a record, of which at most one has any.
    fn lists(&self) -> (&Attributes<Value>, &Attributes<Self>) {
        match self {
            Self::Value(value) => (value.as_tuple().map_or(&[], Tuple::attributes), &[]),
            Self::Record(record) => (&[], &record.attributes),
            Self::Closure(_) | Self::Library(_) => (&[], &[]),
        }
    }

    /// What is no tuple has none.
    pub(super) fn attributes(&self) -> impl Iterator<Item = (Name, Self)> {
        let (values, terms) = self.lists();
        let values = values.iter().map(|(name, value)| (name.clone(), Self::Value(value.clone())));
        values.chain(terms.iter().cloned())
    }

    pub(super) fn attribute_names(&self) -> impl Iterator<Item = &str> + Clone {
        let (values, terms) = self.lists();
        values
            .iter()
            .map(|(name, _)| name.as_str())
            .chain(terms.iter().map(|(name, _)| name.as_str()))
    }

    pub(super) fn attribute(&self, name: &str) -> Option<Self> {
        if let Self::Value(value) = self {
            return value.as_tuple()?.get(name).cloned().map(Self::Value);
        }
        let (_, terms) = self.lists();
        let nth = terms.binary_search_by(|(other, _)| other.as_str().cmp(name)).ok()?;
        Some(terms[nth].1.clone())
    }

    /// What a message calls it.
    pub(super) fn describe(&self) -> Cow<'static, str> {
        match self {
            Self::Value(value) => value.describe(),
            Self::Record(_) => "a tuple that holds a function".into(),
            Self::Closure(_) | Self::Library(_) => "a function".into(),
        }
    }

    #[cold]
    fn not_a_value(&self, expected: &'static str) -> Error {
        let error = Error::mismatch(ErrorKind::Type, expected, self.describe());
        match self {
            Self::Library(partial) => error.with_hint(partial.hint()),
            Self::Record(_) => error
                .of_kind(ErrorKind::Unsupported)
                .with_hint("take it apart with a pattern, or call the function, as in `t.f(x)`"),
            _ => error.with_hint("call it, as in `f(x)`"),
        }
    }
}

/// arr.ai's own sets can hold a function.
#[cold]
pub(super) fn function_in_set() -> Error {
    let message = "a function inside an array, a dictionary or a set is not supported";
    Error::new(ErrorKind::Unsupported, message)
        .with_hint("name it with `let` or in a tuple, or call it, as in `f(.)`")
}
