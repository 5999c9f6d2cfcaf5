//! From any Rust value to a literal or a value.

use alloc::string::String;
use alloc::vec::Vec;

use lit_common::kit::ser::{self, Build, Target};
#[cfg(feature = "std")]
use lit_common::kit::write::Io;
use lit_common::kit::write::{Collection, Output, into_text, no_literal};
use serde::Serialize;

use crate::convert::{exact_number, inexact};
use crate::print::{FORMAT, Writer};
use crate::{Error, Options, Value};

/// Writes a literal that [`from_str`](crate::from_str) reads back.
///
/// | Rust | Conduct |
/// |---|---|
/// | A struct, a map | A compound, in the same order |
/// | An integer, a float | `1`, `1.0` |
/// | `None`, `()` | `nil` |
/// | A unit variant, any other variant | `"Name"`, `{Name: data}` |
///
/// `Some` of `nil`, NaN, an integer that no double equals, and a repeated key are errors.
///
/// ```
/// let sizes = std::collections::BTreeMap::from([("in", vec![1.5]), ("out", vec![])]);
/// assert_eq!(conduct_lit::to_string(&sizes)?, r#"{"in": [1.5], out: []}"#);
/// # Ok::<(), conduct_lit::Error>(())
/// ```
pub fn to_string(value: &(impl Serialize + ?Sized)) -> Result<String, Error> {
    write(Vec::with_capacity(128), value, false).map(into_text)
}

/// Like [`to_string`], with one item to a line.
///
/// ```
/// assert_eq!(conduct_lit::to_string_pretty(&[1, 2])?, "[\n  1,\n  2\n]");
/// # Ok::<(), conduct_lit::Error>(())
/// ```
pub fn to_string_pretty(value: &(impl Serialize + ?Sized)) -> Result<String, Error> {
    write(Vec::with_capacity(128), value, true).map(into_text)
}

/// Like [`to_string`], straight to `writer`. Give it a `BufWriter`, since it writes small pieces.
///
/// ```
/// let mut file = Vec::new();
/// conduct_lit::to_writer(&mut file, &[1, 2])?;
/// assert_eq!(file, b"[1, 2]");
/// # Ok::<(), conduct_lit::Error>(())
/// ```
#[cfg(feature = "std")]
pub fn to_writer<W: std::io::Write, T: Serialize + ?Sized>(
    writer: W,
    value: &T,
) -> Result<(), Error> {
    write(Io(writer), value, false).map(drop)
}

/// Like [`to_writer`], with one item to a line.
///
/// ```
/// let mut file = Vec::new();
/// conduct_lit::to_writer_pretty(&mut file, &[1])?;
/// assert_eq!(file, b"[\n  1\n]");
/// # Ok::<(), conduct_lit::Error>(())
/// ```
#[cfg(feature = "std")]
pub fn to_writer_pretty<W: std::io::Write, T: Serialize + ?Sized>(
    writer: W,
    value: &T,
) -> Result<(), Error> {
    write(Io(writer), value, true).map(drop)
}

fn write<O: Output>(
    out: O,
    value: &(impl Serialize + ?Sized),
    is_pretty: bool,
) -> Result<O, Error> {
    let writer = ser::Serializer::run(Writer::new(out, is_pretty), value, &Options::new().limits)?;
    Ok(writer.0.out)
}

/// A serde `Serializer` that writes as [`to_writer`] does, for adapters such as `serde-transcode`.
///
/// ```
/// use serde::Serialize;
///
/// let mut serializer = conduct_lit::Serializer::new(Vec::new());
/// (1, "a").serialize(&mut serializer)?;
/// assert_eq!(serializer.into_inner(), br#"[1, "a"]"#);
/// # Ok::<(), conduct_lit::Error>(())
/// ```
#[cfg(feature = "std")]
#[derive(Debug)]
pub struct Serializer<W>(ser::Serializer<Writer<Io<W>>>);

