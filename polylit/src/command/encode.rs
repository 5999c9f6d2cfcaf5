use lit_common::{Error, ErrorKind};

use super::batch;
use crate::args::{Encode, JsonForm};
use crate::console::Console;
use crate::dialect::{Dialect, Encoded};
use crate::document::saved_text;
use crate::json::{self, Json};
use crate::stop::Stop;

pub(super) fn run(
    args: &Encode,
    dialect: &impl Dialect,
    console: &mut Console,
) -> Result<(), Stop> {
    let limits = args.language.limits();
    let mut note = None;
    let mut literal_of = |json: Json| {
        let encoded = encode(args, dialect, &json)?;
        note = note.or(encoded.note);
        Ok(encoded.literal)
    };
    if args.batch {
        batch::run(args.input.path(), &limits, console, literal_of, |out, literal| {
            out.text(literal)
        })?;
    } else {
        let document = args.input.read(saved_text)?;
        let json = json::read(&document.text, &limits).map_err(|error| document.fault(&error))?;
        console.bytes(&dialect.save(literal_of(json)?)?)?;
    }
    if let Some(note) = note {
        console.note(note);
    }
    Ok(())
}

fn encode(args: &Encode, dialect: &impl Dialect, json: &Json) -> Result<Encoded, Error> {
    let value =
        match args.from.unwrap_or(if args.batch { JsonForm::Tagged } else { JsonForm::Json }) {
            JsonForm::Json => dialect.read_json(json)?,
            JsonForm::Tagged => dialect.read_tagged(json)?,
        };
    let encoded = dialect.encode(&value, args.style)?;
    // A literal that `parse` would refuse under the same limits is of no use.
    match dialect.parse(&encoded.literal).map_err(|error| error.kind()) {
        Err(ErrorKind::Limit(limit)) => Err(args.language.limits().exceeded(limit)),
        _ => Ok(encoded),
    }
}
