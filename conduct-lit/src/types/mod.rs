//! Named types, and Conduct's `is`.

mod define;
mod written;

use alloc::format;
use alloc::vec::Vec;
use core::ops::Range;

use lit_common::kit::message::excerpt;

use crate::Text;
use crate::entries::Entries;
use crate::{Error, ErrorKind, Value};
pub(crate) use written::Definitions;

/// Definitions of the form `const Name = type {…}`, against which values are checked.
///
/// The built-in types are `num`, `str`, `bool`, `array`, `compound` and `any`. `T?` admits nil too,
/// and so does `Self`. A missing property is nil, and one that the type does not name is allowed.
///
/// ```
/// let types: conduct_lit::Types = "const Node = type {value: num, next: Node?}".parse()?;
/// assert!(types.check(&"{value: 1}".parse()?, "Node").is_ok());
///
/// let error = types.check(&"{value: 1, next: {value: '2'}}".parse()?, "Node").unwrap_err();
/// assert_eq!(error.path(), Some("next.value"));
/// # Ok::<(), conduct_lit::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Types {
    /// Every name in them is defined, and none requires itself.
    definitions: Entries<Vec<Property>>,
}

#[derive(Clone, Debug)]
struct Property {
    key: Text,
    required: Requirement,
    span: Range<usize>,
}

#[derive(Clone, Debug)]
struct Requirement {
    written: Text,
    kind: Kind,
    admits_nil: bool,
}

#[derive(Clone, Copy, Debug)]
enum Kind {
    Num,
    Str,
    Bool,
    Array,
    Compound,
    Any,
    /// The index of its definition.
    Defined(usize),
}

impl Types {
    /// Conduct's `value is name`, where the name may be built in and may end in `?`.
    ///
    /// A failed check is an error of kind [`Type`](ErrorKind::Type) whose [`path`](Error::path)
    /// leads to the field. [`Options::parse_as`](crate::Options::parse_as) also gives its span.
    ///
    /// ```
    /// let types: conduct_lit::Types = "const User = type {age: num}".parse()?;
    /// assert!(types.check(&"nil".parse()?, "User?").is_ok());
    ///
    /// let error = types.check(&"{age: '7'}".parse()?, "User").unwrap_err();
    /// assert_eq!(error.to_string(), r#"at `age`: expected `num`, but found the string "7""#);
    /// # Ok::<(), conduct_lit::Error>(())
    /// ```
    #[doc(alias = "is")]
    pub fn check(&self, value: &Value, name: &str) -> Result<(), Error> {
        self.mismatch(value, name)?.map_or(Ok(()), Err)
    }

    /// Whether `name` is a type that [`check`](Self::check) knows.
    ///
    /// ```
    /// let types: conduct_lit::Types = "const User = type {age: num}".parse()?;
    /// assert_eq!(["User", "str?", "Group"].map(|name| types.contains(name)), [true, true, false]);
    /// # Ok::<(), conduct_lit::Error>(())
    /// ```
    pub fn contains(&self, name: &str) -> bool {
        self.resolve(name, None).is_ok()
    }

    pub(crate) fn mismatch(&self, value: &Value, name: &str) -> Result<Option<Error>, Error> {
        Ok(self.test(value, &self.resolve(name, None)?).err())
    }

    fn test(&self, value: &Value, required: &Requirement) -> Result<(), Error> {
        match (required.kind, value) {
            (Kind::Any, _)
            | (Kind::Num, Value::Number(_))
            | (Kind::Str, Value::String(_))
            | (Kind::Bool, Value::Bool(_))
            | (Kind::Array, Value::Array(_))
            | (Kind::Compound, Value::Compound(_)) => Ok(()),
            (_, Value::Nil) if required.admits_nil => Ok(()),
            (Kind::Defined(index), Value::Compound(compound)) => {
                self.properties(index).iter().try_for_each(|Property { key, required, .. }| {
                    self.test(&compound[key.as_str()], required)
                        .map_err(|error| error.in_field(key))
                })
            }
            _ => Err(type_error(&required.written, value)),
        }
    }

    fn properties(&self, index: usize) -> &[Property] {
        &self.definitions.as_slice()[index].1
    }

    /// What a type's name asks for, inside the definition at `own_index` if any.
    fn resolve(&self, written: &str, own_index: Option<usize>) -> Result<Requirement, Error> {
        let name = written.strip_suffix('?').unwrap_or(written);
        let index = if name == "Self" { own_index } else { self.definitions.index_of(name) };
        let kind = built_in(name).or(index.map(Kind::Defined)).ok_or_else(|| {
            Error::new(ErrorKind::UnknownName, format!("no type is named `{}`", excerpt(name)))
                .with_hint(
                    "the built-in ones are `num`, `str`, `bool`, `array`, `compound` and `any`",
                )
        })?;
        Ok(Requirement {
            written: written.into(),
            kind,
            admits_nil: name != written || name == "Self",
        })
    }
}

fn built_in(name: &str) -> Option<Kind> {
    Some(match name {
        "num" => Kind::Num,
        "str" => Kind::Str,
        "bool" => Kind::Bool,
        "array" => Kind::Array,
        "compound" => Kind::Compound,
        "any" => Kind::Any,
        _ => return None,
    })
}

#[cold]
fn type_error(required: &str, value: &Value) -> Error {
    let found = match value {
        Value::Nil | Value::Bool(_) => format!("`{value}`"),
        Value::Number(number) => format!("the number {number:?}").trim_end_matches(".0").into(),
        Value::String(text) => format!("the string \"{}\"", excerpt(text)),
        Value::Array(_) => "an array".into(),
        Value::Compound(_) => "a compound".into(),
        Value::Type(_) => "a type".into(),
    };
    Error::mismatch(ErrorKind::Type, format!("`{}`", excerpt(required)), found)
}
