//! The fixes for a text that was given in the wrong way.

use std::path::Path;

use lit_common::kit::limits::Limits;
use lit_common::{Error, ErrorKind};

use super::{Input, Origin};
use crate::json::{self, Json};

/// The extensions of files that are likely to be named in place of a text.
const EXTENSIONS: [&str; 10] =
    ["arrai", "cd", "csv", "dat", "ijs", "jelly", "json", "quill", "tsv", "txt"];

/// Gives an argument that did not read, and that names a file or an option, a hint that says so.
pub(crate) fn for_argument(input: &Input<'_>, error: Error) -> Error {
    if names_file(input) {
        return error.with_hint(format!("to read a file, write `-f {}`", input.text));
    }
    match input.text.strip_prefix('-') {
        Some(name)
            if matches!(input.origin, Origin::Argument(_))
                && error.hint().is_none()
                && name.trim_start_matches('-').starts_with(|c: char| c.is_ascii_alphabetic())
                && name.chars().all(|c| c.is_ascii_alphanumeric() || "-_".contains(c)) =>
        {
            error.with_hint(format!("there is no option `-{name}`, so it was read as the text"))
        }
        _ => error,
    }
}

/// Whether the text is an argument that is a file's name, or looks like one.
pub(crate) fn names_file(input: &Input<'_>) -> bool {
    let path = Path::new(&*input.text);
    let is_plain = |c: char| c.is_alphanumeric() || "._-/\\:~".contains(c);
    let has_extension = path
        .extension()
        .is_some_and(|found| EXTENSIONS.iter().any(|e| found.eq_ignore_ascii_case(e)));
    matches!(input.origin, Origin::Argument(_))
        && (path.is_file() || (has_extension && input.text.chars().all(is_plain)))
}

/// Gives a text whose first two lines are each a JSON value the `hint` for that first value.
pub(crate) fn for_json_lines(
    input: &Input<'_>,
    error: Error,
    hint: impl FnOnce(&Json) -> Option<&'static str>,
) -> Error {
    if error.kind() != ErrorKind::Syntax || error.position().is_none_or(|at| at.line == 1) {
        return error;
    }
    let lines = input.text.lines().filter(|line| !line.trim().is_empty());
    let mut values = lines.take(2).map_while(|line| json::read(line, &Limits::DEFAULT).ok());
    match values.next().filter(|_| values.next().is_some()).as_ref().and_then(hint) {
        Some(hint) => error.with_hint(format!("this is JSON Lines: {hint}")),
        None => error,
    }
}
