//! `convert`: from any format to any other, by the events of one writer.

use lit_common::Error;
use lit_common::kit::limits::Limits;
use lit_common::kit::write::{Emit, Written};

use crate::args::{Convert, FormatName, Job, Style};
use crate::console::Console;
use crate::destination;
use crate::dialect::{self, Encoded, Format, Source};
use crate::input::{Input, Saved, hint, saved_text};
use crate::json::{self, JsonWriter, NonFinite};
use crate::stop::Stop;

pub(crate) fn run(args: &Convert, console: &mut Console) -> Result<(), Stop> {
    let conversion = Conversion::new(args)?;
    let (from, to) = (conversion.source()?, conversion.target()?);
    let saved = Saved::file(&args.file, &conversion.limits)?;
    let mut warnings = Vec::new();
    let input = from.decode(&saved, &mut warnings);
    let input = input.map_err(|error| Stop::Fault(saved.undecodable(&error)))?;
    let written = conversion.write(&*from, &*to, &input, &mut warnings);
    let mut encoded = written.map_err(|error| input.fault(&error))?;
    console.warn(&input, &warnings);
    let notes = std::mem::take(&mut encoded.notes);
    destination::write(args.output.as_deref(), &to.save(encoded)?, console)?;
    for note in notes {
        console.note(&note);
    }
    Ok(())
}

/// What the arguments ask for, apart from the files. JSON is the format with no job.
#[derive(Debug)]
pub(crate) struct Conversion {
    from: Option<Job>,
    to: Option<Job>,
    style: Style,
    limits: Limits,
}

impl Conversion {
    pub(crate) fn new(args: &Convert) -> Result<Self, Stop> {
        if args.tuples && args.to != FormatName::Arrai {
            return Err(Stop::usage("'--tuples' goes with '--to arrai'"));
        }
        let from = args.from.or_else(|| FormatName::of_file(&args.file)).ok_or_else(|| {
            Stop::usage("no extension tells the format of the input: name it with '--from'")
        })?;
        let limits = args.limits.all();
        Ok(Self {
            from: from.job("parse", &limits)?,
            to: args.to.job("encode", &limits)?,
            style: Style { pretty: args.pretty, tuples: args.tuples, ..Style::default() },
            limits,
        })
    }

    pub(crate) fn source(&self) -> Result<Box<dyn Format + '_>, Stop> {
        format(self.from.as_ref(), &self.limits)
    }

    pub(crate) fn target(&self) -> Result<Box<dyn Format + '_>, Stop> {
        format(self.to.as_ref(), &self.limits)
    }

    pub(crate) fn write(
        &self,
        from: &dyn Format,
        to: &dyn Format,
        input: &Input<'_>,
        warnings: &mut Vec<Error>,
    ) -> Result<Encoded, Error> {
        let mut events = |writer: &mut dyn Emit| from.emit(input, warnings, writer);
        to.write(Source { len: input.text.len(), events: &mut events }, self.style, &self.limits)
    }
}

pub(super) fn format<'j>(
    job: Option<&'j Job>,
    limits: &Limits,
) -> Result<Box<dyn Format + 'j>, Stop> {
    match job {
        Some(job) => dialect::format(job),
        None => Ok(Box::new(Json(*limits))),
    }
}

/// JSON, in which a key such as `$float` is only a key.
struct Json(Limits);

impl Format for Json {
    fn decode<'a>(&self, saved: &'a Saved, _: &mut Vec<Error>) -> Result<Input<'a>, Error> {
        saved.try_decode(saved_text)
    }

    fn emit(&self, input: &Input<'_>, _: &mut Vec<Error>, writer: &mut dyn Emit) -> Written {
        json::stream(&input.text, NonFinite::Refused, &self.0, writer).map_err(|error| {
            let hint = |_: &_| Some("`encode --batch --from json` writes a literal for each line");
            hint::for_json_lines(input, json::place(error, &input.text), hint)
        })
    }

    fn write(&self, source: Source<'_>, style: Style, _: &Limits) -> Result<Encoded, Error> {
        let mut writer = JsonWriter::new(source.buffer(), style.pretty, NonFinite::Refused);
        (source.events)(&mut writer).map(|()| writer.printer.into())
    }

    fn save(&self, encoded: Encoded) -> Result<Vec<u8>, Stop> {
        Ok(encoded.into_line())
    }
}
