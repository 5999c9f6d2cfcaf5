//! Embeds `literal` in a small grammar with its own stream and error types: `name =: constant` lines.

use j_const::{Value, commit, literal};
use winnow::combinator::{alt, cut_err, preceded, repeat, terminated};
use winnow::error::{FromExternalError, ParserError};
use winnow::token::take_while;
use winnow::{LocatingSlice, ModalResult, Parser, Stateful};

/// The state counts the literals read.
type Stream<'a> = Stateful<LocatingSlice<&'a str>, usize>;

#[derive(Debug)]
enum Problem {
    Syntax,
    Literal(j_const::Error),
}

impl ParserError<Stream<'_>> for Problem {
    type Inner = Self;

    fn from_input(_: &Stream<'_>) -> Self {
        Self::Syntax
    }

    fn into_inner(self) -> Result<Self, Self> {
        Ok(self)
    }
}

impl FromExternalError<Stream<'_>, j_const::Error> for Problem {
    fn from_external_error(_: &Stream<'_>, error: j_const::Error) -> Self {
        Self::Literal(error)
    }
}

#[derive(Debug, PartialEq)]
enum Operand<'a> {
    Literal(Value),
    Name(&'a str),
}

fn name<'a>(input: &mut Stream<'a>) -> ModalResult<&'a str, Problem> {
    take_while(1.., 'a'..='z').parse_next(input)
}

fn assignment<'a>(input: &mut Stream<'a>) -> ModalResult<(&'a str, Operand<'a>), Problem> {
    let target = name(input)?;
    let operand = alt((commit(literal).map(Operand::Literal), name.map(Operand::Name)));
    let operand = cut_err(preceded(" =: ", operand)).parse_next(input)?;
    input.state += usize::from(matches!(operand, Operand::Literal(_)));
    Ok((target, operand))
}

fn program(text: &str) -> Result<Vec<(&str, Operand<'_>)>, Problem> {
    let stream = Stream { input: LocatingSlice::new(text), state: 0 };
    let mut lines = repeat(0.., terminated(assignment, '\n'));
    lines.parse(stream).map_err(winnow::error::ParseError::into_inner)
}

const GOOD: &str = "shape =: 2 3\nsize =: shape\n";
const BAD: &str = "shape =: 2 3\nmasks =: 16bf0 16bFF\n";

fn main() {
    println!("{:?}", program(GOOD));
    if let Err(Problem::Literal(error)) = program(BAD) {
        println!("{}", error.locate(BAD));
    }
}

#[test]
fn literals_and_names_are_told_apart() {
    let expected = [("shape", Operand::Literal([2, 3].into())), ("size", Operand::Name("shape"))];
    assert_eq!(program(GOOD).unwrap(), expected);
}

#[test]
fn spans_count_in_the_whole_text() {
    let Err(Problem::Literal(error)) = program(BAD) else { panic!("the last word is ill-formed") };
    assert_eq!(error.span(), 31..33);
    assert_eq!(error.locate(BAD).position().unwrap().to_string(), "2:19");
}
