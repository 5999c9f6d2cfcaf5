//! The value of an expression.
//!
//! Every evaluation ends: all work is charged to a [`Meter`], and recursion is bounded.

mod arithmetic;
mod arrow;
mod build;
mod chain;
mod collection;
mod compare;
mod definition;
mod library;
mod matching;
mod meter;
mod missing;
mod pattern;
mod scalar;
mod scope;
mod sequence;
mod set;
mod shape;
mod suffix;
mod summary;
mod template;
mod term;
mod tree;

use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;

use lit_common::kit::limits::Limits;

pub(crate) use build::Exprs;
pub(crate) use definition::Definition;
pub(crate) use meter::Meter;
pub(crate) use tree::Expr;

use crate::syntax::Fragment;
use crate::{Bindings, Error, Limit, Value};
use definition::Blame;
use library::Partial;
use pattern::Pattern;
use scope::{Scope, Scopes};
use shape::Shape;
use template::{Host, Layout, Output};
use term::{Closure, Term};
use tree::{Items, Node, Operation};

/// What `Options` says of evaluation.
#[derive(Clone, Debug, Default)]
pub(crate) struct Settings {
    pub(crate) limits: Limits,
    pub(crate) bindings: Bindings,
    pub(crate) definitions: Vec<Arc<Definition>>,
    pub(crate) keep_last_newline: bool,
}

impl Settings {
    /// What may be spent on a text of `text_len` bytes, with these further `bindings`.
    pub(crate) fn meter(&self, text_len: usize, bindings: &Bindings) -> Meter {
        let defined = self.definitions.iter().map(|definition| definition.size());
        let sizes = defined.chain([bindings.size(), self.bindings.size()]);
        Meter::new(&self.limits, text_len, sizes.fold(0, usize::saturating_add))
    }
}

/// The value of `expr`, called with any arguments in `bindings`. Their names hide those of `settings`.
pub(crate) fn evaluate(
    expr: &Expr,
    settings: &Settings,
    bindings: &Bindings,
    meter: &mut Meter,
) -> Result<Value, Error> {
    let mut evaluator = Evaluator::new(settings, bindings, meter.clone());
    let value = evaluator.whole(expr).and_then(Term::into_result);
    *meter = evaluator.meter;
    value.map_err(|error| expr.blame(error))
}

/// The value of an expression string of `text_len` bytes that embeds nothing.
pub(crate) fn plain_template(
    text: Vec<Fragment<'_>>,
    text_len: usize,
    settings: &Settings,
) -> Result<Value, Error> {
    let layout = Layout::new(text, Expr::default);
    let (expr, none) = (Expr::computed(Operation::Template(layout), 0..0), Bindings::new());
    evaluate(&expr, settings, &none, &mut settings.meter(text_len, &none))
}

struct Evaluator<'t> {
    settings: &'t Settings,
    bindings: &'t Bindings,
    meter: Meter,
    scopes: Scopes<'t>,
    /// How many nodes and calls are being evaluated.
    depth: usize,
    blame: Blame,
}

impl<'t> Evaluator<'t> {
    /// How many nodes and calls deep one level of nesting may go, as in `[-a(x) + 1]`.
    ///
    /// The default limit must fit a 2 MB stack in a debug build.
    const NODES_PER_LEVEL: usize = 4;

    fn new(settings: &'t Settings, bindings: &'t Bindings, meter: Meter) -> Self {
        let (scopes, blame) = (Scopes::default(), Blame::default());
        Self { settings, bindings, meter, scopes, depth: 0, blame }
    }

