use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

use lit_common::kit::message::excerpt;

use crate::eval::{Floor, Reading, exact, floats_fit_integers, inexact, narrow};
use crate::grammar::List;
use crate::print::Bare;
use crate::syntax::{Digits, Form, Operator, Term, digit_values};
use crate::{Atom, Data, Edition, Error, Number, Type, Value, constant};

/// How the value of a constant comes about; see [`explain`](crate::explain()).
///
/// `Display` writes it for people, and the wording may change.
///
/// ```
/// let account = j_const::explain("2b101")?.to_string();
/// assert!(account.starts_with("2b101 = 5  (b: the digits 1 0 1 in the base below)"));
/// # Ok::<(), j_const::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Explanation {
    value: Value,
    steps: Vec<Step>,
    reading: String,
    datatype: String,
}

/// One line about a word or a part of it.
#[derive(Clone, Debug)]
struct Step {
    depth: usize,
    equation: String,
    rule: String,
}

impl Explanation {
    /// The value that is explained.
    ///
    /// ```
    /// assert_eq!(j_const::explain("2b101")?.value().as_i64(), Some(5));
    /// # Ok::<(), j_const::Error>(())
    /// ```
    pub fn value(&self) -> &Value {
        &self.value
    }

    pub(crate) fn new(list: &List<'_>, edition: Edition) -> Result<Self, Error> {
        let reading = Reading::of(list.text());
        let widest = constant::widest(list, reading, edition)?;
        let read = widest.datatype();
        let floor = Floor::of(list.text(), reading, read, edition);
        let value = Value::constant(narrow(widest, floor.datatype(), edition));
        let mut levels = Levels { list, edition, read, steps: Vec::new() };
        for word in list.words() {
            levels.add(&list.term(word)?, 0)?;
        }
        let mut datatype = why_type(list, &value, floor, edition);
        if read == Type::Floating
            && matches!(value.data(), Data::Integer(atoms) if atoms.contains(&i64::MAX))
        {
            datatype += ", and edition 8 takes exactly 2^63 for the largest integer";
        }
        Ok(Self {
            steps: levels.steps,
            reading: why_reading(list.text(), reading, read),
            datatype,
            value,
        })
    }
}

impl fmt::Display for Explanation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for Step { depth, equation, rule } in &self.steps {
            writeln!(f, "{:indent$}{equation}  ({rule})", "", indent = 2 * depth)?;
        }
        writeln!(f, "reading: {}", self.reading)?;
        writeln!(f, "type: {}, {}", self.value.datatype(), self.datatype)?;
        write!(f, "value: {}", self.value)
    }
}

/// Walks down the hierarchy of each word.
struct Levels<'l, 'a> {
    list: &'l List<'a>,
    edition: Edition,
    /// The type before narrowing.
    read: Type,
    steps: Vec<Step>,
}

impl Levels<'_, '_> {
    fn add(&mut self, term: &Term<'_>, depth: usize) -> Result<(), Error> {
        let written = excerpt(&self.list.source[term.span.clone()]);
        let value = self.value(term)?;
        let equation = if value == written { written } else { format!("{written} = {value}") };
        self.steps.push(Step { depth, equation, rule: rule(&term.form) });
        match &term.form {
            Form::Pair(_, parts) => parts.iter().try_for_each(|part| self.add(part, depth + 1)),
            Form::Based { base, .. } => self.add(base, depth + 1),
            _ => Ok(()),
        }
    }

    fn value(&self, term: &Term<'_>) -> Result<String, Error> {
        let integer =
            term.as_integer().and_then(exact::integer).or_else(|| exact::based(term, self.edition));
        Ok(match (self.read, integer) {
            (Type::Extended | Type::Rational, _) => {
                let word = (&exact::rational(term, self.edition, &self.list.limits)? as &dyn Atom)
                    .to_string();
                excerpt(word.strip_suffix("r1").unwrap_or(&word))
            }
            (Type::Integer, Some(integer)) => (&integer as &dyn Atom).to_string(),
            _ => Bare(inexact::value(term, self.edition)?).to_string(),
        })
    }
}

