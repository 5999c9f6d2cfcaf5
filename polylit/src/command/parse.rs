use super::batch;
use crate::args::{Form, Parse};
use crate::console::Console;
use crate::dialect::Dialect;
use crate::stop::Stop;

pub(super) fn run<D: Dialect>(
    args: &Parse,
    dialect: &D,
    console: &mut Console,
) -> Result<(), Stop> {
    if args.batch {
        let form = args.output.to.unwrap_or(Form::Tagged);
        return batch::run(
            args.input.path(),
            &args.language.limits(),
            console,
            |line| dialect.parse(&batch::source_text(line)?),
            |out, value| form.write::<D>(out, value),
        );
    }
    let document = args.input.read(|bytes| dialect.decode(bytes))?;
    let value = dialect.parse(&document.text).map_err(|error| document.fault(&error))?;
    args.output.to.unwrap_or(Form::Json).print::<D>(&value, args.pretty, console)
}
