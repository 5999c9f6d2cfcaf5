//! Tables of numbers: as J's `default ". text` reads them, or as their author meant them.

mod cell;
mod dyad;
mod faults;
mod fill;
mod gather;
mod infer;
mod layout;
mod table;
mod warning;

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;

use lit_common::kit::message::Locator;
use lit_common::kit::parse::parse_saved;

use crate::{Atom, Error, Options, Value};
use fill::Filler;
use layout::{Layout, Settings};
use table::Table;
use warning::Log;
pub use warning::{Warning, WarningKind};

/// Reads rows of numbers: as J's `default ". text` does, or strictly.
///
/// Each line is a row. Besides every word of a constant, a field may be a number as other languages
/// spell it: `-1.5e+3`, `.5`, `1,234.5`, `inf`. The shape is rows × columns, less each axis of
/// length 1.
///
/// [`with_default`](Self::with_default) is J's own reading, which takes any text.
/// [`strict`](Self::strict) gives the table that the text's author meant, or refuses it.
///
/// ```
/// use j_const::Numbers;
///
/// let text = "1,234.50 -7\nN/A";
/// let table = Numbers::with_default(&-1).parse(text)?;
/// assert_eq!(table.to_string(), "2 2$1234.5 _7.0 _1.0 _1.0");
///
/// let error = Numbers::strict().parse(text).unwrap_err();
/// assert_eq!(error.message(), "expected a number, but found `N/A`");
///
/// let export = "Breite;Höhe\r\n1.234,5;2,25\r\n-3;4\r\n";
/// let table = Numbers::strict().skip(1).decimal_comma(true).parse(export)?;
/// assert_eq!(table.to_string(), "2 2$1234.5 2.25 _3.0 4.0");
/// # Ok::<(), j_const::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Numbers {
    options: Options,
    settings: Settings,
    /// What fills a short row or an empty cell. With none, that is an error.
    fill: Option<Filler>,
    /// Whether a field that is no number is an error, even if `fill` could replace it.
    is_strict: bool,
}

impl Numbers {
    /// J's way: `default` replaces each field that is no number, and fills short rows.
    ///
    /// Fields end at spaces and tabs, commas inside them are dropped, and `-` stands for `_`.
    /// [`parse_with_warnings`](Self::parse_with_warnings) tells what was replaced.
    ///
    /// In edition 9 the result is no narrower than `default`; J's `0` is the boolean `false`.
    ///
    /// J has no [`separator`](Self::separator), `csv` or
    /// [`decimal_comma`](Self::decimal_comma). With one of those, the text is read by the strict
    /// rules, and `default` replaces each cell that they refuse.
    ///
    /// ```
    /// let reader = j_const::Numbers::with_default(&0);
    /// assert_eq!(reader.parse("1,2,3 N/A")?.to_string(), "123 0");
    /// assert_eq!(reader.separator(',').parse("1,,N/A,4")?.to_string(), "1 0 0 4");
    /// # Ok::<(), j_const::Error>(())
    /// ```
    pub fn with_default(default: &dyn Atom) -> Self {
        Self { is_strict: false, ..Self::strict_with_fill(default) }
    }

    /// Refuses a field that is no number, an empty cell, a short row, and a text that can be read
    /// in two ways. Semicolons and tabs separate cells where the text has them, and blank lines are
    /// passed over.
    ///
    /// ```
    /// let reader = j_const::Numbers::strict();
    /// assert_eq!(reader.parse("1;2\n\n3;4\n")?.shape(), [2, 2]);
    /// for doubtful in ["1,2,3", "1,5", "1 - 3", "1920x1080", "1\t\t3"] {
    ///     assert!(reader.parse(doubtful).is_err());
    /// }
    /// # Ok::<(), j_const::Error>(())
    /// ```
    pub const fn strict() -> Self {
        Self { options: Options::new(), settings: Settings::NONE, fill: None, is_strict: true }
    }

