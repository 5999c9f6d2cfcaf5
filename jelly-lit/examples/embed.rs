//! Embeds `literal` in a small grammar with its own stream and error types: `name = literal;` lines.

use jelly_lit::{Value, commit, literal};
use winnow::combinator::{alt, cut_err, delimited, repeat, terminated};
use winnow::error::{FromExternalError, ParserError};
use winnow::token::take_while;
use winnow::{LocatingSlice, ModalResult, Parser, Stateful};

/// The state counts the literals read.
type Stream<'a> = Stateful<LocatingSlice<&'a str>, usize>;

#[derive(Debug)]
enum Problem {
    Syntax,
    Literal(jelly_lit::Error),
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

impl FromExternalError<Stream<'_>, jelly_lit::Error> for Problem {
    fn from_external_error(_: &Stream<'_>, error: jelly_lit::Error) -> Self {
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

const GOOD: &str = "width = 3.5;\nheight = width;\n";
const BAD: &str = "width = 3.5;\ntitle = “café”;\n";

fn main() {
    println!("{:?}", program(GOOD));
    if let Err(Problem::Literal(error)) = program(BAD) {
        println!("{}", error.locate(BAD));
    }
}

#[test]
fn literals_and_names_are_told_apart() {
    let expected = [("width", Operand::Literal(3.5.into())), ("height", Operand::Name("width"))];
    assert_eq!(program(GOOD).unwrap(), expected);
}

#[test]
fn spans_count_in_the_whole_text() {
    let Err(Problem::Literal(error)) = program(BAD) else { panic!("the code page has no `é`") };
    assert_eq!(error.span(), 27..29);
    assert_eq!(error.locate(BAD).position().unwrap().to_string(), "2:13");
}