fn rule(form: &Form<'_>) -> String {
    let rule = match form {
        Form::Infinity { negative: false } => "infinity",
        Form::Infinity { negative: true } => "negative infinity",
        Form::Indeterminate => "indeterminate",
        Form::Decimal { exponent: None, .. } => "decimal",
        Form::Decimal { exponent: Some(exponent), .. } => {
            return format!("e: times 10 to the power {}", exponent as &dyn Atom);
        }
        Form::Extended(_) => "final x: an extended integer",
        Form::Pair(Operator::Ratio, _) => "r: the first divided by the second",
        Form::Pair(Operator::Imaginary, _) => "j: a real and an imaginary part",
        Form::Pair(Operator::Degrees, _) => "ad: a length, and an angle in degrees",
        Form::Pair(Operator::Radians, _) => "ar: a length, and an angle in radians",
        Form::Pair(Operator::PowerOfPi, _) => "p: the first times π to the power of the second",
        Form::Pair(Operator::PowerOfE, _) => "x: the first times e to the power of the second",
        Form::C { .. } => "a number as C spells it",
        Form::Based { digits, .. } => return based_rule(*digits),
    };
    rule.into()
}

fn based_rule(Digits { negative, whole, fraction }: Digits<'_>) -> String {
    /// The most digits listed on one side of the point.
    const SHOWN: usize = 24;
    let listed = |digits: &str| {
        let values = digit_values(digits).take(SHOWN).map(|digit| format!(" {digit}"));
        values.chain((digits.len() > SHOWN).then(|| " …".into())).collect::<String>()
    };
    let fraction = fraction.map(|places| format!(" .{}", listed(places))).unwrap_or_default();
    let sign = if negative { ", negated" } else { "" };
    format!("b: the digits{}{fraction} in the base below{sign}", listed(whole))
}

fn why_reading(text: &str, reading: Reading, read: Type) -> String {
    let why = match (reading, read) {
        (Reading::Hierarchy, Type::Integer) => {
            "exact integers, since every word has a whole base and fits 64 bits"
        }
        (Reading::Hierarchy, _) => {
            let letter = Reading::hierarchy_letter(text).unwrap_or_default();
            return format!("floats, since a word has `{letter}` in it");
        }
        (Reading::Decimal, _) => "floats, since a word has a point or an exponent",
        (Reading::Rational, _) => "exact fractions, since a word has `r` and none needs floats",
        (Reading::Extended, _) => "extended integers, since a word ends in `x`",
        (Reading::Digits, Type::Integer) => "exact integers, since all are digits and fit 64 bits",
        (Reading::Digits, _) => "floats, since a word is infinite, has an `E` or passes 64 bits",
    };
    why.into()
}

/// Names the word that no narrower type holds, or else what stopped the narrowing.
fn why_type(list: &List<'_>, value: &Value, floor: Floor, edition: Edition) -> String {
    let (is_narrower, fault): (fn(&dyn Atom, Edition) -> bool, _) = match value.datatype() {
        Type::Boolean => return "since every atom is 0 or 1".into(),
        Type::Extended => return "since every atom is whole or infinite, and stays exact".into(),
        Type::Integer => (|atom, _| atom.as_bool().is_some(), "is neither 0 nor 1"),
        Type::Rational => (|atom, _| !is_fraction(atom), "is not whole"),
        Type::Floating => (
            |atom, edition| floats_fit_integers(atom.as_f64().as_slice(), edition),
            "is not a whole number that fits 64 bits",
        ),
        Type::Complex => (|atom, _| atom.as_f64().is_some(), "has an imaginary part"),
    };
    let mut words = list.words().zip(value.atoms());
    if let Some((word, atom)) = words.find(|&(_, atom)| !is_narrower(atom, edition)) {
        let fault = match (atom.datatype(), atom.as_i64()) {
            (Type::Floating, Some(_)) => "is odd and above 2^52, which edition 9 leaves floating",
            _ => fault,
        };
        return format!("since `{}` {fault}", excerpt(&list.source[word]));
    }
    let spelling = match floor {
        Floor::None | Floor::LongWord => "a word of two or more characters",
        Floor::Rational => "an `r`, or an infinity among extended integers",
        Floor::Point => "a `.`",
        Floor::NoInteger => "an `E`, or digits that do not fit 64 bits",
        Floor::Imaginary => "a `j` or an `a`, with no `b` or `p`",
    };
    format!("since edition 9 narrows no further after {spelling}")
}

fn is_fraction(atom: &dyn Atom) -> bool {
    matches!(atom.to_number().narrow(), Number::Rational(ratio) if !ratio.is_infinite())
}
