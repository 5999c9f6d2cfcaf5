use arbitrary::{Result, Unstructured};

/// A collection of arbitrary length, each item of which `one` makes.
pub fn several<'a, T, C: FromIterator<T>>(
    u: &mut Unstructured<'a>,
    mut one: impl FnMut(&mut Unstructured<'a>) -> Result<T>,
) -> Result<C> {
    core::iter::from_fn(|| u.arbitrary().unwrap_or(false).then(|| one(u))).collect()
}
