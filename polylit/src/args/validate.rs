//! What clap cannot check by itself.

use std::ffi::OsString;

use clap::error::ErrorKind;
use clap::parser::ValueSource;
use clap::{ArgMatches, CommandFactory, FromArgMatches};

use super::{Cli, Command};
use crate::dialect::Name;
use crate::stop::Stop;

/// Reads the arguments of this process.
pub(crate) fn parse() -> Result<Command, Stop> {
    let mut cli = Cli::command();
    let matches = cli.try_get_matches_from_mut(std::env::args_os()).map_err(|error| {
        let may_be_misplaced =
            matches!(error.kind(), ErrorKind::UnknownArgument | ErrorKind::ArgumentConflict);
        let unknown = unknown_option(&cli).filter(|_| may_be_misplaced);
        unknown.map_or(Stop::Usage(error), |option| no_such_option(&option))
    })?;
    let Cli { command } = Cli::from_arg_matches(&matches).map_err(Stop::Usage)?;
    if let (Command::Job(job), Some((name, matches))) = (&command, matches.subcommand()) {
        // `-x` and `--X` alone are texts, in which arr.ai negates a name.
        let is_no_text = |option: &String| {
            option.starts_with("--") && option.chars().all(|c| c.is_ascii_lowercase() || c == '-')
        };
        if let Some(option) = unknown_option(&cli).filter(is_no_text) {
            return Err(no_such_option(&option));
        }
        let options = cli.find_subcommand(name).into_iter().flat_map(clap::Command::get_arguments);
        refuse_foreign_options(options, matches, job.language().dialect)?;
    }
    Ok(command)
}

/// A text may start with `-`, so clap takes a mistyped option for one. After `--`, it is one.
fn unknown_option(cli: &clap::Command) -> Option<String> {
    let mut words = std::env::args_os().skip(1).map(OsString::into_string).map_while(Result::ok);
    let command = cli.find_subcommand(words.next()?)?;
    command.get_positionals().find(|argument| argument.is_allow_hyphen_values_set())?;
    while let Some(word) = words.next().filter(|word| word != "--") {
        let option = word.split_once('=').map_or(&*word, |(option, _)| option);
        let name = option.trim_start_matches('-');
        let known = command.get_arguments().find(|known| match option.strip_prefix("--") {
            Some(long) => known.get_long() == Some(long),
            None => name != option && known.get_short().is_some_and(|c| name.starts_with(c)),
        });
        // A value may be joined to its option, as in `--to=json` and `-fa.cd`.
        let is_alone = option == word && (option.starts_with("--") || name.len() == 1);
        match known {
            Some(known) if is_alone && known.get_action().takes_values() => _ = words.next(),
            None if name != option
                && name.starts_with(|c: char| c.is_ascii_alphabetic())
                && name.chars().all(|c| c.is_ascii_alphanumeric() || "-_".contains(c)) =>
            {
                return Some(option.into());
            }
            _ => {}
        }
    }
    None
}

fn no_such_option(option: &str) -> Stop {
    Stop::usage(format_args!("there is no option '{option}'"))
}

/// An option under one dialect's heading would mean nothing to another.
fn refuse_foreign_options<'a>(
    options: impl Iterator<Item = &'a clap::Arg>,
    matches: &ArgMatches,
    dialect: Name,
) -> Result<(), Stop> {
    for option in options {
        let is_given =
            matches.value_source(option.get_id().as_str()) == Some(ValueSource::CommandLine);
        if let (Some(heading), Some(long)) = (option.get_help_heading(), option.get_long())
            && is_given
            && heading != dialect.heading()
        {
            return Err(Stop::usage(format_args!("'--{long}' is one of the {heading}")));
        }
    }
    Ok(())
}
