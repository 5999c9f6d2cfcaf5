//! Matching a value against a pattern.

use alloc::collections::BTreeSet;
use alloc::format;
use alloc::vec::Vec;

use lit_common::kit::message::excerpt;

use super::pattern::{Members, Others, Part, Parts, Test};
use super::sequence::Sequence;
use super::{
    Evaluator, Expr, Meter, Pattern, Scope, Shape, Term, collection, compare, missing, set,
};
use crate::value::Name;
use crate::{Dict, Error, ErrorKind, Value};

/// A match in progress.
struct Attempt<'t> {
    /// The scope of the expressions in the pattern, which do not see its names.
    outer: Scope,
    /// That, and the names bound so far.
    scope: Scope,
    /// The innermost pattern that did not match, and what it was given. A `cond` makes no error of it.
    miss: Option<(&'t Pattern, Term<'t>, Reason<'t>)>,
}

/// Why a value does not match.
enum Reason<'t> {
    /// It is of another kind, length or value.
    Unlike,
    NoAttribute(&'t str),
    NoKey(Value),
    /// It has a part that the pattern does not select.
    Surplus,
}

/// `Ok(Err(…))` is a value that does not match, and `Err(…)` a fault in evaluating.
type Matched<'t> = Result<Result<(), Reason<'t>>, Error>;

const UNLIKE: Matched<'_> = Ok(Err(Reason::Unlike));

