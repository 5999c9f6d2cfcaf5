//! The command line.

use std::ffi::{OsStr, OsString};
use std::fmt::Display;
use std::path::PathBuf;

use clap::parser::ValueSource;
use clap::{ArgMatches, Args, CommandFactory, FromArgMatches, Parser, Subcommand, ValueEnum};
use clap_complete::Shell;
use lit_common::Limit;
use lit_common::kit::Limits;

use crate::dialect::{self, Name};
use crate::stop::Stop;
use crate::{dictionary, limit};

/// Reads and writes the literals of Jelly, J, Conduct, arr.ai and Quill.
#[derive(Debug, Parser)]
#[command(
    version,
    after_help = "\
Example:
  polylit parse j '1r3 2x'

Exit status: 0 done, 1 bad input, 2 bad usage."
)]
pub(crate) struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Debug, Subcommand)]
pub(crate) enum Command {
    #[command(flatten)]
    Job(Box<Job>),
    /// Install or locate the words of Jelly's compressed strings
    #[command(subcommand, after_help = "Example:\n  polylit dictionary install")]
    Dictionary(dictionary::Action),
    /// Print a script of completions for a shell
    #[command(after_help = "Example:\n  polylit completions bash > ~/.bash_completion")]
    Completions {
        /// The shell that will load the script
        shell: Shell,
    },
}

/// A command that works in one dialect.
#[derive(Debug, Subcommand)]
pub(crate) enum Job {
    /// Print the value of one literal
    #[command(after_help = "\
Examples:
  polylit parse jelly -.5
  polylit parse j --default 0 '1,234.5 7'
  polylit parse conduct -f settings.cd --pretty")]
    Parse(Parse),
    /// Print a literal for a value; for Jelly, the shortest
    #[command(after_help = "\
Examples:
  polylit encode jelly 123454321
  polylit parse conduct -f a.cd | polylit encode arrai --pretty")]
    Encode(Encode),
    /// Parse files, and print only what is wrong
    #[command(after_help = "\
Examples:
  polylit check arrai a.arrai b.arrai
  polylit check conduct user.cd --types types.cd --is User")]
    Check(Check),
    /// Print every literal token in a program, after its `file:line:column`
    #[command(after_help = "Example:\n  polylit scan j script.ijs --to literal")]
    Scan(Scan),
    /// Show how the value of a Jelly or J literal comes about
    #[command(after_help = "Example:\n  polylit explain j 7e1p_2j3e_2b_9j3x1e8")]
    Explain(Explain),
}

#[derive(Debug, Args)]
pub(crate) struct Parse {
    #[command(flatten)]
    pub(crate) language: Language,
    #[command(flatten)]
    pub(crate) input: OneInput,
    #[command(flatten)]
    pub(crate) output: Output,
    /// Lay out nested values, one item to a line
    #[arg(long, conflicts_with = "batch")]
    pub(crate) pretty: bool,
    /// Read one JSON string of source text a line, and answer each with a line of JSON
    #[arg(long, conflicts_with = "text")]
    pub(crate) batch: bool,
}

#[derive(Debug, Args)]
#[command(mut_arg("text", |text| text.value_name("JSON").help("The value [default: standard input]")))]
pub(crate) struct Encode {
    #[command(flatten)]
    pub(crate) language: Language,
    #[command(flatten)]
    pub(crate) input: OneInput,
    /// The form of the JSON [default: json, or tagged with --batch]
    #[arg(long, value_name = "FORM")]
    pub(crate) from: Option<JsonForm>,
    #[command(flatten)]
    pub(crate) style: Style,
    /// Read one value a line, and answer each with its literal as a JSON string
    #[arg(long, conflicts_with = "text")]
    pub(crate) batch: bool,
}

#[derive(Debug, Args)]
pub(crate) struct Check {
    #[command(flatten)]
    pub(crate) language: Language,
    /// Files that each hold one literal; `-` is standard input
    #[arg(value_name = "FILE", default_value = "-")]
    pub(crate) files: Vec<PathBuf>,
    #[command(flatten)]
    pub(crate) required: Option<dialect::conduct::Required>,
}

#[derive(Debug, Args)]
pub(crate) struct Scan {
    #[command(flatten)]
    pub(crate) language: Language,
    /// Programs; `-` is standard input
    #[arg(value_name = "FILE", default_value = "-")]
    pub(crate) files: Vec<PathBuf>,
    #[command(flatten)]
    pub(crate) output: Output,
    /// Read one JSON string of source text a line, and answer each with a line of JSON
    #[arg(long)]
    pub(crate) batch: bool,
}

