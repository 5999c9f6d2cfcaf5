//! Rows of numbers, in place of one constant.

use clap::Args;
use j_const::{Numbers, Options, Value};
use lit_common::{Error, ErrorKind};

use crate::dialect::Name;
use crate::input::{Input, Origin};
use crate::stop::Stop;

#[derive(Debug, Args)]
#[group(skip)]
pub(super) struct Flags {
    /// Read a table as `N ". text` does: N replaces a bad field, and fills a short row
    #[arg(long, value_name = "N", allow_hyphen_values = true, help_heading = Name::J.heading())]
    default: Option<String>,
    /// Read a table as its author meant it, or refuse it; with --default, N fills what is missing
    #[arg(long, help_heading = Name::J.heading())]
    strict: bool,
    /// What separates a table's cells: a character, `tab`, or a space for runs of blanks
    #[arg(long, value_name = "CHAR", value_parser = separator, help_heading = Name::J.heading())]
    separator: Option<char>,
    /// A table's numbers are written as 1.234,5
    #[arg(long, help_heading = Name::J.heading())]
    decimal_comma: bool,
    /// A table's numbers are written as 1,234.5, even beside semicolons
    #[arg(long, conflicts_with = "decimal_comma", help_heading = Name::J.heading())]
    decimal_point: bool,
    /// Pass over the first lines of a table, such as its heading
    #[arg(long, value_name = "LINES", help_heading = Name::J.heading())]
    skip: Option<usize>,
}

/// The reader that the flags describe.
pub(super) struct Table(Numbers);

impl Table {
    /// `None` if no flag asks for a table. Without `--default`, any of them asks for a strict one.
    pub(super) fn new(flags: &Flags, options: &Options) -> Result<Option<Self>, Stop> {
        let has_mark = flags.decimal_comma || flags.decimal_point;
        let has_layout = has_mark || flags.separator.is_some() || flags.skip.is_some();
        let default = flags.default.as_deref().map(|text| default(text, options)).transpose()?;
        let mut numbers = match (default, flags.strict) {
            (Some(default), false) => Numbers::with_default(&default[0]),
            (Some(default), true) => Numbers::strict_with_fill(&default[0]),
            (None, false) if !has_layout => return Ok(None),
            (None, _) => Numbers::strict(),
        };
        if let Some(separator) = flags.separator {
            numbers = numbers.separator(separator);
        }
        if has_mark {
            numbers = numbers.decimal_comma(flags.decimal_comma);
        }
        Ok(Some(Self(numbers.skip(flags.skip.unwrap_or(0)).options(options.clone()))))
    }

    /// Each kind of warning is told with its count, and then with its first places.
    pub(super) fn read(&self, input: &Input<'_>, told: &mut Vec<Error>) -> Result<Value, Error> {
        let (value, warnings) = self.reader(input).parse_with_warnings(&input.text)?;
        for warning in warnings {
            told.push(Error::new(ErrorKind::Number, format!("{}: {warning}", input.origin.name())));
            told.extend_from_slice(warning.examples());
        }
        Ok(value)
    }

    pub(super) fn errors(&self, input: &Input<'_>) -> Vec<Error> {
        self.reader(input).errors(&input.text).collect()
    }

    fn reader(&self, input: &Input<'_>) -> Numbers {
        let extension = match input.origin {
            Origin::File(path) => path.extension(),
            _ => None,
        };
        let is_csv = extension.is_some_and(|extension| extension.eq_ignore_ascii_case("csv"));
        if is_csv { self.0.clone().csv() } else { self.0.clone() }
    }
}

/// The atom of `--default`: a constant, or a number as a field may spell it, such as `-1`.
fn default(text: &str, options: &Options) -> Result<Value, Stop> {
    let as_field = |error| Numbers::strict().options(options.clone()).parse(text).or(Err(error));
    match options.parse(text).or_else(as_field) {
        Ok(value) if value.shape().is_empty() => Ok(value),
        Ok(_) => Err(Stop::usage("'--default' takes one number")),
        Err(error) => Err(Stop::usage(format_args!("'--default' takes a number: {error}"))),
    }
}

fn separator(text: &str) -> Result<char, String> {
    let separator = match text {
        "tab" | "\\t" => '\t',
        _ => text.parse().map_err(|_| "expected one character, or `tab`")?,
    };
    // A reader refuses a character that cannot separate, whatever the text.
    let refusal = Numbers::strict().separator(separator).parse("").err();
    refusal.map_or(Ok(separator), |error| Err(error.message().into()))
}
