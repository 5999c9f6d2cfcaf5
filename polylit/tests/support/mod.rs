//! Runs the command as a user would.

#![allow(dead_code, reason = "each test file uses its own part")]

use std::io::Write;
use std::process::{Command, Stdio};

/// What a run printed, and its exit status.
#[derive(Debug, PartialEq)]
pub(crate) struct Outcome {
    pub(crate) status: i32,
    pub(crate) stdout: Vec<u8>,
    pub(crate) stderr: String,
}

impl Outcome {
    /// The output of a run that must succeed, without its last line end.
    #[track_caller]
    pub(crate) fn result(&self) -> &str {
        assert_eq!(self.status, 0, "{}", self.stderr);
        let text = str::from_utf8(&self.stdout).unwrap();
        text.strip_suffix('\n').unwrap_or(text)
    }

    /// The diagnostic of a run that must fail on its input.
    #[track_caller]
    pub(crate) fn fault(&self) -> &str {
        assert_eq!(self.status, 1, "{self:?}");
        self.stderr.trim_end()
    }

    /// The message of a run that must fail on its arguments.
    #[track_caller]
    pub(crate) fn usage(&self) -> &str {
        assert_eq!((self.status, self.stdout.len()), (2, 0), "{self:?}");
        self.stderr.trim_end()
    }
}

/// The command, cut off from the tester's own dictionary and colour settings.
pub(crate) fn command(args: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_polylit"));
    command.args(args).env_clear().env("HOME", env!("CARGO_TARGET_TMPDIR"));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

pub(crate) fn run(command: &mut Command, stdin: impl AsRef<[u8]>) -> Outcome {
    let mut child = command.spawn().unwrap();
    let (mut pipe, stdin) = (child.stdin.take().unwrap(), stdin.as_ref());
    let output = std::thread::scope(|scope| {
        // The command may end without reading.
        scope.spawn(move || pipe.write_all(stdin));
        child.wait_with_output().unwrap()
    });
    Outcome {
        status: output.status.code().expect("the command was killed by a signal"),
        stdout: output.stdout,
        stderr: String::from_utf8(output.stderr).unwrap(),
    }
}

/// A run in a new folder that holds `files`.
pub(crate) fn among(files: &[(&str, &[u8])], args: &[&str]) -> Outcome {
    let folder = tempfile::tempdir().unwrap();
    for (name, bytes) in files {
        std::fs::write(folder.path().join(name), bytes).unwrap();
    }
    run(command(args).current_dir(folder.path()), "")
}

pub(crate) fn polylit(args: &[&str]) -> Outcome {
    piped(args, "")
}

pub(crate) fn piped(args: &[&str], stdin: impl AsRef<[u8]>) -> Outcome {
    run(&mut command(args), stdin)
}