    /// Like [`strict`](Self::strict), but `fill` stands in each empty cell and completes short rows.
    ///
    /// ```
    /// let table = j_const::Numbers::strict_with_fill(&9).parse("1;;3\n4")?;
    /// assert_eq!(table.to_string(), "2 3$1 9 3 4 9 9");
    /// # Ok::<(), j_const::Error>(())
    /// ```
    pub fn strict_with_fill(fill: &dyn Atom) -> Self {
        Self { fill: Some(Filler::new(fill)), ..Self::strict() }
    }

    /// Changes the edition and the limits. Passing a limit is an error, whatever the default.
    ///
    /// ```
    /// use j_const::{Edition, Numbers, Options, Type};
    ///
    /// let reader = Numbers::with_default(&0.5).options(Options::new().edition(Edition::J9));
    /// assert_eq!(reader.parse("1e2")?.datatype(), Type::Floating);
    /// # Ok::<(), j_const::Error>(())
    /// ```
    #[must_use]
    pub fn options(mut self, options: Options) -> Self {
        self.options = options;
        self
    }

    /// Says what separates cells: a tab, or ASCII punctuation other than `"+-._`. A space stands
    /// for any run of spaces and tabs. Any other character makes reading an error.
    ///
    /// Quoted cells need the feature `csv`.
    ///
    /// ```
    /// let table = j_const::Numbers::strict().separator(',').parse("100,200\n300,400")?;
    /// assert_eq!(table.to_string(), "2 2$100 200 300 400");
    /// # Ok::<(), j_const::Error>(())
    /// ```
    #[must_use]
    pub const fn separator(mut self, separator: char) -> Self {
        self.settings.separator = Some(separator);
        self
    }

    /// Says that the text is a spreadsheet's CSV export: commas separate its cells, unless it has
    /// semicolons, tabs or a `sep=` line. [`separator`](Self::separator) overrides this.
    ///
    /// ```
    /// let reader = j_const::Numbers::strict().csv();
    /// assert_eq!(reader.parse("100,\"1,300\"")?.to_string(), "100 1300");
    /// assert_eq!(reader.parse("100;1300")?.to_string(), "100 1300");
    /// # Ok::<(), j_const::Error>(())
    /// ```
    #[cfg(feature = "csv")]
    #[must_use]
    pub const fn csv(mut self) -> Self {
        self.settings.is_csv = true;
        self
    }

    /// Says whether the decimal mark is a comma, as in `1.234,5`, or a point, as in `1,234.5`.
    ///
    /// Unless this is called it is a point, but a table with semicolons must show that it is.
    ///
    /// ```
    /// let reader = j_const::Numbers::strict();
    /// assert!(reader.parse("1,500;2").is_err());
    /// assert_eq!(reader.clone().decimal_comma(true).parse("1,500;2")?.to_string(), "1.5 2.0");
    /// assert_eq!(reader.decimal_comma(false).parse("1,500;2")?.to_string(), "1500 2");
    /// # Ok::<(), j_const::Error>(())
    /// ```
    #[must_use]
    pub const fn decimal_comma(mut self, is_comma: bool) -> Self {
        self.settings.has_decimal_comma = Some(is_comma);
        self
    }

    /// Passes over the first `lines` lines, blank ones included.
    ///
    /// ```
    /// assert_eq!(j_const::Numbers::strict().skip(1).parse("width height\n3 4")?.to_string(), "3 4");
    /// # Ok::<(), j_const::Error>(())
    /// ```
    #[must_use]
    pub const fn skip(mut self, lines: usize) -> Self {
        self.settings.skip = lines;
        self
    }

    /// Reads `text`, whose lines may end in LF, CRLF or CR. A final line end starts no row.
    ///
    /// ```
    /// let table = j_const::Numbers::strict().parse("1 2\r\n3 4.5\r\n")?;
    /// assert_eq!(table[[1, 1]], 4.5);
    /// # Ok::<(), j_const::Error>(())
    /// ```
    pub fn parse(&self, text: &str) -> Result<Value, Error> {
        let mended = without_lone_cr(text);
        self.read(mended.as_deref().unwrap_or(text), &mut Log::off())
    }

