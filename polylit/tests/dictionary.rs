//! `polylit dictionary`, and finding the words on first need.
//!
//! A build that can download is never run without a source, and no address is off this machine.

mod support;

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use support::{Outcome, command, run};
use tempfile::TempDir;

const HELLO: [&str; 3] = ["parse", "jelly", "“3ḅaė;œ»"];

/// A user with an empty home folder.
struct User(TempDir);

impl User {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn command(&self, args: &[&str]) -> Command {
        let mut command = command(args);
        command.env("XDG_DATA_HOME", self.0.path().join("data"));
        command
    }

    fn polylit(&self, args: &[&str]) -> Outcome {
        run(&mut self.command(args), "")
    }

    fn installed(&self) -> PathBuf {
        self.0.path().join("data").join("polylit").join("jelly-words.txt")
    }

    /// Writes a file in the home folder, and gives its path.
    fn save(&self, name: &str, text: &str) -> String {
        let path = self.0.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(&path, text).unwrap();
        path.to_str().unwrap().into()
    }

    /// Installing from `source` fails with `cause`, and leaves the old copy and nothing else.
    #[track_caller]
    fn assert_refuses(&self, source: &str, cause: &str) {
        self.save("data/polylit/jelly-words.txt", "old");
        let outcome = self.polylit(&["dictionary", "install", source]);
        assert!(outcome.fault().contains(cause), "{outcome:?}");
        assert_eq!(fs::read_to_string(self.installed()).unwrap(), "old");
        assert_eq!(self.installed().parent().unwrap().read_dir().unwrap().count(), 1);
    }
}

/// The real words as Jelly's `dictionary.py`.
fn python_module() -> String {
    let path = std::env::var_os("JELLY_DICTIONARY").expect("JELLY_DICTIONARY names the words");
    let dictionary = jelly_lit::Dictionary::from_bytes(&fs::read(path).unwrap()).unwrap();
    let (short, long) = dictionary.as_str().trim_end().split_once("\nAachen").unwrap();
    format!("short = '''{short}'''.split()\n\nlong = '''Aachen{long}'''.split()")
}

