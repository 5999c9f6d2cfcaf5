//! `default ". text`: the numbers in rows of fields.

mod fields;
mod table;

use lit_common::kit;

use crate::{Atom, Error, Number, Options, Type, Value};

/// Reads rows of numbers as J's `default ". text` does, or strictly.
///
/// Fields are separated by spaces and tabs, and each line is a row. Besides every word of a
/// constant, a field may have `-` or `+` for a sign, a point with no digit before it, and commas
/// anywhere inside. The shape is rows × columns, less each axis of length 1.
///
/// ```
/// use j_const::Numbers;
///
/// let text = "1,234.50 -7\nN/A";
/// let table = Numbers::with_default(&-1).parse(text)?;
/// assert_eq!(table.to_string(), "2 2$1234.5 _7.0 _1.0 _1.0");
///
/// let error = Numbers::strict().parse(text).unwrap_err();
/// assert_eq!(error.to_string(), "line 2, column 1: expected a number, but found `N/A`");
/// # Ok::<(), j_const::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Numbers {
    options: Options,
    /// What fills a short row. With none, that is an error.
    fill: Option<Filler>,
    /// Whether a field that is no number is an error, even if `fill` could replace it.
    is_strict: bool,
}

/// The left argument of `".`.
#[derive(Clone, Debug)]
struct Filler {
    number: Number,
    datatype: Type,
}

impl Numbers {
    /// J's way: `default` silently replaces each field that is no number, and fills short rows.
    ///
    /// The result is the narrowest type that holds it, but not below the type of `default`; J's `0`
    /// is the boolean `false`. A floating default leaves a text of only integers as integers.
    pub fn with_default(default: &dyn Atom) -> Self {
        Self { is_strict: false, ..Self::strict_with_fill(default) }
    }

    /// A field that is no number is an error, and so is a short row.
    pub const fn strict() -> Self {
        Self { options: Options::new(), fill: None, is_strict: true }
    }

    /// A field that is no number is an error, but `fill` completes short rows, as a default does.
    pub fn strict_with_fill(fill: &dyn Atom) -> Self {
        let fill = Filler { number: fill.to_number(), datatype: fill.datatype() };
        Self { fill: Some(fill), ..Self::strict() }
    }

    /// Changes the edition and the limits. Passing a limit is an error, whatever the default.
    #[must_use]
    pub fn options(mut self, options: Options) -> Self {
        self.options = options;
        self
    }

    /// Reads `text`, whose lines may end in LF, CRLF or CR. A final line end starts no row.
    pub fn parse(&self, text: &str) -> Result<Value, Error> {
        if text.contains('\r') {
            // No offset changes.
            return self.parse(&text.replace("\r\n", " \n").replace('\r', "\n"));
        }
        let lines = text.strip_suffix('\n').unwrap_or(text);
        table::read(self, lines).map_err(|error| error.locate(text))
    }

    /// Like [`parse`](Self::parse), for a file as it was saved (see [`Source`](crate::Source)).
    pub fn parse_bytes(&self, bytes: &[u8]) -> Result<Value, Error> {
        kit::parse_saved(bytes, |text| self.parse(text))
    }
}
