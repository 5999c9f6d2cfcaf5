//! The value of an expression.
//!
//! Every evaluation ends: all work is charged to a [`Meter`], and recursion is bounded.

pub(crate) mod arithmetic;
mod arrow;
mod chain;
mod collection;
mod meter;
mod scope;

use alloc::format;
use alloc::string::String;

use lit_common::kit::message::excerpt;

pub(crate) use meter::Meter;

use crate::shape::Shape;
use crate::syntax::{DOT, Expr, Items, Kind, Library, Node};
use crate::template::{Host, Layout, Output};
use crate::value::Name;
use crate::{Bindings, Error, ErrorKind, Limit, Options, Value};
use scope::{Scope, Scopes};

/// The value of `expr`, whose text has `text_len` bytes. `bindings` hide those of `options`.
pub(crate) fn evaluate(
    expr: &Expr,
    text_len: usize,
    options: &Options,
    bindings: &Bindings,
) -> Result<Value, Error> {
    let bound_size = bindings.size().saturating_add(options.bindings.size());
    let meter = Meter::new(&options.limits, text_len, bound_size);
    let mut evaluator = Evaluator { options, bindings, meter, scopes: Scopes::default(), depth: 0 };
    evaluator.value(expr, Scope::default())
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
    Library(Library),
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
    options: &'t Options,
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
            Ok(()) => self.kind(&node.kind, scope),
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

    fn kind(&mut self, kind: &'t Kind, scope: Scope) -> Result<Term<'t>, Error> {
        match kind {
            Kind::Name(name) => self.name(name, scope),
            Kind::Library(function) => Ok(Term::Function(Function::Library(*function))),
            Kind::Collection(parts) => self.collection(&parts.0, &parts.1, scope).map(Term::Value),
            Kind::Template(layout) => self.template(layout, scope).map(Term::Value),
            Kind::Function(parameter, body) => {
                Ok(Term::Function(Function::Closure(Closure { parameter, body, scope })))
            }
            Kind::Let(definitions, body) => self.let_in(definitions, body, scope),
            Kind::Cond(arms) => self.cond(arms, scope),
            Kind::Prefixed(prefixes, operand) => {
                self.prefixed(prefixes, operand, scope).map(Term::Value)
            }
            Kind::Suffixed(operand, suffixes) => self.suffixed(operand, suffixes, scope),
            Kind::Chain(first, links) => self.chain(first, links, scope),
        }
    }

    fn name(&mut self, name: &str, scope: Scope) -> Result<Term<'t>, Error> {
        if let Some(term) = self.scopes.find(scope, name, &mut self.meter)? {
            return Ok(term);
        }
        let bound = self.bindings.get(name).or_else(|| self.options.bindings.get(name));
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
        self.options.keep_last_newline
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
