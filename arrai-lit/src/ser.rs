//! From any Rust value to a literal or a value.

use alloc::string::{String, ToString};
use alloc::vec::Vec;

use lit_common::kit::keys::Keys;
use lit_common::kit::ser::{self, Build, Target};
#[cfg(feature = "std")]
use lit_common::kit::write::Io;
use lit_common::kit::write::{Collection, Output, Written, into_text};
use serde::Serialize;

use crate::print::{FORMAT, Style, Writer};
use crate::{Error, Limit, Options, Value};

/// Writes a literal that [`from_str`](crate::from_str) reads back.
///
/// | Rust | arr.ai |
/// |---|---|
/// | A struct, a map | A tuple, a dictionary, in the same order |
/// | `false`, `""`, an empty sequence, an empty map | `false`, `""`, `[]`, `({})` |
/// | `None`, `()` | `()` |
/// | A unit variant, any other variant | `"Name"`, `(Name: data)` |
///
/// `Some` of `()`, and a repeated key, are errors.
///
/// ```
/// #[derive(serde::Serialize)]
/// struct Car { year: u16, owners: Vec<String> }
///
/// let text = arrai_lit::to_string(&Car { year: 1964, owners: vec![] })?;
/// assert_eq!(text, "(year: 1964, owners: [])");
/// # Ok::<(), arrai_lit::Error>(())
/// ```
pub fn to_string(value: &(impl Serialize + ?Sized)) -> Result<String, Error> {
    write(Vec::with_capacity(128), value, false).map(into_text)
}

/// Like [`to_string`], with one item to a line.
///
/// ```
/// assert_eq!(arrai_lit::to_string_pretty(&[1, 2])?, "[\n  1,\n  2\n]");
/// # Ok::<(), arrai_lit::Error>(())
/// ```
pub fn to_string_pretty(value: &(impl Serialize + ?Sized)) -> Result<String, Error> {
    write(Vec::with_capacity(128), value, true).map(into_text)
}

/// Like [`to_string`], straight to `writer`. Give it a `BufWriter`, since it writes small pieces.
///
/// ```
/// let mut file = Vec::new();
/// arrai_lit::to_writer(&mut file, &[1, 2])?;
/// assert_eq!(file, b"[1, 2]");
/// # Ok::<(), arrai_lit::Error>(())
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
/// arrai_lit::to_writer_pretty(&mut file, &[1])?;
/// assert_eq!(file, b"[\n  1\n]");
/// # Ok::<(), arrai_lit::Error>(())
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
    let writer =
        ser::Serializer::run(Writer::new(out, is_pretty), value, &Options::new().0.limits)?;
    Ok(writer.printer.out)
}

/// A serde `Serializer` that writes as [`to_writer`] does, for adapters such as `serde-transcode`.
///
/// ```
/// use serde::Serialize;
///
/// let mut serializer = arrai_lit::Serializer::new(Vec::new());
/// (1, "a").serialize(&mut serializer)?;
/// assert_eq!(serializer.into_inner(), br#"[1, "a"]"#);
/// # Ok::<(), arrai_lit::Error>(())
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
    /// serde::Serialize::serialize(&[1, 2], &mut arrai_lit::Serializer::new(&mut file))?;
    /// assert_eq!(file, b"[1, 2]");
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn new(writer: W) -> Self {
        Self(ser::Serializer::new(Writer::new(Io(writer), false), &Options::new().0.limits))
    }

    /// A serializer that writes one item to a line.
    ///
    /// ```
    /// let mut file = Vec::new();
    /// serde::Serialize::serialize(&[1], &mut arrai_lit::Serializer::pretty(&mut file))?;
    /// assert_eq!(file, b"[\n  1\n]");
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn pretty(writer: W) -> Self {
        Self(ser::Serializer::new(Writer::new(Io(writer), true), &Options::new().0.limits))
    }

    /// Gives the writer back.
    ///
    /// ```
    /// let mut serializer = arrai_lit::Serializer::new(b"let sizes = ".to_vec());
    /// serde::Serialize::serialize(&[1, 2], &mut serializer)?;
    /// assert_eq!(serializer.into_inner(), b"let sizes = [1, 2]");
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn into_inner(self) -> W {
        self.0.target.printer.out.0
    }
}

