use std::fmt::Display;
use std::io;
use std::process::ExitCode;

use crate::console::Console;
use crate::diagnostic;

/// Why the command ends before its work is done.
#[derive(Debug)]
pub(crate) enum Stop {
    /// The input is bad, or cannot be read; this diagnostic says how.
    Fault(String),
    /// Some input was bad, and its diagnostic has been printed.
    Reported,
    /// The arguments are bad, or ask for help.
    Usage(clap::Error),
    /// Nobody reads the output any more.
    ClosedPipe,
}

impl Stop {
    /// A fault that has no place in a text.
    pub(crate) fn fault(message: impl Display) -> Self {
        Self::Fault(diagnostic::plain(&message.to_string(), None))
    }

    /// Arguments that clap accepts one by one, but that make no sense together.
    pub(crate) fn usage(message: impl Display) -> Self {
        let message = format!("{message}\n\nFor more information, try '--help'.\n");
        Self::Usage(clap::Error::raw(clap::error::ErrorKind::ArgumentConflict, message))
    }

    /// A failure to write the output.
    pub(crate) fn writing(error: &io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::fault(format_args!("cannot write the output: {error}")),
        }
    }

    /// Says what is left to say, and gives the exit status.
    pub(crate) fn report(self, console: &mut Console) -> ExitCode {
        match self {
            Self::Fault(diagnostic) => {
                console.diagnose(&diagnostic);
                ExitCode::FAILURE
            }
            Self::Reported => ExitCode::FAILURE,
            Self::Usage(error) => match console.usage(&error) {
                _ if error.use_stderr() => ExitCode::from(2),
                Ok(()) => ExitCode::SUCCESS,
                Err(cause) => Self::writing(&cause).report(console),
            },
            Self::ClosedPipe => ExitCode::SUCCESS,
        }
    }
}

/// An error that has no place in a text, such as a value that a dialect cannot hold.
impl From<lit_common::Error> for Stop {
    fn from(error: lit_common::Error) -> Self {
        Self::Fault(diagnostic::unplaced(&error))
    }
}
