use lit_common::Token;
use lit_common::kit::Locator;

use super::{batch, for_each_file};
use crate::args::{Form, Scan};
use crate::console::Console;
use crate::dialect::Dialect;
use crate::json::Json;
use crate::stop::Stop;

pub(super) fn run<D: Dialect>(args: &Scan, dialect: &D, console: &mut Console) -> Result<(), Stop> {
    if args.batch {
        let form = args.output.to.unwrap_or(Form::Tagged);
        return args.files.iter().try_for_each(|path| {
            batch::run(path, &args.language.limits(), console, |line| {
                let tokens = dialect.scan(batch::source_text(line)?);
                Ok(Json::array(tokens.map(|token| answer::<D>(token, form))))
            })
        });
    }
    let form = args.output.to.unwrap_or(Form::Json);
    for_each_file(&args.files, dialect, console, |document, console| {
        let mut locator = Locator::new(&document.text);
        let mut outcome = Ok(());
        for Token { span, value, .. } in dialect.scan(&document.text) {
            let position = locator.position(span.start);
            match value.and_then(|value| form.to_text::<D>(&value, false)) {
                Ok(value) => console.line(format_args!("{}:{position}: {value}", document.name))?,
                Err(error) => {
                    console.diagnose(&document.diagnostic(&error));
                    outcome = Err(Stop::Reported);
                }
            }
        }
        outcome
    })
}

fn answer<D: Dialect>(Token { span, value, .. }: Token<D::Value>, form: Form) -> Json {
    let outcome = match value.and_then(|value| form.to_json::<D>(&value)) {
        Ok(value) => ("value", value),
        Err(error) => ("error", batch::error(&error)),
    };
    Json::object(batch::span(span).into_iter().chain([outcome]))
}
