use alloc::vec::Vec;
use core::fmt;

use smol_str::SmolStr;

use super::Value;
use super::size::Parts;

/// The name of an attribute or a variable. It is cloned in constant time.
pub(crate) type Name = SmolStr;

/// A tuple, such as `(x: 1, y: 2)`: attributes, in the order of their names.
///
/// ```
/// let arrai_lit::Value::Tuple(point) = arrai_lit::parse("(y: 2, x: 1)")? else { panic!() };
/// assert!(point.iter().map(|(name, _)| name).eq(["x", "y"]));
/// # Ok::<(), arrai_lit::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Tuple(pub(super) Parts<(Name, Value)>);

impl Tuple {
    /// The attribute called `name`.
    ///
    /// ```
    /// let point = arrai_lit::parse("(x: 1)")?;
    /// let point = point.as_tuple().unwrap();
    /// assert_eq!((point.get("x"), point.get("y")), (Some(&1.into()), None));
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn get(&self, name: &str) -> Option<&Value> {
        let found = self.0.binary_search_by(|(other, _)| other.as_str().cmp(name)).ok()?;
        Some(&self.0[found].1)
    }

    /// Each name with its value, in the order of the names.
    ///
    /// ```
    /// let point = arrai_lit::parse("(y: 2, x: 1)")?;
    /// let pairs = point.as_tuple().unwrap().iter().map(|(name, value)| format!("{name}={value}"));
    /// assert_eq!(pairs.collect::<Vec<_>>(), ["x=1", "y=2"]);
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (&str, &Value)> {
        self.0.iter().map(|(name, value)| (name.as_str(), value))
    }

    /// How many attributes it has. A repeated name counts once.
    ///
    /// ```
    /// assert_eq!(arrai_lit::parse("(x: 1, y: 2, x: 3)")?.as_tuple().unwrap().len(), 2);
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether it is `()`.
    ///
    /// ```
    /// assert!(arrai_lit::parse("()")?.as_tuple().unwrap().is_empty());
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn attributes(&self) -> &[(Name, Value)] {
        &self.0
    }
}

impl fmt::Debug for Tuple {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.iter()).finish()
    }
}

impl Value {
    /// A tuple. The last of a repeated name wins.
    ///
    /// ```
    /// assert_eq!(arrai_lit::Value::tuple([("y", 2), ("x", 1)]).to_string(), "(x: 1, y: 2)");
    /// ```
    pub fn tuple<N: AsRef<str>, V: Into<Self>>(
        attributes: impl IntoIterator<Item = (N, V)>,
    ) -> Self {
        Self::named(attributes.into_iter().map(|(name, value)| (Name::new(name), value.into())))
    }

    pub(crate) fn named(attributes: impl IntoIterator<Item = (Name, Self)>) -> Self {
        let mut attributes: Vec<_> = attributes.into_iter().collect();
        sort_attributes(&mut attributes);
        Self::Tuple(Tuple(attributes.into()))
    }
}

/// Puts `attributes` in the order of their names, and keeps the last of a repeated name.
#[inline]
pub(crate) fn sort_attributes<T>(attributes: &mut Vec<(Name, T)>) {
    attributes.sort_by(|(a, _), (b, _)| a.cmp(b));
    attributes.dedup_by(|later, kept| {
        let is_repeated = later.0 == kept.0;
        if is_repeated {
            core::mem::swap(later, kept);
        }
        is_repeated
    });
}
