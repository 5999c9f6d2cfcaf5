//! Operands with operators before, after and between them.

use alloc::vec::Vec;
use core::ops::Range;

use super::collection::{self, Joinable};
use super::tree::{Expr, Link, Suffix};
use super::{Evaluator, Function, Scope, Term, arithmetic};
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
            Operator::Offset => return self.offset(left, operand, scope),
            Operator::Arithmetic(Arithmetic::Power) => Self::powers,
            Operator::Arithmetic(operator) => {
                return self.arithmetic(operator, left, operand, scope);
            }
        };
        operation(self, left.into_value()?, run, scope).map(Term::Value)
    }

    fn arithmetic(
        &mut self,
        operator: Arithmetic,
        left: Term<'t>,
        right: &'t Expr,
        scope: Scope,
    ) -> Result<Term<'t>, Error> {
        let (left, right) = (left.into_value()?, self.value(right, scope)?);
        arithmetic::apply(operator, &left, &right, &mut self.meter).map(Term::Value)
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
                && !arithmetic::compare(comparison, &left, &right, &mut self.meter)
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
        let mut kind = Joinable::Empty.and(&first)?;
        self.meter.allocate_values(run.len())?;
        let mut parts = Vec::with_capacity(1 + run.len());
        parts.push(first);
        for link in run {
            let part = self.value(&link.operand, scope)?;
            kind = kind.and(&part).map_err(link.blame())?;
            parts.push(part);
        }
        kind.join(&parts, &mut self.meter)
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

    fn offset(&mut self, left: Term<'t>, right: &'t Expr, scope: Scope) -> Result<Term<'t>, Error> {
        let (offset, sequence) = (left.into_value()?, self.value(right, scope)?);
        self.meter.allocate_values(1)?;
        if let Value::String(text) = &sequence {
            self.meter.read(text.as_str().len())?;
        }
        self.meter.admit(sequence.shifted_by(&offset)?).map(Term::Value)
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

    pub(super) fn suffixed(
        &mut self,
        operand: &'t Expr,
        suffixes: &'t [(Suffix, Range<usize>)],
        scope: Scope,
    ) -> Result<Term<'t>, Error> {
        let mut result = self.term(operand, scope)?;
        for (suffix, span) in suffixes {
            result =
                self.suffix(result, suffix, scope).map_err(|error| error.or_at(span.clone()))?;
        }
        Ok(result)
    }

    fn suffix(
        &mut self,
        operand: Term<'t>,
        suffix: &'t Suffix,
        scope: Scope,
    ) -> Result<Term<'t>, Error> {
        self.meter.step(1)?;
        let result = match suffix {
            Suffix::Attribute(name) => {
                collection::attribute(&operand.into_value()?, name, &mut self.meter)
            }
            Suffix::Count => collection::members(&operand.into_value()?, &mut self.meter)
                .map(|members| members.len().into()),
            Suffix::Call(argument) => {
                let argument = self.term(argument, scope)?;
                return self.call(operand, argument);
            }
        };
        result.map(Term::Value)
    }

    fn call(&mut self, callee: Term<'t>, argument: Term<'t>) -> Result<Term<'t>, Error> {
        let result = match callee {
            Term::Function(Function::Closure(closure)) => return self.apply(closure, argument),
            Term::Function(Function::Library(function)) => {
                collection::library(function, &argument.into_value()?, &mut self.meter)
            }
            Term::Value(value) => {
                collection::look_up(&value, &argument.into_value()?, &mut self.meter)
            }
        };
        result.map(Term::Value)
    }
}