fn verdict(matches: bool, reason: Reason<'_>) -> Result<(), Reason<'_>> {
    if matches { Ok(()) } else { Err(reason) }
}

impl<'t> Evaluator<'t> {
    /// `scope` and the names of `pattern`, which `term` must match.
    pub(super) fn bind(
        &mut self,
        pattern: &'t Pattern,
        term: Term<'t>,
        scope: Scope,
    ) -> Result<Scope, Error> {
        if let Test::Name(name) = &pattern.test {
            return self.scopes.bind(scope, name, term, &mut self.meter);
        }
        let mut attempt = Attempt { outer: scope, scope, miss: None };
        self.matches(pattern, term, &mut attempt)?;
        attempt.miss.map_or(Ok(attempt.scope), |(pattern, term, reason)| {
            Err(mismatch(pattern, &term, reason))
        })
    }

    /// `cond value {pattern: result}`. With no match it is the empty set.
    pub(super) fn first_match(
        &mut self,
        value: &'t Expr,
        arms: &'t [(Pattern, Expr)],
        scope: Scope,
    ) -> Result<Term<'t>, Error> {
        let mark = self.scopes.mark();
        let term = self.term(value, scope)?;
        for (pattern, result) in arms {
            let mut attempt = Attempt { outer: scope, scope, miss: None };
            if self.matches(pattern, term.clone(), &mut attempt)? {
                return self
                    .term(result, attempt.scope)
                    .inspect(|it| self.scopes.release(mark, it));
            }
        }
        Ok(Term::Value(Value::Empty))
    }

    fn matches(
        &mut self,
        pattern: &'t Pattern,
        term: Term<'t>,
        attempt: &mut Attempt<'t>,
    ) -> Result<bool, Error> {
        self.depth += 1;
        let matched = match self.enter() {
            Ok(()) => self.test(&pattern.test, &term, attempt),
            Err(error) => Err(error),
        };
        self.depth -= 1;
        let Err(reason) = matched.map_err(|error| error.or_at(pattern.span.clone()))? else {
            return Ok(true);
        };
        attempt.miss.get_or_insert((pattern, term, reason));
        Ok(false)
    }

    fn test(&mut self, test: &'t Test, term: &Term<'t>, attempt: &mut Attempt<'t>) -> Matched<'t> {
        match (test, term) {
            (Test::Any, _) => Ok(Ok(())),
            (Test::Name(name), _) => self.match_name(name, term, attempt),
            (Test::OneOf(alternatives), Term::Value(value)) => {
                self.match_one_of(alternatives, value, attempt)
            }
            (Test::Tuple(parts), _) if term.is_tuple() => self.match_tuple(parts, term, attempt),
            (Test::Array(parts), Term::Value(Value::Array(array))) => {
                self.match_array(parts, array.items(), attempt)
            }
            // As in arr.ai, the empty set matches `[]`, and not `[...]`.
            (Test::Array(parts), Term::Value(Value::Empty)) => {
                Ok(verdict(parts.selected.is_empty() && parts.rest.is_none(), Reason::Unlike))
            }
            (Test::Dict(parts), Term::Value(dict @ Value::Dict(_))) => {
                self.match_dict(parts, dict, attempt)
            }
            (Test::Set(members), Term::Value(set)) if set.is_set() => {
                self.match_set(members, set, attempt)
            }
            _ => UNLIKE,
        }
    }

    /// A name that stands twice in a pattern must match equal values.
    fn match_name(
        &mut self,
        name: &'t str,
        term: &Term<'t>,
        attempt: &mut Attempt<'t>,
    ) -> Matched<'t> {
        match (self.scopes.find(name, attempt.scope, attempt.outer, &mut self.meter)?, term) {
            (None, _) => {
                attempt.scope =
                    self.scopes.bind(attempt.scope, name, term.clone(), &mut self.meter)?;
                Ok(Ok(()))
            }
            (Some(Term::Value(earlier)), Term::Value(value)) => {
                Ok(verdict(compare::equal(&earlier, value, &mut self.meter)?, Reason::Unlike))
            }
            _ => UNLIKE,
        }
    }

    fn match_one_of(
        &mut self,
        alternatives: &'t [Expr],
        value: &Value,
        attempt: &Attempt<'t>,
    ) -> Matched<'t> {
        for alternative in alternatives {
            let alternative = self.value(alternative, attempt.outer)?;
            if compare::equal(&alternative, value, &mut self.meter)? {
                return Ok(Ok(()));
            }
        }
        UNLIKE
    }

    /// Matches what was `found` for a part, or else its default. With neither, `absence` is why not.
    fn match_part<K>(
        &mut self,
        part: &'t Part<K>,
        found: Option<Term<'t>>,
        absence: Reason<'t>,
        attempt: &mut Attempt<'t>,
    ) -> Matched<'t> {
        let term = match (found, &part.default) {
            (Some(term), _) => term,
            (None, Some(default)) => self.term(default, attempt.outer)?,
            (None, None) => return Ok(Err(absence)),
        };
        Ok(verdict(self.matches(&part.pattern, term, attempt)?, Reason::Unlike))
    }

    /// Matches `...name` against what `rest` makes. A bare `...` needs nothing made.
    fn match_rest(
        &mut self,
        pattern: &'t Pattern,
        attempt: &mut Attempt<'t>,
        rest: impl FnOnce(&mut Meter) -> Result<Term<'t>, Error>,
    ) -> Matched<'t> {
        if let Test::Any = pattern.test {
            return Ok(Ok(()));
        }
        let rest = rest(&mut self.meter)?;
        Ok(verdict(self.matches(pattern, rest, attempt)?, Reason::Unlike))
    }

    /// As in arr.ai, a default also lets the array be longer than the pattern.
    fn match_array(
        &mut self,
        parts: &'t Parts<usize>,
        items: &[Value],
        attempt: &mut Attempt<'t>,
    ) -> Matched<'t> {
        self.meter.step(parts.selected.len())?;
        let surplus = items.len().saturating_sub(parts.selected.len());
        let before_rest = match &parts.rest {
            Some((_, before)) => *before,
            None if surplus == 0 || parts.has_default() => parts.selected.len(),
            None => return UNLIKE,
        };
        for part in &parts.selected {
            let index = if part.key < before_rest { part.key } else { part.key + surplus };
            let item = items.get(index).cloned().map(Term::Value);
            if let Err(reason) = self.match_part(part, item, Reason::Unlike, attempt)? {
                return Ok(Err(reason));
            }
        }
        let Some((pattern, _)) = &parts.rest else { return Ok(Ok(())) };
        let rest = items.get(before_rest..before_rest + surplus).unwrap_or_default();
        self.match_rest(pattern, attempt, |meter| {
            Sequence::Array(rest).repeated(1, meter).map(Term::Value)
        })
    }

    fn match_tuple(
        &mut self,
        parts: &'t Parts<Name>,
        tuple: &Term<'t>,
        attempt: &mut Attempt<'t>,
    ) -> Matched<'t> {
        let mut taken = 0;
        for part in &parts.selected {
            self.meter.read(part.key.len())?;
            let found = tuple.attribute(&part.key);
            taken += usize::from(found.is_some());
            if let Err(reason) =
                self.match_part(part, found, Reason::NoAttribute(&part.key), attempt)?
            {
                return Ok(Err(reason));
            }
        }
        let Some((pattern, _)) = &parts.rest else {
            return Ok(verdict(tuple.attribute_names().nth(taken).is_none(), Reason::Surplus));
        };
        self.match_rest(pattern, attempt, |meter| {
            let taken: BTreeSet<_> = parts.selected.iter().map(|part| &part.key).collect();
            Term::tuple(tuple.attributes().filter(|(name, _)| !taken.contains(name)), meter)
        })
    }

    /// As in arr.ai, a default also lets the dictionary have other keys.
    fn match_dict(
        &mut self,
        parts: &'t Parts<Expr>,
        dict: &Value,
        attempt: &mut Attempt<'t>,
    ) -> Matched<'t> {
        let mut taken = BTreeSet::new();
        for part in &parts.selected {
            let key = self.value(&part.key, attempt.outer)?;
            let found = collection::look_up(dict, &key, &mut self.meter)?;
            taken.extend(found.is_some().then(|| key.clone()));
            if let Err(reason) =
                self.match_part(part, found.map(Term::Value), Reason::NoKey(key), attempt)?
            {
                return Ok(Err(reason));
            }
        }
        let entries = || dict.as_dict().into_iter().flat_map(Dict::iter);
        let count = dict.as_dict().map_or(0, |dict| dict.iter().len());
        let Some((pattern, _)) = &parts.rest else {
            return Ok(verdict(count == taken.len() || parts.has_default(), Reason::Surplus));
        };
        self.match_rest(pattern, attempt, |meter| {
            meter.allocate_values(2 * count)?;
            meter.charge_for_sort(entries().map(|(key, _)| key), taken.len() + 1)?;
            let rest = entries().filter(|(key, _)| !taken.contains(key));
            let rest = rest.flat_map(<[&Value; 2]>::from).cloned().collect();
            collection::fill(&Shape::Dict, rest, meter).map(Term::Value)
        })
    }

    fn match_set(
        &mut self,
        members: &'t Members,
        whole: &Value,
        attempt: &mut Attempt<'t>,
    ) -> Matched<'t> {
        let mut known = BTreeSet::new();
        for member in &members.known {
            let member = self.value(member, attempt.outer)?;
            if !set::contains(whole, &member, &mut self.meter)? {
                return UNLIKE;
            }
            known.insert(member);
        }
        let known = Vec::from_iter(known);
        let others =
            |meter: &mut _| set::select(&set::sorted_members(whole, meter)?, false, &known, meter);
        match (&members.others, collection::members(whole, &mut self.meter)?.len() - known.len()) {
            (Others::None, 0) => Ok(Ok(())),
            (Others::One(pattern), 1) => self.match_rest(pattern, attempt, |meter| {
                Ok(Term::Value(others(meter)?.pop().unwrap_or_default()))
            }),
            (Others::Rest(pattern), _) => self.match_rest(pattern, attempt, |meter| {
                collection::fill(&Shape::Set, others(meter)?, meter).map(Term::Value)
            }),
            _ => UNLIKE,
        }
    }
}

