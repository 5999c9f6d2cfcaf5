//! Asking a user at a terminal whether to install the dictionary that a text needs.

use std::io::{self, IsTerminal, Write};
use std::sync::OnceLock;

use jelly_lit::Dictionary;

use super::{PINNED_ADDRESS, install, shown};
use crate::console::Console;

static IS_INSTALLED: OnceLock<bool> = OnceLock::new();

/// Whether the dictionary has now been installed. The user is asked once, and only at a terminal.
pub(crate) fn offer() -> bool {
    *IS_INSTALLED.get_or_init(|| {
        // A file that `JELLY_DICTIONARY` names would still be read in place of the new one.
        let would_help = Dictionary::user_path().is_some_and(|it| Dictionary::path() == Some(it));
        would_help && io::stdin().is_terminal() && io::stderr().is_terminal() && agrees() && run()
    })
}

/// Answers the offer with a no, before it is made.
pub(crate) fn decline() {
    IS_INSTALLED.get_or_init(|| false);
}

fn agrees() -> bool {
    let download = if cfg!(feature = "download") {
        format!(", or else downloaded from\n{PINNED_ADDRESS}")
    } else {
        ".".into()
    };
    let asked = write!(
        io::stderr(),
        "This text needs Jelly's dictionary. It can be copied from an installed Jelly{download}\n\
         Install it? [y/N] "
    );
    let mut answer = String::new();
    asked.and_then(|()| io::stdin().read_line(&mut answer)).is_ok()
        && ["y", "yes"].iter().any(|yes| answer.trim().eq_ignore_ascii_case(yes))
}

/// Standard output is for the command's own result, so all is told on standard error.
fn run() -> bool {
    let mut console = Console::new();
    match install(None, &mut console) {
        Ok(destination) => {
            console.note(&format!("installed {}", shown(&destination)));
            true
        }
        Err(stop) => {
            stop.report(&mut console);
            false
        }
    }
}
