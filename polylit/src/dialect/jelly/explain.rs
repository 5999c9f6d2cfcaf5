//! `explain`: each literal of a program, with any shorter way to write it there.

use std::fmt::Write;
use std::ops::Range;

use jelly_lit::{Value, code_page};
use lit_common::Error;
use lit_common::kit::message::Locator;

use super::Jelly;
use super::write::variable;

/// A way to write a literal's value in its place.
struct Shorter {
    text: String,
    /// What a golfer must know before using it.
    conditions: Vec<String>,
}

impl Jelly {
    pub(super) fn explain(&self, text: &str) -> Result<String, Error> {
        let not_one_literal = match self.options.clone().padded(true).explain(text) {
            Ok(explanation) => {
                let is_open = self.takes_in_more(text);
                let shorter = self.shorter(explanation.value(), is_open, false);
                let shorter = shorter.filter(|it| it.len() < explanation.byte_count());
                return Ok(format!(
                    "{explanation}{}",
                    shorter.map_or(String::new(), |it| it.line())
                ));
            }
            Err(error) => error,
        };
        if text.trim().is_empty() { Err(not_one_literal) } else { self.explain_program(text) }
    }

    fn explain_program(&self, program: &str) -> Result<String, Error> {
        let tokens = self.options.scan(program).map(|token| token.value.map(|_| token.span));
        let spans: Vec<_> = tokens.collect::<Result<_, _>>()?;
        let (mut report, mut locator) = (String::new(), Locator::new(program));
        let (mut saved, mut previous) = (0, None);
        for (index, span) in spans.iter().enumerate() {
            let in_program = |error: Error| error.map_offsets(|at| at + span.start).locate(program);
            let explanation = self.options.explain(&program[span.clone()]).map_err(in_program)?;
            let next = spans.get(index + 1).filter(|next| next.start == span.end);
            let shorter = (self.shorter(explanation.value(), span.end == program.len(), true))
                .map(|it| self.kept_apart(it, program, previous.as_ref(), span, next))
                .filter(|it| it.len() < explanation.byte_count());

            let account =
                format!("{explanation}{}", shorter.as_ref().map_or(String::new(), Shorter::line));
            let _ = writeln!(report, "at {}:", locator.position(span.start));
            for line in account.lines().filter(|line| !line.is_empty()) {
                let _ = writeln!(report, "  {line}");
            }
            report.push('\n');
            saved += shorter.as_ref().map_or(0, |it| explanation.byte_count() - it.len());
            previous = Some((span.clone(), shorter));
        }
        let in_code_page = |c: &char| code_page::index(*c).is_some();
        let len = program.chars().filter(in_code_page).count();
        let _ = write!(report, "literals: {}\nbytes in all: {len}", spans.len());
        if saved > 0 {
            let _ = write!(report, "\nwith the shorter forms: {}", len - saved);
        }
        Ok(report)
    }

    /// The shortest literal, or with `--golf` a phrase that is shorter still.
    fn shorter(&self, value: &Value, is_last: bool, is_in_chain: bool) -> Option<Shorter> {
        let shortest = self.options.clone().open_end(is_last).shortest(value).ok()?;
        let conditions = shortest.is_open().then(|| "nothing may follow it".into());
        let literal =
            Shorter { text: shortest.to_string(), conditions: Vec::from_iter(conditions) };
        let phrase =
            self.flags.golf.then(|| self.options.golf(value).ok()).flatten().map(|phrase| {
                let text = if is_in_chain { phrase.in_chain() } else { phrase.as_str() };
                let grouped = (text != phrase.in_chain())
                    .then(|| format!("inside a chain it is {}", phrase.in_chain()));
                let variables = phrase.variables().map(|nilad| variable(nilad).into_owned());
                Shorter {
                    text: text.into(),
                    conditions: grouped.into_iter().chain(variables).collect(),
                }
            });
        [literal].into_iter().chain(phrase).min_by_key(Shorter::len)
    }

    /// Puts a space between a new form and a literal that it would run together with.
    fn kept_apart(
        &self,
        mut shorter: Shorter,
        program: &str,
        previous: Option<&(Range<usize>, Option<Shorter>)>,
        span: &Range<usize>,
        next: Option<&Range<usize>>,
    ) -> Shorter {
        let previous = previous.filter(|(previous, _)| previous.end == span.start);
        let mut earlier = previous.into_iter().flat_map(|(span, shorter)| {
            [&program[span.clone()]].into_iter().chain(shorter.as_ref().map(|it| &*it.text))
        });
        if earlier.any(|earlier| self.run_together(earlier, &shorter.text)) {
            shorter.text.insert(0, ' ');
        }
        if next.is_some_and(|next| self.run_together(&shorter.text, &program[next.clone()])) {
            shorter.text.push(' ');
        }
        shorter
    }

    /// Whether a token reaches from one text into the other, when they are joined.
    fn run_together(&self, first: &str, second: &str) -> bool {
        let joined = format!("{first}{second}");
        let mut spans = self.options.scan(&joined).map(|token| token.span);
        spans.any(|span| span.start < first.len() && span.end > first.len())
    }

    /// Whether the text ends in an open string.
    fn takes_in_more(&self, text: &str) -> bool {
        self.run_together(text, " ")
    }
}

impl Shorter {
    fn len(&self) -> usize {
        self.text.chars().count()
    }

    fn line(&self) -> String {
        let unit = if self.len() == 1 { "byte" } else { "bytes" };
        let conditions = self.conditions.iter().fold(String::new(), |all, it| all + "; " + it);
        format!("\nshorter: `{}` ({} {unit}{conditions})", self.text, self.len())
    }
}
