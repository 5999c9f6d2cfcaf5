//! Embeds `literal` in a small grammar with its own stream and error types: `name = literal;` lines.

use arrai_lit::{Value, commit, literal};
use winnow::combinator::{alt, cut_err, delimited, repeat, terminated};
use winnow::error::{FromExternalError, ParserError};
use winnow::token::take_while;
use winnow::{LocatingSlice, ModalResult, Parser, Stateful};

/// The state counts the literals read.
type Stream<'a> = Stateful<LocatingSlice<&'a str>, usize>;

#[derive(Debug)]
enum Problem {
    Syntax,
    Literal(arrai_lit::Error),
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

impl FromExternalError<Stream<'_>, arrai_lit::Error> for Problem {
    fn from_external_error(_: &Stream<'_>, error: arrai_lit::Error) -> Self {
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
    let operand = cut_err(delimited(" = ", operand, ';')).parse_next(input)?;
    input.state += usize::from(matches!(operand, Operand::Literal(_)));
    Ok((target, operand))
}

fn program(text: &str) -> Result<Vec<(&str, Operand<'_>)>, Problem> {
    let stream = Stream { input: LocatingSlice::new(text), state: 0 };
    let mut lines = repeat(0.., terminated(assignment, '\n'));
    lines.parse(stream).map_err(winnow::error::ParseError::into_inner)
}

const GOOD: &str = "size = [3.5, 1 + 1];\ncopy = size;\n";
const BAD: &str = "width = 3.5;\nsize = [1, 2 3];\n";

fn main() {
    println!("{:?}", program(GOOD));
    if let Err(Problem::Literal(error)) = program(BAD) {
        println!("{}", error.locate(BAD));
    }
}

#[test]
fn literals_and_names_are_told_apart() {
    let expected = [("size", Operand::Literal([3.5, 2.0].into())), ("copy", Operand::Name("size"))];
    assert_eq!(program(GOOD).unwrap(), expected);
}

#[test]
fn spans_count_in_the_whole_text() {
    let Err(Problem::Literal(error)) = program(BAD) else { panic!("a comma is missing") };
    assert_eq!(error.span(), 26..27);
    assert_eq!(error.locate(BAD).position().unwrap().to_string(), "2:14");
}
