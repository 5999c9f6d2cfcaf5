//! `polylit dictionary`: putting Jelly's words where the library looks for them.

#[cfg(feature = "download")]
mod download;
mod offer;
mod python;

use std::ffi::OsStr;
use std::fs;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use clap::Subcommand;
use jelly_lit::Dictionary;
use tempfile::NamedTempFile;

use crate::console::Console;
use crate::diagnostic;
use crate::input::Origin;
use crate::stop::Stop;
#[cfg(feature = "download")]
use download::download;
pub(crate) use offer::{decline, offer};

/// Jelly's own file, at a commit whose words are the ones that the library accepts.
const PINNED_ADDRESS: &str = "https://raw.githubusercontent.com/DennisMitchell/jellylanguage/\
    70c9fd93ab009c05dc396f8cc091f72b212fb188/jelly/dictionary.py";

#[derive(Debug, Subcommand)]
pub(crate) enum Action {
    /// Verify the words, and put them in the user's data folder
    #[command(after_help = "\
Examples:
  polylit dictionary install
  polylit dictionary install jellylanguage/jelly/dictionary.py")]
    Install {
        /// Jelly's dictionary.py, jelly-compendium's dictionary.js, or a list of the words; `-` is
        /// standard input
        /// [default: an installed Jelly's, or else a download from Jelly's repository]
        #[arg(value_name = "FILE|URL")]
        source: Option<PathBuf>,
    },
    /// Print where the words are read from: `JELLY_DICTIONARY`, or else the user's data folder
    #[command(after_help = "Example:\n  polylit dictionary path")]
    Path,
}

pub(crate) fn run(action: &Action, console: &mut Console) -> Result<(), Stop> {
    match action {
        Action::Install { source } => {
            let destination = install(source.as_deref(), console)?;
            console.line(format_args!("installed {}", shown(&destination)))?;
            if let Some(other) = Dictionary::path().filter(|path| *path != destination) {
                let other = shown(&other);
                console.note(&format!("while JELLY_DICTIONARY is set, {other} is read instead"));
            }
            Ok(())
        }
        Action::Path => {
            let path = Dictionary::path().ok_or_else(no_data_folder)?;
            console.line(shown(&path))?;
            if !path.exists() {
                console.note("nothing is there yet: run `polylit dictionary install`");
            }
            Ok(())
        }
    }
}

/// Gives the file that now holds the words.
fn install(source: Option<&Path>, console: &mut Console) -> Result<PathBuf, Stop> {
    let destination = Dictionary::user_path().ok_or_else(no_data_folder)?;
    let dictionary = match source {
        Some(source) => fetch(source, console)?,
        None => match from_installed_jelly(console) {
            Some(dictionary) => dictionary,
            None => fetch(Path::new(PINNED_ADDRESS), console)?,
        },
    };
    replace(&destination, dictionary.as_str().as_bytes()).map_err(|error| {
        Stop::fault(format_args!("cannot write {}: {error}", shown(&destination)))
    })?;
    Ok(destination)
}

/// The first installed Jelly's dictionary that has the right words.
fn from_installed_jelly(console: &mut Console) -> Option<Dictionary> {
    let search_path = std::env::var_os("PATH").unwrap_or_default();
    python::dictionaries(&search_path).find_map(|path| {
        let dictionary = fetch(&path, console).ok();
        let verdict =
            if dictionary.is_some() { "using" } else { "passing over the wrong words in" };
        console.note(&format!("{verdict} {}", shown(&path)));
        dictionary
    })
}

/// Reads and verifies a file or a download.
fn fetch(source: &Path, console: &mut Console) -> Result<Dictionary, Stop> {
    let bytes = if let Some(address) = address(source.as_os_str()) {
        download(address, console)?
    } else {
        let mut bytes = Vec::new();
        let origin = Origin::of(source);
        let read = origin.open()?.0.take(Dictionary::MAX_FILE_LEN).read_to_end(&mut bytes);
        read.map_err(|cause| origin.unreadable(&cause))?;
        bytes
    };
    Dictionary::from_bytes(&bytes).map_err(|error| {
        let hint = "give the raw `jelly/dictionary.py` of Jelly 0.1.31, jelly-compendium's \
            `dictionary.js`, or a list of the words";
        Stop::Fault(diagnostic::plain(&format!("{}: {error}", shown(source)), Some(hint)))
    })
}

#[cfg(not(feature = "download"))]
fn download(address: &str, _: &mut Console) -> Result<Vec<u8>, Stop> {
    let hint = format!("fetch {address} another way, and run `polylit dictionary install FILE`");
    Err(Stop::Fault(diagnostic::plain("this build has no `download` feature", Some(&hint))))
}

fn address(source: &OsStr) -> Option<&str> {
    let (scheme, _) = source.to_str()?.split_once("://")?;
    matches!(&*scheme.to_ascii_lowercase(), "http" | "https").then_some(source.to_str()?)
}

/// Writes beside `path` and then renames, so that a failure leaves the old file whole.
fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let folder = path.parent().unwrap_or(path);
    fs::create_dir_all(folder)?;
    let mut file = NamedTempFile::new_in(folder)?;
    file.write_all(bytes)?;
    file.as_file().sync_all()?;
    file.persist(path)?;
    Ok(())
}

fn shown(path: &Path) -> String {
    diagnostic::visible(&path.to_string_lossy())
}

fn no_data_folder() -> Stop {
    Stop::Fault(diagnostic::plain("the user has no data folder", Some("set XDG_DATA_HOME")))
}
