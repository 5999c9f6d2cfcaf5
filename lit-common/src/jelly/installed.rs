//! Finding the dictionary on disk.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::vec::Vec;
use std::{env, format};

use super::Dictionary;
use crate::{Error, ErrorKind};

const VARIABLE: &str = "JELLY_DICTIONARY";
const INSTALL: &str = "run `polylit dictionary install`";

impl Dictionary {
    /// The dictionary at [`path`](Self::path). Once it has been read, it is kept.
    pub fn installed() -> Result<&'static Self, Error> {
        static INSTALLED: OnceLock<Dictionary> = OnceLock::new();
        if let Some(dictionary) = INSTALLED.get() {
            return Ok(dictionary);
        }
        let path = Self::path().filter(|path| path.exists()).ok_or_else(not_installed)?;
        let dictionary = read(&path).map_err(|cause| {
            let message = format!("`{}`: {}", path.display(), cause.message());
            let error = Error::new(ErrorKind::Dictionary, message);
            if named_path() == Some(path) {
                error.with_hint(format!("unset `{VARIABLE}` and {INSTALL}"))
            } else {
                error.with_hint(INSTALL)
            }
        })?;
        Ok(INSTALLED.get_or_init(|| dictionary))
    }

    /// The file that `JELLY_DICTIONARY` names if it exists, or else [`user_path`](Self::user_path).
    pub fn path() -> Option<PathBuf> {
        named_path().filter(|path| path.exists()).or_else(Self::user_path)
    }

    /// `polylit/jelly-words.txt` in the user's data folder, if the user has one.
    ///
    /// That folder is `XDG_DATA_HOME` if it is set, and otherwise `%LOCALAPPDATA%` on Windows,
    /// `~/Library/Application Support` on macOS, and `~/.local/share` elsewhere.
    ///
    /// ```
    /// # use lit_common::jelly::Dictionary;
    /// assert!(Dictionary::user_path().is_none_or(|path| path.ends_with("polylit/jelly-words.txt")));
    /// ```
    pub fn user_path() -> Option<PathBuf> {
        let folder = |name| env::var_os(name).map(PathBuf::from).filter(|path| path.is_absolute());
        let data = folder("XDG_DATA_HOME").or_else(|| match env::consts::OS {
            "windows" => folder("LOCALAPPDATA"),
            "macos" => Some(env::home_dir()?.join("Library/Application Support")),
            _ => Some(env::home_dir()?.join(".local/share")),
        })?;
        Some(data.join("polylit").join("jelly-words.txt"))
    }
}

fn named_path() -> Option<PathBuf> {
    env::var_os(VARIABLE).filter(|path| !path.is_empty()).map(PathBuf::from)
}

fn read(path: &Path) -> Result<Dictionary, Error> {
    let bytes = || -> io::Result<Vec<u8>> {
        let file = File::open(path)?;
        let len = file.metadata()?.len().min(Dictionary::MAX_FILE_LEN);
        let mut bytes = Vec::with_capacity(len as usize);
        file.take(Dictionary::MAX_FILE_LEN).read_to_end(&mut bytes)?;
        Ok(bytes)
    };
    let unreadable =
        |cause| Error::new(ErrorKind::Dictionary, format!("cannot read the dictionary: {cause}"));
    Dictionary::from_file(bytes().map_err(unreadable)?)
}

#[cold]
fn not_installed() -> Error {
    let cause = match named_path() {
        Some(path) => format!("`{VARIABLE}` names `{}`, which does not exist", path.display()),
        None => "it is not installed".into(),
    };
    Error::new(ErrorKind::Dictionary, format!("Jelly's dictionary is needed, but {cause}"))
        .with_hint(INSTALL)
}
