//! How a literal gets its value, part by part.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use lit_common::Number;
use lit_common::jelly::{Part, Parts, Word, WordList, base250, code_page};
use lit_common::kit::message::excerpt;
use lit_common::kit::parse::{Failure, Parsed};
use winnow::Parser;

use crate::code::Code;
use crate::dictionary::LazyDictionary;
use crate::eval::{self, indices};
use crate::syntax::{Form, Item, Lexeme, Literal, Quoted, Real, Terminator};
use crate::{Error, Value, grammar};

/// The most levels by which a line is indented. Every line is padded to the widest.
const MAX_INDENT: usize = 16;

/// How the value of a literal comes about; see [`explain`](crate::explain()).
///
/// `Display` gives a line for each part, then the value and the byte count. It is for people, and
/// its wording may change.
///
/// ```
/// let account = jelly_lit::explain("⁽żż")?.to_string();
/// assert!(account.contains("over 31500, so 62850 is taken away"));
/// # Ok::<(), jelly_lit::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Explanation {
    lines: Vec<Line>,
    value: Value,
    byte_count: usize,
}

#[derive(Clone, Debug)]
struct Line {
    /// The source, indented under the part that holds it.
    source: String,
    meaning: String,
}

impl Explanation {
    /// The literal's value.
    ///
    /// ```
    /// assert_eq!(*jelly_lit::explain("-.ȷ")?.value(), -500.0);
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    pub fn value(&self) -> &Value {
        &self.value
    }

    /// Its score: its length in the code page.
    ///
    /// ```
    /// assert_eq!(jelly_lit::explain("“©ṭBF’")?.byte_count(), 6);
    /// # Ok::<(), jelly_lit::Error>(())
    /// ```
    pub fn byte_count(&self) -> usize {
        self.byte_count
    }

    /// Explains all of `code`, which is known to give `value`.
    pub(crate) fn of(
        code: &mut Code<'_>,
        dictionary: &mut LazyDictionary,
        value: Value,
    ) -> Parsed<Self> {
        grammar::blanks(code);
        let start = code.offset();
        let mut explainer = Explainer { code: code.clone(), dictionary, lines: Vec::new() };
        let (mut depth, mut count, mut is_bare) = (0, 0, false);
        let explain_item = |item: Item<'_>| -> Result<(), Error> {
            is_bare |= count > 0 && depth == 0;
            count += 1;
            for _ in item.opening.brackets() {
                explainer.line(depth, "[", "opens a list".into());
                depth += 1;
            }
            explainer.literal(depth, item.literal)?;
            for _ in item.closing.brackets() {
                depth -= 1;
                explainer.line(depth, "]", "closes it".into());
            }
            Ok(())
        };
        grammar::list(code, grammar::item.try_map(explain_item))?;
        if is_bare {
            explainer.line(0, ",", "a comma outside all brackets makes a list too".into());
        }
        let whole = Lexeme { text: &code.text()[code.since(start)], start };
        grammar::blanks(code);
        let byte_count = indices(code, whole).map_err(Failure::Fault)?.len();
        Ok(Self { lines: explainer.lines, value, byte_count })
    }
}

impl fmt::Display for Explanation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let width = self.lines.iter().map(|line| line.source.chars().count()).max().unwrap_or(0);
        for Line { source, meaning } in &self.lines {
            writeln!(f, "{source:width$}  {meaning}")?;
        }
        write!(f, "\nvalue: {}\nbytes: {}", Familiar(&self.value), self.byte_count)
    }
}

struct Explainer<'a, 'e> {
    code: Code<'a>,
    dictionary: &'e mut LazyDictionary,
    lines: Vec<Line>,
}

impl Explainer<'_, '_> {
    fn line(&mut self, depth: usize, source: &str, meaning: String) {
        let source = format!(
            "{}{}",
            "  ".repeat(depth.min(MAX_INDENT)),
            excerpt(&source.replace('\n', "¶"))
        );
        self.lines.push(Line { source, meaning });
    }

    fn literal(&mut self, depth: usize, literal: Literal<'_>) -> Result<(), Error> {
        let name = match literal.form {
            Form::Real(real) => return self.real(depth, "number", real),
            Form::Complex { .. } => "complex number",
            Form::Character(_) => "character",
            Form::TwoCharacters(_) => "two-character string",
            Form::TwoDigits(_) => "two-digit number",
            Form::String(Quoted { terminator, .. }) => match terminator {
                Terminator::Text => "string",
                Terminator::Compressed => "compressed string",
                Terminator::Indices => "code-page indices",
                Terminator::Base250 => "base-250 number",
                Terminator::Open => "string left open, in which a lone character is no list",
            },
        };
        let value = eval::literal(&mut self.code, self.dictionary, literal)?;
        self.line(depth, literal.lexeme.text, format!("{name}: {}", Familiar(&value)));
        match literal.form {
            Form::Complex { re, im } => {
                self.real_or(depth + 1, "real part", re, 0)?;
                self.real_or(depth + 1, "imaginary part", im, 1)
            }
            Form::String(quoted) => self.pieces(depth + 1, quoted),
            Form::TwoDigits(operand) => self.two_digits(depth + 1, operand, &value),
            Form::Real(_) | Form::Character(_) | Form::TwoCharacters(_) => Ok(()),
        }
    }

