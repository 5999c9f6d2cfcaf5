//! Where the grammar meets evaluation.

use core::ops::Range;

use lit_common::kit::limits::Limits;
use lit_common::kit::parse::{Input, Parsed, run_span};

use crate::eval::{self, Expr, Exprs, Meter, Settings};
use crate::{Bindings, Error, Value, grammar};

/// The expression at `span`. An error has no line and column.
pub(crate) fn expr_at(text: &str, span: Range<usize>, limits: &Limits) -> Result<Expr, Error> {
    run_span(text, span, limits, |input| expr(input, grammar::document))
}

/// The expression that `rule` reports.
pub(crate) fn expr<'a>(
    input: &mut Input<'a>,
    rule: fn(&mut Input<'a, Exprs>) -> Parsed<()>,
) -> Parsed<Expr> {
    input.report_to(Exprs::new(input.limits()), rule).map(Exprs::finish)
}

/// The value of the expression at `span`. An error has no line and column.
pub(crate) fn value_at(
    text: &str,
    span: Range<usize>,
    settings: &Settings,
    meter: &mut Meter,
) -> Result<Value, Error> {
    value(expr_at(text, span, &settings.limits)?, settings, meter)
}

/// Evaluates what is not plain data.
pub(crate) fn value(expr: Expr, settings: &Settings, meter: &mut Meter) -> Result<Value, Error> {
    match expr {
        Expr::Constant(value) => Ok(value),
        Expr::Computed(_) => eval::evaluate(&expr, settings, &Bindings::new(), meter),
    }
}
