//! Strings and bytes.

use alloc::sync::Arc;
use core::cmp::Ordering;
use core::fmt;

use smol_str::SmolStr;

use super::Value;

/// A string, such as `"ab"`, or `2\"ab"` whose first character has the index 2.
///
/// It has at least one character, since `""` is [`Value::Empty`], and no hole.
///
/// ```
/// let arrai_lit::Value::String(text) = arrai_lit::parse("{(@: 2, @char: %a)}")? else { panic!() };
/// assert_eq!((text.offset(), text.as_str()), (2, "a"));
/// # Ok::<(), arrai_lit::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Text(Repr);

#[derive(Clone, PartialEq, Eq, Hash)]
enum Repr {
    Plain(SmolStr),
    /// The offset is never 0.
    Shifted(Arc<(i64, SmolStr)>),
}

impl Text {
    /// The characters, whatever the offset.
    ///
    /// ```
    /// let arrai_lit::Value::String(text) = arrai_lit::parse(r"2\'ab'")? else { panic!() };
    /// assert_eq!(text.as_str(), "ab");
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    #[inline]
    pub fn as_str(&self) -> &str {
        self.characters()
    }

    /// The index of the first character.
    ///
    /// ```
    /// let arrai_lit::Value::String(text) = arrai_lit::parse(r"-2\'ab'")? else { panic!() };
    /// assert_eq!(text.offset(), -2);
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    #[inline]
    pub fn offset(&self) -> i64 {
        match &self.0 {
            Repr::Plain(_) => 0,
            Repr::Shifted(shifted) => shifted.0,
        }
    }

    #[inline]
    fn characters(&self) -> &SmolStr {
        match &self.0 {
            Repr::Plain(text) => text,
            Repr::Shifted(shifted) => &shifted.1,
        }
    }

    pub(super) fn shifted(&self, by: i64) -> Option<Self> {
        let (offset, text) = (self.offset().checked_add(by)?, self.characters().clone());
        // There are no more characters than bytes, so they seldom need counting.
        if !fits(offset, text.len()) && !fits(offset, text.chars().count()) {
            return None;
        }
        Some(Self(if offset == 0 {
            Repr::Plain(text)
        } else {
            Repr::Shifted(Arc::new((offset, text)))
        }))
    }
}

/// Whether `len` items from `offset` on all have an index.
fn fits(offset: i64, len: usize) -> bool {
    offset.checked_add_unsigned(len as u64 - 1).is_some()
}

impl Ord for Text {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        let (a, b) = (self.as_str().as_bytes(), other.as_str().as_bytes());
        // Most keys differ in the first byte, which saves a call of `memcmp`.
        a.first().cmp(&b.first()).then_with(|| (a, self.offset()).cmp(&(b, other.offset())))
    }
}

impl PartialOrd for Text {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Debug for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.offset() != 0 {
            write!(f, "{}\\", self.offset())?;
        }
        self.as_str().fmt(f)
    }
}

/// Bytes, such as `<<1, 2>>`, or `3\<<1, 2>>` whose first byte has the index 3.
///
/// There is at least one, since `<<>>` is [`Value::Empty`], and no hole.
///
/// ```
/// let arrai_lit::Value::Bytes(bytes) = arrai_lit::parse("<<'é', 0>>")? else { panic!() };
/// assert_eq!(bytes.as_slice(), [0xC3, 0xA9, 0]);
/// # Ok::<(), arrai_lit::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Bytes {
    offset: i64,
    bytes: Arc<[u8]>,
}

impl Bytes {
    /// The bytes, whatever the offset.
    ///
    /// ```
    /// let arrai_lit::Value::Bytes(bytes) = arrai_lit::parse(r"3\<<1, 2>>")? else { panic!() };
    /// assert_eq!(bytes.as_slice(), [1, 2]);
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn as_slice(&self) -> &[u8] {
        &self.bytes
    }

    /// The index of the first byte.
    ///
    /// ```
    /// let arrai_lit::Value::Bytes(bytes) = arrai_lit::parse(r"3\<<1, 2>>")? else { panic!() };
    /// assert_eq!(bytes.offset(), 3);
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn offset(&self) -> i64 {
        self.offset
    }

    pub(super) fn shifted(&self, by: i64) -> Option<Self> {
        let offset = self.offset.checked_add(by)?;
        fits(offset, self.bytes.len()).then(|| Self { offset, bytes: self.bytes.clone() })
    }
}

impl Value {
    /// Bytes, or the empty set if there are none.
    ///
    /// ```
    /// assert_eq!(arrai_lit::Value::bytes(b"ab").to_string(), "<<97, 98>>");
    /// ```
    pub fn bytes(bytes: impl AsRef<[u8]>) -> Self {
        match bytes.as_ref() {
            [] => Self::Empty,
            bytes => Self::Bytes(Bytes { offset: 0, bytes: bytes.into() }),
        }
    }

    pub(crate) fn string(text: SmolStr) -> Self {
        if text.is_empty() { Self::Empty } else { Self::String(Text(Repr::Plain(text))) }
    }
}

impl From<&str> for Value {
    #[inline]
    fn from(text: &str) -> Self {
        if text.is_empty() { Self::Empty } else { Self::String(Text(Repr::Plain(text.into()))) }
    }
}
