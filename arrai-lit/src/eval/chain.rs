//! Operands with operators before, after and between them.

use alloc::vec::Vec;

use super::sequence::{Kind, Sequence};
use super::tree::{Expr, Link};
use super::{Evaluator, Meter, Scope, Term, arithmetic, collection, compare, set};
use crate::syntax::{Arithmetic, Operator, Precedence, Prefix};
use crate::{Error, Value};

impl Link {
    /// Whether the operators of this link and the next are applied as one.
    fn runs_into(&self, next: &Self) -> bool {
        matches!(self.operator.precedence(), Precedence::Comparison | Precedence::Power)
            || (self.operator == Operator::Join && next.operator == Operator::Join)
    }

    fn blame(&self) -> impl FnOnce(Error) -> Error {
        |error| error.or_at(self.span.clone())
    }
}

impl<'t> Evaluator<'t> {
    pub(super) fn chain(
        &mut self,
        first: &'t Expr,
        links: &'t [Link],
        scope: Scope,
    ) -> Result<Term<'t>, Error> {
        let mut result = self.term(first, scope)?;
        for run in links.chunk_by(Link::runs_into) {
            result = self.operate(result, run, scope).map_err(run[0].blame())?;
        }
        Ok(result)
    }

    fn operate(
        &mut self,
        left: Term<'t>,
        run: &'t [Link],
        scope: Scope,
    ) -> Result<Term<'t>, Error> {
        let Link { operator, operand, .. } = &run[0];
        self.meter.step(1)?;
        let operation = match *operator {
            Operator::Arrow(arrow) => return self.arrow(arrow, left, operand, scope),
            Operator::Or => return self.short_circuit(true, left, operand, scope),
            Operator::And => return self.short_circuit(false, left, operand, scope),
            Operator::Compare(_) => Self::comparisons,
            Operator::Join => Self::joins,
            Operator::Arithmetic(Arithmetic::Power) => Self::powers,
            Operator::Arithmetic(_) | Operator::Merge | Operator::Offset | Operator::Set(_) => {
                let right = self.term(operand, scope)?;
                return binary(*operator, left, right, &mut self.meter);
            }
        };
        operation(self, left.into_value()?, run, scope).map(Term::Value)
    }

    /// `left` if its truth is `deciding_truth`, or else `right`, which is evaluated only then.
    fn short_circuit(
        &mut self,
        deciding_truth: bool,
        left: Term<'t>,
        right: &'t Expr,
        scope: Scope,
    ) -> Result<Term<'t>, Error> {
        let left = left.into_value()?;
        if left.is_truthy() == deciding_truth {
            Ok(Term::Value(left))
        } else {
            self.term(right, scope)
        }
    }

    /// `a < b < c`, which stops at the first that fails.
    fn comparisons(
        &mut self,
        mut left: Value,
        run: &'t [Link],
        scope: Scope,
    ) -> Result<Value, Error> {
        for link in run {
            let right = self.value(&link.operand, scope)?;
            if let Operator::Compare(comparison) = link.operator
                && !compare::holds(comparison, &left, &right, &mut self.meter)
                    .map_err(link.blame())?
            {
                return Ok(Value::Empty);
            }
            left = right;
        }
        Ok(Value::True)
    }

    /// `a ++ b ++ c`, which copies each part only once.
    fn joins(&mut self, first: Value, run: &'t [Link], scope: Scope) -> Result<Value, Error> {
        let mut kind = Kind::Empty.joining(&first)?;
        self.meter.allocate_values(run.len())?;
        let mut parts = Vec::with_capacity(1 + run.len());
        parts.push(first);
        for link in run {
            let part = self.value(&link.operand, scope)?;
            kind = kind.joining(&part).map_err(link.blame())?;
            parts.push(part);
        }
        kind.concatenate(parts.iter().filter_map(Sequence::of), &mut self.meter)
    }

    /// `a ^ b ^ c`, which groups to the right.
    fn powers(&mut self, first: Value, run: &'t [Link], scope: Scope) -> Result<Value, Error> {
        self.meter.allocate_values(run.len())?;
        let (mut bases, mut power) = (Vec::with_capacity(run.len()), first);
        for link in run {
            bases.push(power);
            power = self.value(&link.operand, scope)?;
        }
        for (base, link) in bases.iter().zip(run).rev() {
            power = arithmetic::apply(Arithmetic::Power, base, &power, &mut self.meter)
                .map_err(link.blame())?;
        }
        Ok(power)
    }

    pub(super) fn prefixed(
        &mut self,
        prefixes: &[Prefix],
        operand: &'t Expr,
        scope: Scope,
    ) -> Result<Value, Error> {
        let mut value = self.value(operand, scope)?;
        self.meter.step(prefixes.len())?;
        for prefix in prefixes.iter().rev() {
            if let (Prefix::Minus, Value::Int(int)) = (prefix, &value) {
                arithmetic::reserve(int.bits(), &mut self.meter)?;
            }
            value = match prefix {
                Prefix::Not => Some((!value.is_truthy()).into()),
                Prefix::Plus => value.is_number().then(|| value.clone()),
                Prefix::Minus => arithmetic::negate(&value),
            }
            .ok_or_else(|| value.type_error("a number after the sign"))?;
        }
        Ok(value)
    }
}

/// An operator that needs both its operands, and evaluates nothing further.
fn binary<'t>(
    operator: Operator,
    left: Term<'t>,
    right: Term<'t>,
    meter: &mut Meter,
) -> Result<Term<'t>, Error> {
    let is_plus = operator == Operator::Arithmetic(Arithmetic::Add);
    if (is_plus || operator == Operator::Merge) && left.is_tuple() && right.is_tuple() {
        return Term::tuple(left.attributes().chain(right.attributes()), meter);
    }
    let (left, right) = (&left.into_value()?, &right.into_value()?);
    let value = match operator {
        _ if is_plus && left.is_set() && right.is_set() => {
            let parts = [left, right].into_iter().filter_map(Sequence::of);
            Kind::Empty.joining(left)?.joining(right)?.concatenate(parts, meter)
        }
        _ if is_plus && !(left.is_number() && right.is_number()) => {
            Err(left.pair_error(right, "two numbers, two sequences or two tuples to add"))
        }
        Operator::Arithmetic(operator) => arithmetic::apply(operator, left, right, meter),
        Operator::Set(operator) => set::apply(operator, left, right, meter),
        Operator::Offset => offset(left, right, meter),
        _ => collection::merge_dictionaries(left, right, meter),
    };
    value.map(Term::Value)
}

fn offset(offset: &Value, sequence: &Value, meter: &mut Meter) -> Result<Value, Error> {
    meter.allocate_values(1)?;
    if let Value::String(text) = sequence {
        meter.read(text.as_str().len())?;
    }
    meter.admit(sequence.shifted_by(offset)?)
}
