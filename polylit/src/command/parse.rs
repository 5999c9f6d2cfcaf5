use lit_common::Error;

use super::batch;
use crate::args::{Form, Parse};
use crate::console::Console;
use crate::dialect::Dialect;
use crate::input::{Input, Origin, hint};
use crate::json::Json;
use crate::stop::Stop;

pub(super) fn run<D: Dialect>(
    args: &Parse,
    dialect: &D,
    console: &mut Console,
) -> Result<(), Stop> {
    let limits = args.language.limits();
    if args.batch {
        let form = args.output.to.unwrap_or(Form::Tagged);
        let origin = Origin::Argument("<request>".into());
        return batch::run(
            args.input.batch_path()?,
            &limits,
            console,
            |line, console| {
                let input = Input { origin: &origin, text: batch::source_text(line)?.into() };
                let mut warnings = Vec::new();
                dialect.read(&input, &mut warnings).inspect(|_| console.warn(&input, &warnings))
            },
            |out, value| form.write::<D>(out, value),
        );
    }
    let saved = args.input.read(D::DASH_IS_A_LITERAL, &limits)?;
    let input = super::decode(&saved, dialect, console)?;
    let value = read(dialect, &input, console)?;
    match D::text_of(&value).filter(|_| args.raw) {
        Some(text) => console.line(text),
        None => args.output.to.unwrap_or(Form::Json).print::<D>(&value, args.pretty, console),
    }
}

/// The value of `input`. Its warnings are printed.
pub(super) fn read<D: Dialect>(
    dialect: &D,
    input: &Input<'_>,
    console: &mut Console,
) -> Result<D::Value, Stop> {
    let mut warnings = Vec::new();
    let value = dialect.read(input, &mut warnings).map_err(|error| fault(input, error))?;
    // A file's name may read, if what is no number has a default, but it was not meant to.
    if !warnings.is_empty() && hint::names_file(input) {
        let error = Error::new(warnings[0].kind(), "this is a file's name, and not its text");
        return Err(input.fault(&error.at(0..input.text.len()).locate(&input.text)));
    }
    console.warn(input, &warnings);
    Ok(value)
}

fn fault(input: &Input<'_>, error: Error) -> Stop {
    input.fault(&hint::for_json_lines(input, error, |first| match first {
        Json::String(_) => Some("`--batch` reads a text from each line"),
        Json::Array(_) | Json::Object(_) => {
            Some("`encode --batch --from json` writes a literal for each line")
        }
        _ => None,
    }))
}