#[derive(Debug, Args)]
pub(crate) struct Explain {
    #[command(flatten)]
    pub(crate) language: Language,
    #[command(flatten)]
    pub(crate) input: OneInput,
}

/// The dialect, and how to read it.
#[derive(Debug, Args)]
pub(crate) struct Language {
    /// The language
    pub(crate) dialect: Name,
    /// Change a limit: nesting, digits, rational-digits, compressed-piece, memory or steps
    #[arg(long = "limit", value_name = "NAME=N", value_parser = limit::parse, display_order = 100)]
    limits: Vec<(Limit, usize)>,
    #[command(flatten)]
    pub(crate) flags: dialect::Flags,
}

#[derive(Debug, Args)]
#[command(next_help_heading = None)]
pub(crate) struct OneInput {
    /// The literal, which may start with `-` [default: standard input]
    #[arg(allow_hyphen_values = true)]
    pub(crate) text: Option<OsString>,
    /// Read a file; `-` is standard input
    #[arg(short, long, conflicts_with = "text", allow_hyphen_values = true)]
    pub(crate) file: Option<PathBuf>,
}

#[derive(Debug, Args)]
#[command(next_help_heading = None)]
pub(crate) struct Output {
    /// How to print a value [default: json, or tagged with --batch]
    #[arg(long, value_name = "FORM")]
    pub(crate) to: Option<Form>,
}

/// How `encode` writes a literal.
#[derive(Clone, Copy, Debug, Args)]
pub(crate) struct Style {
    /// Lay out nested values, one item to a line
    #[arg(long)]
    pub(crate) pretty: bool,
    /// The literal ends its program, so a last string may be left open
    #[arg(long, help_heading = Name::Jelly.heading())]
    pub(crate) open: bool,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub(crate) enum Form {
    /// A literal of the dialect
    Literal,
    /// Plain JSON, for `jq` and people
    Json,
    /// JSON that loses nothing
    Tagged,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub(crate) enum JsonForm {
    /// Plain JSON
    Json,
    /// What `parse --to tagged` prints
    Tagged,
}

impl Job {
    pub(crate) fn language(&self) -> &Language {
        match self {
            Self::Parse(Parse { language, .. })
            | Self::Encode(Encode { language, .. })
            | Self::Check(Check { language, .. })
            | Self::Scan(Scan { language, .. })
            | Self::Explain(Explain { language, .. }) => language,
        }
    }
}

impl Style {
    pub(crate) fn print(self, value: &impl Display) -> String {
        if self.pretty { format!("{value:#}") } else { value.to_string() }
    }
}

impl Language {
    pub(crate) fn limits(&self) -> Limits {
        self.limits.iter().fold(Limits::DEFAULT, |limits, &(limit, max)| limits.with(limit, max))
    }
}

/// Reads the arguments of this process.
pub(crate) fn parse() -> Result<Command, Stop> {
    let mut cli = Cli::command();
    let matches = cli.try_get_matches_from_mut(std::env::args_os()).map_err(Stop::Usage)?;
    let Cli { command } = Cli::from_arg_matches(&matches).map_err(Stop::Usage)?;
    if let (Command::Job(job), Some((name, matches))) = (&command, matches.subcommand()) {
        refuse_unknown_option(matches)?;
        let options = cli.find_subcommand(name).into_iter().flat_map(clap::Command::get_arguments);
        refuse_foreign_options(options, matches, job.language().dialect)?;
    }
    Ok(command)
}

/// A text may start with `-`, so clap takes a mistyped option for one. After `--`, it is one.
fn refuse_unknown_option(matches: &ArgMatches) -> Result<(), Stop> {
    let text = matches.try_get_one::<OsString>("text").ok().flatten().map(OsString::as_os_str);
    let option = text.and_then(OsStr::to_str).and_then(|text| text.strip_prefix("--"));
    match option.map(|option| option.split_once('=').map_or(option, |(name, _)| name)) {
        Some(name)
            if name.starts_with(|c: char| c.is_ascii_lowercase())
                && name.chars().all(|c| c.is_ascii_lowercase() || c == '-')
                && std::env::args_os().all(|argument| argument != "--") =>
        {
            Err(Stop::usage(format_args!("there is no option '--{name}'")))
        }
        _ => Ok(()),
    }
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
