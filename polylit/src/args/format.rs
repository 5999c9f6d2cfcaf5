//! The formats of files.

use std::path::Path;

use clap::{Parser, ValueEnum};

use super::{Cli, Command, Job};
use crate::stop::Stop;
use lit_common::kit::limits::Limits;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum FormatName {
    /// JSON: `.json`
    Json,
    /// Jelly: `.jelly`
    Jelly,
    /// J: `.ijs`
    J,
    /// Conduct: `.cd`
    Conduct,
    /// arr.ai: `.arrai`
    Arrai,
    /// Quill, also `quill`: `.quill`
    #[value(alias = "quill")]
    Core,
}

impl FormatName {
    /// The format that a file's extension stands for.
    pub(crate) fn of_file(path: &Path) -> Option<Self> {
        Some(match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "json" => Self::Json,
            "jelly" => Self::Jelly,
            "ijs" => Self::J,
            "cd" => Self::Conduct,
            "arrai" => Self::Arrai,
            "quill" => Self::Core,
            _ => return None,
        })
    }

    /// The job `polylit VERB DIALECT` with these limits and no other option, unless this is JSON.
    pub(crate) fn job(self, verb: &str, limits: &Limits) -> Result<Option<Job>, Stop> {
        let Some(dialect) = self.to_possible_value().filter(|_| self != Self::Json) else {
            return Ok(None);
        };
        let limits = limits.iter().map(|(limit, max)| format!("--limit={limit}={max}"));
        let words =
            ["polylit", verb, dialect.get_name()].map(String::from).into_iter().chain(limits);
        Ok(match Cli::try_parse_from(words).map_err(Stop::Usage)?.command {
            Command::Job(job) => Some(*job),
            _ => None,
        })
    }
}