#[cold]
fn mismatch(pattern: &Pattern, found: &Term<'_>, reason: Reason<'_>) -> Error {
    let unmatched = |what: &str| {
        Error::new(ErrorKind::Evaluation, format!("this pattern does not match {what}"))
    };
    let error = match (reason, found, &pattern.test) {
        (Reason::NoAttribute(name), ..) => missing::attribute(found, name),
        (Reason::NoKey(key), Term::Value(dict), _) => missing::key(dict, &key),
        (Reason::Surplus, _, Test::Tuple(parts)) => {
            let taken: BTreeSet<_> = parts.selected.iter().map(|part| part.key.as_str()).collect();
            let name = found.attribute_names().find(|name| !taken.contains(name));
            unmatched(&format!("a tuple that also has `{}`", excerpt(name.unwrap_or_default())))
                .with_hint("end the pattern with `...` to allow other attributes")
        }
        (Reason::Surplus, ..) => unmatched("a dictionary that has other keys")
            .with_hint("end the pattern with `...` to allow them"),
        (_, Term::Value(Value::Array(array)), Test::Array(_)) => {
            unmatched(&format!("an array of length {}", array.items().len()))
        }
        (.., Test::Name(name)) => unmatched(&found.describe()).with_hint(format!(
            "`{}` stands twice in it, and must match equal values",
            excerpt(name)
        )),
        _ => unmatched(&found.describe()),
    };
    error.at(pattern.span.clone())
}
