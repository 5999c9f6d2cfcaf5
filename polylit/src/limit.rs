//! `--limit NAME=N`.

use std::{panic, thread};

use lit_common::Limit;
use lit_common::kit::limits::Limits;

use crate::stop::Stop;

/// The deepest nesting for which the command will reserve a stack.
const DEEPEST: usize = 10_000;
/// More than one level takes in any parser, printer or conversion, in a debug build too.
const STACK_PER_LEVEL: usize = 64 << 10;

pub(crate) fn parse(setting: &str) -> Result<(Limit, usize), String> {
    let known = || Limits::DEFAULT.iter().map(|(limit, _)| limit);
    let (name, max) = setting.split_once('=').ok_or("expected NAME=N, such as nesting=256")?;
    let limit = known().find(|limit| limit.to_string() == name).ok_or_else(|| {
        let names: Vec<_> = known().map(|limit| limit.to_string()).collect();
        format!("the limits are {}", names.join(", "))
    })?;
    match max.parse() {
        Ok(max) if limit == Limit::Nesting && max > DEEPEST => {
            Err(format!("nesting can be raised to {DEEPEST} at most"))
        }
        Ok(max) => Ok((limit, max)),
        Err(_) => Err("expected a whole number after `=`".into()),
    }
}

/// Runs `work` on a stack that is deep enough for the nesting limit.
pub(crate) fn with_stack_for(
    limits: &Limits,
    work: impl FnOnce() -> Result<(), Stop> + Send,
) -> Result<(), Stop> {
    let levels = limits.max(Limit::Nesting);
    if levels <= Limit::Nesting.default_max() {
        return work();
    }
    thread::scope(|scope| {
        let worker = thread::Builder::new().stack_size(levels * STACK_PER_LEVEL);
        let worker = worker.spawn_scoped(scope, work).map_err(|error| {
            Stop::fault(format_args!("cannot reserve a stack for {levels} levels: {error}"))
        })?;
        worker.join().unwrap_or_else(|payload| panic::resume_unwind(payload))
    })
}
