//! Working out a table's layout from its text, and refusing a text that has two readings.

use alloc::format;
use core::ops::Range;

use lit_common::kit::message::{character_name, excerpt};

use super::layout::{Layout, Settings, comma_options, is_number};
use crate::grammar::{Fields, Format};
use crate::{Error, ErrorKind};

impl<'a> Layout<'a> {
    /// The layout that `settings` give and `text` shows, or the error for one that is ambiguous.
    pub(super) fn of(text: &'a str, settings: &Settings) -> Result<Self, Error> {
        let mut layout = Self::of_j(text, settings);
        layout.format.has_decimal_comma = settings.has_decimal_comma == Some(true);
        let declared = declared_separator(text).map(|(separator, end)| {
            layout.body.start = layout.body.start.max(end.min(layout.body.end));
            separator
        });
        match settings.separator.or(declared) {
            Some(separator) => layout.set_separator(separator)?,
            None => layout.infer_separator(settings.is_csv)?,
        }
        if layout.separator == Some(b';') && settings.has_decimal_comma.is_none() {
            layout.refuse_unknown_decimal_mark()?;
        }
        #[cfg(not(feature = "csv"))]
        layout.refuse_quotes()?;
        Ok(layout)
    }

    fn set_separator(&mut self, separator: char) -> Result<(), Error> {
        if !can_separate(separator) {
            let expected =
                "a tab, a space or ASCII punctuation other than `\"+-._` as the separator";
            return Err(Error::mismatch(
                ErrorKind::Unsupported,
                expected,
                character_name(separator),
            ));
        }
        self.separator = (separator != ' ').then_some(separator as u8);
        self.format.is_delimited = true;
        Ok(())
    }

    fn infer_separator(&mut self, is_csv: bool) -> Result<(), Error> {
        let body = self.body_text();
        let has = |byte| memchr::memchr(byte, body.as_bytes()).is_some();
        let sample_has = |c| {
            has(c as u8)
                && sample_row(body).split('"').step_by(2).any(|unquoted| unquoted.contains(c))
        };
        // With decimal commas, a comma can separate only cells that are quoted.
        let has_cells = has(b'"') || (has(b',') && !self.format.has_decimal_comma);
        if sample_has(';') {
            self.set_separator(';')
        } else if is_csv && has_cells && !sample_has('\t') {
            self.set_separator(',')
        } else if has(b'\t') && self.is_tab_separated()? {
            self.set_separator('\t')
        } else {
            if has(b',') {
                self.refuse_comma_separated()?;
            }
            self.refuse_spaced_thousands()
        }
    }

    /// Tabs alone separate cells, unless spaces stand between numbers too.
    fn is_tab_separated(&self) -> Result<bool, Error> {
        if !self.body_text().contains(' ') {
            return Ok(true);
        }
        let mut tabbed = self.clone();
        tabbed.set_separator('\t')?;
        let mut ambiguous = None;
        for span in tabbed.spans().filter(|span| self.text[span.clone()].contains(' ')) {
            let cell = &self.text[span.clone()];
            if is_number(cell, tabbed.format) {
                ambiguous.get_or_insert(span);
            } else if cell.split(' ').filter(|part| is_number(part, self.format)).count() > 1 {
                return Ok(false);
            }
        }
        ambiguous.map_or(Ok(true), |span| Err(self.spaced_thousands(span)))
    }

    /// Refuses one column in which every comma could as well separate cells, as in `100,200` over
    /// `300,400`. A single row, or a group such as `000`, does not look like that.
    fn refuse_comma_separated(&self) -> Result<(), Error> {
        let commas = |field: &str| field.matches(',').count();
        let Some(first) = self.split().next().filter(|_| !self.format.has_decimal_comma) else {
            return Ok(());
        };
        let expected = commas(&self.text[first.clone()]);
        let could_be_cells = |field: &str| {
            expected > 0 && commas(field) == expected && !field.split(',').any(is_zero_padded)
        };
        let mut fields = self.split();
        let mut is_one_column = true;
        while is_one_column && let Some(span) = fields.next_span() {
            is_one_column = fields.extent().columns == 1 && could_be_cells(&self.text[span]);
        }
        let field = &self.text[first.clone()];
        let hint = comma_options(field, self).filter(|_| is_one_column && fields.extent().rows > 1);
        hint.map_or(Ok(()), |hint| {
            let message =
                format!("the commas of `{}` and later rows may separate cells", excerpt(field));
            Err(Error::new(ErrorKind::Syntax, message).at(first).with_hint(hint))
        })
    }

