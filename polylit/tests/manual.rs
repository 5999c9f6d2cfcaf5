//! The commands that the pages show, run in a shell, print what the pages say.

#![cfg(unix)]

use std::path::Path;
use std::process::{Command, Stdio};
use std::{env, fs};

/// Each command of a page's `console` blocks, with its output. A line that starts with `>` goes on with a command.
fn sessions(page: &str) -> Vec<(String, String)> {
    let blocks = page.split("```console\n").skip(1).filter_map(|rest| rest.split("```").next());
    let mut commands: Vec<(String, String)> = Vec::new();
    for line in blocks.flat_map(str::lines) {
        match (line.strip_prefix("$ "), line.strip_prefix('>'), commands.last_mut()) {
            (Some(command), ..) => commands.push((command.into(), String::new())),
            (_, Some(more), Some((command, _))) => {
                command.extend(["\n", more.strip_prefix(' ').unwrap_or(more)]);
            }
            (.., Some((_, output))) => output.extend([line, "\n"]),
            _ => panic!("output with no command: {line}"),
        }
    }
    commands
}

#[test]
fn every_command_shown_prints_what_is_shown() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let program = Path::new(env!("CARGO_BIN_EXE_polylit"));
    let path = format!("{}:{}", program.parent().unwrap().display(), env::var("PATH").unwrap());
    let pages = fs::read_dir(root.join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let mut count = 0;
    for page in pages.chain([root.join("README.md"), root.join("polylit/README.md")]) {
        let folder = tempfile::tempdir().unwrap();
        for (command, expected) in sessions(&fs::read_to_string(&page).unwrap()) {
            let mut shell = Command::new("bash");
            shell
                .args(["-c", &format!("exec 2>&1; {command}")])
                .current_dir(&folder)
                .stdin(Stdio::null());
            let output = shell.env_clear().env("PATH", &path).env("HOME", folder.path()).output();
            let output = String::from_utf8(output.unwrap().stdout).unwrap();
            assert_eq!(output.trim_end(), expected.trim_end(), "{command} in {}", page.display());
            count += 1;
        }
    }
    assert!(count > 15);
}