#[cfg(feature = "std")]
lit_common::forward_serializer!(Serializer => Writer<Io<W>>);

/// A key may be any value. It can be serialized only once, so it is spelt aside and then looked at.
impl<O: Output> Target for Writer<O> {
    fn map_key<K: Serialize + ?Sized>(&mut self, key: &K, identity: &mut String) -> Written {
        let levels = self.limits.max(Limit::Nesting).saturating_sub(self.printer.depth());
        let limits = self.limits.with(Limit::Nesting, levels);
        self.spelt_key.clear();
        let aside = Writer { limits, ..Writer::new(&mut self.spelt_key, false) };
        ser::Serializer::run(aside, key, &limits)?;
        let spelt = into_text(core::mem::take(&mut self.spelt_key));
        match spelt.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
            Some(text) if !text.contains('\\') => identity.push_str(text),
            _ => identify(&crate::parse(&spelt)?, identity),
        }
        self.entry("{")?;
        self.put(&spelt)?;
        self.spelt_key = spelt.into_bytes();
        self.put(": ")
    }
}

/// Adds to `identity` a text that only a key equal to this one has.
fn identify(key: &Value, identity: &mut String) {
    match (key.as_str(), key.as_int()) {
        (Some(text), _) => identity.push_str(text),
        (None, int) => {
            identity.push(Keys::LITERAL);
            identity.push_str(&int.map_or_else(|| key.to_string(), |int| int.to_string()));
        }
    }
}

/// The value of the literal that [`to_string`] writes. Its four spellings of the empty set are one value.
///
/// ```
/// assert_eq!(arrai_lit::to_value(&(1, "a"))?, arrai_lit::parse("[1, 'a']")?);
/// # Ok::<(), arrai_lit::Error>(())
/// ```
pub fn to_value(value: &(impl Serialize + ?Sized)) -> Result<Value, Error> {
    Options::new().to_value(value)
}

impl Options {
    /// [`to_value`] with these options.
    ///
    /// ```
    /// use arrai_lit::{Limit, Options};
    ///
    /// assert!(Options::new().limit(Limit::Nesting, 1).to_value(&[[1]]).is_err());
    /// ```
    pub fn to_value(&self, value: &(impl Serialize + ?Sized)) -> Result<Value, Error> {
        ser::build(value, &self.0.limits).map(|Built(value)| value)
    }
}

/// Keeps `Build` out of the public interface of `Value`.
struct Built(Value);

impl Build for Built {
    const FORMAT: &str = FORMAT;

    fn null() -> Self {
        Self(().into())
    }

    fn bool(truth: bool) -> Self {
        Self(truth.into())
    }

    fn integer(integer: i64) -> Result<Self, Error> {
        Ok(Self(integer.into()))
    }

    fn big_integer(digits: &str) -> Result<Self, Error> {
        digits.parse().map(Value::Int).map(Self)
    }

    fn float(float: f64) -> Result<Self, Error> {
        Ok(Self(float.into()))
    }

    fn string(text: &str) -> Self {
        Self(text.into())
    }

    fn bytes(bytes: &[u8]) -> Self {
        Self(Value::bytes(bytes))
    }

    fn collection(collection: Collection, parts: Vec<Self>) -> Result<Self, Error> {
        let mut parts: Vec<_> = parts.into_iter().map(|part| part.0).collect();
        Ok(Self(match collection {
            Collection::Record if !parts.is_empty() => {
                let fields = parts.as_chunks().0.iter();
                Value::tuple(
                    fields.map(|[name, value]| (name.as_str().unwrap_or_default(), value.clone())),
                )
            }
            Collection::Record | Collection::Map => Value::from_interleaved(&mut parts, 0)?,
            Collection::Sequence | Collection::Set => Value::array(parts),
        }))
    }

    fn key(key: &(impl Serialize + ?Sized), identity: &mut String) -> Result<Self, Error> {
        to_value(key).inspect(|key| identify(key, identity)).map(Self)
    }
}
