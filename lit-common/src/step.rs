use alloc::borrow::Cow;
use alloc::string::String;

/// One step of the path to a nested value.
///
/// ```
/// use lit_common::Step;
///
/// let path: [Step; 2] = ["ports".into(), 0.into()];
/// assert_eq!(path, [Step::Key("ports".into()), Step::Index(0)]);
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Step<'a> {
    /// To the value with this key or name.
    Key(Cow<'a, str>),
    /// To the item at this index.
    Index(usize),
}

impl<'a> From<&'a str> for Step<'a> {
    fn from(key: &'a str) -> Self {
        Self::Key(key.into())
    }
}

impl<'a> From<&'a String> for Step<'a> {
    fn from(key: &'a String) -> Self {
        Self::Key(key.into())
    }
}

impl From<String> for Step<'_> {
    fn from(key: String) -> Self {
        Self::Key(key.into())
    }
}

impl From<usize> for Step<'_> {
    fn from(index: usize) -> Self {
        Self::Index(index)
    }
}

impl<'a> From<&'a Step<'_>> for Step<'a> {
    fn from(step: &'a Step<'_>) -> Self {
        match step {
            Step::Key(key) => Self::Key(Cow::Borrowed(key)),
            Step::Index(index) => Self::Index(*index),
        }
    }
}
