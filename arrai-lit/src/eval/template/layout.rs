//! The white space of an expression string.
//!
//! 1. A line end after the opening quote is dropped, and the indentation of the next line is the
//!    margin, which is removed from each line that starts with all of it.
//! 2. A last line of only indentation is dropped, with the line end before it. So is white space
//!    that is all that stands between an embedded expression and the closing quote.
//! 3. A line of only indentation and one embedded expression is dropped if the result is empty.
//! 4. Each line end in a result is followed by the indentation of the latest embedded expression
//!    that stood first on its line.
//!
//! All that does not depend on a result is settled once, when the string is parsed.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;
use core::mem;

use smol_str::SmolStr;

use super::Output;
use crate::eval::tree::Expr;
use crate::syntax::{Controls, Fragment};
use crate::{Error, Value};

const INDENTATION: [char; 2] = [' ', '\t'];

/// An expression string that is ready for its results.
#[derive(Clone, Debug)]
pub(crate) struct Layout {
    pieces: Vec<Piece>,
    /// Whether rule 2 dropped a line end, which an option puts back.
    had_last_newline: bool,
}

#[derive(Clone, Debug)]
enum Piece {
    Text(String),
    Slot(Slot),
}

/// The place of a result.
#[derive(Clone, Debug)]
struct Slot {
    expr: Expr,
    controls: Box<Controls>,
    /// What follows each line end in the result.
    indentation: SmolStr,
    line: Line,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Line {
    /// The line holds more than the result.
    Shared,
    /// The indentation and the line end come and go with the result.
    Own,
    /// Likewise, but it is the last line.
    OwnAndLast,
}

impl Layout {
    /// `next_expr` gives the expression of each embed in turn.
    pub(crate) fn new(
        mut fragments: Vec<Fragment<'_>>,
        mut next_expr: impl FnMut() -> Expr,
    ) -> Self {
        let margin = take_margin(&mut fragments);
        let had_last_newline = trim_end(&mut fragments, margin.is_some());
        let margin = margin.unwrap_or_default();
        let mut builder = Builder { margin, leading: Some(""), ..Builder::default() };
        let mut fragments = fragments.into_iter().peekable();
        while let Some(fragment) = fragments.next() {
            match fragment {
                Fragment::Written(text) => builder.written(text),
                Fragment::Escaped(c) => builder.escaped(c),
                Fragment::Embed(controls) => builder.embed(next_expr(), controls, fragments.peek()),
            }
        }
        builder.end_text();
        Self { pieces: builder.pieces, had_last_newline }
    }

    /// The text, with what `value_of` gives for each embedded expression.
    pub(crate) fn render<'t, H: Host>(
        &'t self,
        host: &mut H,
        mut value_of: impl FnMut(&mut H, &'t Expr) -> Result<Value, Error>,
    ) -> Result<String, Error> {
        let mut text = String::new();
        let mut has_last_line = true;
        for piece in &self.pieces {
            match piece {
                Piece::Text(fixed) => host.output(&mut text).push(fixed)?,
                Piece::Slot(slot) => {
                    let is_filled = value_of(host, &slot.expr)
                        .and_then(|value| slot.fill(&mut host.output(&mut text), &value))
                        .map_err(|error| error.or_at(slot.controls.span.clone()))?;
                    has_last_line = is_filled || slot.line != Line::OwnAndLast;
                }
            }
        }
        if self.had_last_newline && has_last_line && host.keeps_last_newline() {
            text.push('\n');
        }
        Ok(text)
    }
}

/// What renders a layout.
pub(crate) trait Host {
    /// A way to add to `text` within the limits.
    fn output<'o>(&'o mut self, text: &'o mut String) -> Output<'o>;
    fn keeps_last_newline(&self) -> bool;
}

/// Rule 1, if it applies.
fn take_margin<'a>(fragments: &mut [Fragment<'a>]) -> Option<&'a str> {
    let Fragment::Written(first) = fragments.first_mut()? else { return None };
    let rest = first.strip_prefix('\n')?;
    *first = rest;
    Some(&rest[..rest.len() - rest.trim_start_matches(INDENTATION).len()])
}

