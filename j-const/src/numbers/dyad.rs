//! J's own reading of a table: the dyad `".`.

use alloc::vec::Vec;
use core::ops::Range;

use super::cell::{self, CellReader};
use super::fill::{Filler, Ragged};
use super::gather;
use super::layout::{Layout, Settings};
use super::warning::{Log, WarningKind};
use crate::eval::{Column, Reading, exact, inexact, narrow};
use crate::grammar::{Field, Fields, Split, count_fields, lines};
use crate::syntax::{Form, Term};
use crate::{Data, Edition, Error, ErrorKind, Options, Rational, Type, Value};

/// `default ". text`, after the lines that `settings` skips.
pub(super) fn read(
    text: &str,
    default: &Filler,
    options: &Options,
    settings: &Settings,
    log: &mut Log,
) -> Result<Value, Error> {
    let layout = &Layout::of_j(text, settings);
    let body = layout.body.clone();
    let mut dyad = Dyad {
        layout,
        default,
        options,
        field: Field::default(),
        strict: CellReader::new(layout.format, options),
        log,
    };
    if dyad.log.is_on() {
        dyad.doubt_layout(settings);
    }
    let has_letters = has_letters(layout.body_text());
    let exact = if has_letters { dyad.exact_reading()? } else { None };
    let ragged = match exact {
        Some((reading, default)) => dyad.exact(reading, &default)?,
        None if default.datatype == Type::Complex => dyad.compounds()?,
        None if has_letters && dyad.has_compound() => dyad.compounds()?,
        None => dyad.reals()?,
    };
    ragged.fill(lines(text, body), text, &options.limits, log)
}

struct Dyad<'a> {
    layout: &'a Layout<'a>,
    default: &'a Filler,
    options: &'a Options,
    field: Field,
    /// Gives a second opinion on each field that is not plain.
    strict: CellReader<'a>,
    log: &'a mut Log,
}

