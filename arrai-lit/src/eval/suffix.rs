//! Attributes, calls, fallbacks, `count` and `single`.

use super::tree::{Access, Expr, Suffix};
use super::{Evaluator, Meter, Scope, Term, collection, missing};
use crate::{Error, ErrorKind, Value};

impl<'t> Evaluator<'t> {
    pub(super) fn suffixed(
        &mut self,
        operand: &'t Expr,
        suffixes: &'t [Suffix],
        scope: Scope,
    ) -> Result<Term<'t>, Error> {
        // There is nothing from an optional suffix that finds nothing, until the next fallback.
        let mut found = Some(self.term(operand, scope)?);
        self.meter.step(suffixes.len())?;
        for suffix in suffixes {
            found = match (found, &suffix.access) {
                (Some(term), _) => self.suffix(term, suffix, scope),
                (None, Access::Fallback(fallback)) => self.term(fallback, scope).map(Some),
                (None, _) => Ok(None),
            }
            .map_err(|error| error.or_at(suffix.span.clone()))?;
        }
        Ok(found.unwrap_or(Term::Value(Value::Empty)))
    }

    fn suffix(
        &mut self,
        operand: Term<'t>,
        suffix: &'t Suffix,
        scope: Scope,
    ) -> Result<Option<Term<'t>>, Error> {
        let Access::Call(argument) = &suffix.access else {
            return part(operand, suffix, &mut self.meter);
        };
        match (operand, self.term(argument, scope)?) {
            (Term::Value(whole), Term::Value(key)) if suffix.is_optional => {
                collection::look_up(&whole, &key, &mut self.meter).map(|it| it.map(Term::Value))
            }
            (callee, argument) => self.call(callee, argument).map(Some),
        }
    }
}

/// What a suffix gives that has nothing to evaluate.
fn part<'t>(
    whole: Term<'t>,
    suffix: &Suffix,
    meter: &mut Meter,
) -> Result<Option<Term<'t>>, Error> {
    let value = match &suffix.access {
        Access::Attribute(name) => {
            meter.read(name.len())?;
            return match whole.attribute(name) {
                None if !(suffix.is_optional && whole.is_tuple()) => {
                    Err(missing::attribute(&whole, name))
                }
                found => Ok(found),
            };
        }
        Access::Count => collection::members(&whole.into_value()?, meter)?.len().into(),
        Access::Single => single(&whole.into_value()?, meter)?,
        Access::Call(_) | Access::Fallback(_) => return Ok(Some(whole)),
    };
    Ok(Some(Term::Value(value)))
}

fn single(set: &Value, meter: &mut Meter) -> Result<Value, Error> {
    let mut members = collection::listed_members(set, meter)?;
    let count = members.len();
    members.next().filter(|_| count == 1).ok_or_else(|| {
        Error::mismatch(
            ErrorKind::Evaluation,
            "a set of one member",
            alloc::format!("one of {count}"),
        )
    })
}
