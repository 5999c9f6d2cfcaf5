use lit_common::kit::write::Emit;
use lit_common::{Error, ErrorKind};

use super::batch;
use crate::args::{Encode, JsonForm};
use crate::console::Console;
use crate::dialect::{Dialect, Encoded, Source};
use crate::input::{Input, hint, saved_text};
use crate::json::{self, Json, NonFinite};
use crate::stop::Stop;

pub(super) fn run(
    args: &Encode,
    dialect: &impl Dialect,
    console: &mut Console,
) -> Result<(), Stop> {
    let limits = args.language.limits();
    let mut notes = Vec::new();
    let mut literal_of = |text: &str| {
        let mut encoded = encode(args, dialect, text)?;
        encoded.notes.retain(|note| !notes.contains(note));
        notes.append(&mut encoded.notes);
        Ok(encoded)
    };
    if args.batch {
        let answer = |line: &str, _: &mut Console| {
            let text = if args.raw { line } else { batch::request(line)? };
            literal_of(text).map(|encoded| encoded.literal).map_err(batch::without_place)
        };
        batch::run(args.input.batch_path()?, &limits, console, answer, |out, it| out.text(it))?;
    } else {
        let saved = args.input.read(false, &limits)?;
        let input = saved.decode(saved_text)?;
        let encoded = literal_of(&input.text).map_err(|error| fault(args, &input, error))?;
        console.bytes(&dialect.save(encoded)?)?;
    }
    for note in notes {
        console.note(&note);
    }
    Ok(())
}

fn encode(args: &Encode, dialect: &impl Dialect, text: &str) -> Result<Encoded, Error> {
    let limits = args.language.limits();
    let is_tagged = args.from.map_or(args.batch, |form| form == JsonForm::Tagged);
    let mut events = |writer: &mut dyn Emit| {
        if args.raw {
            writer.string(text)
        } else {
            json::stream(text, NonFinite::Tagged, &limits, writer)
        }
    };
    let mut source = Source { len: text.len(), events: &mut events };
    let value = if is_tagged && !args.raw {
        dialect.read_tagged(&json::read(text, &limits)?)?
    } else if let Some(streamed) = dialect.stream(&mut source, args.style, &limits) {
        return streamed;
    } else if args.raw {
        dialect.read_json(&Json::String(text.into()))?
    } else {
        dialect.read_json(&json::read(text, &limits)?)?
    };
    dialect.encode_within(&value, args.style, &limits)
}

/// Places an error in the input, and says how else that could be read.
fn fault(args: &Encode, input: &Input<'_>, error: Error) -> Stop {
    if args.raw {
        return input.fault(&error.at(0..input.text.len()).locate(&input.text));
    }
    let is_syntax = matches!(error.kind(), ErrorKind::Syntax | ErrorKind::UnexpectedEnd);
    let mut error = json::place(error, &input.text);
    if is_syntax && !input.text.trim_start().starts_with(['{', '[', '"']) && !input.text.is_empty()
    {
        error = error.with_hint("`--raw` takes the input as the text of a string");
    }
    input.fault(&hint::for_json_lines(input, error, |_| {
        Some("`--batch --from json` reads a value from each line")
    }))
}
