//! Taking JSON apart. Each error has the path to its cause.

use std::collections::HashSet;

use lit_common::kit::keys::repeated;
use lit_common::kit::message::excerpt;
use lit_common::{Complex, Error, ErrorKind, Int};

use super::{Json, number};

impl Json {
    pub(crate) fn null(&self) -> Result<(), Error> {
        if let Self::Null = self { Ok(()) } else { Err(self.instead_of("`null`")) }
    }

    pub(crate) fn boolean(&self) -> Result<bool, Error> {
        if let Self::Bool(truth) = self { Ok(*truth) } else { Err(self.instead_of("a boolean")) }
    }

    pub(crate) fn string(&self) -> Result<&str, Error> {
        if let Self::String(text) = self { Ok(text) } else { Err(self.instead_of("a string")) }
    }

    /// An integer as a tagged value has it, such as `"-14"`.
    pub(crate) fn integer_in_text(&self) -> Result<Int, Error> {
        let integer = self.string().ok().and_then(number::integer);
        integer.ok_or_else(|| self.instead_of("an integer in a string, such as \"-14\""))
    }

    /// The inverse of [`float_text`](super::Writer::float_text).
    pub(crate) fn float_in_text(&self) -> Result<f64, Error> {
        let text = self.string().unwrap_or_default();
        let float = number::non_finite(text).map(Ok).or_else(|| number::float(text));
        float.unwrap_or_else(|| Err(self.instead_of("a float in a string, such as \"0.5\"")))
    }

    /// The inverse of [`complex_text`](super::Writer::complex_text).
    pub(crate) fn complex_in_text(&self) -> Result<Complex, Error> {
        self.pair(Self::float_in_text, Self::float_in_text).map(|(re, im)| Complex::new(re, im))
    }

    /// The complex number that plain JSON has as `{"re": …, "im": …}`, if it is such an object.
    pub(crate) fn complex(&self) -> Option<Result<Complex, Error>> {
        let [re, im] = self.only_fields(["re", "im"])?;
        let part = |json: &Self, name| json.double().map_err(|error| error.in_field(name));
        Some(part(re, "re").and_then(|re| Ok(Complex::new(re, part(im, "im")?))))
    }

    fn double(&self) -> Result<f64, Error> {
        match self {
            Self::Float(float) => Ok(*float),
            Self::Integer(int) if Int::from_f64(int.to_f64()).as_ref() == Some(int) => {
                Ok(int.to_f64())
            }
            _ => Err(self.instead_of("a number that a double holds exactly")),
        }
    }

    /// The values of an object that has just these keys.
    pub(crate) fn only_fields<const N: usize>(&self, keys: [&str; N]) -> Option<[&Self; N]> {
        let Self::Object(fields) = self else { return None };
        let value = |key| fields.iter().find(|(name, _)| name == key).map(|(_, value)| value);
        let values = keys.into_iter().map(value).collect::<Option<Vec<_>>>()?;
        values.try_into().ok().filter(|_| fields.len() == N)
    }

    /// Reads `[[name, value], …]`. In a literal the last of a repeated name wins, but here that
    /// would lose a value unseen.
    pub(crate) fn named_items<'a, T, C: FromIterator<(&'a str, T)>>(
        &'a self,
        read: impl Fn(&'a Self) -> Result<T, Error>,
    ) -> Result<C, Error> {
        let mut names = HashSet::new();
        self.items(|item| match item.pair(Self::string, &read)? {
            (name, _) if !names.insert(name) => Err(repeated(name)),
            pair => Ok(pair),
        })
    }

    /// Reads each item of an array.
    pub(crate) fn items<'a, T, C: FromIterator<T>>(
        &'a self,
        mut read: impl FnMut(&'a Self) -> Result<T, Error>,
    ) -> Result<C, Error> {
        let Self::Array(items) = self else { return Err(self.instead_of("an array")) };
        let read_at = |(index, item)| read(item).map_err(|error| error.in_item(index));
        items.iter().enumerate().map(read_at).collect()
    }

    /// Reads an array of two items.
    pub(crate) fn pair<'a, A, B>(
        &'a self,
        first: impl FnOnce(&'a Self) -> Result<A, Error>,
        second: impl FnOnce(&'a Self) -> Result<B, Error>,
    ) -> Result<(A, B), Error> {
        match self {
            Self::Array(items) if items.len() == 2 => Ok((
                first(&items[0]).map_err(|error| error.in_item(0))?,
                second(&items[1]).map_err(|error| error.in_item(1))?,
            )),
            _ => Err(self.instead_of("an array of two items")),
        }
    }

    /// Reads `{tag: body}`.
    pub(crate) fn untag<'a, T>(
        &'a self,
        read: impl FnOnce(&'a str, &'a Self) -> Result<T, Error>,
    ) -> Result<T, Error> {
        match self {
            Self::Object(fields) if fields.len() == 1 => {
                let (tag, body) = &fields[0];
                read(tag, body).map_err(|error| error.in_field(tag))
            }
            _ => Err(self
                .instead_of("a tagged value, which is an object with one key")
                .with_hint("plain JSON is read with `--from json`")),
        }
    }

    pub(crate) fn unknown_tag(tag: &str, known: &str) -> Error {
        Error::mismatch(ErrorKind::Type, format!("the tag {known}"), format!("`{}`", excerpt(tag)))
    }

    /// "expected `what`, but found" this.
    pub(crate) fn instead_of(&self, what: &'static str) -> Error {
        Error::mismatch(ErrorKind::Type, what, self.description())
    }

    /// "`language` has no literal for" this.
    pub(crate) fn no_literal(&self, language: &str) -> Error {
        let message = format!("{language} has no literal for {}", self.description());
        Error::new(ErrorKind::Unrepresentable, message)
    }

    fn description(&self) -> String {
        match self {
            Self::Null => "`null`".into(),
            Self::Bool(truth) => format!("`{truth}`"),
            Self::Integer(int) => format!("the integer {}", excerpt(&int.to_string())),
            Self::Float(float) => format!("the float {float:?}"),
            Self::String(text) => format!("the string \"{}\"", excerpt(text)),
            Self::Array(_) => "an array".into(),
            Self::Object(_) => "an object".into(),
        }
    }
}
