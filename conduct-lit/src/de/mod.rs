//! From a literal or a value to a Rust type.

mod node;
mod plain;
mod value;

use lit_common::kit::de::{Origin, Reader, placed, pull};
use lit_common::kit::document::Id;
use serde::Deserialize;
use serde::de::DeserializeOwned;

use crate::grammar::Conduct;
use crate::{Document, Error, Options, Source, Value};
use node::Part;

/// Reads a literal into any type that serde can build; see [`to_string`](crate::to_string) for the forms.
///
/// A `&str` borrows the text if it has no escape, and a [`Spanned`](crate::Spanned) gives a value's
/// span. A mismatch has its span and its path. An integer type refuses a number that is not whole,
/// or that Conduct's doubles would round.
///
/// ```
/// #[derive(Debug, serde::Deserialize)]
/// struct Server<'a> {
///     host: &'a str,
///     ports: Vec<u16>,
/// }
///
/// let server: Server = conduct_lit::from_str("{host: 'a.example', ports: [80, 0x1BB]}")?;
/// assert_eq!((server.host, server.ports), ("a.example", vec![80, 443]));
///
/// let error = conduct_lit::from_str::<Server>("{host: 'a', ports: [-1]}").unwrap_err();
/// assert_eq!(error.to_string(), "line 1, column 21: at `ports[0]`: expected u16, but found the number -1");
/// # Ok::<(), conduct_lit::Error>(())
/// ```
pub fn from_str<'de, T: Deserialize<'de>>(text: &'de str) -> Result<T, Error> {
    Options::new().deserialize(text)
}

/// Like [`from_str`], for a file as it was saved (see [`Source`]). Spans count in `bytes`.
///
/// ```
/// assert_eq!(conduct_lit::from_slice::<[u8; 2]>(b"\xEF\xBB\xBF[1,\r\n2]\r\n")?, [1, 2]);
/// # Ok::<(), conduct_lit::Error>(())
/// ```
pub fn from_slice<'de, T: Deserialize<'de>>(bytes: &'de [u8]) -> Result<T, Error> {
    let source = Source::decode(bytes)?;
    if let Some(value) =
        source.borrowed_text().and_then(|text| pull::<Conduct, T>(text, &Options::new().limits))
    {
        return Ok(value);
    }
    let document = Document::parse(source.text());
    Reading { document: &document, origin: Origin::file(&source) }.read(|root| T::deserialize(root))
}

/// Like [`from_slice`], for all that `reader` gives, up to [`Limit::Input`](crate::Limit::Input).
///
/// ```
/// let file = std::io::Cursor::new("[1, 2]");
/// assert_eq!(conduct_lit::from_reader::<_, Vec<u8>>(file)?, [1, 2]);
/// # Ok::<(), conduct_lit::Error>(())
/// ```
#[cfg(feature = "std")]
pub fn from_reader<R: std::io::Read, T: DeserializeOwned>(reader: R) -> Result<T, Error> {
    from_slice(&lit_common::kit::read::to_end(reader, 0, &Options::new().limits)?)
}

/// Reads a value into any type that serde can build. A mismatch has its path.
///
/// ```
/// let value = conduct_lit::parse("[80, 443]")?;
/// assert_eq!(conduct_lit::from_value::<Vec<u16>>(value)?, [80, 443]);
/// # Ok::<(), conduct_lit::Error>(())
/// ```
#[expect(clippy::needless_pass_by_value, reason = "serde_json's takes its value")]
pub fn from_value<T: DeserializeOwned>(value: Value) -> Result<T, Error> {
    T::deserialize(Reader(&value))
}

impl Options {
    /// [`from_str`] with these options.
    ///
    /// ```
    /// use conduct_lit::{Limit, Options};
    ///
    /// let options = Options::new().limit(Limit::Nesting, 1);
    /// assert!(options.deserialize::<Vec<Vec<u8>>>("[[1]]").is_err());
    /// ```
    pub fn deserialize<'de, T: Deserialize<'de>>(&self, text: &'de str) -> Result<T, Error> {
        match pull::<Conduct, T>(text, &self.limits) {
            Some(value) => Ok(value),
            None => Deserializer::from(self.document(text)).read(|root| T::deserialize(root)),
        }
    }
}

/// A serde `Deserializer` of a text, for adapters such as `serde_path_to_error`.
///
/// ```
/// use serde::Deserialize;
///
/// let mut deserializer = conduct_lit::Deserializer::from_str("[1, 2]");
/// assert_eq!(Vec::<u8>::deserialize(&mut deserializer)?, [1, 2]);
/// # Ok::<(), conduct_lit::Error>(())
/// ```
#[derive(Debug)]
pub struct Deserializer<'de>(Document<'de>);

impl<'de> Deserializer<'de> {
    /// A deserializer of `text`. If that is ill-formed, reading from it fails.
    ///
    /// ```
    /// let mut deserializer = conduct_lit::Deserializer::from_str("'a'");
    /// assert_eq!(serde::Deserialize::deserialize(&mut deserializer), Ok("a"));
    /// ```
    #[expect(clippy::should_implement_trait, reason = "it borrows, and has serde_json's name")]
    pub fn from_str(text: &'de str) -> Self {
        Document::parse(text).into()
    }

    /// Fails unless the text is one literal, with nothing after it.
    ///
    /// ```
    /// assert!(conduct_lit::Deserializer::from_str("[1] 2").end().is_err());
    /// ```
    pub fn end(&mut self) -> Result<(), Error> {
        self.0.errors().first().cloned().map_or(Ok(()), Err)
    }

    fn read<T>(
        &mut self,
        read: impl FnOnce(Reader<Part<'_, 'de>>) -> Result<T, Error>,
    ) -> Result<T, Error> {
        Reading { document: &self.0, origin: Origin::text(self.0.text) }.read(read)
    }
}

/// Reads a document that is already parsed, with the options that it was given.
impl<'de> From<Document<'de>> for Deserializer<'de> {
    fn from(document: Document<'de>) -> Self {
        Self(document)
    }
}

lit_common::forward_deserializer!(Deserializer);

/// A document, and what its text came from.
struct Reading<'d, 'de> {
    document: &'d Document<'d>,
    origin: Origin<'de>,
}

impl<'de> Reading<'_, 'de> {
    fn read<T>(
        &self,
        read: impl FnOnce(Reader<Part<'_, 'de>>) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let root = Part { reading: self, id: Id::ROOT };
        match self.document.errors().first() {
            Some(error) => Err(error.clone()),
            None => read(Reader(root)).map_err(|e| placed(e, &root).locate(self.document.text)),
        }
        .map_err(|error| error.map_offsets(|offset| self.origin.offset(offset)))
    }
}
