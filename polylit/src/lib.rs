#![doc = include_str!("../README.md")]

mod args;
mod command;
mod console;
mod destination;
mod diagnostic;
mod dialect;
mod dictionary;
#[doc(hidden)]
pub mod fuzzing;
mod input;
mod json;
mod limit;
mod stop;

use std::process::ExitCode;

use args::Command;
use console::Console;
use stop::Stop;

/// Runs the command on the arguments of this process.
#[doc(hidden)]
pub fn main() -> ExitCode {
    let mut console = Console::new();
    let outcome = args::parse().and_then(|command| run(&command, &mut console));
    let flushed = console.flush();
    match outcome.and(flushed) {
        Ok(()) => ExitCode::SUCCESS,
        Err(stop) => stop.report(&mut console),
    }
}

fn run(command: &Command, console: &mut Console) -> Result<(), Stop> {
    match command {
        Command::Job(job) => {
            limit::with_stack_for(&job.language().limits(), || dialect::run(job, console))
        }
        Command::Convert(args) => {
            limit::with_stack_for(&args.limits.all(), || command::convert::run(args, console))
        }
        Command::Render(args) => {
            limit::with_stack_for(&args.limits.all(), || command::render::run(args, console))
        }
        Command::Dictionary(action) => dictionary::run(action, console),
        Command::Completions { shell } => command::completions(*shell, console),
    }
}