    /// Refuses `1 000`, unless other fields show that the table pads its numbers with zeros.
    fn refuse_spaced_thousands(&self) -> Result<(), Error> {
        let body = self.body_text();
        let is_group = |after: &[u8]| match after {
            [b'0'..=b'9', b'0'..=b'9', rest @ ..] => !rest.first().is_some_and(u8::is_ascii_digit),
            _ => false,
        };
        let mut zeros = memchr::memmem::find_iter(body.as_bytes(), " 0");
        if !zeros.any(|space| is_group(&body.as_bytes()[space + 2..])) {
            return Ok(());
        }
        let format = Format { is_delimited: true, ..self.format };
        let (mut first, mut number) = (None, 0..0);
        for span in self.split() {
            // At most a few groups are joined, so that no field is read many times.
            let joined = number.start..span.end;
            let goes_on = !number.is_empty()
                && joined.len() <= 40
                && is_number(&self.text[joined.clone()], format);
            number = if goes_on { joined } else { span.clone() };
            if is_zero_padded(&self.text[span]) {
                if !goes_on {
                    return Ok(());
                }
                first.get_or_insert(number.clone());
            }
        }
        first.map_or(Ok(()), |span| Err(self.spaced_thousands(span)))
    }

    fn spaced_thousands(&self, span: Range<usize>) -> Error {
        let message =
            format!("`{}` may be one number or several", excerpt(&self.text[span.clone()]));
        let hint =
            "with `--separator ' '` spaces separate numbers; with `--separator tab` only tabs do";
        Error::new(ErrorKind::Syntax, message).at(span).with_hint(hint)
    }

    /// Semicolons go with decimal commas, so `1,500` and `1.500` need a cell that shows the mark.
    fn refuse_unknown_decimal_mark(&self) -> Result<(), Error> {
        let with_comma = Format { has_decimal_comma: true, ..self.format };
        let mut ambiguous = None;
        for span in self.spans() {
            let cell = &self.text[span.clone()];
            if cell.contains([',', '.']) && is_number(cell, self.format) {
                if !is_number(cell, with_comma) {
                    return Ok(());
                }
                ambiguous.get_or_insert(span);
            }
        }
        ambiguous.map_or(Ok(()), |span| {
            let cell = excerpt(&self.text[span.clone()]);
            let message =
                format!("beside semicolons, `{cell}` may have a decimal mark or thousands");
            let hint = "give the decimal mark with `--decimal-comma` or `--decimal-point`";
            Err(Error::new(ErrorKind::Number, message).at(span).with_hint(hint))
        })
    }

    #[cfg(not(feature = "csv"))]
    fn refuse_quotes(&self) -> Result<(), Error> {
        let quote = self.separator.and_then(|_| self.body_text().find('"'));
        quote.map(|offset| self.body.start + offset).map_or(Ok(()), |quote| {
            let message = "quoted cells need the feature `csv` of j-const";
            Err(Error::new(ErrorKind::Unsupported, message).at(quote..quote + 1))
        })
    }
}

/// The separator that a first line such as Excel's `sep=;` gives, and where that line ends.
fn declared_separator(text: &str) -> Option<(char, usize)> {
    let after = text.strip_prefix('"').unwrap_or(text).strip_prefix("sep=")?;
    let separator = after.chars().next().filter(|&c| can_separate(c))?;
    let rest = after[1..].trim_start_matches(['"', ' ', '\r', separator]);
    let rest = if rest.is_empty() { rest } else { rest.strip_prefix('\n')? };
    Some((separator, text.len() - rest.len()))
}

fn can_separate(c: char) -> bool {
    matches!(c, ' ' | '\t') || (c.is_ascii_punctuation() && !"\"+-._".contains(c))
}

/// The line that shows the separator: the first that starts like a number, since titles do not.
fn sample_row(body: &str) -> &str {
    let is_data = |line: &&str| {
        let mut characters = line.chars().filter(|c| c.is_alphanumeric());
        characters.next().is_some_and(|c| c.is_ascii_digit())
    };
    let mut rows = body.lines().filter(|line| !line.trim().is_empty());
    rows.clone().find(is_data).or_else(|| rows.next()).unwrap_or_default()
}

fn is_zero_padded(field: &str) -> bool {
    matches!(field.as_bytes(), [b'0', b'0'..=b'9', ..])
}
