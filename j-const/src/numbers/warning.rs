//! What a reader did to a text that its user should know of.

use alloc::vec::Vec;
use core::fmt;

use crate::Error;

/// How many places of one kind are kept.
const EXAMPLES: usize = 3;

/// All the places of one kind where a table's value is not what its text says.
///
/// `Display` says what happened, and how often.
///
/// ```
/// let (_, warnings) = j_const::Numbers::with_default(&0).parse_with_warnings("1 N/A\n$3 4")?;
/// assert_eq!(warnings[0].to_string(), "the default replaced 2 fields");
/// # Ok::<(), j_const::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    kind: WarningKind,
    count: usize,
    examples: Vec<Error>,
}

/// The class of a [`Warning`].
///
/// ```
/// use j_const::{Numbers, WarningKind};
///
/// let (value, warnings) = Numbers::with_default(&0).parse_with_warnings("1,5")?;
/// assert_eq!((value.as_i64(), warnings[0].kind()), (Some(15), WarningKind::Doubtful));
/// # Ok::<(), j_const::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum WarningKind {
    /// The default stands for a field that is no number.
    Replaced,
    /// The default stands in an empty cell, or completes a short row.
    Filled,
    /// J's own reading was kept where the strict reader refuses the text, such as 15 for `1,5`.
    Doubtful,
}

impl Warning {
    /// What happened.
    ///
    /// ```
    /// let (_, warnings) = j_const::Numbers::with_default(&0).parse_with_warnings("1 2\n3")?;
    /// assert_eq!(warnings[0].kind(), j_const::WarningKind::Filled);
    /// # Ok::<(), j_const::Error>(())
    /// ```
    pub fn kind(&self) -> WarningKind {
        self.kind
    }

    /// To how many fields it happened.
    ///
    /// ```
    /// let (_, warnings) = j_const::Numbers::with_default(&0).parse_with_warnings("? ? ? ? ?")?;
    /// assert_eq!(warnings[0].count(), 5);
    /// # Ok::<(), j_const::Error>(())
    /// ```
    pub fn count(&self) -> usize {
        self.count
    }

    /// The first few places, each with its cause.
    ///
    /// ```
    /// let (_, warnings) = j_const::Numbers::with_default(&0).parse_with_warnings("7 N/A")?;
    /// assert_eq!(warnings[0].examples()[0].span(), 2..5);
    /// # Ok::<(), j_const::Error>(())
    /// ```
    pub fn examples(&self) -> &[Error] {
        &self.examples
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (count, plural) = (self.count, if self.count == 1 { "" } else { "s" });
        match self.kind {
            WarningKind::Replaced => write!(f, "the default replaced {count} field{plural}"),
            WarningKind::Filled => write!(f, "the default filled {count} missing field{plural}"),
            WarningKind::Doubtful => {
                write!(f, "J's reading may not be what was meant, in {count} place{plural}")
            }
        }
    }
}

/// The warnings of one reading, if they are wanted.
pub(super) struct Log(Option<Vec<Warning>>);

impl Log {
    pub(super) fn on() -> Self {
        Self(Some(Vec::new()))
    }

    pub(super) fn off() -> Self {
        Self(None)
    }

    pub(super) fn is_on(&self) -> bool {
        self.0.is_some()
    }

    /// Counts `fields` at one place, which `describe` is asked for only if it is among the first.
    pub(super) fn note(
        &mut self,
        kind: WarningKind,
        fields: usize,
        describe: impl FnOnce() -> Error,
    ) {
        let Some(warnings) = &mut self.0 else { return };
        let index = warnings.iter().position(|warning| warning.kind == kind).unwrap_or_else(|| {
            warnings.push(Warning { kind, count: 0, examples: Vec::new() });
            warnings.len() - 1
        });
        let warning = &mut warnings[index];
        warning.count += fields;
        if warning.examples.len() < EXAMPLES {
            warning.examples.push(describe());
        }
    }

    pub(super) fn into_warnings(self, text: &str) -> Vec<Warning> {
        let mut warnings = self.0.unwrap_or_default();
        for Warning { examples, .. } in &mut warnings {
            *examples = examples.drain(..).map(|error| error.locate(text)).collect();
            examples.sort_by_key(|error| error.span().start);
        }
        warnings
    }
}
