//! The tree of a pattern, and the checks that it can match in only one way.

use alloc::boxed::Box;
use alloc::collections::BTreeSet;
use alloc::format;
use alloc::vec::Vec;
use core::ops::Range;

use lit_common::kit::message::excerpt;

use super::Expr;
use crate::syntax::{self, DOT, Selector, WILDCARD};
use crate::value::Name;
use crate::{Error, ErrorKind, Value};

#[derive(Clone, Debug, Default)]
pub(crate) struct Pattern {
    pub(super) test: Test,
    pub(super) span: Range<usize>,
}

#[derive(Clone, Debug, Default)]
pub(super) enum Test {
    /// `_`
    #[default]
    Any,
    Name(Name),
    OneOf(Vec<Expr>),
    Array(Box<Parts<usize>>),
    Tuple(Box<Parts<Name>>),
    Dict(Box<Parts<Expr>>),
    Set(Box<Members>),
}

/// The parts of an array's, a tuple's or a dictionary's pattern, which `K` selects.
#[derive(Clone, Debug)]
pub(super) struct Parts<K> {
    pub(super) selected: Vec<Part<K>>,
    /// The pattern of `...`, and how many parts stand before it.
    pub(super) rest: Option<(Pattern, usize)>,
}

#[derive(Clone, Debug)]
pub(super) struct Part<K> {
    pub(super) key: K,
    pub(super) pattern: Pattern,
    pub(super) default: Option<Expr>,
}

/// A set's pattern. Members have no place, so only one part can be unknown.
#[derive(Clone, Debug)]
pub(super) struct Members {
    pub(super) known: Vec<Expr>,
    pub(super) others: Others,
}

/// What a set holds beside its known members.
#[derive(Clone, Debug)]
pub(super) enum Others {
    None,
    One(Pattern),
    Rest(Pattern),
}

/// The parameter of an arrow that names none.
pub(super) static ARROW_PARAMETER: Pattern =
    Pattern { test: Test::Name(Name::new_static(DOT)), span: 0..0 };

impl Pattern {
    /// Takes the patterns inside `written` from the end of `stack`.
    pub(super) fn new(
        written: syntax::Pattern<'_>,
        span: Range<usize>,
        stack: &mut Vec<Self>,
        operands: impl Iterator<Item = Expr>,
    ) -> Result<Self, Error> {
        let test = match written {
            syntax::Pattern::Name(WILDCARD) => Test::Any,
            syntax::Pattern::Name(name) => Test::Name(name.into()),
            syntax::Pattern::OneOf => Test::OneOf(operands.collect()),
            syntax::Pattern::Array(parts) => {
                Test::Array(Parts::new(parts, stack, operands, |nth, _, _| Ok(nth))?)
            }
            syntax::Pattern::Tuple(parts) => {
                let parts = Parts::new(parts, stack, operands, |_, name, _| Ok(name))?;
                Test::Tuple(with_distinct_names(parts)?)
            }
            syntax::Pattern::Dict(parts) => {
                Test::Dict(Parts::new(parts, stack, operands, |_, _, key| key.into_key())?)
            }
            syntax::Pattern::Set(parts) => {
                Test::Set(Members::new(*Parts::new(parts, stack, operands, |_, _, _| Ok(()))?)?)
            }
        };
        Ok(Self { test, span })
    }

    fn into_key(self) -> Result<Expr, Error> {
        self.into_expr().map_err(|pattern| {
            Error::new(ErrorKind::Syntax, "a key in a pattern must be one value")
                .with_hint("write a literal, or an expression in parentheses")
                .at(pattern.span)
        })
    }

    /// The expression for the one value that it matches, if it is a literal or is in parentheses.
    fn into_expr(mut self) -> Result<Expr, Self> {
        match &mut self.test {
            Test::OneOf(alternatives) if alternatives.len() == 1 => Ok(alternatives.remove(0)),
            _ => self.constant().map(Expr::Constant).ok_or(self),
        }
    }