    fn real_or(
        &mut self,
        depth: usize,
        role: &str,
        real: Option<Real<'_>>,
        default: u8,
    ) -> Result<(), Error> {
        let Some(real) = real else {
            self.line(depth, "(none)", format!("{role}: {default}, by default"));
            return Ok(());
        };
        self.real(depth, role, real)
    }

    fn real(&mut self, depth: usize, role: &str, real: Real<'_>) -> Result<(), Error> {
        let value = eval::real(&mut self.code, real)?.into();
        let meaning = format!("{role}: {}", Familiar(&value));
        match real {
            Real::Decimal(lexeme) => self.line(depth, lexeme.text, meaning + defaults(lexeme)),
            Real::Scientific { multiplier, exponent, whole } => {
                let how = if let Value::Int(_) = value { "exactly" } else { "in floating point" };
                self.line(depth, whole.text, format!("{meaning}, multiplier × 10^exponent {how}"));
                self.real_or(depth + 1, "multiplier", multiplier.map(Real::Decimal), 1)?;
                self.real_or(depth + 1, "exponent", exponent.map(Real::Decimal), 3)?;
            }
        }
        Ok(())
    }

    fn two_digits(
        &mut self,
        depth: usize,
        operand: Lexeme<'_>,
        value: &Value,
    ) -> Result<(), Error> {
        let piece = indices(&self.code, operand)?;
        let number = base250::decode(&piece).to_i64().unwrap_or_default();
        let shift = match value.as_i64().unwrap_or_default() - number {
            shift @ 0.. => format!("which is not over 31500, so {shift} is added"),
            shift => format!("which is over 31500, so {} is taken away", -shift),
        };
        self.line(depth, operand.text, format!("{} make {number}, {shift}", digits(&piece)));
        Ok(())
    }

    fn pieces(&mut self, depth: usize, quoted: Quoted<'_>) -> Result<(), Error> {
        let is_split = quoted.pieces().nth(1).is_some();
        for (piece, number) in quoted.pieces().zip(1..) {
            if is_split {
                let value = eval::piece(&self.code, self.dictionary, piece, quoted.terminator)?;
                self.line(
                    depth,
                    &format!("“{}", piece.text),
                    format!("piece {number}: {}", Familiar(&value)),
                );
            }
            let (depth, indices) = (depth + usize::from(is_split), indices(&self.code, piece)?);
            match quoted.terminator {
                Terminator::Base250 => self.line(depth, piece.text, digits(&indices)),
                Terminator::Compressed => self.parts(depth, &indices)?,
                Terminator::Text | Terminator::Indices | Terminator::Open => {}
            }
        }
        Ok(())
    }

    fn parts(&mut self, depth: usize, piece: &[u8]) -> Result<(), Error> {
        self.line(
            depth,
            &code_page::decode(piece),
            format!("in base 250: {}", base250::decode(piece)),
        );
        for part in Parts::new(piece) {
            let mut text = String::new();
            let meaning = match part {
                Part::Character(c) => format!("{c:?}: character"),
                Part::Word(word) => {
                    word.append_to(&mut text, self.dictionary.get()?);
                    format!("{text:?}: {}", reference(word))
                }
            };
            self.line(depth, "", format!("  {meaning}"));
        }
        Ok(())
    }
}

/// What a decimal leaves to be filled in.
fn defaults(decimal: Lexeme<'_>) -> &'static str {
    let text = eval::without_dropped(decimal.text);
    match text.trim_start_matches('-').split_once('.') {
        None if text == "-" => ", as `-` alone is by default",
        Some(("", "")) => ", with 0 before the point and 5 after it by default",
        Some(("", _)) => ", with 0 before the point by default",
        Some((_, "")) => ", with 5 after the point by default",
        _ => "",
    }
}

fn digits(piece: &[u8]) -> String {
    let digits: Vec<_> = piece.iter().map(|&index| u16::from(index) + 1).collect();
    format!("the base-250 digits {digits:?}")
}

fn reference(word: Word) -> String {
    let list = if word.list() == WordList::Short { "short" } else { "long" };
    let space = if word.has_space() { ", after a space" } else { "" };
    let case = if word.swaps_case() { ", with the case of its first letter swapped" } else { "" };
    format!("{list} word {}{space}{case}", word.index())
}

/// A value in the notation of most languages, since Jelly's is what is being explained.
struct Familiar<'a>(&'a Value);

impl fmt::Display for Familiar<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Value::Int(int) => write!(f, "{int}"),
            Value::Float(float) => write!(f, "{float:?}"),
            Value::Complex(complex) => write!(f, "{}", Number::Complex(*complex)),
            Value::Char(c) => write!(f, "{c:?}"),
            Value::String(text) => write!(f, "{text:?}"),
            Value::List(items) => {
                f.write_str("[")?;
                for (nth, item) in items.iter().enumerate() {
                    write!(f, "{}{}", if nth > 0 { ", " } else { "" }, Familiar(item))?;
                }
                f.write_str("]")
            }
        }
    }
}