/// Rule 2. Tells whether it dropped the line end before a last line.
fn trim_end(fragments: &mut Vec<Fragment<'_>>, has_margin: bool) -> bool {
    let [before @ .., Fragment::Written(last)] = fragments.as_mut_slice() else { return false };
    let trimmed = last.trim_end_matches(INDENTATION);
    let is_blank = match before.last() {
        // `$" "` has no line end, and keeps its space.
        None => has_margin && trimmed.is_empty(),
        Some(Fragment::Embed(_)) => last.trim_ascii().is_empty(),
        Some(_) => false,
    };
    let before_last_line = trimmed.strip_suffix('\n');
    *last = before_last_line.unwrap_or(last);
    if is_blank {
        fragments.pop();
    }
    before_last_line.is_some()
}

#[derive(Default)]
struct Builder<'a> {
    margin: &'a str,
    pieces: Vec<Piece>,
    /// The text since the last slot.
    text: String,
    /// The line so far, while it is only indentation.
    leading: Option<&'a str>,
    /// The indentation of rule 4.
    indentation: SmolStr,
    /// Whether the last slot writes the next line end.
    line_end_is_taken: bool,
}

impl<'a> Builder<'a> {
    fn written(&mut self, text: &'a str) {
        for (nth, mut line) in text.split('\n').enumerate() {
            if nth > 0 && !mem::take(&mut self.line_end_is_taken) {
                self.text.push('\n');
            }
            if nth > 0 || self.leading.is_some() {
                line = line.strip_prefix(self.margin).unwrap_or(line);
                self.leading = line.trim_start_matches(INDENTATION).is_empty().then_some(line);
            }
            self.text.push_str(line);
        }
    }

    fn escaped(&mut self, c: Option<char>) {
        self.text.extend(c);
        self.leading = None;
    }

    fn embed(&mut self, expr: Expr, controls: Box<Controls>, next: Option<&Fragment<'_>>) {
        let mut line = Line::Shared;
        if let Some(leading) = self.leading.take() {
            self.indentation = leading.into();
            line = match next {
                None => Line::OwnAndLast,
                Some(Fragment::Written(text)) if text.starts_with('\n') => Line::Own,
                Some(_) => Line::Shared,
            };
            if line != Line::Shared {
                self.text.truncate(self.text.len() - leading.len());
            }
        }
        self.line_end_is_taken = line == Line::Own;
        self.end_text();
        self.pieces.push(Piece::Slot(Slot {
            expr,
            controls,
            indentation: self.indentation.clone(),
            line,
        }));
    }

    fn end_text(&mut self) {
        if !self.text.is_empty() {
            self.pieces.push(Piece::Text(mem::take(&mut self.text)));
        }
    }
}

impl Slot {
    /// Rules 3 and 4. Tells whether the result has any text.
    fn fill(&self, out: &mut Output<'_>, value: &Value) -> Result<bool, Error> {
        let result = out.aside(|out| self.controls.write(out, value))?;
        if result.is_empty() {
            return Ok(false);
        }
        for (nth, line) in result.split('\n').enumerate() {
            if nth > 0 {
                out.push("\n")?;
            }
            if nth > 0 || self.line != Line::Shared {
                out.push(&self.indentation)?;
            }
            out.push(line)?;
        }
        if self.line == Line::Own {
            out.push("\n")?;
        }
        Ok(true)
    }
}

impl Controls {
    /// Writes the result for `value` to an `out` that is empty.
    fn write(&self, out: &mut Output<'_>, value: &Value) -> Result<(), Error> {
        match (&self.separator, value) {
            (None, _) => self.format.write(out, value)?,
            (Some(_), Value::Empty) => {}
            (Some(separator), Value::Array(array)) => {
                let mut previous = array.offset();
                for (index, item) in array.iter() {
                    out.repeat(
                        separator,
                        index.abs_diff(previous).try_into().unwrap_or(usize::MAX),
                    )?;
                    self.format.write(out, item)?;
                    previous = index;
                }
            }
            (Some(_), _) => return Err(value.type_error("an array to put the separator in")),
        }
        if out.is_empty() { Ok(()) } else { out.push(&self.extra) }
    }
}
