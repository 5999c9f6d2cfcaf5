//! The part of the standard library that reaches nothing outside the expression.

mod convert;
mod seq;
mod text;

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::f64::consts::{E, PI};
use core::ops::Range;

use lit_common::kit::message::excerpt;

use super::tree::Operation;
use super::{Meter, Term, missing};
use crate::value::Name;
use crate::{Error, ErrorKind, Value};
use Body::{Binary, Constant, Ternary, Unary};

/// The whole library. The entries of one package stand together.
static LIBRARY: &[Entry] = &[
    Entry("dict", Unary(convert::dict)),
    Entry("math.e", Constant(E)),
    Entry("math.pi", Constant(PI)),
    Entry("rel.union", Unary(convert::union)),
    Entry("seq.concat", Unary(seq::concat)),
    Entry("seq.contains", Binary(seq::contains)),
    Entry("seq.has_prefix", Binary(seq::has_prefix)),
    Entry("seq.has_suffix", Binary(seq::has_suffix)),
    Entry("seq.join", Binary(seq::join)),
    Entry("seq.repeat", Binary(seq::repeat)),
    Entry("seq.split", Binary(seq::split)),
    Entry("seq.sub", Ternary(seq::sub)),
    Entry("seq.trim_prefix", Binary(seq::trim_prefix)),
    Entry("seq.trim_suffix", Binary(seq::trim_suffix)),
    Entry("str.lower", Unary(text::lower)),
    Entry("str.repr", Unary(text::repr)),
    Entry("str.title", Unary(text::title)),
    Entry("str.upper", Unary(text::upper)),
    Entry("tuple", Unary(convert::tuple)),
];

/// arr.ai's packages that can reach a file, the network or the process.
const OUTSIDE: [&str; 7] = ["arrai", "deprecated", "eval", "log", "net", "os", "runtime"];

/// What follows the `//`, and what that stands for.
#[derive(Debug)]
pub(crate) struct Entry(&'static str, Body);

type Outcome = Result<Value, Error>;

/// A function charges the meter before it works or allocates. It takes its arguments one at a time.
#[derive(Debug)]
enum Body {
    Constant(f64),
    Unary(fn(&Value, &mut Meter) -> Outcome),
    Binary(fn(&Value, &Value, &mut Meter) -> Outcome),
    Ternary(fn(&Value, &Value, &Value, &mut Meter) -> Outcome),
}

impl Entry {
    /// Its package, which may be empty, and its name in that.
    fn path(&self) -> (&'static str, &'static str) {
        self.0.split_once('.').unwrap_or(("", self.0))
    }
}

/// The entry or the package that `names`, written at `span`, stand for.
pub(super) fn find(names: &[&str], span: Range<usize>) -> Result<Operation, Error> {
    let path = names.join(".");
    let entry = LIBRARY.iter().find(|entry| entry.0 == path).map(Operation::Library);
    let mut packages = LIBRARY.chunk_by(|a, b| a.path().0 == b.path().0);
    let package = || packages.find(|entries| entries[0].path().0 == path).map(Operation::Package);
    entry.or_else(package).ok_or_else(|| unknown(&path, span))
}

#[cold]
fn unknown(path: &str, span: Range<usize>) -> Error {
    let package = path.split('.').next().unwrap_or(path);
    let name = path.rsplit('.').next().unwrap_or(path);
    // `//str.join` is likelier to be in the wrong package than to be misspelt.
    let moved = LIBRARY.iter().find(|entry| entry.path().1 == name).map(|entry| (0, entry.0));
    let hint = match moved.or_else(|| missing::nearest(path, LIBRARY.iter().map(|entry| entry.0))) {
        _ if OUTSIDE.contains(&package) => {
            "nothing here reaches a file or the network: bind the value to a name".into()
        }
        _ if span.len() > "//".len() + path.len() => "a comment starts with `#`".into(),
        Some((distance, nearest)) if missing::is_slip(distance, path.len()) => {
            format!("did you mean `//{nearest}`?")
        }
        Some((_, nearest)) if nearest.split('.').next() == Some(package) => {
            format!("the nearest that it has is `//{nearest}`")
        }
        _ => String::from(
            "it has `//seq`, `//str`, `//rel.union`, `//dict`, `//tuple`, `//math.e` and `//math.pi`",
        ),
    };
    let message = format!("the library here has no `//{}`", excerpt(path));
    Error::new(ErrorKind::Unsupported, message).with_hint(hint).at(span)
}

/// A package, as a tuple.
pub(super) fn package<'t>(entries: &'static [Entry], meter: &mut Meter) -> Result<Term<'t>, Error> {
    let attribute =
        |entry: &'static Entry| (Name::new_static(entry.path().1), Partial::term(entry));
    Term::tuple(entries.iter().map(attribute), meter)
}

/// A function of the library, with fewer arguments than it takes.
#[derive(Clone)]
pub(super) struct Partial {
    entry: &'static Entry,
    arguments: Vec<Value>,
}

impl Partial {
    /// What `entry` stands for.
    pub(super) fn term<'t>(entry: &'static Entry) -> Term<'t> {
        match entry.1 {
            Constant(number) => Term::Value(number.into()),
            _ => Term::Library(Self { entry, arguments: Vec::new() }),
        }
    }

    pub(super) fn call<'t>(mut self, last: Value, meter: &mut Meter) -> Result<Term<'t>, Error> {
        let result = match (&self.entry.1, self.arguments.as_slice()) {
            (Unary(function), []) => function(&last, meter),
            (Binary(function), [first]) => function(first, &last, meter),
            (Ternary(function), [first, second]) => function(first, second, &last, meter),
            _ => {
                self.arguments.reserve_exact(1);
                self.arguments.push(last);
                return Ok(Term::Library(self));
            }
        };
        result.map(Term::Value).map_err(|error| self.explain(error))
    }

    /// Names the function in an error about its arguments.
    #[cold]
    fn explain(&self, error: Error) -> Error {
        let (Some(expected), Some(found)) = (error.expected(), error.found()) else { return error };
        Error::mismatch(
            error.kind(),
            format!("{expected} for `//{}`", self.entry.0),
            String::from(found),
        )
    }

    /// The fix for using it as a value.
    pub(super) fn hint(&self) -> String {
        let takes = match self.entry.1 {
            Constant(_) | Unary(_) => "an argument",
            Binary(_) => "2 arguments",
            Ternary(_) => "3 arguments",
        };
        format!("`//{}` takes {takes}, and has been given {}", self.entry.0, self.arguments.len())
    }
}
