use std::fmt;

use lit_common::Token;
use lit_common::kit::message::Locator;

use super::{batch, for_each_file};
use crate::args::{Form, Scan};
use crate::console::Console;
use crate::dialect::Dialect;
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
                batch::source_text,
                |out, program| {
                    out.array(dialect.scan(program), |out, token| write::<D>(out, token, form))
                },
            )
        });
    }
    let form = args.output.to.unwrap_or(Form::Json);
    for_each_file(&args.files, dialect, console, |document, console| {
        let mut locator = Locator::new(&document.text);
        let mut outcome = Ok(());
        for Token { span, value, .. } in dialect.scan(&document.text) {
            match value {
                Ok(value) => {
                    console.part(format_args!(
                        "{}:{}: ",
                        document.name,
                        locator.position(span.start)
                    ))?;
                    form.print::<D>(&value, false, console)?;
                }
                Err(error) => {
                    console.diagnose(&document.diagnostic(&error));
                    outcome = Err(Stop::Reported);
                }
            }
        }
        outcome
    })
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