    /// Like [`parse`](Self::parse), for a file as it was saved (see [`Source`](crate::Source)).
    ///
    /// ```
    /// assert_eq!(j_const::Numbers::strict().parse_bytes(b"\xEF\xBB\xBF3;4")?.to_string(), "3 4");
    /// # Ok::<(), j_const::Error>(())
    /// ```
    pub fn parse_bytes(&self, bytes: &[u8]) -> Result<Value, Error> {
        parse_saved(bytes, |text| self.parse(text))
    }

    /// Like [`parse`](Self::parse), but also tells where the value is not what the text says.
    ///
    /// ```
    /// let (value, warnings) = j_const::Numbers::with_default(&0).parse_with_warnings("7 N/A 9")?;
    /// assert_eq!(value.to_string(), "7 0 9");
    /// assert_eq!(warnings[0].to_string(), "the default replaced 1 field");
    /// # Ok::<(), j_const::Error>(())
    /// ```
    pub fn parse_with_warnings(&self, text: &str) -> Result<(Value, Vec<Warning>), Error> {
        let (mended, mut log) = (without_lone_cr(text), Log::on());
        let text = mended.as_deref().unwrap_or(text);
        let value = self.read(text, &mut log)?;
        Ok((value, log.into_warnings(text)))
    }

    /// Every bad field and row of `text`, lazily and in order. The first is the error of
    /// [`parse`](Self::parse), and there is none if that succeeds.
    ///
    /// ```
    /// let reader = j_const::Numbers::strict();
    /// let spans: Vec<_> = reader.errors("1 N/A\n$5 2").map(|error| error.span()).collect();
    /// assert_eq!(spans, [2..5, 6..8]);
    /// ```
    pub fn errors<'a>(&'a self, text: &'a str) -> impl Iterator<Item = Error> + 'a {
        match without_lone_cr(text) {
            Some(mended) => Box::new(self.all_errors(&mended).collect::<Vec<_>>().into_iter()),
            None => self.all_errors(text),
        }
    }

    fn read(&self, text: &str, log: &mut Log) -> Result<Value, Error> {
        let mut read = || match &self.fill {
            Some(default) if self.reads_as_j() => {
                dyad::read(text, default, &self.options, &self.settings, log)
            }
            _ => {
                let table = self.table(text)?;
                table.read(log).map_err(|fault| faults::all(table).next().unwrap_or(fault))
            }
        };
        read().map_err(|error| error.locate(text))
    }

    fn all_errors<'a>(&'a self, text: &'a str) -> Box<dyn Iterator<Item = Error> + 'a> {
        let Err(first) = self.read(text, &mut Log::off()) else {
            return Box::new(None.into_iter());
        };
        let table = self.table(text).ok().filter(|_| !self.reads_as_j());
        let mut locator = Locator::new(text);
        let later = table.into_iter().flat_map(faults::all).skip(1);
        let later = later.map(move |error| error.locate_with(&mut locator));
        Box::new(Some(first).into_iter().chain(later))
    }

    fn reads_as_j(&self) -> bool {
        !self.is_strict && !self.settings.gives_layout()
    }

    fn table<'a>(&'a self, text: &'a str) -> Result<Table<'a>, Error> {
        let layout = Layout::of(text, &self.settings)?;
        Ok(Table::new(layout, &self.options, self.fill.as_ref(), self.is_strict))
    }
}

/// `text` with LF for each CR that no LF follows, if there is one. No offset changes.
fn without_lone_cr(text: &str) -> Option<String> {
    let bytes = text.as_bytes();
    let has_one = memchr::memchr_iter(b'\r', bytes).any(|cr| bytes.get(cr + 1) != Some(&b'\n'));
    has_one.then(|| text.replace("\r\n", " \n").replace('\r', "\n"))
}
