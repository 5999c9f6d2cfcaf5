//! Finding an installed Jelly, without running any of it.

use std::env;
use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

/// Prints where Python looks for packages. `sys` is built in, so no file can stand in for it.
const PRINT_PACKAGE_FOLDERS: &str = "import sys; print('\\n'.join(sys.path))";

/// Each `jelly/dictionary.py` that goes with a `jelly` command or a Python on `search_path`.
pub(super) fn dictionaries(search_path: &OsStr) -> impl Iterator<Item = PathBuf> {
    let beside_jelly = programs(search_path, "jelly").flat_map(|jelly| environment_folders(&jelly));
    let pythons =
        ["python3", "python"].into_iter().filter_map(|name| programs(search_path, name).next());
    (beside_jelly.chain(pythons.flat_map(|python| package_folders(&python))))
        .map(|folder| folder.join("jelly").join("dictionary.py"))
        .filter(|path| path.is_file())
}

fn programs(search_path: &OsStr, name: &str) -> impl Iterator<Item = PathBuf> {
    (env::split_paths(search_path).filter(|folder| folder.is_absolute()))
        .map(move |folder| folder.join(name).with_extension(env::consts::EXE_EXTENSION))
        .filter(|path| path.is_file())
}

/// The package folders of the virtual environment that holds `program`, as pipx makes one.
fn environment_folders(program: &Path) -> Vec<PathBuf> {
    let program = program.canonicalize().unwrap_or_default();
    let Some(root) = program.ancestors().nth(2) else { return Vec::new() };
    let versions = root.join("lib").read_dir().into_iter().flatten().flatten();
    let libraries = versions.map(|version| version.path()).chain([root.join("Lib")]);
    libraries.map(|library| library.join("site-packages")).collect()
}

fn package_folders(python: &Path) -> Vec<PathBuf> {
    let mut command = Command::new(python);
    command.args(["-c", PRINT_PACKAGE_FOLDERS]).env("PYTHONIOENCODING", "utf-8");
    let output = command.stdin(Stdio::null()).output().map(|output| output.stdout);
    String::from_utf8_lossy(&output.unwrap_or_default()).lines().map(PathBuf::from).collect()
}

#[cfg(all(test, unix))]
mod tests {
    use std::fs;
    use std::os::unix::fs::{PermissionsExt, symlink};

    use super::*;

    fn create(path: &Path, text: &str) {
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
        fs::set_permissions(path, fs::Permissions::from_mode(0o755)).unwrap();
    }

    #[test]
    fn jelly_is_found_in_its_environment_and_among_pythons_packages() {
        let root = tempfile::tempdir().unwrap();
        let path = |tail: &str| root.path().canonicalize().unwrap().join(tail);
        let found = || dictionaries(path("bin").as_os_str()).collect::<Vec<_>>();
        assert_eq!(found(), [] as [PathBuf; 0]);

        let script = format!("#!/bin/sh\necho /nowhere\necho '{}'\n", path("packages").display());
        create(&path("bin/python3"), &script);
        create(&path("venv/bin/jelly"), "");
        symlink(path("venv/bin/jelly"), path("bin/jelly")).unwrap();
        let files = ["venv/lib/python3.11/site-packages", "packages"]
            .map(|folder| path(folder).join("jelly/dictionary.py"));
        for file in &files {
            create(file, "");
        }
        assert_eq!(found(), files);
    }
}
