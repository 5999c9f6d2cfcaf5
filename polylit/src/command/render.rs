//! `render`: the text of an arr.ai template, with data from files.

use std::path::Path;

use arrai_lit::{Bindings, Options, Template, Writer};
use lit_common::kit::limits::Limits;
use lit_common::kit::write::into_text;
use lit_common::{Error, ErrorKind};

use super::convert;
use crate::args::{FormatName, Render};
use crate::console::Console;
use crate::destination;
use crate::diagnostic;
use crate::dialect::arrai::read_argument;
use crate::input::{Origin, Saved, saved_text};
use crate::stop::Stop;

pub(crate) fn run(args: &Render, console: &mut Console) -> Result<(), Stop> {
    let limits = args.limits.all();
    let formats = data_formats(args)?;
    let mut options = args.flags.options(&limits);
    let saved = Saved::file(&args.file, &limits)?;
    let input = saved.decode(saved_text)?;
    // A slip in the template is found before any data is read.
    let parse = |options: &Options| options.template(&input.text).map_err(|it| input.fault(&it));
    parse(&options)?;
    if args.check {
        return check_arguments(args, &options, &limits);
    }

    for ((name, path), format) in args.data.iter().zip(formats) {
        options = with_data(options, name, path.as_ref(), format, &limits, console)?;
    }
    let options = args.flags.define(options, &limits)?;
    let mut bindings = Bindings::new();
    for literal in &args.arguments {
        bindings = bindings
            .argument(read_argument("--arg", literal, &limits, |text| options.parse(text))?);
    }
    let text = render(&parse(&options)?, &bindings).map_err(|error| input.fault(&error))?;
    destination::write(args.output.as_deref(), text.as_bytes(), console)
}

/// The text, which ends in a line end unless it is empty.
fn render(template: &Template, bindings: &Bindings) -> Result<String, Error> {
    let mut text = template.render(bindings).map_err(|error| match error.kind() {
        ErrorKind::UnknownName if error.hint().is_some_and(|hint| hint.ends_with("binding")) => {
            error.with_hint("`--data NAME=FILE` or `--let NAME=TEXT` gives a name a value")
        }
        ErrorKind::Type if error.expected() == Some("a value as the result") => {
            error.with_hint("`--arg LITERAL` calls a file that is a function")
        }
        _ => error,
    })?;
    if !text.is_empty() && !text.ends_with('\n') {
        text.push('\n');
    }
    Ok(text)
}

/// Parses each `--let` and `--arg`. They may use the data, so they are not evaluated.
fn check_arguments(args: &Render, options: &Options, limits: &Limits) -> Result<(), Stop> {
    let lets = args.flags.definitions.iter().map(|(name, text)| (format!("--let {name}"), text));
    let arguments = args.arguments.iter().map(|text| ("--arg".into(), text));
    lets.chain(arguments).try_for_each(|(flag, text)| {
        read_argument(&flag, text, limits, |text| options.template(text).map(drop))
    })
}

/// The format of each `--data`. Standard input has no extension, and holds JSON.
fn data_formats(args: &Render) -> Result<Vec<FormatName>, Stop> {
    let paths = args.data.iter().map(|(_, path)| Path::new(path));
    let is_piped = |path: &&Path| Origin::of(path) == Origin::StandardInput;
    if paths.clone().chain([&*args.file]).filter(is_piped).count() > 1 {
        return Err(Stop::usage("only one file can be standard input"));
    }
    let format = |path: &Path| {
        let format =
            if is_piped(&path) { Some(FormatName::Json) } else { FormatName::of_file(path) };
        format.ok_or_else(|| {
            let name = diagnostic::visible(&path.to_string_lossy());
            Stop::usage(format_args!(
                "no extension tells the format of '{name}': '--data' takes .json, .cd or .arrai"
            ))
        })
    };
    paths.map(format).collect()
}

/// `options`, with `name` for the file's value. It is what `convert --to arrai --tuples` writes.
fn with_data(
    options: Options,
    name: &str,
    path: &Path,
    format: FormatName,
    limits: &Limits,
    console: &mut Console,
) -> Result<Options, Stop> {
    let saved = Saved::file(path, limits)?;
    if format == FormatName::Arrai {
        let input = saved.decode(saved_text)?;
        return options.define(name, &input.text).map_err(|error| input.fault(&error));
    }
    let job = format.job("parse", limits)?;
    let format = convert::format(job.as_ref(), limits)?;
    let mut warnings = Vec::new();
    let input = format.decode(&saved, &mut warnings);
    let input = input.map_err(|error| Stop::Fault(saved.undecodable(&error)))?;
    let mut writer = Writer::new(Vec::with_capacity(input.text.len()), false);
    (writer.limits, writer.writes_tuples) = (*limits, true);
    format.emit(&input, &mut warnings, &mut writer).map_err(|error| input.fault(&error))?;
    console.warn(&input, &warnings);
    // A place in the converted text would mean nothing to the user.
    options.define(name, &into_text(writer.printer.out)).map_err(|error| {
        Error::new(error.kind(), format!("in {}: {}", saved.origin.name(), error.message())).into()
    })
}
