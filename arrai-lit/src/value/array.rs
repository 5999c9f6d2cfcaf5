use alloc::sync::Arc;
use alloc::vec::Vec;
use core::cmp::Ordering;

use super::Value;
use super::size::{Parts, Size};

/// An array: at least one item, each at its own index. A hole takes no memory.
///
/// ```
/// let arrai_lit::Value::Array(array) = arrai_lit::parse(r"2\[10, , 30]")? else { panic!() };
/// assert_eq!(array.iter().map(|(index, _)| index).collect::<Vec<_>>(), [2, 4]);
/// assert_eq!((array.offset(), array.holes(), array.get(3)), (2, 1, None));
/// # Ok::<(), arrai_lit::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Array(Repr);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Repr {
    Plain(Parts<Value>),
    /// Has an offset or a hole.
    Placed(Arc<Placed>),
}

#[derive(Debug, PartialEq, Eq, Hash)]
struct Placed {
    offset: i64,
    items: Parts<Value>,
    /// How far each item is from the first, if there is a hole.
    distances: Option<Arc<[u64]>>,
}

impl Array {
    /// The most holes for each item that are written out as commas.
    const HOLES_PER_ITEM: u64 = 16;

    fn new(offset: i64, items: Parts<Value>, distances: Option<Arc<[u64]>>) -> Self {
        Self(match (offset, &distances) {
            (0, None) => Repr::Plain(items),
            _ => Repr::Placed(Arc::new(Placed { offset, items, distances })),
        })
    }

    /// The items in order, without the holes.
    ///
    /// ```
    /// let arrai_lit::Value::Array(array) = arrai_lit::parse("[10, , 30]")? else { panic!() };
    /// assert_eq!(array.items(), [10, 30]);
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn items(&self) -> &[Value] {
        self.parts()
    }

    /// Each item with its index, in order.
    ///
    /// ```
    /// let arrai_lit::Value::Array(array) = arrai_lit::parse("[10, , 30]")? else { panic!() };
    /// assert!(array.iter().eq([(0, &10.into()), (2, &30.into())]));
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (i64, &Value)> {
        self.items().iter().enumerate().map(|(nth, item)| (self.index(nth), item))
    }

    /// The item at `index`, unless that is a hole or outside the array. A negative index does not
    /// count from the end: an array may start below 0.
    ///
    /// ```
    /// let arrai_lit::Value::Array(array) = arrai_lit::parse(r"-1\[10, , 30]")? else { panic!() };
    /// assert_eq!((array.get(-1), array.get(0)), (Some(&10.into()), None));
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn get(&self, index: i64) -> Option<&Value> {
        let distance = (index >= self.offset()).then(|| index.abs_diff(self.offset()))?;
        self.items().get(match self.distances() {
            Some(distances) => distances.binary_search(&distance).ok()?,
            None => distance.try_into().ok()?,
        })
    }

    /// The index of the first item.
    ///
    /// ```
    /// let arrai_lit::Value::Array(array) = arrai_lit::parse(r"2\[10, 20]")? else { panic!() };
    /// assert_eq!(array.offset(), 2);
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn offset(&self) -> i64 {
        match &self.0 {
            Repr::Plain(_) => 0,
            Repr::Placed(placed) => placed.offset,
        }
    }

    /// How many indices between the first item and the last have no item.
    ///
    /// A short text can have a vast number, so check this before you allocate a slot for each.
    ///
    /// ```
    /// let text = "{(@: 0, @item: 1), (@: 1000000000000, @item: 2)}";
    /// let arrai_lit::Value::Array(array) = arrai_lit::parse(text)? else { panic!() };
    /// assert_eq!(array.holes(), 999_999_999_999);
    /// # Ok::<(), arrai_lit::Error>(())
    /// ```
    pub fn holes(&self) -> u64 {
        let last = self.items().len() - 1;
        self.distance(last) - last as u64
    }

    pub(crate) fn is_plain(&self) -> bool {
        matches!(self.0, Repr::Plain(_))
    }

    /// Whether it has so many holes that it is written as a set of tuples.
    pub(crate) fn is_scattered(&self) -> bool {
        self.holes() / Self::HOLES_PER_ITEM > self.items().len() as u64
    }

    /// The same places with other items, of which there must be as many.
    pub(crate) fn with_items(&self, items: Vec<Value>) -> Self {
        debug_assert_eq!(items.len(), self.items().len());
        Self::new(self.offset(), items.into(), self.distances().cloned())
    }

    pub(super) fn shifted(&self, by: i64) -> Option<Self> {
        self.index(self.items().len() - 1).checked_add(by)?;
        Some(Self::new(
            self.offset().checked_add(by)?,
            self.parts().clone(),
            self.distances().cloned(),
        ))
    }

    #[inline]
    pub(super) fn size(&self) -> Size {
        let size = self.parts().size;
        if !self.is_plain() && self.is_scattered() { size.enclosed() } else { size }
    }

    /// The index of the `nth` item.
    pub(super) fn index(&self, nth: usize) -> i64 {
        self.offset().wrapping_add_unsigned(self.distance(nth))
    }

    fn distance(&self, nth: usize) -> u64 {
        self.distances().map_or(nth as u64, |distances| distances[nth])
    }

    fn distances(&self) -> Option<&Arc<[u64]>> {
        match &self.0 {
            Repr::Plain(_) => None,
            Repr::Placed(placed) => placed.distances.as_ref(),
        }
    }

    #[inline]
    fn parts(&self) -> &Parts<Value> {
        match &self.0 {
            Repr::Plain(items) => items,
            Repr::Placed(placed) => &placed.items,
        }
    }
}

/// By offset and then item by item, with a hole after any item.
impl Ord for Array {
    fn cmp(&self, other: &Self) -> Ordering {
        self.iter().cmp(other.iter())
    }
}

impl PartialOrd for Array {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Value {
    /// An array in which each `None` is a hole, or the empty set if there is no item.
    ///
    /// An array with no holes is made with `From` or `collect`.
    ///
    /// ```
    /// assert_eq!(arrai_lit::Value::sparse_array([Some(1), None, Some(3)]).to_string(), "[1, , 3]");
    /// ```
    pub fn sparse_array<V: Into<Self>>(slots: impl IntoIterator<Item = Option<V>>) -> Self {
        let placed = (0..).zip(slots).filter_map(|(index, slot)| Some((index, slot?.into())));
        let (indices, items): (Vec<i64>, _) = placed.unzip();
        Self::array_at(&indices, items)
    }

    #[inline]
    pub(crate) fn array(items: Vec<Self>) -> Self {
        if items.is_empty() { Self::Empty } else { Self::Array(Array(Repr::Plain(items.into()))) }
    }

    /// The array of the `items` from `first` on, which it takes out.
    #[inline]
    pub(crate) fn array_from(items: &mut Vec<Self>, first: usize) -> Self {
        if items.len() == first {
            return Self::Empty;
        }
        Self::Array(Array(Repr::Plain(Parts::take(items, first))))
    }

    /// The array of `items`, each at one of the rising `indices`.
    pub(crate) fn array_at(indices: &[i64], items: Vec<Self>) -> Self {
        let (Some(&first), Some(last)) = (indices.first(), indices.last()) else {
            return Self::Empty;
        };
        let has_holes = last.abs_diff(first) >= indices.len() as u64;
        let distances = has_holes.then(|| indices.iter().map(|at| at.abs_diff(first)).collect());
        Self::Array(Array::new(first, items.into(), distances))
    }
}