    /// The value that it spells, if it is plain data.
    fn constant(&self) -> Option<Value> {
        fn constant(expr: &Expr) -> Option<Value> {
            if let Expr::Constant(value) = expr { Some(value.clone()) } else { None }
        }
        match &self.test {
            Test::OneOf(alternatives) if alternatives.len() == 1 => constant(&alternatives[0]),
            Test::Array(parts) => Some(parts.constants(|_, item| Some(item))?.into()),
            Test::Tuple(parts) => {
                parts.constants(|name, it| Some((name.clone(), it))).map(Value::named)
            }
            Test::Dict(parts) => {
                Value::dict(parts.constants(|key, it| Some((constant(key)?, it)))?).ok()
            }
            Test::Set(members) if matches!(members.others, Others::None) => {
                members.known.iter().map(constant).collect::<Option<Vec<_>>>().map(Value::set)
            }
            _ => None,
        }
    }
}

impl<K> Parts<K> {
    /// `key` is given each part's index, and its name or its key's pattern if it has one.
    fn new(
        written: Vec<syntax::Part<'_>>,
        stack: &mut Vec<Pattern>,
        mut defaults: impl Iterator<Item = Expr>,
        key: impl Fn(usize, Name, Pattern) -> Result<K, Error>,
    ) -> Result<Box<Self>, Error> {
        let keys = written.iter().filter(|part| matches!(part.selector, Selector::Key)).count();
        let mut patterns = stack.drain(stack.len() - written.len() - keys..);
        let mut next = || patterns.next().unwrap_or_default();
        let mut parts = Self { selected: Vec::with_capacity(written.len()), rest: None };
        for part in written {
            let nth = parts.selected.len();
            let key = match part.selector {
                Selector::Rest if parts.rest.is_some() => return Err(ambiguous(&next(), "`...`")),
                Selector::Rest => {
                    parts.rest = Some((next(), nth));
                    continue;
                }
                Selector::Item => key(nth, Name::default(), Pattern::default()),
                Selector::Attribute(name) => key(nth, Name::new(name), Pattern::default()),
                Selector::Key => key(nth, Name::default(), next()),
            }?;
            let default = part.has_default.then(|| defaults.next().unwrap_or_default());
            parts.selected.push(Part { key, pattern: next(), default });
        }
        Ok(Box::new(parts))
    }

    /// What `entry` makes of each key and value, if all are plain data.
    fn constants<T>(&self, entry: impl Fn(&K, Value) -> Option<T>) -> Option<Vec<T>> {
        let is_exact = self.rest.is_none() && !self.has_default();
        let entries = self.selected.iter().map(|part| entry(&part.key, part.pattern.constant()?));
        is_exact.then(|| entries.collect())?
    }

    pub(super) fn has_default(&self) -> bool {
        self.selected.iter().any(|part| part.default.is_some())
    }
}

impl Members {
    fn new(parts: Parts<()>) -> Result<Box<Self>, Error> {
        let mut known = Vec::new();
        let mut others = parts.rest.map_or(Others::None, |(rest, _)| Others::Rest(rest));
        for part in parts.selected {
            match (part.pattern.into_expr(), &others) {
                (Ok(member), _) => known.push(member),
                (Err(unknown), Others::None) => others = Others::One(unknown),
                (Err(unknown), _) => return Err(ambiguous(&unknown, "unknown part of a set")),
            }
        }
        Ok(Box::new(Self { known, others }))
    }
}

fn with_distinct_names(parts: Box<Parts<Name>>) -> Result<Box<Parts<Name>>, Error> {
    let mut seen = BTreeSet::new();
    if let Some(part) = parts.selected.iter().find(|part| !seen.insert(&part.key)) {
        let message = format!("the attribute `{}` is repeated in this pattern", excerpt(&part.key));
        return Err(Error::new(ErrorKind::Duplicate, message).at(part.pattern.span.clone()));
    }
    Ok(parts)
}

#[cold]
fn ambiguous(second: &Pattern, what: &str) -> Error {
    let message = format!("with a second {what}, this pattern could match in several ways");
    Error::new(ErrorKind::Syntax, message).at(second.span.clone())
}