    /// What a whole text gives: after the definitions, and called with the arguments.
    fn whole(&mut self, expr: &'t Expr) -> Result<Term<'t>, Error> {
        let scope = self.definitions()?;
        let mut result = self.term(expr, scope)?;
        for argument in self.bindings.arguments() {
            if let Term::Value(value) = result {
                return Err(value.type_error("a function to take the argument"));
            }
            result = self.call(result, Term::Value(argument.clone()))?;
        }
        Ok(result)
    }

    fn value(&mut self, expr: &'t Expr, scope: Scope) -> Result<Value, Error> {
        match expr {
            Expr::Constant(value) => self.meter.step(1).map(|()| value.clone()),
            Expr::Computed(node) => {
                self.node(node, scope)?.into_value().map_err(|error| error.at(node.span.clone()))
            }
        }
    }

    fn term(&mut self, expr: &'t Expr, scope: Scope) -> Result<Term<'t>, Error> {
        match expr {
            Expr::Constant(value) => self.meter.step(1).map(|()| Term::Value(value.clone())),
            Expr::Computed(node) => self.node(node, scope),
        }
    }

    fn node(&mut self, node: &'t Node, scope: Scope) -> Result<Term<'t>, Error> {
        self.depth += 1;
        let result = match self.enter() {
            Ok(()) => self.operation(&node.operation, scope),
            Err(error) => Err(error),
        };
        self.depth -= 1;
        result.map_err(|error| error.or_at(node.span.clone()))
    }

    fn enter(&mut self) -> Result<(), Error> {
        let levels = self.depth.div_ceil(Self::NODES_PER_LEVEL) - 1;
        self.meter.limits().check(Limit::Nesting, levels)?;
        self.meter.step(1)
    }

    fn operation(&mut self, operation: &'t Operation, scope: Scope) -> Result<Term<'t>, Error> {
        match operation {
            Operation::Name(name) => self.name(name, scope),
            Operation::Library(entry) => Ok(Partial::term(entry)),
            Operation::Package(entries) => library::package(entries, &mut self.meter),
            Operation::Collection(parts) => self.collection(&parts.0, &parts.1, scope),
            Operation::Template(layout) => self.template(layout, scope).map(Term::Value),
            Operation::Function(parameter, body) => {
                Ok(Term::Closure(Closure { parameter, body, scope }))
            }
            Operation::Let(definitions, body) => self.let_in(definitions, body, scope),
            Operation::Cond(arms) => self.cond(arms, scope),
            Operation::Match(value, arms) => self.first_match(value, arms, scope),
            Operation::Prefixed(prefixes, operand) => {
                self.prefixed(prefixes, operand, scope).map(Term::Value)
            }
            Operation::Suffixed(operand, suffixes) => self.suffixed(operand, suffixes, scope),
            Operation::Chain(first, links) => self.chain(first, links, scope),
        }
    }

    fn name(&mut self, name: &str, scope: Scope) -> Result<Term<'t>, Error> {
        if let Some(term) = self.scopes.find(name, scope, Scope::default(), &mut self.meter)? {
            return Ok(term);
        }
        let bound = self.bindings.get(name).or_else(|| self.settings.bindings.get(name));
        bound.cloned().map(Term::Value).ok_or_else(|| {
            let bound = self.bindings.names().chain(self.settings.bindings.names());
            missing::name(name, self.scopes.names(scope).chain(bound))
        })
    }

    fn collection(
        &mut self,
        shape: &Shape,
        items: &'t Items,
        scope: Scope,
    ) -> Result<Term<'t>, Error> {
        self.meter.allocate_values(items.values.len())?;
        let (mut values, mut functions) = (items.values.clone(), Vec::new());
        for (nth, node) in &items.computed {
            match (self.node(node, scope)?, shape) {
                (Term::Value(value), _) => values[*nth] = value,
                (function, Shape::Tuple(_)) => functions.push((*nth, function)),
                _ => return Err(term::function_in_set().at(node.span.clone())),
            }
        }
        match shape {
            Shape::Tuple(names) if !functions.is_empty() => {
                Term::record(names, values, functions, &mut self.meter)
            }
            _ => collection::fill(shape, values, &mut self.meter).map(Term::Value),
        }
    }

    fn template(&mut self, layout: &'t Layout, scope: Scope) -> Result<Value, Error> {
        layout.render(self, |evaluator, expr| evaluator.value(expr, scope)).map(Value::from)
    }

    fn let_in(
        &mut self,
        definitions: &'t [(Pattern, Expr)],
        body: &'t Expr,
        mut scope: Scope,
    ) -> Result<Term<'t>, Error> {
        let mark = self.scopes.mark();
        for (pattern, expr) in definitions {
            let term = self.term(expr, scope)?;
            scope = self.bind(pattern, term, scope)?;
        }
        self.term(body, scope).inspect(|result| self.scopes.release(mark, result))
    }

    fn cond(&mut self, arms: &'t [(Expr, Expr)], scope: Scope) -> Result<Term<'t>, Error> {
        for (test, value) in arms {
            if self.value(test, scope)?.is_truthy() {
                return self.term(value, scope);
            }
        }
        Ok(Term::Value(Value::Empty))
    }

    fn apply(&mut self, function: Closure<'t>, argument: Term<'t>) -> Result<Term<'t>, Error> {
        let mark = self.scopes.mark();
        self.depth += 1;
        let result = match self.bind(function.parameter, argument, function.scope) {
            Ok(scope) => self.term(function.body, scope),
            Err(error) => Err(error),
        };
        self.depth -= 1;
        result
            .inspect(|result| self.scopes.release(mark, result))
            .map_err(|error| self.leaving(function.scope, error))
    }

    /// `callee(argument)`
    fn call(&mut self, callee: Term<'t>, argument: Term<'t>) -> Result<Term<'t>, Error> {
        match callee {
            Term::Closure(closure) => self.apply(closure, argument),
            Term::Library(partial) => partial.call(argument.into_value()?, &mut self.meter),
            _ => {
                let (whole, key) = (callee.into_value()?, argument.into_value()?);
                let found = collection::look_up(&whole, &key, &mut self.meter)?;
                found.map(Term::Value).ok_or_else(|| missing::key(&whole, &key))
            }
        }
    }
}

impl Host for Evaluator<'_> {
    fn output<'o>(&'o mut self, text: &'o mut String) -> Output<'o> {
        Output::new(text, &mut self.meter)
    }

    fn keeps_last_newline(&self) -> bool {
        self.settings.keep_last_newline
    }
}
