use std::fmt;

use lit_common::kit::message::Locator;
use lit_common::{Error, ErrorKind, Source, Token};

use super::batch;
use crate::args::{Form, Scan};
use crate::console::Console;
use crate::diagnostic::Severity;
use crate::dialect::Dialect;
use crate::input::Saved;
use crate::json::Writer;
use crate::stop::Stop;

pub(super) fn run<D: Dialect>(args: &Scan, dialect: &D, console: &mut Console) -> Result<(), Stop> {
    if args.batch {
        let form = args.output.to.unwrap_or(Form::Tagged);
        return args.files.iter().try_for_each(|path| {
            batch::run(
                path,
                &args.language.limits(),
                console,
                |line, _| batch::source_text(line),
                |out, program| {
                    out.array(dialect.scan(program), |out, token| write::<D>(out, token, form))
                },
            )
        });
    }
    let form = args.output.to.unwrap_or(Form::Json);
    let mut outcome = Ok(());
    for path in &args.files {
        let saved = Saved::file(path, &args.language.limits()).map_err(Stop::from);
        match saved.and_then(|saved| scan(&saved, dialect, form, console)) {
            Ok(()) => continue,
            Err(Stop::Fault(diagnostic)) => console.diagnose(&diagnostic),
            Err(Stop::Reported) => {}
            Err(stop) => return Err(stop),
        }
        outcome = Err(Stop::Reported);
    }
    outcome
}

/// A byte that is not UTF-8 spoils only a token that holds it.
fn scan<D: Dialect>(
    saved: &Saved,
    dialect: &D,
    form: Form,
    console: &mut Console,
) -> Result<(), Stop> {
    let (input, has_stray_bytes) = match super::decode(saved, dialect, console) {
        Err(_) if !D::HAS_CODE_PAGE => {
            (saved.decode(|bytes| Source::decode_lossy(bytes).map(Source::into_text))?, true)
        }
        decoded => (decoded?, false),
    };
    let (name, mut locator) = (saved.origin.name(), Locator::new(&input.text));
    let mut outcome = Ok(());
    for Token { span, mut value, .. } in dialect.scan(&input.text) {
        if has_stray_bytes && input.text[span.clone()].contains(Source::SUBSTITUTE) {
            let error = Error::new(ErrorKind::Encoding, "this holds a byte that is not UTF-8");
            let error = error.with_hint("save the file as UTF-8").at(span.clone());
            value = Err(error.locate_with(&mut locator));
        }
        match value {
            Ok(value) => {
                console.part(format_args!("{name}:{}: ", locator.position(span.start)))?;
                form.print::<D>(&value, false, console)?;
            }
            Err(error) => {
                console.diagnose(&input.diagnostic(Severity::Error, &error));
                outcome = Err(Stop::Reported);
            }
        }
    }
    outcome
}

fn write<D: Dialect>(out: &mut Writer<'_, '_>, token: Token<D::Value>, form: Form) -> fmt::Result {
    out.object(|out| {
        batch::span_fields(out, token.span)?;
        match token.value {
            Ok(value) => form.write::<D>(out.key("value")?, &value),
            Err(error) => batch::error_field(out, &error),
        }
    })
}
