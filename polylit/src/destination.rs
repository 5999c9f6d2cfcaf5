//! `-o`: a file that is replaced only once its whole content is written.

use std::fs;
use std::io::{self, Write};
use std::path::Path;

use crate::console::Console;
use crate::diagnostic;
use crate::input::Origin;
use crate::stop::Stop;

/// Writes `bytes` to the file at `path`, or else to standard output.
pub(crate) fn write(path: Option<&Path>, bytes: &[u8], console: &mut Console) -> Result<(), Stop> {
    let Some(path) = path.filter(|path| path.as_os_str() != Origin::DASH) else {
        return console.bytes(bytes);
    };
    replace(path, bytes).map_err(|cause| {
        let name = diagnostic::visible(&path.to_string_lossy());
        // The cause would name the temporary file.
        match cause.kind() {
            io::ErrorKind::NotFound => {
                Stop::fault(format_args!("cannot write {name}: no such folder"))
            }
            kind => Stop::fault(format_args!("cannot write {name}: {kind}")),
        }
    })
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        // A device or a pipe cannot be replaced.
        return fs::write(path, bytes);
    }
    // A link stays, and its target is replaced.
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.into());
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
    let mut new = tempfile::Builder::new()
        .make_in(folder.unwrap_or(Path::new(".")), |name| fs::File::create_new(name))?;
    if let Some(old) = old {
        new.as_file().set_permissions(old.permissions())?;
    }
    new.write_all(bytes)?;
    new.persist(path).map(drop).map_err(|failure| failure.error)
}
