//! The command line.

mod format;
mod validate;

use std::ffi::OsString;
use std::fmt::Display;
use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};
use clap_complete::Shell;
use lit_common::Limit;
use lit_common::kit::limits::Limits;

pub(crate) use format::FormatName;
pub(crate) use validate::parse;

use crate::dialect::{self, Name};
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
    pub(crate) command: Command,
}

#[derive(Debug, Subcommand)]
pub(crate) enum Command {
    #[command(flatten)]
    Job(Box<Job>),
    /// Write a file's value in another format, with its spelling and its order
    #[command(after_help = "\
Examples:
  polylit convert settings.json --to conduct --pretty -o settings.cd
  echo '1 2 3' | polylit convert --from j --to jelly")]
    Convert(Convert),
    /// Print the text of an arr.ai template, with data from files
    #[command(after_help = r#"Examples:
  polylit render routes.arrai --data api=api.json -o routes.go
  polylit render greeting.arrai --arg '"Ada"' --let 'shout=\s //str.upper(s)'"#)]
    Render(Render),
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
    /// Print a string as its text, with no quotes or escapes
    #[arg(long, conflicts_with_all = ["batch", "to"])]
    pub(crate) raw: bool,
    /// Read one JSON string of source text a line, and answer each with a line of JSON
    #[arg(long)]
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
    /// Take the input as the text of a string, and not as JSON
    #[arg(long, conflicts_with = "from")]
    pub(crate) raw: bool,
    #[command(flatten)]
    pub(crate) style: Style,
    /// Read one value a line, and answer each with its literal as a JSON string
    #[arg(long)]
    pub(crate) batch: bool,
}

#[derive(Debug, Args)]
pub(crate) struct Check {
    #[command(flatten)]
    pub(crate) language: Language,
    /// Files that each hold one literal; `-` is standard input
    #[arg(value_name = "FILE", default_value = "-")]
    pub(crate) files: Vec<PathBuf>,
    /// How to print the errors
    #[arg(long, value_name = "FORMAT", default_value = "human", help_heading = None)]
    pub(crate) message_format: MessageFormat,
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

#[derive(Debug, Args)]
pub(crate) struct Convert {
    /// The file to read; `-` is standard input
    #[arg(default_value = "-")]
    pub(crate) file: PathBuf,
    /// The format to write
    #[arg(long, value_name = "FORMAT")]
    pub(crate) to: FormatName,
    /// The format to read [default: that of the file's extension]
    #[arg(long, value_name = "FORMAT")]
    pub(crate) from: Option<FormatName>,
    /// Replace this file, once the whole result is written [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    pub(crate) output: Option<PathBuf>,
    /// Lay out nested values, one item to a line
    #[arg(long)]
    pub(crate) pretty: bool,
    /// Write objects as arr.ai tuples, and not as dictionaries
    #[arg(long)]
    pub(crate) tuples: bool,
    #[command(flatten)]
    pub(crate) limits: LimitArgs,
}

#[derive(Debug, Args)]
pub(crate) struct Render {
    /// The template; `-` is standard input
    pub(crate) file: PathBuf,
    /// Give a name the value of a .json, .cd or .arrai file; `-` is JSON on standard input
    #[arg(long, value_name = "NAME=FILE", value_parser = dialect::arrai::binding)]
    pub(crate) data: Vec<(String, String)>,
    /// Call a template that is a function; the literal may use the names given
    #[arg(long = "arg", value_name = "LITERAL", allow_hyphen_values = true)]
    pub(crate) arguments: Vec<String>,
    /// Only parse the template: read no data and write nothing
    #[arg(long)]
    pub(crate) check: bool,
    /// Replace this file, once the whole result is written [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    pub(crate) output: Option<PathBuf>,
    #[command(flatten)]
    pub(crate) limits: LimitArgs,
    #[command(flatten)]
    pub(crate) flags: dialect::arrai::Flags,
}

#[derive(Clone, Debug, Args)]
pub(crate) struct LimitArgs {
    /// Change a limit: nesting, digits, rational-digits, compressed-piece, memory, steps or input
    #[arg(long = "limit", value_name = "NAME=N", value_parser = limit::parse, display_order = 100)]
    changed: Vec<(Limit, usize)>,
}

/// The dialect, and how to read it.
#[derive(Debug, Args)]
pub(crate) struct Language {
    /// The language
    pub(crate) dialect: Name,
    #[command(flatten)]
    limits: LimitArgs,
    #[command(flatten)]
    pub(crate) flags: dialect::Flags,
}

#[derive(Debug, Args)]
#[command(next_help_heading = None)]
pub(crate) struct OneInput {
    /// The literal, which may start with `-` [default: standard input, as for `-` alone outside Jelly]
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
#[derive(Clone, Copy, Debug, Default, Args)]
pub(crate) struct Style {
    /// Whether objects become arr.ai tuples, which only `convert` asks for.
    #[arg(skip)]
    pub(crate) tuples: bool,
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum MessageFormat {
    /// Each with its line, on standard error
    Human,
    /// One object a line, on standard output
    Json,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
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
        self.limits.all()
    }
}

impl LimitArgs {
    pub(crate) fn all(&self) -> Limits {
        self.changed.iter().fold(Limits::DEFAULT, |limits, &(limit, max)| limits.with(limit, max))
    }
}