#[cfg(feature = "std")]
impl<W: std::io::Write> Serializer<W> {
    /// A serializer that writes on one line.
    ///
    /// ```
    /// let mut file = Vec::new();
    /// serde::Serialize::serialize(&[1, 2], &mut conduct_lit::Serializer::new(&mut file))?;
    /// assert_eq!(file, b"[1, 2]");
    /// # Ok::<(), conduct_lit::Error>(())
    /// ```
    pub fn new(writer: W) -> Self {
        Self(ser::Serializer::new(Writer::new(Io(writer), false), &Options::new().limits))
    }

    /// A serializer that writes one item to a line.
    ///
    /// ```
    /// let mut file = Vec::new();
    /// serde::Serialize::serialize(&[1], &mut conduct_lit::Serializer::pretty(&mut file))?;
    /// assert_eq!(file, b"[\n  1\n]");
    /// # Ok::<(), conduct_lit::Error>(())
    /// ```
    pub fn pretty(writer: W) -> Self {
        Self(ser::Serializer::new(Writer::new(Io(writer), true), &Options::new().limits))
    }

    /// Gives the writer back.
    ///
    /// ```
    /// let mut serializer = conduct_lit::Serializer::new(b"let sizes = ".to_vec());
    /// serde::Serialize::serialize(&[1, 2], &mut serializer)?;
    /// assert_eq!(serializer.into_inner(), b"let sizes = [1, 2]");
    /// # Ok::<(), conduct_lit::Error>(())
    /// ```
    pub fn into_inner(self) -> W {
        self.0.target.0.out.0
    }
}

#[cfg(feature = "std")]
lit_common::forward_serializer!(Serializer => Writer<Io<W>>);

impl<O: Output> Target for Writer<O> {}

/// The value of the literal that [`to_string`] writes.
///
/// ```
/// assert_eq!(conduct_lit::to_value(&(1, "a"))?, conduct_lit::parse("[1, 'a']")?);
/// # Ok::<(), conduct_lit::Error>(())
/// ```
pub fn to_value(value: &(impl Serialize + ?Sized)) -> Result<Value, Error> {
    Options::new().to_value(value)
}

impl Options {
    /// [`to_value`] with these options.
    ///
    /// ```
    /// use conduct_lit::{Limit, Options};
    ///
    /// assert!(Options::new().limit(Limit::Nesting, 1).to_value(&[[1]]).is_err());
    /// ```
    pub fn to_value(&self, value: &(impl Serialize + ?Sized)) -> Result<Value, Error> {
        ser::build(value, &self.limits).map(|Built(value)| value)
    }
}

/// Keeps `Build` out of the public interface of `Value`.
struct Built(Value);

impl Build for Built {
    const FORMAT: &str = FORMAT;

    fn null() -> Self {
        Self(Value::Nil)
    }

    fn bool(truth: bool) -> Self {
        Self(truth.into())
    }

    fn integer(integer: i64) -> Result<Self, Error> {
        integer.try_into().map(Self)
    }

    fn big_integer(digits: &str) -> Result<Self, Error> {
        exact_number(digits).map_or_else(|| Err(inexact(digits)), Self::float)
    }

    fn float(float: f64) -> Result<Self, Error> {
        if float.is_nan() { Err(no_literal(FORMAT, "NaN")) } else { Ok(Self(float.into())) }
    }

    fn string(text: &str) -> Self {
        Self(text.into())
    }

    fn bytes(bytes: &[u8]) -> Self {
        Self(bytes.iter().copied().collect())
    }

    fn collection(collection: Collection, parts: Vec<Self>) -> Result<Self, Error> {
        let mut parts = parts.into_iter().map(|part| part.0);
        if !collection.has_keys() {
            return Ok(Self(parts.collect()));
        }
        let properties = core::iter::from_fn(|| match (parts.next()?, parts.next()?) {
            (Value::String(key), value) => Some((key, value)),
            _ => None,
        });
        Ok(Self(Value::Compound(properties.collect())))
    }
}