impl Dyad<'_> {
    /// The reading and the default, if the letters of the text call for exact numbers and the
    /// default can stand among them.
    fn exact_reading(&self) -> Result<Option<(Reading, Rational)>, Error> {
        let (body, is_j9) = (self.layout.body_text(), self.options.edition == Edition::J9);
        let Some(mut reading) = Reading::exact(body) else { return Ok(None) };
        if is_j9 && body.split_ascii_whitespace().any(|field| field.ends_with(['_', '-'])) {
            // Edition 9 has no extended infinity.
            reading = Reading::Rational;
        }
        if reading == Reading::Rational && self.default.is_nan() {
            let message = "J refuses the default `_.` for a text that it reads as fractions";
            let letter = self.layout.body.start + body.find(['r', 'x']).unwrap_or_default();
            let error = Error::new(ErrorKind::Number, message).at(letter..letter + 1);
            return Err(error.with_hint("use another default, such as `_`"));
        }
        let datatype = self.default.datatype;
        let fits = |default: &Rational| match reading {
            Reading::Rational => !is_j9 || datatype < Type::Complex,
            _ if is_j9 => datatype <= Type::Extended,
            _ => default.as_int().is_some() || datatype == Type::Extended,
        };
        Ok(self.default.to_rational().filter(fits).map(|default| (reading, default)))
    }

    fn exact(&mut self, reading: Reading, default: &Rational) -> Result<Ragged, Error> {
        let (text, Options { edition, limits }) = (self.layout.text, self.options);
        let fields = Split::new(text, self.layout.body.clone());
        gather::exact(fields, reading, *edition, Some(default), |span| {
            let field = &text[span.clone()];
            let ratio = self.field.compound(field, limits).and_then(|term| {
                if field.contains('+') {
                    let message = "J takes no `+` in a text that it reads as exact numbers";
                    return Err(Error::new(ErrorKind::Number, message));
                }
                exact::rational(&term, *edition, limits)
            });
            Ok(self.judge(ratio, span)?.unwrap_or_else(|| default.clone()))
        })
    }

    /// Whether a field makes J read them all by the hierarchy, and not as C would.
    fn has_compound(&mut self) -> bool {
        let is_compound =
            |field| has_letters(field) && self.field.starts_compound(field, &self.options.limits);
        self.layout.body_text().split_ascii_whitespace().any(is_compound)
    }

    /// Fields are exact integers until one is not, and from there on all pass through doubles.
    fn reals(&mut self) -> Result<Ragged, Error> {
        let (text, Options { edition, limits }) = (self.layout.text, self.options);
        let starts_exact = match self.default.datatype {
            Type::Boolean | Type::Integer => true,
            Type::Floating if *edition == Edition::J9 => !self.has_short_row(),
            _ => false,
        };
        let mut has_overflowed = false;
        let Ragged { data, extent } = self.inexact(starts_exact, |field, column, span| {
            let is_exact = matches!(column, Column::Integer(_));
            if is_exact && matches!(&text[span.clone()], "." | "+.") {
                column.push_integer(0);
                return Ok(());
            }
            let term = field.real(&text[span], limits)?;
            if let Some(integer) = exact::whole_field(&term).filter(|_| is_exact) {
                column.push_integer(integer);
            } else {
                column.push_complex(inexact::value(&term, *edition)?);
                has_overflowed |= is_exact && overflows_at_last_digit(&term);
            }
            Ok(())
        })?;
        let stays_floating = has_overflowed && *edition == Edition::J9;
        let data = if stays_floating { narrow(data, Type::Floating, *edition) } else { data };
        Ok(Ragged { data, extent })
    }

    fn has_short_row(&self) -> bool {
        let mut lengths = lines(self.layout.text, self.layout.body.clone()).map(|row| row.len);
        lengths.next().is_some_and(|first| lengths.any(|len| len != first))
    }

    /// As in a constant, fields are exact integers only if every one of them is in a base.
    fn compounds(&mut self) -> Result<Ragged, Error> {
        let (text, Options { edition, limits }) = (self.layout.text, self.options);
        let mut fields = Split::new(text, self.layout.body.clone());
        let based = |span: Range<usize>| {
            exact::based_in_list(&self.field.compound(&text[span], limits).ok()?, *edition)
        };
        let integers: Option<Vec<_>> = fields.by_ref().map(based).collect();
        let extent = fields.extent();
        if let Some(integers) = integers.filter(|_| extent.fields > 0 && extent.missing() == 0) {
            for span in Split::new(text, self.layout.body.clone()) {
                self.judge(Ok(()), span)?;
            }
            return Ok(Ragged { data: Data::Integer(integers), extent });
        }
        self.inexact(false, |field, column, span| {
            column.push_complex(inexact::value(&field.compound(&text[span], limits)?, *edition)?);
            Ok(())
        })
    }

    /// Gathers the fields, of which `push` reads those that are not plain.
    fn inexact(
        &mut self,
        starts_exact: bool,
        mut push: impl FnMut(&mut Field, &mut Column, Range<usize>) -> Result<(), Error>,
    ) -> Result<Ragged, Error> {
        let mut column = Column::Integer(Vec::with_capacity(count_fields(self.layout.body_text())));
        if !starts_exact {
            column.make_inexact();
        }
        let fields = Split::new(self.layout.text, self.layout.body.clone());
        let (default, options) = (self.default, self.options);
        gather::inexact(fields, column, Some(default), options, true, &mut |column, span| {
            let pushed = push(&mut self.field, column, span.clone());
            Ok(self.judge(pushed, span)?.is_none().then_some(default))
        })
    }

    /// Logs what J made of the field at `span`. `None` calls for the default.
    fn judge<T>(&mut self, read: Result<T, Error>, span: Range<usize>) -> Result<Option<T>, Error> {
        let layout = self.layout;
        match read {
            Err(cause) if matches!(cause.kind(), ErrorKind::Limit(_)) => Err(cause.at(span)),
            Err(cause) => {
                self.log.note(WarningKind::Replaced, 1, || cell::describe(cause, span, layout));
                Ok(None)
            }
            Ok(value) => {
                if self.log.is_on()
                    && let Err(cause) = self.strict.term(&layout.text[span.clone()])
                {
                    self.log.note(WarningKind::Doubtful, 1, || cell::describe(cause, span, layout));
                }
                Ok(Some(value))
            }
        }
    }

    /// Logs where the strict reader would split the text in another way.
    fn doubt_layout(&mut self, settings: &Settings) {
        match Layout::of(self.layout.text, settings) {
            Err(ambiguity) => self.log.note(WarningKind::Doubtful, 1, || ambiguity),
            Ok(layout) if layout.separator == Some(b'\t') && !layout.splits_as_blanks() => {
                for span in layout.spans().filter(Range::is_empty) {
                    self.log.note(WarningKind::Doubtful, 1, || {
                        let message = "J moves the fields after this empty cell to the left";
                        let error = Error::new(ErrorKind::Syntax, message).at(span);
                        error.with_hint("with `--separator tab`, an empty cell keeps its column")
                    });
                }
            }
            Ok(_) => {}
        }
    }
}

/// Whether the digits are 2⁶³ or one more. Edition 9 then does not narrow, though it does where a
/// number overflows an integer before its last digit is added.
fn overflows_at_last_digit(term: &Term<'_>) -> bool {
    let Form::Decimal { digits, .. } = term.form else { return false };
    let tens = digits.whole.split_at(digits.whole.len().saturating_sub(1)).0;
    exact::integer(digits).is_none() && tens.parse() == Ok(i64::MAX / 10)
}

/// Whether `text` may have a letter of the hierarchy. Most tables have none.
fn has_letters(text: &str) -> bool {
    // With no branch inside a block, the compiler tests sixteen bytes or more at once.
    let is_letter = |byte: u8| u8::from(byte.is_ascii_lowercase()) & u8::from(byte != b'e');
    text.as_bytes().chunks(256).any(|block| block.iter().fold(0, |any, &b| any | is_letter(b)) > 0)
}
