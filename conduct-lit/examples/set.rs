//! Changes one setting in a commented file, and keeps every other byte.
//!
//! `cargo run --example set_conduct -- settings.cd server.port 8080`

use std::error::Error;
use std::{env, fs};

use conduct_lit::{Document, Step};

/// `text`, with the value of `literal` at a `path` such as `servers.0.port`.
fn set(text: &str, path: &str, literal: &str) -> Result<String, conduct_lit::Error> {
    let steps = path.split('.').map(|step| step.parse().map_or(step.into(), Step::Index));
    let document = Document::parse(text);
    Ok(document.edit().set(steps, conduct_lit::parse(literal)?)?.finish())
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = env::args().skip(1).collect();
    let [file, path, literal] = arguments.as_slice() else {
        return Err("usage: set FILE PATH LITERAL".into());
    };
    let text = set(&fs::read_to_string(file)?, path, literal)?;
    Ok(fs::write(file, text)?)
}

#[test]
fn only_the_setting_changes() {
    let text = "\
// The servers, in the order in which they are tried.
{servers: [
    {host: 'a.example', port: 0x50}, // the old one
    {host: 'b.example'}
]}
";
    assert_eq!(set(text, "servers.0.port", "8080").unwrap(), text.replace("0x50", "8080"));
    let added = text.replace("'b.example'", "'b.example', port: 81");
    assert_eq!(set(text, "servers.1.port", "81").unwrap(), added);
    assert_eq!(set(text, "servers.2.port", "82").unwrap_err().path(), Some("servers[2]"));
}
