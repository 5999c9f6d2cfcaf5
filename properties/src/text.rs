//! Random data, and its text in a random layout.

use std::fmt::Write;

use fastrand::Rng;

/// What a dialect's texts look like.
#[derive(Debug)]
pub struct Syntax {
    /// What starts a line comment.
    pub comment: &'static str,
    /// The brackets of what has names as its keys.
    pub record: [char; 2],
    /// Values with no parts that are written in no quotes.
    pub atoms: &'static [&'static str],
}

/// Data, with each scalar as its literal.
#[derive(Clone, Debug, PartialEq)]
pub enum Data {
    /// A literal.
    Scalar(String),
    /// Items.
    Array(Vec<Data>),
    /// Distinct keys and their values.
    Map(Vec<(String, Data)>),
}

const STRINGS: [&str; 6] = ["text", "two words", "a, b", "é🙂", r"tab\t", "x: [1]"];

impl Data {
    /// An array or a map, at most `depth` deep.
    pub fn collection(rng: &mut Rng, syntax: &Syntax, depth: u8) -> Self {
        let (len, is_array) = (rng.usize(..5), rng.bool());
        let items = (0..len).map(|_| Self::any(rng, syntax, depth - 1));
        if is_array {
            Self::Array(items.collect())
        } else {
            Self::Map(items.enumerate().map(|(nth, item)| (format!("k{nth}"), item)).collect())
        }
    }

    /// Anything at most `depth` deep.
    pub fn any(rng: &mut Rng, syntax: &Syntax, depth: u8) -> Self {
        match rng.u8(..3) {
            0 if depth > 0 => Self::collection(rng, syntax, depth),
            1 => Self::Scalar(format!("{0}{1}{0}", pick(rng, &["\"", "'"]), pick(rng, &STRINGS))),
            _ => Self::Scalar(pick(rng, syntax.atoms).into()),
        }
    }

    /// Its items, each with its key if it has one.
    pub fn items(&self) -> Vec<(Option<&str>, &Self)> {
        match self {
            Self::Scalar(_) => Vec::new(),
            Self::Array(items) => items.iter().map(|item| (None, item)).collect(),
            Self::Map(entries) => entries.iter().map(|(key, item)| (Some(&**key), item)).collect(),
        }
    }
}

/// One of `choices`.
pub fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}

/// A way to lay data out.
#[derive(Debug)]
pub struct Style<'s> {
    syntax: &'s Syntax,
    /// What indents each level, unless all is on one line.
    indentation: Option<&'static str>,
    space: &'static str,
    line_end: &'static str,
    quotes_keys: bool,
    has_trailing_commas: bool,
}

impl<'s> Style<'s> {
    /// Any style.
    pub fn any(rng: &mut Rng, syntax: &'s Syntax) -> Self {
        Self {
            syntax,
            indentation: pick(rng, &[None, Some("  "), Some("\t")]),
            space: pick(rng, &[" ", " ", ""]),
            line_end: pick(rng, &["\n", "\n", "\r\n"]),
            quotes_keys: rng.bool(),
            has_trailing_commas: rng.bool(),
        }
    }

    /// The text of `data`. If it has several lines, some end in a comment.
    pub fn write(&self, rng: &mut Rng, data: &Data) -> String {
        let mut text = String::new();
        self.value(rng, data, 0, &mut text);
        text
    }

    fn value(&self, rng: &mut Rng, data: &Data, depth: usize, text: &mut String) {
        let [open, close] = match data {
            Data::Scalar(literal) => return text.push_str(literal),
            Data::Array(_) => ['[', ']'],
            Data::Map(_) if self.quotes_keys => ['{', '}'],
            Data::Map(_) => self.syntax.record,
        };
        let (items, quote) = (data.items(), if self.quotes_keys { "\"" } else { "" });
        text.push(open);
        for (nth, (key, item)) in items.iter().enumerate() {
            self.gap(rng, depth + 1, nth > 0, text);
            if let Some(key) = key {
                _ = write!(text, "{quote}{key}{quote}:{}", self.space);
            }
            self.value(rng, item, depth + 1, text);
            if nth + 1 < items.len() || (self.has_trailing_commas && key.is_some()) {
                text.push(',');
            }
        }
        if !items.is_empty() {
            self.gap(rng, depth, false, text);
        }
        text.push(close);
    }

    fn gap(&self, rng: &mut Rng, depth: usize, is_between_items: bool, text: &mut String) {
        let Some(indentation) = self.indentation else {
            return text.push_str(if is_between_items { self.space } else { "" });
        };
        if rng.u8(..4) == 0 {
            _ = write!(text, " {} it's [no, {}", self.syntax.comment, text.len());
        }
        text.extend([self.line_end, &indentation.repeat(depth)]);
    }
}