#[test]
fn a_missing_dictionary_gives_the_command_that_fixes_it() {
    let user = User::new();
    assert!(user.polylit(&HELLO).fault().contains("run `polylit dictionary install`"));
    let named = run(user.command(&HELLO).env("JELLY_DICTIONARY", "absent.txt"), "");
    assert!(named.fault().contains("`absent.txt`, which does not exist"), "{named:?}");
    assert_eq!(user.polylit(&["parse", "jelly", "“¦»"]).result(), r#""\"""#);
}

#[test]
fn a_wrong_dictionary_is_refused_by_name() {
    let user = User::new();
    let path = user.save("data/polylit/jelly-words.txt", "AA\nAAA\n");
    let outcome = user.polylit(&HELLO);
    assert!(
        outcome.fault().contains(&path) && outcome.fault().contains("but has 2"),
        "{outcome:?}"
    );
    let named = run(user.command(&HELLO).env("JELLY_DICTIONARY", user.save("w", "")), "");
    assert!(named.fault().contains("unset `JELLY_DICTIONARY`"), "{named:?}");
}

#[test]
fn the_path_is_the_named_file_or_else_in_the_data_folder() {
    let user = User::new();
    assert_eq!(user.polylit(&["dictionary", "path"]).result(), user.installed().to_str().unwrap());
    let named = user.save("words.txt", "");
    let outcome = run(user.command(&["dictionary", "path"]).env("JELLY_DICTIONARY", &named), "");
    assert_eq!(outcome.result(), named);
}

#[test]
fn a_bad_file_leaves_the_old_copy() {
    let user = User::new();
    user.assert_refuses(&user.save("dictionary.py", "short = '''AA\nAAA"), "cut short");
    user.assert_refuses("absent.txt", "cannot read absent.txt");
}

#[test]
#[ignore = "needs Jelly's words in JELLY_DICTIONARY"]
fn an_installed_file_is_found_on_first_need() {
    let user = User::new();
    user.save("data/polylit/jelly-words.txt", "old");
    user.polylit(&["dictionary", "install", &user.save("dictionary.py", &python_module())])
        .result();
    assert_eq!(user.polylit(&HELLO).result(), r#""Hello, World!""#);
    let encoded = user.polylit(&["encode", "jelly", r#""Hello, World!""#]);
    assert_eq!((encoded.result(), &*encoded.stderr), (HELLO[2], ""));
}

#[test]
#[ignore = "needs Jelly's words in JELLY_DICTIONARY"]
fn jelly_compendiums_script_is_installed_as_the_same_words() {
    let user = User::new();
    let lists = python_module().replace("'''.split()\n\nlong = '''", r#""], "long": [""#);
    let lists = lists.replace("short = '''", r#"var dictionary = {"short": [""#);
    let script = lists.replace('\n', r#"", ""#).replace("'''.split()", "\"]}\n");
    user.assert_refuses(&user.save("cut.js", &script[..script.len() / 2]), "cut short");
    user.assert_refuses(&user.save("other.js", &script.replace("zymurgy", "zymurgi")), "differ");
    user.polylit(&["dictionary", "install", &user.save("dictionary.js", &script)]).result();
    assert_eq!(user.polylit(&HELLO).result(), r#""Hello, World!""#);
}

/// Runs the command on a terminal, at which `answer` is typed, and gives all that the terminal shows.
#[cfg(all(unix, not(feature = "download")))]
fn at_a_terminal(user: &User, args: &[&str], answer: &str) -> String {
    const SPAWN: &str = "import os, pty, sys
os.environ['PATH'] = sys.argv[1]
pty.spawn(sys.argv[2:])";
    let mut python = Command::new("python3");
    python.args(["-c", SPAWN]).arg(user.0.path().join("venv/bin"));
    python.arg(env!("CARGO_BIN_EXE_polylit")).args(args).env_remove("JELLY_DICTIONARY");
    python.env("XDG_DATA_HOME", user.0.path().join("data"));
    let piped = std::process::Stdio::piped;
    run(python.stdin(piped()).stdout(piped()).stderr(piped()), answer).result().into()
}

#[cfg(all(unix, not(feature = "download")))]
#[test]
#[ignore = "needs Jelly's words in JELLY_DICTIONARY"]
fn a_terminal_is_offered_the_dictionary_and_gets_it_only_by_saying_yes() {
    let module = python_module();
    for (args, result) in [
        (&HELLO[..], "Hello, World!"),
        (&["explain", "jelly", "1;“3ḅaė;œ»"], "Hello, World!"),
        (&["encode", "jelly", "--raw", "Hello, World!"], HELLO[2]),
        (&["scan", "jelly", "PROGRAM"], ":1:10: \"Hello, World!"),
    ] {
        let user = User::new();
        user.save("venv/bin/jelly", "");
        user.save("venv/lib/python3.11/site-packages/jelly/dictionary.py", &module);
        let program = user.save("program.jelly", "“3ḅaė;œ»;“3ḅaė;œ»");
        let args: Vec<_> =
            args.iter().map(|&it| if it == "PROGRAM" { &*program } else { it }).collect();
        assert!(!user.polylit(&args).stderr.contains("[y/N]"));
        for refusal in ["\n", "n\n"] {
            assert_eq!(at_a_terminal(&user, &args, refusal).matches("[y/N]").count(), 1);
            assert!(!user.installed().exists());
        }
        assert!(!at_a_terminal(&user, &["parse", "jelly", "“¦»"], "").contains("[y/N]"));
        let shown = at_a_terminal(&user, &args, "y\n");
        assert!(shown.contains(result) && user.installed().exists(), "{shown}");
    }
}

#[cfg(all(unix, not(feature = "download")))]
#[test]
#[ignore = "needs Jelly's words in JELLY_DICTIONARY"]
fn with_no_source_an_installed_jelly_comes_before_the_download() {
    let user = User::new();
    let mut install = user.command(&["dictionary", "install"]);
    install.env("PATH", user.0.path().join("venv/bin"));
    assert!(run(&mut install, "").fault().contains("/jelly/dictionary.py another way"));
    user.save("venv/bin/jelly", "");
    user.save("venv/lib/python3.11/site-packages/jelly/dictionary.py", &python_module());
    run(&mut install, "").result();
    assert_eq!(user.polylit(&HELLO).result(), r#""Hello, World!""#);
}

#[cfg(feature = "download")]
mod download {
    use std::io::{BufRead, BufReader, Write};
    use std::net::TcpListener;

    use super::*;

    /// Answers one request on the loopback interface, and gives the address to ask.
    fn serve(status: &str, promised_len: usize, body: &str) -> String {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let address = format!("http://{}/dictionary.py", listener.local_addr().unwrap());
        let response = format!("HTTP/1.1 {status}\r\nContent-Length: {promised_len}\r\n\r\n{body}");
        std::thread::spawn(move || {
            let (mut stream, _) = listener.accept().unwrap();
            BufReader::new(&stream).lines().map_while(Result::ok).find(String::is_empty);
            stream.write_all(response.as_bytes())
        });
        address
    }

    #[test]
    fn a_failed_download_leaves_the_old_copy() {
        let user = User::new();
        user.assert_refuses(&serve("404 Not Found", 0, ""), "404");
        user.assert_refuses(&serve("200 OK", 1000, "short = '''AA"), "cannot download");
        user.assert_refuses(&serve("200 OK", 6, "<html>"), "not Jelly's dictionary");
        let endless = "a".repeat(9 << 20);
        user.assert_refuses(&serve("200 OK", usize::MAX / 2, &endless), "not Jelly's dictionary");
    }

    #[test]
    fn a_server_that_speaks_no_tls_is_an_error() {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let address = format!("https://{}/", listener.local_addr().unwrap());
        std::thread::spawn(move || listener.accept().map(drop));
        User::new().assert_refuses(&address, "cannot download");
    }

    #[test]
    #[ignore = "needs Jelly's words in JELLY_DICTIONARY"]
    fn a_download_shows_its_progress_and_is_installed() {
        let (user, module) = (User::new(), python_module());
        let outcome =
            user.polylit(&["dictionary", "install", &serve("200 OK", module.len(), &module)]);
        assert!(outcome.result().starts_with("installed") && outcome.stderr.contains("(100%)"));
        assert_eq!(user.polylit(&HELLO).result(), r#""Hello, World!""#);
    }
}
