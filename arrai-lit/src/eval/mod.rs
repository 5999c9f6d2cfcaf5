//! The value of an expression.
//!
//! Every evaluation ends: all work is charged to a [`Meter`], and recursion is bounded.

mod arithmetic;
mod arrow;
mod build;
mod chain;
mod collection;
mod meter;
mod scalar;
mod scope;
mod shape;
mod template;
mod tree;

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use lit_common::kit::limits::Limits;
use lit_common::kit::message::excerpt;

pub(crate) use build::Exprs;
pub(crate) use meter::Meter;
pub(crate) use tree::Expr;

use crate::syntax::{DOT, Fragment};
use crate::value::Name;
use crate::{Bindings, Error, ErrorKind, Limit, Value};
use scope::{Scope, Scopes};
use shape::Shape;
use template::{Host, Layout, Output};
use tree::{Builtin, Items, Node, Operation};

/// What `Options` says of evaluation.
#[derive(Clone, Debug, Default)]
pub(crate) struct Settings {
    pub(crate) limits: Limits,
    pub(crate) bindings: Bindings,
    pub(crate) keep_last_newline: bool,
}

impl Settings {
    /// What may be spent on a text of `text_len` bytes, with these further `bindings`.
    pub(crate) fn meter(&self, text_len: usize, bindings: &Bindings) -> Meter {
        Meter::new(&self.limits, text_len, bindings.size().saturating_add(self.bindings.size()))
    }
}

/// The value of `expr`. `bindings` hide those of `settings`.
pub(crate) fn evaluate(
    expr: &Expr,
    settings: &Settings,
    bindings: &Bindings,
    meter: &mut Meter,
) -> Result<Value, Error> {
    let scopes = Scopes::default();
    let mut evaluator = Evaluator { settings, bindings, meter: meter.clone(), scopes, depth: 0 };
    let value = evaluator.value(expr, Scope::default());
    *meter = evaluator.meter;
    value
}

/// The value of an expression string of `text_len` bytes that embeds nothing.
pub(crate) fn plain_template(
    text: Vec<Fragment<'_>>,
    text_len: usize,
    settings: &Settings,
) -> Result<Value, Error> {
    let layout = Layout::new(text, || Expr::Constant(Value::Empty));
    let (expr, none) = (Expr::computed(Operation::Template(layout), 0..0), Bindings::new());
    evaluate(&expr, settings, &none, &mut settings.meter(text_len, &none))
}

/// What an expression gives. A function can be named, passed and called, but is not a value.
#[derive(Clone)]
enum Term<'t> {
    Value(Value),
    Function(Function<'t>),
}

#[derive(Clone, Copy)]
enum Function<'t> {
    Closure(Closure<'t>),
    Library(Builtin),
}

#[derive(Clone, Copy)]
struct Closure<'t> {
    parameter: &'t str,
    body: &'t Expr,
    scope: Scope,
}

impl Term<'_> {
    fn into_value(self) -> Result<Value, Error> {
        match self {
            Self::Value(value) => Ok(value),
            Self::Function(_) => Err(Error::mismatch(ErrorKind::Type, "a value", "a function")
                .with_hint("call it, as in `f(x)`")),
        }
    }

    /// The value, for a collection to hold. arr.ai's own collections can hold a function too.
    fn into_item(self) -> Result<Value, Error> {
        self.into_value().map_err(|_| {
            Error::new(
                ErrorKind::Unsupported,
                "a function inside a tuple or a set is not supported",
            )
            .with_hint("name it with `let`, or call it, as in `f(.)`")
        })
    }
}

struct Evaluator<'t> {
    settings: &'t Settings,
    bindings: &'t Bindings,
    meter: Meter,
    scopes: Scopes<'t>,
    /// How many nodes and calls are being evaluated.
    depth: usize,
}

impl<'t> Evaluator<'t> {
    /// How many nodes and calls deep one level of nesting may go, as in `[-a(x) + 1]`.
    ///
    /// The default limit must fit a 2 MB stack in a debug build.
    const NODES_PER_LEVEL: usize = 4;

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
            Operation::Library(function) => Ok(Term::Function(Function::Library(*function))),
            Operation::Collection(parts) => {
                self.collection(&parts.0, &parts.1, scope).map(Term::Value)
            }
            Operation::Template(layout) => self.template(layout, scope).map(Term::Value),
            Operation::Function(parameter, body) => {
                Ok(Term::Function(Function::Closure(Closure { parameter, body, scope })))
            }
            Operation::Let(definitions, body) => self.let_in(definitions, body, scope),
            Operation::Cond(arms) => self.cond(arms, scope),
            Operation::Prefixed(prefixes, operand) => {
                self.prefixed(prefixes, operand, scope).map(Term::Value)
            }
            Operation::Suffixed(operand, suffixes) => self.suffixed(operand, suffixes, scope),
            Operation::Chain(first, links) => self.chain(first, links, scope),
        }
    }

    fn name(&mut self, name: &str, scope: Scope) -> Result<Term<'t>, Error> {
        if let Some(term) = self.scopes.find(scope, name, &mut self.meter)? {
            return Ok(term);
        }
        let bound = self.bindings.get(name).or_else(|| self.settings.bindings.get(name));
        bound.cloned().map(Term::Value).ok_or_else(|| unknown_name(name))
    }

    fn collection(
        &mut self,
        shape: &Shape,
        items: &'t Items,
        scope: Scope,
    ) -> Result<Value, Error> {
        self.meter.allocate_values(items.values.len())?;
        let mut values = items.values.clone();
        for (nth, node) in &items.computed {
            values[*nth] =
                self.node(node, scope)?.into_item().map_err(|error| error.at(node.span.clone()))?;
        }
        collection::fill(shape, values, &mut self.meter)
    }

    fn template(&mut self, layout: &'t Layout, scope: Scope) -> Result<Value, Error> {
        layout.render(self, |evaluator, expr| evaluator.value(expr, scope)).map(Value::from)
    }

    fn let_in(
        &mut self,
        definitions: &'t [(Name, Expr)],
        body: &'t Expr,
        mut scope: Scope,
    ) -> Result<Term<'t>, Error> {
        let mark = self.scopes.mark();
        for (name, expr) in definitions {
            let term = self.term(expr, scope)?;
            scope = self.scopes.bind(scope, name, term, &mut self.meter)?;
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
        let scope =
            self.scopes.bind(function.scope, function.parameter, argument, &mut self.meter)?;
        self.depth += 1;
        let result = self.term(function.body, scope);
        self.depth -= 1;
        result.inspect(|result| self.scopes.release(mark, result))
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

#[cold]
fn unknown_name(name: &str) -> Error {
    let hint = match name {
        DOT => "`.` is the argument on the right of `->`, `>>`, `=>`, `where` and `orderby`",
        "True" | "TRUE" | "False" | "FALSE" => "write `true` or `false` in lower case",
        "null" | "nil" | "None" => "arr.ai has no null: use `{}` or `()`",
        "inf" | "Inf" | "Infinity" => "infinity is `1/0`",
        _ => "put text in quotes, or give the name a value with `let` or a binding",
    };
    Error::new(ErrorKind::UnknownName, format!("the name `{}` is not defined", excerpt(name)))
        .with_hint(hint)
}
